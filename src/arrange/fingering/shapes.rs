//! The other shapes of a strummed chord: the same note names over the same bass, on a row of strings.

use super::cost::{self, Cost};
use super::grip::{Grip, GripKind, Stop, cost_of_needless_changes, home_frets};
use super::hand::Frets;
use super::neck::{MOST_STRINGS, Neck};
use super::usual_shapes::{cost_of_strumming, is_usual};
use super::want::Want;
use crate::analysis::{PitchClass, PitchClassSet};
use crate::song::{FIFTH, FOURTH, OCTAVE, Pitch, StringNumber};

/// Fewer notes are no strum.
pub(super) const FEWEST_STRINGS: usize = 4;
/// A shape whose top note is more semitones from the chord's is in another register.
pub(super) const FARTHEST_TOP_NOTE: u32 = 7;
/// A search gives up after so many steps. Only a cluster of notes comes near it.
const MOST_STEPS: usize = 4000;

pub(super) fn other_shapes(neck: &Neck, wants: &[Want]) -> Vec<Grip> {
    let mut chord: Vec<Pitch> = wants.iter().map(Want::unmoved_pitch).collect();
    chord.sort();
    let mut search = ShapeSearch {
        neck,
        wants,
        classes: PitchClassSet::of(&chord),
        chord,
        authors: home_frets(wants),
        is_reentrant: neck.is_reentrant(),
        steps: 0,
        frets: Frets::default(),
        pitches: Vec::new(),
        grips: Vec::new(),
    };
    for bass_string in neck.strings().skip(FEWEST_STRINGS - 1) {
        search.fill_from(bass_string);
    }
    search.grips
}

struct ShapeSearch<'a> {
    neck: &'a Neck,
    wants: &'a [Want],
    /// From the bass up.
    chord: Vec<Pitch>,
    classes: PitchClassSet,
    authors: Frets,
    /// On such an instrument, no string is the bass.
    is_reentrant: bool,
    steps: usize,
    /// The shape so far, and its pitches from its lowest string on.
    frets: Frets,
    pitches: Vec<Pitch>,
    grips: Vec<Grip>,
}

impl ShapeSearch<'_> {
    /// Tries each note of the chord on a string, and goes on with the string above it.
    fn fill_from(&mut self, string: StringNumber) {
        self.steps += 1;
        if self.steps > MOST_STEPS {
            return;
        }
        let open = self.neck.open_pitch(string);
        let highest = if self.is_reentrant {
            open.transposed(OCTAVE)
        } else {
            self.top_note().raised(FARTHEST_TOP_NOTE as u8)
        };
        for pitch in (open.midi_key()..=highest.midi_key()).map(Pitch::new) {
            if !self.may_come_next(pitch) {
                continue;
            }
            let Some(fret) = self.neck.fret_for(string, pitch) else {
                continue;
            };
            self.frets.set(string, Some(fret));
            self.pitches.push(pitch);
            if self.frets.is_within_span() {
                self.keep_if_complete();
                if let Some(above) = string.index().checked_sub(1) {
                    self.fill_from(StringNumber::from_index(above));
                }
            }
            self.pitches.pop();
        }
        self.frets.set(string, None);
    }

    fn top_note(&self) -> Pitch {
        self.chord[self.chord.len() - 1]
    }

    /// How many semitones the shape's top note is from the chord's. A ukulele has but one register.
    fn top_distance(&self) -> u32 {
        match self.pitches.last() {
            Some(top) if !self.is_reentrant => top.semitones_above(self.top_note()).unsigned_abs(),
            _ => 0,
        }
    }

    fn may_come_next(&self, pitch: Pitch) -> bool {
        if !self.classes.contains(PitchClass::of(pitch)) {
            return false;
        }
        match self.pitches.last() {
            _ if self.is_reentrant => true,
            Some(&below) => pitch >= below,
            None => pitch.class() == self.chord[0].class() || self.is_alternate_bass(pitch),
        }
    }

    /// Whether it is a fifth or a fourth from the bass. Players alternate those at will.
    fn is_alternate_bass(&self, pitch: Pitch) -> bool {
        let interval = pitch.semitones_above(self.chord[0]).rem_euclid(OCTAVE);
        !self.is_reentrant && (interval == FOURTH || interval == FIFTH)
    }

    fn keep_if_complete(&mut self) {
        let count = self.pitches.len();
        let is_complete =
            count >= FEWEST_STRINGS && PitchClassSet::of(&self.pitches) == self.classes;
        if !is_complete || self.pitches == self.chord {
            return;
        }
        let top_distance = self.top_distance();
        let could_have = self.chord.len().min(self.neck.string_count());
        let Some(fewer) = cost::STRINGS_FEWER.get(could_have.saturating_sub(count)) else {
            return;
        };
        let Some(effort) = self.frets.effort() else {
            return;
        };
        if top_distance > FARTHEST_TOP_NOTE {
            return;
        }

        let mut other_bass = 0;
        if self.is_alternate_bass(self.pitches[0]) {
            if !is_usual(&self.frets) {
                return;
            }
            other_bass = cost::ALTERNATE_BASS;
        }

        let stops = spread_over(&self.frets, self.wants.len());
        let height = self.frets.highest();
        let total = cost::OTHER_SHAPE
            + effort
            + fewer
            + other_bass
            + cost::STRING_MORE * count.saturating_sub(self.chord.len()) as Cost
            + cost::HEIGHT * Cost::from(height.number())
            + cost::OTHER_TOP_NOTE * top_distance
            + cost_of_strumming(self.neck, &self.frets, &self.authors)
            + cost_of_needless_changes(self.neck, self.wants, &stops);
        let grip = Grip::new(&stops, self.wants, GripKind::OtherShape, total);
        self.grips.push(grip);
    }
}

/// Spreads the notes of a chord evenly over two strings or more, so that ties stay at their end of it.
pub(super) fn spread_over(frets: &Frets, note_count: usize) -> Vec<Stop> {
    let last_stop = frets.played().count() - 1;
    let last_note = note_count - 1;
    let mut stops = Vec::new();
    for string in (0..MOST_STRINGS).map(StringNumber::from_index) {
        if let Some(fret) = frets.on(string) {
            stops.push(Stop {
                string,
                fret,
                note: (stops.len() * last_note + last_stop / 2) / last_stop,
                octaves: 0,
            });
        }
    }
    stops
}

//! The grips that have the very pitches of a moment, or as many of them as a hand can hold.

use super::cost::{self, Cost};
use super::grip::{
    Grip, GripKind, Stop, cost_of_needless_changes, held_frets, home_frets, is_mostly_as_written,
};
use super::hand::Frets;
use super::job::Freedom;
use super::neck::{Neck, StringSet};
use super::usual_shapes::cost_of_strumming;
use super::want::{FRET_FAR_FROM_NUT, Sounding, Want};
use crate::song::{Fret, OCTAVE, StringNumber};

/// A search gives up after so many steps. Only a piano's chords come near it.
const MOST_STEPS: usize = 3000;

/// What may happen to the notes under the top one. Each allows what those before it do.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Liberty {
    LeaveOutDoubles,
    ChangeOctaves,
    LeaveOutAny,
}

/// It takes no more liberty than it must, and returns at least one grip.
pub(super) fn voicings(neck: &Neck, wants: &[Want], freedom: Freedom) -> Vec<Grip> {
    const LIBERTIES: [Liberty; 3] = [
        Liberty::LeaveOutDoubles,
        Liberty::ChangeOctaves,
        Liberty::LeaveOutAny,
    ];

    let mut search = VoicingSearch {
        neck,
        wants,
        liberty: Liberty::LeaveOutDoubles,
        steps: 0,
        stops: Vec::new(),
        grips: Vec::from_iter(authors_grip(neck, wants, freedom)),
    };
    if freedom == Freedom::SamePitches && wants.len() > 1 && !search.grips.is_empty() {
        return search.grips;
    }
    for liberty in LIBERTIES {
        search.liberty = liberty;
        search.steps = 0;
        search.place_from(0, 0);
        if !search.grips.is_empty() {
            return search.grips;
        }
    }
    vec![Grip::new(&[], wants, GripKind::OtherStrings, 0)]
}

/// The author's own strings, if the hand holds there what it held before or the pitches must stay.
fn authors_grip(neck: &Neck, wants: &[Want], freedom: Freedom) -> Option<Grip> {
    let mut stops = Vec::new();
    for (note, want) in wants.iter().enumerate() {
        let string = want.home?.string;
        let is_taken = stops.iter().any(|stop: &Stop| stop.string == string);
        if !want.strings.contains(string) || (is_taken && !want.is_twin) {
            return None;
        }
        stops.push(Stop {
            string,
            fret: want.fret_on(neck, string)?,
            note,
            octaves: 0,
        });
    }

    let frets = held_frets(&stops, wants);
    if freedom == Freedom::MergedVoices && frets.effort().is_none() {
        return None;
    }
    if wants.iter().all(|want| want.is_as_written(neck)) {
        return Some(Grip::new(&stops, wants, GripKind::AtHome, 0));
    }
    // What no one hand could hold as it was written need not be made to fit one.
    let may_be_too_wide = freedom == Freedom::SamePitches || home_frets(wants).effort().is_none();
    if frets.effort().is_none() && may_be_too_wide {
        return Some(Grip::new(&stops, wants, GripKind::AtHome, cost::BARRE));
    }
    if freedom == Freedom::SamePitches && wants.len() > 1 {
        return Some(Grip::new(&stops, wants, GripKind::AtHome, cost::FINGER));
    }
    None
}

struct VoicingSearch<'a> {
    neck: &'a Neck,
    wants: &'a [Want],
    liberty: Liberty,
    steps: usize,
    /// The notes that are placed so far.
    stops: Vec<Stop>,
    grips: Vec<Grip>,
}

impl VoicingSearch<'_> {
    /// `changes` is the cost of what has been moved or left out so far.
    fn place_from(&mut self, note: usize, changes: Cost) {
        self.steps += 1;
        if self.steps > MOST_STEPS {
            return;
        }
        let Some(&want) = self.wants.get(note) else {
            self.keep_if_playable(changes);
            return;
        };
        if want.is_twin {
            self.place_twin(note, changes);
            return;
        }
        if want.strings.is_empty() || self.is_moved_onto_another(note) {
            self.place_from(note + 1, changes);
            return;
        }

        self.place_on_each_string(want, note, 0, changes);
        if self.stops.is_empty() {
            return;
        }
        let is_bass = note + 1 == self.wants.len();
        let changes = changes + if is_bass { cost::OTHER_BASS } else { 0 };
        if self.liberty >= Liberty::ChangeOctaves {
            self.place_in_other_octaves(want, note, changes + cost::NOTE_IN_OTHER_OCTAVE);
        }
        if self.is_doubled(note) {
            self.place_from(note + 1, changes + cost::DOUBLE_LEFT_OUT);
        } else if self.liberty == Liberty::LeaveOutAny {
            self.place_from(note + 1, changes + cost::NOTE_LEFT_OUT);
        }
    }

    fn place_on_each_string(&mut self, want: Want, note: usize, octaves: i8, changes: Cost) {
        for string in self.neck.strings() {
            if !want.strings.contains(string) || self.is_taken(string) {
                continue;
            }
            let Some(fret) = want.fret_on(self.neck, string) else {
                continue;
            };
            self.stops.push(Stop {
                string,
                fret,
                note,
                octaves,
            });
            if held_frets(&self.stops, self.wants).is_within_span() {
                self.place_from(note + 1, changes);
            }
            self.stops.pop();
        }
    }

    /// The top note stays on top, and no note is moved onto another.
    fn place_in_other_octaves(&mut self, want: Want, note: usize, changes: Cost) {
        if want.is_bound || want.sounding != Sounding::Fretted {
            return;
        }
        for octaves in [1, -1] {
            let moved = Want {
                pitch: want.pitch.transposed(OCTAVE * i32::from(octaves)),
                strings: StringSet::ALL,
                ..want
            };
            let is_there = self.wants.iter().any(|other| other.pitch == moved.pitch);
            if moved.pitch < self.wants[0].pitch && !is_there {
                self.place_on_each_string(moved, note, octaves, changes);
            }
        }
    }

    /// A twin goes wherever the note before it went.
    fn place_twin(&mut self, note: usize, changes: Cost) {
        match self.stops.last() {
            Some(&last) if last.note + 1 == note => {
                self.stops.push(Stop { note, ..last });
                self.place_from(note + 1, changes);
                self.stops.pop();
            }
            _ => self.place_from(note + 1, changes),
        }
    }

    fn is_taken(&self, string: StringNumber) -> bool {
        self.stops.iter().any(|stop| stop.string == string)
    }

    /// Whether it came on the neck at a pitch that its chord has anyway.
    fn is_moved_onto_another(&self, note: usize) -> bool {
        let want = self.wants[note];
        let is_nearer_own_octave = |other: &Want| other.octaves.abs() < want.octaves.abs();
        let mut others = self.wants.iter();
        others.any(|other| other.pitch == want.pitch && is_nearer_own_octave(other))
    }

    /// Whether its name is heard in a note that is placed, or in one that is still to come.
    fn is_doubled(&self, note: usize) -> bool {
        let placed = self.stops.iter().map(|stop| stop.note);
        let to_come = (note + 1..self.wants.len())
            .filter(|&other| !self.wants[other].is_twin && !self.is_moved_onto_another(other));
        let class = self.wants[note].pitch.class();
        let mut others = placed.chain(to_come);
        others.any(|other| self.wants[other].pitch.class() == class)
    }

    fn keep_if_playable(&mut self, changes: Cost) {
        let frets = held_frets(&self.stops, self.wants);
        let Some(mut effort) = frets.effort() else {
            return;
        };
        let authors = home_frets(self.wants);
        let strays = self
            .stops
            .iter()
            .filter(|stop| self.is_off_home(stop))
            .count();
        let has_homes = self.wants.iter().all(|want| want.home.is_some());
        let is_at_home = has_homes && strays == 0 && changes == 0;

        if self.wants[0].is_strummed && !is_mostly_as_written(self.neck, self.wants) {
            effort += cost_of_strumming(self.neck, &frets, &authors);
        } else if is_at_home && authors.effort() == Some(effort) {
            // The author was content with this stretch.
            effort /= 2;
        }
        let total = changes
            + effort
            + cost::OTHER_STRING * strays as Cost
            + cost_of_needless_changes(self.neck, self.wants, &self.stops)
            + self.cost_of_places(&frets, &authors, is_at_home);
        let kind = if is_at_home {
            GripKind::AtHome
        } else {
            GripKind::OtherStrings
        };
        self.grips
            .push(Grip::new(&self.stops, self.wants, kind, total));
    }

    fn is_off_home(&self, stop: &Stop) -> bool {
        let home = self.wants[stop.note].home;
        home.is_some_and(|home| home.string != stop.string)
    }

    fn cost_of_places(&self, frets: &Frets, authors: &Frets, is_at_home: bool) -> Cost {
        let skipped = frets.more_skipped_than(authors);
        let highest = self.stops.iter().map(|stop| stop.fret).max();
        let height = highest.unwrap_or(Fret::OPEN).number();
        let is_far_from_nut = highest >= Some(FRET_FAR_FROM_NUT);
        let mut total = cost::SKIPPED_STRING * skipped as Cost + cost::HEIGHT * Cost::from(height);

        for stop in &self.stops {
            let want = self.wants[stop.note];
            let was_open = want.home.is_some_and(|home| home.fret.is_open());
            let needs_finger = want.needs_finger && !want.is_strummed;
            let is_odd_one_out = is_far_from_nut && (!was_open || self.is_off_home(stop));
            if stop.fret.is_open() && (needs_finger || is_odd_one_out) {
                total += cost::AWKWARD_OPEN_STRING;
            }
        }
        if !is_at_home && !self.stops.is_sorted_by_key(|stop| stop.string) {
            total += cost::CROSSED_NOTES;
        }
        total
    }
}

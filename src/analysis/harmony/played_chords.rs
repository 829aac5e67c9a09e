//! Finds where a track strums or picks chords, and which notes the hand holds there.

use super::band::{BandChords, ChordStretch};
use super::instrument::Family;
use super::picking::picked_shape;
use super::pitch_class::PitchClass;
use super::power_chords::{is_bare_fifth, is_power_chord, picked_third};
use super::sonority::{Sonority, Sounded, TRIAD_SIZE};
use super::symbol::ChordSymbol;
use crate::song::{Beat, Position, Ticks, Track};
use std::cell::LazyCell;
use std::collections::BTreeMap;

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(super) enum Attack {
    Strummed,
    PowerChord,
    Picked,
}

/// One chord shape, for as long as the hand holds it.
#[derive(Debug, Clone, Copy)]
pub(super) struct PlayedChord {
    pub(super) start: Position,
    /// Where its last beat starts.
    pub(super) last: Position,
    pub(super) length: Ticks,
    pub(super) shape: Sonority,
    pub(super) attack: Attack,
    /// What the band plays at its last beat, since a strum may come a little before the change.
    pub(super) band: ChordSymbol,
}

impl PlayedChord {
    /// Whether the hand stays on it for more than a quarter note.
    pub(super) fn is_held(&self) -> bool {
        self.length > Ticks::QUARTER
    }
}

pub(super) fn find_played_chords(track: &Track, band: &BandChords) -> Vec<PlayedChord> {
    let can_pick = Family::of(track) != Family::Melodic;
    let mut chords = Vec::new();
    let mut sounded = Vec::new();
    let mut first_hearings = FirstHearings::default();
    for (bar, stretches) in track.bars().zip(band.by_measure()) {
        sounded.clear();
        for beat in bar.beats() {
            if let Some(sonority) = Sonority::of(beat) {
                sounded.push(Sounded { beat, sonority });
            }
        }
        if sounded.is_empty() {
            continue;
        }
        sounded.sort_by_key(|sounded| sounded.beat.start());
        let stretches = first_hearings.stretches_for(&sounded, stretches);

        let mut rest = sounded.as_slice();
        for (index, stretch) in stretches.iter().enumerate() {
            let beats = take_until(&mut rest, stretches.get(index + 1));
            let Some(symbol) = stretch.symbol else {
                continue;
            };
            if can_pick && let Some(chord) = picked_chord(beats, symbol) {
                chords.push(chord);
            } else {
                add_strums(beats, symbol, &mut chords);
            }
        }
    }
    chords
}

/// What the band played when each bar was first heard, so that a bar keeps its names.
#[derive(Default)]
struct FirstHearings<'band> {
    stretches: BTreeMap<Vec<(Ticks, Sonority)>, &'band [ChordStretch]>,
    /// The bar that is being looked up. It is kept to save an allocation for each.
    notes: Vec<(Ticks, Sonority)>,
}

impl<'band> FirstHearings<'band> {
    fn stretches_for(
        &mut self,
        bar: &[Sounded],
        now: &'band [ChordStretch],
    ) -> &'band [ChordStretch] {
        self.notes.clear();
        for sounded in bar {
            self.notes.push((sounded.beat.start(), sounded.sonority));
        }
        if let Some(first) = self.stretches.get(&self.notes) {
            return first;
        }
        self.stretches.insert(self.notes.clone(), now);
        now
    }
}

fn take_until<'list, 'song>(
    beats: &mut &'list [Sounded<'song>],
    next: Option<&ChordStretch>,
) -> &'list [Sounded<'song>] {
    let count = match next {
        Some(next) => beats.partition_point(|sounded| sounded.beat.start() < next.start.at),
        None => beats.len(),
    };
    let taken = &beats[..count];
    *beats = &beats[count..];
    taken
}

/// How these notes are a chord when they are struck together, if they are one.
fn attack_of(sonority: Sonority) -> Option<Attack> {
    if sonority.classes.len() >= TRIAD_SIZE {
        return Some(Attack::Strummed);
    }
    is_bare_fifth(sonority).then_some(Attack::PowerChord)
}

/// Fingerpickers pinch a few strings together, but a chord that is struck gives its own name.
fn picked_chord(beats: &[Sounded], band: ChordSymbol) -> Option<PlayedChord> {
    /// At most one beat in so many is a pinch.
    const BEATS_PER_PINCH: usize = 3;

    let mut pinches = 0;
    for &sounded in beats {
        match attack_of(sounded.sonority) {
            Some(Attack::Strummed) => return None,
            Some(_) if is_power_chord(sounded, beats, band) => return None,
            Some(_) => pinches += 1,
            None => {}
        }
    }
    if pinches * BEATS_PER_PINCH > beats.len() {
        return None;
    }

    let first = beats.first()?.beat;
    let last = beats.last()?.beat;
    Some(PlayedChord {
        start: first.position(),
        last: last.position(),
        length: last.end() - first.start(),
        shape: picked_shape(beats, band)?,
        attack: Attack::Picked,
        band,
    })
}

fn add_strums(beats: &[Sounded], band: ChordSymbol, chords: &mut Vec<PlayedChord>) {
    let mut first_beat = beats.first();
    let has_full_strum = LazyCell::new(|| beats.iter().any(is_full_strum));
    for &sounded in beats {
        let Sounded { beat, sonority } = sounded;
        let attack = attack_of(sonority);
        // Among full strums, or tied over, a root and a fifth are only the low strings of the chord.
        let breaks_away = |chord: &PlayedChord| {
            attack == Some(Attack::PowerChord)
                && chord.attack != Attack::PowerChord
                && !*has_full_strum
                && beat.notes().any(|note| note.is_struck())
                && is_power_chord(sounded, beats, band)
        };
        if let Some(chord) = chords.last_mut()
            && goes_on(chord, beat, sonority, band)
            && !breaks_away(chord)
        {
            if attack.is_some() {
                chord.last = beat.position();
                chord.band = band;
                first_beat = None;
            }
            chord.length += beat.length();
            continue;
        }
        let Some(attack) = attack else {
            continue;
        };

        let is_power_chord = attack == Attack::PowerChord && is_power_chord(sounded, beats, band);
        let mut chord = PlayedChord {
            start: beat.position(),
            last: beat.position(),
            length: beat.length(),
            shape: sonority,
            attack,
            band,
        };
        // A bass note that comes before the first strum belongs to its chord, but adds nothing
        // to a power chord.
        if let Some(first) = first_beat.take()
            && (!is_power_chord || first.sonority.classes.is_subset_of(sonority.classes))
            && first.sonority.lowest < sonority.lowest
            && first.sonority.classes.is_subset_of(band.tones())
            && sonority.classes.is_subset_of(band.tones())
        {
            chord.start = first.beat.position();
            chord.length = beat.end() - first.beat.start();
            chord.shape = sonority.joined(first.sonority);
            chord.attack = attack_of(chord.shape).unwrap_or(attack);
        }
        let is_pinch = chord.attack == Attack::PowerChord && !is_power_chord;
        if is_pinch && let Some(third) = picked_third(chord.shape, beats, band) {
            chord.shape.classes = chord.shape.classes.with(PitchClass::of(third));
            chord.attack = Attack::Picked;
        }
        chords.push(chord);
    }
}

fn is_full_strum(sounded: &Sounded) -> bool {
    attack_of(sounded.sonority) == Some(Attack::Strummed)
}

/// Whether a beat strikes the same shape again, or only some of its strings.
fn goes_on(chord: &PlayedChord, beat: Beat, sonority: Sonority, band: ChordSymbol) -> bool {
    /// With so many strings, a strum is a whole chord and not a part of one.
    const FULL_STRUM: usize = 5;

    if beat.position().measure > chord.last.measure.next() {
        return false;
    }
    if sonority == chord.shape {
        return true;
    }
    let is_partial = sonority.lowest >= chord.shape.lowest && beat.notes().len() < FULL_STRUM;
    is_partial && band.root == chord.band.root && sonority.classes.is_subset_of(chord.shape.classes)
}

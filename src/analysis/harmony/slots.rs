//! Cuts a song into pulses, and weighs what the band plays in each.
//!
//! A note counts by how long it sounds. Chords count more than single notes, and guitars more
//! than other instruments, so a melody and its passing notes have little say.

use super::instrument::Family;
use super::pitch_class::{Chroma, PitchClassSet};
use super::sonority::{Sonority, TRIAD_SIZE};
use crate::song::{
    Beat, Measure, MeasureIndex, NoteTechnique, Pitch, Position, Song, Ticks, TimeSignature,
};

/// In a measure with more pulses than this, a slot takes several. That bounds the work.
const MOST_SLOTS_PER_MEASURE: u8 = 16;

// What a note counts for, where a note of a full chord counts for 1.
const IN_DOUBLE_STOP: f32 = 0.45;
const LEFT_RINGING: f32 = 0.6;
const SINGLE: f32 = 0.24;
const SINGLE_AND_HIGH: f32 = 0.12;
/// The lowest note of a slot is also scored apart, as its bass.
const IN_BASS_LINE: f32 = 0.17;
const GUITAR_FACTOR: f32 = 3.0;

/// The A at the fifth fret of a guitar's top string. Single notes from here up are a melody.
const MELODY_REGISTER: Pitch = Pitch::new(69);
/// The E at the second fret of a guitar's D string. Only notes below it are a bass.
pub(super) const ABOVE_BASS_REGISTER: Pitch = Pitch::new(52);

/// A thin slot is weak evidence. It is weighed as if this share of an average slot were noise.
const NOISE_SHARE: f32 = 0.6;

/// Where in its measure a slot starts.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(super) enum Accent {
    Downbeat,
    Halfway,
    Weak,
}

#[derive(Debug, Clone)]
pub(super) struct Slot {
    pub(super) start: Position,
    pub(super) accent: Accent,
    /// In a slot of average fullness, it adds up to 1.
    pub(super) heard: Chroma,
    /// The part of `heard` that is the lowest note of a chord or a double stop.
    pub(super) chord_basses: Chroma,
    /// The lowest note at its start, if that is low enough.
    pub(super) bass: Option<Pitch>,
    /// The first full chord that sounds at its start.
    pub(super) chord: Option<PitchClassSet>,
}

pub(super) fn weigh_slots(song: &Song) -> Vec<Slot> {
    let families: Vec<Family> = song.tracks().iter().map(Family::of).collect();
    let mut slots = Vec::new();
    for measure in song.all_measures().iter() {
        let first = slots.len();
        let slot_length = add_empty_slots(&mut slots, measure, song.measure(measure));
        let mut listener = Listener {
            slots: &mut slots[first..],
            slot_length,
        };
        for (track, &family) in song.tracks().iter().zip(&families) {
            if family == Family::Unpitched {
                continue;
            }
            for beat in track.bar(measure).beats() {
                listener.hear(beat, family);
            }
        }
    }
    normalize(&mut slots);
    slots
}

fn pulses_per_slot(time: TimeSignature) -> u8 {
    time.pulse_count().div_ceil(MOST_SLOTS_PER_MEASURE)
}

/// A pulse, or several in a very long measure.
pub(super) fn slot_length(time: TimeSignature) -> Ticks {
    time.pulse() * pulses_per_slot(time).into()
}

/// Returns the length of each.
fn add_empty_slots(slots: &mut Vec<Slot>, index: MeasureIndex, measure: &Measure) -> Ticks {
    let time = measure.time_signature();
    let slot_length = slot_length(time);

    for number in 0..time.pulse_count().div_ceil(pulses_per_slot(time)) {
        let at = slot_length * number.into();
        let accent = if number == 0 {
            Accent::Downbeat
        } else if at >= measure.length() {
            break;
        } else if at + at == time.length() {
            Accent::Halfway
        } else {
            Accent::Weak
        };
        slots.push(Slot {
            start: Position { measure: index, at },
            accent,
            heard: Chroma::default(),
            chord_basses: Chroma::default(),
            bass: None,
            chord: None,
        });
    }
    slot_length
}

/// Fills the slots of one measure.
struct Listener<'a> {
    slots: &'a mut [Slot],
    slot_length: Ticks,
}

impl Listener<'_> {
    fn hear(&mut self, beat: Beat, family: Family) {
        let Some(sonority) = Sonority::of(beat) else {
            return;
        };
        let size = sonority.classes.len();
        let weight = weight_of(beat, sonority, family);
        let start = beat.start();
        let end = beat.end();

        let first = start.count_of(self.slot_length) as usize;
        for slot in self.slots.iter_mut().skip(first) {
            let slot_start = slot.start.at;
            if slot_start >= end {
                break;
            }
            let overlap = end.min(slot_start + self.slot_length) - start.max(slot_start);
            let amount = weight * overlap.share_of(self.slot_length);
            for class in sonority.classes.iter() {
                slot.heard[class] += amount;
            }
            if size > 1 {
                slot.chord_basses[sonority.bass()] += amount;
            }

            if start > slot_start {
                continue;
            }
            if sonority.lowest < slot.bass.unwrap_or(ABOVE_BASS_REGISTER) {
                slot.bass = Some(sonority.lowest);
            }
            if size >= TRIAD_SIZE && slot.chord.is_none() {
                slot.chord = Some(sonority.classes);
            }
        }
    }
}

fn weight_of(beat: Beat, sonority: Sonority, family: Family) -> f32 {
    let weight = match sonority.classes.len() {
        TRIAD_SIZE.. => 1.0,
        2 => IN_DOUBLE_STOP,
        _ if family == Family::Bass => IN_BASS_LINE,
        _ if beat.notes().any(|note| note.has(NoteTechnique::LetRing)) => LEFT_RINGING,
        _ if sonority.lowest >= MELODY_REGISTER => SINGLE_AND_HIGH,
        _ => SINGLE,
    };
    if family == Family::Guitar {
        weight * GUITAR_FACTOR
    } else {
        weight
    }
}

/// Makes a lone guitar and a big band weigh about the same.
fn normalize(slots: &mut [Slot]) {
    let mut sum = 0.0;
    let mut sounding = 0.0;
    for slot in slots.iter() {
        let total = slot.heard.total();
        if total > 0.0 {
            sum += total;
            sounding += 1.0;
        }
    }
    for slot in slots {
        let total = slot.heard.total();
        if total > 0.0 {
            let factor = (1.0 + NOISE_SHARE) / (total + NOISE_SHARE * sum / sounding);
            slot.heard.scale(factor);
            slot.chord_basses.scale(factor);
        }
    }
}

/// All that is heard in some slots.
pub(super) fn heard_in(slots: &[Slot]) -> Chroma {
    let mut heard = Chroma::default();
    for slot in slots {
        heard.add(&slot.heard);
    }
    heard
}

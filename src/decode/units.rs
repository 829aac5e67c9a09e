//! Guitar Pro's units and scales, turned into those of the model.
//!
//! A value that is out of range becomes the nearest that makes sense.

use crate::song::{BendPoint, Dynamic, Finger, Fret, Level, NoteValue, Ticks};

/// The heights of bends count 100 steps to a whole tone.
pub(super) fn height_of_tones(tones: f64) -> i32 {
    (tones * 100.0) as i32
}

/// A point of a bend or of the whammy bar, at a percentage of the note's length.
pub(super) fn bend_point(percent: u8, height: i32) -> BendPoint {
    const THREE_OCTAVES: i32 = 1800;
    const CENTS_PER_STEP: i32 = 2;

    let cents = height.clamp(-THREE_OCTAVES, THREE_OCTAVES) * CENTS_PER_STEP;
    BendPoint {
        percent: percent.min(100),
        cents: cents as i16,
    }
}

/// A curve that goes out to a height in the middle of the note, and comes back.
pub(super) fn there_and_back(height: i32) -> Vec<BendPoint> {
    vec![bend_point(0, 0), bend_point(50, height), bend_point(100, 0)]
}

/// A dip of the whammy bar. Its depth is a height, counted downwards.
pub(super) fn dip(depth: i32) -> Vec<BendPoint> {
    there_and_back(depth.saturating_neg())
}

/// Steps run from 1 for ppp to 8 for fff.
pub(super) fn dynamic(step: u8) -> Dynamic {
    let step = usize::from(step).clamp(1, Dynamic::ALL.len());
    Dynamic::ALL[step - 1]
}

/// Fingers count from 0 for the thumb. Any other number stands for no finger.
pub(super) fn finger(number: u8) -> Option<Finger> {
    match number {
        0 => Some(Finger::Thumb),
        1 => Some(Finger::Index),
        2 => Some(Finger::Middle),
        3 => Some(Finger::Ring),
        4 => Some(Finger::Little),
        _ => None,
    }
}

/// The value of a quarter note that is halved so many times: -1 is a half note, and 1 an eighth.
pub(super) fn note_value(halvings: i8) -> NoteValue {
    match halvings {
        ..=-4 => NoteValue::Long,
        -3 => NoteValue::DoubleWhole,
        -2 => NoteValue::Whole,
        -1 => NoteValue::Half,
        0 => NoteValue::Quarter,
        1 => NoteValue::Eighth,
        2 => NoteValue::Sixteenth,
        3 => NoteValue::ThirtySecond,
        4 => NoteValue::SixtyFourth,
        5 => NoteValue::OneTwentyEighth,
        6.. => NoteValue::TwoFiftySixth,
    }
}

/// Frets, keys, programs and levels all run up to this, as numbers in MIDI do.
pub(super) const MIDI_MAX: u8 = 127;

/// Returns `None` for a number that is not from 0 to 127.
pub(super) fn within_midi_range(number: impl TryInto<u8>) -> Option<u8> {
    number.try_into().ok().filter(|&number| number <= MIDI_MAX)
}

/// The nearest number from 0 to 127.
pub(super) fn clamp_to_midi_range(number: i32) -> u8 {
    number.clamp(0, MIDI_MAX.into()) as u8
}

/// A fret in a field where 0 says that there is none.
pub(super) fn optional_fret(number: u8) -> Option<Fret> {
    match number {
        0 => None,
        _ => Some(Fret::new(number)),
    }
}

/// The mixer of Guitar Pro 3 to 5 runs from 0 to 16.
pub(super) fn level_of_step(step: u8) -> Level {
    const TOP_STEP: u8 = 16;
    const LEVELS_PER_STEP: u8 = 8;

    Level::new(step.min(TOP_STEP) * LEVELS_PER_STEP)
}

/// The mixer of Guitar Pro 6 to 8 runs from 0 to 1.
pub(super) fn level_of_share(share: f64) -> Level {
    const LEVEL_COUNT: f64 = 128.0;

    // The cast stops at the ends of a byte's range.
    Level::new((share * LEVEL_COUNT).round() as u8)
}

/// Guitar Pro 6 to 8 count short lengths in pulses, this many to a quarter note.
pub(super) const PULSES_PER_QUARTER: u16 = 480;

/// A time that is stored as a decimal. It is rounded to a pulse, which makes triplets exact.
pub(super) fn ticks_of_quarters(quarters: f64) -> Ticks {
    const MOST_QUARTERS: f64 = 4096.0;

    let pulse = Ticks::QUARTER / PULSES_PER_QUARTER.into();
    let pulses = quarters.clamp(0.0, MOST_QUARTERS) * f64::from(PULSES_PER_QUARTER);
    pulse * pulses.round() as u64
}

/// A share of a length, from 0 to 1.
pub(super) fn share_of(length: Ticks, share: f64) -> Ticks {
    ticks_of_quarters(length.quarters() * share.clamp(0.0, 1.0))
}

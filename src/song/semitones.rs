//! Intervals, as the number of semitones by which a pitch is transposed.

use super::pitch::Pitch;

pub(crate) const WHOLE_TONE: i32 = 2;
pub(crate) const FOURTH: i32 = 5;
pub(crate) const FIFTH: i32 = 7;
pub(crate) const OCTAVE: i32 = Pitch::SEMITONES_PER_OCTAVE as i32;

//! A timeline as a file.

mod clicks;
mod conductor;
mod heard;
mod midi;
mod wav;

pub(crate) use heard::write_heard;
pub(crate) use midi::write_midi;
pub(crate) use wav::{WavError, write_wav};

//! A timeline as a file.

mod conductor;
mod midi;
mod wav;

pub(crate) use midi::write_midi;
pub(crate) use wav::{WavError, write_wav};

//! SoundFonts: the one that the user chose, the system's, or the built-in one.

mod cache;
mod chunks;
mod error;
mod guard;
mod sound_font;
mod stereo_pairs;
mod system;
#[cfg(test)]
mod tests;

pub(crate) use cache::FontCache;
pub(crate) use error::FontError;
pub(crate) use guard::guarded;
pub(crate) use sound_font::{Samples, SoundFont};

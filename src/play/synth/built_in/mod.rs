//! The built-in sound. It is computed as it is played, and holds nobody's recordings.
//!
//! The `band` has a `strip` for each track. A melodic strip plays each note as a `voice`, which reads
//! the `wavetable` of a `patch` from the `patches`, and sends their sum through the `amplifier` if
//! the instrument has one. Its drum `hits` are samples that `drum` computes from the `kit`. All
//! strips share a `reverb`, and the `sounds` that have been computed.

mod amplifier;
mod band;
mod drum;
mod hits;
mod kit;
mod noise;
mod patch;
mod patches;
mod reverb;
mod sounds;
mod strip;
#[cfg(test)]
mod tests;
mod voice;
mod wavetable;

pub(super) use band::Band;
pub(super) use patches::is_amplified;

//! A small font that is computed when it is needed, so that there is sound on any machine.

mod drum_kit;
mod instrument;
mod melodic;
mod sf2;

/// The font as the bytes of a file, which is the only form that the synthesizer takes.
pub(super) fn sf2_file() -> Vec<u8> {
    let mut instruments = melodic::instruments();
    instruments.push(drum_kit::instrument());
    sf2::write(&instruments)
}

//! The numbers of some General MIDI instruments, from 0.

pub(crate) const PIANO: u8 = 0;
pub(crate) const CHURCH_ORGAN: u8 = 19;
pub(crate) const STEEL_GUITAR: u8 = 25;
pub(crate) const CLEAN_GUITAR: u8 = 27;
pub(crate) const OVERDRIVEN_GUITAR: u8 = 29;
pub(crate) const FINGERED_BASS: u8 = 33;
pub(crate) const CHOIR: u8 = 52;
pub(crate) const VOICE_OOHS: u8 = 53;
pub(crate) const TENOR_SAX: u8 = 66;

/// On a track of drums, the number chooses a kit.
pub(crate) const STANDARD_KIT: u8 = 0;

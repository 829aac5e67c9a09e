//! Why a SoundFont cannot be played.

#[derive(Debug, Clone, thiserror::Error)]
pub(crate) enum FontError {
    #[error("the SoundFont cannot be read: {0}")]
    Unreadable(String),
    #[error("the SoundFont is damaged, or is not in the sf2 format")]
    Damaged,
    #[error("compressed SoundFonts (sf3) are not supported: use an sf2 file")]
    Compressed,
    #[error("the synthesizer cannot start: {0}")]
    Unusable(String),
}

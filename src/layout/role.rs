//! What a piece of text is. Each output chooses its colours by role.

use crate::song::VoiceIndex;

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum Role {
    Plain,
    Title,
    /// What is there to be looked up rather than read.
    Faint,
    StaffLine,
    BarLine,
    Fret,
    /// A fret or rhythm of any voice but the first.
    LowerVoice,
    Technique,
    Rhythm,
    Marker,
    /// Repeats, endings, directions, and changes of time, key, tempo and mix.
    Structure,
    Text,
    Chord,
    Dynamic,
    Lyric,
    Warning,
}

impl Role {
    /// This role for the first voice, and [`Role::LowerVoice`] for any other.
    pub(super) fn in_voice(self, voice: VoiceIndex) -> Self {
        if voice == VoiceIndex::FIRST {
            self
        } else {
            Self::LowerVoice
        }
    }
}

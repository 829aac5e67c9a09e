//! What comes after the music of a whole song: lyrics that have no notes, and the notice.

use super::paragraph::{Paragraph, titled_text};
use crate::layout::role::Role;
use crate::song::Song;

/// Returns the paragraphs of each block.
pub(crate) fn afterword(song: &Song) -> Vec<Vec<Paragraph>> {
    let mut blocks = Vec::new();
    for verse in song.verses() {
        let title = match verse.sung_bytes {
            0 => "Lyrics",
            _ => "Lyrics beyond the last note",
        };
        blocks.push(titled_text(
            title,
            &readable_lyrics(verse.unsung()),
            Role::Lyric,
        ));
    }
    blocks.push(titled_text("Notice", song.notice(), Role::Plain));
    blocks
}

/// Lyrics as they are read rather than typed: a `+` or `_` only keeps two words on one note.
pub(crate) fn readable_lyrics(typed: &str) -> String {
    typed.replace(['+', '_'], " ")
}

//! The heading of a song.

use super::paragraph::Paragraph;
use crate::layout::request::Extent;
use crate::layout::role::Role;
use crate::song::Song;

/// An excerpt only says which song it is from.
pub(crate) fn song_heading(song: &Song, extent: Extent) -> Vec<Paragraph> {
    let credits = song.credits();
    let mut heading = Vec::new();
    if !credits.title.is_empty() {
        heading.push(Paragraph::new(&credits.title, Role::Title));
    }
    let mut add = |name: &str, text: &str| {
        if !is_placeholder(text) {
            heading.push(Paragraph::new(format!("{name}{text}"), Role::Plain));
        }
    };
    if extent == Extent::Excerpt {
        add("", &credits.artist);
        return heading;
    }

    add("", &credits.subtitle);
    add("", &credits.artist);
    add("Album: ", &credits.album);
    if is_placeholder(&credits.words) {
        add("Written by: ", &credits.music);
    } else if credits.words == credits.music {
        add("Words and music: ", &credits.words);
    } else {
        add("Words: ", &credits.words);
        add("Music: ", &credits.music);
    }
    add("Tab: ", &credits.tabber);
    add("Copyright: ", &credits.copyright);
    add("Instructions: ", &credits.instructions);
    add("Tempo: ", &song.opening_tempo().to_string());
    heading
}

/// Authors fill the fields that they have no use for with dashes or question marks.
pub(crate) fn is_placeholder(text: &str) -> bool {
    text.chars().all(|glyph| matches!(glyph, '-' | '?' | ' '))
}

/// Joins the lines of a heading that follow its title, to save room.
pub(crate) fn run_together(heading: Vec<Paragraph>) -> Vec<Paragraph> {
    let mut joined: Vec<Paragraph> = Vec::new();
    for paragraph in heading {
        match joined.last_mut() {
            Some(last) if last.role == paragraph.role => {
                last.text += &format!("; {}", paragraph.text)
            }
            _ => joined.push(paragraph),
        }
    }
    joined
}

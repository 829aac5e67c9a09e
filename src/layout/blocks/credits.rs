//! The heading of a song.

use super::paragraph::Paragraph;
use crate::layout::request::Extent;
use crate::layout::role::Role;
use crate::song::Song;

pub(crate) fn song_heading(song: &Song, extent: Extent) -> Vec<Paragraph> {
    let title = &song.credits().title;
    let mut heading = Vec::new();
    if !title.is_empty() {
        heading.push(Paragraph::new(title, Role::Title));
    }
    for line in bylines(song, extent)
        .into_iter()
        .chain(credit_lines(song, extent))
    {
        heading.push(Paragraph::new(line, Role::Plain));
    }
    if extent == Extent::WholeSong {
        heading.push(Paragraph::new(
            format!("Tempo: {}", song.opening_tempo()),
            Role::Plain,
        ));
    }
    heading
}

/// The subtitle and the artist. An excerpt only says which song it is from.
pub(crate) fn bylines(song: &Song, extent: Extent) -> Vec<String> {
    let credits = song.credits();
    let mut lines = Vec::new();
    if extent == Extent::WholeSong {
        lines.push(credits.subtitle.clone());
    }
    lines.push(credits.artist.clone());
    lines.retain(|line| !is_placeholder(line));
    lines
}

/// As in `Album: Nets`. An excerpt has none.
pub(crate) fn credit_lines(song: &Song, extent: Extent) -> Vec<String> {
    let credits = song.credits();
    let mut lines = Vec::new();
    if extent == Extent::Excerpt {
        return lines;
    }
    let mut add = |name: &str, text: &str| {
        if !is_placeholder(text) {
            lines.push(format!("{name}: {text}"));
        }
    };
    add("Album", &credits.album);
    if is_placeholder(&credits.words) {
        add("Written by", &credits.music);
    } else if credits.words == credits.music {
        add("Words and music", &credits.words);
    } else {
        add("Words", &credits.words);
        add("Music", &credits.music);
    }
    add("Tab", &credits.tabber);
    add("Copyright", &credits.copyright);
    add("Instructions", &credits.instructions);
    lines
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

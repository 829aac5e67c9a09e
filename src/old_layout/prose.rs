//! The words around the music: headings, the key to the drums, lyrics that have no notes, the notice.

use super::staff::{drum_label, kit_order, measures_playing};
use super::{Role, Sheet};
use crate::old_song::drums::{self, Head, KIT};
use crate::old_song::pitch::describe_tuning;
use crate::old_song::*;

pub const INDENT: usize = 4;

/// An excerpt only says which song it is from.
pub fn heading(song: &Song, excerpt: bool, width: usize, sheet: &mut Sheet) {
    let Credits {
        title,
        subtitle,
        artist,
        album,
        words,
        music,
        copyright,
        tabber,
        instructions,
    } = &song.credits;
    let start = sheet.height();
    sheet.paragraph(title, Role::Title, 0, width);
    let both = !words.is_empty() && words == music;
    let lines = [
        ("", subtitle, !excerpt),
        ("", artist, true),
        ("Album: ", album, !excerpt),
        (
            if both { "Words and music: " } else { "Words: " },
            words,
            !excerpt,
        ),
        (
            if words.is_empty() {
                "Written by: "
            } else {
                "Music: "
            },
            music,
            !excerpt && !both,
        ),
        ("Tab: ", tabber, !excerpt),
        ("Copyright: ", copyright, !excerpt),
        ("Instructions: ", instructions, !excerpt),
        ("Tempo: ", &song.tempo.to_string(), !excerpt),
    ];
    for (name, text, _) in lines
        .into_iter()
        .filter(|(_, text, shown)| *shown && !text.is_empty())
    {
        sheet.paragraph(&format!("{name}{text}"), Role::Plain, 0, width);
    }
    if sheet.height() > start {
        sheet.end_row();
    }
}

pub fn numbered_title(song: &Song, track: usize) -> String {
    format!("{}. {}", track + 1, song.tracks[track].title())
}

/// A track's instrument, tuning and capo.
pub fn set_up(track: &Track) -> String {
    let mut parts = vec![track.instrument().to_string()];
    parts.extend(track.twelve_string.then(|| "12 strings".into()));
    parts.extend(track.banjo.then(|| "banjo".into()));
    if track.kind == TrackKind::Strings {
        parts.push(describe_tuning(&track.tuning));
        parts.push(if track.capo == 0 {
            "no capo".into()
        } else {
            format!("capo {}", track.capo)
        });
    }
    parts.extend(track.partial_capo.iter().map(|capo| {
        let strings: Vec<String> = capo
            .strings
            .iter()
            .map(|string| (string + 1).to_string())
            .collect();
        format!(
            "partial capo at fret {} on strings {}",
            track.capo.saturating_add(capo.fret),
            strings.join(" ")
        )
    }));
    parts.join(", ")
}

pub fn track_heading(
    song: &Song,
    index: usize,
    measures: &[usize],
    width: usize,
    sheet: &mut Sheet,
) {
    let track = &song.tracks[index];
    sheet.paragraph(
        &format!("Track {}: {}", index + 1, track.title()),
        Role::Title,
        0,
        width,
    );
    sheet.paragraph(&staff_key(track, measures), Role::Plain, INDENT, width);
}

/// What the lines of a track's staff stand for in some measures.
pub fn staff_key(track: &Track, measures: &[usize]) -> String {
    if track.kind == TrackKind::Drums {
        drum_key(track, measures)
    } else {
        set_up(track)
    }
}

/// As in `HH hi-hat (x), open hi-hat (o); SD snare`.
fn drum_key(track: &Track, measures: &[usize]) -> String {
    let keys = kit_order(&measures_playing(track, measures));
    let name = |&key: &u8| match drums::piece(key) {
        Some(piece)
            if KIT
                .iter()
                .any(|other| other.label == piece.label && other.key != key) =>
        {
            format!(
                "{} ({})",
                piece.name,
                if piece.head == Head::Cross { 'x' } else { 'o' }
            )
        }
        _ => drums::name(key),
    };
    let row = |keys: &[u8]| {
        format!(
            "{} {}",
            drum_label(keys[0]),
            keys.iter().map(name).collect::<Vec<_>>().join(", ")
        )
    };
    let rows: Vec<String> = keys
        .chunk_by(|&a, &b| drum_label(a) == drum_label(b))
        .map(row)
        .collect();
    if rows.is_empty() {
        "Drums".into()
    } else {
        format!("Drums: {}", rows.join("; "))
    }
}

/// A titled block of text and an empty row, unless the text is empty.
pub fn block(title: &str, text: &str, role: Role, width: usize, sheet: &mut Sheet) {
    if !text.trim().is_empty() {
        sheet.paragraph(title, Role::Title, 0, width);
        sheet.paragraph(
            text.trim_end().trim_start_matches('\n'),
            role,
            INDENT,
            width,
        );
        sheet.end_row();
    }
}

/// Lyrics as they are read rather than typed: a `+` only keeps words on one note.
pub fn readable(lyrics: &str) -> String {
    lyrics.replace('+', " ")
}

/// What comes after the music of a whole song.
pub fn afterword(song: &Song, width: usize, sheet: &mut Sheet) {
    for verse in &song.verses {
        let title = if verse.sung == 0 {
            "Lyrics"
        } else {
            "Lyrics beyond the last note"
        };
        block(title, &readable(verse.unsung()), Role::Lyric, width, sheet);
    }
    block("Notice", &song.notice, Role::Plain, width, sheet);
}

//! The facts of a song that are always in view. Which row has them depends on the window.

use super::scene::Scene;
use crate::analysis::has_pretend_strings;
use crate::layout::{Glyphs, Role, text_width};
use crate::song::{Position, Song, Tempo, TrackKind};
use crate::tui::drawing::{StyledText, shortened};
use crate::tui::theme::ScreenElement;

const DOT_WIDTH: usize = 3;

/// Joins texts as in `drop D · capo 2`.
pub(super) fn dotted(texts: impl IntoIterator<Item = StyledText>, glyphs: Glyphs) -> StyledText {
    let dot = StyledText::new(glyphs.pick(" - ", " · "), Role::Faint);
    StyledText::joined(texts, &dot)
}

/// The title, or else the file's name, and the artist. If `room` is too small for both, the artist keeps a third of it.
pub(super) fn credits(scene: &Scene, room: usize, glyphs: Glyphs) -> StyledText {
    let song = scene.song();
    let mut title_room = room;
    if !song.artist().is_empty() {
        title_room = room.saturating_sub(text_width(song.artist()).min(room / 3) + DOT_WIDTH);
    }
    let title = match &scene.opened.location {
        Some(location) if song.title().is_empty() => location.file_name(),
        _ => song.title().to_string(),
    };
    let title = StyledText::new(shortened(&title, title_room, glyphs), Role::Title);
    let artist = StyledText::new(song.artist(), Role::Faint);
    dotted([title, artist], glyphs)
}

/// Those of the chord sheet while it is shown. It is empty for an instrument without strings.
pub(super) fn tuning_and_capo(scene: &Scene, glyphs: Glyphs) -> StyledText {
    let track = scene.track();
    let has_strings = track.kind() == TrackKind::Strings && !has_pretend_strings(track);
    let setup = match scene.chord_sheet {
        Some(sheet) => sheet.setup(),
        None if has_strings => track.setup(),
        None => return StyledText::default(),
    };
    let mut facts = vec![setup.tuning.name_or_notes()];
    if !setup.capo.is_open() {
        facts.push(format!("capo {}", setup.capo));
    }
    if let Some(partial) = &setup.partial_capo {
        let fret = setup.capo.number().saturating_add(partial.fret.number());
        facts.push(format!("partial capo {fret}"));
    }
    let styled = |fact| StyledText::new(fact, ScreenElement::Setup);
    dotted(facts.into_iter().map(styled), glyphs)
}

/// As they are written at the cursor.
pub(super) fn metre_and_tempo(scene: &Scene, glyphs: Glyphs) -> StyledText {
    let song = scene.song();
    let metre = song.measure(scene.cursor.measure()).time_signature();
    let tempo = tempo_at(scene.cursor.position, song);
    let facts = [metre.to_string(), format!("{tempo} bpm")];
    dotted(facts.map(|fact| StyledText::new(fact, Role::Plain)), glyphs)
}

/// The beats a minute that are heard at the cursor, at the speed of the practice.
pub(super) fn real_tempo(scene: &Scene) -> String {
    let written = tempo_at(scene.cursor.position, scene.song());
    let speed = scene.playback.practice().speed;
    format!(
        "{:.0} bpm",
        f64::from(written.per_minute()) * speed.factor()
    )
}

fn tempo_at(position: Position, song: &Song) -> Tempo {
    let changes = song.tempo_changes_in(position.measure);
    match changes.iter().rfind(|change| change.position <= position) {
        Some(change) => change.tempo,
        None => song.tempo_before(position.measure),
    }
}

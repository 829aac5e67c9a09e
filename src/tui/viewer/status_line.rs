//! The bottom row: the place in the song, and what is going on.

use super::markers::section_of;
use super::scene::Scene;
use super::selection::describe_measures;
use crate::layout::Glyphs;
use crate::song::{Position, Song, Tempo};
use crate::tui::drawing::{Canvas, draw_status_line};
use crate::tui::input::{Action, PanelKind, PlaybackAction, SelectionAction};

pub(super) fn draw(canvas: &mut Canvas, scene: &Scene) {
    let hint = scene
        .keys
        .viewer
        .hint(Action::Panel(PanelKind::Help), "help");
    draw_status_line(
        canvas,
        &facts(scene, canvas.glyphs()).join("  "),
        &hint.unwrap_or_default(),
    );
}

/// What matters most comes first, since a narrow window loses the end.
fn facts(scene: &Scene, glyphs: Glyphs) -> Vec<String> {
    let song = scene.song();
    let cursor = scene.cursor;
    let mut facts = vec![
        format!("Track {}/{}", cursor.track.number(), song.tracks().len()),
        format!(
            "Measure {}/{}",
            cursor.measure().number(),
            song.measure_count()
        ),
    ];

    facts.extend(scene.standing.place.map(|place| place.to_string()));
    if scene.standing.is_favourite {
        facts.push(glyphs.pick("*", "★").to_string());
    }

    let readout = scene.playback.readout();
    facts.extend(readout.progress);
    facts.extend(readout.why_silent);

    if let Some(selection) = scene.selection {
        let measures = describe_measures(selection);
        let hints = scene.keys.viewer.hints(&[
            (Action::Selection(SelectionAction::Copy), "copies"),
            (Action::Playback(PlaybackAction::Loop), "loops"),
        ]);
        facts.push(format!("{measures} selected: {}", hints.join(", ")));
    }
    if scene.opened.damage().is_some() {
        facts.push(
            match scene.keys.viewer.key_of(Action::Panel(PanelKind::Info)) {
                Some(key) => format!("damaged file ({key})"),
                None => "damaged file".to_string(),
            },
        );
    }
    if let Some(section) = section_of(cursor.measure(), scene.opened.sections()) {
        facts.push(section.title());
    }

    let time = song.measure(cursor.measure()).time_signature();
    facts.push(format!("{time} q={}", tempo_at(cursor.position, song)));
    facts
}

fn tempo_at(position: Position, song: &Song) -> Tempo {
    let changes = song.tempo_changes_in(position.measure);
    match changes.iter().rfind(|change| change.position <= position) {
        Some(change) => change.tempo,
        None => song.tempo_before(position.measure),
    }
}

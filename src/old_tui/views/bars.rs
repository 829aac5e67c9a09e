//! The three rows of the frame: track names, the beat in words, and the status line.

use super::Canvas;
use crate::old_layout::{Role, explain, text_width};
use crate::old_play::Speed;
use crate::old_print::info::clock;
use crate::old_tui::viewer::{Areas, Playback, Prompt, Viewer, describe_measures, tabs};
use ratatui::layout::Rect;

pub fn draw(canvas: &mut Canvas, viewer: &Viewer, areas: &Areas) {
    for (track, text, columns) in tabs(viewer) {
        let role = if viewer.song().tracks[track].has_notes() {
            Role::Plain
        } else {
            Role::Faint
        };
        let style = if track == viewer.track {
            canvas.reversed(Role::Title)
        } else {
            canvas.style(role)
        };
        canvas.text(areas.tabs, columns.start, 0, &text, style);
    }
    explanation(canvas, viewer, areas.explanation);
    status(canvas, viewer, areas.status);
}

fn explanation(canvas: &mut Canvas, viewer: &Viewer, area: Rect) {
    let (text, role) = match (&viewer.prompt, &viewer.message) {
        (Some(Prompt::GoTo(line)), _) => (format!("go to measure :{line}█"), Role::Title),
        (Some(Prompt::Search(line)), _) => (format!("search /{line}█"), Role::Title),
        (None, Some(message)) => (message.clone(), Role::Marker),
        (None, None) => (
            explain::moment(
                viewer.song(),
                viewer.current_track(),
                viewer.cursor.measure,
                viewer.beat_start(),
            ),
            Role::Plain,
        ),
    };
    let practice = if viewer.prompt.is_none() {
        practice(&viewer.playback)
    } else {
        String::new()
    };
    let room = usize::from(area.width).saturating_sub(if practice.is_empty() {
        1
    } else {
        practice.len() + 4
    });
    canvas.fitted(area, 1, 0, room, &text, canvas.style(role));
    canvas.put(area, room + 3, 0, &practice, Role::Structure);
}

fn when(on: bool, text: &str) -> Option<String> {
    on.then(|| text.into())
}

/// What is switched on for practice. The status line has no room for it at 80 columns.
fn practice(playback: &Playback) -> String {
    let practice = &playback.practice;
    let parts = [
        (practice.speed != Speed::default()).then(|| practice.speed.to_string()),
        playback
            .looped
            .as_ref()
            .map(|looped| format!("loop {}-{}", looped.start + 1, looped.end)),
        when(practice.trainer, "trainer"),
        when(practice.metronome, "metronome"),
        when(practice.count_in, "count-in"),
    ];
    parts.into_iter().flatten().collect::<Vec<_>>().join("  ")
}

/// What matters most comes first, since the end is what a narrow window loses.
fn status(canvas: &mut Canvas, viewer: &Viewer, area: Rect) {
    let (song, playback, measure) = (viewer.song(), &viewer.playback, viewer.cursor.measure);
    let sign = if playback.playing {
        "playing"
    } else {
        "paused"
    };
    let tempo = song
        .tempo_changes_in(measure)
        .iter()
        .rfind(|change| change.at <= viewer.cursor.at)
        .map(|change| change.tempo);
    let parts = [
        Some(format!("Track {}/{}", viewer.track + 1, song.tracks.len())),
        Some(format!("Measure {}/{}", measure + 1, song.measures.len())),
        playback
            .time
            .map(|(elapsed, total)| format!("{sign} {}/{}", clock(elapsed), clock(total)))
            .or(when(playback.playing, sign)),
        playback.trouble.clone(),
        viewer.selection().map(|selection| {
            format!(
                "{} selected: y copies, r loops",
                describe_measures(&selection)
            )
        }),
        when(viewer.opened.origin.damage.is_some(), "damaged file (i)"),
        song.measures[..=measure]
            .iter()
            .rfind(|measure| !measure.marker.is_empty())
            .map(|measure| format!("[{}]", measure.marker)),
        Some(format!(
            "{} q={}",
            song.measures[measure].time,
            tempo.unwrap_or(song.tempo_before(measure))
        )),
    ];
    status_line(
        canvas,
        area,
        &parts.into_iter().flatten().collect::<Vec<_>>().join("  "),
        "? help",
    );
}

/// The hint stands at the right if there is room.
pub fn status_line(canvas: &mut Canvas, area: Rect, text: &str, hint: &str) {
    let (width, style) = (usize::from(area.width), canvas.reversed(Role::Plain));
    canvas.text(area, 0, 0, &" ".repeat(width), style);
    canvas.fitted(area, 1, 0, width.saturating_sub(1), text, style);
    if text_width(text) + hint.len() + 4 <= width {
        canvas.text(area, width - hint.len() - 1, 0, hint, style);
    }
}

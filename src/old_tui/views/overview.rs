//! The overview: markers, measure numbers, and a row for each track, darker where it is busier.

use super::Canvas;
use crate::old_layout::{Role, prose};
use crate::old_song::Song;
use crate::old_tui::viewer::overview::{HEAD_ROWS, Overview};
use ratatui::layout::Rect;

const SHADES: [&str; 5] = ["·", "░", "▒", "▓", "█"];

pub fn draw(canvas: &mut Canvas, song: &Song, overview: &Overview, area: Rect) {
    let (map, head) = (overview.map(area), usize::from(HEAD_ROWS));
    let x_of = |measure: usize| map.name_width + map.columns_of(measure).start;
    // Markers take turns on two rows, so that each has the room up to the next but one.
    let mut markers: Vec<(usize, &str)> = song
        .markers()
        .map(|(measure, name)| (x_of(measure), name))
        .collect();
    markers.dedup_by_key(|(x, _)| *x);
    for (index, &(x, name)) in markers.iter().enumerate() {
        let room = markers
            .get(index + 2)
            .map_or(usize::from(area.width), |(next, _)| *next)
            .saturating_sub(x);
        canvas.fitted(
            area,
            x,
            index % 2,
            room,
            &format!("▏{name}"),
            canvas.style(Role::Marker),
        );
    }
    let every = (0..)
        .map(|doublings| 1 << doublings)
        .find(|every| every * map.width >= 6 * song.measures.len())
        .unwrap_or(1);
    for measure in (0..song.measures.len()).step_by(every) {
        canvas.put(
            area,
            x_of(measure),
            head - 1,
            &(measure + 1).to_string(),
            Role::Faint,
        );
    }
    for (y, track) in (head..).step_by(map.pitch).zip(map.tracks.clone()) {
        let current = track == overview.track;
        let name = if current {
            canvas.reversed(Role::Title)
        } else {
            canvas.style(Role::Plain)
        };
        canvas.fitted(
            area,
            0,
            y,
            map.name_width.saturating_sub(1),
            &prose::numbered_title(song, track),
            name,
        );
        for x in 0..map.width {
            let shade = overview.shade(track, map.measures_at(x));
            canvas.put(
                area,
                map.name_width + x,
                y,
                SHADES[shade],
                if shade == 0 {
                    Role::Faint
                } else {
                    Role::Technique
                },
            );
        }
        for x in map.columns_of(overview.measure).filter(|_| current) {
            canvas.text(
                area,
                map.name_width + x,
                y,
                "◆",
                canvas.reversed(Role::Marker),
            );
        }
    }
    let section = song
        .markers()
        .rfind(|(measure, _)| *measure <= overview.measure)
        .map(|(_, name)| format!(" [{name}]"));
    let place = format!(
        "{}, measure {}{}",
        song.tracks[overview.track].title(),
        overview.measure + 1,
        section.unwrap_or_default()
    );
    let y = head + map.tracks.len() * map.pitch + usize::from(map.pitch == 1);
    let end = canvas.put(area, 0, y, &place, Role::Title);
    let key = format!("{} calm to busy", SHADES[1..].concat());
    canvas.put(
        area,
        usize::from(area.width).saturating_sub(17).max(end + 2),
        y,
        &key,
        Role::Faint,
    );
}

//! The systems on screen, with the current measure lit, the beat reversed, and the selection or loop marked.

use super::Canvas;
use crate::old_layout::Role;
use crate::old_tui::viewer::{Areas, Viewer};
use ratatui::buffer::Cell;
use ratatui::style::Modifier;
use std::ops::Range;

pub fn draw(canvas: &mut Canvas, viewer: &Viewer, areas: &Areas) {
    let (page, area, column) = (&viewer.page, areas.staff, viewer.column());
    let lit = canvas.style(Role::Technique).fg.unwrap_or_default();
    let (selection, hidden) = (viewer.selection(), page.hidden_columns);
    let on_screen =
        |xs: &Range<usize>| xs.start.saturating_sub(hidden)..xs.end.saturating_sub(hidden);
    let flip =
        |cell: &mut Cell| cell.modifier = (cell.modifier ^ Modifier::REVERSED) - Modifier::DIM;
    for (first, drawn) in page.rows() {
        canvas.sheet(area, first, hidden, &drawn.sheet);
        let geometry = &drawn.geometry;
        let Some(lines) = geometry.lines_of(viewer.track) else {
            continue;
        };
        let lines = first + lines.start as isize..first + lines.end as isize;
        let numbers = first + geometry.numbers as isize;
        for bar in &geometry.spacing.bars {
            let (measures, xs) = (
                page.layout.moment_of(bar.columns.start).0,
                on_screen(&bar.x),
            );
            let among = |others: &Option<Range<usize>>| {
                others.as_ref().is_some_and(|others| {
                    others.start < measures.end && measures.start < others.end
                })
            };
            if among(&viewer.playback.looped) {
                canvas.restyle(area, xs.clone(), numbers..numbers + 1, |cell| {
                    cell.modifier |= Modifier::UNDERLINED
                });
            }
            if measures.contains(&viewer.cursor.measure) {
                canvas.restyle(area, xs.clone(), lines.clone(), |cell| {
                    if cell.modifier.contains(Modifier::DIM) {
                        cell.set_fg(lit).modifier -= Modifier::DIM;
                    }
                });
                let mut in_number = page.layout.starts_bar(bar.columns.start);
                canvas.restyle(area, xs.clone(), numbers..numbers + 1, |cell| {
                    in_number &= cell.symbol() != " ";
                    if in_number {
                        flip(cell.set_fg(lit));
                    }
                });
            }
            if among(&selection) {
                canvas.restyle(area, xs, lines.clone(), flip);
            }
        }
        if geometry.spacing.columns.contains(&column) {
            let x = geometry.spacing.x_of(column);
            let two_digits = |track: &crate::old_song::Track| {
                let mut notes = track
                    .sounding_at(viewer.cursor.measure, viewer.beat_start())
                    .flat_map(|beat| track.notes(beat));
                notes.any(|note| note.fret >= 10 && note.is_struck()) && !track.tuning.is_empty()
            };
            canvas.restyle(
                area,
                on_screen(&(x..x + 1 + usize::from(two_digits(viewer.current_track())))),
                lines,
                |cell| {
                    flip(cell.set_fg(lit));
                },
            );
        }
    }
    let shown = page.whole_systems(area.height.into()).max(1);
    canvas.scrollbar(
        areas.scrollbar,
        page.top..page.top + shown,
        page.layout.system_count(),
    );
}

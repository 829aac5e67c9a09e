//! The library: the filter, the list of songs, and a preview of one.

use super::Canvas;
use super::bars::status_line;
use crate::old_layout::{Role, Sheet, prose};
use crate::old_song::printable;
use crate::old_tui::library::Library;
use ratatui::layout::{Margin, Rect, Size};
use ratatui::widgets::{Block, Borders};

pub fn draw(canvas: &mut Canvas, library: &Library, size: Size) {
    let (list, preview) = library.areas();
    let top = Rect::new(0, 0, size.width, 1);
    let x = canvas.put(top, 1, 0, &format!("> {}█", library.filter), Role::Title);
    canvas.put(
        top,
        x + 1,
        0,
        if library.filter.is_empty() {
            "type to filter"
        } else {
            ""
        },
        Role::Faint,
    );
    songs(canvas, library, list);

    let border = if preview.x > 0 {
        Borders::LEFT
    } else {
        Borders::TOP
    };
    canvas.widget(
        preview,
        Block::new()
            .borders(border)
            .border_style(canvas.style(Role::Faint)),
    );
    let inside = if preview.x > 0 {
        preview.inner(Margin::new(2, 0))
    } else {
        Rect {
            y: preview.y + 1,
            height: preview.height.saturating_sub(1),
            ..preview
        }
        .inner(Margin::new(1, 0))
    };
    canvas.sheet(inside, 0, 0, &about(library, inside));

    let (shown, all) = (library.count(), library.entries.len());
    let count = if shown == all {
        all.to_string()
    } else {
        format!("{shown} of {all}")
    };
    let text = format!(
        "{count} song{}{}",
        if all == 1 { "" } else { "s" },
        if library.complete {
            ""
        } else {
            ", reading more…"
        }
    );
    let hint = if library.filter.is_empty() {
        "Enter opens  Esc quits"
    } else {
        "Enter opens  Esc clears"
    };
    status_line(
        canvas,
        Rect::new(
            0,
            size.height.saturating_sub(1),
            size.width,
            u16::from(size.height > 1),
        ),
        &text,
        hint,
    );
}

fn songs(canvas: &mut Canvas, library: &Library, area: Rect) {
    let (rows, width) = (
        usize::from(area.height),
        usize::from(area.width).saturating_sub(1),
    );
    let artist_width = (width * 2 / 5).min(32);
    for (y, entry) in (0..rows).map_while(|y| Some((y, library.entry(library.top + y)?))) {
        let selected = library.top + y == library.selected;
        let style = |role: Role| {
            if selected {
                canvas.reversed(Role::Title)
            } else {
                canvas.style(role)
            }
        };
        let (artist, role) = if entry.problem.is_some() {
            ("! unreadable", Role::Warning)
        } else {
            (&*entry.artist, Role::Technique)
        };
        let (artist_style, title_style) = (style(role), style(Role::Plain));
        canvas.text(area, 0, y, &" ".repeat(width), title_style);
        canvas.fitted(
            area,
            1,
            y,
            artist_width.saturating_sub(2),
            artist,
            artist_style,
        );
        canvas.fitted(
            area,
            artist_width + 1,
            y,
            width.saturating_sub(artist_width + 1),
            &entry.title,
            title_style,
        );
    }
    if library.count() == 0 && library.complete {
        let why = if library.entries.is_empty() {
            "No Guitar Pro files here. Try: gp4view --demo"
        } else {
            "No song matches."
        };
        canvas.put(area, 1, 0, why, Role::Faint);
    }
    canvas.scrollbar(
        Rect {
            x: width as u16,
            width: 1,
            ..area
        },
        library.top..library.top + rows,
        library.count(),
    );
}

fn about(library: &Library, area: Rect) -> Sheet {
    let (mut sheet, width) = (Sheet::default(), usize::from(area.width));
    let Some(entry) = library.entry(library.selected) else {
        return sheet;
    };
    let path = printable(
        &entry
            .path
            .strip_prefix(".")
            .unwrap_or(&entry.path)
            .to_string_lossy(),
    );
    sheet.paragraph(&path, Role::Faint, 0, width);
    match &library.preview {
        None => {}
        Some(Err(why)) => sheet.paragraph(why, Role::Warning, 0, width),
        Some(Ok(opened)) => {
            let song = &opened.song;
            let facts = format!(
                "{} tracks, {} measures, tempo {}, {}",
                song.tracks.len(),
                song.measures.len(),
                song.tempo,
                opened.origin.format
            );
            sheet.paragraph(&facts, Role::Plain, 0, width);
            sheet.paragraph(
                opened.origin.damage.as_deref().unwrap_or_default(),
                Role::Warning,
                0,
                width,
            );
            // One row to a track where rows are few.
            let roomy = song.tracks.len() * 3 + sheet.height() <= area.height.into();
            for (index, track) in song.tracks.iter().enumerate().take(area.height.into()) {
                sheet.push(&prose::numbered_title(song, index), Role::Title);
                if roomy {
                    sheet.end_row();
                    sheet.paragraph(&prose::set_up(track), Role::Plain, 3, width);
                } else {
                    sheet.push(&format!("  {}", prose::set_up(track)), Role::Plain);
                    sheet.end_row();
                }
            }
        }
    }
    sheet
}

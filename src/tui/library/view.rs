//! Draws the library.

use super::browser::Library;
use super::preview::counted;
use super::ranking::LibraryKind;
use crate::decode::SongLocation;
use crate::layout::{Glyphs, Role, text_width};
use crate::tui::drawing::{Canvas, border_lines, draw_input, draw_status_line, ellipsis};
use crate::tui::input::{LibraryAction, StepDirection};
use crate::tui::theme::ScreenElement;
use ratatui::text::Line as ScreenLine;
use std::path::Path;

/// The corners of the preview's border, and a space on each side of its title.
const AROUND_TITLE: usize = 4;

impl Library {
    pub(crate) fn draw(&self, canvas: &mut Canvas) {
        self.draw_filter(&mut canvas.within(self.areas.filter));
        if self.catalogue.listed_count() > 0 {
            let table = self.table();
            table.draw_headings(&mut canvas.within(self.areas.headings));
            table.draw_rows(&mut canvas.within(self.areas.rows), &self.cursor);
            self.draw_preview(canvas);
        } else if self.catalogue.is_complete() {
            self.explain_empty_table(&mut canvas.within(self.areas.rows));
        }
        self.draw_status(&mut canvas.within(self.areas.status));
    }

    fn draw_filter(&self, canvas: &mut Canvas) {
        const AFTER_CARET: usize = 5;

        draw_input(canvas, "> ", &self.typed);
        if self.typed.is_empty() {
            canvas.put(AFTER_CARET, 0, "type to filter", Role::Faint);
        }
    }

    fn explain_empty_table(&self, canvas: &mut Canvas) {
        let explanation = match self.catalogue.found_count() {
            0 => "No Guitar Pro files here. Try: gp4view --demo",
            _ => "No song matches.",
        };
        canvas.put(1, 0, explanation, Role::Faint);
    }

    fn draw_preview(&self, canvas: &mut Canvas) {
        let mut border = self
            .areas
            .preview_border()
            .border_set(border_lines(canvas.glyphs()))
            .border_style(canvas.style(ScreenElement::Border));
        if let Some(preview) = &self.preview {
            let room = usize::from(self.areas.preview.width).saturating_sub(AROUND_TITLE);
            let path = end_of_path(&preview.order.location, room, canvas.glyphs());
            let title = ScreenLine::styled(format!(" {path} "), canvas.style(Role::Faint));
            border = border.title(title);
            preview.draw(&mut canvas.within(self.areas.inside_preview()));
        }
        canvas.within(self.areas.preview).render(border);
    }

    fn draw_status(&self, canvas: &mut Canvas) {
        if let Some(message) = &self.message {
            return draw_status_line(canvas, message, "");
        }
        let closing = if self.typed.is_empty() {
            "quits"
        } else {
            "clears"
        };
        let hints = canvas.keys().library.hints(&[
            (LibraryAction::Open, "opens"),
            (LibraryAction::Sort(StepDirection::Forward), "sorts"),
            (LibraryAction::Favourite, "favourite"),
            (LibraryAction::ClearOrQuit, closing),
        ]);
        let status = self.status(canvas.glyphs());
        draw_status_line(canvas, &status, &hints.join("  "));
    }

    /// As in `3 of 120 songs`.
    fn status(&self, glyphs: Glyphs) -> String {
        let listed = self.catalogue.listed_count();
        let found = self.catalogue.found_count();

        let mut status = counted(found, "song");
        if listed < found {
            status = format!("{listed} of {status}");
        }
        if self.kind == LibraryKind::SetList {
            status = format!("Set list: {status}");
        }

        if !self.catalogue.is_complete() {
            status += &format!(", reading more{}", ellipsis(glyphs));
        } else if self.query.sorts_by_facts() {
            let unread = self.catalogue.unread_in(0..listed).count();
            if unread > 0 {
                status += &format!(", {unread} still to sort{}", ellipsis(glyphs));
            }
        }
        status
    }
}

/// A long path loses its start, which most songs of a library share.
fn end_of_path(location: &SongLocation, width: usize, glyphs: Glyphs) -> String {
    let location = location.to_string();
    let path = Path::new(&location);
    let path = path.strip_prefix(".").unwrap_or(path).to_string_lossy();
    if text_width(&path) <= width {
        return path.into_owned();
    }

    let ellipsis = ellipsis(glyphs);
    let room = width.saturating_sub(text_width(ellipsis));
    let ends = path.char_indices().rev().map(|(start, _)| &path[start..]);
    let longest = ends.take_while(|end| text_width(end) <= room).last();
    format!("{ellipsis}{}", longest.unwrap_or_default())
}

//! The library's state, and what keys and the mouse do to it.

use super::areas::LibraryAreas;
use super::catalogue::{Catalogue, EntryId};
use super::entry::SongEntry;
use super::preview::{Preview, draw_divider};
use super::scan::ScanProgress;
use super::song_list::SongList;
use crate::decode::SongLocation;
use crate::layout::{Glyphs, Role};
use crate::tui::drawing::{Canvas, draw_input, draw_status_line, ellipsis};
use crate::tui::input::{Exit, Gesture, Keymap, LibraryAction, StepDirection, TextLine};
use crate::tui::open_song::OpenSong;
use crate::tui::request::Request;
use crossterm::event::KeyEvent;
use ratatui::layout::{Position as ScreenPoint, Size};

const ROWS_PER_WHEEL_STEP: usize = 3;

pub(crate) struct Library {
    catalogue: Catalogue,
    is_scanning: bool,
    filter: TextLine,
    list: SongList,
    /// It is of the selected song. There is none while the list is empty.
    preview: Option<Preview>,
    areas: LibraryAreas,
}

impl Library {
    pub(crate) fn new(size: Size) -> Self {
        Self {
            catalogue: Catalogue::default(),
            is_scanning: true,
            filter: TextLine::default(),
            list: SongList::default(),
            preview: None,
            areas: LibraryAreas::new(size),
        }
    }

    pub(crate) fn resize(&mut self, size: Size) {
        self.areas = LibraryAreas::new(size);
        self.scroll_to(self.list.selected());
    }

    pub(crate) fn take_progress(&mut self, progress: ScanProgress) -> Option<Request> {
        match progress {
            ScanProgress::Found(entries) => self.add_entries(entries),
            ScanProgress::Done => {
                self.is_scanning = false;
                None
            }
        }
    }

    /// Does nothing if the user has moved on to another song while this one was read.
    pub(crate) fn show_preview(&mut self, location: &SongLocation, song: Result<OpenSong, String>) {
        if let Some(id) = self.selected_id()
            && let Some(preview) = &mut self.preview
            && preview.location == *location
        {
            self.catalogue.entry_mut(id).is_unreadable = song.is_err();
            preview.song = Some(song);
        }
    }

    /// A key that has no action goes to the filter.
    pub(crate) fn press(&mut self, key: KeyEvent, keys: &Keymap) -> Option<Request> {
        if let Some(action) = keys.library.action_for(key) {
            return self.act(action);
        }
        let before = self.filter.text().to_string();
        self.filter.edit(key);
        if self.filter.text() == before {
            return None;
        }
        self.apply_filter()
    }

    pub(crate) fn paste(&mut self, text: &str) -> Option<Request> {
        self.filter.paste(text);
        self.apply_filter()
    }

    fn act(&mut self, action: LibraryAction) -> Option<Request> {
        match action {
            LibraryAction::Song(direction) => self.advance(direction, 1),
            LibraryAction::Page(direction) => {
                self.advance(direction, self.areas.list.height.into())
            }
            LibraryAction::End(direction) => {
                self.select(direction.end(self.catalogue.listed_count()))
            }
            LibraryAction::Open => {
                let entry = self.catalogue.entry(self.selected_id()?);
                Some(Request::Open(entry.location.clone()))
            }
            LibraryAction::ClearOrQuit if self.filter.is_empty() => {
                Some(Request::Leave(Exit::Quit))
            }
            LibraryAction::ClearOrQuit => {
                self.filter.clear();
                self.apply_filter()
            }
        }
    }

    pub(crate) fn use_mouse(&mut self, gesture: Gesture) -> Option<Request> {
        match gesture {
            Gesture::Wheel(direction) => self.advance(direction, ROWS_PER_WHEEL_STEP),
            Gesture::Click(point) => self.click(point),
            Gesture::Drag(_) | Gesture::Release => None,
        }
    }

    pub(crate) fn draw(&self, canvas: &mut Canvas) {
        self.draw_filter(&mut canvas.within(self.areas.filter));
        self.draw_list(&mut canvas.within(self.areas.list));

        let inside = draw_divider(
            &mut canvas.within(self.areas.preview),
            self.areas.preview_side,
        );
        if let Some(preview) = &self.preview {
            preview.draw(&mut canvas.within(inside));
        }

        let closing = if self.filter.is_empty() {
            "quits"
        } else {
            "clears"
        };
        let hints = canvas.keys().library.hints(&[
            (LibraryAction::Open, "opens"),
            (LibraryAction::ClearOrQuit, closing),
        ]);
        let status = self.status(canvas.glyphs());
        draw_status_line(
            &mut canvas.within(self.areas.status),
            &status,
            &hints.join("  "),
        );
    }

    fn selected_id(&self) -> Option<EntryId> {
        self.catalogue.id_in_row(self.list.selected())
    }

    /// A song that the user has moved to stays selected while others arrive.
    fn add_entries(&mut self, entries: Vec<SongEntry>) -> Option<Request> {
        let has_moved = self.list.selected() > 0;
        let selected = self.selected_id();
        self.catalogue.add(entries);

        if has_moved && let Some(row) = selected.and_then(|id| self.catalogue.row_of(id)) {
            self.list.follow(row);
        }
        self.select(self.list.selected())
    }

    fn apply_filter(&mut self) -> Option<Request> {
        self.catalogue.set_filter(self.filter.text());
        self.select(0)
    }

    /// A click selects a song, and a click on the selected one opens it.
    fn click(&mut self, point: ScreenPoint) -> Option<Request> {
        if !self.areas.list.contains(point) {
            return None;
        }
        let row = self.list.row_at((point.y - self.areas.list.y).into());
        if row == self.list.selected() {
            return self.act(LibraryAction::Open);
        }
        self.select(row)
    }

    fn advance(&mut self, direction: StepDirection, rows: usize) -> Option<Request> {
        let count = self.catalogue.listed_count();
        self.select(direction.advance(self.list.selected(), rows, count))
    }

    /// Asks for the preview of the song in that row, unless it is there already.
    fn select(&mut self, row: usize) -> Option<Request> {
        self.scroll_to(row);
        let Some(id) = self.selected_id() else {
            self.preview = None;
            return None;
        };

        let location = &self.catalogue.entry(id).location;
        if let Some(shown) = &self.preview
            && shown.location == *location
        {
            return None;
        }
        self.preview = Some(Preview::of(location));
        Some(Request::Preview(location.clone()))
    }

    fn scroll_to(&mut self, row: usize) {
        let height = self.areas.list.height.into();
        self.list.select(row, self.catalogue.listed_count(), height);
    }

    fn draw_filter(&self, canvas: &mut Canvas) {
        const AFTER_CARET: usize = 5;

        draw_input(canvas, "> ", &self.filter);
        if self.filter.is_empty() {
            canvas.put(AFTER_CARET, 0, "type to filter", Role::Faint);
        }
    }

    fn draw_list(&self, canvas: &mut Canvas) {
        if self.is_scanning || self.catalogue.listed_count() > 0 {
            self.list.draw(canvas, &self.catalogue);
        } else if self.catalogue.found_count() > 0 {
            canvas.put(1, 0, "No song matches.", Role::Faint);
        } else {
            let advice = "No Guitar Pro files here. Try: gp4view --demo";
            canvas.put(1, 0, advice, Role::Faint);
        }
    }

    /// As in `3 of 120 songs`.
    fn status(&self, glyphs: Glyphs) -> String {
        let listed = self.catalogue.listed_count();
        let found = self.catalogue.found_count();
        let songs = if found == 1 { "song" } else { "songs" };

        let mut status = format!("{found} {songs}");
        if listed < found {
            status = format!("{listed} of {status}");
        }
        if self.is_scanning {
            status += ", reading more";
            status += ellipsis(glyphs);
        }
        status
    }
}

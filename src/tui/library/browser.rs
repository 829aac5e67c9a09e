//! The library's state, and what keys, the mouse and the workers' news do to it.

use super::areas::LibraryAreas;
use super::catalogue::Catalogue;
use super::entry::{EntryId, SongEntry};
use super::history::History;
use super::jobs::{Asked, Batch, LibraryJob, LibraryNews};
use super::preview::{Preview, PreviewOrder};
use super::ranking::{Filter, LibraryKind, Listing, Query, QueryNumber};
use super::row_cursor::RowCursor;
use super::sorting::{Sorting, TableColumn};
use super::table::SongTable;
use crate::decode::SongLocation;
use crate::layout::Glyphs;
use crate::tui::input::{Exit, Gesture, Keymap, LibraryAction, StepDirection, TextLine};
use crate::tui::place_in_list::PlaceInList;
use crate::tui::request::Request;
use crossterm::event::KeyEvent;
use ratatui::layout::{Position as ScreenPoint, Size};
use std::iter;
use std::sync::Arc;

const ROWS_PER_WHEEL_STEP: usize = 3;
const FACTS_PER_BATCH: usize = 16;

pub(crate) struct Library {
    pub(super) kind: LibraryKind,
    pub(super) areas: LibraryAreas,
    pub(super) catalogue: Catalogue,
    pub(super) cursor: RowCursor,
    /// Once the user has picked a song, it stays selected while others arrive.
    has_picked: bool,
    /// The last one stays until the next has been read.
    pub(super) preview: Option<Preview>,
    /// It shows until the next key or click.
    pub(super) message: Option<String>,

    pub(super) typed: TextLine,
    /// The query keeps the history of its own time, so that no row jumps when this changes.
    history: Arc<History>,
    pub(super) query: Query,
    /// The query that the table answers.
    answered: QueryNumber,
    /// An action on the rows that came before they had caught up with the filter.
    postponed: Option<LibraryAction>,
    asked: Asked,
}

impl Library {
    pub(crate) fn new(kind: LibraryKind, history: History, size: Size) -> Self {
        let history = Arc::new(history);
        Self {
            kind,
            areas: LibraryAreas::new(size),
            catalogue: Catalogue::default(),
            cursor: RowCursor::default(),
            has_picked: false,
            preview: None,
            message: None,
            typed: TextLine::default(),
            query: Query {
                history: history.clone(),
                ..Query::default()
            },
            history,
            answered: QueryNumber::default(),
            postponed: None,
            asked: Asked::default(),
        }
    }

    pub(crate) fn query(&self) -> Query {
        self.query.clone()
    }

    pub(crate) fn resize(&mut self, size: Size) {
        self.areas = LibraryAreas::new(size);
        self.scroll_to(self.cursor.selected());
    }

    pub(crate) fn say(&mut self, message: &str) {
        self.message = Some(message.to_string());
    }

    pub(crate) fn set_history(&mut self, history: History) {
        self.history = Arc::new(history);
    }

    /// While this is so, further input must be held back, or it would overtake an action.
    pub(crate) fn has_postponed_action(&self) -> bool {
        self.postponed.is_some()
    }

    /// What the workers should do for the screen as it is now. `glyphs` are those of the staves.
    pub(crate) fn next_jobs(&mut self, glyphs: Glyphs) -> Vec<LibraryJob> {
        let jobs = [
            self.listing_job(),
            self.preview_job(glyphs),
            self.facts_job(),
        ];
        jobs.into_iter().flatten().collect()
    }

    pub(crate) fn take_news(&mut self, news: LibraryNews) -> Option<Request> {
        match news {
            LibraryNews::Listed(listing) => {
                self.take_listing(listing);
                let action = self.postponed.take()?;
                return self.act(action);
            }
            LibraryNews::FactsRead(findings) => {
                self.asked.awaits_facts = false;
                for finding in findings {
                    self.catalogue.learn(finding);
                }
            }
            LibraryNews::Previewed(preview) => self.preview = Some(preview),
        }
        None
    }

    /// A key that has no action goes to the filter.
    pub(crate) fn press(&mut self, key: KeyEvent, keys: &Keymap) -> Option<Request> {
        self.message = None;
        if let Some(action) = keys.library.action_for(key) {
            return self.act(action);
        }
        let before = self.typed.text().to_string();
        self.typed.edit(key);
        if self.typed.text() != before {
            self.renew_query();
        }
        None
    }

    pub(crate) fn paste(&mut self, text: &str) {
        self.message = None;
        self.typed.paste(text);
        self.renew_query();
    }

    pub(crate) fn use_mouse(&mut self, gesture: Gesture) -> Option<Request> {
        match gesture {
            Gesture::Wheel(direction) => self.advance(direction, ROWS_PER_WHEEL_STEP),
            Gesture::Click(point) => return self.click(point),
            Gesture::Drag(_) | Gesture::Release => {}
        }
        None
    }

    /// That of the selected song.
    pub(crate) fn place(&self) -> PlaceInList {
        PlaceInList {
            row: self.cursor.selected(),
            count: self.catalogue.listed_count(),
        }
    }

    /// The songs on one side of the selected one, the nearest first, each with its row.
    pub(crate) fn songs_beyond(
        &self,
        direction: StepDirection,
    ) -> impl Iterator<Item = (usize, &SongLocation)> {
        let step = move |&row: &usize| direction.next(row, self.catalogue.listed_count());
        let rows = iter::successors(step(&self.cursor.selected()), step);
        rows.map_while(|row| {
            let id = self.catalogue.id_in_row(row)?;
            Some((row, &self.catalogue.entry(id).location))
        })
    }

    pub(crate) fn pick(&mut self, row: usize) {
        self.has_picked = true;
        self.scroll_to(row);
    }

    pub(super) fn table(&self) -> SongTable<'_> {
        SongTable {
            catalogue: &self.catalogue,
            kind: self.kind,
            history: &self.history,
            filter: &self.query.filter,
            sorting: self.query.sorting,
            width: self.areas.rows.width.into(),
        }
    }

    /// Whether the rows are those of the filter and the sorting as they are now.
    pub(super) fn has_caught_up(&self) -> bool {
        self.answered == self.query.number
    }

    /// Whether all that was asked for has come.
    #[cfg(test)]
    pub(super) fn is_at_rest(&self) -> bool {
        let previewed = self.preview.as_ref().map(|preview| &preview.order);
        self.catalogue.is_complete()
            && self.has_caught_up()
            && !self.asked.awaits_facts
            && previewed == self.asked.preview.as_ref()
    }

    fn act(&mut self, action: LibraryAction) -> Option<Request> {
        match action {
            LibraryAction::ClearOrQuit if self.typed.is_empty() => {
                return Some(Request::Leave(Exit::Quit));
            }
            LibraryAction::ClearOrQuit => {
                self.typed.clear();
                self.renew_query();
            }
            LibraryAction::Sort(direction) => {
                let placed = self.table().columns();
                let columns: Vec<TableColumn> = placed.iter().map(|placed| placed.column).collect();
                self.sort(Sorting::step(self.query.sorting, direction, &columns));
            }
            LibraryAction::Reverse => {
                let sorting = self
                    .query
                    .sorting
                    .unwrap_or(Sorting::by(TableColumn::Artist));
                self.sort(Some(sorting.reversed()));
            }

            // The other actions are about the rows.
            _ if !self.has_caught_up() => self.postponed = Some(action),
            LibraryAction::Song(direction) => self.advance(direction, 1),
            LibraryAction::Page(direction) => self.advance(direction, self.height()),
            LibraryAction::End(direction) => {
                self.pick(direction.end(self.catalogue.listed_count()))
            }
            LibraryAction::Open => return self.open(),
            LibraryAction::Favourite => {
                let entry = self.selected_entry()?;
                return Some(Request::SetFavourite {
                    location: entry.location.clone(),
                    is_favourite: !self.history.is_favourite(entry),
                });
            }
        }
        None
    }

    fn open(&mut self) -> Option<Request> {
        let location = self.selected_entry()?.location.clone();
        self.has_picked = true;
        Some(Request::Open(location))
    }

    /// A click selects a song, and a click on the selected one opens it.
    fn click(&mut self, point: ScreenPoint) -> Option<Request> {
        self.message = None;
        if self.areas.headings.contains(point) {
            self.click_heading(point.x.into());
        } else if self.areas.rows.contains(point) {
            let row = self.cursor.row_at((point.y - self.areas.rows.y).into());
            if row == self.cursor.selected() {
                return self.act(LibraryAction::Open);
            }
            self.pick(row);
        }
        None
    }

    /// A second click reverses the order. One left of all columns ends the sorting.
    fn click_heading(&mut self, x: usize) {
        let columns = self.table().columns();
        let Some(clicked) = columns.iter().rfind(|placed| placed.x <= x) else {
            return self.sort(None);
        };
        self.sort(Some(match self.query.sorting {
            Some(sorting) if sorting.column == clicked.column => sorting.reversed(),
            _ => Sorting::by(clicked.column),
        }));
    }

    fn sort(&mut self, sorting: Option<Sorting>) {
        self.query.sorting = sorting;
        self.renew_query();
    }

    fn renew_query(&mut self) {
        self.query.number = self.query.number.next();
        self.query.filter = Arc::new(Filter::new(self.typed.text()));
        self.query.history = self.history.clone();
    }

    fn take_listing(&mut self, listing: Listing) {
        if listing.query != self.answered {
            self.answered = listing.query;
            self.has_picked = false;
        }
        let picked = if self.has_picked {
            self.selected_id()
        } else {
            None
        };
        self.catalogue.take_listing(listing);

        let row = picked.and_then(|id| self.catalogue.row_of(id)).unwrap_or(0);
        self.cursor.follow(row);
        self.scroll_to(row);
    }

    fn listing_job(&mut self) -> Option<LibraryJob> {
        if self.asked.query == self.query.number {
            return None;
        }
        self.asked.query = self.query.number;
        Some(LibraryJob::List(self.query()))
    }

    fn preview_job(&mut self, glyphs: Glyphs) -> Option<LibraryJob> {
        let room = self.areas.inside_preview();
        let order = PreviewOrder {
            location: self.selected_entry()?.location.clone(),
            size: room.as_size(),
            glyphs,
        };
        if room.is_empty() || self.asked.preview.as_ref() == Some(&order) {
            return None;
        }
        self.asked.preview = Some(order.clone());
        Some(LibraryJob::Preview(order))
    }

    /// Songs that are not on screen are only read for the sorting, or to check their spelling.
    fn facts_job(&mut self) -> Option<LibraryJob> {
        if self.asked.awaits_facts || !self.has_caught_up() {
            return None;
        }
        let catalogue = &self.catalogue;
        let mut batch = self.batch_of(catalogue.unread_in(self.cursor.shown_rows(self.height())));
        if batch.is_empty() && self.query.sorts_by_facts() {
            batch = self.batch_of(catalogue.unread_in(0..catalogue.listed_count()));
        }
        if batch.is_empty() && catalogue.is_complete() {
            batch = self.batch_of(catalogue.unread_doubtful());
        }
        self.asked.awaits_facts = !batch.is_empty();
        self.asked
            .awaits_facts
            .then_some(LibraryJob::ReadFacts(batch))
    }

    fn batch_of(&self, ids: impl Iterator<Item = EntryId>) -> Batch {
        let with_entry = |id| (id, self.catalogue.entry(id).clone());
        ids.take(FACTS_PER_BATCH).map(with_entry).collect()
    }

    fn selected_id(&self) -> Option<EntryId> {
        self.catalogue.id_in_row(self.cursor.selected())
    }

    fn selected_entry(&self) -> Option<&SongEntry> {
        Some(self.catalogue.entry(self.selected_id()?))
    }

    fn height(&self) -> usize {
        self.areas.rows.height.into()
    }

    fn advance(&mut self, direction: StepDirection, rows: usize) {
        let count = self.catalogue.listed_count();
        self.pick(direction.advance(self.cursor.selected(), rows, count));
    }

    fn scroll_to(&mut self, row: usize) {
        let count = self.catalogue.listed_count();
        self.cursor.select(row, count, self.height());
    }
}

//! The table of songs. Only the rows that show are drawn, of what may be many thousands.

use super::catalogue::Catalogue;
use super::columns::{PlacedColumn, place_columns};
use super::entry::{EntryId, OpenFault};
use super::facts::SongFacts;
use super::history::History;
use super::ranking::{Filter, LibraryKind};
use super::row_cursor::RowCursor;
use super::sorting::{SortOrder, Sorting, TableColumn};
use crate::layout::{Glyphs, Role, text_width};
use crate::print::minutes_and_seconds;
use crate::tui::drawing::{Canvas, draw_scrollbar, shortened};
use crate::tui::theme::{Highlight, ScreenElement};

/// The sign of a favourite or a recent song stands here, with a space on each side.
const SIGN_X: usize = 1;
const AFTER_SIGN: usize = SIGN_X + 2;
const SCROLLBAR_WIDTH: usize = 1;

pub(super) struct SongTable<'a> {
    pub(super) catalogue: &'a Catalogue,
    pub(super) kind: LibraryKind,
    pub(super) history: &'a History,
    pub(super) filter: &'a Filter,
    pub(super) sorting: Option<Sorting>,
    pub(super) width: usize,
}

impl SongTable<'_> {
    pub(super) fn columns(&self) -> Vec<PlacedColumn> {
        let left = match self.kind {
            LibraryKind::Collection => AFTER_SIGN,
            LibraryKind::SetList => AFTER_SIGN + self.number_width() + 2,
        };
        place_columns(left, self.width.saturating_sub(SCROLLBAR_WIDTH))
    }

    pub(super) fn draw_headings(&self, canvas: &mut Canvas) {
        for placed in self.columns() {
            let heading = shortened(placed.column.heading(), placed.width, canvas.glyphs());
            canvas.put(placed.x, 0, &heading, ScreenElement::TableHeader);

            if let Some(sorting) = self.sorting
                && sorting.column == placed.column
            {
                let arrow = match sorting.order {
                    SortOrder::Ascending => canvas.glyphs().pick("^", "▴"),
                    SortOrder::Descending => canvas.glyphs().pick("v", "▾"),
                };
                canvas.put(placed.x + text_width(&heading), 0, arrow, Role::Title);
            }
        }
    }

    pub(super) fn draw_rows(&self, canvas: &mut Canvas, cursor: &RowCursor) {
        let columns = self.columns();
        let shown = cursor.shown_rows(canvas.area().height.into());
        for (y, row) in shown.clone().enumerate() {
            let Some(id) = self.catalogue.id_in_row(row) else {
                break;
            };
            self.draw_margin(canvas, y, id, row);
            for &placed in &columns {
                self.draw_cell(canvas, y, id, placed);
            }
            if row == cursor.selected() {
                let across = 0..self.width.saturating_sub(SCROLLBAR_WIDTH);
                canvas.highlight(across, y..y + 1, Highlight::MarkedRow);
            }
        }
        draw_scrollbar(canvas, shown, self.catalogue.listed_count());
    }

    fn number_width(&self) -> usize {
        self.catalogue.found_count().to_string().len()
    }

    fn draw_margin(&self, canvas: &mut Canvas, y: usize, id: EntryId, row: usize) {
        let glyphs = canvas.glyphs();
        if self.history.is_favourite(self.catalogue.entry(id)) {
            canvas.put(SIGN_X, y, glyphs.pick("*", "★"), ScreenElement::Favourite);
        } else if self.catalogue.is_recent(id) {
            canvas.put(SIGN_X, y, glyphs.pick(".", "•"), Role::Faint);
        }
        if self.kind == LibraryKind::SetList {
            let number = format!("{:>1$}", row + 1, self.number_width());
            canvas.put(AFTER_SIGN, y, &number, Role::Faint);
        }
    }

    fn draw_cell(&self, canvas: &mut Canvas, y: usize, id: EntryId, placed: PlacedColumn) {
        let entry = self.catalogue.entry(id);
        let glyphs = canvas.glyphs();
        let (text, element) = match (placed.column, self.catalogue.fault(id)) {
            (TableColumn::Artist, Some(OpenFault::Missing)) => {
                ("! missing".into(), ScreenElement::Missing)
            }
            (TableColumn::Artist, Some(OpenFault::Unreadable)) => {
                ("! unreadable".into(), ScreenElement::Missing)
            }
            (TableColumn::Artist, None) => (entry.artist.clone(), ScreenElement::Artist),
            (TableColumn::Title, None) => (entry.shown_title().into(), Role::Title.into()),
            (TableColumn::Title, Some(_)) => (entry.shown_title().into(), Role::Faint.into()),
            (TableColumn::File, _) => (entry.file_name.clone(), Role::Faint.into()),
            (column, _) => match self.catalogue.facts(id) {
                Some(facts) => (fact_text(facts, column, glyphs), Role::Faint.into()),
                None => return,
            },
        };

        let shown = shortened(&text, placed.width, glyphs);
        canvas.put(placed.x, y, &shown, element);
        if !placed.column.is_fact() && !self.filter.is_empty() {
            for found in self.filter.matches_in(&shown) {
                let x = placed.x + text_width(&shown[..found.start]);
                canvas.put(x, y, &shown[found], ScreenElement::Matched);
            }
        }
    }
}

/// Numbers are padded to stand below one another, and ticks to stand in the middle.
fn fact_text(facts: &SongFacts, column: TableColumn, glyphs: Glyphs) -> String {
    let tick = |is_so: bool| match is_so {
        true => glyphs.pick(" yes", "  ✓").to_string(),
        false => String::new(),
    };
    match column {
        TableColumn::Tracks => format!("{:>4}", facts.track_count),
        TableColumn::Length => {
            let length = facts.length.map(minutes_and_seconds);
            format!("{:>5}", length.unwrap_or_default())
        }
        TableColumn::Tuning => facts.tuning.clone().unwrap_or_default(),
        TableColumn::Drums => tick(facts.has_drums),
        TableColumn::Words => tick(facts.has_words),
        TableColumn::Artist | TableColumn::Title | TableColumn::File => String::new(),
    }
}

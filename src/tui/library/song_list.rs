//! The list of songs: which row is selected, how far it is scrolled, and its drawing.

use super::catalogue::Catalogue;
use super::entry::SongEntry;
use crate::layout::Role;
use crate::tui::drawing::{Canvas, draw_scrollbar, saturating_u16, shortened};
use crate::tui::theme::ScreenElement;
use ratatui::layout::Constraint::{Fill, Length};
use ratatui::text::Span;
use ratatui::widgets::{Block as ScreenBlock, Padding, Row, Table, TableState};

/// The share of the width that the column of artists takes, up to its widest.
const ARTIST_PERCENT: usize = 40;
const WIDEST_ARTIST: usize = 30;
const COLUMN_GAP: usize = 2;
/// A space stands before each row, and the scrollbar after it.
const MARGINS: usize = 2;

#[derive(Debug, Default)]
pub(super) struct SongList {
    selected: usize,
    /// The first row on screen.
    top: usize,
}

impl SongList {
    pub(super) fn selected(&self) -> usize {
        self.selected
    }

    pub(super) fn row_at(&self, y: usize) -> usize {
        self.top + y
    }

    /// Selects a row of `count`, and scrolls no further than it takes to show it.
    pub(super) fn select(&mut self, row: usize, count: usize, height: usize) {
        let height = height.max(1);
        self.selected = row.min(count.saturating_sub(1));

        let top_of_last_page = count.saturating_sub(height);
        let least_top = (self.selected + 1).saturating_sub(height);
        self.top = self.top.min(top_of_last_page);
        self.top = self.top.clamp(least_top, self.selected);
    }

    /// The selected song has moved to another row. Scrolls along, so it keeps its place on screen.
    pub(super) fn follow(&mut self, row: usize) {
        self.top = (self.top + row).saturating_sub(self.selected);
        self.selected = row;
    }

    pub(super) fn draw(&self, canvas: &mut Canvas, catalogue: &Catalogue) {
        let shown = self.top..self.top + usize::from(canvas.area().height);
        let widths = ColumnWidths::within(canvas.width());

        // The table gets only the rows that show, of what may be thousands.
        let mut rows = Vec::new();
        for id in shown.clone().map_while(|row| catalogue.id_in_row(row)) {
            rows.push(table_row(catalogue.entry(id), widths, canvas));
        }
        let table = Table::new(rows, [Length(saturating_u16(widths.artist)), Fill(1)])
            .block(ScreenBlock::new().padding(Padding::right(1)))
            .column_spacing(saturating_u16(COLUMN_GAP))
            .highlight_symbol(" ")
            .row_highlight_style(canvas.style(ScreenElement::Current));
        let mut state = TableState::new().with_selected(self.selected - self.top);
        canvas.render_stateful(table, &mut state);

        draw_scrollbar(canvas, shown, catalogue.listed_count());
    }
}

#[derive(Clone, Copy)]
struct ColumnWidths {
    artist: usize,
    title: usize,
}

impl ColumnWidths {
    fn within(width: usize) -> Self {
        let room = width.saturating_sub(MARGINS + COLUMN_GAP);
        let artist = WIDEST_ARTIST.min(room * ARTIST_PERCENT / 100);
        Self {
            artist,
            title: room - artist,
        }
    }
}

fn table_row(entry: &SongEntry, widths: ColumnWidths, canvas: &Canvas) -> Row<'static> {
    let artist = if entry.is_unreadable {
        Span::styled(
            shortened("! unreadable", widths.artist, canvas.glyphs()),
            canvas.style(Role::Warning),
        )
    } else {
        Span::styled(
            shortened(&entry.artist, widths.artist, canvas.glyphs()),
            canvas.style(ScreenElement::Artist),
        )
    };
    let title = Span::styled(
        shortened(&entry.title, widths.title, canvas.glyphs()),
        canvas.style(Role::Plain),
    );
    Row::new([artist, title])
}

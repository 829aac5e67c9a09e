//! The top of the screen: the title, a tab for each track, and how the song is arranged.
//!
//! They share one row, unless the window is tall enough for the title to have its own.

use super::arranging::short_form;
use super::facts::{credits, dotted, metre_and_tempo, tuning_and_capo};
use super::scene::Scene;
use super::tabs::{TabRow, all_tabs_width};
use crate::layout::text_width;
use crate::song::TrackIndex;
use crate::tui::drawing::{Canvas, ROW_PADDING, draw_row, shortened};
use crate::tui::theme::{Highlight, ScreenElement};

/// The arrangement leaves the title and the tabs so many columns.
const FEWEST_COLUMNS_BESIDE_ARRANGEMENT: usize = 46;
/// In a shared row, the title may take so many fifths of it from the tabs.
const FIFTHS_FOR_TITLE: usize = 2;
/// A space before the title, and one after it.
const TITLE_PADDING: usize = 2;

/// The row of the tabs, from left to right.
pub(super) struct Header {
    /// It is 0 if the title has a row of its own.
    title_width: usize,
    tabs: TabRow,
    arrangement_x: usize,
    arrangement: String,
}

impl Header {
    pub(super) fn new(scene: &Scene) -> Self {
        let sheets_capo = scene.chord_sheet.map(|sheet| sheet.setup().capo);
        let has_other_capo = sheets_capo.is_some_and(|capo| capo != scene.track().setup().capo);
        let arrangement = match short_form(scene.song(), scene.cursor.track) {
            // The easiest capo for plain chords need not be that for the tab.
            Some(_) if has_other_capo => String::new(),
            Some(words) => format!("  {words} "),
            None => String::new(),
        };
        let whole_width = usize::from(scene.areas.header.width);
        let most_for_arrangement = whole_width.saturating_sub(FEWEST_COLUMNS_BESIDE_ARRANGEMENT);
        let width = whole_width - text_width(&arrangement).min(most_for_arrangement);

        let mut title_width = 0;
        if scene.areas.title_row.is_empty() {
            let wanted = credits(scene, usize::MAX, scene.glyphs).width() + TITLE_PADDING;
            let left_by_tabs = width.saturating_sub(all_tabs_width(scene));
            title_width = wanted.min(left_by_tabs.max(width * FIFTHS_FOR_TITLE / 5));
        }
        Self {
            title_width,
            tabs: TabRow::new(scene, width - title_width),
            arrangement_x: width,
            arrangement,
        }
    }

    pub(super) fn track_at(&self, x: usize) -> Option<TrackIndex> {
        self.tabs.track_at(x.checked_sub(self.title_width)?)
    }

    pub(super) fn draw(&self, canvas: &mut Canvas, scene: &Scene) {
        draw_title_row(&mut canvas.within(scene.areas.title_row), scene);

        let canvas = &mut canvas.within(scene.areas.header);
        let room = self.title_width.saturating_sub(TITLE_PADDING);
        credits(scene, room, canvas.glyphs()).draw(canvas, 1, 0, room);
        self.tabs.draw(canvas, self.title_width);

        let room = canvas.width().saturating_sub(self.arrangement_x);
        let arrangement = shortened(&self.arrangement, room, canvas.glyphs());
        canvas.put(self.arrangement_x, 0, &arrangement, ScreenElement::Setup);
        canvas.highlight_all(Highlight::Surface);
    }
}

fn draw_title_row(canvas: &mut Canvas, scene: &Scene) {
    if canvas.area().is_empty() {
        return;
    }
    let glyphs = canvas.glyphs();
    let facts = [
        tuning_and_capo(scene, glyphs),
        metre_and_tempo(scene, glyphs),
    ];
    let facts = dotted(facts, glyphs);
    let room = canvas.width().saturating_sub(facts.width() + ROW_PADDING);
    draw_row(canvas, &credits(scene, room, glyphs), &facts);
    canvas.highlight_all(Highlight::Surface);
}

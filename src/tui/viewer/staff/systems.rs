//! The layout of the tracks that show, and those of its systems that have been drawn.

use super::tile::Tile;
use crate::layout::{
    ColumnIndex, Glyphs, Layout, LayoutRequest, Role, Sheet, SystemGeometry, describe_staff,
    draw_system,
};
use crate::song::{Position, Song, TrackIndex};
use std::collections::BTreeMap;
use std::sync::Arc;

/// A system, with an empty row below it. The first has the track's description above it.
pub(super) struct DrawnSystem {
    pub(super) sheet: Sheet,
    pub(super) geometry: SystemGeometry,
}

pub(super) struct Systems {
    song: Arc<Song>,
    request: LayoutRequest,
    layout: Layout,
    glyphs: Glyphs,
    /// The key is the index of the system.
    drawn: BTreeMap<usize, DrawnSystem>,
}

impl Systems {
    pub(super) fn new(song: Arc<Song>, request: LayoutRequest, glyphs: Glyphs) -> Self {
        Self {
            layout: Layout::new(&song, &request),
            song,
            request,
            glyphs,
            drawn: BTreeMap::new(),
        }
    }

    pub(super) fn song(&self) -> &Arc<Song> {
        &self.song
    }

    pub(super) fn layout(&self) -> &Layout {
        &self.layout
    }

    pub(super) fn request(&self) -> &LayoutRequest {
        &self.request
    }

    pub(super) fn tracks(&self) -> &[TrackIndex] {
        &self.request.tracks
    }

    pub(super) fn width(&self) -> usize {
        self.request.width
    }

    pub(super) fn glyphs(&self) -> Glyphs {
        self.glyphs
    }

    pub(super) fn count(&self) -> usize {
        self.layout.system_count()
    }

    pub(super) fn index_at(&self, position: Position) -> usize {
        self.layout.system_of(self.layout.column_at(position))
    }

    pub(super) fn set_glyphs(&mut self, glyphs: Glyphs) {
        self.glyphs = glyphs;
        self.drawn.clear();
    }

    /// Draws a system, unless it has been drawn already.
    pub(super) fn get(&mut self, system: usize) -> &DrawnSystem {
        if !self.drawn.contains_key(&system) {
            self.drawn.insert(system, self.draw(system));
        }
        &self.drawn[&system]
    }

    /// The system of a tile that was kept.
    pub(super) fn of_tile(&self, tile: &Tile) -> &DrawnSystem {
        &self.drawn[&tile.system]
    }

    /// Forgets the systems that are not on screen, but for their neighbours, which the next key needs.
    pub(super) fn keep_only(&mut self, tiles: &[Tile]) {
        self.drawn
            .retain(|&system, _| tiles.iter().any(|tile| tile.system.abs_diff(system) <= 1));
    }

    /// Returns the column if it is there and goes on with a bar that began before it.
    pub(super) fn rest_of_bar(&self, column: ColumnIndex) -> Option<ColumnIndex> {
        let is_there = self.layout.system_of(column) < self.count();
        (is_there && !self.layout.starts_bar(column)).then_some(column)
    }

    fn draw(&self, system: usize) -> DrawnSystem {
        let mut sheet = Sheet::new(self.width());
        if system == 0 {
            self.draw_heading(&mut sheet);
        }
        let geometry = draw_system(&self.song, &self.layout, system, self.glyphs, &mut sheet);
        sheet.end_row();
        DrawnSystem { sheet, geometry }
    }

    fn draw_heading(&self, sheet: &mut Sheet) {
        if let &[track] = self.tracks() {
            let key = describe_staff(self.song.track(track), &self.request);
            sheet.paragraph(&key, Role::Faint);
            sheet.end_row();
        }
    }
}

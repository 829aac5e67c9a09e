//! The layout of the tracks that show, and those of its systems that have been drawn.

use crate::layout::{
    Glyphs, Layout, LayoutRequest, Role, Sheet, SystemGeometry, describe_staff, draw_system,
};
use crate::song::{Position, Song, TrackIndex};
use std::collections::BTreeMap;
use std::ops::Range;
use std::sync::Arc;

/// A system, with an empty row below it. The first has the song's heading above it.
pub(super) struct DrawnSystem {
    pub(super) sheet: Sheet,
    pub(super) geometry: SystemGeometry,
}

/// A drawn system, and its first row when they all stand one below the other.
pub(super) struct PlacedSystem<'a> {
    pub(super) top: usize,
    pub(super) sheet: &'a Sheet,
    pub(super) geometry: &'a SystemGeometry,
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

    pub(super) fn keep_only(&mut self, systems: Range<usize>) {
        self.drawn.retain(|system, _| systems.contains(system));
    }

    /// The systems that are kept, from the top down.
    pub(super) fn placed(&self) -> Vec<PlacedSystem<'_>> {
        let mut placed = Vec::new();
        let mut top = 0;
        for DrawnSystem { sheet, geometry } in self.drawn.values() {
            placed.push(PlacedSystem {
                top,
                sheet,
                geometry,
            });
            top += sheet.height();
        }
        placed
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
        let mut credits = vec![self.song.title(), self.song.artist()];
        credits.retain(|credit| !credit.is_empty());
        sheet.paragraph(&credits.join(" - "), Role::Title);

        if let &[track] = self.tracks() {
            let key = describe_staff(self.song.track(track), &self.request);
            sheet.paragraph(&key, Role::Plain);
        }
        sheet.end_row();
    }
}

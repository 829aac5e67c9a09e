//! The staff as a component: what it shows, and how keys and the mouse move the cursor on it.

use super::highlights::CurrentStaff;
use super::hit::hit_at;
use super::stack::TrackStack;
use super::stops::Stops;
use super::systems::Systems;
use super::viewport::{PageTurning, Viewport};
use crate::layout::{Glyphs, LayoutRequest, Lyrics, MAX_WIDTH, MIN_WIDTH, PageOptions};
use crate::song::{Position, Song};
use crate::tui::drawing::{Canvas, draw_scrollbar};
use crate::tui::input::{Motion, StaffAction, StepDirection};
use crate::tui::open_song::OpenSong;
use crate::tui::viewer::areas::ViewerAreas;
use crate::tui::viewer::cursor::Cursor;
use crate::tui::viewer::opening::Opening;
use crate::tui::viewer::reply::Reply;
use crate::tui::viewer::scene::Scene;
use crate::tui::viewer::selection::ShownMusic;
use crate::tui::viewer::track_changes::TrackMoves;
use ratatui::layout::{Position as ScreenPoint, Rect};
use std::sync::Arc;

pub(crate) struct StaffView {
    stack: TrackStack,
    max_width: Option<usize>,
    /// The systems catch up with them in [`Self::follow`].
    options: PageOptions,
    systems: Systems,
    viewport: Viewport,
}

impl StaffView {
    /// The cursor's system starts out at the top.
    pub(crate) fn new(opened: &OpenSong, opening: Opening, cursor: Cursor, area: Rect) -> Self {
        let stack = TrackStack {
            is_on: opening.settings.stacked,
            chosen: opening.asked.tracks,
        };
        let glyphs = if opening.settings.unicode {
            Glyphs::Unicode
        } else {
            Glyphs::Ascii
        };
        let request = LayoutRequest {
            analysis: opened.analysis.clone(),
            options: opening.page_options,
            tracks: stack.tracks(&opened.song, cursor.track),
            lyrics: Lyrics::Borrowed,
            ..LayoutRequest::whole(&opened.song, layout_width(area, opening.max_width))
        };
        let systems = Systems::new(opened.song.clone(), request, glyphs);

        let mut view = Self {
            stack,
            max_width: opening.max_width,
            options: opening.page_options,
            viewport: Viewport::from_system(systems.index_at(cursor.position)),
            systems,
        };
        view.follow(cursor, area, PageTurning::WhenNeeded);
        view
    }

    pub(crate) fn glyphs(&self) -> Glyphs {
        self.systems.glyphs()
    }

    pub(crate) fn options(&self) -> PageOptions {
        self.options
    }

    pub(crate) fn is_stacked(&self) -> bool {
        self.stack.is_on
    }

    pub(crate) fn shown_music(&self) -> ShownMusic<'_> {
        ShownMusic {
            song: self.systems.song(),
            request: self.systems.request(),
            glyphs: self.glyphs(),
        }
    }

    /// The start of the beat that the cursor is in.
    pub(crate) fn beat_of(&self, cursor: Cursor) -> Position {
        self.stops(cursor).beat_of(cursor.position)
    }

    /// Scrolls to the cursor. It lays out anew only if the tracks, width or options have changed.
    pub(crate) fn follow(&mut self, cursor: Cursor, area: Rect, turning: PageTurning) {
        let song = self.systems.song();
        let width = layout_width(area, self.max_width);
        let tracks = self.stack.tracks(song, cursor.track);
        if width != self.systems.width()
            || tracks != self.systems.tracks()
            || self.options != self.systems.request().options
        {
            let request = LayoutRequest {
                options: self.options,
                width,
                ..self.systems.request().clone()
            };
            self.lay_out(song.clone(), request, cursor);
        }

        let column = self.systems.layout().column_at(self.beat_of(cursor));
        self.viewport.resize(area.as_size());
        self.viewport
            .show(column, cursor.track, turning, &mut self.systems);
    }

    pub(crate) fn replace_song(&mut self, opened: &OpenSong, moves: &TrackMoves, cursor: Cursor) {
        self.stack.chosen = moves.follow(&self.stack.chosen);
        let request = LayoutRequest {
            analysis: opened.analysis.clone(),
            measures: opened.song.all_measures().iter().collect(),
            ..self.systems.request().clone()
        };
        self.lay_out(opened.song.clone(), request, cursor);
    }

    pub(crate) fn act(&mut self, action: StaffAction) {
        match action {
            StaffAction::ToggleStack => self.stack.is_on = !self.stack.is_on,
            StaffAction::ToggleUnicode => self.systems.set_glyphs(match self.glyphs() {
                Glyphs::Ascii => Glyphs::Unicode,
                Glyphs::Unicode => Glyphs::Ascii,
            }),
            StaffAction::NamesOrFrets => self.options.toggle_heads(),
            StaffAction::ToggleCounting => self.options.toggle_counting(),
            StaffAction::ToggleAllMarks => self.options.toggle_marks(),
        }
    }

    pub(crate) fn move_cursor(&mut self, motion: Motion, cursor: &mut Cursor, reply: &mut Reply) {
        let song = self.systems.song();
        match motion {
            Motion::Beat(direction) => {
                if let Some(beat) = self.stops(*cursor).next_beat(cursor.position, direction) {
                    cursor.position = beat;
                }
            }
            Motion::Measure(direction) => cursor.step_measure(direction, song),
            Motion::System(direction) => self.advance_systems(direction, 1, cursor),
            Motion::Page(direction) => self.turn_page(direction, cursor),
            Motion::End(direction) => cursor.go_to_end(direction, song),
            Motion::Marker(direction) => {
                let sections = self.systems.request().analysis.sections(song);
                cursor.step_section(direction, sections, reply);
            }
            Motion::Track(direction) => cursor.step_track(direction, song),
            Motion::ToTrack(track) => cursor.go_to_track(track, song, reply),
        }
    }

    /// The wheel moves the page, and takes the cursor along only if that would leave the screen.
    pub(crate) fn scroll(&mut self, direction: StepDirection, cursor: &mut Cursor) {
        let whole_systems = self.viewport.whole_systems(&self.systems);
        if whole_systems == 0 {
            self.scroll_by_staff(direction, cursor);
            return;
        }
        let Some(top) = direction.next(self.viewport.top, self.systems.count()) else {
            return;
        };
        self.viewport.top = top;

        // The system that comes in at the top may be tall, and push out more than one.
        let sure_to_show = match direction {
            StepDirection::Back => top..top + whole_systems - 1,
            StepDirection::Forward => top..top + whole_systems,
        };
        if !sure_to_show.contains(&self.stops(*cursor).system_of(cursor.position)) {
            self.advance_systems(direction, 1, cursor);
        }
    }

    pub(crate) fn click(&self, point: ScreenPoint, areas: ViewerAreas, cursor: &mut Cursor) {
        if areas.scrollbar.contains(point) {
            let row = usize::from(point.y - areas.scrollbar.y);
            let last_row = usize::from(areas.scrollbar.height - 1);
            let system = (self.systems.count() - 1) * row / last_row.max(1);
            cursor.position = self.stops(*cursor).start_of_system(system);
        } else if areas.staff.contains(point) {
            let scroll = self.viewport.scroll();
            let x = scroll.columns + usize::from(point.x - areas.staff.x);
            let y = scroll.rows + usize::from(point.y - areas.staff.y);
            if let Some(hit) = hit_at(x, y, &self.systems) {
                cursor.track = hit.track;
                cursor.position = hit.position;
            }
        }
    }

    pub(crate) fn draw(&self, canvas: &mut Canvas, scene: &Scene) {
        let mut music = canvas.scrolled(scene.areas.staff, self.viewport.scroll());
        for system in self.systems.placed() {
            music.put_sheet(system.top, system.sheet);
            CurrentStaff::of(&system, self.systems.layout(), scene).highlight(&mut music);
        }

        let shown = self.viewport.top..self.viewport.top + self.systems_per_page();
        draw_scrollbar(
            &mut canvas.within(scene.areas.scrollbar),
            shown,
            self.systems.count(),
        );
    }

    fn stops(&self, cursor: Cursor) -> Stops<'_> {
        Stops {
            systems: &self.systems,
            track: cursor.track,
        }
    }

    fn systems_per_page(&self) -> usize {
        self.viewport.whole_systems(&self.systems).max(1)
    }

    /// The cursor keeps as many systems above it as it had, so it stays near its place on screen.
    fn lay_out(&mut self, song: Arc<Song>, mut request: LayoutRequest, cursor: Cursor) {
        let current = self.systems.index_at(cursor.position);
        let above = current.saturating_sub(self.viewport.top);
        request.tracks = self.stack.tracks(&song, cursor.track);
        self.systems = Systems::new(song, request, self.glyphs());
        self.viewport.top = self.systems.index_at(cursor.position).saturating_sub(above);
    }

    fn advance_systems(&self, direction: StepDirection, distance: usize, cursor: &mut Cursor) {
        cursor.position = self
            .stops(*cursor)
            .advance_systems(cursor.position, direction, distance);
    }

    fn turn_page(&mut self, direction: StepDirection, cursor: &mut Cursor) {
        let distance = self.systems_per_page();
        self.viewport.top = direction.advance(self.viewport.top, distance, self.systems.count());
        self.advance_systems(direction, distance, cursor);
    }

    /// A system that is taller than the screen is read staff by staff.
    fn scroll_by_staff(&mut self, direction: StepDirection, cursor: &mut Cursor) {
        let tracks = self.systems.tracks();
        let current = tracks.partition_point(|&track| track < cursor.track);
        if let Some(next) = direction.next(current, tracks.len()) {
            cursor.track = tracks[next];
        } else if let Some(top) = direction.next(self.viewport.top, self.systems.count()) {
            self.viewport.top = top;
            self.advance_systems(direction, 1, cursor);
            cursor.track = tracks[direction.next_wrapping(current, tracks.len())];
        }
    }
}

fn layout_width(area: Rect, max_width: Option<usize>) -> usize {
    let room = usize::from(area.width);
    room.min(max_width.unwrap_or(room))
        .clamp(MIN_WIDTH, MAX_WIDTH)
}

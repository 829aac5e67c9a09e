//! The staff as a component: what it shows, and how keys and the mouse move the cursor on it.

use super::highlights::CurrentStaff;
use super::hit::{Hit, hit_at};
use super::running_line::RunningLine;
use super::stack::TrackStack;
use super::stops::Stops;
use super::systems::Systems;
use super::tile::Tile;
use super::turning::PageTurning;
use super::viewport::Viewport;
use crate::layout::{Glyphs, LayoutRequest, Lyrics, MAX_WIDTH, MIN_WIDTH, PageOptions, Role};
use crate::song::{Position, Song, TrackIndex};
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
    /// While there is one, it takes the place of the page.
    line: Option<RunningLine>,
}

impl StaffView {
    /// The cursor's system starts out at the top.
    pub(crate) fn new(opened: &OpenSong, opening: Opening, cursor: Cursor, area: Rect) -> Self {
        let stack = TrackStack {
            is_on: opening.settings.stacked,
            chosen: opening.asked.tracks,
        };
        let glyphs = Glyphs::unicode_if(opening.settings.unicode);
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
            line: None,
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
        let tracks = self.tracks_to_show(song, cursor.track);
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
        let size = area.as_size();
        let systems = &mut self.systems;
        self.viewport.resize(size, systems);
        match &mut self.line {
            Some(line) => {
                line.show(column, cursor.track, &turning, size, systems);
                self.viewport.top = systems.layout().system_of(column);
                systems.keep_only(line.tiles());
            }
            None => {
                self.viewport.show(column, cursor.track, &turning, systems);
                systems.keep_only(self.viewport.tiles());
            }
        }
    }

    /// After a jump, all that follows the cursor is to be seen.
    pub(crate) fn put_at_top(&mut self, cursor: Cursor) {
        self.viewport.top = self.stops(cursor).system_of(cursor.position);
        if let Some(line) = &mut self.line {
            line.start = cursor.position;
        }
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

    pub(crate) fn act(&mut self, action: StaffAction, cursor: Cursor) {
        match action {
            StaffAction::ToggleStack => {
                // The line hides the stack, so from there the key always leads to the stack.
                self.stack.is_on = self.line.is_some() || !self.stack.is_on;
                self.line = None;
            }
            StaffAction::ToggleSingleLine if self.line.is_some() => self.line = None,
            StaffAction::ToggleSingleLine => {
                self.line = Some(RunningLine::default());
                self.put_at_top(cursor);
            }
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
        if self.line.is_some() {
            cursor.step_measure(direction, self.systems.song());
            self.put_at_top(*cursor);
            return;
        }
        let whole_systems = self.viewport.whole_systems();
        if whole_systems == 0 {
            self.scroll_by_staff(direction, cursor);
            return;
        }
        let Some(top) = direction.next(self.viewport.top, self.systems.count()) else {
            return;
        };
        self.viewport.turn_to(top, &mut self.systems);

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
        if areas.scrollbar.contains(point) && self.line.is_none() {
            let row = usize::from(point.y - areas.scrollbar.y);
            let last_row = usize::from(areas.scrollbar.height - 1);
            let system = (self.systems.count() - 1) * row / last_row.max(1);
            cursor.position = self.stops(*cursor).start_of_system(system);
        } else if areas.staff.contains(point)
            && let Some(hit) = self.hit(point, areas.staff)
        {
            cursor.track = hit.track;
            cursor.position = hit.position;
        }
    }

    /// The beat on screen that is nearest to a point, which may lie outside the staff's area.
    pub(crate) fn position_at(&self, point: ScreenPoint, area: Rect) -> Option<Position> {
        Some(self.hit(point, area)?.position)
    }

    /// Which way the music scrolls while the mouse is held at a point.
    pub(crate) fn edge_at(&self, point: ScreenPoint, area: Rect) -> Option<StepDirection> {
        let is_line = self.line.is_some();
        if point.y < area.top() || (is_line && point.x <= area.left()) {
            Some(StepDirection::Back)
        } else if point.y >= area.bottom() || (is_line && point.x + 1 >= area.right()) {
            Some(StepDirection::Forward)
        } else {
            None
        }
    }

    /// Takes the cursor to the far end of the first system that is off the page, or on by a measure.
    pub(crate) fn move_past_edge(&self, direction: StepDirection, cursor: &mut Cursor) {
        if self.line.is_some() {
            cursor.step_measure(direction, self.systems.song());
            return;
        }
        let layout = self.systems.layout();
        let column = match direction {
            StepDirection::Back => layout.columns_of(self.viewport.top.saturating_sub(1)).start,
            StepDirection::Forward => {
                let below = self.viewport.top + self.systems_per_page();
                layout
                    .columns_of(below.min(self.systems.count() - 1))
                    .last()
            }
        };
        cursor.position = layout.start_of(column);
    }

    pub(crate) fn draw(&self, canvas: &mut Canvas, scene: &Scene) {
        for tile in self.tiles() {
            let system = self.systems.of_tile(tile);
            let mut music = canvas.scrolled(tile.area_in(scene.areas.staff), tile.scroll);
            music.put_sheet(0, &system.sheet);
            CurrentStaff::of(system, self.systems.layout(), scene).highlight(&mut music);
        }
        if self.line.is_some() {
            return;
        }
        if let Some(sign) = self.viewport.leap_sign() {
            let arrow = canvas.glyphs().pick("->", "→");
            let text = format!("{arrow} then measure {}", sign.measure.number());
            canvas
                .within(scene.areas.staff)
                .put(0, sign.row, &text, Role::Structure);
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

    fn tiles(&self) -> &[Tile] {
        match &self.line {
            Some(line) => line.tiles(),
            None => self.viewport.tiles(),
        }
    }

    fn hit(&self, point: ScreenPoint, area: Rect) -> Option<Hit> {
        let x = point.x.saturating_sub(area.x).into();
        let y = point.y.saturating_sub(area.y).into();
        hit_at(x, y, self.tiles(), &self.systems)
    }

    /// The running line has one track only, since staves below others would not stay level.
    fn tracks_to_show(&self, song: &Song, current: TrackIndex) -> Vec<TrackIndex> {
        match self.line {
            Some(_) => vec![current],
            None => self.stack.tracks(song, current),
        }
    }

    fn systems_per_page(&self) -> usize {
        match self.line {
            Some(_) => 1,
            None => self.viewport.whole_systems().max(1),
        }
    }

    /// The cursor keeps as many systems above it as it had, so it stays near its place on screen.
    fn lay_out(&mut self, song: Arc<Song>, mut request: LayoutRequest, cursor: Cursor) {
        let current = self.systems.index_at(cursor.position);
        let above = current.saturating_sub(self.viewport.top);
        request.tracks = self.tracks_to_show(&song, cursor.track);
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
        let top = direction.advance(self.viewport.top, distance, self.systems.count());
        self.viewport.turn_to(top, &mut self.systems);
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

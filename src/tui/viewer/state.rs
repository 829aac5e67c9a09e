//! The viewer: it holds the components, and hands each action to the one that it is for.

use super::areas::ViewerAreas;
use super::cursor::Cursor;
use super::fretboard::Fretboard;
use super::go_to::go_to;
use super::header::Header;
use super::opening::{OpenedFrom, Opening};
use super::panels::{Panel, Taken};
use super::playback::Playback;
use super::prompt::{Prompt, Typing};
use super::reply::Reply;
use super::scene::{Redraw, Scene};
use super::search::Search;
use super::selection::Selection;
use super::staff::{PageTurning, StaffView};
use super::{beat_line, status_line};
use crate::decode::SongLocation;
use crate::layout::{Glyphs, PageOptions};
use crate::play::PlayerReport;
use crate::store::{Bookmark, ViewSettings};
use crate::tui::drawing::Canvas;
use crate::tui::input::{
    Action, Gesture, Motion, PanelKind, PlaybackAction, PromptKind, viewer_action_for,
};
use crate::tui::open_song::OpenSong;
use crate::tui::request::Request;
use crossterm::event::KeyEvent;
use ratatui::layout::{Position as ScreenPoint, Size};

pub(crate) struct Viewer {
    opened: OpenSong,
    from: OpenedFrom,
    areas: ViewerAreas,
    cursor: Cursor,
    /// It shows until the next action.
    message: Option<String>,

    staff: StaffView,
    fretboard: Fretboard,
    panel: Option<Panel>,
    prompt: Option<Prompt>,
    search: Search,
    selection: Selection,
    playback: Playback,
}

impl Viewer {
    pub(crate) fn new(opened: OpenSong, opening: Opening, window: Size) -> Self {
        let cursor = opening.cursor_in(&opened);
        let fretboard = Fretboard::new(opening.settings);
        let areas = ViewerAreas::new(window, fretboard.rows_for(opened.song.track(cursor.track)));
        Self {
            from: opening.from,
            areas,
            cursor,
            message: opened.damage().map(String::from),
            staff: StaffView::new(&opened, opening, cursor, areas.staff),
            fretboard,
            panel: None,
            prompt: None,
            search: Search::default(),
            selection: Selection::default(),
            playback: Playback::new(opened.song.clone()),
            opened,
        }
    }

    pub(crate) fn location(&self) -> Option<&SongLocation> {
        self.opened.location.as_ref()
    }

    pub(crate) fn bookmark(&self) -> Bookmark {
        self.cursor.bookmark()
    }

    pub(crate) fn settings(&self) -> ViewSettings {
        ViewSettings {
            unicode: self.staff.glyphs() == Glyphs::Unicode,
            stacked: self.staff.is_stacked(),
            fretboard: self.fretboard.is_wanted(),
            left_handed: self.fretboard.is_left_handed(),
        }
    }

    pub(crate) fn page_options(&self) -> PageOptions {
        self.staff.options()
    }

    pub(crate) fn press(&mut self, key: KeyEvent) -> Vec<Request> {
        if let Some(prompt) = &mut self.prompt {
            match prompt.press(key) {
                Typing::GoesOn => {}
                Typing::Cancelled => self.prompt = None,
                Typing::Entered => return self.act(Action::Choose),
            }
        } else if let Some(action) = viewer_action_for(key) {
            return self.act(action);
        }
        Vec::new()
    }

    pub(crate) fn paste(&mut self, text: &str) {
        match &mut self.prompt {
            Some(prompt) => prompt.paste(text),
            None => self.say("pasted text is ignored here: / opens a search"),
        }
    }

    pub(crate) fn say(&mut self, message: &str) {
        self.message = Some(message.to_string());
    }

    pub(crate) fn act(&mut self, action: Action) -> Vec<Request> {
        self.apply(|viewer, reply| viewer.hand_on(action, reply))
    }

    pub(crate) fn use_mouse(&mut self, gesture: Gesture) -> Vec<Request> {
        match gesture {
            Gesture::Wheel(direction) if self.has_panel() => {
                self.act(Action::Move(Motion::System(direction)))
            }
            Gesture::Wheel(direction) => {
                self.apply(|viewer, _| viewer.staff.scroll(direction, &mut viewer.cursor))
            }
            Gesture::Click(point) => self.apply(|viewer, _| viewer.click(point)),
            Gesture::Drag(point) if self.areas.scrollbar.contains(point) && !self.has_panel() => {
                self.use_mouse(Gesture::Click(point))
            }
            Gesture::Drag(_) => Vec::new(),
        }
    }

    pub(crate) fn take_report(&mut self, report: PlayerReport) -> Redraw {
        let before = self.scene().playback_display();
        if let Some(message) = self.playback.take_report(report, &mut self.cursor) {
            self.message = Some(message);
        }
        self.rest_on_beat_if_stopped();

        if self.scene().playback_display() == before {
            return Redraw::NotNeeded;
        }
        self.refresh_layout(self.areas.window);
        Redraw::Needed
    }

    /// A file that is half written leaves the last good song on screen.
    pub(crate) fn reload(&mut self, song: Result<OpenSong, String>) -> Vec<Request> {
        self.apply(|viewer, reply| {
            match song.and_then(|newer| viewer.opened.check_replacement(newer)) {
                Ok(newer) => viewer.replace_song(newer, reply),
                Err(why) => reply.say(format!("not reloaded: {why}")),
            }
        })
    }

    pub(crate) fn resize(&mut self, window: Size) {
        self.refresh_layout(window);
    }

    pub(crate) fn draw(&self, canvas: &mut Canvas) {
        let scene = self.scene();
        let areas = &self.areas;
        Header::new(&scene).draw(&mut canvas.within(areas.header), &scene);
        self.staff.draw(canvas, &scene);
        self.fretboard
            .draw(&mut canvas.within(areas.fretboard), &scene);
        if let Some(panel) = &self.panel {
            panel.draw(canvas);
        }
        match &self.prompt {
            Some(prompt) => prompt.draw(&mut canvas.within(areas.beat_line)),
            None => beat_line::draw(&mut canvas.within(areas.beat_line), &scene),
        }
        status_line::draw(&mut canvas.within(areas.status_line), &scene);
    }

    pub(super) fn has_panel(&self) -> bool {
        self.panel.is_some()
    }

    pub(super) fn scene(&self) -> Scene<'_> {
        Scene {
            opened: &self.opened,
            from: self.from,
            areas: self.areas,
            cursor: self.cursor,
            beat: self.staff.beat_of(self.cursor),
            glyphs: self.staff.glyphs(),
            selection: self.selection.measures(self.cursor),
            playback: &self.playback,
            message: self.message.as_deref(),
        }
    }

    /// Runs a change of the state. Then the sound and the screen follow the cursor.
    fn apply(&mut self, change: impl FnOnce(&mut Self, &mut Reply)) -> Vec<Request> {
        let position_before = self.cursor.position;
        let mut reply = Reply::default();
        change(self, &mut reply);

        // A change that has asked for sound has put the player in the right place itself.
        let has_moved = self.cursor.position != position_before;
        if has_moved && !reply.has_sound_request() {
            self.playback.follow(&mut self.cursor, &mut reply);
        }
        self.message = reply.message;
        self.refresh_layout(self.areas.window);
        reply.requests
    }

    /// Brings the areas, the staff and the open panel in line with the window and the cursor.
    fn refresh_layout(&mut self, window: Size) {
        let track = self.opened.song.track(self.cursor.track);
        self.areas = ViewerAreas::new(window, self.fretboard.rows_for(track));

        let turning = if self.playback.is_playing() {
            PageTurning::Ahead
        } else {
            PageTurning::WhenNeeded
        };
        self.staff.follow(self.cursor, self.areas.staff, turning);

        if let Some(panel) = self.panel.take() {
            match panel.refreshed(&self.scene()) {
                Ok(panel) => self.panel = Some(panel),
                Err(why) => self.message = Some(why.to_string()),
            }
        }
    }

    fn hand_on(&mut self, action: Action, reply: &mut Reply) {
        match action {
            Action::Move(motion) => self.move_cursor(motion, reply),
            Action::Staff(action) => self.staff.act(action),
            Action::Fretboard(action) => {
                let track = self.opened.song.track(self.cursor.track);
                self.fretboard.act(action, track, self.areas, reply);
            }
            Action::Selection(action) => {
                self.selection
                    .act(action, self.cursor, self.staff.shown_music(), reply);
            }
            Action::Playback(action) => self.control_playback(action, reply),
            Action::Panel(kind) => self.toggle_panel(kind, reply),
            Action::Prompt(kind) => {
                self.prompt = Some(Prompt::new(kind));
                self.panel = None;
            }
            Action::Match(direction) => {
                self.search
                    .step(direction, &self.opened, &mut self.cursor, reply)
            }
            Action::Choose => self.choose(reply),
            Action::Close => self.close(reply),
            Action::Leave(exit) => reply.request(Request::Leave(exit)),
        }
    }

    fn move_cursor(&mut self, motion: Motion, reply: &mut Reply) {
        if let Some(panel) = &mut self.panel
            && panel.take_motion(motion) == Taken::Yes
        {
            return;
        }
        self.staff.move_cursor(motion, &mut self.cursor, reply);
    }

    fn control_playback(&mut self, action: PlaybackAction, reply: &mut Reply) {
        let was_playing = self.playback.is_playing();
        self.playback
            .act(action, &mut self.cursor, &mut self.selection, reply);
        if was_playing {
            self.rest_on_beat_if_stopped();
        }
    }

    /// The sound may stop between two beats, and the cursor must not be left there.
    fn rest_on_beat_if_stopped(&mut self) {
        if !self.playback.is_playing() {
            self.cursor.position = self.staff.beat_of(self.cursor);
        }
    }

    fn toggle_panel(&mut self, kind: PanelKind, reply: &mut Reply) {
        let was_open = self.panel.as_ref().map(Panel::kind) == Some(kind);
        self.panel = None;
        if was_open {
            return;
        }
        match Panel::open(kind, &self.scene()) {
            Ok(panel) => self.panel = Some(panel),
            Err(why) => reply.say(why),
        }
    }

    fn choose(&mut self, reply: &mut Reply) {
        if let Some(panel) = self.panel.take() {
            panel.choose(&mut self.cursor);
        } else if let Some(prompt) = self.prompt.take() {
            match prompt.kind {
                PromptKind::GoTo => go_to(prompt.text(), &self.opened, &mut self.cursor, reply),
                PromptKind::Search => {
                    self.search
                        .start(prompt.text(), &self.opened, &mut self.cursor, reply)
                }
            }
        }
    }

    /// Takes back the first of these things that is there.
    fn close(&mut self, reply: &mut Reply) {
        if self.has_panel() {
            self.panel = None;
        } else if self.message.is_some() {
            self.message = None;
        } else if self.selection.is_active() {
            self.selection.clear();
        } else if self.playback.looped().is_some() {
            self.playback.end_loop(&mut self.cursor, reply);
        } else if self.from == OpenedFrom::Library {
            reply.request(Request::BackToLibrary);
        } else {
            self.fretboard.hide();
        }
    }

    fn click(&mut self, point: ScreenPoint) {
        if self.areas.header.contains(point) {
            if let Some(track) = Header::new(&self.scene()).track_at(point.x.into()) {
                self.cursor.track = track;
            }
        } else if let Some(panel) = self.panel.take() {
            self.panel = panel.click(point, &mut self.cursor);
        } else {
            self.staff.click(point, self.areas, &mut self.cursor);
        }
    }

    fn replace_song(&mut self, newer: OpenSong, reply: &mut Reply) {
        self.cursor.keep_within(&newer.song);
        self.selection.clear();
        self.panel = None;
        self.staff.replace_song(&newer, self.cursor);
        self.playback
            .replace_song(newer.song.clone(), &mut self.cursor, reply);
        self.opened = newer;
        reply.say("reloaded");
    }
}

//! Hands each key and each use of the mouse to the component that it is for.

use super::drag::Drag;
use super::go_to::go_to;
use super::header::Header;
use super::opening::OpenedFrom;
use super::panels::{ChoiceTarget, Clicked, Panel, Taken};
use super::prompt::{Prompt, PromptState};
use super::reply::Reply;
use super::selection::Selection;
use super::state::Viewer;
use super::strip::Strip;
use crate::tui::input::{
    Action, ArrangingAction, Gesture, Motion, PanelKind, PromptKind, SelectionAction,
};
use crate::tui::request::{ExportRequest, Request};
use crossterm::event::KeyEvent;
use ratatui::layout::Position as ScreenPoint;

impl Viewer {
    pub(crate) fn press(&mut self, key: KeyEvent) -> Vec<Request> {
        if let Some(prompt) = &mut self.prompt {
            match prompt.press(key) {
                PromptState::GoesOn => {}
                PromptState::Cancelled => self.prompt = None,
                PromptState::Entered => return self.act(Action::Choose),
            }
        } else if let Some(action) = self.keys.viewer.action_for(key) {
            return self.act(action);
        }
        Vec::new()
    }

    pub(crate) fn paste(&mut self, text: &str) {
        match &mut self.prompt {
            Some(prompt) => prompt.paste(text),
            None => {
                let search = Action::Prompt(PromptKind::Search);
                let keys = &self.keys.viewer;
                self.say(&keys.with_hint("pasted text is ignored here", search, "opens a search"));
            }
        }
    }

    pub(crate) fn act(&mut self, action: Action) -> Vec<Request> {
        self.drag = None;
        if action != Action::Close {
            self.loop_just_closed = None;
        }
        self.apply(|viewer, reply| {
            let position_before = viewer.cursor.position;
            viewer.hand_on(action, reply);
            if is_jump(action) && viewer.cursor.position != position_before {
                viewer.put_cursor_at_top();
            }
        })
    }

    pub(crate) fn use_mouse(&mut self, gesture: Gesture) -> Vec<Request> {
        match gesture {
            Gesture::Wheel(direction) if self.has_panel() || self.chord_sheet.is_some() => {
                self.act(Action::Move(Motion::System(direction)))
            }
            Gesture::Wheel(direction) => {
                self.apply(|viewer, _| viewer.staff.scroll(direction, &mut viewer.cursor))
            }
            Gesture::Click(point) => self.apply(|viewer, reply| viewer.press_button(point, reply)),
            Gesture::Drag(point) if self.drag.is_some() => {
                self.apply(|viewer, _| viewer.drag_to(point))
            }
            Gesture::Drag(point) if self.areas.scrollbar.contains(point) && !self.has_panel() => {
                self.use_mouse(Gesture::Click(point))
            }
            Gesture::Drag(_) => Vec::new(),
            Gesture::Release => {
                self.drag = None;
                Vec::new()
            }
        }
    }

    /// While the mouse is held at an edge, [`Self::scroll_at_edge`] is to be called at intervals.
    pub(crate) fn is_held_at_edge(&self) -> bool {
        self.drag.as_ref().is_some_and(|drag| drag.edge.is_some())
    }

    pub(crate) fn scroll_at_edge(&mut self) -> Vec<Request> {
        self.apply(|viewer, _| {
            if let Some(drag) = &mut viewer.drag
                && let Some(direction) = drag.edge
            {
                viewer.staff.move_past_edge(direction, &mut viewer.cursor);
                drag.select_up_to(viewer.cursor.position, &mut viewer.selection);
            }
        })
    }

    /// On the staff it may start a drag. Anywhere else, a click that moves the cursor is a jump.
    fn press_button(&mut self, point: ScreenPoint, reply: &mut Reply) {
        let is_on_staff = self.areas.staff.contains(point) && !self.has_panel();
        let position_before = self.cursor.position;
        self.drag = None;
        self.click(point, reply);

        if is_on_staff {
            if self.chord_sheet.is_none() {
                self.drag = Some(Drag::from(self.cursor.position));
            }
            if let Selection::Fixed(_) = self.selection {
                self.selection.clear();
            }
        } else if self.cursor.position != position_before {
            self.put_cursor_at_top();
        }
    }

    /// While the music plays it keeps the cursor, so the selection reaches only what is on screen.
    fn drag_to(&mut self, point: ScreenPoint) {
        let Some(drag) = &mut self.drag else {
            return;
        };
        if !self.playback.is_playing() {
            drag.move_to(point, &self.staff, self.areas.staff, &mut self.cursor);
            drag.select_up_to(self.cursor.position, &mut self.selection);
        } else if let Some(end) = self.staff.position_at(point, self.areas.staff) {
            drag.select_up_to(end, &mut self.selection);
        }
    }

    fn hand_on(&mut self, action: Action, reply: &mut Reply) {
        match action {
            Action::Move(motion) => self.move_cursor(motion, reply),
            Action::Staff(action) => {
                // What changes the staff is to be seen.
                self.chord_sheet = None;
                self.staff.act(action, self.cursor);
            }
            Action::ChordSheet if self.chord_sheet.is_some() => self.chord_sheet = None,
            Action::ChordSheet => self.show_chord_sheet(reply),
            Action::Fretboard(action) => {
                let song = &self.arranging.shown().song;
                self.fretboard
                    .act(action, song, self.cursor.track, self.areas, reply);
            }
            Action::Selection(action) => {
                self.selection
                    .act(action, &mut self.cursor, self.staff.shown_music(), reply);
            }
            Action::Playback(action) => self.control_playback(action, reply),
            Action::Arranging(action) => self.arrange(action, reply),
            Action::Song(action) => self.standing.act(action, self.location(), reply),
            Action::Export => reply.request(Request::Export(ExportRequest {
                heard: self.playback.heard(),
                location: self.location().cloned(),
            })),
            Action::Panel(kind) => self.toggle_panel(kind, reply),
            Action::Prompt(kind) => {
                if kind != PromptKind::LoopName || self.find_loop_to_name(reply) {
                    self.prompt = Some(Prompt::new(kind));
                    self.close_panels();
                }
            }
            Action::Match(direction) => {
                self.search
                    .step(direction, self.arranging.shown(), &mut self.cursor, reply)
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
        if let Some(control) = self.marked_control()
            && let Motion::Measure(direction) = motion
        {
            self.playback.turn(control, direction, reply);
        } else if self.arranging.takes(motion) {
            let moves = self.arranging.take_motion(motion, self.cursor.track, reply);
            self.show_rearranged(moves, reply);
        } else {
            self.selection.attach_to(self.cursor);
            let cursor = &mut self.cursor;
            match (&mut self.chord_sheet, motion) {
                (Some(sheet), Motion::System(direction)) => sheet.step_line(direction, cursor),
                (Some(sheet), Motion::Page(direction)) => sheet.turn_page(direction, cursor),
                _ => self.staff.move_cursor(motion, cursor, reply),
            }
        }
    }

    fn arrange(&mut self, action: ArrangingAction, reply: &mut Reply) {
        if action == ArrangingAction::TogglePanel {
            self.panel = None;
        }
        let moves = self.arranging.act(action, self.cursor.track, reply);
        self.show_rearranged(moves, reply);
    }

    fn toggle_panel(&mut self, kind: PanelKind, reply: &mut Reply) {
        let was_open = self.panel.as_ref().map(Panel::kind) == Some(kind);
        self.close_panels();
        if was_open {
            return;
        }
        match Panel::open(kind, &self.scene()) {
            Ok(panel) => self.panel = Some(panel),
            Err(why) => reply.say(why),
        }
    }

    /// Only one is open at a time, since they all take the arrow keys.
    fn close_panels(&mut self) {
        self.panel = None;
        self.arranging.close_panel();
    }

    fn choose(&mut self, reply: &mut Reply) {
        if let Some(panel) = self.panel.take() {
            if let Some(ChoiceTarget::Loop(passage)) = panel.marked() {
                self.selection.clear();
                self.playback.start_loop(passage, &mut self.cursor, reply);
            }
            panel.choose(&mut self.cursor);
        } else if self.arranging.has_panel() {
            self.arranging.close_panel();
        } else if let Some(prompt) = self.prompt.take() {
            match prompt.kind {
                PromptKind::GoTo => self.go_to(prompt.text(), reply),
                PromptKind::LoopName => self.name_loop(prompt.text(), reply),
                PromptKind::Search => self.search.start(
                    prompt.text(),
                    self.arranging.shown(),
                    &mut self.cursor,
                    reply,
                ),
            }
        }
    }

    fn go_to(&mut self, typed: &str, reply: &mut Reply) {
        let opened = self.arranging.shown();
        match go_to(typed, opened, &mut self.cursor, &mut self.selection) {
            Ok(()) => self.put_cursor_at_top(),
            Err(why) => reply.say(why),
        }
    }

    /// Takes back the first of these things that is there.
    fn close(&mut self, reply: &mut Reply) {
        if self.has_panel() || self.arranging.has_panel() {
            self.close_panels();
        } else if self.message.is_some() {
            self.message = None;
        } else if self.selection.is_active() {
            self.selection.clear();
        } else if self.playback.looped().is_some() {
            self.loop_just_closed = self.playback.looped();
            self.playback.end_loop(&mut self.cursor, reply);
        } else if self.from == OpenedFrom::Library {
            // The way out leads through ending the loop, which must not cost the user that loop.
            if let Some(passage) = self.loop_just_closed {
                self.playback.put_back_loop(passage);
            }
            reply.request(Request::BackToLibrary);
        } else {
            self.fretboard.hide();
        }
    }

    fn click(&mut self, point: ScreenPoint, reply: &mut Reply) {
        if self.areas.header.contains(point) {
            if let Some(track) = Header::new(&self.scene()).track_at(point.x.into()) {
                self.cursor.track = track;
            }
        } else if self.areas.strip.contains(point) {
            if let Some(measure) = Strip::new(&self.scene()).measure_at(point.x.into()) {
                self.cursor.go_to(measure);
            }
        } else if let Some(panel) = &mut self.panel {
            match panel.click(point) {
                Clicked::Outside => self.panel = None,
                Clicked::Nothing => {}
                Clicked::Choice => self.choose(reply),
                Clicked::Arrow(control, direction) => self.playback.turn(control, direction, reply),
            }
        } else if self.areas.arranging.contains(point) {
            let area = self.areas.arranging;
            let moves = self.arranging.click(point, area, self.cursor.track, reply);
            self.show_rearranged(moves, reply);
        } else if let Some(sheet) = &self.chord_sheet {
            sheet.click(point, self.areas, &mut self.cursor);
        } else {
            self.staff.click(point, self.areas, &mut self.cursor);
        }
    }
}

/// A jump puts its target at the top. Other moves scroll no further than they must.
fn is_jump(action: Action) -> bool {
    matches!(
        action,
        Action::Move(Motion::Marker(_))
            | Action::Match(_)
            | Action::Choose
            | Action::Selection(SelectionAction::Section)
    )
}

//! Hands each key to the component that it is for.

use super::go_to::go_to;
use super::opening::OpenedFrom;
use super::panels::{ChoiceTarget, Panel, Taken};
use super::prompt::{Prompt, PromptState};
use super::reply::Reply;
use super::state::Viewer;
use crate::tui::input::{Action, ArrangingAction, Motion, PanelKind, PromptKind, SelectionAction};
use crate::tui::request::{ExportRequest, Request};
use crossterm::event::KeyEvent;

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

    pub(super) fn choose(&mut self, reply: &mut Reply) {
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

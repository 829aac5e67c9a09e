//! Joins playback to the mixer, the beats of the staff and the named loops.

use super::panels::Panel;
use super::playback::{Aim, NO_LOOP};
use super::practice::{Control, describe_passage};
use super::reply::Reply;
use super::state::Viewer;
use crate::tui::input::{Action, PanelKind, PlaybackAction};
use crate::tui::request::Request;

impl Viewer {
    pub(super) fn control_playback(&mut self, action: PlaybackAction, reply: &mut Reply) {
        let was_playing = self.playback.is_playing();
        let aim = Aim {
            beat: self.staff.beat_of(self.cursor),
            track: match self.marked_control() {
                Some(Control::TrackVolume(track)) => track,
                _ => self.cursor.track,
            },
        };
        self.playback
            .act(action, aim, &mut self.cursor, &mut self.selection, reply);
        if was_playing {
            self.rest_on_beat_if_stopped();
        }
    }

    /// The setting that is marked, while the mixer is open.
    pub(super) fn marked_control(&self) -> Option<Control> {
        self.panel.as_ref().and_then(Panel::marked_control)
    }

    /// Whether there is a loop to name. A selection becomes one.
    pub(super) fn find_loop_to_name(&mut self, reply: &mut Reply) -> bool {
        if self.selection.is_active() {
            self.control_playback(PlaybackAction::Loop, reply);
        }
        let has_loop = self.playback.looped().is_some();
        if !has_loop {
            reply.say_with_hint(NO_LOOP, Action::Playback(PlaybackAction::Loop), "sets one");
        }
        has_loop
    }

    pub(super) fn name_loop(&mut self, typed: &str, reply: &mut Reply) {
        let Some(passage) = self.playback.looped() else {
            return;
        };
        let name = typed.trim();
        self.named_loops.name(passage, name);

        let place = describe_passage(passage, &self.arranging.shown().song);
        if name.is_empty() {
            reply.say(format!("the loop of {place} has no name"));
        } else {
            let list = Action::Panel(PanelKind::Loops);
            reply.say_with_hint(&format!("{name}: {place}"), list, "lists the loops");
        }
        reply.request(Request::Remember);
    }
}

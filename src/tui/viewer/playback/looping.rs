//! Sets the loop, and ends it.

use super::state::Playback;
use crate::play::LoopedPassage;
use crate::song::Position;
use crate::tui::input::{Action, PlaybackAction};
use crate::tui::request::SoundRequest;
use crate::tui::viewer::cursor::Cursor;
use crate::tui::viewer::practice::{describe_passage, starting_at};
use crate::tui::viewer::reply::Reply;
use crate::tui::viewer::selection::Selection;

pub(crate) const NO_LOOP: &str = "there is no loop";

impl Playback {
    pub(crate) fn start_loop(
        &mut self,
        passage: LoopedPassage,
        cursor: &mut Cursor,
        reply: &mut Reply,
    ) {
        // The last beats of an overfull measure lie past its bar line.
        if !passage.fits(&self.song) {
            return reply.say("a loop cannot start past the bar line");
        }
        self.looped = Some(passage);
        cursor.go_to_first_pass_of(passage.start());
        let message = format!("looping {}", describe_passage(passage, &self.song));
        let toggle = Action::Playback(PlaybackAction::Loop);
        reply.say_with_hint(&message, toggle, "ends the loop");
        self.restart_if_playing(cursor, reply);
    }

    /// For a song that is being closed, so the player is not told.
    pub(crate) fn put_back_loop(&mut self, passage: LoopedPassage) {
        self.looped = Some(passage);
    }

    pub(crate) fn end_loop(&mut self, cursor: &mut Cursor, reply: &mut Reply) {
        self.looped = None;
        self.restart_if_playing(cursor, reply);
    }

    /// The user has moved the cursor, and the sound goes with it. Leaving a loop ends it.
    pub(crate) fn follow(&mut self, cursor: &mut Cursor, reply: &mut Reply) {
        if !self.is_playing {
            self.time = None;
            self.why_silent = None;
        }
        if let Some(looped) = self.looped_measures()
            && !looped.contains(cursor.measure())
        {
            self.end_loop(cursor, reply);
        } else if self.is_playing {
            self.seeks += 1;
            reply.request_sound(SoundRequest::Seek(cursor.playhead()));
        }
    }

    /// A selection becomes the loop. Without one, the loop ends, or the cursor's measure becomes it.
    pub(super) fn toggle_loop(
        &mut self,
        cursor: &mut Cursor,
        selection: &mut Selection,
        reply: &mut Reply,
    ) {
        if self.looped.is_some() && !selection.is_active() {
            self.end_loop(cursor, reply);
        } else {
            self.start_loop(LoopedPassage::whole(selection.take(*cursor)), cursor, reply);
        }
    }

    /// A loop that is new has no end of its own yet, so the user is told how to give it one.
    pub(super) fn start_loop_at(&mut self, beat: Position, cursor: &mut Cursor, reply: &mut Reply) {
        let passage = starting_at(beat, self.looped, &self.song);
        let is_new = self.looped.is_none();
        self.start_loop(passage, cursor, reply);
        if is_new && self.looped.is_some() {
            let end_here = Action::Playback(PlaybackAction::EndLoopHere);
            reply.say_with_hint("the loop starts here", end_here, "marks its last beat");
        }
    }

    /// It starts a new player, so that the count-in comes again.
    pub(super) fn go_to_loop_start(&mut self, cursor: &mut Cursor, reply: &mut Reply) {
        let Some(passage) = self.looped else {
            return reply.say(NO_LOOP);
        };
        cursor.go_to_first_pass_of(passage.start());
        self.restart_if_playing(cursor, reply);
    }
}

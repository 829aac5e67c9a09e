//! What each key does to the sound.

use super::state::Playback;
use crate::play::{LoopedPassage, Playhead, Speed, Training};
use crate::song::{Position, TrackIndex};
use crate::tui::input::{PlaybackAction, StepDirection};
use crate::tui::request::SoundRequest;
use crate::tui::viewer::cursor::Cursor;
use crate::tui::viewer::practice::{Control, ending_with};
use crate::tui::viewer::reply::Reply;
use crate::tui::viewer::selection::Selection;
use std::collections::BTreeSet;

/// What a key acts on.
#[derive(Debug, Clone, Copy)]
pub(crate) struct Aim {
    /// The start of the cursor's beat.
    pub(crate) beat: Position,
    /// The track to mute or solo. It is the cursor's, unless the mixer marks another.
    pub(crate) track: TrackIndex,
}

impl Playback {
    pub(crate) fn act(
        &mut self,
        action: PlaybackAction,
        aim: Aim,
        cursor: &mut Cursor,
        selection: &mut Selection,
        reply: &mut Reply,
    ) {
        let practice_before = self.practice.clone();
        let practice = &mut self.practice;
        match action {
            PlaybackAction::PlayOrPause if self.is_playing => self.pause(reply),
            PlaybackAction::PlayOrPause => self.play(cursor, selection, reply),
            PlaybackAction::Loop => self.toggle_loop(cursor, selection, reply),
            PlaybackAction::StartLoopHere => {
                selection.clear();
                self.start_loop_at(aim.beat, cursor, reply);
            }
            PlaybackAction::EndLoopHere => {
                selection.clear();
                let passage = ending_with(aim.beat, cursor.track, self.looped, &self.song);
                self.start_loop(passage, cursor, reply);
            }
            PlaybackAction::BackToLoopStart => self.go_to_loop_start(cursor, reply),
            PlaybackAction::Slower => practice.speed = practice.speed.slower(),
            PlaybackAction::Faster => practice.speed = practice.speed.faster(),
            PlaybackAction::WrittenSpeed => practice.speed = Speed::NORMAL,
            PlaybackAction::Trainer => self.toggle_trainer(reply),
            PlaybackAction::Mute => toggle(aim.track, &mut practice.muted),
            PlaybackAction::Solo => toggle(aim.track, &mut practice.soloed),
            PlaybackAction::Metronome => practice.metronome = !practice.metronome,
            PlaybackAction::CountIn => practice.count_in = !practice.count_in,
        }
        if self.practice != practice_before {
            reply.request_sound(SoundRequest::Adjust(self.practice.clone()));
        }
    }

    pub(crate) fn turn(&mut self, control: Control, direction: StepDirection, reply: &mut Reply) {
        control.turn(direction, &mut self.practice);
        reply.request_sound(SoundRequest::Adjust(self.practice.clone()));
    }

    fn play(&mut self, cursor: &mut Cursor, selection: &mut Selection, reply: &mut Reply) {
        self.is_playing = true;
        let has_ended = self.time.is_some_and(|time| time.elapsed >= time.total);
        if has_ended {
            self.time = None;
            cursor.set_playhead(Playhead::default());
        }

        // A selection becomes the loop, or it would grow with the moving cursor.
        if selection.is_active() {
            self.start_loop(LoopedPassage::whole(selection.take(*cursor)), cursor, reply);
        } else {
            self.restart_if_playing(cursor, reply);
        }
    }

    fn toggle_trainer(&mut self, reply: &mut Reply) {
        self.practice.toggle_trainer();
        if !self.practice.trainer {
            return;
        }
        let Training {
            step,
            passes,
            target,
        } = self.practice.training;
        reply.say(match passes {
            1 => format!("each pass of a loop is {step}% faster, up to {target}"),
            _ => format!("a loop is {step}% faster every {passes} passes, up to {target}"),
        });
    }
}

fn toggle(track: TrackIndex, tracks: &mut BTreeSet<TrackIndex>) {
    if !tracks.remove(&track) {
        tracks.insert(track);
    }
}

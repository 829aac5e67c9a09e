//! Playing along: the keys that steer the sound, and what the viewer knows of it.

use super::cursor::Cursor;
use super::opening::{AskedPlace, AskedPractice};
use super::practice::{Control, describe_passage, ending_with, passage_numbers, starting_at};
use super::reply::Reply;
use super::selection::Selection;
use super::track_changes::TrackMoves;
use crate::play::{
    Passage, PlayRequest, PlayTime, PlayerReport, Playhead, Practice, Speed, Training,
};
use crate::song::{MeasureIndex, MeasureRange, Position, Song, TrackIndex};
use crate::tui::input::{Action, PlaybackAction, StepDirection};
use crate::tui::request::SoundRequest;
use std::collections::BTreeSet;
use std::sync::Arc;

pub(super) const NO_LOOP: &str = "there is no loop";

#[derive(Debug)]
pub(super) struct Playback {
    song: Arc<Song>,
    is_playing: bool,
    practice: Practice,
    looped: Option<Passage>,
    /// Which pass of the loop is heard, counted from 1.
    pass: usize,
    /// The measures that the player was last started on, in the order in which they sound.
    order: Vec<MeasureIndex>,
    time: Option<PlayTime>,
    why_silent: Option<String>,
    /// How many seeks the player has been sent. A report from before the last of them is stale.
    seeks: usize,
}

/// What a key acts on.
#[derive(Debug, Clone, Copy)]
pub(super) struct Aim {
    /// The start of the cursor's beat.
    pub(super) beat: Position,
    /// The track to mute or solo. It is the cursor's, unless the mixer marks another.
    pub(super) track: TrackIndex,
}

/// What the screen tells of the sound.
#[derive(Debug, PartialEq)]
pub(super) struct Readout {
    /// `playing` or `paused`.
    pub(super) play_state: Option<&'static str>,
    pub(super) why_silent: Option<String>,
    /// It is there while a loop plays.
    pub(super) pass: Option<usize>,
    /// What is switched on for practice, as in `70%  loop 5-8`.
    pub(super) switches: String,
}

impl Playback {
    pub(super) fn new(song: Arc<Song>, practice: Practice, looped: Option<Passage>) -> Self {
        Self {
            song,
            is_playing: false,
            practice,
            looped,
            pass: 1,
            order: Vec::new(),
            time: None,
            why_silent: None,
            seeks: 0,
        }
    }

    /// Takes on what the command line asks for, and keeps the rest.
    pub(super) fn start_as_asked(&mut self, place: &AskedPlace, asked: AskedPractice) {
        if let Some(speed) = asked.speed {
            self.practice.speed = speed;
        }
        self.practice.metronome |= asked.metronome;
        self.practice.count_in |= asked.count_in;
        if !place.muted.is_empty() {
            self.practice.muted = place.muted.iter().copied().collect();
            self.practice.soloed.clear();
        }
        if let Some(measures) = place.looped {
            self.looped = Some(Passage::whole(measures));
        }
    }

    /// What an export is to hold.
    pub(super) fn heard(&self) -> PlayRequest {
        PlayRequest {
            song: self.song.clone(),
            looped: self.looped,
            from: Playhead::default(),
            practice: self.practice.clone(),
        }
    }

    pub(super) fn is_playing(&self) -> bool {
        self.is_playing
    }

    pub(super) fn practice(&self) -> &Practice {
        &self.practice
    }

    /// The loop, to the beat.
    pub(super) fn looped(&self) -> Option<Passage> {
        self.looped
    }

    /// The measures that the loop touches.
    pub(super) fn looped_measures(&self) -> Option<MeasureRange> {
        self.looped.map(|passage| passage.measures)
    }

    /// The next measures that will be heard after the cursor's. It is `None` unless the song plays.
    pub(super) fn upcoming(&self, cursor: Cursor) -> Option<Vec<MeasureIndex>> {
        const MOST_MEASURES: usize = 512;

        if !self.is_playing {
            return None;
        }
        let last_heard = cursor.playhead().play_index.index();
        let hearings = (0..self.order.len()).filter(|&index| self.order[index] == cursor.measure());
        let now = hearings.min_by_key(|index| index.abs_diff(last_heard))?;

        let (so_far, still_to_come) = self.order.split_at(now + 1);
        let next_pass = if self.looped.is_some() { so_far } else { &[] };
        let measures = still_to_come.iter().chain(next_pass);
        Some(measures.take(MOST_MEASURES).copied().collect())
    }

    pub(super) fn act(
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

    pub(super) fn turn(&mut self, control: Control, direction: StepDirection, reply: &mut Reply) {
        control.turn(direction, &mut self.practice);
        reply.request_sound(SoundRequest::Adjust(self.practice.clone()));
    }

    pub(super) fn start_loop(&mut self, passage: Passage, cursor: &mut Cursor, reply: &mut Reply) {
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
    pub(super) fn put_back_loop(&mut self, passage: Passage) {
        self.looped = Some(passage);
    }

    pub(super) fn end_loop(&mut self, cursor: &mut Cursor, reply: &mut Reply) {
        self.looped = None;
        self.restart_if_playing(cursor, reply);
    }

    /// The user has moved the cursor, and the sound goes with it. Leaving a loop ends it.
    pub(super) fn follow(&mut self, cursor: &mut Cursor, reply: &mut Reply) {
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

    /// Goes on with a newer version of the song, or another arrangement of it.
    pub(super) fn replace_song(
        &mut self,
        song: Arc<Song>,
        moves: &TrackMoves,
        cursor: &mut Cursor,
        reply: &mut Reply,
    ) {
        self.looped = self.looped.filter(|passage| passage.fits(&song));
        for (track, volume) in std::mem::take(&mut self.practice.volumes) {
            for moved in moves.follow([&track]) {
                self.practice.set_volume(moved, volume);
            }
        }
        self.practice.muted = BTreeSet::from_iter(moves.follow(&self.practice.muted));
        self.practice.soloed = BTreeSet::from_iter(moves.follow(&self.practice.soloed));
        self.song = song;

        // A count-in would break into the music.
        let practice = Practice {
            count_in: false,
            ..self.practice.clone()
        };
        self.restart_with(practice, cursor, reply);
        if self.is_playing && self.practice.counts_in_each_pass() {
            reply.request_sound(SoundRequest::Adjust(self.practice.clone()));
        }
    }

    /// Takes in what the player reports. Returns a message for the user, if there is one.
    pub(super) fn take_report(
        &mut self,
        report: PlayerReport,
        cursor: &mut Cursor,
    ) -> Option<String> {
        match report {
            PlayerReport::Heard {
                seeks,
                playhead,
                time,
            } => {
                let is_in_song = self.song.all_measures().contains(playhead.position.measure);
                if self.is_playing && seeks == self.seeks && is_in_song {
                    cursor.set_playhead(playhead);
                    self.time = Some(time);
                }
            }
            PlayerReport::Pass(pass) => self.pass = pass,
            PlayerReport::Speed(speed) => self.practice.speed = speed,
            PlayerReport::Silent(why) => self.why_silent = Some(why),
            PlayerReport::Notice(message) => return Some(message),
            PlayerReport::Ended => self.is_playing = false,
        }
        None
    }

    /// What follows a track's name if it is soloed or muted.
    pub(super) fn badge_of(&self, track: TrackIndex) -> &'static str {
        if self.practice.soloed.contains(&track) {
            " [S]"
        } else if self.practice.muted.contains(&track) {
            " [M]"
        } else {
            ""
        }
    }

    pub(super) fn readout(&self) -> Readout {
        Readout {
            play_state: self.play_state(),
            why_silent: self.why_silent.clone(),
            pass: (self.is_playing && self.looped.is_some()).then_some(self.pass),
            switches: self.switches().join("  "),
        }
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
            self.start_loop(Passage::whole(selection.take(*cursor)), cursor, reply);
        } else {
            self.restart_if_playing(cursor, reply);
        }
    }

    fn pause(&mut self, reply: &mut Reply) {
        self.is_playing = false;
        self.why_silent = None;
        reply.request_sound(SoundRequest::Stop);
    }

    /// A selection becomes the loop. Without one, the loop ends, or the cursor's measure becomes it.
    fn toggle_loop(&mut self, cursor: &mut Cursor, selection: &mut Selection, reply: &mut Reply) {
        if self.looped.is_some() && !selection.is_active() {
            self.end_loop(cursor, reply);
        } else {
            self.start_loop(Passage::whole(selection.take(*cursor)), cursor, reply);
        }
    }

    /// A loop that is new has no end of its own yet, so the user is told how to give it one.
    fn start_loop_at(&mut self, beat: Position, cursor: &mut Cursor, reply: &mut Reply) {
        let passage = starting_at(beat, self.looped, &self.song);
        let is_new = self.looped.is_none();
        self.start_loop(passage, cursor, reply);
        if is_new && self.looped.is_some() {
            let end_here = Action::Playback(PlaybackAction::EndLoopHere);
            reply.say_with_hint("the loop starts here", end_here, "marks its last beat");
        }
    }

    /// It starts a new player, so that the count-in comes again.
    fn go_to_loop_start(&mut self, cursor: &mut Cursor, reply: &mut Reply) {
        let Some(passage) = self.looped else {
            return reply.say(NO_LOOP);
        };
        cursor.go_to_first_pass_of(passage.start());
        self.restart_if_playing(cursor, reply);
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

    /// Asks for a new player that starts at the cursor.
    fn restart_if_playing(&mut self, cursor: &mut Cursor, reply: &mut Reply) {
        self.restart_with(self.practice.clone(), cursor, reply);
    }

    fn restart_with(&mut self, practice: Practice, cursor: &mut Cursor, reply: &mut Reply) {
        if !self.is_playing {
            return;
        }
        if let Some(looped) = self.looped
            && !looped.contains(cursor.position)
        {
            cursor.go_to_first_pass_of(looped.start());
        }
        self.why_silent = None;
        self.seeks = 0;
        self.pass = 1;
        let measures = self.looped_measures().unwrap_or(self.song.all_measures());
        // The player reports a song that is too long to play.
        self.order = self.song.play_order_of(measures).unwrap_or_default();
        reply.request_sound(SoundRequest::Play(PlayRequest {
            song: self.song.clone(),
            looped: self.looped,
            from: cursor.playhead(),
            practice,
        }));
    }

    fn play_state(&self) -> Option<&'static str> {
        match (self.is_playing, self.time) {
            (true, _) => Some("playing"),
            (false, Some(_)) => Some("paused"),
            (false, None) => None,
        }
    }

    fn switches(&self) -> Vec<String> {
        let mut switches = Vec::new();
        if self.practice.speed != Speed::NORMAL {
            switches.push(self.practice.speed.to_string());
        }
        if let Some(looped) = self.looped {
            switches.push(format!("loop {}", passage_numbers(looped, &self.song)));
        }
        if self.practice.trainer {
            switches.push("trainer".to_string());
        }
        if self.practice.metronome {
            switches.push("metronome".to_string());
        }
        if !self.practice.volumes.is_empty() {
            switches.push("mix".to_string());
        }
        if self.practice.count_in {
            switches.push("count-in".to_string());
        }
        switches
    }
}

fn toggle(track: TrackIndex, tracks: &mut BTreeSet<TrackIndex>) {
    if !tracks.remove(&track) {
        tracks.insert(track);
    }
}

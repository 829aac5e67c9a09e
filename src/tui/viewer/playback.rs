//! Playing along: the keys that steer the sound, and what the viewer knows of it.

use super::cursor::Cursor;
use super::opening::{AskedPlace, AskedPractice};
use super::reply::Reply;
use super::selection::{Selection, describe_measures};
use super::track_changes::TrackMoves;
use crate::play::{PlayRequest, PlayTime, PlayerReport, Playhead, Practice, Speed};
use crate::song::{MeasureIndex, MeasureRange, Song, TrackIndex};
use crate::tui::input::{Action, PlaybackAction};
use crate::tui::request::SoundRequest;
use std::collections::BTreeSet;
use std::sync::Arc;

#[derive(Debug)]
pub(super) struct Playback {
    song: Arc<Song>,
    is_playing: bool,
    practice: Practice,
    looped: Option<MeasureRange>,
    /// The measures that the player was last started on, in the order in which they sound.
    order: Vec<MeasureIndex>,
    time: Option<PlayTime>,
    why_silent: Option<String>,
    /// How many seeks the player has been sent. A report from before the last of them is stale.
    seeks: usize,
}

/// What the screen tells of the sound.
#[derive(Debug, PartialEq)]
pub(super) struct Readout {
    /// `playing` or `paused`.
    pub(super) play_state: Option<&'static str>,
    pub(super) why_silent: Option<String>,
    /// What is switched on for practice, as in `70%  loop 5-8`.
    pub(super) switches: String,
}

impl Playback {
    pub(super) fn new(song: Arc<Song>) -> Self {
        Self {
            song,
            is_playing: false,
            practice: Practice::default(),
            looped: None,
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
            self.looped = Some(measures);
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

    pub(super) fn looped(&self) -> Option<MeasureRange> {
        self.looped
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
            PlaybackAction::Slower => practice.speed = practice.speed.slower(),
            PlaybackAction::Faster => practice.speed = practice.speed.faster(),
            PlaybackAction::WrittenSpeed => practice.speed = Speed::NORMAL,
            PlaybackAction::Trainer => self.toggle_trainer(reply),
            PlaybackAction::Mute => toggle(cursor.track, &mut practice.muted),
            PlaybackAction::Solo => toggle(cursor.track, &mut practice.soloed),
            PlaybackAction::Metronome => practice.metronome = !practice.metronome,
            PlaybackAction::CountIn => practice.count_in = !practice.count_in,
        }
        if self.practice != practice_before {
            reply.request_sound(SoundRequest::Adjust(self.practice.clone()));
        }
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
        if let Some(looped) = self.looped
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
        if let Some(looped) = self.looped
            && looped.end > song.all_measures().end
        {
            self.looped = None;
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
            self.start_loop(selection.take(*cursor), cursor, reply);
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
            self.start_loop(selection.take(*cursor), cursor, reply);
        }
    }

    fn start_loop(&mut self, measures: MeasureRange, cursor: &mut Cursor, reply: &mut Reply) {
        self.looped = Some(measures);
        cursor.go_to_first_pass_of(measures.start);
        let message = format!("looping {}", describe_measures(measures));
        reply.say_with_hint(
            &message,
            Action::Playback(PlaybackAction::Loop),
            "ends the loop",
        );
        self.restart_if_playing(cursor, reply);
    }

    fn toggle_trainer(&mut self, reply: &mut Reply) {
        self.practice.trainer = !self.practice.trainer;
        if self.practice.trainer {
            self.practice.speed = self.practice.speed.for_training();
            reply.say("each pass of a loop is 5% faster, up to 100%");
        }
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
            && !looped.contains(cursor.measure())
        {
            cursor.go_to(looped.start);
        }
        self.why_silent = None;
        self.seeks = 0;
        let measures = self.looped.unwrap_or(self.song.all_measures());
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
            switches.push(format!(
                "loop {}-{}",
                looped.start.number(),
                looped.last().number()
            ));
        }
        if self.practice.trainer {
            switches.push("trainer".to_string());
        }
        if self.practice.metronome {
            switches.push("metronome".to_string());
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

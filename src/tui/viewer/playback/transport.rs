//! Starts and stops the player, and follows what it reports.

use super::state::Playback;
use crate::play::{PlayRequest, PlayerReport, Practice};
use crate::song::{MeasureIndex, Song};
use crate::tui::request::SoundRequest;
use crate::tui::viewer::cursor::Cursor;
use crate::tui::viewer::reply::Reply;
use crate::tui::viewer::track_changes::TrackMoves;
use std::collections::BTreeSet;
use std::sync::Arc;

impl Playback {
    /// The next measures that will be heard after the cursor's. It is `None` unless the song plays.
    pub(crate) fn upcoming(&self, cursor: Cursor) -> Option<Vec<MeasureIndex>> {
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

    /// Goes on with a newer version of the song, or another arrangement of it.
    pub(crate) fn replace_song(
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
    pub(crate) fn take_report(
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

    pub(super) fn pause(&mut self, reply: &mut Reply) {
        self.is_playing = false;
        self.why_silent = None;
        reply.request_sound(SoundRequest::Stop);
    }

    /// Asks for a new player that starts at the cursor.
    pub(super) fn restart_if_playing(&mut self, cursor: &mut Cursor, reply: &mut Reply) {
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
}

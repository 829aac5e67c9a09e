//! What the viewer knows of the sound.

use crate::play::{LoopedPassage, PlayRequest, PlayTime, Playhead, Practice};
use crate::song::{MeasureIndex, MeasureRange, Song};
use crate::tui::viewer::opening::{AskedPlace, AskedPractice};
use std::sync::Arc;

#[derive(Debug)]
pub(crate) struct Playback {
    pub(super) song: Arc<Song>,
    pub(super) is_playing: bool,
    pub(super) practice: Practice,
    pub(super) looped: Option<LoopedPassage>,
    /// Which pass of the loop is heard, counted from 1.
    pub(super) pass: usize,
    /// The measures that the player was last started on, in the order in which they sound.
    pub(super) order: Vec<MeasureIndex>,
    pub(super) time: Option<PlayTime>,
    pub(super) why_silent: Option<String>,
    /// How many seeks the player has been sent. A report from before the last of them is stale.
    pub(super) seeks: usize,
}

impl Playback {
    pub(crate) fn new(song: Arc<Song>, practice: Practice, looped: Option<LoopedPassage>) -> Self {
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
    pub(crate) fn start_as_asked(&mut self, place: &AskedPlace, asked: AskedPractice) {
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
            self.looped = Some(LoopedPassage::whole(measures));
        }
    }

    /// What an export is to hold.
    pub(crate) fn heard(&self) -> PlayRequest {
        PlayRequest {
            song: self.song.clone(),
            looped: self.looped,
            from: Playhead::default(),
            practice: self.practice.clone(),
        }
    }

    pub(crate) fn is_playing(&self) -> bool {
        self.is_playing
    }

    pub(crate) fn practice(&self) -> &Practice {
        &self.practice
    }

    /// The loop, to the beat.
    pub(crate) fn looped(&self) -> Option<LoopedPassage> {
        self.looped
    }

    /// The measures that the loop touches.
    pub(crate) fn looped_measures(&self) -> Option<MeasureRange> {
        self.looped.map(|passage| passage.measures)
    }
}

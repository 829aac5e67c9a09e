//! What the playing thread is told, and what it tells.

use super::passage::LoopedPassage;
use crate::play::synth::{Practice, Speed};
use crate::play::timeline::Playhead;
use crate::song::Song;
use std::sync::Arc;
use std::time::Duration;

/// What to play.
#[derive(Debug, Clone)]
pub(crate) struct PlayRequest {
    pub(crate) song: Arc<Song>,
    /// What to play over and over. Without it, the song plays to its end.
    pub(crate) looped: Option<LoopedPassage>,
    pub(crate) from: Playhead,
    pub(crate) practice: Practice,
}

pub(super) enum PlayerCommand {
    Seek(Playhead),
    SetPractice(Practice),
    Stop,
}

/// How far the song, or the loop, has got. Both times are at the written tempo.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) struct PlayTime {
    pub(crate) elapsed: Duration,
    pub(crate) total: Duration,
}

#[derive(Debug, Clone, PartialEq)]
pub(crate) enum PlayerReport {
    /// What is heard now.
    Heard {
        /// How many seeks have been obeyed. If more were asked for, the report is out of date.
        seeks: usize,
        playhead: Playhead,
        time: PlayTime,
    },
    /// The loop has come round. Passes count from 1.
    Pass(usize),
    /// The trainer has raised the speed.
    Speed(Speed),
    /// Why nothing is heard, as in `silent: no sound server`. Time goes on.
    Silent(String),
    /// Why the chosen font is not heard, or why playing ends early.
    Notice(String),
    /// It is always the last report.
    Ended,
}

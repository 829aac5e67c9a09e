//! The viewer's handle on the playing thread.

use super::messages::{PlayRequest, PlayerCommand, PlayerReport};
use super::session;
use crate::play::synth::{FontCache, Practice};
use crate::play::timeline::Playhead;
use std::sync::Arc;
use std::sync::mpsc::{self, Sender};
use std::thread;

/// Playing stops when this is dropped.
pub(crate) struct Player {
    commands: Sender<PlayerCommand>,
}

impl Player {
    /// `report` is called on the playing thread.
    pub(crate) fn start(
        request: PlayRequest,
        fonts: Arc<FontCache>,
        report: impl Fn(PlayerReport) + Send + 'static,
    ) -> Self {
        let (commands, inbox) = mpsc::channel();
        thread::spawn(move || {
            if let Err(error) = session::play(request, &fonts, inbox, &report) {
                report(PlayerReport::Notice(error.to_string()));
            }
            report(PlayerReport::Ended);
        });
        Self { commands }
    }

    pub(crate) fn seek(&self, playhead: Playhead) {
        self.send(PlayerCommand::Seek(playhead));
    }

    pub(crate) fn set_practice(&self, practice: Practice) {
        self.send(PlayerCommand::SetPractice(practice));
    }

    fn send(&self, command: PlayerCommand) {
        // It fails only once the song has ended, and the thread has reported that.
        self.commands.send(command).ok();
    }
}

//! The viewer's handle on the playing thread.

use super::messages::{PlayRequest, PlayerCommand, PlayerReport};
use super::session;
use crate::play::synth::{FontCache, Practice};
use crate::play::timeline::Playhead;
use std::sync::Arc;
use std::sync::mpsc::{self, Receiver, Sender};
use std::thread;
use std::time::Duration;

/// A thread that waits for a server or loads a font takes longer, and is left to end by itself.
const LONGEST_WAIT_FOR_STOP: Duration = Duration::from_millis(100);

/// Playing stops when this is dropped.
pub(crate) struct Player {
    commands: Sender<PlayerCommand>,
    /// It is disconnected once the thread has closed the sound device.
    device_in_use: Receiver<()>,
}

impl Player {
    /// `report` is called on the playing thread.
    pub(crate) fn start(
        request: PlayRequest,
        fonts: Arc<FontCache>,
        report: impl Fn(PlayerReport) + Send + 'static,
    ) -> Self {
        let (commands, inbox) = mpsc::channel();
        let (using_device, device_in_use) = mpsc::channel();
        thread::spawn(move || {
            let outcome = session::play(request, &fonts, inbox, &report);
            drop(using_device);
            if let Err(error) = outcome {
                report(PlayerReport::Notice(error.to_string()));
            }
            report(PlayerReport::Ended);
        });
        Self {
            commands,
            device_in_use,
        }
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

impl Drop for Player {
    /// The process may be about to end, and must not leave `aplay` behind.
    fn drop(&mut self) {
        self.send(PlayerCommand::Stop);
        self.device_in_use.recv_timeout(LONGEST_WAIT_FOR_STOP).ok();
    }
}

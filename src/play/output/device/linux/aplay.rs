//! Plain ALSA, through a pipe to the program `aplay`.

use super::environment::Environment;
use super::error::DeviceError;
use crate::play::output::timing::{BUFFER, Throttle};
use crate::play::synth::{PCM_CHANNELS, SampleRate};
use std::io::Write;
use std::path::PathBuf;
use std::process::{Child, ChildStdin, Command, Stdio};
use std::sync::mpsc::{self, Receiver, SyncSender, TrySendError};
use std::time::Duration;
use std::{env, thread};

/// How far we write ahead. `aplay` starts only once its buffer is full, so this is a little more.
pub(super) const DELAY: Duration = BUFFER.saturating_add(Duration::from_millis(40));

/// When so many writes wait for the pipe, which is over two seconds of sound, `aplay` has hung.
const MOST_WAITING: usize = 200;

/// The program ends when this is dropped.
pub(super) struct Aplay {
    process: Child,
    /// Writing to a pipe has no timeout, so another thread does it.
    queue: SyncSender<Vec<u8>>,
    /// A pipe holds far more than `DELAY`, so it cannot keep us in time.
    throttle: Throttle,
}

impl Aplay {
    pub(super) fn start(environment: &Environment, rate: SampleRate) -> Result<Self, DeviceError> {
        let program = find_program(environment).ok_or(DeviceError::Missing)?;
        let mut process = Command::new(program)
            .args(["-q", "-t", "raw", "-f", "S16_LE"])
            .args(["-c", &PCM_CHANNELS.to_string()])
            .args(["-r", &rate.0.to_string()])
            .args(["-B", &BUFFER.as_micros().to_string()])
            .stdin(Stdio::piped())
            .stdout(Stdio::null())
            .stderr(Stdio::null())
            .spawn()
            .map_err(|_| DeviceError::AplayFailed)?;

        let pipe = process.stdin.take().ok_or(DeviceError::AplayFailed)?;
        let (queue, waiting) = mpsc::sync_channel(MOST_WAITING);
        thread::spawn(move || feed(pipe, waiting));
        Ok(Self {
            process,
            queue,
            throttle: Throttle::ahead_by(DELAY),
        })
    }

    pub(super) fn write(&mut self, pcm: Vec<u8>, duration: Duration) -> Result<(), DeviceError> {
        match self.queue.try_send(pcm) {
            Ok(()) => self.throttle.wait_for(duration),
            Err(TrySendError::Full(_)) => return Err(DeviceError::AplayHangs),
            Err(TrySendError::Disconnected(_)) => return Err(DeviceError::AplayFailed),
        }
        Ok(())
    }
}

impl Drop for Aplay {
    fn drop(&mut self) {
        // Both fail only if it has ended already.
        self.process.kill().ok();
        self.process.wait().ok();
    }
}

/// A relative folder in `PATH` is passed over: it could be a folder of downloaded songs.
fn find_program(environment: &Environment) -> Option<PathBuf> {
    let path = environment.path("PATH")?;
    let mut programs = env::split_paths(&path).map(|folder| folder.join("aplay"));
    programs.find(|program| program.is_absolute() && program.is_file())
}

fn feed(mut pipe: ChildStdin, waiting: Receiver<Vec<u8>>) {
    for pcm in waiting {
        if pipe.write_all(&pcm).is_err() {
            return;
        }
    }
}

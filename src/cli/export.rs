//! `--midi` and `--wav`. The file appears whole or not at all, and never in the place of a song.

use super::args::Args;
use super::failure::Failure;
use super::progress::ProgressBar;
use super::select;
use crate::decode;
use crate::play::{SoundFont, Timeline, WavError, write_midi, write_wav};
use crate::song::Song;
use crate::store::{self, Readers};
use std::io::{self, BufWriter, Write};
use std::path::Path;
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};

pub(super) fn export(args: &Args, song: &Song) -> Result<(), Failure> {
    let measures = select::measures(song, args.measures.as_ref())?;
    let order = song.play_order_of(measures)?;
    let tracks = select::tracks(song, &args.track)?;
    let timeline = Timeline::new(song, &tracks, &order)?;

    if let Some(path) = &args.midi {
        let outcome = write_to(path, |out, _interrupted| write_midi(song, &timeline, out));
        outcome.map_err(|error| writing_failure(path, error))?;
    }
    if let Some(path) = &args.wav {
        export_wav(&timeline, args.soundfont.as_deref(), path)?;
    }
    Ok(())
}

fn export_wav(timeline: &Timeline, font_path: Option<&Path>, path: &Path) -> Result<(), Failure> {
    let outcome = write_to(path, |out, interrupted| {
        let font = SoundFont::load(font_path)?;
        let mut progress = ProgressBar::new();
        write_wav(timeline, &font, out, |done| {
            progress.show(done);
            if interrupted.load(Ordering::Relaxed) {
                return Err(io::Error::other("interrupted"));
            }
            Ok(())
        })
    });
    outcome.map_err(|error| match error {
        WavError::Io(error) => writing_failure(path, error),
        WavError::Font(error) => Failure::in_file(font_path.unwrap_or(path), error),
        other => Failure::in_file(path, other),
    })
}

fn writing_failure(path: &Path, error: io::Error) -> Failure {
    match error.kind() {
        io::ErrorKind::BrokenPipe => Failure::Output(error),
        io::ErrorKind::NotFound => Failure::in_file(path, "there is no such folder"),
        _ => Failure::in_file(path, format!("cannot write it: {error}")),
    }
}

/// `write` gets a flag that is raised when the user interrupts. It should then fail, so that the
/// unfinished file is removed.
fn write_to<E: From<io::Error>>(
    path: &Path,
    write: impl FnOnce(&mut dyn Write, &AtomicBool) -> Result<(), E>,
) -> Result<(), E> {
    let interrupted = Arc::new(AtomicBool::new(false));
    if path == Path::new("-") {
        let mut out = BufWriter::new(io::stdout().lock());
        write(&mut out, &interrupted)?;
        return Ok(out.flush()?);
    }

    // A device or a pipe is no song, and gets no draft that a signal could leave behind.
    let is_device_or_pipe = path.metadata().is_ok_and(|found| !found.is_file());
    if !is_device_or_pipe {
        if decode::file_kind(path) != decode::FileKind::Other {
            let refusal = "it is a Guitar Pro song, and songs are never overwritten";
            return Err(io::Error::other(refusal).into());
        }
        raise_on_signals(&interrupted)?;
    }
    store::write_whole(path, Readers::Usual, |out| write(out, &interrupted))
}

#[cfg(unix)]
fn raise_on_signals(flag: &Arc<AtomicBool>) -> io::Result<()> {
    use signal_hook::consts::{SIGHUP, SIGINT, SIGTERM};

    for signal in [SIGHUP, SIGINT, SIGTERM] {
        signal_hook::flag::register(signal, Arc::clone(flag))?;
    }
    Ok(())
}

#[cfg(not(unix))]
fn raise_on_signals(_flag: &Arc<AtomicBool>) -> io::Result<()> {
    Ok(())
}

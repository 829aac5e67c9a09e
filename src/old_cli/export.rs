//! `--midi` and `--wav`. The file appears whole or not at all, and never in the place of a song.

use super::{Args, Failure, select};
use crate::old_decode as decode;
use crate::old_play::wav::WavError;
use crate::old_play::{Timeline, font, midi, wav};
use crate::old_song::Song;
use std::fs::File;
use std::io::{self, BufWriter, IsTerminal, Write};
use std::path::Path;
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};

pub fn run(args: &Args, song: &Song) -> Result<(), Failure> {
    let order = song.play_order(select::measures(song, args.measures.as_ref())?)?;
    let timeline = Timeline::new(song, &select::tracks(song, &args.track)?, &order)?;
    let about = |path: &Path, error: WavError| match error {
        WavError::Io(error) if error.kind() == io::ErrorKind::BrokenPipe => Failure::Output(error),
        WavError::Io(error) if error.kind() == io::ErrorKind::NotFound => {
            Failure::Other(path.into(), "there is no such folder".into())
        }
        WavError::Io(error) => Failure::Other(path.into(), format!("cannot write it: {error}")),
        WavError::Font(error) => Failure::Other(
            args.soundfont.as_deref().unwrap_or(path).into(),
            error.to_string(),
        ),
        error => Failure::Other(path.into(), error.to_string()),
    };
    if let Some(path) = &args.midi {
        write_whole(path, |out, _| Ok(midi::write(song, &timeline, out)?))
            .map_err(|error| about(path, error))?;
    }
    if let Some(path) = &args.wav {
        let mut bar = ProgressBar {
            shown: None,
            wanted: io::stderr().is_terminal(),
        };
        let render = |out: &mut dyn Write, stopped: &AtomicBool| {
            wav::write(
                &timeline,
                &font::load(args.soundfont.as_deref())?,
                out,
                |done| {
                    bar.show(done);
                    if stopped.load(Ordering::Relaxed) {
                        Err(io::Error::other("interrupted"))
                    } else {
                        Ok(())
                    }
                },
            )
        };
        let outcome = write_whole(path, render);
        bar.erase();
        outcome.map_err(|error| about(path, error))?;
    }
    Ok(())
}

/// `write` is told when the user interrupts, so that the unfinished file can be removed.
fn write_whole(
    path: &Path,
    write: impl FnOnce(&mut dyn Write, &AtomicBool) -> Result<(), WavError>,
) -> Result<(), WavError> {
    let stopped = Arc::new(AtomicBool::new(false));
    let buffered = |out: &mut dyn Write| {
        let mut out = BufWriter::new(out);
        write(&mut out, &stopped)?;
        Ok::<_, WavError>(out.flush()?)
    };
    if path == Path::new("-") {
        return buffered(&mut io::stdout().lock());
    }
    // A device or a pipe cannot be replaced, and keeps nothing half-written.
    if path.metadata().is_ok_and(|found| !found.is_file()) {
        return buffered(&mut File::options().write(true).open(path)?);
    }
    if decode::is_song(path) {
        return Err(
            io::Error::other("it is a Guitar Pro song, and songs are never overwritten").into(),
        );
    }
    let target = path.canonicalize().or_else(|_| std::path::absolute(path))?;
    let mut builder = tempfile::Builder::new();
    #[cfg(unix)]
    {
        use signal_hook::consts::{SIGHUP, SIGINT, SIGTERM};
        builder.permissions(std::os::unix::fs::PermissionsExt::from_mode(0o666));
        for signal in [SIGHUP, SIGINT, SIGTERM] {
            signal_hook::flag::register(signal, stopped.clone())?;
        }
    }
    let mut draft = builder
        .tempfile_in(target.parent().unwrap_or(&target))
        .map_err(|error| io::Error::from(error.kind()))?;
    buffered(draft.as_file_mut())?;
    draft.persist(&target).map_err(io::Error::from)?;
    Ok(())
}

struct ProgressBar {
    wanted: bool,
    /// In percent.
    shown: Option<usize>,
}

impl ProgressBar {
    fn show(&mut self, done: f32) {
        let percent = (done * 100.0) as usize;
        if self.wanted && self.shown.replace(percent) != Some(percent) {
            write!(
                io::stderr(),
                "\r[{:<25}] {percent:3}%",
                "#".repeat(percent / 4)
            )
            .ok();
        }
    }

    fn erase(&self) {
        if self.shown.is_some() {
            write!(io::stderr(), "\r{:32}\r", "").ok();
        }
    }
}

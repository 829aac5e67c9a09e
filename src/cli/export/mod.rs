//! `--midi` and `--wav`. The file appears whole or not at all, and never in the place of a song.

mod extension;
mod interruption;

use super::args::Args;
use super::failure::Failure;
use super::part::ChosenPart;
use super::progress::ProgressBar;
use super::report::warn_of_mistakes;
use super::select;
use crate::analysis::Analysis;
use crate::decode::{FileKind, file_kind};
use crate::play::{Practice, SoundFont, Timeline, WavError, repeated, write_midi, write_wav};
use crate::store::{self, Destination, Readers, Settings};
use extension::{MIDI, WAV};
use interruption::Interruption;
use std::io::{self, IsTerminal, Write};
use std::path::{Path, PathBuf};

pub(super) fn export(args: &Args, part: &ChosenPart) -> Result<(), Failure> {
    let song = &part.song;
    let analysis = Analysis::new(args.guessing());
    let measures = select::measures(song, &analysis, args.measures.as_ref())?;
    let order = repeated(&song.play_order_of(measures)?, args.repeat.unwrap_or(1))?;
    let practice = args.practice();
    let timeline = Timeline::new(song, &part.tracks, &order)?;
    let interruption = Interruption::watch()?;

    if let Some(path) = &args.midi {
        let outcome = write_to(path, &interruption, |out| {
            write_midi(song, &timeline, &practice, out)
        });
        outcome.map_err(|error| writing_failure(path, error))?;
        MIDI.warn_if_misnamed(path);
    }
    if let Some(path) = &args.wav {
        let font = args.soundfont.clone().or_else(soundfont_of_settings);
        export_wav(&timeline, &practice, font.as_deref(), path, &interruption)?;
        WAV.warn_if_misnamed(path);
    }
    Ok(())
}

fn soundfont_of_settings() -> Option<PathBuf> {
    let settings = Settings::of_user();
    warn_of_mistakes(&settings.mistakes);
    settings.soundfont
}

fn export_wav(
    timeline: &Timeline,
    practice: &Practice,
    font_path: Option<&Path>,
    path: &Path,
    interruption: &Interruption,
) -> Result<(), Failure> {
    let outcome = write_to(path, interruption, |out| {
        let font = SoundFont::load(font_path)?;
        let mut progress = ProgressBar::new();
        write_wav(timeline, practice, &font, out, |done| {
            progress.show(done);
            interruption.check()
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

fn write_to<E: From<io::Error>>(
    path: &Path,
    interruption: &Interruption,
    write: impl FnOnce(&mut dyn Write) -> Result<(), E>,
) -> Result<(), E> {
    match open_destination(path)? {
        Destination::Stream(stream) if stream.is_terminal() => {
            let refusal = "it is a terminal, and the output is binary: name a file, or use a pipe";
            Err(io::Error::other(refusal).into())
        }
        Destination::Stream(mut stream) => store::write_buffered(&mut stream, write),
        // A signal has to wait until the draft is removed.
        Destination::Whole(target) => interruption.put_off_during(|| {
            store::write_whole(&target, Readers::Usual, |out| {
                write(out)?;
                Ok(interruption.check()?)
            })
        }),
    }
}

fn open_destination(path: &Path) -> io::Result<Destination> {
    if path == Path::new("-") {
        return Destination::stdout();
    }
    // Looking into a device or a pipe could wait for ever.
    if path.is_file() {
        check_holds_no_song(path)?;
    }
    Destination::open(path)
}

fn check_holds_no_song(path: &Path) -> io::Result<()> {
    let what = match file_kind(path) {
        FileKind::Song => "a Guitar Pro song",
        FileKind::ZipOfSongs => "a zip that holds songs",
        FileKind::Other => return Ok(()),
    };
    let refusal = format!("it is {what}, and songs are never overwritten");
    Err(io::Error::other(refusal))
}

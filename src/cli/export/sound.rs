//! `--midi` and `--wav`.

use super::extension::{MIDI, WAV};
use super::interruption::Interruption;
use super::output_file::{OutputFile, writing_failure};
use crate::analysis::Analysis;
use crate::cli::args::Args;
use crate::cli::failure::Failure;
use crate::cli::part::ChosenPart;
use crate::cli::progress::ProgressBar;
use crate::cli::report::checked_settings;
use crate::cli::select;
use crate::play::{Practice, SoundFont, Timeline, WavError, repeated, write_midi, write_wav};
use std::path::Path;

pub(in crate::cli) fn export_sound(args: &Args, part: &ChosenPart) -> Result<(), Failure> {
    let song = &part.song;
    let analysis = Analysis::new(args.guessing());
    let measures = select::measures(song, &analysis, args.measures.as_ref())?;
    let order = repeated(&song.play_order_of(measures)?, args.repeat.unwrap_or(1))?;
    let practice = args.practice();
    let timeline = Timeline::new(song, &part.tracks, &order)?;
    let interruption = Interruption::watch()?;

    if let Some(path) = &args.midi {
        let outcome = open(path)?.write(&interruption, |out| {
            write_midi(song, &timeline, &practice, out)
        });
        outcome.map_err(|error| writing_failure(path, error))?;
        MIDI.warn_if_misnamed(path);
    }
    if let Some(path) = &args.wav {
        let font = args
            .soundfont
            .clone()
            .or_else(|| checked_settings().soundfont);
        export_wav(&timeline, &practice, font.as_deref(), path, &interruption)?;
        WAV.warn_if_misnamed(path);
    }
    Ok(())
}

fn open(path: &Path) -> Result<OutputFile, Failure> {
    OutputFile::open(path).map_err(|error| writing_failure(path, error))
}

fn export_wav(
    timeline: &Timeline,
    practice: &Practice,
    font_path: Option<&Path>,
    path: &Path,
    interruption: &Interruption,
) -> Result<(), Failure> {
    let outcome = open(path)?.write(interruption, |out| {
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

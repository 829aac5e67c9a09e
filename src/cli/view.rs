//! Starts the viewer on a song, or the library on several.

use super::args::Args;
use super::failure::Failure;
use super::report::{Status, refuse_usage, report_failure, warn_of_damage};
use super::select;
use super::source::Source;
use crate::decode::OpenError;
use crate::print::Colouring;
use crate::song::Song;
use crate::tui::{self, AskedPlace, OpenSong, Start, Theme, ViewOptions};
use std::path::{Path, PathBuf};

pub(super) fn run(args: &Args, sources: &[Source]) -> Status {
    match *sources {
        [] => browse(args, vec![PathBuf::from(".")]),
        [Source::File(folder)] if folder.is_dir() => browse(args, vec![folder.to_path_buf()]),
        [source] => match view_song(args, source) {
            Ok(status) => status,
            Err(failure) => report_failure(&source.name(), &failure),
        },
        _ if sources.contains(&Source::Stdin) => refuse_usage("stdin can only be viewed alone"),
        _ => browse(args, args.files.clone()),
    }
}

/// There is at least one path.
fn browse(args: &Args, paths: Vec<PathBuf>) -> Status {
    if !args.track.is_empty() || args.measures.is_some() {
        return refuse_usage("--track and --measures need one song, or --print");
    }
    if !paths.iter().any(|path| path.exists()) {
        let first = Source::File(&paths[0]);
        return report_failure(&first.name(), &OpenError::Missing.into());
    }
    match tui::run(Start::Library(paths), view_options(args)) {
        Ok(()) => Status::Fine,
        Err(error) => report_failure("terminal", &error.into()),
    }
}

fn view_song(args: &Args, source: Source) -> Result<Status, Failure> {
    let decoded = source.open(&args.decode_options())?;
    let asked = asked_place(args, &decoded.song)?;

    // A warning that is given now is still there when the viewer gives the screen back.
    let status = warn_of_damage(&source.name(), &decoded);

    let opened = OpenSong::new(decoded, path_of(source))?;
    tui::run(Start::Song { opened, asked }, view_options(args))?;
    Ok(status)
}

fn asked_place(args: &Args, song: &Song) -> Result<AskedPlace, Failure> {
    let mut asked = AskedPlace::default();
    if !args.track.is_empty() {
        asked.tracks = select::tracks(song, &args.track)?;
    }
    if let Some(choice) = &args.measures {
        let measures = select::measures(song, Some(choice))?;
        asked.measure = Some(measures.start);
    }
    Ok(asked)
}

fn path_of(source: Source<'_>) -> Option<&Path> {
    match source {
        Source::File(path) => Some(path),
        Source::Demo | Source::Stdin => None,
    }
}

fn view_options(args: &Args) -> ViewOptions {
    ViewOptions {
        force_unicode: args.unicode,
        force_stacked: args.score,
        theme: match args.colouring() {
            Colouring::Coloured => Theme::Coloured,
            Colouring::Plain => Theme::Monochrome,
        },
        max_width: args.width,
        decoding: args.decode_options(),
        soundfont: args.soundfont.clone(),
    }
}

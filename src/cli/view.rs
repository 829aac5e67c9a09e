//! Starts the viewer on a song, or the library on several.

use super::args::Args;
use super::failure::Failure;
use super::report::{Status, refuse_usage, report_failure, warn_of_damage};
use super::select;
use super::source::Source;
use crate::decode::OpenError;
use crate::print::Colouring;
use crate::tui::{self, OpenSong, Start, Theme, ViewOptions};
use std::path::{Path, PathBuf};

pub(super) fn run(args: &Args, sources: &[Source]) -> Status {
    match *sources {
        [] => browse(args, vec![PathBuf::from(".")]),
        [Source::File(folder)] if folder.is_dir() => browse(args, vec![folder.to_path_buf()]),
        [source] => match view(args, source) {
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

fn view(args: &Args, source: Source) -> Result<Status, Failure> {
    let decoded = source.open(&args.decode_options())?;

    // What is not asked for is left to the viewer, which remembers where the song was left.
    let mut tracks = Vec::new();
    if !args.track.is_empty() {
        tracks = select::tracks(&decoded.song, &args.track)?;
    }
    let mut measure = None;
    if let Some(choice) = &args.measures {
        measure = Some(select::measures(&decoded.song, Some(choice))?.start);
    }

    // A warning that is given now is still there when the viewer gives the screen back.
    let status = warn_of_damage(&source.name(), &decoded);

    let opened = OpenSong::new(decoded, path_of(source))?;
    tui::run(
        Start::Song {
            opened,
            tracks,
            measure,
        },
        view_options(args),
    )?;
    Ok(status)
}

fn path_of(source: Source<'_>) -> Option<&Path> {
    match source {
        Source::File(path) => Some(path),
        Source::Demo | Source::Stdin => None,
    }
}

fn view_options(args: &Args) -> ViewOptions {
    ViewOptions {
        unicode: args.unicode,
        stacked: args.score,
        theme: match args.colouring() {
            Colouring::Coloured => Theme::Coloured,
            Colouring::Plain => Theme::Monochrome,
        },
        most_width: args.width,
        decoding: args.decode_options(),
        soundfont: args.soundfont.clone(),
    }
}

//! Starts the viewer on a song, or the library on several.

use super::{Args, Failure, Source, Status, conclude, select, usage, warn_of_damage};
use crate::old_decode::OpenError;
use crate::old_tui::{self as tui, Opened, Options, Start};
use std::path::PathBuf;

pub fn run(args: &Args, sources: &[Source]) -> Status {
    let options = Options {
        unicode: args.unicode,
        stacked: args.score,
        coloured: args.color.is_on(true),
        width: args.width,
        encoding: args.encoding,
        soundfont: args.soundfont.clone(),
    };
    match *sources {
        [] => library(args, vec![".".into()], options),
        [Source::File(folder)] if folder.is_dir() => library(args, vec![folder.into()], options),
        [source] => conclude(&source.name(), song(args, source, options)),
        _ if sources.iter().any(|source| matches!(source, Source::Stdin)) => {
            usage("stdin can only be viewed alone")
        }
        _ => library(args, args.files.clone(), options),
    }
}

fn library(args: &Args, paths: Vec<PathBuf>, options: Options) -> Status {
    if !args.track.is_empty() || args.measures.is_some() {
        return usage("--track and --measures need one song, or --print");
    }
    if paths.iter().all(|path| !path.exists()) {
        return conclude(
            &Source::File(&paths[0]).name(),
            Err(OpenError::Missing.into()),
        );
    }
    conclude(
        "terminal",
        tui::run(Start::Library(paths), options)
            .map(|()| Status::Fine)
            .map_err(Failure::from),
    )
}

fn song(args: &Args, source: Source, options: Options) -> Result<Status, Failure> {
    let decoded = source.open(args)?;
    let tracks = if args.track.is_empty() {
        Vec::new()
    } else {
        select::tracks(&decoded.song, &args.track)?
    };
    let measures = args
        .measures
        .as_ref()
        .map(|choice| select::measures(&decoded.song, Some(choice)))
        .transpose()?;
    // Said now, it is still there when the viewer gives the screen back.
    let status = warn_of_damage(source, &decoded);
    let path = if let Source::File(path) = source {
        Some(path)
    } else {
        None
    };
    let opened = Opened::new(decoded, path)
        .map_err(|empty| Failure::Other(source.name().into(), empty.to_string()))?;
    tui::run(
        Start::Song {
            opened,
            tracks,
            measures,
        },
        options,
    )?;
    Ok(status)
}

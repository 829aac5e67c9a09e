//! Starts the viewer on a song, or the library on several.

use super::args::Args;
use super::failure::Failure;
use super::part::arrangement_for;
use super::report::{Status, refuse_usage, report_failure, warn_of_damage, warn_of_mistakes};
use super::select;
use super::source::Source;
use crate::analysis::Analysis;
use crate::arrange::{Arrangement, arrange};
use crate::decode::{InputFile, OpenError, SongFile, SongLocation};
use crate::song::Song;
use crate::store::Settings;
use crate::tui::{self, Appearance, AskedPlace, Keymap, OpenSong, Start, ViewOptions};
use std::path::PathBuf;
use std::sync::Arc;

pub(super) fn run(args: &Args, sources: &[Source]) -> Status {
    match *sources {
        [] => browse_paths(args, &[PathBuf::from(".")]),
        [Source::File(folder)] if folder.is_dir() => browse_paths(args, &args.files),
        [source] => match view_file(args, source) {
            Ok(status) => status,
            Err(failure) => report_failure(&source.name(), &failure),
        },
        _ if sources.contains(&Source::Stdin) => refuse_usage("stdin can only be viewed alone"),
        _ => browse_paths(args, &args.files),
    }
}

/// There is at least one path.
fn browse_paths(args: &Args, paths: &[PathBuf]) -> Status {
    if !paths.iter().any(|path| path.exists()) {
        let first = Source::File(&paths[0]);
        return report_failure(&first.name(), &OpenError::Missing.into());
    }
    browse(args, paths.iter().cloned().map(InputFile::OnDisk).collect())
}

fn browse(args: &Args, inputs: Vec<InputFile>) -> Status {
    if !args.track.is_empty() || args.measures.is_some() {
        return refuse_usage("--track and --measures need one song, or --print");
    }
    let options = view_options(args, args.arrangement());
    match tui::run(Start::Library(inputs), options) {
        Ok(()) => Status::Fine,
        Err(error) => report_failure("library", &Failure::Terminal(error)),
    }
}

/// A zip of several songs is a library.
fn view_file(args: &Args, source: Source) -> Result<Status, Failure> {
    let input = source.input()?;
    let mut file = SongFile::open(&input)?;
    let songs = file.songs(&args.decode_options())?;
    let [song] = songs.as_slice() else {
        return Ok(browse(args, vec![input]));
    };
    match view_song(args, file, song) {
        Ok(status) => Ok(status),
        Err(failure) => Ok(report_failure(&song.to_string(), &failure)),
    }
}

fn view_song(args: &Args, mut file: SongFile, song: &SongLocation) -> Result<Status, Failure> {
    let decoded = file.decode(song, &args.decode_options())?;
    // On Windows, a file that is held open may keep an editor from saving it.
    drop(file);
    let asked = asked_place(args, &decoded.song)?;

    // Flags that do not fit the one song are an error, as they are in print.
    let arrangement = arrangement_for(args, &decoded.song)?;
    if !arrangement.is_original() {
        arrange(&decoded.song, &arrangement)?;
    }

    // A warning that is given now is still there when the viewer gives the screen back.
    let status = warn_of_damage(&song.to_string(), &decoded.song, &decoded.origin());

    let opened = OpenSong::new(decoded, Some(song.clone()))?;
    let options = view_options(args, arrangement);
    tui::run(Start::Song { opened, asked }, options).map_err(Failure::Terminal)?;
    Ok(status)
}

fn asked_place(args: &Args, song: &Song) -> Result<AskedPlace, Failure> {
    let mut asked = AskedPlace::default();
    if !args.track.is_empty() {
        asked.tracks = select::tracks(song, &args.track)?;
    }
    if let Some(choice) = &args.measures {
        let analysis = Analysis::new(args.guessing());
        let measures = select::measures(song, &analysis, Some(choice))?;
        asked.measure = Some(measures.start);
    }
    Ok(asked)
}

fn view_options(args: &Args, arrangement: Arrangement) -> ViewOptions {
    // `--transpose 0` asks for the original, whatever is remembered.
    let is_asked_for = !arrangement.is_original() || args.transpose.is_some();

    let mut settings = Settings::of_user();
    let appearance = Appearance::new(args.colouring(), &mut settings);
    let mut mistakes = settings.mistakes;
    let keys = Keymap::new(&settings.keys, &mut mistakes);
    mistakes.sort();
    warn_of_mistakes(&mistakes);

    ViewOptions {
        keys: Arc::new(keys),
        mistakes,
        arrangement: is_asked_for.then_some(arrangement),
        force_unicode: args.unicode,
        force_stacked: args.score,
        page_options: args.page_options(),
        guessing: args.guessing(),
        appearance,
        max_width: args.width,
        decoding: args.decode_options(),
        soundfont: args.soundfont.clone().or(settings.soundfont),
    }
}

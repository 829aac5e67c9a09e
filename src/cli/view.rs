//! Starts the viewer on a song, or the library on several.

use super::args::Args;
use super::failure::Failure;
use super::part::arrangement_for;
use super::report::{Status, refuse_usage, report_failure, warn_of_damage, warn_of_mistakes};
use super::select;
use super::source::SongSource;
use crate::analysis::Analysis;
use crate::arrange::{Arrangement, arrange};
use crate::decode::{InputFile, OpenError, SongFile, SongLocation};
use crate::song::Song;
use crate::store::Settings;
use crate::tui::{
    self, Appearance, AskedPlace, AskedPractice, Keymap, LibraryInput, LibraryKind, MusicView,
    OpenSong, Start, ViewOptions,
};
use std::path::PathBuf;
use std::sync::Arc;

pub(super) fn run(args: &Args, sources: &[SongSource]) -> Status {
    if args.repeat.is_some() && args.measures.is_none() {
        return refuse_usage("in the viewer, --repeat needs --measures to loop");
    }
    match sources {
        [] => browse_sources(args, &[SongSource::File(PathBuf::from("."))]),
        [SongSource::File(folder)] if folder.is_dir() => browse_sources(args, sources),
        [SongSource::Listed(_)] => browse_sources(args, sources),
        [source] => match view_file(args, source) {
            Ok(status) => status,
            Err(failure) => report_failure(&source.name(), &failure),
        },
        _ => browse_sources(args, sources),
    }
}

/// There is at least one source. Unless all are folders, they keep their order.
fn browse_sources(args: &Args, sources: &[SongSource]) -> Status {
    let mut inputs = Vec::new();
    for source in sources {
        inputs.push(match source {
            SongSource::File(path) if path.is_dir() => LibraryInput::Folder(path.clone()),
            SongSource::File(path) | SongSource::Listed(path) => {
                LibraryInput::File(InputFile::OnDisk(path.clone()))
            }
            SongSource::Unusable { path, problem } => {
                return report_failure(&source.name(), &Failure::in_file(path, problem));
            }
            SongSource::Stdin | SongSource::Demo => {
                return refuse_usage("stdin can only be viewed alone");
            }
        });
    }

    let is_missing =
        |source: &SongSource| matches!(source, SongSource::File(path) if !path.exists());
    if sources.iter().all(is_missing) {
        return report_failure(&sources[0].name(), &OpenError::Missing.into());
    }

    let is_folder = |input: &LibraryInput| matches!(input, LibraryInput::Folder(_));
    let kind = if inputs.iter().all(is_folder) {
        LibraryKind::Collection
    } else {
        LibraryKind::SetList
    };
    browse(args, inputs, kind)
}

fn browse(args: &Args, inputs: Vec<LibraryInput>, kind: LibraryKind) -> Status {
    if !args.track.is_empty() || args.measures.is_some() {
        return refuse_usage("--track and --measures need one song, or --print");
    }
    if !args.without.is_empty() {
        return refuse_usage("--without needs one song");
    }
    let options = view_options(args, args.arrangement());
    match tui::run(Start::Library { inputs, kind }, options) {
        Ok(()) => Status::Fine,
        Err(error) => report_failure("library", &Failure::Terminal(error)),
    }
}

/// A zip of several songs is a library.
fn view_file(args: &Args, source: &SongSource) -> Result<Status, Failure> {
    let input = source.input()?;
    let mut file = SongFile::open(&input)?;
    let songs = file.songs(&args.decode_options())?;
    let [song] = songs.as_slice() else {
        let inputs = vec![LibraryInput::File(input)];
        return Ok(browse(args, inputs, LibraryKind::Collection));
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

    let opened = Box::new(OpenSong::new(decoded, Some(song.clone()))?);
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
        if args.repeat.is_some() {
            asked.looped = Some(measures);
        }
    }
    asked.muted = select::named_tracks(song, &args.without)?;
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
        practice: AskedPractice {
            speed: args.speed,
            metronome: args.click,
            count_in: args.count_in,
        },
        page_options: args.page_options(),
        view: if args.chords {
            MusicView::ChordSheet
        } else {
            MusicView::Tab
        },
        guessing: args.guessing(),
        appearance,
        max_width: args.width,
        decoding: args.decode_options(),
        soundfont: args.soundfont.clone().or(settings.soundfont),
    }
}

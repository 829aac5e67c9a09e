//! Prints or exports each song in turn. One bad song does not stop the others.

use super::args::Args;
use super::export::{export_pdf, export_sound};
use super::failure::Failure;
use super::pages::chord_sheet_of;
use super::part::ChosenPart;
use super::report::{Status, refuse_usage, report_failure, warn_of_damage};
use super::songs::{NamedSong, songs_in_order};
use super::source::SongSource;
use super::text::{write_file_title, write_text};
use crate::print::{write_chordpro, write_new_song};
use std::io::{self, BufWriter, Write};

const ONE_AT_A_TIME: &str = "--midi and --wav take one song at a time";

pub(super) fn run(args: &Args, sources: Vec<SongSource>) -> Status {
    if !args.asks_for_sound()
        && let Some(option) = args.backing_option()
    {
        return refuse_usage(&format!(
            "{option} is for sound: it goes with --midi, --wav or the viewer, and not with text or PDF"
        ));
    }
    if let Some(problem) = wrong_number_of_songs(args, sources.len()) {
        return refuse_usage(problem);
    }
    if let Some(path) = &args.pdf {
        return export_pdf(args, sources, path);
    }

    let mut out = BufWriter::new(io::stdout().lock());
    let mut worst = Status::Fine;
    let mut has_written = false;
    for song in songs_in_order(&sources, &args.decode_options()) {
        if let Some(zip) = &song.shared_zip
            && args.asks_for_sound()
        {
            return refuse_usage(&format!(
                "{}: this is a zip of {} songs, and {ONE_AT_A_TIME}: unpack it, and name one",
                zip.name, zip.song_count
            ));
        }

        let is_one_of_several = sources.len() > 1 || song.shared_zip.is_some();
        let titling = if args.chordpro && has_written {
            Titling::NewSong
        } else if is_one_of_several && !args.json && !args.chordpro {
            Titling::FileName
        } else {
            Titling::None
        };
        let name = song.name.clone();
        match print_or_export(args, song, titling, &mut out) {
            Ok(status) => {
                worst = worst.max(status);
                has_written = true;
            }
            Err(failure) => {
                worst = worst.max(report_failure(&name, &failure));
                // If stdout is broken for one song, it is broken for the others too.
                if matches!(failure, Failure::Output(_)) {
                    break;
                }
            }
        }
    }
    worst
}

fn wrong_number_of_songs(args: &Args, count: usize) -> Option<&'static str> {
    match count {
        0 if args.asks_for_sound() => {
            Some("name the file to write and then the song, as in --midi out.mid song.gp4")
        }
        0 if args.pdf.is_some() => {
            Some("name the file to write and then the songs, as in --pdf out.pdf song.gp4")
        }
        0 => Some("name a song, or - to read one from stdin; --help says more"),
        2.. if args.asks_for_sound() => Some(ONE_AT_A_TIME),
        _ => None,
    }
}

fn print_or_export(
    args: &Args,
    song: NamedSong,
    titling: Titling,
    out: &mut impl Write,
) -> Result<Status, Failure> {
    let decoded = song.decoded?;
    if titling == Titling::FileName {
        write_file_title(args, &song.name, out)?;
    }
    let origin = decoded.origin();
    let part = ChosenPart::of(args, decoded.song)?;
    if args.asks_for_sound() {
        export_sound(args, &part)?;
    } else if args.chordpro {
        let sheet = chord_sheet_of(args, &part)?;
        if titling == Titling::NewSong {
            write_new_song(out)?;
        }
        write_chordpro(out, &sheet)?;
    } else {
        write_text(args, &part, &origin, out)?;
    }
    out.flush()?;
    Ok(warn_of_damage(&song.name, &part.song, &origin))
}

/// What heads a song's text.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
enum Titling {
    None,
    FileName,
    /// The directive that parts two songs in ChordPro.
    NewSong,
}

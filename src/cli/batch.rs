//! Prints or exports each song in turn. One bad song does not stop the others.

use super::args::Args;
use super::export::export;
use super::failure::Failure;
use super::report::{Status, refuse_usage, report_failure, warn_of_damage};
use super::source::Source;
use super::text::{write_file_title, write_text};
use std::io::{self, BufWriter, Write};

pub(super) fn run(args: &Args, sources: &[Source]) -> Status {
    if let Some(problem) = wrong_number_of_songs(args, sources.len()) {
        return refuse_usage(problem);
    }

    let mut out = BufWriter::new(io::stdout().lock());
    let mut worst = Status::Fine;
    for &source in sources {
        match print_or_export(args, source, &mut out) {
            Ok(status) => worst = worst.max(status),
            Err(failure) => {
                worst = worst.max(report_failure(&source.name(), &failure));
                // If stdout is broken, it is broken for the other songs too.
                if let Failure::Output(_) = failure {
                    break;
                }
            }
        }
    }
    worst
}

fn wrong_number_of_songs(args: &Args, count: usize) -> Option<&'static str> {
    match count {
        0 if args.asks_for_export() => {
            Some("name the file to write and then the song, as in --midi out.mid song.gp4")
        }
        0 => Some("name a song, or - to read one from stdin; --help says more"),
        2.. if args.asks_for_export() => Some("--midi and --wav take one song at a time"),
        _ => None,
    }
}

fn print_or_export(args: &Args, source: Source, out: &mut impl Write) -> Result<Status, Failure> {
    let decoded = source.open(&args.decode_options())?;
    if args.files.len() > 1 && !args.json {
        write_file_title(args, &source.name(), out)?;
    }
    if args.asks_for_export() {
        export(args, &decoded.song)?;
    } else {
        write_text(args, &decoded, out)?;
    }
    out.flush()?;
    Ok(warn_of_damage(&source.name(), &decoded))
}

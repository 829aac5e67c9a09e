//! Prints or exports each song in turn. One bad song does not stop the others.

use super::args::Args;
use super::export::export;
use super::failure::Failure;
use super::part::ChosenPart;
use super::report::{Status, refuse_usage, report_failure, warn_of_damage};
use super::source::Source;
use super::text::{write_file_title, write_text};
use crate::decode::{SongFile, SongLocation};
use std::io::{self, BufWriter, StdoutLock, Write};

const ONE_AT_A_TIME: &str = "--midi and --wav take one song at a time";

pub(super) fn run(args: &Args, sources: &[Source]) -> Status {
    if let Some(problem) = wrong_number_of_songs(args, sources.len()) {
        return refuse_usage(problem);
    }

    let mut batch = Batch {
        args,
        out: BufWriter::new(io::stdout().lock()),
        worst: Status::Fine,
        is_output_broken: false,
    };
    for &source in sources {
        if let Err(failure) = batch.take_file(source) {
            batch.report(&source.name(), &failure);
        }
        if batch.is_output_broken {
            break;
        }
    }
    batch.worst
}

fn wrong_number_of_songs(args: &Args, count: usize) -> Option<&'static str> {
    match count {
        0 if args.asks_for_export() => {
            Some("name the file to write and then the song, as in --midi out.mid song.gp4")
        }
        0 => Some("name a song, or - to read one from stdin; --help says more"),
        2.. if args.asks_for_export() => Some(ONE_AT_A_TIME),
        _ => None,
    }
}

struct Batch<'a> {
    args: &'a Args,
    out: BufWriter<StdoutLock<'static>>,
    worst: Status,
    /// If stdout is broken for one song, it is broken for the others too.
    is_output_broken: bool,
}

impl Batch<'_> {
    /// A failure of one of its songs is reported here, and is not the file's.
    fn take_file(&mut self, source: Source) -> Result<(), Failure> {
        let mut file = SongFile::open(&source.input()?)?;
        let songs = file.songs(&self.args.decode_options())?;
        if songs.len() > 1 && self.args.asks_for_export() {
            self.worst = refuse_usage(&format!(
                "{}: this is a zip of {} songs, and {ONE_AT_A_TIME}: unpack it, and name one",
                source.name(),
                songs.len()
            ));
            return Ok(());
        }

        let is_one_of_several = self.args.files.len() > 1 || songs.len() > 1;
        let titling = if is_one_of_several && !self.args.json {
            Titling::FileName
        } else {
            Titling::None
        };
        for song in &songs {
            match self.print_or_export(&mut file, song, titling) {
                Ok(status) => self.worst = self.worst.max(status),
                Err(failure) => self.report(&song.to_string(), &failure),
            }
            if self.is_output_broken {
                break;
            }
        }
        Ok(())
    }

    fn print_or_export(
        &mut self,
        file: &mut SongFile,
        song: &SongLocation,
        titling: Titling,
    ) -> Result<Status, Failure> {
        let args = self.args;
        let name = song.to_string();
        let decoded = file.decode(song, &args.decode_options())?;
        if titling == Titling::FileName {
            write_file_title(args, &name, &mut self.out)?;
        }
        let origin = decoded.origin();
        let part = ChosenPart::of(args, decoded.song)?;
        if args.asks_for_export() {
            export(args, &part)?;
        } else {
            write_text(args, &part, &origin, &mut self.out)?;
        }
        self.out.flush()?;
        Ok(warn_of_damage(&name, &part.song, &origin))
    }

    fn report(&mut self, subject: &str, failure: &Failure) {
        self.worst = self.worst.max(report_failure(subject, failure));
        self.is_output_broken = matches!(failure, Failure::Output(_));
    }
}

/// What heads a song's text.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
enum Titling {
    None,
    FileName,
}

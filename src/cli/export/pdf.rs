//! `--pdf`: one song, or a songbook of several. One bad song does not stop the others.

use super::extension::PDF;
use super::interruption::Interruption;
use super::output_file::{OutputFile, writing_failure};
use crate::cli::args::Args;
use crate::cli::failure::Failure;
use crate::cli::folders::with_folders_opened;
use crate::cli::pages::{chord_sheet_of, page_of};
use crate::cli::part::ChosenPart;
use crate::cli::progress::ProgressBar;
use crate::cli::report::{Status, checked_settings, complain, report_failure, warn_of_damage};
use crate::cli::songs::{NamedSong, songs_in_order};
use crate::cli::source::SongSource;
use crate::print::{Book, PageSize, SongTitle, SystemFonts, add_chord_sheet, add_tab};
use crate::store::Paper;
use std::collections::BTreeSet;
use std::io;
use std::path::Path;
use std::slice;

pub(in crate::cli) fn export_pdf(args: &Args, sources: Vec<SongSource>, path: &Path) -> Status {
    make_and_write(args, sources, path).unwrap_or_else(|error| {
        report_failure(&path.to_string_lossy(), &writing_failure(path, error))
    })
}

fn make_and_write(args: &Args, sources: Vec<SongSource>, path: &Path) -> io::Result<Status> {
    let file = OutputFile::open(path)?;
    check_replaces_no_other_format(path)?;

    let sources = with_folders_opened(sources);
    let mut making = BookInMaking {
        args,
        progress: ProgressBar::new(),
        worst: Status::Fine,
    };
    let book = making.make(&sources);
    making.progress.erase();
    if book.is_empty() {
        // Each source has been reported, and for a single one that says it all.
        return match sources.len() {
            1 => Ok(Status::Failed),
            _ => Err(io::Error::other("there is no song to put in it")),
        };
    }

    let bytes = book.finish()?;
    file.write(&Interruption::watch()?, |out| out.write_all(&bytes))?;
    PDF.warn_if_misnamed(path);
    Ok(making.worst)
}

/// In `--pdf *`, the first file would be lost.
fn check_replaces_no_other_format(path: &Path) -> io::Result<()> {
    match PDF.wrong_extension_of(path) {
        Some(extension) if path.is_file() => Err(io::Error::other(format!(
            "a .{extension} file of that name exists, and a PDF does not replace it"
        ))),
        _ => Ok(()),
    }
}

fn page_size(args: &Args) -> PageSize {
    match args.paper.or_else(|| checked_settings().paper) {
        None | Some(Paper::A4) => PageSize::A4,
        Some(Paper::Letter) => PageSize::LETTER,
    }
}

struct BookInMaking<'a> {
    args: &'a Args,
    progress: ProgressBar,
    /// The worst status that a song has had so far.
    worst: Status,
}

impl BookInMaking<'_> {
    fn make(&mut self, sources: &[SongSource]) -> Book {
        let mut book = Book::new(
            page_size(self.args),
            self.args.width,
            SystemFonts::default(),
        );
        let options = self.args.decode_options();
        for (index, source) in sources.iter().enumerate() {
            for (in_source, song) in songs_in_order(slice::from_ref(source), &options).enumerate() {
                let of_source = song.shared_zip.as_ref().map_or(1, |zip| zip.song_count);
                if sources.len() > 1 || of_source > 1 {
                    let done = index as f32 + in_source as f32 / of_source as f32;
                    self.progress.show(done / sources.len() as f32);
                }
                self.add_or_report(&mut book, song);
            }
        }
        book
    }

    fn add_or_report(&mut self, book: &mut Book, song: NamedSong) {
        let name = song.name.clone();
        let status = self.add(book, song).unwrap_or_else(|failure| {
            self.progress.erase();
            report_failure(&name, &failure)
        });
        self.worst = self.worst.max(status);
    }

    fn add(&mut self, book: &mut Book, song: NamedSong) -> Result<Status, Failure> {
        let decoded = song.decoded?;
        let origin = decoded.origin();
        let part = ChosenPart::of(self.args, decoded.song)?;
        let file_name = Path::new(&song.name).file_stem().unwrap_or_default();
        let mut title = SongTitle::of(&part.song, &file_name.to_string_lossy());
        title.is_incomplete = origin.damage.is_some();
        if self.args.chords {
            add_chord_sheet(book, &chord_sheet_of(self.args, &part)?, &title)?;
        } else {
            add_tab(book, &part.song, &page_of(self.args, &part)?, &title)?;
        }

        let undrawn = book.take_undrawn();
        if !undrawn.is_empty() || origin.damage.is_some() {
            self.progress.erase();
        }
        warn_of_undrawn(&song.name, &undrawn);
        Ok(warn_of_damage(&song.name, &part.song, &origin))
    }
}

/// It does not change the exit status.
fn warn_of_undrawn(subject: &str, undrawn: &BTreeSet<char>) {
    const MOST_NAMED: usize = 8;

    if undrawn.is_empty() {
        return;
    }
    let mut names = Vec::new();
    for &letter in undrawn.iter().take(MOST_NAMED) {
        names.push(format!("{letter} (U+{:04X})", u32::from(letter)));
    }
    if undrawn.len() > MOST_NAMED {
        names.push(format!("and {} more", undrawn.len() - MOST_NAMED));
    }
    let names = names.join(", ");
    complain(
        subject,
        format!("warning: no installed font has {names}; boxes stand in their place"),
    );
}

//! The file of an export. It appears whole or not at all, and never in the place of a song.

use super::interruption::Interruption;
use crate::cli::failure::Failure;
use crate::decode::{FileKind, file_kind};
use crate::store::{self, Destination, Readers, is_set_list};
use std::io::{self, IsTerminal, Write};
use std::path::Path;

pub(super) fn writing_failure(path: &Path, error: io::Error) -> Failure {
    match error.kind() {
        io::ErrorKind::BrokenPipe => Failure::Output(error),
        io::ErrorKind::NotFound | io::ErrorKind::NotADirectory => {
            Failure::in_file(path, "there is no such folder")
        }
        io::ErrorKind::IsADirectory => Failure::in_file(path, "it is a folder: name a file in it"),
        _ => Failure::in_file(path, format!("cannot write it: {error}")),
    }
}

pub(super) struct OutputFile {
    destination: Destination,
}

impl OutputFile {
    /// Nothing is written yet, so a wrong name can be refused before any long work.
    pub(super) fn open(path: &Path) -> io::Result<Self> {
        let destination = open_destination(path)?;
        match &destination {
            Destination::Stream(stream) if stream.is_terminal() => {
                return Err(io::Error::other(
                    "it is a terminal, and the output is binary: name a file, or use a pipe",
                ));
            }
            Destination::Stream(_) => {}
            Destination::Whole(target) => check_folder_exists(target)?,
        }
        Ok(Self { destination })
    }

    pub(super) fn write<E: From<io::Error>>(
        self,
        interruption: &Interruption,
        write: impl FnOnce(&mut dyn Write) -> Result<(), E>,
    ) -> Result<(), E> {
        match self.destination {
            Destination::Stream(mut stream) => store::write_buffered(&mut stream, write),
            // A signal has to wait until the draft is removed.
            Destination::Whole(target) => interruption.put_off_during(|| {
                store::write_whole(&target, Readers::Usual, |out| {
                    write(out)?;
                    Ok(interruption.check()?)
                })
            }),
        }
    }
}

fn open_destination(path: &Path) -> io::Result<Destination> {
    if path == Path::new("-") {
        return Destination::stdout();
    }
    // Looking into a device or a pipe could wait for ever.
    if path.is_file() {
        check_holds_no_song(path)?;
    }
    Destination::open(path)
}

fn check_folder_exists(file: &Path) -> io::Result<()> {
    file.with_file_name(".").metadata()?;
    Ok(())
}

fn check_holds_no_song(path: &Path) -> io::Result<()> {
    if is_set_list(path) {
        return Err(io::Error::other(
            "it is a set list, and those are never overwritten",
        ));
    }
    let what = match file_kind(path) {
        FileKind::Song => "a Guitar Pro song",
        FileKind::ZipOfSongs => "a zip that holds songs",
        FileKind::Other => return Ok(()),
    };
    let refusal = format!("it is {what}, and songs are never overwritten");
    Err(io::Error::other(refusal))
}

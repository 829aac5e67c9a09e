//! What a path means to one who writes: a file to replace whole, or a stream to add to.

use super::links::{LinkEnd, follow_links, is_our_descriptor};
use std::fs::File;
use std::io;
use std::path::{Path, PathBuf};

#[derive(Debug)]
pub(crate) enum Destination {
    /// A regular file, or a name that is still free.
    Whole(PathBuf),
    /// A device, a pipe, or a file that the shell has opened for us. None may be replaced.
    Stream(File),
}

impl Destination {
    /// Nothing is changed yet. Opening a named pipe waits for its reader.
    pub(crate) fn open(path: &Path) -> io::Result<Self> {
        match follow_links(path)? {
            LinkEnd::Descriptor(descriptor) => open_descriptor(&descriptor).map(Self::Stream),
            LinkEnd::Name(name) if name.exists() && !name.is_file() => {
                File::options().write(true).open(name).map(Self::Stream)
            }
            LinkEnd::Name(name) => Ok(Self::Whole(name)),
        }
    }

    pub(crate) fn stdout() -> io::Result<Self> {
        duplicate(io::stdout()).map(Self::Stream)
    }
}

fn open_descriptor(descriptor: &Path) -> io::Result<File> {
    // A duplicate shares its position with the shell, which may write more after us.
    if is_our_descriptor(descriptor) {
        if descriptor.ends_with("1") {
            return duplicate(io::stdout());
        }
        if descriptor.ends_with("2") {
            return duplicate(io::stderr());
        }
    }

    // Others cannot be duplicated without `unsafe`. Their entry's mode tells how they were opened.
    let entry = descriptor.symlink_metadata();
    if !entry.is_ok_and(|entry| !entry.permissions().readonly()) {
        return Err(io::Error::other("it is not open for writing"));
    }
    File::options().append(true).open(descriptor)
}

#[cfg(unix)]
fn duplicate(stream: impl std::os::fd::AsFd) -> io::Result<File> {
    stream.as_fd().try_clone_to_owned().map(File::from)
}

#[cfg(windows)]
fn duplicate(stream: impl std::os::windows::io::AsHandle) -> io::Result<File> {
    stream.as_handle().try_clone_to_owned().map(File::from)
}

//! Follows symbolic links to the place that a write would reach, whether or not a file is there.

use std::path::{self, Path, PathBuf};
use std::{fs, io, process};

/// Linux gives up after as many.
const MOST_LINKS: usize = 40;

#[derive(Debug, PartialEq, Eq)]
pub(super) enum LinkEnd {
    /// A name that is no link. It need not exist.
    Name(PathBuf),
    /// A file that a process has open, as `/dev/stdout` and `/dev/fd/3` are.
    Descriptor(PathBuf),
}

pub(super) fn follow_links(path: &Path) -> io::Result<LinkEnd> {
    let mut path = path::absolute(path)?;
    for _ in 0..=MOST_LINKS {
        let Some(folder) = path.parent() else {
            return Ok(LinkEnd::Name(path));
        };
        let folder = folder.canonicalize().unwrap_or_else(|_| folder.into());
        if holds_descriptors(&folder) {
            let number = path.file_name().unwrap_or_default();
            return Ok(LinkEnd::Descriptor(folder.join(number)));
        }
        if !path.is_symlink() {
            return Ok(LinkEnd::Name(path));
        }
        path = folder.join(fs::read_link(&path)?);
    }
    Err(io::Error::other("its links go round in a circle"))
}

/// Whether a descriptor belongs to this process.
pub(super) fn is_our_descriptor(descriptor: &Path) -> bool {
    descriptor.starts_with("/dev/fd") || descriptor.starts_with(format!("/proc/{}", process::id()))
}

fn holds_descriptors(folder: &Path) -> bool {
    let is_in_proc = folder.starts_with("/proc") && folder.ends_with("fd");
    is_in_proc || folder == Path::new("/dev/fd")
}

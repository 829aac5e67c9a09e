//! Writes a file so that it appears whole or not at all.

use std::fs::{File, Metadata};
use std::io::{self, BufWriter, ErrorKind, Write};
use std::path::Path;
use tempfile::NamedTempFile;

/// Who may read a new file. Only Unix makes the difference.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum Readers {
    /// As for any file that the user makes: the umask decides.
    Usual,
    OwnerOnly,
}

/// Lets `write` fill a draft, which then takes the place of `target` in one step.
///
/// `target` is no link: it comes from a [`Destination`](super::Destination). If `write` fails, the
/// draft is removed and the file stays as it was. A file keeps its mode, and a read-only one is
/// refused.
pub(crate) fn write_whole<E: From<io::Error>>(
    target: &Path,
    readers: Readers,
    write: impl FnOnce(&mut dyn Write) -> Result<(), E>,
) -> Result<(), E> {
    check_writable(target)?;
    let mut draft = match target.metadata() {
        Ok(old) => draft_like(&old, target)?,
        Err(_) => draft_beside(target, readers)?,
    };
    write_buffered(draft.as_file_mut(), write)?;
    draft.persist(target).map_err(io::Error::from)?;
    Ok(())
}

/// A draft that becomes a file under a name that is free. It is removed if it is dropped.
pub(crate) struct NewFile {
    draft: NamedTempFile,
}

impl NewFile {
    pub(crate) fn draft_in(folder: &Path) -> io::Result<Self> {
        let draft = draft_beside(&folder.join("new"), Readers::Usual)?;
        Ok(Self { draft })
    }

    pub(crate) fn fill<E: From<io::Error>>(
        &mut self,
        write: impl FnOnce(&mut dyn Write) -> Result<(), E>,
    ) -> Result<(), E> {
        write_buffered(self.draft.as_file_mut(), write)
    }

    /// Takes the first free name of `stem.extension`, `stem-2.extension` and so on, and returns it.
    pub(crate) fn finish(self, stem: &str, extension: &str) -> io::Result<String> {
        const MOST_NAMES: usize = 10_000;

        let mut draft = self.draft;
        for number in 1..=MOST_NAMES {
            let name = match number {
                1 => format!("{stem}.{extension}"),
                _ => format!("{stem}-{number}.{extension}"),
            };
            let target = draft.path().with_file_name(&name);
            match draft.persist_noclobber(target) {
                Ok(_) => return Ok(name),
                Err(taken) if taken.error.kind() == ErrorKind::AlreadyExists => draft = taken.file,
                Err(failure) => return Err(failure.error),
            }
        }
        Err(io::Error::other("every name for the file is taken"))
    }
}

pub(crate) fn write_buffered<E: From<io::Error>>(
    file: &mut File,
    write: impl FnOnce(&mut dyn Write) -> Result<(), E>,
) -> Result<(), E> {
    let mut buffered = BufWriter::new(file);
    write(&mut buffered)?;
    buffered.flush()?;
    Ok(())
}

/// A rename asks only the folder for permission, so the file has to be asked here.
pub(super) fn check_writable(target: &Path) -> io::Result<()> {
    let Ok(old) = target.metadata() else {
        return Ok(());
    };
    // Root could open it all the same.
    if old.permissions().readonly() {
        return Err(io::Error::new(
            ErrorKind::PermissionDenied,
            "it is read-only",
        ));
    }
    File::options().write(true).open(target)?;
    Ok(())
}

fn draft_like(old: &Metadata, target: &Path) -> io::Result<NamedTempFile> {
    let draft = draft_beside(target, Readers::OwnerOnly)?;
    copy_owner(old, draft.as_file());
    // A file system without modes, such as FAT, may refuse. The draft is private then at worst.
    draft.as_file().set_permissions(old.permissions()).ok();
    Ok(draft)
}

/// A rename is one step only within a file system, so the draft lies in the target's folder.
fn draft_beside(target: &Path, readers: Readers) -> io::Result<NamedTempFile> {
    let folder = target.parent().unwrap_or(target);
    let draft = builder_for(readers).tempfile_in(folder);
    // The full error names the draft, which means nothing to the user.
    draft.map_err(|error| io::Error::from(error.kind()))
}

/// Only root may give a file away, and others may only choose among their own groups.
#[cfg(unix)]
fn copy_owner(old: &Metadata, draft: &File) {
    use std::os::unix::fs::{MetadataExt, fchown};

    fchown(draft, None, Some(old.gid())).ok();
    fchown(draft, Some(old.uid()), None).ok();
}

#[cfg(not(unix))]
fn copy_owner(_old: &Metadata, _draft: &File) {}

#[cfg(unix)]
fn builder_for(readers: Readers) -> tempfile::Builder<'static, 'static> {
    use std::fs::Permissions;
    use std::os::unix::fs::PermissionsExt;

    let mode = match readers {
        Readers::Usual => 0o666,
        Readers::OwnerOnly => 0o600,
    };
    let mut builder = tempfile::Builder::new();
    builder.permissions(Permissions::from_mode(mode));
    builder
}

#[cfg(not(unix))]
fn builder_for(_readers: Readers) -> tempfile::Builder<'static, 'static> {
    tempfile::Builder::new()
}

#[cfg(test)]
mod tests {
    use super::{Readers, write_whole};
    use std::{fs, io};

    #[test]
    fn a_failure_leaves_the_old_file_and_no_draft() {
        let folder = tempfile::tempdir().unwrap();
        let path = folder.path().join("file");
        fs::write(&path, "old").unwrap();

        let outcome = write_whole(&path, Readers::Usual, |out| {
            out.write_all(b"half")?;
            Err(io::Error::other("interrupted"))
        });

        assert_eq!(outcome.unwrap_err().to_string(), "interrupted");
        assert_eq!(fs::read_to_string(&path).unwrap(), "old");
        assert_eq!(fs::read_dir(folder.path()).unwrap().count(), 1);
    }
}

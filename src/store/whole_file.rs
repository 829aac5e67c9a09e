//! Writes a file so that it appears whole or not at all.

use std::fs::File;
use std::io::{self, BufWriter, Write};
use std::path::{self, Path};
use tempfile::NamedTempFile;

/// Who may read a new file. Only Unix makes the difference.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum Readers {
    /// As for any file that the user makes: the umask decides.
    Usual,
    OwnerOnly,
}

/// Lets `write` fill a draft, which then takes the place of the file in one step.
///
/// If `write` fails, the draft is removed and the file stays as it was. A link is followed.
pub(crate) fn write_whole<E: From<io::Error>>(
    path: &Path,
    readers: Readers,
    write: impl FnOnce(&mut dyn Write) -> Result<(), E>,
) -> Result<(), E> {
    // A device or a pipe cannot be replaced, and it keeps nothing that is half written.
    if path.metadata().is_ok_and(|found| !found.is_file()) {
        let mut device = File::options().write(true).open(path)?;
        return write_buffered(&mut device, write);
    }

    let target = path.canonicalize().or_else(|_| path::absolute(path))?;
    let mut draft = draft_beside(&target, readers)?;
    write_buffered(draft.as_file_mut(), write)?;
    draft.persist(&target).map_err(io::Error::from)?;
    Ok(())
}

fn write_buffered<E: From<io::Error>>(
    file: &mut File,
    write: impl FnOnce(&mut dyn Write) -> Result<(), E>,
) -> Result<(), E> {
    let mut buffered = BufWriter::new(file);
    write(&mut buffered)?;
    buffered.flush()?;
    Ok(())
}

/// A rename is one step only within a file system, so the draft lies in the target's folder.
fn draft_beside(target: &Path, readers: Readers) -> io::Result<NamedTempFile> {
    let folder = target.parent().unwrap_or(target);
    let draft = builder_for(readers).tempfile_in(folder);
    // The full error names the draft, which means nothing to the user.
    draft.map_err(|error| io::Error::from(error.kind()))
}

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

    #[cfg(unix)]
    #[test]
    fn a_link_stays_and_its_target_is_replaced() {
        let folder = tempfile::tempdir().unwrap();
        let target = folder.path().join("target");
        let link = folder.path().join("link");
        fs::write(&target, "old").unwrap();
        std::os::unix::fs::symlink(&target, &link).unwrap();

        write_whole(&link, Readers::Usual, |out| out.write_all(b"new")).unwrap();

        assert!(link.is_symlink());
        assert_eq!(fs::read_to_string(&target).unwrap(), "new");
    }
}

//! Finds the file of settings, and gets its text.

use super::mistake::{FILE_NAME, Mistake};
use super::reading::{Folders, read_settings};
use super::values::Settings;
use std::fs::File;
use std::io::{self, Read};
use std::path::Path;

const MOST_KIB: u64 = 64;

impl Settings {
    pub(crate) fn of_user() -> Self {
        match dirs::config_dir() {
            Some(folder) => Self::in_folder(&folder.join("gp4view"), dirs::home_dir().as_deref()),
            None => Self::default(),
        }
    }

    pub(super) fn in_folder(folder: &Path, home: Option<&Path>) -> Self {
        let folders = Folders {
            settings: folder,
            home,
        };
        match read_text(&folder.join(FILE_NAME)) {
            Ok(text) => read_settings(&text, folders),
            Err(error) if is_missing(&error) => Self::default(),
            Err(error) => Self {
                mistakes: vec![Mistake::of_file(format!("cannot read it: {error}"))],
                ..Self::default()
            },
        }
    }
}

fn is_missing(error: &io::Error) -> bool {
    matches!(
        error.kind(),
        io::ErrorKind::NotFound | io::ErrorKind::NotADirectory
    )
}

fn read_text(path: &Path) -> io::Result<String> {
    const MOST_BYTES: u64 = MOST_KIB * 1024;

    // Opening a pipe could wait for ever.
    if !path.metadata()?.is_file() {
        return Err(io::Error::other("it is no regular file"));
    }
    let mut bytes = Vec::new();
    let size = File::open(path)?
        .take(MOST_BYTES + 1)
        .read_to_end(&mut bytes)?;
    if size as u64 > MOST_BYTES {
        return Err(io::Error::other(format!("it is over {MOST_KIB} KiB")));
    }
    // This heeds a byte order mark, and drops it.
    let (text, _, _) = encoding_rs::UTF_8.decode(&bytes);
    Ok(text.into_owned())
}

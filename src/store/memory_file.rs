//! The file `state.json`, which holds what the viewer remembers.
//!
//! When it cannot be read or written, the viewer goes on without it.

use super::memory::Memory;
use super::whole_file::{Readers, write_whole};
use serde_json::Value;
use std::fs::{self, File};
use std::io::{self, BufReader, Read};
use std::path::PathBuf;

const VERSION: u32 = 1;
const MOST_BYTES: u64 = 1024 * 1024;

#[derive(Debug)]
pub(crate) struct MemoryFile {
    path: PathBuf,
}

impl MemoryFile {
    /// Returns `None` if the user has no home folder.
    pub(crate) fn of_user() -> Option<Self> {
        let folder = dirs::state_dir().or_else(dirs::data_local_dir)?;
        let path = folder.join("gp4view").join("state.json");
        Some(Self { path })
    }

    /// A file that is missing or corrupt remembers nothing.
    pub(crate) fn read(&self) -> Memory {
        memory_in(self.read_json())
    }

    /// Changes the file as it is now, since another viewer may have written it in the meantime.
    ///
    /// A file that is read-only, or that a later release has written, is left alone.
    pub(crate) fn update(&self, change: impl FnOnce(&mut Memory)) -> io::Result<()> {
        let json = self.read_json();
        if is_of_later_version(&json) || !self.may_be_replaced() {
            return Ok(());
        }

        let mut memory = memory_in(json);
        memory.version = VERSION;
        change(&mut memory);

        if let Some(folder) = self.path.parent() {
            fs::create_dir_all(folder)?;
        }
        let bytes = serde_json::to_vec_pretty(&memory)?;
        // The file is private, since it tells which songs the user has opened.
        write_whole(&self.path, Readers::OwnerOnly, |out| out.write_all(&bytes))
    }

    /// Returns null if there is no JSON to be read.
    fn read_json(&self) -> Value {
        // Opening a pipe could wait for ever.
        if !self.path.is_file() {
            return Value::Null;
        }
        let Ok(file) = File::open(&self.path) else {
            return Value::Null;
        };
        let reader = BufReader::new(file.take(MOST_BYTES));
        serde_json::from_reader(reader).unwrap_or(Value::Null)
    }

    fn may_be_replaced(&self) -> bool {
        match self.path.metadata() {
            Ok(found) => found.is_file() && !found.permissions().readonly(),
            Err(_) => true,
        }
    }
}

fn memory_in(json: Value) -> Memory {
    serde_json::from_value(json).unwrap_or_default()
}

/// A later release may have stored more than this one would write back.
fn is_of_later_version(json: &Value) -> bool {
    let version = json["version"].as_u64();
    version.is_some_and(|version| version > u64::from(VERSION))
}

#[cfg(test)]
mod tests {
    use super::MemoryFile;
    use crate::store::{Bookmark, Memory, ViewSettings};
    use std::fs;
    use std::path::Path;
    use tempfile::TempDir;

    const BOOKMARK: Bookmark = Bookmark {
        track: 4,
        measure: 512,
    };

    const VERSION_1: &str = r#"{
  "version": 1,
  "settings": {
    "unicode": false,
    "stacked": false,
    "fretboard": true,
    "left_handed": false
  },
  "songs": [
    {
      "path": "/songs/a.gp4",
      "track": 4,
      "measure": 512
    }
  ]
}"#;

    fn file_holding(text: &str, folder: &TempDir) -> MemoryFile {
        let path = folder.path().join("state.json");
        fs::write(&path, text).unwrap();
        MemoryFile { path }
    }

    fn remember_a_song(memory: &mut Memory) {
        memory.settings.fretboard = true;
        memory.set_bookmark(Path::new("/songs/a.gp4"), BOOKMARK);
    }

    #[test]
    fn version_1_is_read() {
        let folder = tempfile::tempdir().unwrap();
        let memory = file_holding(VERSION_1, &folder).read();

        let settings = ViewSettings {
            fretboard: true,
            ..ViewSettings::default()
        };
        assert_eq!(memory.settings, settings);
        let bookmark = memory.bookmark_in(Path::new("/songs/a.gp4"));
        assert_eq!(bookmark, Some(BOOKMARK));
    }

    #[test]
    fn version_1_is_written_over_a_corrupt_file() {
        let folder = tempfile::tempdir().unwrap();
        let file = file_holding(r#"{"version": 1, "songs": [{"#, &folder);

        file.update(remember_a_song).unwrap();

        assert_eq!(fs::read_to_string(&file.path).unwrap(), VERSION_1);
    }

    #[test]
    fn a_later_version_is_left_alone() {
        let folder = tempfile::tempdir().unwrap();
        let later = r#"{"version": 2, "songs": "in another form"}"#;
        let file = file_holding(later, &folder);

        file.update(remember_a_song).unwrap();

        assert_eq!(fs::read_to_string(&file.path).unwrap(), later);
    }

    #[cfg(unix)]
    #[test]
    fn only_its_owner_may_read_it() {
        use std::os::unix::fs::PermissionsExt;

        let folder = tempfile::tempdir().unwrap();
        let path = folder.path().join("new folder/state.json");
        let file = MemoryFile { path };

        file.update(remember_a_song).unwrap();

        let mode = file.path.metadata().unwrap().permissions().mode();
        assert_eq!(mode & 0o777, 0o600);
    }
}

//! A home folder of its own for each test, so that none reads or writes the user's.

use crate::songs::Song;
use std::fs;
use std::path::{Path, PathBuf};
use tempfile::TempDir;

pub(super) struct Home {
    folder: TempDir,
}

impl Home {
    pub(super) fn empty() -> Self {
        Self {
            folder: tempfile::tempdir().unwrap(),
        }
    }

    /// The song is in `song.gp4`.
    pub(super) fn with(song: &Song) -> Self {
        let home = Self::empty();
        home.write_song(&song.gp4());
        home
    }

    pub(super) fn path(&self) -> &Path {
        self.folder.path()
    }

    pub(super) fn song_file(&self) -> PathBuf {
        self.path().canonicalize().unwrap().join("song.gp4")
    }

    pub(super) fn write_song(&self, bytes: &[u8]) {
        fs::write(self.song_file(), bytes).unwrap();
    }

    pub(super) fn read_text(&self, name: &str) -> String {
        fs::read_to_string(self.path().join(name)).unwrap()
    }

    /// Writes a shell script that can be run.
    #[cfg(target_os = "linux")]
    pub(super) fn write_script(&self, name: &str, commands: &str) {
        use std::os::unix::fs::PermissionsExt;

        let path = self.path().join(name);
        fs::write(&path, format!("#!/bin/sh\n{commands}\n")).unwrap();
        fs::set_permissions(path, fs::Permissions::from_mode(0o755)).unwrap();
    }

    /// Where the program looks for a sound server. There is none, unless a test listens there.
    pub(super) fn sound_socket(&self) -> PathBuf {
        self.path().join("socket")
    }

    /// Where the program looks for settings. This makes the folder, but not the file.
    pub(super) fn settings_file(&self) -> PathBuf {
        let for_all_programs = if cfg!(target_os = "macos") {
            "Library/Application Support"
        } else {
            ".config"
        };
        let folder = self.path().join(for_all_programs).join("gp4view");
        fs::create_dir_all(&folder).unwrap();
        folder.join("config.toml")
    }

    /// Where the program remembers things. This makes the folder, but not the file.
    pub(super) fn state_file(&self) -> PathBuf {
        let for_all_programs = if cfg!(target_os = "macos") {
            "Library/Application Support"
        } else {
            ".local/state"
        };
        let folder = self.path().join(for_all_programs).join("gp4view");
        fs::create_dir_all(&folder).unwrap();
        folder.join("state.json")
    }
}

//! Reading and updating the state file.

use super::{Bookmark, Memory, MemoryFile, ViewSettings};
use std::path::{Path, PathBuf};
use std::time::Duration;
use std::{fs, thread};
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
fn each_file_that_cannot_be_read_is_set_aside_under_a_name_of_its_own() {
    let folder = tempfile::tempdir().unwrap();
    let unreadable = [
        r#"{"version": 1, "songs": [{"#,
        "[]",
        r#"{"songs": 7}"#,
        r#"{"version": "next"}"#,
    ];

    for text in unreadable {
        let file = file_holding(text, &folder);
        file.update(remember_a_song).unwrap();
        assert_eq!(fs::read_to_string(&file.path).unwrap(), VERSION_1);
    }

    for (index, text) in unreadable.into_iter().enumerate() {
        let name = format!("state.json.unreadable-{}", index + 1);
        assert_eq!(fs::read_to_string(folder.path().join(name)).unwrap(), text);
    }
}

#[test]
fn a_bad_entry_or_setting_costs_no_other() {
    let folder = tempfile::tempdir().unwrap();
    let text = r#"{"version": 1, "settings": {"unicode": "yes", "stacked": true}, "songs": [
        {"path": "/songs/b.gp4", "track": -1, "measure": 2},
        null,
        {"path": "/songs/c.gp4", "track": 4, "measure": 512}]}"#;
    let file = file_holding(text, &folder);

    file.update(remember_a_song).unwrap();

    let memory = file.read();
    assert!(memory.settings.stacked);
    assert_eq!(memory.bookmark_in(Path::new("/songs/b.gp4")), None);
    assert_eq!(
        memory.bookmark_in(Path::new("/songs/c.gp4")),
        Some(BOOKMARK)
    );
}

#[test]
fn twenty_updates_at_once_keep_twenty_places() {
    let folder = tempfile::tempdir().unwrap();
    let file = file_holding(VERSION_1, &folder);
    let songs: Vec<PathBuf> = (0..20)
        .map(|number| format!("/{number}.gp4").into())
        .collect();

    thread::scope(|scope| {
        for song in &songs {
            scope.spawn(|| {
                let slow_change = |memory: &mut Memory| {
                    // Without a lock, the others read the file in the meantime.
                    thread::sleep(Duration::from_millis(5));
                    memory.set_bookmark(song, BOOKMARK);
                };
                file.update(slow_change).unwrap();
            });
        }
    });

    let memory = file.read();
    for song in &songs {
        assert_eq!(memory.bookmark_in(song), Some(BOOKMARK), "{song:?}");
    }
}

#[cfg(unix)]
#[test]
fn a_link_stays_whether_its_file_is_missing_corrupt_or_whole() {
    for before in [None, Some("corrupt"), Some(VERSION_1)] {
        let folder = tempfile::tempdir().unwrap();
        let target = folder.path().join("dotfile");
        let path = folder.path().join("state.json");
        std::os::unix::fs::symlink("dotfile", &path).unwrap();
        if let Some(text) = before {
            fs::write(&target, text).unwrap();
        }
        let file = MemoryFile { path };

        file.update(remember_a_song).unwrap();

        assert!(file.path.is_symlink());
        assert_eq!(fs::read_to_string(target).unwrap(), VERSION_1);
    }
}

#[test]
fn a_read_only_file_is_left_alone() {
    let folder = tempfile::tempdir().unwrap();
    let file = file_holding("corrupt", &folder);
    let mut permissions = file.path.metadata().unwrap().permissions();
    permissions.set_readonly(true);
    fs::set_permissions(&file.path, permissions).unwrap();

    file.update(remember_a_song).unwrap_err();

    assert_eq!(fs::read_to_string(&file.path).unwrap(), "corrupt");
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

//! Reading and updating the state file.

use super::{
    Bookmark, Memory, MemoryFile, SongMemory, StoredArrangement, StoredCapo, ViewSettings,
};
use serde_json::{Value, json};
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

/// Without an arrangement, the two differ only in their number.
fn as_version_2(version_1: &str) -> String {
    version_1.replace(r#""version": 1"#, r#""version": 2"#)
}

fn remember_a_song(memory: &mut Memory) {
    memory.settings.fretboard = true;
    memory.touch_song(Path::new("/songs/a.gp4")).bookmark = Some(BOOKMARK);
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
    let bookmark = memory.song(Path::new("/songs/a.gp4")).bookmark;
    assert_eq!(bookmark, Some(BOOKMARK));
}

#[test]
fn version_2_is_read_and_written_back() {
    let folder = tempfile::tempdir().unwrap();
    let songs = json!([
        {"path": "/songs/a.gp4", "track": 4, "measure": 512, "arrangement":
            {"transpose": -2, "tuning": "drop-d", "capo": 3, "keep_frets": true, "tracks": [2]}},
        {"path": "/songs/b.gp4", "track": 1, "measure": 1, "arrangement":
            {"transpose": 0, "tuning": null, "capo": "auto", "keep_frets": false, "tracks": []}},
        {"path": "/songs/c.gp4", "favourite": true},
    ]);
    let file = file_holding(&json!({"version": 2, "songs": songs}).to_string(), &folder);

    file.update(remember_a_song).unwrap();

    let arrangement = StoredArrangement {
        transpose: -2,
        tuning: Some("drop-d".to_string()),
        capo: Some(StoredCapo::Fret(3)),
        keep_frets: true,
        tracks: vec![2],
    };
    let read = file.read().song(Path::new("/songs/a.gp4"));
    assert_eq!(read.arrangement, Some(arrangement));
    let written: Value = serde_json::from_slice(&fs::read(&file.path).unwrap()).unwrap();
    assert_eq!(written["songs"], songs);
}

#[test]
fn a_bad_part_of_an_entry_costs_no_other() {
    let folder = tempfile::tempdir().unwrap();
    let text = r#"{"version": 2, "songs": [
        {"path": "/songs/b.gp4", "track": 4, "measure": 512, "arrangement": {"capo": "high"}},
        {"path": "/songs/c.gp4", "track": -1, "measure": 2, "arrangement": {"capo": "auto"}}]}"#;
    let file = file_holding(text, &folder);

    file.update(remember_a_song).unwrap();

    let only_the_place = SongMemory {
        bookmark: Some(BOOKMARK),
        ..SongMemory::default()
    };
    let only_the_capo = SongMemory {
        arrangement: Some(StoredArrangement {
            capo: Some(StoredCapo::Auto),
            ..StoredArrangement::default()
        }),
        ..SongMemory::default()
    };
    assert_eq!(file.read().song(Path::new("/songs/b.gp4")), only_the_place);
    assert_eq!(file.read().song(Path::new("/songs/c.gp4")), only_the_capo);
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
        assert_eq!(
            fs::read_to_string(&file.path).unwrap(),
            as_version_2(VERSION_1)
        );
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
    assert_eq!(memory.song(Path::new("/songs/b.gp4")).bookmark, None);
    assert_eq!(
        memory.song(Path::new("/songs/c.gp4")).bookmark,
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
                    memory.touch_song(song).bookmark = Some(BOOKMARK);
                };
                file.update(slow_change).unwrap();
            });
        }
    });

    let memory = file.read();
    for song in &songs {
        assert_eq!(memory.song(song).bookmark, Some(BOOKMARK), "{song:?}");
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
        assert_eq!(fs::read_to_string(target).unwrap(), as_version_2(VERSION_1));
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
    let later = r#"{"version": 3, "songs": "in another form"}"#;
    let file = file_holding(later, &folder);

    file.update(remember_a_song).unwrap_err();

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

//! What `--midi` and `--wav` do to the files of a folder.

use crate::songs::Song;
use crate::songs::zips::zip_of;
use crate::support::{FAILURE, SUCCESS, run};
use std::fs;
use tempfile::TempDir;

/// A temporary folder that starts with one song in it.
struct SongFolder {
    folder: TempDir,
}

impl SongFolder {
    const SONG: &str = "song.gp4";

    fn new() -> Self {
        let folder = tempfile::tempdir().unwrap();
        fs::write(folder.path().join(Self::SONG), song_file()).unwrap();
        Self { folder }
    }

    fn path(&self, name: &str) -> String {
        self.folder.path().join(name).to_str().unwrap().into()
    }

    fn song_path(&self) -> String {
        self.path(Self::SONG)
    }

    fn file_count(&self) -> usize {
        fs::read_dir(&self.folder).unwrap().count()
    }
}

fn song_file() -> Vec<u8> {
    Song::guitar("w:1.0").gp4()
}

#[test]
fn an_export_writes_its_file() {
    let folder = SongFolder::new();
    let midi = folder.path("out.mid");

    run(&["--midi", &midi, &folder.song_path()], b"").success();

    assert!(fs::read(midi).unwrap().starts_with(b"MThd"));
}

#[test]
fn an_export_never_replaces_a_song() {
    let folder = SongFolder::new();
    let song = folder.song_path();

    let outcome = run(&["--midi", &song, &song], b"");

    let reason = "songs are never overwritten\n";
    assert_eq!(outcome.status, FAILURE);
    assert!(outcome.stderr.ends_with(reason), "{}", outcome.stderr);
    assert_eq!(fs::read(song).unwrap(), song_file());
    assert_eq!(folder.file_count(), 1);
}

#[test]
fn an_export_never_replaces_a_song_that_cannot_be_read() {
    const LOCKED_FILE: &[u8] = b"BCFE....";
    let folder = SongFolder::new();
    let locked = folder.path("locked.gpx");
    fs::write(&locked, LOCKED_FILE).unwrap();

    let outcome = run(&["--midi", &locked, &folder.song_path()], b"");

    assert_eq!(outcome.status, FAILURE);
    assert_eq!(fs::read(locked).unwrap(), LOCKED_FILE);
    assert_eq!(folder.file_count(), 2);
}

#[test]
fn an_export_that_fails_leaves_no_file() {
    let folder = SongFolder::new();
    let song = folder.song_path();
    let wav = folder.path("out.wav");

    let outcome = run(&["--wav", &wav, "--soundfont", &song, &song], b"");

    let reason = "the SoundFont is damaged, or is not in the sf2 format";
    outcome.assert_failure(&format!("{song}: {reason}"));
    assert_eq!(fs::read(song).unwrap(), song_file());
    assert_eq!(folder.file_count(), 1);
}

#[test]
fn the_extension_of_another_format_gets_a_warning_and_the_file() {
    let folder = SongFolder::new();
    for (flag, format, extension, magic) in [
        ("--wav", "WAV", "mp3", b"RIFF"),
        ("--wav", "WAV", "mid", b"RIFF"),
        ("--midi", "MIDI", "wav", b"MThd"),
    ] {
        let path = folder.path(&format!("out.{extension}"));

        let outcome = run(&[flag, &path, &folder.song_path()], b"");

        let warning = format!("it is written as {format}, though its name ends in .{extension}");
        assert_eq!(
            outcome.stderr,
            format!("gp4view: {path}: warning: {warning}\n")
        );
        assert_eq!(outcome.status, SUCCESS);
        assert!(fs::read(path).unwrap().starts_with(magic));
    }
}

#[test]
fn a_name_that_promises_no_other_format_gets_no_warning() {
    let folder = SongFolder::new();
    for name in ["out.MIDI", "out", "take.2"] {
        run(&["--midi", &folder.path(name), &folder.song_path()], b"").success();
    }
}

#[test]
fn a_zip_is_refused_only_if_it_holds_songs() {
    let folder = SongFolder::new();
    let path = folder.path("archive");
    let args = ["--midi", &path, &folder.song_path()];

    let of_songs = zip_of(&[("a.gp4", &song_file())]);
    fs::write(&path, &of_songs).unwrap();
    let reason = "it is a zip that holds songs, and songs are never overwritten";
    run(&args, b"").assert_failure(&format!("{path}: cannot write it: {reason}"));
    assert_eq!(fs::read(&path).unwrap(), of_songs);

    fs::write(&path, zip_of(&[("notes.txt", b"no song")])).unwrap();
    run(&args, b"").success();
    assert!(fs::read(&path).unwrap().starts_with(b"MThd"));
}

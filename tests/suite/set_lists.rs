//! Set lists in print.

use crate::songs::Song;
use crate::support::{FAILURE, Outcome, run, titles_in};
use std::fs;
use tempfile::TempDir;

fn folder_with_list(list: &str) -> TempDir {
    let folder = tempfile::tempdir().unwrap();
    fs::create_dir(folder.path().join("slow")).unwrap();
    for (file, title) in [("a.gp4", "Alpha"), ("slow/z.gp4", "Zulu")] {
        let song = Song::guitar("w:1.0").titled(title, "");
        fs::write(folder.path().join(file), song.gp4()).unwrap();
    }
    fs::write(folder.path().join("set.M3U8"), list).unwrap();
    folder
}

fn run_on_list(folder: &TempDir, flags: &[&str]) -> Outcome {
    let list = folder.path().join("set.M3U8");
    run(&[flags, &[list.to_str().unwrap()]].concat(), b"")
}

#[test]
fn a_list_prints_as_its_songs_would_in_that_order() {
    let folder = folder_with_list("\u{feff}#EXTM3U\r\nslow\\z.gp4\r\na.gp4\r\n");
    let paths = ["slow/z.gp4", "a.gp4"].map(|file| folder.path().join(file));
    let [zulu, alpha] = [&paths[0], &paths[1]].map(|path| path.to_str().unwrap());

    for flag in ["--print", "--info", "--json"] {
        let named = run(&[flag, zulu, alpha], b"").success();
        assert_eq!(run_on_list(&folder, &[flag]).success(), named);
        assert!(named.find("Zulu").unwrap() < named.find("Alpha").unwrap());
    }
}

#[cfg(unix)]
#[test]
fn what_is_no_song_is_reported_and_the_rest_is_printed() {
    let folder = folder_with_list("slow/z.gp4\ngone.gp4\nset.M3U8\nslow\npipe\n-\na.gp4\n");
    let pipe = folder.path().join("pipe");
    let made = std::process::Command::new("mkfifo").arg(pipe).status();
    assert!(made.unwrap().success());

    let outcome = run_on_list(&folder, &["--json"]);

    assert_eq!(titles_in(&outcome.stdout), ["Zulu", "Alpha"]);
    assert_eq!(outcome.status, FAILURE);
    let causes = [
        "gone.gp4: there is no such file",
        "set.M3U8: this is not a Guitar Pro file",
        "slow: this is a folder",
        "pipe: this is a pipe or a device",
        "-: there is no such file",
    ];
    assert_eq!(outcome.stderr.lines().count(), causes.len());
    for (line, cause) in outcome.stderr.lines().zip(causes) {
        assert!(line.contains(cause), "{line}");
    }
}

#[test]
fn an_empty_list_is_an_error() {
    let folder = folder_with_list("#EXTM3U\n");
    let list = folder.path().join("set.M3U8");

    let message = format!("{}: this set list names no songs", list.display());
    run_on_list(&folder, &["--print"]).assert_failure(&message);
}

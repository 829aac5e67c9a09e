//! The list of songs, on real folders.

use crate::songs::{Song, demo, gp6_8};
use crate::support_viewer::{opened, press, screen};
use gp4view::internals::{App, Effect, Library, open, read_credits, scan};
use ratatui::layout::Size;
use std::path::Path;
use std::sync::Mutex;

pub fn fill(folder: &Path) {
    let song = |title, artist| Song::guitar("w:1.0").titled(title, artist);
    let russian = Song {
        encoding: Some(encoding_rs::WINDOWS_1251),
        notice: vec!["Народная песня для гитары".into()],
        ..song("Ой", "Хор")
    };
    std::fs::create_dir_all(folder.join("deep/deeper")).unwrap();
    let files = [
        ("demo.GP4", demo::song().gp4()),
        ("deep/lying.gp3", song("Étude", "Sor").gp5()),
        (
            "deep/deeper/new.gp",
            gp6_8::gp(&song("Romance", "Anonymous").gpif()),
        ),
        (
            "deep/packed.gpx",
            gp6_8::gpx(&song("Bourrée", "Bach").gpif()),
        ),
        ("old.gtp", song("", "").early(104)),
        ("ru.gp4", russian.gp4()),
        ("page.gp5", b"<html>".to_vec()),
        ("notes.txt", song("Not listed", "").gp4()),
    ];
    files
        .into_iter()
        .for_each(|(name, bytes)| std::fs::write(folder.join(name), bytes).unwrap());
    #[cfg(unix)]
    for (link, target) in [("deep/loop", folder), ("again", &folder.join("deep"))] {
        std::os::unix::fs::symlink(target, folder.join(link)).unwrap();
    }
}

fn browse(folder: &Path) -> App {
    let size = Size::new(80, 20);
    let library = Mutex::new(Library::new(size));
    scan(&[folder.into(), folder.join("deep")], None, |progress| {
        library.lock().unwrap().add(progress, &mut Vec::new())
    });
    App {
        size,
        coloured: true,
        library: library.into_inner().ok(),
        viewer: None,
    }
}

#[test]
fn songs_of_all_subfolders_are_listed_once_by_artist_with_a_preview() {
    let folder = tempfile::tempdir().unwrap();
    fill(folder.path());
    let mut app = browse(folder.path());
    let Some(Effect::Preview(path)) = press(&mut app, "↓↓").pop() else {
        panic!("no preview is asked for")
    };
    app.library
        .as_mut()
        .unwrap()
        .previewed(&path, Ok(opened(&std::fs::read(&path).unwrap())));
    let shown = screen(&app);
    // The path differs from run to run, and so may the rows that it takes.
    let (list, preview) = shown
        .split_once(&folder.path().to_str().unwrap()[..4])
        .unwrap();
    insta::assert_snapshot!(list.trim_end());
    assert!(
        preview.contains("5 tracks, 19 measures, tempo 96, gp4")
            && preview.contains("1. Lead  Overdriven Guitar, standard tuning")
    );
}

#[test]
fn typing_filters_fuzzily_and_enter_opens() {
    let folder = tempfile::tempdir().unwrap();
    fill(folder.path());
    let mut app = browse(folder.path());
    assert!(
        matches!(press(&mut app, "etde sor\n").pop(), Some(Effect::Open(path)) if path.ends_with("lying.gp3"))
    );
    assert!(screen(&app).contains("1 of 7 songs"));
    assert!(press(&mut app, "qqq\n").is_empty() && screen(&app).contains("No song matches."));
    assert!(matches!(
        press(&mut app, "\x1b\x1b").pop(),
        Some(Effect::Quit)
    ));
}

#[test]
fn the_title_in_the_list_is_the_one_that_the_viewer_shows() {
    let folder = tempfile::tempdir().unwrap();
    fill(folder.path());
    for name in [
        "demo.GP4",
        "deep/lying.gp3",
        "deep/deeper/new.gp",
        "deep/packed.gpx",
        "old.gtp",
        "ru.gp4",
    ] {
        let path = folder.path().join(name);
        let (credits, song) = (
            read_credits(&path, None).unwrap(),
            open(&path, None).unwrap().song,
        );
        assert_eq!(
            (&*credits.title, &*credits.artist),
            (song.title(), song.artist())
        );
    }
}

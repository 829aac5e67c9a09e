//! A folder of songs, as a user might have it, for the tests of the library.

use super::description::Song;
use super::{demo, gp6_8};
use std::fs;
use std::path::Path;

/// The files of the collection that hold a song and are named like one.
pub(crate) const SONG_FILES: [&str; 6] = [
    "demo.GP4",
    "deep/lying.gp3",
    "deep/deeper/new.gp",
    "deep/packed.gpx",
    "old.gtp",
    "ru.gp4",
];

/// Writes [`SONG_FILES`], a web page named like a song, a song named like a text, and on Unix two
/// links that lead to folders a second time.
pub(crate) fn write_into(folder: &Path) {
    fs::create_dir_all(folder.join("deep/deeper")).unwrap();
    let write = |name: &str, bytes: &[u8]| fs::write(folder.join(name), bytes).unwrap();

    write("demo.GP4", &demo::song().gp4());
    write("deep/lying.gp3", &song("Étude", "Sor").gp5());
    write(
        "deep/deeper/new.gp",
        &gp6_8::gp(&song("Romance", "Anonymous").gpif()),
    );
    write(
        "deep/packed.gpx",
        &gp6_8::gpx(&song("Bourrée", "Bach").gpif()),
    );
    write("old.gtp", &song("", "").early(104));
    write("ru.gp4", &russian_song().gp4());
    write("page.gp5", b"<html>");
    write("notes.txt", &song("Not listed", "").gp4());

    #[cfg(unix)]
    {
        use std::os::unix::fs::symlink;
        symlink(folder, folder.join("deep/loop")).unwrap();
        symlink(folder.join("deep"), folder.join("again")).unwrap();
    }
}

fn song(title: &str, artist: &str) -> Song {
    Song::guitar("w:1.0").titled(title, artist)
}

/// Its title is too short to tell the code page by. The notice must be read for that.
fn russian_song() -> Song {
    Song {
        encoding: Some(encoding_rs::WINDOWS_1251),
        notice: vec!["Народная песня для гитары".into()],
        ..song("Ой", "Хор")
    }
}

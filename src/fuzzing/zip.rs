//! A zip of songs, as the command and the library of songs open it.

use crate::decode::{
    DecodeOptions, FileKind, InputFile, OpenError, SongFile, SongLocation, file_kind, printable,
};
use std::io::Write;
use std::path::Path;
use tempfile::NamedTempFile;

/// Takes any bytes through a zip's survey, its limits, and the naming and decoding of its songs.
///
/// # Panics
/// If it finds a fault.
pub fn exercise_zip(bytes: &[u8]) {
    let mut file = NamedTempFile::new().expect("a temporary file is made");
    file.write_all(bytes).expect("a temporary file is written");

    let kind = file_kind(file.path());
    match check_songs(file.path(), &options_for(bytes.len())) {
        Ok(()) => assert_ne!(kind, FileKind::Other, "a folder's list would leave it out"),
        Err(error) => assert_printable(&error.to_string()),
    }
}

/// One length in four chooses a code page. With the others it is guessed.
fn options_for(input_length: usize) -> DecodeOptions {
    if !input_length.is_multiple_of(4) {
        return DecodeOptions::default();
    }
    let code_page = "shift-jis".parse().expect("a known code page");
    DecodeOptions::default().with_code_page(code_page)
}

fn check_songs(path: &Path, options: &DecodeOptions) -> Result<(), OpenError> {
    let mut file = SongFile::open(&InputFile::at(path)?)?;
    let songs = file.songs(options)?;
    assert!(!songs.is_empty(), "a zip without songs is not refused");

    for song in &songs {
        assert_printable(&song.to_string());
        assert_printable(&song.file_name());
        if let Err(error) = check_song(&mut file, song, options) {
            assert_printable(&error.to_string());
        }
    }
    Ok(())
}

fn check_song(
    file: &mut SongFile,
    song: &SongLocation,
    options: &DecodeOptions,
) -> Result<(), OpenError> {
    let credits = file.credits(song, options)?;
    assert_printable(&credits.title);
    assert_printable(&credits.artist);

    let decoded = file.decode(song, options)?;
    assert_printable(decoded.song.title());
    if let Some(damage) = decoded.damage {
        assert_printable(&damage.to_string());
    }
    Ok(())
}

fn assert_printable(text: &str) {
    assert_eq!(text, printable(text), "not printable");
}

//! The text of a set list. Its lines may name any path, so the disk is never asked about them.

use crate::store::parse_set_list;
use std::path::{Path, PathBuf};

const BYTE_ORDER_MARK: char = '\u{feff}';

/// Reads any bytes as a set list.
///
/// # Panics
/// If it finds a fault.
pub fn exercise_set_list(bytes: &[u8]) {
    let songs = songs_in(bytes);
    if let Ok(songs) = &songs {
        let line_count = bytes.split(|byte| b"\r\n".contains(byte)).count();
        assert!((1..=line_count).contains(&songs.len()));
    }
    if let Ok(text) = str::from_utf8(bytes) {
        assert_eq!(songs, songs_in(&in_utf16(text)), "the encoding matters");
        let from_windows = text.replace('\n', "\r\n");
        let windows_songs = songs_in(from_windows.as_bytes());
        assert_eq!(songs, windows_songs, "the line ends matter");
    }
}

/// Some paths are taken to exist, so that each reading of a line may be the one that wins.
fn songs_in(list: &[u8]) -> Result<Vec<PathBuf>, String> {
    let exists = |path: &Path| path.as_os_str().len().is_multiple_of(3);
    parse_set_list(list, Path::new("lists"), exists).map_err(|error| error.to_string())
}

fn in_utf16(text: &str) -> Vec<u8> {
    let unmarked = text.strip_prefix(BYTE_ORDER_MARK).unwrap_or(text);
    let marked = format!("{BYTE_ORDER_MARK}{unmarked}");
    marked.encode_utf16().flat_map(u16::to_le_bytes).collect()
}

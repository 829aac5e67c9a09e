//! Set lists: `.m3u` and `.m3u8` files, which name one song on each line.
//!
//! They come from any system and any editor, so a line may be meant in several ways. The first
//! reading that names an existing file is taken.

use chardetng::{EncodingDetector, Iso2022JpDetection, Utf8Detection};
use encoding_rs::{Encoding, WINDOWS_1252};
use percent_encoding::percent_decode;
use std::fs::File;
use std::io::{self, Read};
use std::path::{Path, PathBuf};
use unicode_normalization::UnicodeNormalization;

const EXTENSIONS: [&str; 2] = ["m3u", "m3u8"];
const MOST_MEBIBYTES: usize = 16;
const MOST_BYTES: usize = MOST_MEBIBYTES * 1024 * 1024;
const MOST_SONGS: usize = 100_000;

/// What may stand before the path in a URL, the longest first.
const URL_STARTS: [&str; 3] = ["file://localhost", "file://", "file:"];

#[derive(Debug, thiserror::Error)]
pub(crate) enum SetListError {
    #[error("the set list cannot be read: {0}")]
    Io(#[from] io::Error),
    #[error("this is no set list: it should be text, with the path of one song on each line")]
    NotText,
    #[error("a set list may have up to {MOST_SONGS} songs and {MOST_MEBIBYTES} MiB")]
    TooLong,
    #[error("this set list names no songs")]
    Empty,
}

/// A list has no signature, so only its name tells it.
pub(crate) fn is_set_list(path: &Path) -> bool {
    let extension = path.extension().unwrap_or_default();
    let is_named_so = EXTENSIONS
        .iter()
        .any(|known| extension.eq_ignore_ascii_case(known));
    is_named_so && path.is_file()
}

/// The paths that a list names, in its order. None of them is opened, and they need not exist.
pub(crate) fn read_set_list(list: &Path) -> Result<Vec<PathBuf>, SetListError> {
    let folder = list.parent().unwrap_or(Path::new(""));
    parse_set_list(File::open(list)?, folder, Path::exists)
}

/// The paths in the text of a list that lies in `folder`. Only `exists` looks at the disk.
pub(crate) fn parse_set_list(
    list: impl Read,
    folder: &Path,
    exists: fn(&Path) -> bool,
) -> Result<Vec<PathBuf>, SetListError> {
    let text = read_text(list)?;
    let lines = song_lines(&text)?;
    let code_page = guess_code_page(&lines);

    let mut paths = Vec::new();
    for line in lines {
        let mut readings = readings_of(line, folder, code_page);
        let existing = readings.iter().position(|path| exists(path));
        paths.push(readings.swap_remove(existing.unwrap_or(0)));
    }
    Ok(paths)
}

/// A file with a byte order mark becomes UTF-8. Any other stays as it is.
fn read_text(list: impl Read) -> Result<Vec<u8>, SetListError> {
    let mut bytes = Vec::new();
    let mut limited = list.take(MOST_BYTES as u64 + 1);
    if limited.read_to_end(&mut bytes)? > MOST_BYTES {
        return Err(SetListError::TooLong);
    }
    if let Some((encoding, _)) = Encoding::for_bom(&bytes) {
        let (text, _had_errors) = encoding.decode_with_bom_removal(&bytes);
        bytes = text.into_owned().into_bytes();
    }
    if bytes.contains(&0) {
        return Err(SetListError::NotText);
    }
    Ok(bytes)
}

fn song_lines(text: &[u8]) -> Result<Vec<&[u8]>, SetListError> {
    let mut lines = Vec::new();
    for line in text.split(|byte| b"\r\n".contains(byte)) {
        // Lists that were joined have a byte order mark in the middle.
        let line = line.strip_prefix("\u{feff}".as_bytes()).unwrap_or(line);
        let line = line.trim_ascii();
        if line.is_empty() || line.starts_with(b"#") {
            continue;
        }
        if lines.len() == MOST_SONGS {
            return Err(SetListError::TooLong);
        }
        lines.push(line);
    }
    if lines.is_empty() {
        return Err(SetListError::Empty);
    }
    Ok(lines)
}

/// The encoding of the lines that are not UTF-8.
fn guess_code_page(lines: &[&[u8]]) -> &'static Encoding {
    let mut detector = EncodingDetector::new(Iso2022JpDetection::Deny);
    let is_end_of_stream = false;
    for line in lines.iter().filter(|line| str::from_utf8(line).is_err()) {
        detector.feed(line, is_end_of_stream);
        detector.feed(b"\n", is_end_of_stream);
    }
    detector.guess(None, Utf8Detection::Deny)
}

/// The paths that a line may mean, the likeliest first. There is at least one.
fn readings_of(line: &[u8], folder: &Path, code_page: &'static Encoding) -> Vec<PathBuf> {
    let line = without_quotes(line);
    let name = path_of_url(line).unwrap_or_else(|| line.to_vec());

    let mut readings = Vec::new();
    for text in decodings(&name, code_page) {
        let text = text.replace('\\', "/");
        // macOS writes an accent apart from its letter, and other systems do not.
        let composed: String = text.nfc().collect();
        let decomposed: String = text.nfd().collect();
        readings.extend([text, composed, decomposed].map(|text| folder.join(text)));
    }
    // Here a name may hold a backslash, and bytes that are no text.
    #[cfg(unix)]
    {
        use std::ffi::OsStr;
        use std::os::unix::ffi::OsStrExt;

        let with_slashes = |&byte: &u8| if byte == b'\\' { b'/' } else { byte };
        let slashed: Vec<u8> = name.iter().map(with_slashes).collect();
        readings.push(folder.join(OsStr::from_bytes(&name)));
        readings.push(folder.join(OsStr::from_bytes(&slashed)));
    }
    readings.dedup();
    readings
}

/// There is at least one. A guess from a few names is often wrong, so the Western page follows it.
fn decodings(name: &[u8], code_page: &'static Encoding) -> Vec<String> {
    if let Ok(text) = str::from_utf8(name) {
        return vec![text.to_string()];
    }
    let mut texts = Vec::new();
    for encoding in [code_page, WINDOWS_1252] {
        let (text, _had_errors) = encoding.decode_without_bom_handling(name);
        texts.push(text.into_owned());
    }
    texts
}

/// Windows puts quotes around a path that is copied.
fn without_quotes(line: &[u8]) -> &[u8] {
    match line {
        [b'"', inside @ .., b'"'] => inside,
        _ => line,
    }
}

/// Returns `None` if the line is no `file:` URL.
fn path_of_url(line: &[u8]) -> Option<Vec<u8>> {
    let path = URL_STARTS.iter().find_map(|known| {
        let (start, rest) = line.split_at_checked(known.len())?;
        start.eq_ignore_ascii_case(known.as_bytes()).then_some(rest)
    })?;
    let path = match path {
        // A drive has a slash before it, as in `file:///C:/tabs`.
        [b'/', _, b':', ..] if cfg!(windows) => &path[1..],
        _ => path,
    };
    Some(percent_decode(path).collect())
}

#[cfg(test)]
mod tests {
    use super::{MOST_SONGS, read_set_list};
    use std::fs;
    use std::path::Path;

    const SONGS: [&str; 2] = ["live/Café 1.gp4", "a.gp4"];

    /// Reads a list that lies beside the songs. The paths are relative to their folder.
    fn read(list: impl Fn(&Path) -> Vec<u8>) -> Result<Vec<String>, String> {
        let folder = tempfile::tempdir().unwrap();
        let folder = folder.path();
        fs::create_dir(folder.join("live")).unwrap();
        for song in SONGS {
            fs::write(folder.join(song), "").unwrap();
        }
        let path = folder.join("set.m3u");
        fs::write(&path, list(folder)).unwrap();

        let mut names = Vec::new();
        for song in read_set_list(&path).map_err(|error| error.to_string())? {
            let name = song.strip_prefix(folder).unwrap();
            names.push(name.to_str().unwrap().to_string());
        }
        Ok(names)
    }

    #[test]
    fn a_list_means_the_same_however_it_is_written() {
        let utf16 = "\u{feff}live/Café 1.gp4\r\na.gp4".encode_utf16();
        let lists: [Vec<u8>; 7] = [
            "live/Café 1.gp4\na.gp4\n".into(),
            "\u{feff}#EXTM3U\r\n#EXTINF:1,x\r\nlive\\Café 1.gp4\r\n\r\na.gp4".into(),
            "  live/Café 1.gp4\t\r # encore\r\u{feff}a.gp4\r".into(),
            "\"live\\Café 1.gp4\"\n\"a.gp4\"".into(),
            "live/Cafe\u{301} 1.gp4\na.gp4".into(),
            b"live\\Caf\xe9 1.gp4\na.gp4".into(),
            utf16.flat_map(u16::to_le_bytes).collect(),
        ];
        for (row, list) in lists.iter().enumerate() {
            assert_eq!(read(|_| list.clone()).unwrap(), SONGS, "row {row}");
        }
    }

    #[test]
    fn a_url_names_a_file() {
        let names = read(|folder| {
            let folder = folder.display();
            format!("file://{folder}/live/Caf%C3%A9%201.gp4\nFILE://localhost{folder}/a.gp4").into()
        });
        assert_eq!(names.unwrap(), SONGS);
    }

    #[test]
    fn a_song_that_is_missing_or_named_twice_keeps_its_place() {
        let names = read(|_| "a.gp4\nold\\100%25.gp4\na.gp4".into());
        assert_eq!(names.unwrap(), ["a.gp4", "old/100%25.gp4", "a.gp4"]);
    }

    #[cfg(target_os = "linux")]
    #[test]
    fn a_name_that_is_no_text_is_found_by_its_bytes() {
        use std::ffi::OsStr;
        use std::os::unix::ffi::OsStrExt;

        let folder = tempfile::tempdir().unwrap();
        let song = folder.path().join(OsStr::from_bytes(b"caf\xe9.gp4"));
        fs::write(&song, "").unwrap();
        let list = folder.path().join("set.m3u");
        fs::write(&list, b"caf\xe9.gp4").unwrap();

        assert_eq!(read_set_list(&list).unwrap(), [song]);
    }

    #[test]
    fn what_is_no_list_of_songs_is_refused_with_the_cause() {
        let cases = [
            ("#EXTM3U\n".to_string(), "names no songs"),
            ("a\0b".to_string(), "it should be text"),
            ("a\n".repeat(MOST_SONGS + 1), "up to 100000 songs"),
        ];
        for (list, cause) in cases {
            let error = read(|_| list.clone().into()).unwrap_err();
            assert!(error.contains(cause), "{error}");
        }
    }
}

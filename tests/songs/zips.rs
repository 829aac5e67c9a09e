//! Plain zips, as tab sites hand out, and ways to spoil them.

use std::io::{Cursor, Write};
use zip::ZipWriter;
use zip::write::SimpleFileOptions;

/// What macOS writes into a `._` file.
pub(crate) const MAC_METADATA: &[u8] = b"\0\x05\x16\x07\0\x02\0\0Mac OS X        ";

// Where the fields of an entry of the directory start.
pub(crate) const FLAGS_OFFSET: usize = 8;
pub(crate) const METHOD_OFFSET: usize = 10;
pub(crate) const CHECKSUM_OFFSET: usize = 16;
pub(crate) const PACKED_SIZE_OFFSET: usize = 20;
pub(crate) const SIZE_OFFSET: usize = 24;
const NAME_OFFSET: usize = 46;

pub(crate) fn zip_of(members: &[(&str, &[u8])]) -> Vec<u8> {
    let mut writer = ZipWriter::new(Cursor::new(Vec::new()));
    for (name, content) in members {
        writer
            .start_file(name, SimpleFileOptions::default())
            .unwrap();
        writer.write_all(content).unwrap();
    }
    writer.finish().unwrap().into_inner()
}

/// Overwrites a field in the directory's entry for a member.
pub(crate) fn set_field(zip: &mut [u8], name: &str, offset: usize, value: &[u8]) {
    let start = name_in_directory(zip, name) - NAME_OFFSET + offset;
    zip[start..start + value.len()].copy_from_slice(value);
}

/// A zip whose members are named in some code page. All have the same content.
pub(crate) fn zip_with_stored_names(names: &[&[u8]], content: &[u8]) -> Vec<u8> {
    let mut placeholders = Vec::new();
    for (letter, name) in ('A'..).zip(names) {
        placeholders.push(letter.to_string().repeat(name.len()));
    }
    let members: Vec<(&str, &[u8])> = placeholders
        .iter()
        .map(|name| (name.as_str(), content))
        .collect();

    let mut zip = zip_of(&members);
    for (placeholder, name) in placeholders.iter().zip(names) {
        set_field(&mut zip, placeholder, NAME_OFFSET, name);
    }
    zip
}

fn name_in_directory(zip: &[u8], name: &str) -> usize {
    let mut windows = zip.windows(name.len());
    windows.rposition(|bytes| bytes == name.as_bytes()).unwrap()
}

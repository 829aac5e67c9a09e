//! Plain zips, as tab sites hand out, and ways to spoil them.

use std::io::{Cursor, Write};
use zip::write::SimpleFileOptions;
use zip::{CompressionMethod, ZipArchive, ZipWriter};

/// What macOS writes into a `._` file.
pub(crate) const MAC_METADATA: &[u8] = b"\0\x05\x16\x07\0\x02\0\0Mac OS X        ";

/// What stands between the members in an input of the fuzzer that is not yet a zip.
pub(crate) const BARE_MEMBER_SEPARATOR: &[u8] = b"\n--\n";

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

/// A zip that is not compressed, and whose members may be named in any code page.
pub(crate) fn stored_zip_of(members: &[(&[u8], Vec<u8>)]) -> Vec<u8> {
    let options = SimpleFileOptions::default().compression_method(CompressionMethod::Stored);
    let mut writer = ZipWriter::new(Cursor::new(Vec::new()));
    for (letter, (name, content)) in ('A'..).zip(members) {
        let placeholder = letter.to_string().repeat(name.len());
        writer.start_file(placeholder, options).unwrap();
        writer.write_all(content).unwrap();
    }
    let mut zip = writer.finish().unwrap().into_inner();

    // The writer takes only Unicode names, so the real ones go into its directory afterwards.
    let mut archive = ZipArchive::new(Cursor::new(zip.clone())).unwrap();
    for (index, (name, _)) in members.iter().enumerate() {
        let entry_start = archive.by_index_raw(index).unwrap().central_header_start();
        let start = entry_start as usize + NAME_OFFSET;
        zip[start..start + name.len()].copy_from_slice(name);
    }
    zip
}

fn name_in_directory(zip: &[u8], name: &str) -> usize {
    let mut windows = zip.windows(name.len());
    windows.rposition(|bytes| bytes == name.as_bytes()).unwrap()
}

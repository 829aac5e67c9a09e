//! The containers of a score: the zip of Guitar Pro 7 and 8, and the file system of Guitar Pro 6.

use super::super::zips::zip_of;
use std::io::{Cursor, Write};
use zip::ZipWriter;
use zip::write::SimpleFileOptions;

const SECTOR_SIZE: usize = 4096;

/// A zip of one file.
pub(crate) fn zip(name: &str, content: &[u8]) -> Vec<u8> {
    zip_of(&[(name, content)])
}

/// A file of Guitar Pro 7 or 8.
pub(crate) fn gp(xml: &str) -> Vec<u8> {
    zip("Content/score.gpif", xml.as_bytes())
}

/// The same for a score of one track, with the file that says that the track shows tab.
pub(crate) fn gp_showing_tab(xml: &str) -> Vec<u8> {
    const NOTATION_AND_TAB: u8 = 0x03;

    let one = 1u32.to_be_bytes();
    let views = [&one[..], &[0], &one, &[NOTATION_AND_TAB]].concat();
    let mut writer = ZipWriter::new_append(Cursor::new(gp(xml))).unwrap();
    writer
        .start_file("Content/PartConfiguration", SimpleFileOptions::default())
        .unwrap();
    writer.write_all(&views).unwrap();
    writer.finish().unwrap().into_inner()
}

/// A file of Guitar Pro 6 that is not compressed: a file system with one file in its root folder.
pub(crate) fn bcfs(xml: &[u8]) -> Vec<u8> {
    const FOLDER: u32 = 1;
    const FILE: u32 = 2;

    // Sector 0 is empty, and sector 1 is the entry of the root folder.
    const SCORE_ENTRY_SECTOR: u32 = 2;
    const LISTING_SECTOR: usize = 3;
    const SCORE_SECTOR: usize = 4;

    let listing = SCORE_ENTRY_SECTOR.to_le_bytes();
    let root_entry = entry(FOLDER, "/", listing.len(), LISTING_SECTOR);
    let score_entry = entry(FILE, "score.gpif", xml.len(), SCORE_SECTOR);

    let mut sectors = vec![0; SECTOR_SIZE];
    for content in [&root_entry, &score_entry, listing.as_slice(), xml] {
        sectors.extend(content);
        sectors.resize(sectors.len().next_multiple_of(SECTOR_SIZE), 0);
    }
    [b"BCFS", sectors.as_slice()].concat()
}

/// The entry of a file or folder whose content lies in a row of sectors.
fn entry(kind: u32, name: &str, size: usize, first_sector: usize) -> Vec<u8> {
    const SIZE_OFFSET: usize = 0x8C;

    let mut entry = kind.to_le_bytes().to_vec();
    entry.extend(name.as_bytes());
    entry.resize(SIZE_OFFSET, 0);
    entry.extend((size as u32).to_le_bytes());
    entry.extend([0; 4]); // unused

    let sector_count = size.div_ceil(SECTOR_SIZE);
    for sector in first_sector..first_sector + sector_count {
        entry.extend((sector as u32).to_le_bytes());
    }
    entry
}

/// A compressed file of Guitar Pro 6.
///
/// Each run of one byte is stored as that byte and then a copy that overlaps its own output.
pub(crate) fn gpx(xml: &str) -> Vec<u8> {
    /// The length of a copy must fit in `COPY_FIELD_BITS`.
    const LONGEST_RUN: usize = 4000;

    let file_system = bcfs(xml.as_bytes());
    let mut stream = BitStream::default();
    for whole_run in file_system.chunk_by(|a, b| a == b) {
        for run in whole_run.chunks(LONGEST_RUN) {
            stream.literal(run[0]);
            if run.len() > 1 {
                stream.repeat_last_byte(run.len() - 1);
            }
        }
    }

    let mut file = b"BCFZ".to_vec();
    file.extend((file_system.len() as u32).to_le_bytes());
    file.extend(stream.bytes);
    file
}

const COPY_FIELD_BITS: usize = 12;

/// Compressed data. Its bits fill each byte from the highest down.
#[derive(Default)]
struct BitStream {
    bytes: Vec<u8>,
    bit_count: usize,
}

impl BitStream {
    fn literal(&mut self, byte: u8) {
        self.bit(0); // literal bytes follow
        self.lowest_bit_first(1, 2); // how many
        self.highest_bit_first(byte.into(), 8);
    }

    fn repeat_last_byte(&mut self, count: usize) {
        self.bit(1); // a copy follows
        self.highest_bit_first(COPY_FIELD_BITS, 4);
        self.lowest_bit_first(1, COPY_FIELD_BITS); // how far back it starts
        self.lowest_bit_first(count, COPY_FIELD_BITS);
    }

    fn highest_bit_first(&mut self, number: usize, width: usize) {
        for place in (0..width).rev() {
            self.bit((number >> place) & 1);
        }
    }

    fn lowest_bit_first(&mut self, number: usize, width: usize) {
        for place in 0..width {
            self.bit((number >> place) & 1);
        }
    }

    fn bit(&mut self, bit: usize) {
        let place = self.bit_count % 8;
        if place == 0 {
            self.bytes.push(0);
        }
        if bit == 1 {
            self.bytes[self.bit_count / 8] |= 0x80 >> place;
        }
        self.bit_count += 1;
    }
}

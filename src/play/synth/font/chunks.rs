//! Looks over the chunks of an sf2 file, because the synthesizer allocates what their sizes say.
//!
//! The file is one RIFF chunk, which holds lists of plain chunks. Each chunk is an id of four
//! bytes, the size of its body, and the body. That of the file or a list starts with its kind.

use std::io::{self, Read, Seek, SeekFrom};
use std::ops::Range;

const HEADER_BYTES: u64 = 8;
const KIND_BYTES: u64 = 4;
/// A real font has about twenty.
const MOST_CHUNKS: usize = 256;

struct Chunk {
    id: [u8; 4],
    body: Range<u64>,
    /// The first bytes of the body, or whatever follows a shorter one.
    start: Vec<u8>,
}

/// The plain chunks of a file.
pub(super) struct Chunks(Vec<Chunk>);

impl Chunks {
    /// Returns `None` unless it is a RIFF file in which no chunk claims more bytes than there are.
    pub(super) fn read(file: &mut (impl Read + Seek), size: u64) -> io::Result<Option<Self>> {
        if size < HEADER_BYTES || &read_chunk(file, 0)?.id != b"RIFF" {
            return Ok(None);
        }
        let Some(lists) = chunks_within(file, HEADER_BYTES + KIND_BYTES..size)? else {
            return Ok(None);
        };
        let mut chunks = Vec::new();
        for list in lists.iter().filter(|list| &list.id == b"LIST") {
            match chunks_within(file, list.body.start + KIND_BYTES..list.body.end)? {
                Some(members) => chunks.extend(members),
                None => return Ok(None),
            }
        }
        Ok(Some(Self(chunks)))
    }

    /// Whether it is an sf3 file, which has version 3 and samples in Ogg Vorbis.
    pub(super) fn is_compressed(&self) -> bool {
        const MAJOR_VERSION: [u8; 2] = 3_u16.to_le_bytes();

        let starts_with = |id, start: &[u8]| {
            self.find(id)
                .is_some_and(|chunk| chunk.start.starts_with(start))
        };
        starts_with(b"ifil", &MAJOR_VERSION) || starts_with(b"smpl", b"OggS")
    }

    /// Where the body of a chunk lies in the file.
    pub(super) fn place_of(&self, id: &[u8; 4]) -> Option<Range<u64>> {
        Some(self.find(id)?.body.clone())
    }

    fn find(&self, id: &[u8; 4]) -> Option<&Chunk> {
        self.0.iter().find(|chunk| &chunk.id == id)
    }
}

/// Returns `None` if they do not fit.
fn chunks_within(
    file: &mut (impl Read + Seek),
    mut bytes: Range<u64>,
) -> io::Result<Option<Vec<Chunk>>> {
    let mut chunks = Vec::new();
    while bytes.start + HEADER_BYTES <= bytes.end {
        let chunk = read_chunk(file, bytes.start)?;
        if chunk.body.end > bytes.end || chunks.len() == MOST_CHUNKS {
            return Ok(None);
        }
        bytes.start = chunk.body.end;
        chunks.push(chunk);
    }
    Ok(Some(chunks))
}

fn read_chunk(file: &mut (impl Read + Seek), at: u64) -> io::Result<Chunk> {
    let mut id = [0; 4];
    let mut size = [0; 4];
    let mut start = Vec::new();
    file.seek(SeekFrom::Start(at))?;
    file.read_exact(&mut id)?;
    file.read_exact(&mut size)?;
    file.take(KIND_BYTES).read_to_end(&mut start)?;

    let body_start = at + HEADER_BYTES;
    Ok(Chunk {
        id,
        body: body_start..body_start + u64::from(u32::from_le_bytes(size)),
        start,
    })
}

//! Looks over the chunks of an sf2 file, because the synthesizer allocates what their sizes say.
//!
//! The file is one RIFF chunk, which holds lists of plain chunks. Each chunk is an id of four
//! bytes, the size of its body, and the body.

/// `RIFF`, the size of the file, and `sfbk`.
const FILE_HEADER_BYTES: usize = 12;
/// A list's body starts with the id of its kind.
const LIST_KIND_BYTES: usize = 4;

struct RiffChunk<'a> {
    id: &'a [u8; 4],
    body: &'a [u8],
}

/// A chunk claims more bytes than there are.
struct Overrun;

/// Whether it is a RIFF file in which no chunk claims more bytes than there are.
pub(super) fn all_fit(file: &[u8]) -> bool {
    match file.get(FILE_HEADER_BYTES..) {
        Some(lists) => file.starts_with(b"RIFF") && check_lists(lists).is_ok(),
        None => false,
    }
}

/// Whether it is an sf3 file, which has version 3 and samples in Ogg Vorbis.
pub(super) fn is_compressed(file: &[u8]) -> bool {
    const MAJOR_VERSION: [u8; 2] = 3_u16.to_le_bytes();

    let starts_with = |id, start: &[u8]| find(file, id).is_some_and(|body| body.starts_with(start));
    starts_with(b"ifil", &MAJOR_VERSION) || starts_with(b"smpl", b"OggS")
}

/// The body of the first chunk with this id, in any list.
fn find<'a>(file: &'a [u8], id: &[u8; 4]) -> Option<&'a [u8]> {
    let mut lists = file.get(FILE_HEADER_BYTES..)?;
    while let Ok(Some(list)) = take_chunk(&mut lists) {
        let mut members = list.body.get(LIST_KIND_BYTES..).unwrap_or_default();
        while let Ok(Some(member)) = take_chunk(&mut members) {
            if member.id == id {
                return Some(member.body);
            }
        }
    }
    None
}

fn check_lists(mut bytes: &[u8]) -> Result<(), Overrun> {
    while let Some(chunk) = take_chunk(&mut bytes)? {
        if chunk.id == b"LIST" {
            let mut members = chunk.body.get(LIST_KIND_BYTES..).unwrap_or_default();
            while take_chunk(&mut members)?.is_some() {}
        }
    }
    Ok(())
}

/// Takes a chunk off the front. Returns `None` if not even a header is left.
fn take_chunk<'a>(bytes: &mut &'a [u8]) -> Result<Option<RiffChunk<'a>>, Overrun> {
    let Some((id, rest)) = bytes.split_first_chunk() else {
        return Ok(None);
    };
    let Some((size, rest)) = rest.split_first_chunk() else {
        return Ok(None);
    };
    let size = u32::from_le_bytes(*size) as usize;
    let (body, rest) = rest.split_at_checked(size).ok_or(Overrun)?;
    *bytes = rest;
    Ok(Some(RiffChunk { id, body }))
}

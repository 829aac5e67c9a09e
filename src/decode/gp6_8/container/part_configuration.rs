//! Which tracks show tab. Guitar Pro 7 and 8 keep that in a file beside the score.
//!
//! Its counts are big-endian. After the number of views, each view has a byte of flags, a number
//! of tracks, and a byte for each track. The first view lists every track.

use crate::decode::limits;
use std::io::{Cursor, Read};
use zip::ZipArchive;

const PATH: &str = "Content/PartConfiguration";

/// The number of views, and the flags of the first.
const SKIPPED_BYTES: usize = 5;
const COUNT_BYTES: usize = 4;
const SHOWS_TAB: u8 = 0x02;

#[derive(Debug, Default)]
pub(in crate::decode::gp6_8) struct PartConfiguration {
    /// There is one for each track.
    notation_flags: Vec<u8>,
}

impl PartConfiguration {
    /// The song does not depend on it, so one that is missing or damaged says nothing.
    pub(in crate::decode::gp6_8) fn of_zip(file: &[u8]) -> Self {
        Self {
            notation_flags: read_first_view(file).unwrap_or_default(),
        }
    }

    /// `track` counts the tracks of the score from 0.
    pub(in crate::decode::gp6_8) fn shows_tab(&self, track: usize) -> bool {
        let flags = self.notation_flags.get(track);
        flags.is_some_and(|flags| flags & SHOWS_TAB != 0)
    }
}

fn read_first_view(file: &[u8]) -> Option<Vec<u8>> {
    let mut archive = ZipArchive::new(Cursor::new(file)).ok()?;
    let most = SKIPPED_BYTES + COUNT_BYTES + limits::TRACKS.most;
    let mut start = archive.by_name(PATH).ok()?.take(most as u64);
    let mut bytes = Vec::new();
    start.read_to_end(&mut bytes).ok()?;

    let view = bytes.get(SKIPPED_BYTES..)?;
    let (count, tracks) = view.split_first_chunk::<COUNT_BYTES>()?;
    let count = u32::from_be_bytes(*count) as usize;
    Some(tracks.get(..count)?.to_vec())
}

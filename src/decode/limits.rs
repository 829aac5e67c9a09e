//! Limits on input, far above any real song. `docs/formats.md` lists them.

const MIB: usize = 1 << 20;

/// A Guitar Pro 7 or 8 file may embed a recording.
pub(super) const ZIP_BYTES: InputLimit = limit(256 * MIB, "bytes");
pub(super) const FILE_BYTES: InputLimit = limit(16 * MIB, "bytes");
pub(super) const EXPANDED_BYTES: InputLimit = limit(64 * MIB, "bytes when expanded");
pub(super) const ZIP_MEMBERS: InputLimit = limit(65_535, "files in a zip");
/// All songs of a zip count, and so do the scores that are packed inside them.
pub(super) const ZIP_EXPANDED_BYTES: InputLimit = limit(256 * MIB, "bytes of songs when unpacked");
/// An entry of Guitar Pro 6's file system can list 987 sectors. No way to store more is known.
pub(super) const GPX_SCORE_BYTES: InputLimit = limit(987 * 4096, "bytes of score");
pub(super) const XML_DEPTH: InputLimit = limit(64, "levels of XML");
pub(super) const XML_ELEMENTS: InputLimit = limit(2_000_000, "XML elements");
/// Techniques count too, and each item counts as often as it is referred to.
const EXPANDED_ITEMS: InputLimit = limit(2_000_000, "bars, beats, notes and letters");
pub(super) const MEASURES: InputLimit = limit(20_000, "measures");
pub(super) const TRACKS: InputLimit = limit(256, "tracks");
pub(super) const STAVES: InputLimit = limit(8, "staves in a track");
pub(super) const BEATS: InputLimit = limit(4096, "beats in a voice of a measure");
pub(super) const CHORDS: InputLimit = limit(4096, "chord diagrams on a staff");
pub(super) const STRINGS: InputLimit = limit(32, "strings on a track");

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(super) struct InputLimit {
    pub(super) most: usize,
    /// What is counted, in the plural.
    of: &'static str,
}

const fn limit(most: usize, of: &'static str) -> InputLimit {
    InputLimit { most, of }
}

impl InputLimit {
    pub(super) fn check(self, count: usize) -> Result<(), OverLimit> {
        if count > self.most {
            return Err(OverLimit(self));
        }
        Ok(())
    }
}

/// A running count of [`EXPANDED_ITEMS`]. A small score can refer to one entry many times.
#[derive(Default)]
pub(super) struct ItemCount(usize);

impl ItemCount {
    pub(super) fn add(&mut self, items: usize) -> Result<(), OverLimit> {
        self.0 += items;
        EXPANDED_ITEMS.check(self.0)
    }
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, thiserror::Error)]
#[error("the file has more than {} {}, which is the limit", .0.most, .0.of)]
pub(super) struct OverLimit(InputLimit);

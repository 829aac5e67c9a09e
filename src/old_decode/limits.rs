//! Limits on input, far above any real song. `docs/formats.md` lists them.

use super::error::Cause;

const MIB: usize = 1 << 20;

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct Limit {
    pub most: usize,
    pub of: &'static str,
}

/// A Guitar Pro 7 or 8 file may embed a recording.
pub const ZIP_BYTES: Limit = Limit {
    most: 256 * MIB,
    of: "bytes",
};
pub const FILE_BYTES: Limit = Limit {
    most: 16 * MIB,
    of: "bytes",
};
pub const EXPANDED_BYTES: Limit = Limit {
    most: 64 * MIB,
    of: "bytes when expanded",
};
/// What one entry of Guitar Pro 6's file system has room to list. How a longer score is stored is unknown.
pub const GPX_SCORE_BYTES: Limit = Limit {
    most: 987 * 4096,
    of: "bytes of score",
};
pub const XML_DEPTH: Limit = Limit {
    most: 64,
    of: "levels of XML",
};
pub const XML_ELEMENTS: Limit = Limit {
    most: 2_000_000,
    of: "XML elements",
};
/// Bars, beats, notes, effects and letters of text, each counted as often as it is referred to.
pub const EXPANDED_ITEMS: Limit = Limit {
    most: 2_000_000,
    of: "bars, beats, notes and letters",
};
pub const MEASURES: Limit = Limit {
    most: 20_000,
    of: "measures",
};
pub const TRACKS: Limit = Limit {
    most: 256,
    of: "tracks",
};
pub const STAVES: Limit = Limit {
    most: 8,
    of: "staves in a track",
};
pub const BEATS: Limit = Limit {
    most: 4096,
    of: "beats in a voice of a measure",
};
pub const CHORDS: Limit = Limit {
    most: 4096,
    of: "chord diagrams on a staff",
};
pub const STRINGS: Limit = Limit {
    most: 32,
    of: "strings on a track",
};

impl Limit {
    pub fn check(self, count: usize) -> Result<usize, Cause> {
        if count <= self.most {
            Ok(count)
        } else {
            Err(Cause::OverLimit(self))
        }
    }
}

//! Reads Guitar Pro files of every generation, and writes them as text tablature.
//!
//! ```
//! let bytes = std::fs::read("samples/demo.gp4")?;
//! let decoded = gp4view::decode(&bytes)?;
//! assert!(decoded.damage.is_none());
//!
//! let song = decoded.song;
//! assert_eq!(song.title(), "Harbour Lights at Closing Time");
//! assert_eq!(song.tracks()[0].tuning(), [64, 59, 55, 50, 45, 40]);
//!
//! let tab = gp4view::tab(&song, 80);
//! assert!(tab.contains("[Verse]"));
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```
//!
//! Every note and effect is to be had from `gp4view --json`.

#![cfg_attr(not(feature = "internals"), warn(missing_docs))]

mod cli;
#[allow(dead_code, unused_imports, reason = "the stages are moving over to it")]
mod decode;
#[allow(dead_code, unused_imports, reason = "the stages are moving over to it")]
mod layout;
mod old_decode;
mod old_layout;
mod old_play;
mod old_print;
mod old_song;
mod old_tui;
#[allow(dead_code, unused_imports, reason = "the stages are moving over to it")]
mod play;
#[allow(dead_code, unused_imports, reason = "the stages are moving over to it")]
mod song;

#[allow(dead_code, unused_imports, reason = "the stages are moving over to it")]
mod print;

#[allow(dead_code, unused_imports, reason = "the stages are moving over to it")]
mod store;

#[cfg(test)]
#[path = "../tests/songs/mod.rs"]
mod test_songs;

#[cfg(test)]
#[path = "../tests/suite/doc_parts.rs"]
mod test_doc_parts;

#[doc(hidden)]
pub use cli::run;
pub use old_decode::{Decoded, Error, decode};
pub use old_song::{Song, Track};

/// Every track of a song as plain-text tab, as `gp4view --print` writes it. `width` is kept within 20 to 2000 columns.
pub fn tab(song: &Song, width: usize) -> String {
    old_print::tab::Page::whole(song, width).text(song)
}

/// For this crate's own tests and benchmarks. None of it is a promise.
#[cfg(feature = "internals")]
#[doc(hidden)]
pub mod internals {
    pub use crate::old_decode::{open, read_credits};
    pub use crate::old_layout::{Glyphs, legend::Legend, marks, text_width};
    pub use crate::old_play::*;
    pub use crate::old_print::{json, tab::Page};
    pub use crate::old_song::{Ticks, play_order};
    pub use crate::old_tui::internals::*;

    /// The timeline of some tracks of a whole song.
    pub fn timeline(
        song: &crate::Song,
        tracks: &[usize],
    ) -> Result<Timeline, crate::old_song::TooLong> {
        Timeline::new(song, tracks, &play_order(&song.measures)?)
    }

    /// What `--json` writes.
    pub fn to_json(decoded: &crate::Decoded) -> Result<Vec<u8>, Box<dyn std::error::Error>> {
        let mut out = Vec::new();
        json::write(
            &mut out,
            &decoded.song,
            &decoded.origin(),
            &play_order(&decoded.song.measures)?,
        )?;
        Ok(out)
    }
}

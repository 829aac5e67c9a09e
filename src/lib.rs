//! Reads Guitar Pro files of every generation, and writes them as text tablature.
//!
//! [`decode()`] turns the bytes of a file into a [`Song`]. A song is read from the top down, through
//! borrowed views: [`Track::bars`], [`Bar::voices`], [`Voice::beats`] and [`Beat::notes`].
//!
//! ```
//! let bytes = std::fs::read("samples/demo.gp4")?;
//! let decoded = gp4view::decode(&bytes)?;
//! assert!(decoded.damage.is_none());
//!
//! let song = decoded.song;
//! assert_eq!(song.title(), "Harbour Lights at Closing Time");
//!
//! let guitar = &song.tracks()[0];
//! assert_eq!(guitar.tuning(), [64, 59, 55, 50, 45, 40]);
//! for voice in guitar.bars().flat_map(|bar| bar.voices()) {
//!     for note in voice.beats().flat_map(|beat| beat.notes()) {
//!         println!("string {:?}, fret {:?}", note.string(), note.fret());
//!     }
//! }
//!
//! let tab = gp4view::tab(&song, 80);
//! assert!(tab.contains("[Verse]"));
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```
//!
//! # Features
//!
//! `cli` is on by default. It builds the `gp4view` command, with its viewer and its sound. With
//! `default-features = false`, only this library is built.

#![warn(missing_docs)]
#![cfg_attr(
    not(feature = "cli"),
    allow(
        dead_code,
        unused_imports,
        reason = "much is only there for the command"
    )
)]

mod analysis;
mod arrange;
mod decode;
mod layout;
mod print;
mod song;

#[cfg(feature = "cli")]
mod cli;
#[cfg(feature = "cli")]
mod play;
#[cfg(feature = "cli")]
mod store;
#[cfg(feature = "cli")]
mod tui;

#[cfg(fuzzing)]
#[doc(hidden)]
pub mod fuzzing;

#[cfg(test)]
#[path = "../tests/suite/doc_parts.rs"]
mod test_doc_parts;
#[cfg(test)]
#[path = "../tests/songs/mod.rs"]
mod test_songs;

pub use arrange::{
    ArrangeError, Arrangement, CapoChoice, Keep, Staves, TuningChoice, UnknownTuning, arrange,
};
#[cfg(feature = "cli")]
#[doc(hidden)]
pub use cli::run;
pub use decode::{
    CodePage, DecodeOptions, Decoded, Error, ErrorKind, UnknownCodePage, decode, decode_with,
};
pub use song::{
    Bar, Beat, BeatKind, BeatTechnique, BendPoint, Dynamic, Fade, Finger, Fret, Hairpin, Harmonic,
    Measure, MeasureIndex, Note, NoteTechnique, NoteValue, Ornament, Pitch, Position, Rhythm,
    Slide, SlideKind, Slope, Slur, Song, StringNumber, Stroke, Strum, Ticks, TimeSignature, Track,
    TrackIndex, TrackKind, Trill, Tuplet, Voice, VoiceIndex, Wah,
};

/// Every track of a song as plain-text tab, as `gp4view --print` writes it.
///
/// `width` is kept within 20 to 2000 columns.
pub fn tab(song: &Song, width: usize) -> String {
    let page = layout::Page::whole(song, width);
    print::page_text(song, &page, layout::Glyphs::Ascii)
}

//! A song to text: the tab, the information page, ChordPro and JSON.

mod chordpro;
mod info;
mod json;
mod page;
#[cfg(feature = "cli")]
mod pdf;
mod style;
mod text;

pub(crate) use chordpro::{write_chordpro, write_new_song};
pub(crate) use info::{Info, minutes_and_seconds};
pub(crate) use json::write as write_json;
pub(crate) use page::{PagePrinter, page_text};
#[cfg(feature = "cli")]
pub(crate) use pdf::{Book, PageSize, SongTitle, SystemFonts, add_chord_sheet, add_tab};
pub(crate) use text::{Colouring, write_sheet};

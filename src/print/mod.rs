//! A song to text: the tab, the information page, ChordPro and JSON.

mod chordpro;
mod info;
mod json;
mod page;
mod style;
mod text;

pub(crate) use chordpro::{write_chordpro, write_new_song};
pub(crate) use info::{Info, minutes_and_seconds};
pub(crate) use json::write as write_json;
pub(crate) use page::{PagePrinter, page_text};
pub(crate) use text::{Colouring, write_sheet};

//! Engraved pages as a PDF file.
//!
//! `tab` has the layout engrave a song as a `part` for each track, and `chord_sheet` as one. A
//! `book` takes the parts of any number of songs: `pagination` breaks their figures into pages, and
//! `painting` writes each page.
//! The `contents` and the `bookmarks` come last, when all page numbers are known.
//!
//! Nothing in the file depends on the time or on chance, so the same input gives the same bytes.

mod book;
mod bookmarks;
mod chord_sheet;
mod columns;
mod contents;
mod fonts;
mod objects;
mod page_size;
mod pagination;
mod painting;
mod part;
mod running_head;
mod tab;

pub(crate) use book::Book;
pub(crate) use chord_sheet::add_chord_sheet;
pub(crate) use fonts::SystemFonts;
pub(crate) use page_size::PageSize;
pub(crate) use part::SongTitle;
pub(crate) use tab::add_tab;

//! Turns the bytes of a song's texts into clean Unicode.

mod cleaning;
mod code_page;
mod guess;
mod recoding;

pub(crate) use cleaning::printable;
pub use code_page::{CodePage, UnknownCodePage};

pub(super) use cleaning::clean;
pub(super) use recoding::recode;

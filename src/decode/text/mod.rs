//! Turns the bytes of a song's texts into clean Unicode.

mod cleaning;
mod code_page;
mod guess;
mod recoding;
mod xml_encoding;

pub(crate) use cleaning::printable;
pub use code_page::{CodePage, UnknownCodePage};

pub(super) use cleaning::clean;
pub(super) use guess::guess_for_file_names;
pub(super) use recoding::{recode, recode_credits};
pub(super) use xml_encoding::XmlText;

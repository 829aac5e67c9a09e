//! A song to text: the tab, the information page, and JSON.

mod info;
mod json;
mod style;
mod text;

pub(crate) use info::{Info, minutes_and_seconds};
pub(crate) use json::write as write_json;
pub(crate) use style::style_of;
pub(crate) use text::{Colouring, page_text, write_page, write_sheet};

//! Sheets to text: the tab, the information page, and JSON.

pub mod colour;
pub mod info;
pub mod json;
pub mod tab;

use crate::old_layout::Sheet;
use std::io::{self, Write};

pub fn write_sheet(out: &mut impl Write, sheet: &Sheet, coloured: bool) -> io::Result<()> {
    if !coloured {
        return out.write_all(sheet.text().as_bytes());
    }
    let mut text = String::with_capacity(sheet.text().len() * 2);
    for row in 0..sheet.height() {
        sheet
            .row(row)
            .for_each(|(piece, role)| colour::look(role).paint(piece, &mut text));
        text.push('\n');
    }
    out.write_all(text.as_bytes())
}

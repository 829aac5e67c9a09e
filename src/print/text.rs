//! Writes a sheet as text.

use super::style::style_of;
use crate::layout::Sheet;
use std::io::{self, Write};

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum Colouring {
    Plain,
    /// Each role gets its style, as escape sequences.
    Coloured,
}

pub(crate) fn write_sheet(
    out: &mut impl Write,
    sheet: &Sheet,
    colouring: Colouring,
) -> io::Result<()> {
    if colouring == Colouring::Plain {
        return out.write_all(sheet.text().as_bytes());
    }
    for row in 0..sheet.height() {
        for run in sheet.row(row) {
            let style = style_of(run.role);
            style.write_to(out)?;
            out.write_all(run.text.as_bytes())?;
            style.write_reset_to(out)?;
        }
        out.write_all(b"\n")?;
    }
    Ok(())
}

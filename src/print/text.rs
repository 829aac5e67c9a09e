//! Writes sheets and pages as text.

use super::style::style_of;
use crate::layout::{Glyphs, Page, Sheet, draw_block};
use crate::song::Song;
use std::io::{self, Write};

/// A page is written out whenever this much of it is drawn, so a long song takes little memory.
const FLUSH_BYTES: usize = 12 * 1024;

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

pub(crate) fn write_page(
    out: &mut impl Write,
    song: &Song,
    page: &Page,
    glyphs: Glyphs,
    colouring: Colouring,
) -> io::Result<()> {
    let mut sheet = Sheet::new(page.music.width);
    page.each_block(song, |block| -> io::Result<()> {
        draw_block(song, &block, glyphs, &mut sheet);
        if sheet.text().len() > FLUSH_BYTES {
            write_sheet(out, &sheet, colouring)?;
            sheet.clear();
        }
        Ok(())
    })?;
    write_sheet(out, &sheet, colouring)
}

/// A page as plain text.
pub(crate) fn page_text(song: &Song, page: &Page, glyphs: Glyphs) -> String {
    let mut bytes = Vec::new();
    // Writing to memory cannot fail.
    write_page(&mut bytes, song, page, glyphs, Colouring::Plain).ok();
    String::from_utf8_lossy(&bytes).into_owned()
}

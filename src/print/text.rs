//! Writes a sheet as text.

use super::style::style_of;
use crate::layout::Sheet;
use anstyle::{Color, Effects, Style};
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
            write_styled(out, run.text, style_of(run.role))?;
        }
        out.write_all(b"\n")?;
    }
    Ok(())
}

/// The whole style goes in one escape sequence, which keeps a coloured page small.
fn write_styled(out: &mut impl Write, text: &str, style: Style) -> io::Result<()> {
    const EFFECT_CODES: [(Effects, &str); 3] = [
        (Effects::BOLD, ";1"),
        (Effects::DIMMED, ";2"),
        (Effects::ITALIC, ";3"),
    ];
    const BLACK_TEXT_CODE: u8 = 30;

    if style.is_plain() {
        return out.write_all(text.as_bytes());
    }
    out.write_all(b"\x1b[0")?;
    for (effect, code) in EFFECT_CODES {
        if style.get_effects().contains(effect) {
            out.write_all(code.as_bytes())?;
        }
    }
    if let Some(Color::Ansi(colour)) = style.get_fg_color() {
        write!(out, ";{}", BLACK_TEXT_CODE + colour as u8)?;
    }
    write!(out, "m{text}\x1b[0m")
}

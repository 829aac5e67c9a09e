//! Rows of equal length that can be written on anywhere: a staff, or a row of rhythm.

use crate::layout::role::Role;
use crate::layout::sheet::Sheet;
use std::ops::Range;

/// The only glyphs beyond ASCII that a grid can hold.
const LINE_GLYPHS: [char; 31] = [
    '│', '║', '○', '─', '═', '━', '└', '┴', '┘', '╘', '╧', '╛', '┗', '┻', '┛', '┌', '├', '┬', '┼',
    '┐', '┤', '▭', '◎', '≣', '╚', '╩', '╝', '▄', '▙', '█', '▟',
];

/// The code of the first of the [`LINE_GLYPHS`]. Lower codes are ASCII.
const FIRST_LINE_CODE: u8 = 0x80;

/// Each glyph is kept as a code of one byte, so that a row of ASCII is copied in one go.
pub(super) struct Grid {
    height: usize,
    width: usize,
    codes: Vec<u8>,
    roles: Vec<Role>,
    /// The role of a place that has not been written on.
    background: Role,
}

impl Grid {
    pub(super) fn new(height: usize, width: usize, glyph: char, background: Role) -> Self {
        Self {
            height,
            width,
            codes: vec![code_of(glyph); height * width],
            roles: vec![background; height * width],
            background,
        }
    }

    pub(super) fn height(&self) -> usize {
        self.height
    }

    /// Whatever lies past the right edge is left out.
    pub(super) fn set(&mut self, row: usize, x: usize, glyph: char, role: Role) {
        if x < self.width {
            let index = row * self.width + x;
            self.codes[index] = code_of(glyph);
            self.roles[index] = role;
        }
    }

    pub(super) fn write(&mut self, row: usize, x: usize, text: &str, role: Role) {
        for (offset, glyph) in text.chars().enumerate() {
            self.set(row, x + offset, glyph, role);
        }
    }

    /// Draws a line that passes behind whatever has been written.
    pub(super) fn fill_behind(&mut self, row: usize, xs: Range<usize>, glyph: char, role: Role) {
        for x in xs.start..xs.end.min(self.width) {
            if self.roles[row * self.width + x] == self.background {
                self.set(row, x, glyph, role);
            }
        }
    }

    /// Adds a row to the open row of a sheet.
    pub(super) fn copy_row(&self, row: usize, sheet: &mut Sheet) {
        let places = row * self.width..(row + 1) * self.width;
        let codes = &self.codes[places.clone()];
        let roles = &self.roles[places];

        // The codes of line glyphs cannot start a UTF-8 character, so only a row of ASCII passes.
        if let Ok(ascii) = str::from_utf8(codes) {
            sheet.push_with_roles(ascii, roles);
            return;
        }
        let mut buffer = [0; 4];
        for (&code, &role) in codes.iter().zip(roles) {
            sheet.push(glyph_of(code).encode_utf8(&mut buffer), role);
        }
    }
}

fn code_of(glyph: char) -> u8 {
    if glyph.is_ascii() {
        return glyph as u8;
    }
    let index = LINE_GLYPHS.iter().position(|&known| known == glyph);
    debug_assert!(index.is_some(), "{glyph} is missing from LINE_GLYPHS");
    index.map_or(b'?', |index| FIRST_LINE_CODE + index as u8)
}

fn glyph_of(code: u8) -> char {
    match code.checked_sub(FIRST_LINE_CODE) {
        Some(index) => LINE_GLYPHS[usize::from(index)],
        None => char::from(code),
    }
}

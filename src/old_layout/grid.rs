//! Lines of equal length that can be written on anywhere: a staff, or a row of rhythm.

use super::{Glyphs, Role, Sheet};
use std::ops::Range;

/// Cells hold ASCII. With Unicode glyphs, they may also hold a number from [`Grid::special`].
#[derive(Default)]
pub struct Grid {
    width: usize,
    cells: Vec<u8>,
    roles: Vec<Role>,
}

const SPECIALS: [char; 21] = [
    '│', '╵', '○', '─', '═', '━', '└', '┴', '┘', '╘', '╧', '╛', '┗', '┻', '┛', '┌', '├', '┬', '┼',
    '┐', '┤',
];

impl Grid {
    /// The cell for a glyph beyond ASCII.
    pub fn special(glyph: char) -> u8 {
        SPECIALS
            .iter()
            .position(|known| *known == glyph)
            .map_or(glyph as u8, |index| 0x80 + index as u8)
    }

    pub fn reset(&mut self, lines: usize, width: usize, cell: u8, role: Role) {
        self.width = width;
        self.cells.clear();
        self.cells.resize(lines * width, cell);
        self.roles.clear();
        self.roles.resize(lines * width, role);
    }

    pub fn set(&mut self, line: usize, x: usize, cell: u8, role: Role) {
        let index = line * self.width + x;
        if x < self.width {
            (self.cells[index], self.roles[index]) = (cell, role);
        }
    }

    pub fn write(&mut self, line: usize, x: usize, text: &str, role: Role) {
        text.bytes()
            .zip(x..)
            .for_each(|(cell, x)| self.set(line, x, cell, role));
    }

    /// Writes over the cells that still have the role `over`.
    pub fn fill(&mut self, line: usize, xs: Range<usize>, over: Role, cell: u8, role: Role) {
        for x in xs.start..xs.end.min(self.width) {
            if self.roles[line * self.width + x] == over {
                self.set(line, x, cell, role);
            }
        }
    }

    /// Adds a line to the sheet's open row.
    pub fn copy_line(&self, line: usize, glyphs: Glyphs, sheet: &mut Sheet) {
        let range = line * self.width..(line + 1) * self.width;
        if glyphs == Glyphs::Ascii {
            return sheet.push_ascii(&self.cells[range.clone()], &self.roles[range]);
        }
        for (&cell, &role) in self.cells[range.clone()].iter().zip(&self.roles[range]) {
            sheet.repeat(
                if cell.is_ascii() {
                    cell.into()
                } else {
                    SPECIALS[usize::from(cell - 0x80)]
                },
                1,
                role,
            );
        }
    }
}

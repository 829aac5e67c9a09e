//! Draws any block of a page.

use super::diagrams::draw_diagrams;
use super::flow::Flow;
use super::system::draw_system;
use crate::layout::blocks::{Block, INDENT, Paragraph};
use crate::layout::glyphs::Glyphs;
use crate::layout::notation::{Legend, Wording};
use crate::layout::role::Role;
use crate::layout::sheet::{Entry, Sheet};
use crate::song::Song;

/// Adds a block to a sheet. An empty row follows each block but the legend, which ends the page.
pub(crate) fn draw_block(song: &Song, block: &Block, glyphs: Glyphs, sheet: &mut Sheet) {
    match block {
        Block::Text(paragraphs) => draw_text(paragraphs, sheet),
        Block::Diagrams { title, chords } => {
            if !chords.is_empty() {
                sheet.paragraph(title, Role::Title);
                draw_diagrams(chords, None, glyphs, sheet);
            }
        }
        Block::System { layout, system } => {
            draw_system(song, layout, *system, glyphs, sheet);
            if layout.has_gap_after(*system) {
                sheet.end_row();
            }
        }
        Block::Legend(legend) => {
            if !legend.is_empty() {
                sheet.paragraph("Legend", Role::Title);
                draw_legend(legend, glyphs, sheet);
            }
        }
        Block::BriefLegend(legend) => {
            if !legend.is_empty() {
                sheet.paragraph("Legend", Role::Title);
                draw_brief_legend(legend, glyphs, sheet);
            }
        }
    }
}

/// Adds some paragraphs and, if there are any, an empty row.
pub(crate) fn draw_text(paragraphs: &[Paragraph], sheet: &mut Sheet) {
    for paragraph in paragraphs {
        sheet.indented(&paragraph.text, paragraph.role, paragraph.indent);
    }
    if !paragraphs.is_empty() {
        sheet.end_row();
    }
}

/// Adds the lines of a legend, with no title.
pub(crate) fn draw_legend(legend: &Legend, glyphs: Glyphs, sheet: &mut Sheet) {
    const MEANING_INDENT: usize = 16;

    for line in legend.lines(Wording::Full, glyphs) {
        sheet.entry(Entry {
            term: &line.example,
            term_role: Role::Technique,
            term_indent: INDENT,
            definition: &line.meaning,
            definition_indent: MEANING_INDENT,
        });
    }
}

/// Several marks share a row.
fn draw_brief_legend(legend: &Legend, glyphs: Glyphs, sheet: &mut Sheet) {
    let mut flow = Flow::indented(sheet);
    for line in legend.lines(Wording::Brief, glyphs) {
        flow.add(&format!("{} {};", line.example, line.meaning), Role::Plain);
    }
    sheet.end_row();
}

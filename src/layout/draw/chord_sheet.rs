//! Draws a chord sheet as rows of text.

use super::chord_sheet_lines::{DrawnLine, draw_line};
use super::flow::Flow;
use crate::layout::blocks::INDENT;
use crate::layout::chord_sheet::{ChordSheet, SheetHeading, SheetSection, StrumPattern};
use crate::layout::role::Role;
use crate::layout::sheet::Sheet;
use crate::layout::text::text_width;
use crate::song::Chord;

/// The spaces between a title and what shares its row.
const GAP: usize = 4;

/// Returns where each line went, in the order of time.
pub(crate) fn draw_chord_sheet(chords: &ChordSheet, sheet: &mut Sheet) -> Vec<DrawnLine> {
    draw_heading(&chords.heading, sheet);
    draw_shapes(&chords.shapes, sheet);
    for remark in &chords.heading.remarks {
        sheet.indented(remark, Role::Faint, INDENT);
    }

    let mut drawn = Vec::new();
    let mut was_only_named = false;
    for section in &chords.sections {
        let is_only_named = section.lines().is_empty();
        if !(is_only_named && was_only_named) {
            sheet.end_row();
        }
        was_only_named = is_only_named;

        let mut first_row = sheet.height();
        draw_title(section, sheet);
        for line in section.lines() {
            let mut line = draw_line(line, sheet);
            line.title_row = first_row.min(line.rows.start);
            first_row = sheet.height();
            drawn.push(line);
        }
    }

    if !chords.other_words.is_empty() {
        sheet.end_row();
        sheet.paragraph(ChordSheet::OTHER_WORDS, Role::Title);
    }
    for words in &chords.other_words {
        sheet.indented(words.trim(), Role::Lyric, INDENT);
    }
    drawn
}

/// The facts stand at the right margin if the title leaves them room.
fn draw_heading(heading: &SheetHeading, sheet: &mut Sheet) {
    /// On a wide page, they stay near the rest.
    const FARTHEST_MARGIN: usize = 80;

    let title = heading.title_and_artist();
    let facts = heading.facts().join(", ");
    let used = text_width(&title) + text_width(&facts);
    if title.is_empty() || used + GAP > sheet.width() {
        sheet.paragraph(&title, Role::Title);
        sheet.indented(&facts, Role::Plain, INDENT);
        return;
    }
    sheet.push(&title, Role::Title);
    sheet.pad(
        sheet
            .width()
            .min(FARTHEST_MARGIN)
            .saturating_sub(used)
            .max(GAP),
    );
    sheet.push(&facts, Role::Plain);
    sheet.end_row();
}

fn draw_shapes(shapes: &[Chord], sheet: &mut Sheet) {
    if !shapes.iter().any(Chord::has_shape) {
        return;
    }
    let mut flow = Flow::indented(sheet);
    for chord in shapes.iter().filter(|chord| chord.has_shape()) {
        flow.add_pair(&chord.name, Role::Chord, &chord.short_form());
    }
    sheet.end_row();
}

fn draw_title(section: &SheetSection, sheet: &mut Sheet) {
    let title = section.title();
    let mut remarks = Vec::from_iter(section.reference());
    remarks.extend(section.strum.as_ref().map(StrumPattern::text));
    let remark = remarks.join(", ");
    if title.is_empty() || text_width(&title) + GAP + text_width(&remark) > sheet.width() {
        sheet.paragraph(&title, Role::Marker);
        sheet.indented(&remark, Role::Structure, INDENT);
        return;
    }
    sheet.push(&title, Role::Marker);
    sheet.pad(GAP);
    sheet.push(&remark, Role::Structure);
    sheet.end_row();
}

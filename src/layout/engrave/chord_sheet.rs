//! Engraves a chord sheet. Its opening and its sections are apart, so that those may go in columns.

use super::chord_grid::{Playing, engrave_grid};
use super::diagrams::engrave_diagrams;
use super::drawing::{Paint, Point};
use super::figure::{Figure, PageTurn};
use super::label_markings::section_box;
use super::marking::Marking;
use super::prose::{BLOCK_GAP, Prose};
use super::strokes::{Vertical, arrowhead, cross};
use super::sung_line::engrave_sung_line;
use super::text_style::TextStyle;
use super::type_area::TypeArea;
use crate::layout::chord_sheet::{
    ChordSheet, LineContent, SheetLine, SheetSection, StrumPattern, StrumStep,
};
use crate::song::Chord;

/// `title` is the song's, or what stands for it if it has none.
pub(crate) fn engrave_sheet_opening(
    area: TypeArea,
    sheet: &ChordSheet,
    title: &str,
) -> Vec<Figure> {
    let heading = &sheet.heading;
    let mut prose = Prose::new(area);
    prose.centred(title, TextStyle::TITLE);
    prose.centred(&heading.artist, TextStyle::BYLINE);
    prose.separate(4.0, PageTurn::Stranding);
    let mut facts = heading.facts();
    if heading.unusual_tuning().is_none() {
        facts.insert(0, heading.tuning.describe());
    }
    prose.centred(&facts.join("  ·  "), TextStyle::PROSE);
    for remark in &heading.remarks {
        prose.centred(remark, TextStyle::REMARK);
    }

    let shapes: Vec<&Chord> = sheet
        .shapes
        .iter()
        .filter(|chord| chord.has_shape())
        .collect();
    prose.separate(BLOCK_GAP, PageTurn::Stranding);
    engrave_diagrams(&shapes, &mut prose);
    prose.finish()
}

pub(crate) fn engrave_sheet_sections(area: TypeArea, sheet: &ChordSheet) -> Vec<Figure> {
    const SPACE_AFTER_LINE: f32 = 4.0;
    /// The rows of one line stand closer than two lines do.
    const SPACE_AFTER_ROW: f32 = 2.5;
    const SPACE_WITHIN_TITLE: f32 = 8.0;

    let mut prose = Prose::new(area);
    for section in &sheet.sections {
        prose.separate(BLOCK_GAP, PageTurn::Easy);
        let title = title_of(area, section);
        if !title.is_empty() {
            prose.flow(title, SPACE_WITHIN_TITLE, SPACE_AFTER_LINE);
            prose.separate(SPACE_AFTER_LINE + 1.0, PageTurn::Stranding);
        }
        for line in section.lines() {
            for row in rows_of(area, line) {
                prose.add_marking(row, 0.0);
                prose.separate(SPACE_AFTER_ROW, PageTurn::Splitting);
            }
            prose.separate(SPACE_AFTER_LINE, PageTurn::Awkward);
        }
    }

    if !sheet.other_words.is_empty() {
        prose.separate(BLOCK_GAP, PageTurn::Easy);
        prose.heading(ChordSheet::OTHER_WORDS);
    }
    for words in &sheet.other_words {
        prose.paragraph(words.trim(), TextStyle::PROSE, 0.0);
    }
    prose.finish()
}

/// A section's name, where it was before, and its strum.
fn title_of(area: TypeArea, section: &SheetSection) -> Vec<Marking> {
    let mut markings = Vec::new();
    if section.name.is_some() {
        markings.push(section_box(area, &section.title()));
    }
    if let Some(reference) = section.reference() {
        markings.push(
            Marking::wrapped(area, &reference, TextStyle::LIST_REMARK, area.width).raised(1.0),
        );
    }
    if let Some(strum) = &section.strum {
        markings.push(strum_arrows(area, strum).raised(1.0));
    }
    markings
}

/// An arrow for each stroke, the way that the hand goes.
fn strum_arrows(area: TypeArea, strum: &StrumPattern) -> Marking {
    const WIDEST_STEP: f32 = 8.0;
    const HEIGHT: f32 = 10.5;

    let words = Marking::text(area, "strum", TextStyle::REMARK);
    let step =
        ((area.width - words.width - WIDEST_STEP) / strum.steps.len() as f32).min(WIDEST_STEP);
    let mut arrows = Marking::blank(step * strum.steps.len() as f32, HEIGHT);
    let drawing = &mut arrows.drawing;
    for (index, stroke) in strum.steps.iter().enumerate() {
        let foot = Point::new((index as f32 + 0.5) * step, 0.0);
        let top = foot.moved(0.0, -HEIGHT);
        let middle = foot.moved(0.0, -HEIGHT / 2.0);
        match stroke {
            StrumStep::Down => {
                drawing.line(Paint::FIRM, top, foot.moved(0.0, -2.0));
                arrowhead(drawing, foot, Vertical::Down);
            }
            StrumStep::Up => {
                drawing.line(Paint::FIRM, foot, top.moved(0.0, 2.0));
                arrowhead(drawing, top, Vertical::Up);
            }
            StrumStep::Muted => cross(drawing, Paint::FIRM, middle, 2.0),
            StrumStep::Skip => {
                drawing.line(Paint::THIN, middle.moved(-1.2, 0.0), middle.moved(1.2, 0.0))
            }
        }
    }
    words.followed_by(3.0, arrows)
}

fn rows_of(area: TypeArea, line: &SheetLine) -> Vec<Marking> {
    /// Every line leaves this free for a repeat count, so that all grids line up.
    const COUNT_ROOM: f32 = 18.0;

    let playing = if line.times > 1 {
        Playing::Repeated
    } else {
        Playing::Once
    };
    let mut rows = match (&line.content, playing) {
        (LineContent::Sung(segments), Playing::Once) => {
            engrave_sung_line(area, segments, area.width)
        }
        (LineContent::Sung(segments), Playing::Repeated) => {
            engrave_sung_line(area, segments, area.width - COUNT_ROOM)
        }
        (LineContent::Grid(bars), _) => engrave_grid(area, bars, playing, area.width - COUNT_ROOM),
    };
    if playing == Playing::Repeated
        && let Some(last) = rows.pop()
    {
        let count = Marking::text(area, &format!("×{}", line.times), TextStyle::STRUCTURE);
        rows.push(last.followed_by(4.0, count.raised(1.0)));
    }
    rows
}

//! Sets a system that has no notes as a line of text.

use super::drawing::{Paint, Point};
use super::figure::PageTurn;
use super::label_markings::{marking_of, style_of};
use super::marking::Marking;
use super::prose::{BLOCK_GAP, INDENT, Prose};
use super::system::turn_before;
use super::text_style::TextStyle;
use super::type_area::TypeArea;
use super::values::{draw_long_rest, draw_rest};
use crate::layout::blocks::{Phrase, statements_of, words_of};
use crate::layout::labels::LabelKind;
use crate::layout::notation::numbers_of;
use crate::layout::pipeline::Layout;
use crate::layout::plan::PageBar;
use crate::song::{MeasureRange, NoteValue, Rhythm, Song};

pub(super) fn engrave_text_line(song: &Song, layout: &Layout, system: usize, prose: &mut Prose) {
    const BETWEEN_SIGNS: f32 = 7.0;
    const BETWEEN_STATEMENTS: f32 = 16.0;
    const BETWEEN_ROWS: f32 = 5.0;

    let area = prose.area;
    let columns = layout.columns_of(system);
    let mut markings = Vec::new();
    for statement in statements_of(layout, columns) {
        let before = statement.titles.iter().chain(&statement.opening);
        let mut joined = Marking::default();
        for phrase in before.chain([&statement.numbers]).chain(&statement.closing) {
            let marking = match phrase.kind {
                LabelKind::RestLength => long_rest(area, statement.bars),
                _ => phrase_marking(area, phrase),
            };
            if joined.width + BETWEEN_SIGNS + marking.width > area.width {
                markings.push(std::mem::take(&mut joined));
            }
            joined = joined.followed_by(BETWEEN_SIGNS, marking);
        }
        markings.push(joined);
    }
    prose.separate(BLOCK_GAP, turn_before(song, layout, system));
    prose.flow(markings, BETWEEN_STATEMENTS, BETWEEN_ROWS);

    prose.separate(2.0, PageTurn::Stranding);
    for paragraph in words_of(layout, columns) {
        prose.paragraph(
            &paragraph.text,
            style_of(paragraph.role, &paragraph.text),
            INDENT,
        );
    }
}

/// Words share their baseline with a name in a frame.
fn phrase_marking(area: TypeArea, phrase: &Phrase) -> Marking {
    let marking = marking_of(area, &phrase.text, phrase.role, phrase.kind, area.width);
    match phrase.kind {
        LabelKind::Section => marking,
        _ => marking.raised(1.2),
    }
}

/// The numbers of the measures, their rest on a staff of one line, and how long it is.
fn long_rest(area: TypeArea, bars: &[PageBar]) -> Marking {
    let measures = MeasureRange {
        start: bars[0].measures.start,
        end: bars[bars.len() - 1].measures.end,
    };
    let length = match measures.len() {
        1 => "1 bar rest".to_string(),
        count => format!("{count} bars rest"),
    };
    let numbers = Marking::text(area, &numbers_of(measures), TextStyle::TINY).raised(3.0);
    let length = Marking::text(area, &length, TextStyle::STRUCTURE).raised(2.0);
    numbers
        .followed_by(4.0, resting_bar(measures))
        .followed_by(5.0, length)
}

fn resting_bar(measures: MeasureRange) -> Marking {
    const WIDTH: f32 = 70.0;
    const HEIGHT: f32 = 14.0;
    const INSET: f32 = 10.0;

    let mut bar = Marking::blank(WIDTH, HEIGHT);
    let drawing = &mut bar.drawing;
    let y = -HEIGHT / 2.0;
    drawing.line(Paint::HAIRLINE, Point::new(0.0, y), Point::new(WIDTH, y));
    for x in [0.0, WIDTH] {
        drawing.line(Paint::THIN, Point::new(x, -HEIGHT), Point::new(x, 0.0));
    }
    if measures.len() == 1 {
        let whole = Rhythm::plain(NoteValue::Whole);
        draw_rest(drawing, Point::new(WIDTH / 2.0, y), whole);
    } else {
        draw_long_rest(drawing, INSET..WIDTH - INSET, y);
    }
    bar
}

//! Draws a system that has no notes as a line of text: `[Bridge]  17-24 rest`.

use super::flow::Flow;
use crate::layout::blocks::{Statement, statements_of, words_of};
use crate::layout::pipeline::Layout;
use crate::layout::plan::{BarSpan, ColumnRange, Spacing};
use crate::layout::sheet::Sheet;
use std::ops::Range;

pub(super) fn draw_text_line(layout: &Layout, system: ColumnRange, sheet: &mut Sheet) -> Spacing {
    let mut flow = Flow::new(sheet);
    let mut spans = Vec::new();
    for statement in statements_of(layout, system) {
        let x = draw_statement(&statement, &mut flow);
        for bar in statement.bars {
            spans.push(BarSpan {
                columns: bar.columns,
                x: x.clone(),
                opening_width: 0,
                end: None,
            });
        }
    }
    sheet.end_row();
    for paragraph in words_of(layout, system) {
        sheet.indented(&paragraph.text, paragraph.role, paragraph.indent);
    }
    Spacing::of_text(system, spans)
}

/// Draws it in one row with its signs. Returns where its numbers stand.
fn draw_statement(statement: &Statement, flow: &mut Flow) -> Range<usize> {
    for title in &statement.titles {
        flow.add_at_margin(&title.text, title.role);
    }

    let numbers = &statement.numbers;
    let phrases = statement
        .opening
        .iter()
        .chain([numbers])
        .chain(&statement.closing);
    flow.keep_together(phrases.map(|phrase| phrase.text.as_str()));

    for sign in &statement.opening {
        flow.add(&sign.text, sign.role);
    }
    let x = flow.add(&numbers.text, numbers.role);
    for sign in &statement.closing {
        flow.add(&sign.text, sign.role);
    }
    x
}

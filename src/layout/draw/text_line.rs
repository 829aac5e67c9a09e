//! Draws a system that has no notes as a line of text: `[Bridge]  17-24 rest`.
//!
//! It says all that the labels of its bars say, in their order. Words follow on rows of their own.

use super::flow::Flow;
use crate::layout::blocks::INDENT;
use crate::layout::labels::{Anchor, Label, Lane};
use crate::layout::notation::{numbers_of, running_text};
use crate::layout::pipeline::Layout;
use crate::layout::plan::{BarContent, BarLine, BarSpan, ColumnRange, PageBar, Spacing};
use crate::layout::role::Role;
use crate::layout::sheet::Sheet;
use crate::song::MeasureRange;
use std::ops::Range;

pub(super) fn draw_text_line(layout: &Layout, system: ColumnRange, sheet: &mut Sheet) -> Spacing {
    let mut flow = Flow::new(sheet);
    let mut spans = Vec::new();
    let goes_on = |bar: &PageBar, next: &PageBar| is_one_rest(layout, bar, next);
    for run in layout.plan.bars_in(system).chunk_by(goes_on) {
        let x = draw_run(layout, run, &mut flow);
        for bar in run {
            spans.push(BarSpan {
                columns: bar.columns,
                x: x.clone(),
                opening_width: 0,
                end: None,
            });
        }
    }
    sheet.end_row();
    draw_words(layout.labels.starting_in(system), sheet);
    Spacing::of_text(system, spans)
}

/// Whether two bars are silent, with nothing to say between them.
fn is_one_rest(layout: &Layout, bar: &PageBar, next: &PageBar) -> bool {
    let ends_plainly = bar.end == BarLine::Single && !signs_of(layout, bar).any(is_at_end);
    let starts_plainly = !next.opens_repeat && signs_of(layout, next).all(is_at_end);
    bar.content == BarContent::Silence
        && next.content == BarContent::Silence
        && bar.measures.end == next.measures.start
        && ends_plainly
        && starts_plainly
}

/// A bar's labels about its form, time, key and tempo. Its own number is not among them.
fn signs_of<'a>(layout: &'a Layout, bar: &PageBar) -> impl Iterator<Item = &'a Label> + use<'a> {
    let labels = layout.labels.starting_in(bar.columns).iter();
    labels.filter(|label| label.lane <= Lane::Number && label.anchor != Anchor::Caption)
}

fn is_at_end(label: &Label) -> bool {
    label.anchor == Anchor::AtBarEnd
}

/// A sign, or the numbers of some measures.
struct Phrase {
    text: String,
    role: Role,
}

impl Phrase {
    fn new(text: impl Into<String>, role: Role) -> Self {
        let text = text.into();
        Self { text, role }
    }

    fn of(label: &Label) -> Self {
        match label.anchor {
            Anchor::Ending(_) => Self::new(format!("[{}]", label.text), label.role),
            _ => Self::new(label.text.as_str(), label.role),
        }
    }
}

/// Draws one rest or one reference, in one row with its signs. Returns where its numbers stand.
fn draw_run(layout: &Layout, run: &[PageBar], flow: &mut Flow) -> Range<usize> {
    let first = &run[0];
    let last = &run[run.len() - 1];
    for title in signs_of(layout, first).filter(|label| label.anchor == Anchor::AtMargin) {
        flow.add_at_margin(&title.text, title.role);
    }

    let opening = opening_signs(layout, first);
    let numbers = numbers_of_run(layout, first, last);
    let closing = closing_signs(layout, last);
    let phrases = opening.iter().chain([&numbers]).chain(&closing);
    flow.keep_together(phrases.map(|phrase| phrase.text.as_str()));

    for sign in &opening {
        flow.add(&sign.text, sign.role);
    }
    let x = flow.add(&numbers.text, numbers.role);
    for sign in &closing {
        flow.add(&sign.text, sign.role);
    }
    x
}

fn opening_signs(layout: &Layout, bar: &PageBar) -> Vec<Phrase> {
    let mut signs = Vec::new();
    for label in signs_of(layout, bar) {
        if label.anchor != Anchor::AtMargin && !is_at_end(label) {
            signs.push(Phrase::of(label));
        }
    }
    if bar.opens_repeat {
        signs.push(Phrase::new("||:", Role::Structure));
    }
    signs
}

/// As in `17-24 rest` or `25-32 = 9-16`.
fn numbers_of_run(layout: &Layout, first: &PageBar, last: &PageBar) -> Phrase {
    if first.content == BarContent::Reference {
        let mut labels = layout.labels.starting_in(first.columns).iter();
        let caption = labels.find(|label| label.anchor == Anchor::Caption);
        return Phrase::new(caption.map_or("", |label| &label.text), Role::Structure);
    }
    let measures = MeasureRange {
        start: first.measures.start,
        end: last.measures.end,
    };
    Phrase::new(format!("{} rest", numbers_of(measures)), Role::Plain)
}

fn closing_signs(layout: &Layout, bar: &PageBar) -> Vec<Phrase> {
    let mut signs = Vec::new();
    if bar.end == BarLine::Repeat {
        signs.push(Phrase::new(":||", Role::Structure));
    }
    for label in signs_of(layout, bar).filter(|label| is_at_end(label)) {
        signs.push(Phrase::of(label));
    }
    signs
}

/// Each lane of each staff becomes a paragraph.
fn draw_words(labels: &[Label], sheet: &mut Sheet) {
    let mut words: Vec<&Label> = labels
        .iter()
        .filter(|label| label.lane > Lane::Number)
        .collect();
    words.retain(|label| !matches!(label.lane, Lane::Tuplet(_)));
    words.sort_by_key(|label| (label.staff, label.lane));

    for lane in words.chunk_by(|one, next| one.staff == next.staff && one.lane == next.lane) {
        let texts: Vec<&str> = lane.iter().map(|label| label.text.as_str()).collect();
        let paragraph = match lane[0].lane {
            Lane::Lyric(_) => running_text(&texts),
            _ => texts.join(" "),
        };
        sheet.indented(&paragraph, lane[0].role, INDENT);
    }
}

//! What a system with no notes says in a line of text: `[Bridge]  17-24 rest`.
//!
//! It says all that the labels of its bars say, in their order. Words follow as paragraphs.

use super::paragraph::Paragraph;
use crate::layout::labels::{Anchor, Label, LabelKind, Lane};
use crate::layout::notation::{numbers_of, running_text};
use crate::layout::pipeline::Layout;
use crate::layout::plan::{BarContent, BarLine, ColumnRange, PageBar};
use crate::layout::role::Role;
use crate::song::MeasureRange;

/// One rest or one reference, with its signs.
pub(crate) struct Statement<'a> {
    pub(crate) bars: &'a [PageBar],
    pub(crate) titles: Vec<Phrase>,
    pub(crate) opening: Vec<Phrase>,
    pub(crate) numbers: Phrase,
    pub(crate) closing: Vec<Phrase>,
}

/// A sign, or the numbers of some measures.
pub(crate) struct Phrase {
    pub(crate) text: String,
    pub(crate) role: Role,
    pub(crate) kind: LabelKind,
}

impl Phrase {
    fn sign(text: &str, kind: LabelKind) -> Self {
        Self {
            text: text.to_string(),
            role: Role::Structure,
            kind,
        }
    }

    fn of(label: &Label) -> Self {
        let text = match label.anchor {
            Anchor::Ending(_) => format!("[{}]", label.text),
            _ => label.text.to_string(),
        };
        Self {
            text,
            role: label.role,
            kind: label.kind,
        }
    }
}

pub(crate) fn statements_of(layout: &Layout, system: ColumnRange) -> Vec<Statement<'_>> {
    let goes_on = |bar: &PageBar, next: &PageBar| is_one_rest(layout, bar, next);
    let mut statements = Vec::new();
    for bars in layout.plan.bars_in(system).chunk_by(goes_on) {
        let first = &bars[0];
        let last = &bars[bars.len() - 1];
        let titles = signs_of(layout, first).filter(|label| label.anchor == Anchor::AtMargin);
        statements.push(Statement {
            bars,
            titles: titles.map(Phrase::of).collect(),
            opening: opening_signs(layout, first),
            numbers: numbers_of_run(layout, first, last),
            closing: closing_signs(layout, last),
        });
    }
    statements
}

/// Each lane of each staff becomes a paragraph.
pub(crate) fn words_of(layout: &Layout, system: ColumnRange) -> Vec<Paragraph> {
    let labels = layout.labels.starting_in(system).iter();
    let mut words: Vec<&Label> = labels.filter(|label| !label.lane.is_shared()).collect();
    words.retain(|label| !matches!(label.lane, Lane::Tuplet(_)));
    words.sort_by_key(|label| (label.staff, label.lane));

    let mut paragraphs = Vec::new();
    for lane in words.chunk_by(|one, next| one.staff == next.staff && one.lane == next.lane) {
        let texts: Vec<&str> = lane.iter().map(|label| label.text.as_str()).collect();
        let text = match lane[0].lane {
            Lane::Lyric(_) => running_text(&texts),
            _ => texts.join(" "),
        };
        paragraphs.push(Paragraph::indented(text, lane[0].role));
    }
    paragraphs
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
    labels.filter(|label| label.lane.is_shared() && label.anchor != Anchor::Caption)
}

fn is_at_end(label: &Label) -> bool {
    label.anchor == Anchor::AtBarEnd
}

fn opening_signs(layout: &Layout, bar: &PageBar) -> Vec<Phrase> {
    let mut signs = Vec::new();
    for label in signs_of(layout, bar) {
        if label.anchor != Anchor::AtMargin && !is_at_end(label) {
            signs.push(Phrase::of(label));
        }
    }
    if bar.opens_repeat {
        signs.push(Phrase::sign("||:", LabelKind::RepeatStart));
    }
    signs
}

/// As in `17-24 rest` or `25-32 = 9-16`.
fn numbers_of_run(layout: &Layout, first: &PageBar, last: &PageBar) -> Phrase {
    if first.content == BarContent::Reference {
        let mut labels = layout.labels.starting_in(first.columns).iter();
        let caption = labels.find(|label| label.anchor == Anchor::Caption);
        let text = caption.map_or("", |label| &label.text);
        return Phrase::sign(text, LabelKind::Reference);
    }
    let measures = MeasureRange {
        start: first.measures.start,
        end: last.measures.end,
    };
    Phrase {
        text: format!("{} rest", numbers_of(measures)),
        role: Role::Plain,
        kind: LabelKind::RestLength,
    }
}

fn closing_signs(layout: &Layout, bar: &PageBar) -> Vec<Phrase> {
    let mut signs = Vec::new();
    if bar.end == BarLine::Repeat {
        signs.push(Phrase::sign(":||", LabelKind::RepeatEnd));
    }
    for label in signs_of(layout, bar).filter(|label| is_at_end(label)) {
        signs.push(Phrase::of(label));
    }
    signs
}

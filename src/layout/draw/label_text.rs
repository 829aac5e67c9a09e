//! What a label looks like in its system, and where it would like to stand.

use crate::layout::glyphs::Glyphs;
use crate::layout::labels::{Anchor, Label, Lane, LineEnd};
use crate::layout::notation::shortened;
use crate::layout::plan::Spacing;
use crate::layout::text::text_width;
use std::borrow::Cow;
use std::iter::repeat_n;
use std::ops::RangeInclusive;

/// The `x` at which a label starts, unless another is in its way.
pub(super) fn wanted_x(label: &Label, spacing: &Spacing) -> usize {
    match label.anchor {
        Anchor::AtMargin => 0,
        Anchor::AtBeat | Anchor::Span(_) | Anchor::Bracket => spacing.x_of(label.first),
        Anchor::AtBarStart | Anchor::Caption | Anchor::Ending(_) => {
            spacing.bar_of(label.first).x.start
        }
        // A repeat count keeps well clear of the next measure's number.
        Anchor::AtBarEnd if label.lane == Lane::Number => {
            let end = spacing.bar_of(label.first).x.end;
            end.saturating_sub(text_width(&label.text))
        }
        Anchor::AtBarEnd => {
            let bar = spacing.bar_of(label.first);
            let last_bar_line = bar.x.end + bar.closing_width().saturating_sub(1);
            last_bar_line.saturating_sub(text_width(&label.text))
        }
    }
}

/// The places at which a label may start. Words may move within their bar, but a mark may not.
pub(super) fn leeway(label: &Label, spacing: &Spacing) -> RangeInclusive<usize> {
    /// Any further, and the words would seem to belong to another beat.
    const FURTHEST_MOVE: usize = 12;

    let x = wanted_x(label, spacing);
    let is_words = matches!(label.lane, Lane::Text | Lane::Section);
    if !is_words || label.anchor == Anchor::AtMargin {
        return x..=x;
    }
    let bar = &spacing.bar_of(label.first).x;
    let first = x.saturating_sub(FURTHEST_MOVE).max(bar.start);
    let last = (x + FURTHEST_MOVE).min(bar.end.saturating_sub(1));
    first.min(x)..=last.max(x)
}

/// A label's text, with its line or bracket if it has one.
pub(super) fn drawn_text<'a>(label: &'a Label, spacing: &Spacing, glyphs: Glyphs) -> Cow<'a, str> {
    match label.anchor {
        Anchor::Span(line_end) => span(label, line_end, spacing, glyphs).into(),
        Anchor::Bracket => bracket(label, spacing, glyphs).into(),
        Anchor::Ending(line_end) => ending(label, line_end, spacing, glyphs).into(),
        Anchor::AtBeat
        | Anchor::AtMargin
        | Anchor::AtBarStart
        | Anchor::Caption
        | Anchor::AtBarEnd => label.text.as_str().into(),
    }
}

/// As in `PM---|`. The hook stands over the last beat.
fn span(label: &Label, line_end: LineEnd, spacing: &Spacing, glyphs: Glyphs) -> String {
    let end = match line_end {
        LineEnd::Hooked => spacing.x_of(label.last),
        LineEnd::Open => spacing.width,
    };
    let length = end - spacing.x_of(label.first);
    let words = if label.text.len() > length {
        shortened(&label.text)
    } else {
        &label.text
    };

    let mut text = words.to_string();
    text.extend(line(length.saturating_sub(words.len()), glyphs));
    if line_end == LineEnd::Hooked && words.len() <= length {
        text.push(glyphs.pick('|', '┤'));
    }
    text
}

/// As in `[--3--]`, or only the number where there is no room for more.
fn bracket(label: &Label, spacing: &Spacing, glyphs: Glyphs) -> String {
    let length = spacing.x_of(label.last) - spacing.x_of(label.first);
    let Some(dashes) = length.checked_sub(1 + label.text.len()) else {
        return label.text.to_string();
    };
    let mut text = String::from(glyphs.pick('[', '└'));
    text.extend(line(dashes / 2, glyphs));
    text.push_str(&label.text);
    text.extend(line(dashes.div_ceil(2), glyphs));
    text.push(glyphs.pick(']', '┘'));
    text
}

/// As in `[1.----]`.
fn ending(label: &Label, line_end: LineEnd, spacing: &Spacing, glyphs: Glyphs) -> String {
    let length = spacing.bar_of(label.last).x.end - spacing.bar_of(label.first).x.start;
    let dashes = length.saturating_sub(label.text.len() + "[]".len());

    let mut text = String::from(glyphs.pick('[', '┌'));
    text.push_str(&label.text);
    text.extend(line(dashes, glyphs));
    text.push(match line_end {
        LineEnd::Hooked => glyphs.pick(']', '┐'),
        LineEnd::Open => glyphs.pick('-', '─'),
    });
    text
}

fn line(length: usize, glyphs: Glyphs) -> impl Iterator<Item = char> {
    repeat_n(glyphs.pick('-', '─'), length)
}

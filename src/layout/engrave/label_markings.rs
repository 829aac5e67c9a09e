//! What a label looks like on paper.

use super::bar_lines::{Facing, draw_repeat_sign};
use super::drawing::{Paint, Point};
use super::marking::Marking;
use super::spacing::REPEAT_SIGN_ROOM;
use super::symbols::{coda, quarter_note, segno, symbol_of};
use super::text_style::TextStyle;
use super::type_area::TypeArea;
use crate::layout::labels::{LabelKind, LineEnd};
use crate::layout::notation::shortened;
use crate::layout::role::Role;

/// The symbol for what a text means, or else the text in the style of its role.
pub(super) fn marking_of(
    area: TypeArea,
    text: &str,
    role: Role,
    kind: LabelKind,
    room: f32,
) -> Marking {
    let words = |text: &str| Marking::wrapped(area, text, style_of(role, text), room);
    match kind {
        LabelKind::Mark(mark) => symbol_of(mark).unwrap_or_else(|| words(text)),
        LabelKind::Section => section_box(area, text),
        LabelKind::Tempo => metronome_mark(area, text, room).unwrap_or_else(|| words(text)),
        LabelKind::Segno => segno(area).followed_by(3.0, words(text)),
        LabelKind::Coda => coda().followed_by(3.0, words(text)),
        LabelKind::RepeatStart => repeat_sign(0.0, Facing::Right),
        LabelKind::RepeatEnd => repeat_sign(REPEAT_SIGN_ROOM, Facing::Left),
        LabelKind::Count | LabelKind::Reference => words(&with_times_sign(text)),
        LabelKind::Words if role == Role::Text => words(&without_filler(text)),
        LabelKind::Words
        | LabelKind::TimeSignature
        | LabelKind::MeasureNumber
        | LabelKind::RestLength => words(text),
    }
}

pub(super) fn with_times_sign(numbers: &str) -> String {
    numbers.replace('x', "×")
}

/// Authors draw lines with `-----` or `=====`, at a length that only suits their own screen.
fn without_filler(text: &str) -> String {
    const LONGEST_RUN: usize = 3;

    let letters: Vec<char> = text.chars().collect();
    let mut kept = String::new();
    for run in letters.chunk_by(|one, next| one == next) {
        if run[0].is_alphanumeric() {
            kept.extend(run);
        } else {
            kept.extend(run.iter().take(LONGEST_RUN));
        }
    }
    kept
}

pub(super) fn style_of(role: Role, text: &str) -> TextStyle {
    match role {
        Role::Title => TextStyle::HEADING,
        Role::Plain => TextStyle::PROSE,
        Role::Marker | Role::Dynamic => TextStyle::DIRECTION,
        Role::Structure | Role::Warning => TextStyle::STRUCTURE,
        Role::Text => TextStyle::REMARK,
        Role::Chord if text.starts_with('(') => TextStyle::GUESSED_CHORD,
        Role::Chord => TextStyle::CHORD,
        Role::Lyric => TextStyle::LYRIC,
        Role::Faint
        | Role::StaffLine
        | Role::BarLine
        | Role::Fret
        | Role::LowerVoice
        | Role::Technique
        | Role::Rhythm => TextStyle::TECHNIQUE,
    }
}

/// A frame takes the place of an author's square brackets. A guess keeps its round ones.
pub(super) fn section_box(area: TypeArea, title: &str) -> Marking {
    const FRAME_ROOM: f32 = 10.0;

    let name = title
        .strip_prefix('[')
        .and_then(|name| name.strip_suffix(']'));
    Marking::wrapped(
        area,
        name.unwrap_or(title),
        TextStyle::SECTION,
        area.width - FRAME_ROOM,
    )
    .boxed()
}

/// A note takes the place of the `q` in `q=96`. It is `None` if that would not fit on one line.
fn metronome_mark(area: TypeArea, text: &str, room: f32) -> Option<Marking> {
    let (words, speed) = text.rsplit_once("q=")?;
    let words = Marking::text(area, words.trim_end(), TextStyle::STRUCTURE);
    let speed = Marking::text(area, &format!("= {speed}"), TextStyle::STRUCTURE);
    let marking = words
        .followed_by(4.0, quarter_note())
        .followed_by(2.5, speed);
    (marking.width <= room).then_some(marking)
}

fn repeat_sign(x: f32, facing: Facing) -> Marking {
    const HEIGHT: f32 = 11.0;

    let mut marking = Marking::blank(REPEAT_SIGN_ROOM, HEIGHT);
    draw_repeat_sign(&mut marking.drawing, x, -HEIGHT..0.0, facing, 2.2);
    marking
}

pub(super) fn words_with_line(
    area: TypeArea,
    text: &str,
    length: f32,
    line_end: LineEnd,
) -> Marking {
    const GAP: f32 = 1.5;

    let style = TextStyle::TECHNIQUE;
    let is_too_long = area.width_of(text, style) > length;
    let mut marking = Marking::text(
        area,
        if is_too_long { shortened(text) } else { text },
        style,
    );
    if marking.width + GAP >= length {
        return marking;
    }
    let y = -style.descent() - style.cap_height() / 2.0;
    let end = Point::new(length, y);
    marking
        .drawing
        .line(Paint::DASHED, Point::new(marking.width + GAP, y), end);
    if line_end == LineEnd::Hooked {
        marking
            .drawing
            .line(Paint::THIN, end.moved(0.0, -2.5), end.moved(0.0, 2.5));
    }
    marking.width = length;
    marking
}

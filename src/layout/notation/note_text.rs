//! How one note is written on its line.

use super::bend_text::BendWriter;
use super::curve::{QuarterTones, turns_of};
use super::naming::{Naming, named_pitch};
use super::string_mark::{Side, StringMark};
use crate::song::{Beat, BendPoint, Fret, Note, Pitch, Spelling};
use compact_str::{CompactString, ToCompactString};
use enumset::{EnumSet, enum_set};
use std::ops::Range;

/// The most characters that are written before a fret.
pub(crate) const LONGEST_LEAD: usize = 3;

/// What a tie and its line are written with in ASCII.
pub(crate) const TIE: char = '=';

/// What the note before a tie has said already, so that the tied note need not say it again.
const CARRIED_BY_TIE: EnumSet<StringMark> = enum_set!(
    StringMark::Tie
        | StringMark::Dead
        | StringMark::Ghost
        | StringMark::NaturalHarmonic
        | StringMark::FrettedHarmonic
);

/// What a note's text depends on, besides the note.
#[derive(Debug, Clone, Copy)]
pub(crate) struct NoteStyle {
    pub(crate) naming: Naming,
    pub(crate) spelling: Spelling,
    /// The most characters that a note may take from its fret on. Marks past that are left out.
    pub(crate) room: usize,
    /// The bend that a tie keeps up. It is written as a pre-bend wherever the fret is repeated.
    pub(crate) held_bend: Option<BendPoint>,
}

/// Whether the line of a tie runs up to a note.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum TieLine {
    /// The note gives its fret.
    Absent,
    /// The note need not repeat its fret.
    Reaches,
}

#[derive(Debug, Default)]
pub(crate) struct NoteText {
    /// It is ASCII.
    pub(crate) text: CompactString,
    /// Where in the text the fret is. Its first digit stands in the beat's column.
    pub(crate) head: Range<usize>,
    /// Whether it ends in a sign that may touch the next note.
    pub(crate) touches_next: bool,
    /// How many characters at its end are a slur or a slide to the next note.
    pub(crate) link_length: usize,
}

/// Whether a note is written as its fret and nothing else.
pub(crate) fn is_bare_fret(beat: Beat, note: Note, naming: Naming) -> bool {
    naming == Naming::Frets
        && note.fret().is_some()
        && !beat.is_grace()
        && StringMark::of_note(note).is_empty()
}

pub(crate) fn digit_count(fret: Fret) -> usize {
    match fret.number() {
        0..=9 => 1,
        10..=99 => 2,
        100.. => 3,
    }
}

impl NoteText {
    pub(crate) fn new(beat: Beat, note: Note, tie_line: TieLine, style: NoteStyle) -> Self {
        let mut marks = marks_to_write(note);
        if tie_line == TieLine::Reaches
            && let Some(text) = short_tied_text(note, marks, style)
        {
            return Self {
                text,
                ..Self::default()
            };
        }

        if style.held_bend.is_some() && !note.is_dead() {
            marks.insert(StringMark::Bend);
        }

        let mut written = Self::default();
        let closing = if beat.is_grace() { "}" } else { "" };
        if beat.is_grace() {
            written.text.push('{');
            written.touches_next = true;
        }
        if note.is_tied() {
            written.text.push(TIE);
        }
        written.add_head(note, marks, style);
        for mark in marks.iter().filter(|mark| mark.side() == Side::After) {
            let suffix = suffix_of(mark, note, style);
            if written.body() + suffix.len() + closing.len() <= style.room {
                written.text.push_str(&suffix);
            }
        }
        written.text.push_str(closing);
        for mark in marks.iter().filter(|mark| mark.side() == Side::Link) {
            let symbol = mark.description().symbol;
            if written.body() + symbol.len() <= style.room {
                written.text.push_str(symbol);
                written.link_length += symbol.len();
                written.touches_next = true;
            }
        }
        written
    }

    /// The number of characters before the fret.
    pub(crate) fn lead(&self) -> usize {
        self.head.start
    }

    /// The number of characters from the fret on.
    pub(crate) fn body(&self) -> usize {
        self.text.len() - self.head.start
    }

    /// Adds the fret, with the marks that stand before it and around it.
    fn add_head(&mut self, note: Note, marks: EnumSet<StringMark>, style: NoteStyle) {
        let mut closings = CompactString::default();
        for mark in marks {
            if self.text.len() == LONGEST_LEAD {
                break;
            }
            match mark.side() {
                Side::Before => self.text.push_str(mark.description().symbol),
                Side::Around { closing } => {
                    self.text.push_str(mark.description().symbol);
                    closings.insert_str(0, closing);
                }
                Side::Instead | Side::After | Side::Link => {}
            }
        }

        let start = self.text.len();
        if note.is_dead() {
            self.text.push_str(StringMark::Dead.description().symbol);
        } else {
            self.text.push_str(&fret_or_name(note, style));
        }
        self.head = start..self.text.len();
        self.text.push_str(&closings);
    }
}

/// Leaves out what cannot be played: a slide into a tied note, and a bend or trill of a dead one.
pub(crate) fn marks_to_write(note: Note) -> EnumSet<StringMark> {
    let mut marks = StringMark::of_note(note);
    if note.is_tied() {
        marks -= StringMark::SlideInFromBelow | StringMark::SlideInFromAbove;
    }
    if note.is_dead() {
        marks -= StringMark::Bend | StringMark::Trill;
    }
    marks
}

/// The short text of a tied note: `=` or the rest of a held bend, and any vibrato.
///
/// It is `None` if the note has other marks, or if the text would not fit.
fn short_tied_text(
    note: Note,
    marks: EnumSet<StringMark>,
    style: NoteStyle,
) -> Option<CompactString> {
    /// Should the note start a system, this is the longest that its fret and pre-bend can be.
    const LONGEST_START: usize = "127pb127.5".len();

    let turns = turns_of(note.bend());
    let starts_bent = turns
        .first()
        .is_some_and(|&start| start > QuarterTones::ZERO);
    let mut other_marks = marks - CARRIED_BY_TIE - StringMark::Vibrato;
    if starts_bent && style.naming != Naming::StackedNames {
        other_marks.remove(StringMark::Bend);
    }
    if !other_marks.is_empty() {
        return None;
    }

    let mut text = bend_writer(note, style).moves(&turns);
    // Without its tie, a move in brackets would look like a ghost note.
    if text.is_empty() || style.naming != Naming::Frets {
        text.insert(0, TIE);
    }
    if marks.contains(StringMark::Vibrato) {
        text.push_str(StringMark::Vibrato.description().symbol);
    }
    let fits = text.chars().eq([TIE]) || LONGEST_START + text.len() <= style.room;
    fits.then_some(text)
}

pub(crate) fn fret_or_name(note: Note, style: NoteStyle) -> CompactString {
    name_of(note.fingered_fret(), named_pitch(note), style)
}

/// A fret's number, or the name of its pitch.
fn name_of(fret: Option<Fret>, pitch: Pitch, style: NoteStyle) -> CompactString {
    match (style.naming, fret) {
        (Naming::Frets, Some(fret)) => fret.number().to_compact_string(),
        (Naming::NamesOnStrings, _) => style.spelling.name(pitch).into(),
        (Naming::StackedNames, _) | (Naming::Frets, None) => style.spelling.full_name(pitch).into(),
    }
}

/// A mark that stands after the fret, with its depth or its other fret.
fn suffix_of(mark: StringMark, note: Note, style: NoteStyle) -> CompactString {
    let mut suffix = CompactString::const_new(mark.description().symbol);
    match mark {
        StringMark::Bend => {
            let curve = match style.held_bend {
                Some(point) => &[point],
                None => note.bend(),
            };
            suffix.push_str(&bend_writer(note, style).whole(curve));
        }
        // After a name, a bare `b` would read as a flat.
        StringMark::BendToNext if style.naming == Naming::NamesOnStrings => suffix = "(b)".into(),
        StringMark::Trill => suffix.push_str(&trill_partner(note, style).unwrap_or_default()),
        _ => {}
    }
    suffix
}

pub(crate) fn trill_partner(note: Note, style: NoteStyle) -> Option<CompactString> {
    let trill = note.trill()?;
    let other_fret = note.fret().is_some().then_some(note.on_neck(trill.fret));
    Some(name_of(other_fret, note.trill_pitch()?, style))
}

fn bend_writer(note: Note, style: NoteStyle) -> BendWriter {
    BendWriter {
        note,
        naming: style.naming,
        spelling: style.spelling,
    }
}

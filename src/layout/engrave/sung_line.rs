//! One line of a chord sheet that is sung: chords over the words.

use super::drawing::{Paint, Point};
use super::marking::Marking;
use super::text_style::TextStyle;
use super::type_area::TypeArea;
use crate::layout::chord_sheet::{Fragment, Segment, SungRow, fill_rows, fragments_of};

/// They are larger than under a staff, since a singer reads them from afar.
const WORDS: TextStyle = TextStyle::LYRIC.sized(11.0);
const CHORD: TextStyle = TextStyle::CHORD;
/// The least room between two chords.
const CHORD_GAP: f32 = 5.0;
/// The rest of a line that wraps stands in by this much.
const TURNOVER_INDENT: f32 = 12.0;

/// Returns as many rows as it takes to fit `room`.
pub(super) fn engrave_sung_line(area: TypeArea, segments: &[Segment], room: f32) -> Vec<Marking> {
    /// The shares of the room in which a line that wraps is tried.
    const NARROWING: [f32; 4] = [0.6, 0.7, 0.8, 0.9];

    let fragments = fragments_of(segments, |word| {
        area.overflow(word, WORDS, room - TURNOVER_INDENT)
    });
    let rows = rows_of(area, &fragments, room);
    if rows.len() == 1 {
        return rows;
    }
    // A word or a chord should not be left alone on the last row.
    for share in NARROWING {
        let even = rows_of(area, &fragments, room * share);
        if even.len() == rows.len() {
            return even;
        }
    }
    rows
}

fn rows_of(area: TypeArea, fragments: &[Fragment], room: f32) -> Vec<Marking> {
    let rows = fill_rows(fragments, PaperRow::new(area, 0.0, room));
    rows.into_iter().map(PaperRow::finish).collect()
}

/// Where the next chord and the next words may start.
#[derive(Clone, Copy)]
struct FreePlaces {
    chord: f32,
    words: f32,
}

impl FreePlaces {
    /// Returns where the fragment starts.
    fn take(&mut self, area: TypeArea, fragment: Fragment) -> f32 {
        let mut x = self.words;
        if let Some(chord) = fragment.chord {
            x = x.max(self.chord);
            self.chord = x + area.width_of(&chord.name, CHORD) + CHORD_GAP;
        }
        // The words go on after a chord that stands in a rest.
        self.words = match fragment.text {
            "" => self.chord,
            text => x + area.width_of(text, WORDS),
        };
        x
    }
}

struct PaperRow<'a> {
    area: TypeArea<'a>,
    room: f32,
    chords: Marking,
    words: Marking,
    free: FreePlaces,
    is_within_word: bool,
}

impl<'a> PaperRow<'a> {
    fn new(area: TypeArea<'a>, indent: f32, room: f32) -> Self {
        Self {
            area,
            room,
            chords: Marking::default(),
            words: Marking::default(),
            free: FreePlaces {
                chord: indent,
                words: indent,
            },
            is_within_word: false,
        }
    }

    fn finish(self) -> Marking {
        let mut row = self.words;
        row.drawing
            .add(self.chords.drawing, Point::new(0.0, -row.height));
        row.height += self.chords.height;
        row.width = self.free.words.max(self.free.chord);
        row
    }
}

impl SungRow<'_> for PaperRow<'_> {
    fn is_empty(&self) -> bool {
        self.chords.height == 0.0 && self.words.height == 0.0
    }

    fn has_room_for(&self, fragments: &[Fragment]) -> bool {
        let mut free = self.free;
        for &fragment in fragments {
            free.take(self.area, fragment);
        }
        free.words.max(free.chord) - CHORD_GAP / 2.0 <= self.room
    }

    fn add(&mut self, fragment: Fragment) {
        /// A narrower gap within a word needs no hyphen.
        const NARROWEST_HYPHEN: f32 = 4.0;

        let words_end = self.free.words;
        let x = self.free.take(self.area, fragment);
        if let Some(chord) = fragment.chord {
            let name = self
                .area
                .shortened(&chord.name, CHORD, self.area.width - TURNOVER_INDENT);
            self.chords.drawing.text(Point::new(x, -1.0), &name, CHORD);
            self.chords.height = CHORD.cap_height() + 2.0;
        }
        if fragment.text.is_empty() {
            self.is_within_word = false;
            return;
        }
        if self.is_within_word && x - words_end > NARROWEST_HYPHEN {
            let y = -WORDS.descent() - WORDS.cap_height() * 0.4;
            self.words.drawing.line(
                Paint::THIN,
                Point::new(words_end + 1.0, y),
                Point::new(x - 1.0, y),
            );
        }
        self.words
            .drawing
            .text(Point::new(x, -WORDS.descent()), fragment.text, WORDS);
        self.words.height = WORDS.size * 1.1;
        self.is_within_word = !fragment.ends_word();
    }

    fn turnover(&self) -> Self {
        Self::new(self.area, TURNOVER_INDENT, self.room)
    }
}

//! A sung line of a chord sheet, as rows of chords over rows of words.

use super::chord_sheet_piece::{COUNT_GAP, Piece, end_of};
use crate::layout::chord_sheet::{Fragment, Segment, SungRow, fill_rows, fragments_of};
use crate::layout::role::Role;
use crate::layout::text::{first_cut, text_width};

pub(super) fn sung_rows<'a>(
    segments: &'a [Segment],
    count: Option<&'a str>,
    room: usize,
) -> Vec<Vec<Piece<'a>>> {
    let fragments = fragments_of(segments, |word| first_cut(word, room));
    let mut rows = Vec::new();
    for row in fill_rows(&fragments, TextRow::new(room)) {
        rows.push(row.chords);
        rows.push(row.words);
    }

    if let Some(count) = count {
        let count = Piece::new(count, Role::Structure).at(COUNT_GAP);
        match rows.last_mut() {
            Some(words) if end_of(words) + count.end() <= room => {
                words.push(count.at(end_of(words) + COUNT_GAP));
            }
            _ => rows.push(vec![count]),
        }
    }
    rows
}

struct TextRow<'a> {
    chords: Vec<Piece<'a>>,
    words: Vec<Piece<'a>>,
    room: usize,
}

impl TextRow<'_> {
    fn new(room: usize) -> Self {
        Self {
            chords: Vec::new(),
            words: Vec::new(),
            room,
        }
    }
}

impl<'a> SungRow<'a> for TextRow<'a> {
    fn is_empty(&self) -> bool {
        self.words.is_empty()
    }

    fn has_room_for(&self, fragments: &[Fragment<'a>]) -> bool {
        let mut trial = self.turnover();
        trial.chords.extend(self.chords.last());
        trial.words.extend(self.words.last());
        for &fragment in fragments {
            trial.add(fragment);
        }
        let last_word = trial.words.last();
        let words_end = last_word.map_or(0, |last| last.x + text_width(last.text.trim_end()));
        words_end.max(end_of(&trial.chords)) <= self.room
    }

    fn add(&mut self, fragment: Fragment<'a>) {
        let words_end = end_of(&self.words);
        let mut x = words_end;
        if let Some(mark) = fragment.chord {
            x = x.max(self.chords.last().map_or(0, |last| last.end() + 1));
            let chord = Piece::of_chord(mark).at(x);
            self.chords.push(chord);
            if fragment.text.is_empty() {
                // The words go on after a chord that stands in a rest.
                self.words
                    .push(Piece::new(" ", Role::Plain).at(chord.end()));
                return;
            }
        }
        let is_within_word = self
            .words
            .last()
            .is_some_and(|last| !last.text.ends_with(' '));
        if is_within_word {
            for gap in words_end..x {
                self.words.push(Piece::new("-", Role::Lyric).at(gap));
            }
        }
        self.words
            .push(Piece::new(fragment.text, Role::Lyric).at(x));
    }

    fn turnover(&self) -> Self {
        Self::new(self.room)
    }
}

//! Breaks a sung line into rows. The screen and the page each measure a row in their own way.

use super::model::{ChordMark, Segment};

/// A word or a part of one, with the chord over its start.
#[derive(Debug, Clone, Copy)]
pub(crate) struct Fragment<'a> {
    pub(crate) chord: Option<&'a ChordMark>,
    /// The space after a word is part of it. It is empty under a chord that stands in a rest.
    pub(crate) text: &'a str,
}

impl Fragment<'_> {
    pub(crate) fn ends_word(&self) -> bool {
        self.text.is_empty() || self.text.ends_with(' ')
    }
}

/// A row of chords with the row of words under it, while they are filled.
pub(crate) trait SungRow<'a> {
    fn is_empty(&self) -> bool;
    fn has_room_for(&self, fragments: &[Fragment<'a>]) -> bool;
    fn add(&mut self, fragment: Fragment<'a>);
    /// An empty row to go on in.
    fn turnover(&self) -> Self;
}

/// `overflow` gives the byte at which to cut a word that is too wide for any row.
pub(crate) fn fragments_of(
    segments: &[Segment],
    overflow: impl Fn(&str) -> Option<usize>,
) -> Vec<Fragment<'_>> {
    let mut fragments = Vec::new();
    for segment in segments {
        let mut texts = Vec::new();
        for mut word in segment.words.split_inclusive(' ') {
            while let Some(cut) = overflow(word.trim_end()) {
                let (text, rest) = word.split_at(cut);
                texts.push(text);
                word = rest;
            }
            texts.push(word);
        }
        if texts.is_empty() {
            texts.push("");
        }
        let mut chord = segment.chord.as_ref();
        for text in texts {
            fragments.push(Fragment {
                chord: chord.take(),
                text,
            });
        }
    }
    fragments
}

/// A word moves to the next row as a whole, unless it is too wide for that too.
pub(crate) fn fill_rows<'a, Row: SungRow<'a>>(fragments: &[Fragment<'a>], first: Row) -> Vec<Row> {
    let mut rows = Vec::new();
    let mut row = first;
    for word in fragments.split_inclusive(Fragment::ends_word) {
        for (index, &fragment) in word.iter().enumerate() {
            let needed = if index == 0 { word } else { &[fragment] };
            if !row.is_empty() && !row.has_room_for(needed) {
                let next = row.turnover();
                rows.push(row);
                row = next;
            }
            row.add(fragment);
        }
    }
    rows.push(row);
    rows
}

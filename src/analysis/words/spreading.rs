//! Puts the words of a text under the notes from its own beat up to the next text.

use super::typed::{carries_word_on, hyphenate, join, pieces_of, syllable_count};
use crate::song::{Bar, LyricLine, MeasureIndex, Note, Position, Syllable, Track};

/// A line is sung within so many measures after the one that it was typed in.
const LONGEST_LINE: usize = 4;
/// If a note would get more pieces than this, ties and rests take some too.
const MOST_PIECES_ON_A_NOTE: usize = 2;

/// A text as it was typed, and where.
pub(super) struct TypedText<'a> {
    pub(super) position: Position,
    pub(super) text: &'a str,
    pub(super) placing: Placing,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(super) enum Placing {
    Spread,
    /// The author meant all of it for one note.
    OnItsNote,
}

/// Where a track can take a syllable. Both lists are sorted.
pub(super) struct Melody {
    struck: Vec<Position>,
    /// With ties and rests.
    all: Vec<Position>,
}

impl Melody {
    pub(super) fn of(track: &Track) -> Self {
        let mut melody = Self {
            struck: Vec::new(),
            all: Vec::new(),
        };
        for bar in track.bars() {
            melody.add_bar(bar);
        }
        melody
    }

    fn add_bar(&mut self, bar: Bar) {
        let first_played = bar.voices().find(|voice| voice.is_played());
        let Some(voice) = first_played.or_else(|| bar.voices().next()) else {
            return;
        };
        for beat in voice.beats().filter(|beat| beat.is_timed()) {
            self.all.push(beat.position());
            if beat.notes().any(Note::is_struck) {
                self.struck.push(beat.position());
            }
        }
    }

    /// The syllables of one line of lyrics. The texts are sorted by position.
    pub(super) fn sing(&self, texts: &[TypedText], line: LyricLine) -> Vec<Syllable> {
        let mut syllables: Vec<Syllable> = Vec::with_capacity(texts.len());
        for (index, typed) in texts.iter().enumerate() {
            if carries_word_on(typed.text)
                && let Some(last) = syllables.last_mut()
            {
                hyphenate(&mut last.text);
            }

            let pieces = pieces_of(typed.text);
            let positions = if pieces.len() > 1 && typed.placing == Placing::Spread {
                let end = end_of_line(typed.position, texts.get(index + 1));
                spread(&pieces, &self.places(typed.position, end, pieces.len()))
            } else {
                vec![typed.position; pieces.len()]
            };
            for (text, position) in pieces.into_iter().zip(positions) {
                match syllables.last_mut() {
                    Some(last) if last.position == position => join(&mut last.text, &text),
                    _ => syllables.push(Syllable {
                        position,
                        line,
                        text,
                    }),
                }
            }
        }
        syllables
    }

    /// Where the pieces of a line may stand. There is at least one place.
    fn places(&self, start: Position, end: Position, piece_count: usize) -> Vec<Position> {
        let notes = between(&self.struck, start, end);
        if notes.len() * MOST_PIECES_ON_A_NOTE >= piece_count {
            return notes.to_vec();
        }
        match between(&self.all, start, end) {
            [] => vec![start],
            beats => beats.to_vec(),
        }
    }
}

fn end_of_line(start: Position, next: Option<&TypedText>) -> Position {
    let latest = Position::start_of(MeasureIndex::new(start.measure.index() + LONGEST_LINE + 1));
    next.map_or(latest, |next| next.position.min(latest))
}

fn between(sorted: &[Position], start: Position, end: Position) -> &[Position] {
    let rest = &sorted[sorted.partition_point(|&position| position < start)..];
    &rest[..rest.partition_point(|&position| position < end)]
}

/// Gives each piece a place. A long word takes a note for each syllable, if there are enough.
fn spread(pieces: &[String], places: &[Position]) -> Vec<Position> {
    let mut positions = Vec::with_capacity(pieces.len());
    let Some(mut spare) = places.len().checked_sub(pieces.len()) else {
        for index in 0..pieces.len() {
            positions.push(places[index * places.len() / pieces.len()]);
        }
        return positions;
    };

    let mut next = 0;
    for piece in pieces {
        positions.push(places[next]);
        let skipped = (syllable_count(piece) - 1).min(spare);
        spare -= skipped;
        next += 1 + skipped;
    }
    positions
}

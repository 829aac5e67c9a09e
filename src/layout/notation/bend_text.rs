//! How a bend is written after its note.

use super::curve::{QuarterTones, path_of, turns_of};
use super::naming::{Naming, named_pitch};
use crate::song::{BendPoint, Fret, Note, Pitch, Spelling};
use compact_str::{CompactString, ToCompactString, format_compact};

/// A bend is followed for so many moves. A `~` stands for the rest.
const MOST_MOVES: usize = 3;

/// Writes the bend of one note.
#[derive(Clone, Copy)]
pub(super) struct BendWriter<'a> {
    pub(super) note: Note<'a>,
    pub(super) naming: Naming,
    pub(super) spelling: Spelling,
}

impl BendWriter<'_> {
    /// As in `b9r7` or `pb9r7`, and with names `(bE,rD)`. Without strings, it is the bend's path.
    pub(super) fn whole(self, curve: &[BendPoint]) -> CompactString {
        if self.naming == Naming::StackedNames {
            return path_of(curve).into();
        }
        let turns = turns_of(curve);
        let mut text = CompactString::default();
        match turns[..] {
            [QuarterTones::ZERO] => self.add_move("b", QuarterTones::ZERO, &mut text),
            [] | [QuarterTones::ZERO, ..] => {}
            [start, ..] => self.add_move("pb", start, &mut text),
        }
        self.add_moves(&turns, &mut text);
        self.enclosed(text)
    }

    /// What a bend does after its start. It is empty if the bend is only held.
    pub(super) fn moves(self, turns: &[QuarterTones]) -> CompactString {
        let mut text = CompactString::default();
        self.add_moves(turns, &mut text);
        self.enclosed(text)
    }

    fn add_moves(self, turns: &[QuarterTones], text: &mut CompactString) {
        for pair in turns.windows(2).take(MOST_MOVES) {
            let is_bend = pair[1].is_further_than(pair[0]);
            self.add_move(if is_bend { "b" } else { "r" }, pair[1], text);
        }
        if turns.len() > MOST_MOVES + 1 {
            text.push('~');
        }
    }

    fn add_move(self, letters: &str, height: QuarterTones, text: &mut CompactString) {
        if self.naming != Naming::Frets && !text.is_empty() {
            text.push(',');
        }
        text.push_str(letters);
        text.push_str(&self.goal(height));
    }

    /// The fret or the name of the pitch at a height. A `+` raises a name by a quarter tone.
    fn goal(self, height: QuarterTones) -> CompactString {
        if self.naming == Naming::Frets {
            let fret = self.note.fingered_fret().unwrap_or(Fret::OPEN);
            return height.above(fret).to_compact_string();
        }
        let key = i32::from(named_pitch(self.note).midi_key()) + height.0.div_euclid(2);
        let pitch_class = key.rem_euclid(Pitch::SEMITONES_PER_OCTAVE.into());
        let name = self.spelling.name(Pitch::new(pitch_class as u8));
        let quarter_tone = if height.0 % 2 == 0 { "" } else { "+" };
        format_compact!("{name}{quarter_tone}")
    }

    /// After a name, a bare `b` would read as a flat.
    fn enclosed(self, text: CompactString) -> CompactString {
        if self.naming == Naming::Frets || text.is_empty() {
            return text;
        }
        format_compact!("({text})")
    }
}

//! The legend: only the marks and signs that a page uses.

use super::marks::{self, Mark};
use super::rhythm::letter;
use super::{Glyphs, Role, Sheet};
use crate::old_song::*;

bitflags::bitflags! {
    /// What a page uses besides the marks of techniques.
    #[derive(Debug, Default, Clone, Copy, PartialEq, Eq)]
    pub struct Signs: u16 {
        const DOT = 1 << 0;
        const REST = 1 << 1;
        const TUPLET = 1 << 2;
        const VOICES = 1 << 3;
        const GRACE = 1 << 4;
        const HIDDEN_NOTE = 1 << 5;
        const DRUMS = 1 << 6;
        const REPEAT = 1 << 7;
        const ENDING = 1 << 8;
        const SIMILE = 1 << 9;
        const OVERFULL = 1 << 10;
        const UNDERFULL = 1 << 11;
        const DYNAMIC = 1 << 12;
        const DYNAMIC_RANGE = 1 << 13;
        const MIX = 1 << 14;
    }
}

const SIGNS: [(Signs, &str, &str); 15] = [
    (Signs::DOT, "q.", "dotted: half as long again"),
    (Signs::REST, "(q)", "rest; (w) alone fills any measure"),
    (
        Signs::TUPLET,
        "[-3-]",
        "triplet; [-5-] is 5 notes in the time of 4, [-4:3-] 4 in that of 3",
    ),
    (
        Signs::VOICES,
        "voices",
        "each has a rhythm row of its own, the upper voice first",
    ),
    (Signs::GRACE, "{4}5", "grace note"),
    (
        Signs::HIDDEN_NOTE,
        "+7@3",
        "another voice has fret 7 on string 3 here",
    ),
    (
        Signs::DRUMS,
        "x o X g f",
        "on drums: cymbal, drum or open hi-hat, accent, ghost note, flam",
    ),
    (
        Signs::REPEAT,
        "||: :||",
        "repeat: play twice in all, or as often as x3 says",
    ),
    (
        Signs::ENDING,
        "[1-3.-]",
        "ending: play it on those passes only",
    ),
    (
        Signs::SIMILE,
        "%",
        "the same as the measure before; %% as two before",
    ),
    (
        Signs::OVERFULL,
        "(+)",
        "the measure holds more than its time signature",
    ),
    (
        Signs::UNDERFULL,
        "(-)",
        "the measure holds less than its time signature",
    ),
    (
        Signs::DYNAMIC,
        "mf",
        "dynamic, from ppp to fff, until the next; f if none is given",
    ),
    (
        Signs::DYNAMIC_RANGE,
        "p..f",
        "mixed dynamics: the notes go up and down within this range",
    ),
    (Signs::MIX, "<...>", "change of instrument or mix"),
];

/// The parts of examples that line-drawing glyphs change.
const IN_UNICODE: [(&str, &str); 7] = [
    ("=", "═"),
    ("q.", "│."),
    ("---|", "───┤"),
    ("-|", "─┤"),
    ("[-3-]", "└─3─┘"),
    ("[1-3.-]", "┌1-3.─┐"),
    ("||", "┼┼"),
];

#[derive(Debug, Default, Clone, Copy)]
pub struct Legend {
    /// Falling slides are apart, because a beat's set of effects does not tell which of its slides falls.
    effects: [Effects; 2],
    pub(super) signs: Signs,
    /// A bit for each note value.
    values: u16,
}

impl Legend {
    /// Of everything that a page can use.
    pub fn full() -> Self {
        Self {
            effects: [Effects::all(); 2],
            signs: Signs::all(),
            values: 0b1_1111_1100,
        }
    }

    pub(super) fn note(&mut self, track: &Track, beat: &Beat) {
        let when = |signs: Signs, condition: bool| if condition { signs } else { Signs::empty() };
        self.values |= u16::from(beat.is_timed()) << beat.rhythm.value as u8;
        self.signs |= when(Signs::DOT, beat.rhythm.dots > 0)
            | when(Signs::REST, beat.is_rest())
            | when(Signs::GRACE, beat.is_grace());
        if track.kind == TrackKind::Drums {
            self.signs |= Signs::DRUMS;
            self.effects[0] |=
                beat.effects - (marks::STRING_EFFECTS - Effects::TIE) - Effects::ACCENT;
        } else if beat.effects.contains(Effects::FALLING) {
            self.effects[0] |= beat.effects - Effects::SLIDES;
            track.notes(beat).iter().for_each(|note| {
                self.effects[usize::from(note.has(Effects::FALLING))] |= note.effects
            });
        } else {
            self.effects[0] |= beat.effects;
        }
    }

    pub fn merge(&mut self, other: Self) {
        self.effects = [
            self.effects[0] | other.effects[0],
            self.effects[1] | other.effects[1],
        ];
        self.signs |= other.signs;
        self.values |= other.values;
    }

    fn uses(&self, mark: &Mark) -> bool {
        let [rising, falling] = self.effects.map(|effects| effects & mark.effects);
        mark.applies(rising) || mark.applies(falling | Effects::FALLING)
    }

    /// Each sign, and what it means.
    pub fn entries(&self, glyphs: Glyphs) -> Vec<(String, String)> {
        let stem = |value: NoteValue| match (value, glyphs) {
            (NoteValue::Whole, Glyphs::Unicode) => "○".into(),
            (NoteValue::Half, Glyphs::Unicode) => "╵".into(),
            (NoteValue::Quarter, Glyphs::Unicode) => "│".into(),
            (NoteValue::Eighth, Glyphs::Unicode) => "└ └─┘".into(),
            (NoteValue::Sixteenth, Glyphs::Unicode) => "╘ ╘═╛".into(),
            (NoteValue::ThirtySecond, Glyphs::Unicode) => "┗ ┗━┛".into(),
            _ => letter(value).to_string(),
        };
        let values = (-4..=6)
            .map(NoteValue::quarter_halved)
            .filter(|&value| self.values >> value as u8 & 1 == 1);
        let values: Vec<String> = values
            .map(|value| format!("{} {}", stem(value), value.name()))
            .collect();
        let rhythm = (!values.is_empty()).then(|| ("rhythm", values.join(", ")));
        let signs = SIGNS.iter().filter(|(sign, ..)| self.signs.contains(*sign));
        let meaning =
            |mark: &Mark| [mark.name, mark.hint].join(if mark.hint.is_empty() { "" } else { ": " });
        let marks = marks::all()
            .filter(|mark| self.uses(mark))
            .map(|mark| (mark.example, meaning(mark)));
        let drawn = |sign: &str| {
            let glyphs = IN_UNICODE.iter().filter(|_| glyphs == Glyphs::Unicode);
            glyphs.fold(sign.to_string(), |sign, (ascii, unicode)| {
                sign.replace(ascii, unicode)
            })
        };
        let entries = rhythm
            .into_iter()
            .chain(signs.map(|(_, sign, meaning)| (*sign, meaning.to_string())))
            .chain(marks);
        entries
            .map(|(sign, meaning)| (drawn(sign), meaning))
            .collect()
    }

    pub fn write(&self, glyphs: Glyphs, width: usize, sheet: &mut Sheet) {
        for (sign, meaning) in self.entries(glyphs) {
            sheet.entry((&sign, Role::Technique), &meaning, 4, 16, width);
        }
    }
}

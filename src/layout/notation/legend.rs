//! The legend: only the marks and signs that a page uses.

use super::mark::Mark;
use super::rhythm::{Stem, letter_of, stem_of};
use super::sign::Sign;
use super::staff_mark::StaffMark;
use super::string_mark::StringMark;
use crate::layout::glyphs::Glyphs;
use crate::song::NoteValue;
use enumset::EnumSet;

/// The parts of examples that Unicode glyphs draw differently, and how.
const IN_UNICODE: [(&str, &str); 8] = [
    ("=", "═"),
    ("q.", "│."),
    ("(q)", "(│)"),
    ("---|", "───┤"),
    ("-|", "─┤"),
    ("[-3-]", "└─3─┘"),
    ("[1-3.-]", "┌1-3.─┐"),
    ("||", "┼┼"),
];

/// What a page uses.
#[derive(Debug, Default, Clone, Copy, PartialEq, Eq)]
pub(crate) struct Legend {
    pub(crate) values: EnumSet<NoteValue>,
    pub(crate) signs: EnumSet<Sign>,
    pub(crate) string_marks: EnumSet<StringMark>,
    pub(crate) staff_marks: EnumSet<StaffMark>,
}

/// How much a legend says of each mark.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum Wording {
    Full,
    Brief,
}

#[derive(Debug, Clone, PartialEq, Eq)]
pub(crate) struct LegendLine {
    pub(crate) example: String,
    pub(crate) meaning: String,
}

impl Legend {
    /// The legend of every mark and sign, and of the note values in common use.
    pub(crate) fn full() -> Self {
        let common = NoteValue::Whole..=NoteValue::SixtyFourth;
        let values = NoteValue::ALL.into_iter();
        Self {
            values: values.filter(|value| common.contains(value)).collect(),
            signs: EnumSet::all(),
            string_marks: EnumSet::all(),
            staff_marks: EnumSet::all(),
        }
    }

    pub(crate) fn is_empty(&self) -> bool {
        *self == Self::default()
    }

    pub(crate) fn merge(&mut self, other: Self) {
        self.values |= other.values;
        self.signs |= other.signs;
        self.string_marks |= other.string_marks;
        self.staff_marks |= other.staff_marks;
    }

    pub(crate) fn lines(&self, wording: Wording, glyphs: Glyphs) -> Vec<LegendLine> {
        let mut lines = Vec::new();
        if !self.values.is_empty() {
            lines.push(LegendLine::new("rhythm", self.name_values(glyphs), glyphs));
        }
        for sign in self.signs {
            let meaning = match wording {
                Wording::Full => sign.meaning(),
                Wording::Brief => sign.brief_meaning(),
            };
            lines.push(LegendLine::new(sign.example(), meaning.to_string(), glyphs));
        }
        for mark in self.marks() {
            let meaning = match wording {
                Wording::Full => mark.meaning(),
                Wording::Brief => mark.brief_meaning(),
            };
            lines.push(LegendLine::new(mark.example, meaning, glyphs));
        }
        lines
    }

    fn marks(&self) -> impl Iterator<Item = Mark> {
        let on_string = self.string_marks.iter().map(StringMark::description);
        let around_staff = self.staff_marks.iter().map(StaffMark::description);
        on_string.chain(around_staff)
    }

    /// As in `q quarter, e eighth`.
    fn name_values(&self, glyphs: Glyphs) -> String {
        let mut named = Vec::new();
        for value in self.values {
            named.push(format!("{} {}", picture_of(value, glyphs), value.name()));
        }
        named.join(", ")
    }
}

impl LegendLine {
    fn new(ascii_example: &str, mut meaning: String, glyphs: Glyphs) -> Self {
        let mut example = ascii_example.to_string();
        if glyphs == Glyphs::Unicode {
            for (ascii, unicode) in IN_UNICODE {
                example = example.replace(ascii, unicode);
            }
            meaning = meaning.replace("(w)", "(○)");
        }
        Self { example, meaning }
    }
}

/// A value that has a beam is shown alone and as a pair.
fn picture_of(value: NoteValue, glyphs: Glyphs) -> String {
    match (glyphs, stem_of(value)) {
        (Glyphs::Ascii, _) => letter_of(value).to_string(),
        (Glyphs::Unicode, Stem::Alone(stem)) => stem.to_string(),
        (Glyphs::Unicode, Stem::Beamed(beam)) => {
            let alone = beam.first_stem;
            format!("{alone} {}{}{}", beam.first_stem, beam.line, beam.last_stem)
        }
    }
}

#[cfg(test)]
mod tests {
    use super::{Glyphs, Legend, Wording};
    use crate::test_doc_parts::assert_parts;
    use crate::test_songs::notation;

    #[test]
    fn the_docs_have_an_example_of_every_mark() {
        let mut legends = String::new();
        for example in notation::examples() {
            let song = crate::decode(&example.file).unwrap().song;
            let page = crate::tab(&song, 200);
            let (_music, legend) = page.split_once("Legend").unwrap();
            legends += legend;
        }

        for mark in Legend::full().marks() {
            let is_shown = legends
                .lines()
                .any(|line| line.trim().starts_with(mark.example) && line.contains(mark.name));
            assert!(is_shown, "no example has {}", mark.name);
        }
    }

    #[test]
    fn the_docs_have_the_full_legend() {
        let mut rows = String::new();
        for line in Legend::full().lines(Wording::Full, Glyphs::Ascii) {
            let example = line.example.replace('|', r"\|");
            rows += &format!("| `{example}` | {} |\n", line.meaning);
        }

        let table = format!("\n| Mark | Meaning |\n|---|---|\n{rows}\n");
        assert_parts("docs/notation.md", &[("legend", table)]);
    }
}

//! Finds a font for each character of a text, and shapes it in the order in which it is seen.

use super::built_in::{TYPEFACES, file_of, stand_in_for};
use super::font::{Font, FontFile, ShapedGlyph};
use super::system::SystemFonts;
use crate::layout::{TextMetrics, Typeface};
use compact_str::CompactString;
use foldhash::fast::FixedState;
use rustybuzz::Direction;
use std::cell::RefCell;
use std::collections::{BTreeSet, HashMap};
use std::rc::Rc;
use unicode_bidi::ParagraphBidiInfo;
use unicode_width::UnicodeWidthChar;

/// It is drawn for a character that no font has.
const EMPTY_BOX: char = '□';
/// A long book would otherwise remember every line of every song.
const MOST_TEXTS_REMEMBERED: usize = 10_000;

/// Which of the typesetter's fonts. The built-in ones come first, in the order of their typefaces.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) struct FontIndex(usize);

impl FontIndex {
    fn of(face: Typeface) -> Self {
        Self(face as usize)
    }

    /// What the pages call it.
    pub(crate) fn resource_name(self) -> String {
        format!("F{}", self.0)
    }
}

#[derive(Debug, Default)]
pub(crate) struct ShapedText {
    /// From left to right.
    pub(crate) runs: Vec<GlyphRun>,
    /// The characters that no font has.
    missing: Vec<char>,
    /// At a size of one point.
    width: f32,
}

#[derive(Debug)]
pub(crate) struct GlyphRun {
    pub(crate) font: FontIndex,
    pub(crate) glyphs: Vec<ShapedGlyph>,
}

/// Some characters in a row that one font has.
struct TextRun {
    font: FontIndex,
    text: String,
}

pub(crate) struct Typesetter {
    fonts: Vec<Font>,
    system: SystemFonts,
    /// The characters that the system was asked for in vain.
    lacking: BTreeSet<char>,
    /// Those of them that a page should have shown.
    undrawn: BTreeSet<char>,
    /// For each typeface, the texts that have been shaped. Most are frets, which come again and again.
    known: [HashMap<CompactString, Rc<ShapedText>, FixedState>; TYPEFACES.len()],
}

/// Measuring shapes a text, which changes what the typesetter remembers.
impl TextMetrics for RefCell<Typesetter> {
    fn width_of(&self, text: &str, face: Typeface) -> f32 {
        self.borrow_mut().shaped(text, face).width
    }
}

impl Typesetter {
    pub(crate) fn new(system: SystemFonts) -> Self {
        let open = |face: Typeface| {
            let file = FontFile {
                bytes: file_of(face),
                face_index: 0,
            };
            Font::open(file).expect("the built-in fonts are whole")
        };
        Self {
            fonts: TYPEFACES.map(open).into(),
            system,
            lacking: BTreeSet::new(),
            undrawn: BTreeSet::new(),
            known: Default::default(),
        }
    }

    /// Shapes a text that goes on a page.
    pub(crate) fn shaped_for_page(&mut self, text: &str, face: Typeface) -> Rc<ShapedText> {
        let shaped = self.shaped(text, face);
        self.undrawn.extend(&shaped.missing);
        shaped
    }

    pub(crate) fn number_of(&mut self, font: FontIndex, glyph: &ShapedGlyph) -> u16 {
        self.fonts[font.0].number_of(glyph)
    }

    /// The characters that pages have shown as boxes since this was last called.
    pub(crate) fn take_undrawn(&mut self) -> BTreeSet<char> {
        std::mem::take(&mut self.undrawn)
    }

    pub(crate) fn drawn_fonts(&self) -> impl Iterator<Item = (FontIndex, &Font)> {
        let fonts = self.fonts.iter().enumerate();
        fonts
            .filter(|(_, font)| font.is_drawn())
            .map(|(index, font)| (FontIndex(index), font))
    }

    fn shaped(&mut self, text: &str, face: Typeface) -> Rc<ShapedText> {
        if let Some(shaped) = self.known[face as usize].get(text) {
            return Rc::clone(shaped);
        }
        let shaped = Rc::new(self.shape(text, face));
        let known = &mut self.known[face as usize];
        if known.len() == MOST_TEXTS_REMEMBERED {
            known.clear();
        }
        known.insert(text.into(), Rc::clone(&shaped));
        shaped
    }

    fn shape(&mut self, text: &str, face: Typeface) -> ShapedText {
        let mut shaped = ShapedText::default();
        if text.is_empty() {
            return shaped;
        }
        let bidi = ParagraphBidiInfo::new(text, None);
        let (levels, stretches) = bidi.visual_runs(0..text.len());
        for stretch in stretches {
            let is_right_to_left = levels[stretch.start].is_rtl();
            let mut runs = self.split_by_font(&text[stretch], face, &mut shaped.missing);
            let mut direction = Direction::LeftToRight;
            if is_right_to_left {
                runs.reverse();
                direction = Direction::RightToLeft;
            }
            for run in runs {
                let glyphs = self.fonts[run.font.0].shape(&run.text, direction);
                shaped.width += glyphs.iter().map(|glyph| glyph.advance).sum::<f32>();
                shaped.runs.push(GlyphRun {
                    font: run.font,
                    glyphs,
                });
            }
        }
        shaped
    }

    fn split_by_font(
        &mut self,
        text: &str,
        face: Typeface,
        missing: &mut Vec<char>,
    ) -> Vec<TextRun> {
        let mut runs: Vec<TextRun> = Vec::new();
        for mut letter in text.chars() {
            // An accent or a joiner must be shaped with the letter before it.
            let is_attached = letter.width() == Some(0);
            let font_before = runs.last().map(|run| run.font);
            let font = match font_before {
                Some(font) if is_attached && self.fonts[font.0].has(letter) => Some(font),
                _ => self.font_with(letter, face),
            };
            if font.is_none() {
                missing.push(letter);
                letter = EMPTY_BOX;
            }
            let font = font.unwrap_or(FontIndex::of(Typeface::Sans));
            match runs.last_mut() {
                Some(run) if run.font == font => run.text.push(letter),
                _ => runs.push(TextRun {
                    font,
                    text: letter.into(),
                }),
            }
        }
        runs
    }

    fn font_with(&mut self, letter: char, face: Typeface) -> Option<FontIndex> {
        let built_in = [face, stand_in_for(face), Typeface::Sans].map(FontIndex::of);
        let of_system = (TYPEFACES.len()..self.fonts.len()).map(FontIndex);
        let mut open = built_in.into_iter().chain(of_system);
        if let Some(font) = open.find(|font| self.fonts[font.0].has(letter)) {
            return Some(font);
        }
        if self.lacking.contains(&letter) {
            return None;
        }
        let Some(font) = self.system.find(letter).and_then(Font::open) else {
            self.lacking.insert(letter);
            return None;
        };
        self.fonts.push(font);
        Some(FontIndex(self.fonts.len() - 1))
    }
}

#[cfg(test)]
mod tests {
    use super::{FontIndex, SystemFonts, TYPEFACES, Typeface, Typesetter};

    /// Of all DejaVu, only the monospaced faces have it.
    const APL_I_BEAM: char = '\u{2336}';

    fn drawn_text(typesetter: &mut Typesetter, text: &str, face: Typeface) -> String {
        let mut drawn = String::new();
        for run in &typesetter.shaped_for_page(text, face).runs {
            for glyph in &run.glyphs {
                let number = typesetter.number_of(run.font, glyph);
                drawn += &typesetter.fonts[run.font.0].meanings[&number];
            }
        }
        drawn
    }

    #[test]
    fn every_typeface_has_latin_greek_and_cyrillic() {
        let mut typesetter = Typesetter::new(SystemFonts::of_files(&[]));
        let text = "Łódź office Ἀγάπη Їжак Ёлка";
        for face in TYPEFACES {
            assert_eq!(drawn_text(&mut typesetter, text, face), text);
        }
        assert!(typesetter.take_undrawn().is_empty());
    }

    #[test]
    fn hebrew_runs_from_right_to_left() {
        let mut typesetter = Typesetter::new(SystemFonts::of_files(&[]));
        let drawn = drawn_text(&mut typesetter, "a \u{5d0}\u{5d1} \u{5d2}", Typeface::Serif);
        assert_eq!(drawn, "a \u{5d2} \u{5d1}\u{5d0}");
    }

    #[test]
    fn brackets_in_hebrew_do_not_turn_those_of_other_text() {
        let mut typesetter = Typesetter::new(SystemFonts::of_files(&[]));
        drawn_text(&mut typesetter, "\u{5d0} (\u{5d1})", Typeface::Sans);
        assert_eq!(drawn_text(&mut typesetter, "(a)", Typeface::Sans), "(a)");
    }

    #[test]
    fn each_typeface_has_its_own_font() {
        let indexes = TYPEFACES.map(|face| FontIndex::of(face).0);
        assert_eq!(indexes, [0, 1, 2, 3, 4, 5]);
    }

    #[test]
    fn many_characters_that_no_font_has_do_not_end_the_search_for_others() {
        let mut typesetter =
            Typesetter::new(SystemFonts::of_files(&[dejavu::sans_mono::regular()]));
        let chinese: String = ('\u{4e00}'..).take(200).collect();
        drawn_text(&mut typesetter, &chinese, Typeface::Serif);

        let text = APL_I_BEAM.to_string();
        assert_eq!(drawn_text(&mut typesetter, &text, Typeface::Serif), text);
    }

    #[test]
    fn a_character_that_no_font_has_is_a_box_and_is_named() {
        let mut typesetter = Typesetter::new(SystemFonts::of_files(&[]));
        assert_eq!(drawn_text(&mut typesetter, "a月", Typeface::Serif), "a□");
        assert_eq!(typesetter.take_undrawn(), ['月'].into());
    }

    #[test]
    fn a_font_of_the_system_fills_in() {
        let system =
            SystemFonts::of_files(&[dejavu::serif::regular(), dejavu::sans_mono::regular()]);
        let mut typesetter = Typesetter::new(system);
        let text = format!("a{APL_I_BEAM}");
        assert_eq!(drawn_text(&mut typesetter, &text, Typeface::Serif), text);

        let drawn: Vec<FontIndex> = typesetter.drawn_fonts().map(|(index, _)| index).collect();
        assert_eq!(
            drawn,
            [FontIndex::of(Typeface::Serif), FontIndex(TYPEFACES.len())]
        );
    }
}

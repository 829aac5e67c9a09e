//! Chord boxes: the low string on the left, the name above, and the fingers below.

use super::drawing::{Drawing, Paint, Point};
use super::marking::Marking;
use super::prose::Prose;
use super::strokes::{circle, cross};
use super::text_style::TextStyle;
use super::type_area::{Align, TypeArea};
use crate::layout::blocks::frets_shown;
use crate::layout::notation::left_hand_letter;
use crate::song::{Chord, Fret};
use std::ops::RangeInclusive;

const STRING_GAP: f32 = 7.0;
const FRET_GAP: f32 = 8.0;
/// The frets of a wider stretch lie closer together.
const MOST_FRETS_AT_FULL_SIZE: usize = 7;
const DOT: f32 = 2.5;
/// The room on either side of the strings. The number of the first fret stands in it.
const MARGIN: f32 = 10.5;

const NAME_BASELINE: f32 = 8.0;
const OPEN_STRINGS_Y: f32 = 14.5;
const NUT_Y: f32 = 20.0;
const FINGERS_ROOM: f32 = 9.0;

pub(super) fn engrave_diagrams(chords: &[&Chord], prose: &mut Prose) {
    const ROW_GAP: f32 = 6.0;

    // Diagrams side by side start level, so each gets the height of the tallest.
    let boxes: Vec<ChordBox> = chords.iter().map(|chord| ChordBox::of(chord)).collect();
    let tallest = boxes.iter().map(ChordBox::bottom).fold(0.0, f32::max) + FINGERS_ROOM;
    let markings = boxes
        .iter()
        .map(|chord_box| chord_box.engrave(prose.area, tallest));
    prose.flow(markings.collect(), 0.0, ROW_GAP);
}

/// Its origin is its top left corner.
struct ChordBox<'a> {
    chord: &'a Chord,
    frets: RangeInclusive<u8>,
    fret_gap: f32,
}

impl<'a> ChordBox<'a> {
    fn of(chord: &'a Chord) -> Self {
        let frets = frets_shown(chord);
        let shrinking = MOST_FRETS_AT_FULL_SIZE as f32 / frets.len() as f32;
        Self {
            chord,
            frets,
            fret_gap: FRET_GAP * shrinking.min(1.0),
        }
    }

    /// String 1 has the index 0.
    fn x_of(&self, string: usize) -> f32 {
        let from_left = self.chord.strings.len().saturating_sub(string + 1);
        MARGIN + from_left as f32 * STRING_GAP
    }

    /// The middle of a fret's row.
    fn y_of(&self, fret: Fret) -> f32 {
        let rows_above = fret.number().saturating_sub(*self.frets.start());
        NUT_Y + (f32::from(rows_above) + 0.5) * self.fret_gap
    }

    fn bottom(&self) -> f32 {
        NUT_Y + self.frets.len() as f32 * self.fret_gap
    }

    fn engrave(&self, area: TypeArea, height: f32) -> Marking {
        let width = self.x_of(0) + MARGIN;
        let mut drawing = Drawing::default();
        self.draw_name(area, width, &mut drawing);
        self.draw_grid(area, &mut drawing);
        self.draw_strings(area, &mut drawing);
        for barre in self
            .chord
            .barres
            .iter()
            .filter(|barre| !barre.fret.is_open())
        {
            let y = self.y_of(barre.fret);
            let x = self.x_of(barre.last.index())..self.x_of(barre.first.index());
            circle(&mut drawing, Paint::Fill, Point::new(x.start, y), DOT);
            circle(&mut drawing, Paint::Fill, Point::new(x.end, y), DOT);
            drawing.rectangle(Paint::Fill, x, y - DOT..y + DOT);
        }

        let mut marking = Marking::blank(width, height);
        marking.drawing.add(drawing, Point::new(0.0, -height));
        marking
    }

    /// A long name is set smaller, and one that is still too long is cut.
    fn draw_name(&self, area: TypeArea, width: f32, drawing: &mut Drawing) {
        const SMALLEST: f32 = 6.0;

        // Over the staff, a chord without a name goes by its frets too.
        let name = match self.chord.name.as_str() {
            "" => self.chord.short_form(),
            name => name.to_string(),
        };
        let room = width - 3.0;
        let full = TextStyle::CHORD;
        let fitting = full.size * room / area.width_of(&name, full).max(room);
        let style = full.sized((fitting - 0.2).max(SMALLEST));
        let name = area.shortened(&name, style, room);
        area.set(
            drawing,
            &name,
            style,
            Align::Centre,
            Point::new(width / 2.0, NAME_BASELINE),
        );
    }

    fn draw_grid(&self, area: TypeArea, drawing: &mut Drawing) {
        let right = self.x_of(0);
        for string in 0..self.chord.strings.len() {
            let x = self.x_of(string);
            drawing.line(
                Paint::HAIRLINE,
                Point::new(x, NUT_Y),
                Point::new(x, self.bottom()),
            );
        }
        for fret in 0..=self.frets.len() {
            let y = NUT_Y + fret as f32 * self.fret_gap;
            drawing.line(Paint::HAIRLINE, Point::new(MARGIN, y), Point::new(right, y));
        }
        match *self.frets.start() {
            1 => drawing.rectangle(Paint::Fill, MARGIN - 0.2..right + 0.2, NUT_Y - 1.8..NUT_Y),
            first => {
                let baseline = self.y_of(Fret::new(first)) + TextStyle::TINY.cap_height() / 2.0;
                let at = Point::new(right + DOT + 1.0, baseline);
                area.set(
                    drawing,
                    &format!("{first}fr"),
                    TextStyle::TINY,
                    Align::Left,
                    at,
                );
            }
        }
    }

    fn draw_strings(&self, area: TypeArea, drawing: &mut Drawing) {
        for (index, string) in self.chord.strings.iter().enumerate() {
            let x = self.x_of(index);
            let over_nut = Point::new(x, OPEN_STRINGS_Y);
            match string.fret {
                None => cross(drawing, Paint::THIN, over_nut, 1.8),
                Some(Fret::OPEN) => circle(drawing, Paint::THIN, over_nut, 1.9),
                Some(fret) => circle(drawing, Paint::Fill, Point::new(x, self.y_of(fret)), DOT),
            }
            if let Some(finger) = string.finger
                && string.is_pressed()
            {
                let letter = left_hand_letter(finger).to_string();
                area.set_around(
                    drawing,
                    &letter,
                    TextStyle::TINY,
                    Point::new(x, self.bottom() + 5.0),
                );
            }
        }
    }
}

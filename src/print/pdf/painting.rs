//! Writes drawings as the content of a page (ISO 32000-1, 8.5 and 9.4).
//!
//! A song's text only ever gets there as the numbers of glyphs.

use super::fonts::{FontIndex, ShapedGlyph, Typesetter};
use super::page_size::PageSize;
use crate::layout::{Drawing, Lettering, Paint, PathStep, Point};
use pdf_writer::{Content, Name, Str};

/// Lengths are written as whole numbers of these parts of a point, which is short and quick.
const PARTS: f32 = 20.0;
const DASH_AND_GAP: [f32; 2] = [2.2, 1.8];

pub(super) struct Painter<'a> {
    content: Content,
    typesetter: &'a mut Typesetter,
    size: PageSize,
}

/// What holds while the text of one drawing is written.
#[derive(Default)]
struct TextState {
    line_start: Point,
    font: Option<SizedFont>,
}

#[derive(Clone, Copy, PartialEq)]
struct SizedFont {
    index: FontIndex,
    size: f32,
}

fn in_parts(point: Point) -> Point {
    debug_assert!(point.x.is_finite() && point.y.is_finite(), "{point:?}");
    Point::new((point.x * PARTS).round(), (point.y * PARTS).round())
}

impl<'a> Painter<'a> {
    pub(super) fn new(typesetter: &'a mut Typesetter, size: PageSize) -> Self {
        Self {
            content: Content::new(),
            typesetter,
            size,
        }
    }

    pub(super) fn finish(self) -> Vec<u8> {
        self.content.finish().into_vec()
    }

    /// `origin` counts from the top left corner of the page.
    pub(super) fn paint(&mut self, drawing: &Drawing, origin: Point, scale: f32) {
        let unit = scale / PARTS;
        self.content.save_state();
        self.content
            .transform([unit, 0.0, 0.0, -unit, origin.x, self.size.height - origin.y]);
        self.paint_paths(drawing);

        // The page is upside down by now, and text must be turned back.
        self.content
            .begin_text()
            .set_text_matrix([1.0, 0.0, 0.0, -1.0, 0.0, 0.0]);
        let mut state = TextState::default();
        for lettering in drawing.letterings() {
            self.paint_text(lettering, &mut state);
        }
        self.content.end_text();
        self.content.restore_state();
    }

    fn paint_paths(&mut self, drawing: &Drawing) {
        let mut pen = None;
        for (paint, steps) in drawing.paths() {
            if paint != Paint::Fill && pen != Some(paint) {
                self.choose_pen(paint, pen);
                pen = Some(paint);
            }
            for step in steps {
                match step.map(in_parts) {
                    PathStep::Move(to) => self.content.move_to(to.x, to.y),
                    PathStep::Line(to) => self.content.line_to(to.x, to.y),
                    PathStep::Curve(first, second, to) => self
                        .content
                        .cubic_to(first.x, first.y, second.x, second.y, to.x, to.y),
                    PathStep::Close => self.content.close_path(),
                };
            }
            match paint {
                Paint::Fill => self.content.fill_even_odd(),
                Paint::Solid { .. } | Paint::Dashed { .. } => self.content.stroke(),
            };
        }
    }

    fn choose_pen(&mut self, paint: Paint, before: Option<Paint>) {
        match paint {
            Paint::Fill => {}
            Paint::Solid { width } => {
                self.content.set_line_width((width * PARTS).round());
                if matches!(before, Some(Paint::Dashed { .. })) {
                    self.content.set_dash_pattern([], 0.0);
                }
            }
            Paint::Dashed { width } => {
                self.content.set_line_width((width * PARTS).round());
                self.content
                    .set_dash_pattern(DASH_AND_GAP.map(|length| length * PARTS), 0.0);
            }
        }
    }

    fn paint_text(&mut self, lettering: &Lettering, state: &mut TextState) {
        let at = in_parts(lettering.at);
        self.content
            .next_line(at.x - state.line_start.x, state.line_start.y - at.y);
        state.line_start = at;

        let shaped = self
            .typesetter
            .shaped_for_page(&lettering.text, lettering.style.face);
        for run in &shaped.runs {
            let font = SizedFont {
                index: run.font,
                size: (lettering.style.size * PARTS).round(),
            };
            if state.font != Some(font) {
                self.content
                    .set_font(Name(font.index.resource_name().as_bytes()), font.size);
                state.font = Some(font);
            }
            for level in run
                .glyphs
                .chunk_by(|one, next| one.shift_up == next.shift_up)
            {
                let rise = level[0].shift_up * font.size;
                if rise == 0.0 {
                    self.paint_glyphs(run.font, level);
                } else {
                    self.content.set_rise(rise);
                    self.paint_glyphs(run.font, level);
                    self.content.set_rise(0.0);
                }
            }
        }
    }

    fn paint_glyphs(&mut self, font: FontIndex, glyphs: &[ShapedGlyph]) {
        /// An adjustment counts thousandths of the size, to the left.
        const ADJUSTMENT: f32 = -1000.0;

        let mut operation = self.content.show_positioned();
        let mut items = operation.items();
        let mut numbers = Vec::with_capacity(2 * glyphs.len());
        let mut owed = 0.0;
        for glyph in glyphs {
            let adjustment = ((owed + glyph.shift_right) * ADJUSTMENT).round();
            if adjustment != 0.0 {
                items.show(Str(&numbers)).adjust(adjustment);
                numbers.clear();
            }
            numbers.extend(self.typesetter.number_of(font, glyph).to_be_bytes());
            owed = glyph.kerning - glyph.shift_right;
        }
        items.show(Str(&numbers));
        if owed != 0.0 {
            items.adjust((owed * ADJUSTMENT).round());
        }
    }
}

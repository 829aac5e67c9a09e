//! Words or a symbol that stand above or below a staff.

use super::drawing::{Drawing, Paint, Point};
use super::text_style::TextStyle;
use super::type_area::TypeArea;

/// Its origin is its bottom left corner.
#[derive(Debug, Default, Clone)]
pub(super) struct Marking {
    pub(super) drawing: Drawing,
    pub(super) width: f32,
    pub(super) height: f32,
}

impl Marking {
    pub(super) fn blank(width: f32, height: f32) -> Self {
        Self {
            drawing: Drawing::default(),
            width,
            height,
        }
    }

    /// One line of text.
    pub(super) fn text(area: TypeArea, text: &str, style: TextStyle) -> Self {
        let height = style.cap_height() + style.descent();
        let mut marking = Self::blank(area.width_of(text, style), height);
        marking
            .drawing
            .text(Point::new(0.0, -style.descent()), text, style);
        marking
    }

    /// As many lines as it takes to fit `room`.
    pub(super) fn wrapped(area: TypeArea, text: &str, style: TextStyle, room: f32) -> Self {
        let mut marking = Self::default();
        for (index, line) in area.wrap(text, style, room).into_iter().rev().enumerate() {
            let line = Self::text(area, line, style);
            let raised = index as f32 * style.leading();
            marking.width = marking.width.max(line.width);
            marking.height = raised + line.height;
            marking.drawing.add(line.drawing, Point::new(0.0, -raised));
        }
        marking
    }

    pub(super) fn followed_by(mut self, gap: f32, next: Self) -> Self {
        let x = if self.width > 0.0 {
            self.width + gap
        } else {
            0.0
        };
        self.drawing.add(next.drawing, Point::new(x, 0.0));
        self.width = x + next.width;
        self.height = self.height.max(next.height);
        self
    }

    /// In a frame, as a rehearsal mark is.
    pub(super) fn boxed(self) -> Self {
        const AT_SIDES: f32 = 3.5;
        const AT_TOP: f32 = 3.0;
        const AT_BOTTOM: f32 = 1.0;

        let width = self.width + 2.0 * AT_SIDES;
        let height = self.height + AT_TOP + AT_BOTTOM;
        let mut boxed = Self::blank(width, height);
        boxed
            .drawing
            .rectangle(Paint::THIN, 0.0..width, -height..0.0);
        boxed
            .drawing
            .add(self.drawing, Point::new(AT_SIDES, -AT_BOTTOM));
        boxed
    }

    /// Leaves room below it, such as that of the descenders of a text beside it.
    pub(super) fn raised(self, by: f32) -> Self {
        let mut raised = Self::blank(self.width, self.height + by);
        raised.drawing.add(self.drawing, Point::new(0.0, -by));
        raised
    }
}

//! The size of the paper, and of its margins. All lengths are in points.

#[derive(Debug, Clone, Copy, PartialEq)]
pub(crate) struct PageSize {
    pub(super) width: f32,
    pub(super) height: f32,
}

/// The names of the strings stand in the left margin.
pub(super) const SIDE_MARGIN: f32 = 44.0;
/// The running head stands in it.
pub(super) const TOP_MARGIN: f32 = 52.0;
/// The page number stands in it.
pub(super) const BOTTOM_MARGIN: f32 = 48.0;

impl PageSize {
    pub(crate) const A4: Self = Self {
        width: 595.28,
        height: 841.89,
    };
    pub(crate) const LETTER: Self = Self {
        width: 612.0,
        height: 792.0,
    };

    pub(super) fn body_width(self) -> f32 {
        self.width - 2.0 * SIDE_MARGIN
    }

    pub(super) fn body_height(self) -> f32 {
        self.height - TOP_MARGIN - BOTTOM_MARGIN
    }
}

//! The typeface and size of each kind of text.

#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub(crate) enum Typeface {
    Sans,
    SansBold,
    Serif,
    SerifBold,
    SerifItalic,
    SerifBoldItalic,
}

#[derive(Debug, Clone, Copy, PartialEq)]
pub(crate) struct TextStyle {
    pub(crate) face: Typeface,
    pub(crate) size: f32,
}

impl TextStyle {
    pub(crate) const TITLE: Self = Self::new(Typeface::SerifBold, 22.0);
    pub(crate) const BYLINE: Self = Self::new(Typeface::Serif, 13.0);
    pub(crate) const HEADING: Self = Self::new(Typeface::SerifBold, 12.0);
    pub(crate) const PROSE: Self = Self::new(Typeface::Serif, 9.5);
    pub(crate) const SMALL_PRINT: Self = Self::new(Typeface::Serif, 8.0);
    pub(crate) const LIST: Self = Self::new(Typeface::Serif, 11.0);
    pub(crate) const LIST_REMARK: Self = Self::new(Typeface::SerifItalic, 11.0);

    pub(super) const FRET: Self = Self::new(Typeface::SansBold, 9.5);
    /// A fret that is held and not struck.
    pub(super) const TIED_FRET: Self = Self::new(Typeface::Sans, 8.0);
    pub(super) const GRACE_FRET: Self = Self::new(Typeface::SansBold, 6.5);
    pub(super) const TINY: Self = Self::new(Typeface::Sans, 6.5);
    pub(super) const DRUM_NAME: Self = Self::new(Typeface::SansBold, 7.0);
    pub(super) const TECHNIQUE: Self = Self::new(Typeface::Sans, 7.5);
    pub(super) const STAFF_TITLE: Self = Self::new(Typeface::SerifBold, 8.5);
    pub(super) const SECTION: Self = Self::new(Typeface::SerifBold, 10.0);
    pub(super) const STRUCTURE: Self = Self::new(Typeface::SerifBold, 8.5);
    pub(super) const DIRECTION: Self = Self::new(Typeface::SerifBoldItalic, 10.0);
    pub(super) const REMARK: Self = Self::new(Typeface::SerifItalic, 8.5);
    pub(super) const CHORD: Self = Self::new(Typeface::SansBold, 10.0);
    pub(super) const GUESSED_CHORD: Self = Self::new(Typeface::Sans, 10.0);
    pub(super) const LYRIC: Self = Self::new(Typeface::Serif, 9.0);

    const fn new(face: Typeface, size: f32) -> Self {
        Self { face, size }
    }

    pub(super) const fn sized(self, size: f32) -> Self {
        Self { size, ..self }
    }

    /// The height of its capitals and digits.
    pub(crate) fn cap_height(self) -> f32 {
        0.73 * self.size
    }

    /// How far its letters reach below the baseline.
    pub(crate) fn descent(self) -> f32 {
        0.22 * self.size
    }

    /// The distance from one baseline to the next.
    pub(crate) fn leading(self) -> f32 {
        1.25 * self.size
    }
}

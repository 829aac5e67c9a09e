//! The two sets of characters with which a page is drawn.

#[derive(Debug, Default, Clone, Copy, PartialEq, Eq)]
pub(crate) enum Glyphs {
    #[default]
    Ascii,
    /// Staves are drawn with lines, and rhythm with stems and beams.
    Unicode,
}

impl Glyphs {
    pub(crate) fn unicode_if(is_wanted: bool) -> Self {
        if is_wanted {
            Self::Unicode
        } else {
            Self::Ascii
        }
    }

    /// Chooses between two ways to draw the same thing.
    pub(crate) fn pick<T>(self, ascii: T, unicode: T) -> T {
        match self {
            Self::Ascii => ascii,
            Self::Unicode => unicode,
        }
    }
}

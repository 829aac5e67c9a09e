//! The fonts that are part of the program. They have Latin, Greek and Cyrillic.
//!
//! They are DejaVu: © 2003 Bitstream, Inc., with glyphs © 2006 Tavmjong Bah. Each font file has
//! the text of its licence, and each subset keeps the copyright notice.

use crate::layout::Typeface;
use dejavu::{sans_condensed, serif_condensed};

pub(super) const TYPEFACES: [Typeface; 6] = [
    Typeface::Sans,
    Typeface::SansBold,
    Typeface::Serif,
    Typeface::SerifBold,
    Typeface::SerifItalic,
    Typeface::SerifBoldItalic,
];

pub(super) fn file_of(face: Typeface) -> &'static [u8] {
    match face {
        Typeface::Sans => sans_condensed::regular(),
        Typeface::SansBold => sans_condensed::bold(),
        Typeface::Serif => serif_condensed::regular(),
        Typeface::SerifBold => serif_condensed::bold(),
        Typeface::SerifItalic => serif_condensed::italic(),
        Typeface::SerifBoldItalic => serif_condensed::bold_italic(),
    }
}

/// The face of the same weight that has the most characters.
pub(super) fn stand_in_for(face: Typeface) -> Typeface {
    match face {
        Typeface::SansBold | Typeface::SerifBold | Typeface::SerifBoldItalic => Typeface::SansBold,
        Typeface::Sans | Typeface::Serif | Typeface::SerifItalic => Typeface::Sans,
    }
}

//! The mask in which Guitar Pro 5 to 8 store the slides of a note.

use super::resolve::unsettled_slide;
use crate::song::{NoteTechnique, NoteTechniques, SlideKind};

pub(super) const SHIFT: u8 = 0x01;
pub(super) const LEGATO: u8 = 0x02;
pub(super) const OUT_DOWN: u8 = 0x04;
pub(super) const OUT_UP: u8 = 0x08;
pub(super) const IN_FROM_BELOW: u8 = 0x10;
pub(super) const IN_FROM_ABOVE: u8 = 0x20;

const TO_NEXT_NOTE: [(u8, SlideKind); 2] = [(SHIFT, SlideKind::Shift), (LEGATO, SlideKind::Legato)];

const IN_OR_OUT: [(u8, NoteTechnique); 4] = [
    (OUT_DOWN, NoteTechnique::SlideOutDown),
    (OUT_UP, NoteTechnique::SlideOutUp),
    (IN_FROM_BELOW, NoteTechnique::SlideInFromBelow),
    (IN_FROM_ABOVE, NoteTechnique::SlideInFromAbove),
];

/// Other bits than those above are ignored.
pub(super) fn add_stored_slides(techniques: &mut NoteTechniques, mask: u8) {
    for (bit, kind) in TO_NEXT_NOTE {
        if mask & bit != 0 {
            techniques.add_slide(unsettled_slide(kind));
        }
    }
    for (bit, technique) in IN_OR_OUT {
        if mask & bit != 0 {
            techniques.add(technique);
        }
    }
}

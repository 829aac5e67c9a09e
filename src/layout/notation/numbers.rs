//! The numbers of measures.

use crate::song::MeasureRange;
use compact_str::{CompactString, ToCompactString, format_compact};

/// As in `17` or `17-24`.
pub(crate) fn numbers_of(measures: MeasureRange) -> CompactString {
    let first = measures.start.number();
    match measures.len() {
        1 => first.to_compact_string(),
        _ => format_compact!("{first}-{}", measures.last().number()),
    }
}

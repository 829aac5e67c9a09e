//! Finds markers from a measure.

use crate::song::{MeasureIndex, Song};
use crate::tui::input::StepDirection;

pub(super) const NO_MARKERS: &str = "this song has no markers";

/// The nearest measure this way that has a marker.
pub(super) fn marker_from(
    from: MeasureIndex,
    direction: StepDirection,
    song: &Song,
) -> Option<MeasureIndex> {
    let mut marked = song.markers().map(|marker| marker.measure);
    match direction {
        StepDirection::Back => marked.rfind(|&measure| measure < from),
        StepDirection::Forward => marked.find(|&measure| measure > from),
    }
}

/// The name of the last marker up to a measure.
pub(super) fn section_of(measure: MeasureIndex, song: &Song) -> Option<&str> {
    let marker = song.markers().rfind(|marker| marker.measure <= measure)?;
    Some(marker.name)
}

//! Finds the next section from a measure, whether the author marked it or it is guessed.

use crate::analysis::Section;
use crate::song::MeasureIndex;
use crate::tui::input::StepDirection;

pub(super) const NO_MARKERS: &str = "this song has no markers";

/// The nearest measure this way at which a section starts.
pub(super) fn section_start_from(
    from: MeasureIndex,
    direction: StepDirection,
    sections: &[Section],
) -> Option<MeasureIndex> {
    let mut starts = sections.iter().map(|section| section.measure);
    match direction {
        StepDirection::Back => starts.rfind(|&measure| measure < from),
        StepDirection::Forward => starts.find(|&measure| measure > from),
    }
}

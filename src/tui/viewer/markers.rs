//! Finds sections from a measure, whether the author marked them or they are guessed.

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

/// The section that a measure lies in.
pub(super) fn section_of(measure: MeasureIndex, sections: &[Section]) -> Option<&Section> {
    let started = sections.partition_point(|section| section.measure <= measure);
    sections[..started].last()
}

//! How far the endings of a repeat reach.
//!
//! Files often mark only the first measure of an ending. The ending lasts to the next sign that
//! closes a repeat. The last ending has no such sign, and stays one measure long.

use crate::song::Measure;

pub(super) fn extend_endings(measures: &mut [Measure]) {
    let mut open_ending = None;
    for index in 0..measures.len() {
        let measure = &measures[index];
        // A last ending may open the next repeat, whose closing sign is then not its own.
        let opens_other_repeat = measure.opens_repeat && !measure.ending.contains(1);
        if opens_other_repeat {
            open_ending = None;
        } else if measure.is_in_ending() {
            open_ending = Some(index);
        }

        if measure.closes_repeat()
            && let Some(start) = open_ending.take()
        {
            let passes = measures[start].ending;
            for measure in &mut measures[start..=index] {
                measure.ending = passes;
            }
        }
    }
}

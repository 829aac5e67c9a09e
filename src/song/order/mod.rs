//! The order in which measures are heard.
//!
//! - A repeat goes back to its opening sign. Without one, it goes to just after the repeat before.
//! - Repeats may nest.
//! - A measure of an ending is heard only on that ending's passes.
//! - Each jump (D.C. or D.S.) is taken once. After it, repeats are not taken again and only the
//!   last ending is played, until the coda or until new music is reached.

mod jumps;
mod repeats;

use super::index::MeasureIndex;
use super::measure::Measure;
use super::too_long::TooLong;
use jumps::Jumps;
use repeats::RepeatPasses;

const PLAYED_LIMIT: TooLong = TooLong {
    most: 100_000,
    of: "measures",
};

/// Skipped measures count as steps too, so the search ends soon whatever the signs say.
const MOST_STEPS: usize = PLAYED_LIMIT.most * 8;

pub(super) fn play_order(measures: &[Measure]) -> Result<Vec<MeasureIndex>, TooLong> {
    let mut repeats = RepeatPasses::find(measures);
    let mut jumps = Jumps::new(measures);
    let mut order = Vec::new();
    let mut current = MeasureIndex::FIRST;

    for _ in 0..MOST_STEPS {
        let Some(measure) = measures.get(current.index()) else {
            return Ok(order);
        };
        let is_replaying = jumps.is_replaying(current);
        let pass = if is_replaying {
            repeats.last_pass_at(current)
        } else {
            repeats.pass_at(current)
        };
        if measure.is_in_ending() && !measure.ending.contains(pass) {
            current = current.next();
            continue;
        }

        order.push(current);
        PLAYED_LIMIT.check(order.len())?;

        if !is_replaying && let Some(start) = repeats.go_back_from(current, measure) {
            current = start;
        } else if let Some(target) = jumps.jump_from(current, measure) {
            current = target;
        } else {
            current = current.next();
        }
    }
    Err(PLAYED_LIMIT)
}

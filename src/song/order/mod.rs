//! The order in which measures are heard.
//!
//! - A repeat goes back to its opening sign. Without one, it goes to just after the repeat before.
//! - Repeats may nest.
//! - A measure of an ending is heard only on that ending's passes. An ending needs no closing sign:
//!   a pass that gets to the end of the endings starts the next, and the last pass goes on.
//! - An ending that nothing could ever lead back to is played where it stands.
//! - A D.S. goes to the latest segno before it, and then to the next coda after it.
//! - Each jump (D.C. or D.S.) is taken once. After it, repeats are not taken again and only the
//!   last ending is played, until the coda or until new music is reached.

mod jumps;
mod pairing;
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
    let has_jumps = measures
        .iter()
        .any(|measure| measure.jumps().next().is_some());
    let mut order = Vec::new();
    let mut current = MeasureIndex::FIRST;

    for _ in 0..MOST_STEPS {
        let Some(measure) = measures.get(current.index()) else {
            return Ok(order);
        };
        let is_replaying = jumps.is_replaying(current);
        if is_replaying && measure.is_in_ending() {
            repeats.skip_to_last_ending(current);
        }

        let mut target = None;
        let is_stray_ending = !has_jumps && repeats.is_unrepeated(current);
        if repeats.plays(current, measure) || is_stray_ending {
            order.push(current);
            PLAYED_LIMIT.check(order.len())?;
            if !is_replaying {
                target = repeats.go_back_from_sign(current, measure);
            }
            target = target.or_else(|| jumps.jump_from(current, measure));
        }
        if !is_replaying {
            target = target.or_else(|| repeats.go_back_from_endings(current));
        }
        current = target.unwrap_or(current.next());
    }
    Err(PLAYED_LIMIT)
}

//! How far the endings of a repeat reach.
//!
//! Files often mark only the first measure of an ending. The ending lasts to the next mark, or to
//! the next sign that closes its repeat. If no such sign follows, it stays one measure long.

use crate::song::Measure;

pub(super) fn extend_endings(measures: &mut [Measure]) {
    let mut walk = EndingWalk::default();
    for index in 0..measures.len() {
        walk.enter(index, &measures[index]);
        if measures[index].closes_repeat()
            && let Some(first) = walk.close(&measures[index], measures.get(index + 1))
        {
            fill_unmarked(&mut measures[first..=index]);
        }
    }
}

#[derive(Default)]
struct EndingWalk {
    /// The first mark of the current repeat since its last closing sign.
    first_mark: Option<usize>,
    /// Whether the current repeat has had a closing sign.
    has_closed: bool,
    /// How many opening signs still wait for a closing sign.
    unclosed: usize,
}

impl EndingWalk {
    fn enter(&mut self, index: usize, measure: &Measure) {
        let is_first_ending = measure.ending.contains(1);
        if measure.opens_repeat || (is_first_ending && self.has_closed) {
            self.first_mark = None;
            self.has_closed = false;
        }
        if measure.opens_repeat {
            self.unclosed += 1;
        }
        // A last ending may open the next repeat, whose closing sign is then not its own.
        let opens_other_repeat = measure.opens_repeat && !is_first_ending;
        if measure.is_in_ending() && !opens_other_repeat {
            self.first_mark.get_or_insert(index);
        }
    }

    /// Meets a closing sign. Returns where the endings start that reach up to it.
    fn close(&mut self, measure: &Measure, next: Option<&Measure>) -> Option<usize> {
        let first_mark = self.first_mark.take();
        let follows_own_sign = self.has_closed && first_mark.is_some();
        self.has_closed = true;

        let is_among_endings = measure.is_in_ending() || next.is_some_and(is_later_ending);
        let closes_outer_repeat = follows_own_sign && self.unclosed > 0 && !is_among_endings;
        if !follows_own_sign || closes_outer_repeat {
            self.unclosed = self.unclosed.saturating_sub(1);
        }
        if closes_outer_repeat {
            return None;
        }
        first_mark
    }
}

fn is_later_ending(measure: &Measure) -> bool {
    measure.is_in_ending() && !measure.ending.contains(1)
}

/// Puts each measure without a mark in the ending of the one before.
fn fill_unmarked(measures: &mut [Measure]) {
    for index in 1..measures.len() {
        if !measures[index].is_in_ending() {
            measures[index].ending = measures[index - 1].ending;
        }
    }
}

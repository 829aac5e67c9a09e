//! Fingers a whole part, so that a bar is played the same each time that it returns.
//!
//! New bars wait until one returns. Then they are searched together, with a look into the bar that
//! follows them. A bar that returns takes its earlier grips, unless a tie or a slur forbids them.

use super::choices::{Choices, GripId};
use super::part::Part;
use super::posture::Posture;
use super::search::PathSearch;
use crate::song::{Pitch, StringNumber};
use foldhash::fast::FixedState;
use std::collections::HashMap;
use std::ops::Range;

/// The grip of each moment.
pub(super) fn choose_grips(part: &Part, choices: &Choices) -> Vec<GripId> {
    let mut chooser = Chooser {
        part,
        choices,
        earlier: earlier_moments(part),
        chosen: Vec::with_capacity(part.moments.len()),
        posture: Posture::AT_REST,
    };
    for bar in &part.bars {
        if chooser.earlier[bar.start].is_some() {
            chooser.search_up_to(bar.start, bar.end);
            chooser.repeat_if_possible(bar.clone());
        }
    }
    chooser.search_up_to(part.moments.len(), part.moments.len());
    chooser.chosen
}

/// A note as its author wrote it, and its place among the notes of its moment.
#[derive(PartialEq, Eq, Hash)]
struct WrittenNote {
    pitch: Pitch,
    line: StringNumber,
    rank: usize,
}

/// For each moment, the same moment in the first bar that has the same notes, if that is earlier.
fn earlier_moments(part: &Part) -> Vec<Option<usize>> {
    let mut firsts: HashMap<Vec<WrittenNote>, usize, FixedState> = HashMap::default();
    let mut earlier = Vec::with_capacity(part.moments.len());
    for bar in &part.bars {
        let mut written = Vec::new();
        for moment in &part.moments[bar.clone()] {
            for (rank, one) in part.notes_of(moment).iter().enumerate() {
                written.push(WrittenNote {
                    pitch: one.struck.sounding_pitch(),
                    line: one.note.line(),
                    rank,
                });
            }
        }
        let first = *firsts.entry(written).or_insert(bar.start);
        let returns = first < bar.start;
        earlier.extend((0..bar.len()).map(|offset| returns.then_some(first + offset)));
    }
    earlier
}

struct Chooser<'a> {
    part: &'a Part<'a>,
    choices: &'a Choices,
    earlier: Vec<Option<usize>>,
    chosen: Vec<GripId>,
    /// After the last moment that is chosen.
    posture: Posture,
}

impl Chooser<'_> {
    /// Chooses for the moments before `end`, in view of those before `end_of_view`.
    fn search_up_to(&mut self, end: usize, end_of_view: usize) {
        let start = self.chosen.len();
        if start == end {
            return;
        }
        let mut search = PathSearch::new(self.part, self.choices, self.posture);
        for moment in start..end_of_view {
            search.advance(moment, self.as_before(moment));
        }
        for grip in search.cheapest_path().into_iter().take(end - start) {
            let moment = &self.part.moments[self.chosen.len()];
            self.posture.play(moment, self.choices.grip(grip));
            self.chosen.push(grip);
        }
    }

    fn as_before(&self, moment: usize) -> Option<GripId> {
        self.chosen.get(self.earlier[moment]?).copied()
    }

    fn repeat_if_possible(&mut self, bar: Range<usize>) {
        let start = bar.start;
        let mut posture = self.posture;
        for moment in bar {
            let Some(grip) = self.same_grip(moment, &posture) else {
                self.chosen.truncate(start);
                return;
            };
            posture.play(&self.part.moments[moment], self.choices.grip(grip));
            self.chosen.push(grip);
        }
        self.posture = posture;
    }

    /// The moment's grip with the frets that it had before, if its ties and slurs allow one.
    fn same_grip(&self, moment: usize, posture: &Posture) -> Option<GripId> {
        let before = self.as_before(moment)?;
        let stops = &self.choices.grip(before).stops;
        let grip = if self.choices.is_choice_of(moment, before) {
            before
        } else {
            let mut grips = self.choices.of_moment(moment);
            grips.find(|&grip| self.choices.grip(grip).stops == *stops)?
        };

        let notes = self.part.notes_of(&self.part.moments[moment]);
        let mut stops = stops.iter();
        let all_join = stops.all(|stop| posture.joins(self.part, &notes[stop.note], stop));
        all_join.then_some(grip)
    }
}

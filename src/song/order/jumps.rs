//! Follows D.C., D.S., To Coda and Fine.

use crate::song::direction::{Direction, Goal};
use crate::song::index::MeasureIndex;
use crate::song::measure::Measure;
use std::collections::{BTreeMap, BTreeSet};

pub(super) struct Jumps {
    /// The measures that have each segno or coda.
    signs: BTreeMap<Direction, BTreeSet<MeasureIndex>>,
    /// The index after the song's last measure.
    end_of_song: MeasureIndex,
    /// The jumps back that were taken, each with the measure that has it.
    taken: BTreeSet<(MeasureIndex, Direction)>,
    /// How far the last jump said to play.
    goal: Option<Goal>,
    /// The measure from which the last jump went back.
    replaying_until: Option<MeasureIndex>,
}

impl Jumps {
    pub(super) fn new(measures: &[Measure]) -> Self {
        let mut signs: BTreeMap<Direction, BTreeSet<MeasureIndex>> = BTreeMap::new();
        for (index, measure) in measures.iter().enumerate() {
            for sign in measure.signs() {
                signs
                    .entry(sign)
                    .or_default()
                    .insert(MeasureIndex::new(index));
            }
        }
        Self {
            signs,
            end_of_song: MeasureIndex::new(measures.len()),
            taken: BTreeSet::new(),
            goal: None,
            replaying_until: None,
        }
    }

    /// Whether a measure is being heard again because of a jump, and so has had its repeats.
    pub(super) fn is_replaying(&self, index: MeasureIndex) -> bool {
        self.replaying_until.is_some_and(|last| index <= last)
    }

    /// Obeys the directions at the end of a measure. Returns where they lead, if anywhere.
    pub(super) fn jump_from(
        &mut self,
        index: MeasureIndex,
        measure: &Measure,
    ) -> Option<MeasureIndex> {
        if let Some(target) = self.reach_goal(measure) {
            return Some(target);
        }
        for direction in measure.jumps() {
            let Some(target) = self.target_of_jump_back(index, direction) else {
                continue;
            };
            let is_first_time = self.taken.insert((index, direction));
            if is_first_time {
                self.goal = direction.goal();
                self.replaying_until = Some(index);
                return Some(target);
            }
        }
        None
    }

    /// Ends the song at a Fine, or goes to the coda, if the last jump asked for that.
    fn reach_goal(&mut self, measure: &Measure) -> Option<MeasureIndex> {
        match self.goal? {
            Goal::Fine if measure.directions.contains(&Direction::Fine) => Some(self.end_of_song),
            Goal::Coda(coda) if measure.directions.contains(&Direction::ToCoda(coda)) => {
                let target = self.sign_after(Direction::Coda(coda), self.replaying_until?)?;
                self.goal = None;
                self.replaying_until = None;
                Some(target)
            }
            _ => None,
        }
    }

    fn target_of_jump_back(&self, from: MeasureIndex, jump: Direction) -> Option<MeasureIndex> {
        match jump {
            Direction::DaCapo(_) => Some(MeasureIndex::FIRST),
            Direction::DalSegno(segno, _) => self.sign_before(Direction::Segno(segno), from),
            _ => None,
        }
    }

    /// The latest such sign before the end of a measure, or else the nearest after it.
    fn sign_before(&self, sign: Direction, index: MeasureIndex) -> Option<MeasureIndex> {
        let places = self.signs.get(&sign)?;
        let latest = places.range(..=index).next_back();
        latest.or(places.first()).copied()
    }

    /// The next such sign after the end of a measure, or else the nearest before it.
    fn sign_after(&self, sign: Direction, index: MeasureIndex) -> Option<MeasureIndex> {
        let places = self.signs.get(&sign)?;
        let next = places.range(index.next()..).next();
        next.or(places.last()).copied()
    }
}

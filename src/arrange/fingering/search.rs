//! The cheapest path through the grips of some moments.
//!
//! Paths that reach the same grip with the hand in the same place have the same future, near enough.
//! So only the cheaper goes on, and the work grows in line with the number of moments.

use super::choices::{Choices, GripId};
use super::cost::{self, Cost};
use super::hand::HandPosition;
use super::part::Part;
use super::posture::Posture;

/// So many paths go on, besides the cheapest one to each grip.
const MOST_PATHS: usize = 8;

pub(super) struct PathSearch<'a> {
    part: &'a Part<'a>,
    choices: &'a Choices,
    /// The cheapest comes first.
    paths: Vec<Path>,
    steps: Vec<Step>,
}

struct Path {
    /// It counts from that of the cheapest path.
    cost: Cost,
    posture: Posture,
    last_step: Option<usize>,
}

struct Step {
    grip: GripId,
    previous: Option<usize>,
}

/// One way to go on from a path.
#[derive(Clone, Copy)]
struct Move {
    path: usize,
    grip: GripId,
    hand: HandPosition,
    cost: Cost,
}

impl<'a> PathSearch<'a> {
    pub(super) fn new(part: &'a Part, choices: &'a Choices, posture: Posture) -> Self {
        let start = Path {
            cost: 0,
            posture,
            last_step: None,
        };
        Self {
            part,
            choices,
            paths: vec![start],
            steps: Vec::new(),
        }
    }

    /// Takes all paths through a moment. `as_before` is how it was played when it last came.
    pub(super) fn advance(&mut self, moment: usize, as_before: Option<GripId>) {
        let mut moves = Vec::new();
        for grip in self.choices.of_moment(moment) {
            let frets = self.choices.grip(grip).frets;
            let is_unlike =
                as_before.is_some_and(|before| self.choices.grip(before).frets != frets);
            let extra = if is_unlike { cost::UNLIKE_ITS_RIFF } else { 0 };
            self.add_moves_to(moment, grip, extra, &mut moves);
        }
        moves.sort_by_key(|one| one.cost);

        let mut paths = Vec::with_capacity(moves.len());
        for (rank, one) in moves.iter().enumerate() {
            let is_first_to_grip = || moves[..rank].iter().all(|other| other.grip != one.grip);
            if rank < MOST_PATHS || is_first_to_grip() {
                paths.push(self.follow(moment, one, moves[0].cost));
            }
        }
        self.paths = paths;
    }

    /// The grip of each moment so far, on the cheapest path.
    pub(super) fn cheapest_path(&self) -> Vec<GripId> {
        let mut grips = Vec::new();
        let mut next = self.paths[0].last_step;
        while let Some(index) = next {
            grips.push(self.steps[index].grip);
            next = self.steps[index].previous;
        }
        grips.reverse();
        grips
    }

    /// Adds the cheapest move to a grip for each place in which it leaves the hand.
    fn add_moves_to(&self, moment: usize, id: GripId, extra: Cost, moves: &mut Vec<Move>) {
        let grip = self.choices.grip(id);
        let moment = &self.part.moments[moment];
        let first = moves.len();
        for (index, path) in self.paths.iter().enumerate() {
            let playing = path.posture.cost_of_playing(self.part, moment, grip);
            let new = Move {
                path: index,
                grip: id,
                hand: path.posture.hand.moved_to(grip.position),
                cost: path.cost + grip.cost + playing + extra,
            };
            match moves[first..].iter_mut().find(|old| old.hand == new.hand) {
                Some(old) if new.cost < old.cost => *old = new,
                Some(_) => {}
                None => moves.push(new),
            }
        }
    }

    fn follow(&mut self, moment: usize, one: &Move, least_cost: Cost) -> Path {
        let before = &self.paths[one.path];
        let mut posture = before.posture;
        posture.play(&self.part.moments[moment], self.choices.grip(one.grip));
        self.steps.push(Step {
            grip: one.grip,
            previous: before.last_step,
        });
        Path {
            cost: one.cost - least_cost,
            posture,
            last_step: Some(self.steps.len() - 1),
        }
    }
}

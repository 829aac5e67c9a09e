//! The grips that each moment of a part may take. They are worked out once for equal moments.

use super::grip::{Grip, GripKind};
use super::job::Freedom;
use super::neck::Neck;
use super::part::Part;
use super::shapes::other_shapes;
use super::voicings::voicings;
use super::want::Want;
use foldhash::fast::FixedState;
use std::collections::HashMap;
use std::ops::Range;

/// Of each kind of grip, only so many of the cheapest are tried.
const MOST_OF_A_KIND: usize = 8;

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(super) struct GripId(usize);

#[derive(Debug, Default)]
pub(super) struct Choices {
    grips: Vec<Grip>,
    /// Where the grips of each moment lie in `grips`.
    of_moments: Vec<Range<usize>>,
}

impl Choices {
    /// There is a want for each note of the part.
    pub(super) fn new(neck: &Neck, part: &Part, wants: &[Want], freedom: Freedom) -> Self {
        let mut choices = Self::default();
        let mut known: HashMap<&[Want], Range<usize>, FixedState> = HashMap::default();
        for moment in &part.moments {
            let wants = &wants[moment.notes.clone()];
            let grips = known.entry(wants).or_insert_with(|| {
                let start = choices.grips.len();
                choices.grips.extend(grips_for(neck, wants, freedom));
                start..choices.grips.len()
            });
            choices.of_moments.push(grips.clone());
        }
        choices
    }

    pub(super) fn grip(&self, id: GripId) -> &Grip {
        &self.grips[id.0]
    }

    /// There is at least one.
    pub(super) fn of_moment(&self, moment: usize) -> impl Iterator<Item = GripId> + use<> {
        self.of_moments[moment].clone().map(GripId)
    }

    pub(super) fn is_choice_of(&self, moment: usize, id: GripId) -> bool {
        self.of_moments[moment].contains(&id.0)
    }
}

/// From the cheapest. There is at least one.
pub(super) fn grips_for(neck: &Neck, wants: &[Want], freedom: Freedom) -> Vec<Grip> {
    let mut grips = cheapest(voicings(neck, wants, freedom));
    let is_as_written = grips[0].kind == GripKind::AtHome && grips[0].cost == 0;
    if wants[0].is_strummed && !is_as_written {
        grips.extend(cheapest(other_shapes(neck, wants)));
        grips.sort_by_key(|grip| grip.cost);
    }
    grips
}

/// The author's strings are always among them, since a tie or a slide may need them.
fn cheapest(mut grips: Vec<Grip>) -> Vec<Grip> {
    grips.sort_by_key(|grip| grip.cost);
    let mut kept: Vec<Grip> = Vec::new();
    for grip in grips {
        let has_room = kept.len() < MOST_OF_A_KIND || grip.kind == GripKind::AtHome;
        if has_room && kept.iter().all(|other| other.stops != grip.stops) {
            kept.push(grip);
        }
    }
    kept
}

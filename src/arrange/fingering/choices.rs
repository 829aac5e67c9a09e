//! The grips that each moment of a part may take. They are worked out once for equal moments.

use super::grip::Grip;
use super::grips::grips_for;
use super::held_chords::held_chords;
use super::job::Freedom;
use super::neck::Neck;
use super::part::Part;
use super::partial_strum::HeldChord;
use super::want::Want;
use foldhash::fast::FixedState;
use std::collections::HashMap;
use std::ops::Range;

/// All that the grips of a moment depend on.
#[derive(PartialEq, Eq, Hash)]
struct MomentWants<'a> {
    wants: &'a [Want],
    held: Option<HeldChord>,
}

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
        let mut known: HashMap<MomentWants, Range<usize>, FixedState> = HashMap::default();
        for (moment, held) in part
            .moments
            .iter()
            .zip(held_chords(neck, part, wants, freedom))
        {
            let wants = &wants[moment.notes.clone()];
            let grips = known.entry(MomentWants { wants, held }).or_insert_with(|| {
                let start = choices.grips.len();
                choices.grips.extend(grips_for(neck, wants, freedom, held));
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

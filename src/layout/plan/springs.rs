//! Every distance in a system is a spring, with a least and an ideal length.
//!
//! All the springs of a system are stretched alike, so that equal notes get equal room.

use super::widths::ColumnWidth;

/// Ideal lengths, stretches and steps all count in sixteenths.
pub(super) const WHOLE: u16 = 16;

/// How far springs are stretched, in sixteenths of their ideal length.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) struct Stretch(pub(super) u16);

impl Stretch {
    /// Every spring has its least length.
    pub(super) const NONE: Self = Self(0);
    /// Every spring has its ideal length, unless that is less than its least.
    pub(super) const NATURAL: Self = Self(WHOLE);
}

/// Its length is a number of steps, each a whole number of characters long, and then a gap.
#[derive(Debug, Clone, Copy)]
pub(crate) struct Spring {
    /// The least length of the whole spring, in characters.
    pub(super) least: u16,
    /// The least length of one step, in characters.
    pub(super) least_step: u16,
    /// The ideal length of one step, in sixteenths of a character.
    pub(super) ideal_step: u16,
    /// The number of steps, in sixteenths. Only on a grid of drums is there more than one.
    pub(super) steps: u16,
    /// Characters that are added at any stretch but none. So only a tight system goes without.
    pub(super) gap: u16,
}

impl Spring {
    /// The spring from a bar line, or from the start of a system, to a column.
    pub(super) fn leading_to(column: ColumnWidth) -> Self {
        let lead = column.needs.lead.max(column.needs_at_system_start.lead);
        Self {
            least: lead + 1,
            least_step: 1,
            ideal_step: WHOLE,
            steps: WHOLE,
            gap: 0,
        }
    }

    /// How much shorter it can be if it need not keep clear of the next column's lead.
    pub(super) fn saving_without(self, lead: u16) -> usize {
        let without = Self {
            least: self.least - lead,
            ..self
        };
        (self.length(Stretch::NONE) - without.length(Stretch::NONE)) as usize
    }

    /// Its length where it need not be whole characters. `stretch` is 1 for its ideal length.
    ///
    /// It has no gap, since on paper the beams show the pulse.
    pub(crate) fn exact_length(self, stretch: f32) -> f32 {
        let whole = f32::from(WHOLE);
        let stretched = f32::from(self.ideal_step) / whole * stretch;
        let step = stretched.max(self.least_step.into());
        let length = step * f32::from(self.steps) / whole;
        length.max(self.least.into())
    }

    /// Its length in characters.
    pub(super) fn length(self, stretch: Stretch) -> u32 {
        let whole = u32::from(WHOLE);
        let stretched = u32::from(self.ideal_step) * u32::from(stretch.0);
        let step = rounded_quotient(stretched, whole * whole).max(self.least_step.into());
        let mut length = rounded_quotient(step * u32::from(self.steps), whole);
        if stretch > Stretch::NONE {
            length += u32::from(self.gap);
        }
        length.max(self.least.into())
    }
}

pub(super) fn total_length(springs: &[Spring], stretch: Stretch) -> usize {
    let lengths = springs.iter().map(|spring| spring.length(stretch));
    lengths.sum::<u32>() as usize
}

fn rounded_quotient(dividend: u32, divisor: u32) -> u32 {
    (dividend + divisor / 2) / divisor
}

//! The endings of repeats, as Guitar Pro 1 to 4 store them.
//!
//! An ending stores only the last pass that plays it. It starts after the passes of the ending
//! before it, so the numbers 2 and 3 stand for the endings "1-2." and "3.".

use crate::song::{Measure, Passes};

#[derive(Default)]
pub(in crate::decode) struct EndingNumbers {
    /// The passes of the current repeat that earlier endings serve.
    passes_served: u8,
}

impl EndingNumbers {
    /// Sets a measure's ending from its number, which is 0 for none.
    ///
    /// It must be called for every measure in turn, once it is known whether that opens a repeat.
    pub(in crate::decode) fn apply(&mut self, measure: &mut Measure, last_pass: u8) {
        let continues_repeat = self.passes_served > 0 && last_pass > self.passes_served;
        let has_ending = last_pass > 0;
        if !continues_repeat && (measure.opens_repeat || has_ending) {
            self.passes_served = 0;
        }
        if !has_ending {
            return;
        }

        let first_pass = u32::from(self.passes_served) + 1;
        measure.ending = Passes::of(first_pass..=last_pass.into());

        // The last ending of one repeat may open the next.
        let opens_next_repeat = continues_repeat && measure.opens_repeat;
        self.passes_served = if opens_next_repeat { 0 } else { last_pass };
    }
}

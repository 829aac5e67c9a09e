//! Which passes through a repeat play an ending.

use std::fmt;

/// A set of passes through a repeat. The first pass is 1.
#[derive(Debug, Default, Clone, Copy, PartialEq, Eq)]
pub(crate) struct Passes {
    /// The lowest bit stands for pass 1.
    bits: u32,
}

impl Passes {
    /// Passes outside 1 to 32 are left out.
    pub(crate) fn of(passes: impl IntoIterator<Item = u32>) -> Self {
        let mut bits = 0;
        for pass in passes {
            bits |= bit_of(pass);
        }
        Self { bits }
    }

    pub(crate) fn is_empty(self) -> bool {
        self.bits == 0
    }

    pub(crate) fn contains(self, pass: u32) -> bool {
        self.bits & bit_of(pass) != 0
    }

    /// The highest pass, or 0 if there is none.
    pub(crate) fn last(self) -> u32 {
        u32::BITS - self.bits.leading_zeros()
    }

    pub(crate) fn iter(self) -> impl Iterator<Item = u32> {
        (1..=self.last()).filter(move |&pass| self.contains(pass))
    }
}

fn bit_of(pass: u32) -> u32 {
    match pass {
        1..=u32::BITS => 1 << (pass - 1),
        _ => 0,
    }
}

/// Writes it as on an ending's bracket: `1.`, `1-3.` or `1,3.`
impl fmt::Display for Passes {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        let passes: Vec<u32> = self.iter().collect();
        let mut runs = Vec::new();
        for run in passes.chunk_by(|pass, next| pass + 1 == *next) {
            runs.push(match run {
                [first, .., last] => format!("{first}-{last}"),
                _ => run[0].to_string(),
            });
        }
        write!(f, "{}.", runs.join(","))
    }
}

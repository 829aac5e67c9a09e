//! The wavetables and the drum hits that a song has needed so far. No other is computed.

use super::drum::compute_hit;
use super::kit::recipe_of;
use super::patches::patch_of;
use super::voice::{Strike, SynthVoice, hertz_of};
use super::wavetable::Wavetable;
use crate::song::{Pitch, Program};
use std::collections::HashMap;
use std::sync::Arc;

pub(super) struct Sounds {
    rate: f32,
    tables: HashMap<(Program, Pitch), Arc<Wavetable>>,
    hits: HashMap<Pitch, Arc<[f32]>>,
}

impl Sounds {
    pub(super) fn new(rate: f32) -> Self {
        Self {
            rate,
            tables: HashMap::new(),
            hits: HashMap::new(),
        }
    }

    pub(super) fn voice(&mut self, program: Program, strike: &Strike) -> SynthVoice {
        let patch = patch_of(program);
        let compute = || Arc::new(Wavetable::new(patch, hertz_of(strike.pitch), self.rate));
        let table = self
            .tables
            .entry((program, strike.pitch))
            .or_insert_with(compute);
        SynthVoice::new(patch, table.clone(), strike, self.rate)
    }

    pub(super) fn hit(&mut self, key: Pitch) -> Arc<[f32]> {
        let compute = || compute_hit(&recipe_of(key), self.rate).into();
        self.hits.entry(key).or_insert_with(compute).clone()
    }
}

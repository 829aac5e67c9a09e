//! The drum hits of one track that are still ringing.

use super::kit::{HI_HATS, OPEN_HI_HAT};
use crate::play::synth::samples::{BLOCK_FRAMES, MonoBlock};
use crate::song::Pitch;
use std::sync::Arc;

/// A piece that is struck again still rings from so many earlier hits.
const MOST_OF_A_PIECE: usize = 3;
/// How much of a stopped hit is left after each block.
const STOPPING: f32 = 0.8;
const INAUDIBLE: f32 = 1e-3;

struct SoundingDrum {
    key: Pitch,
    samples: Arc<[f32]>,
    at: usize,
    gain: f32,
    is_stopped: bool,
}

/// The latest comes last.
#[derive(Default)]
pub(super) struct Hits(Vec<SoundingDrum>);

impl Hits {
    pub(super) fn strike(&mut self, key: Pitch, samples: Arc<[f32]>, gain: f32) {
        // A hit that has not sounded yet is the same stroke, written twice.
        self.0.retain(|hit| hit.key != key || hit.at > 0);
        let earlier = self.0.iter_mut().rev().filter(|hit| hit.key == key);
        for hit in earlier.skip(MOST_OF_A_PIECE) {
            hit.is_stopped = true;
        }
        if HI_HATS.contains(&key) {
            for hit in self
                .0
                .iter_mut()
                .filter(|hit| hit.key == OPEN_HI_HAT && hit.at > 0)
            {
                hit.is_stopped = true;
            }
        }
        self.0.push(SoundingDrum {
            key,
            samples,
            at: 0,
            gain,
            is_stopped: false,
        });
    }

    pub(super) fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    pub(super) fn render_onto(&mut self, block: &mut MonoBlock) {
        for hit in &mut self.0 {
            for (sum, sample) in block.iter_mut().zip(&hit.samples[hit.at..]) {
                *sum += hit.gain * sample;
            }
            hit.at += BLOCK_FRAMES;
            if hit.is_stopped {
                hit.gain *= STOPPING;
            }
        }
        self.0
            .retain(|hit| hit.at < hit.samples.len() && hit.gain > INAUDIBLE);
    }
}

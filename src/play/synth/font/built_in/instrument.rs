//! A computed instrument, before it is written as a part of a font.

use crate::play::synth::samples::SampleRate;
use crate::song::Program;
use std::ops::RangeInclusive;

pub(super) struct Instrument {
    pub(super) bank: Bank,
    /// The programs of its bank that it stands in for.
    pub(super) programs: Vec<Program>,
    pub(super) zones: Vec<Zone>,
}

#[derive(Clone, Copy)]
pub(super) enum Bank {
    Melodic,
    Percussion,
}

/// A recording, and the MIDI keys that play it.
pub(super) struct Zone {
    pub(super) keys: RangeInclusive<u8>,
    /// The key at which it plays unchanged.
    pub(super) root_key: u8,
    pub(super) rate: SampleRate,
    pub(super) samples: Vec<f32>,
    /// So many samples at its end repeat while the key is held.
    pub(super) loop_length: usize,
    /// The seconds in which it dies away by 100 dB while the key is held, or `None` to sustain.
    pub(super) decay: Option<f32>,
    /// The seconds in which it dies away by 100 dB once the key is let go.
    pub(super) release: f32,
    pub(super) choke_group: Option<ChokeGroup>,
}

/// The zones of one group cut each other off.
#[derive(Clone, Copy)]
pub(super) enum ChokeGroup {
    HiHat,
}

//! A note as it sounds.

use super::damping::Damping;
use crate::play::timeline::message::{Cents, Velocity};
use crate::play::timeline::ticks::{MidiTick, TickSpan};
use crate::song::Pitch;

/// One strike, with all the ties and legato slides that prolong it.
#[derive(Debug)]
pub(crate) struct Tone {
    pub(crate) span: TickSpan,
    pub(crate) pitch: Pitch,
    pub(crate) velocity: Velocity,
    pub(crate) damping: Damping,
    /// It is empty if the tone never leaves its pitch.
    pub(crate) bend: Vec<BendStep>,
}

/// How far a tone is bent from a tick on.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) struct BendStep {
    pub(crate) tick: MidiTick,
    pub(crate) cents: Cents,
}

impl Tone {
    /// Shortens it, if it lasts past `tick`.
    pub(crate) fn stop_by(&mut self, tick: MidiTick) {
        self.span.end = self.span.end.min(tick);
    }

    /// Lengthens it, if it ends before `tick`.
    pub(crate) fn hold_until(&mut self, tick: MidiTick) {
        self.span.end = self.span.end.max(tick);
    }

    /// How far it is bent after its last step.
    pub(super) fn last_bend(&self) -> Cents {
        self.bend.last().map_or(0, |step| step.cents)
    }

    /// How far it is bent as it is struck.
    pub(crate) fn first_bend(&self) -> Cents {
        match self.bend.first() {
            Some(step) if step.tick <= self.span.start => step.cents,
            _ => 0,
        }
    }

    /// Forgets the steps at and after a tick.
    pub(crate) fn end_bend_at(&mut self, tick: MidiTick) {
        let earlier = self.bend.partition_point(|step| step.tick < tick);
        self.bend.truncate(earlier);
    }

    /// It replaces any later steps, which a note of an overfull bar may have left.
    pub(super) fn bend_to(&mut self, tick: MidiTick, cents: Cents) {
        self.end_bend_at(tick);
        if cents != self.last_bend() {
            self.bend.push(BendStep { tick, cents });
        }
    }
}

//! A controller that moves gradually, as a row of small steps.

use super::interpolate::interpolate;
use super::message::{ChannelMessage, Controller, TimedMessage};
use super::ticks::{MidiTick, QUARTER, TickSpan};
use crate::song::Level;

const LONGEST_STEP: MidiTick = QUARTER / 4;
/// A short ramp takes shorter steps, so that it still sounds smooth.
const FEWEST_STEPS: MidiTick = 8;

pub(super) struct Ramp {
    pub(super) controller: Controller,
    pub(super) from: Level,
    pub(super) to: Level,
    /// If it is empty, the controller jumps.
    pub(super) span: TickSpan,
}

impl Ramp {
    pub(super) fn add_to(&self, messages: &mut Vec<TimedMessage>) {
        let step = (self.span.length() / FEWEST_STEPS).clamp(1, LONGEST_STEP);
        for tick in self.span.steps(step) {
            messages.push(ChannelMessage::Control(self.controller, self.level_at(tick)).at(tick));
        }
        messages.push(ChannelMessage::Control(self.controller, self.to).at(self.span.end));
    }

    fn level_at(&self, tick: MidiTick) -> Level {
        let from = f32::from(self.from.value());
        let to = f32::from(self.to.value());
        let done = (tick - self.span.start) as f32;
        let whole = self.span.length() as f32;
        Level::new(interpolate(from, to, done, whole) as u8)
    }
}

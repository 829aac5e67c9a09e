//! Fades and swells. They use the expression controller, and so leave the track's volume alone.

use crate::play::timeline::message::{ChannelMessage, Controller, TimedMessage};
use crate::play::timeline::ramp::Ramp;
use crate::play::timeline::ticks::TickSpan;
use crate::song::{Fade, Level};

/// A beat fades in during its first half, and out during its second.
pub(super) fn messages(fade: Fade, beat: TickSpan) -> Vec<TimedMessage> {
    let middle = beat.start + beat.length() / 2;
    let mut messages = Vec::new();
    if matches!(fade, Fade::In | Fade::Swell) {
        let rise = Ramp {
            controller: Controller::Expression,
            from: Level::OFF,
            to: Level::FULL,
            span: TickSpan::new(beat.start, middle),
        };
        rise.add_to(&mut messages);
    }
    if matches!(fade, Fade::Out | Fade::Swell) {
        let fall = Ramp {
            controller: Controller::Expression,
            from: Level::FULL,
            to: Level::OFF,
            span: TickSpan::new(middle, beat.end),
        };
        fall.add_to(&mut messages);

        let restore = ChannelMessage::Control(Controller::Expression, Level::FULL);
        messages.push(restore.at(beat.end));
    }
    messages
}

//! The sustain pedal, as MIDI messages.

use super::clock::Clock;
use super::limit::EVENT_LIMIT;
use super::message::{ChannelMessage, Controller, TimedMessage};
use super::ticks::MidiTick;
use crate::song::{Level, Pedal, TooLong, Track};

/// A repeat or a jump puts the pedal where its target has it. At the end, the pedal is lifted.
pub(super) fn messages(track: &Track, clock: &Clock) -> Result<Vec<TimedMessage>, TooLong> {
    let mut foot = Foot {
        pedal: Pedal::Up,
        messages: Vec::new(),
    };
    for played in clock.measures() {
        if played.follows_jump {
            foot.put(track.pedal_before(played.measure), played.start);
        }
        for change in track.pedal_changes_in(played.measure) {
            let tick = played.swung_tick(change.position.at).min(played.end());
            foot.press_or_lift(change.pedal, tick);
        }
        EVENT_LIMIT.check(foot.messages.len())?;
    }
    foot.put(Pedal::Up, clock.end());
    Ok(foot.messages)
}

struct Foot {
    pedal: Pedal,
    messages: Vec<TimedMessage>,
}

impl Foot {
    /// To press a pedal that is down already, a pianist lifts it first.
    fn press_or_lift(&mut self, pedal: Pedal, tick: MidiTick) {
        if pedal == Pedal::Down {
            self.put(Pedal::Up, tick);
        }
        self.put(pedal, tick);
    }

    fn put(&mut self, pedal: Pedal, tick: MidiTick) {
        if pedal == self.pedal {
            return;
        }
        self.pedal = pedal;
        let level = match pedal {
            Pedal::Down => Level::FULL,
            Pedal::Up => Level::OFF,
        };
        self.messages
            .push(ChannelMessage::Control(Controller::SustainPedal, level).at(tick));
    }
}

//! Moves through a timeline, a block of sound at a time: speed, loop, trainer, mutes, metronome and count-in.

use super::MidiTick;
use super::band::{BLOCK, Band, Block};
use super::clock::ticks;
use super::timeline::{Message, Timeline};
use std::collections::BTreeSet;
use std::fmt;

/// In percent of the written tempo.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub struct Speed(u8);

impl Speed {
    const STEP: u8 = 5;

    pub fn faster(self) -> Self {
        Self((self.0 + Self::STEP).min(200))
    }

    pub fn slower(self) -> Self {
        Self((self.0 - Self::STEP).max(25))
    }

    /// Where a trainer starts: it needs room to go up.
    pub fn for_training(self) -> Self {
        if self < Self::default() {
            self
        } else {
            Self(60)
        }
    }

    fn factor(self) -> f64 {
        f64::from(self.0) / 100.0
    }
}

impl Default for Speed {
    fn default() -> Self {
        Self(100)
    }
}

impl fmt::Display for Speed {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        write!(f, "{}%", self.0)
    }
}

/// How a player wants to hear the song.
#[derive(Debug, Default, Clone, PartialEq, Eq)]
pub struct Practice {
    pub speed: Speed,
    /// Each pass of a loop is a step faster, up to the written tempo.
    pub trainer: bool,
    pub metronome: bool,
    pub count_in: bool,
    pub muted: BTreeSet<usize>,
    pub soloed: BTreeSet<usize>,
}

impl Practice {
    pub fn hears(&self, track: usize) -> bool {
        if self.soloed.is_empty() {
            !self.muted.contains(&track)
        } else {
            self.soloed.contains(&track)
        }
    }
}

pub struct Transport<'a> {
    timeline: &'a Timeline,
    pub band: Band,
    practice: Practice,
    looping: bool,
    /// Seconds into the song, at its written tempo.
    now: f64,
    next_event: usize,
    /// The metronome has clicked for all ticks before this one.
    clicked: MidiTick,
    count_in: Option<CountIn>,
}

/// In seconds at the written tempo.
struct CountIn {
    elapsed: f64,
    pulse: f64,
    clicks: u32,
    done: u32,
}

impl<'a> Transport<'a> {
    pub fn new(
        timeline: &'a Timeline,
        band: Band,
        practice: Practice,
        looping: bool,
        from: MidiTick,
    ) -> Self {
        let mut transport = Self {
            timeline,
            band,
            practice,
            looping,
            now: 0.0,
            next_event: 0,
            clicked: 0,
            count_in: None,
        };
        transport.seek(from);
        if let Some(time) = timeline
            .times
            .get(timeline.clock.place_at(from).turn)
            .filter(|_| transport.practice.count_in)
        {
            let pulse =
                f64::from(ticks(time.pulse())) / timeline.clock.tempo_at(from).ticks_per_second();
            transport.count_in = Some(CountIn {
                elapsed: 0.0,
                pulse,
                clicks: (time.length().0 / time.pulse().0) as u32,
                done: 0,
            });
        }
        transport
    }

    /// Restores the instruments and the mix of a place by replaying all but the notes before it.
    pub fn seek(&mut self, tick: MidiTick) {
        let timeline = self.timeline;
        self.band.start_over();
        (self.now, self.clicked) = (timeline.clock.seconds_at(tick), tick);
        self.next_event = timeline.events.partition_point(|event| event.tick < tick);
        let settings = timeline.events[..self.next_event]
            .iter()
            .filter(|event| !matches!(event.message, Message::On { .. } | Message::Off { .. }));
        settings.for_each(|event| self.band.send(timeline, event));
    }

    pub fn set_practice(&mut self, practice: Practice) {
        let timeline = self.timeline;
        let silenced = |part: u16| {
            !practice.hears(timeline.parts[usize::from(part)].track)
                && self.practice.hears(timeline.parts[usize::from(part)].track)
        };
        // The ends of a track's notes are sent early: those of notes that do not sound do no harm.
        let ends = timeline.events[self.next_event..]
            .iter()
            .filter(|event| matches!(event.message, Message::Off { .. }) && silenced(event.part));
        ends.take(256)
            .for_each(|event| self.band.send(timeline, event));
        self.practice = practice;
    }

    pub fn speed(&self) -> Speed {
        self.practice.speed
    }

    pub fn tick(&self) -> MidiTick {
        self.timeline.clock.tick_at(self.now)
    }

    pub fn is_over(&self) -> bool {
        !self.looping
            && self.next_event == self.timeline.events.len()
            && self.tick() >= self.timeline.clock.end
    }

    pub fn render(&mut self) -> Block {
        let step = BLOCK as f64 / f64::from(self.band.rate) * self.practice.speed.factor();
        if let Some(count) = &mut self.count_in {
            if count.done < count.clicks && count.elapsed >= f64::from(count.done) * count.pulse {
                self.band.click(count.done == 0);
                count.done += 1;
            }
            count.elapsed += step;
            self.count_in
                .take_if(|count| count.elapsed >= f64::from(count.clicks) * count.pulse);
        } else {
            self.advance(step);
        }
        self.band.render()
    }

    fn advance(&mut self, step: f64) {
        let timeline = self.timeline;
        if self.looping && self.tick() >= timeline.clock.end {
            self.seek(0);
            if self.practice.trainer && self.practice.speed < Speed::default() {
                self.practice.speed = self.practice.speed.faster();
            }
        }
        let tick = self.tick();
        while let Some(event) = timeline
            .events
            .get(self.next_event)
            .filter(|event| event.tick <= tick)
        {
            if !matches!(event.message, Message::On { .. })
                || self
                    .practice
                    .hears(timeline.parts[usize::from(event.part)].track)
            {
                self.band.send(timeline, event);
            }
            self.next_event += 1;
        }
        let due = timeline
            .click_from(self.clicked)
            .filter(|click| click.tick <= tick && click.tick < timeline.clock.end);
        if let Some(click) = due.filter(|_| self.practice.metronome) {
            self.band.click(click.first_of_measure);
        }
        self.clicked = tick + 1;
        self.now += step;
    }
}

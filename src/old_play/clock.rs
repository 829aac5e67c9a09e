//! When each moment of a song is heard: play order, swing and tempo.

use super::{MidiTick, QUARTER};
use crate::old_song::*;
use std::time::Duration;

/// A MIDI file can wait no longer than 28 bits for its next event. At a usual tempo this is over 30 hours.
const MOST_QUARTERS: usize = 250_000;
/// A gliding tempo changes this often.
const GLIDE_STEP: MidiTick = QUARTER / 2;

/// A measure as it is heard.
#[derive(Debug, Clone, Copy)]
pub struct Played {
    pub measure: usize,
    pub start: MidiTick,
    pub length: MidiTick,
    /// It does not follow the measure before it on the page.
    pub after_jump: bool,
    swing: Option<Swing>,
}

/// A moment in the song, and which of its hearings is meant: that whose place in the play order is nearest to `turn`.
#[derive(Debug, Default, Clone, Copy, PartialEq, Eq)]
pub struct Place {
    pub measure: usize,
    pub at: Ticks,
    pub turn: usize,
}

#[derive(Debug, Clone, Copy)]
pub struct TempoPoint {
    pub tick: MidiTick,
    pub tempo: Tempo,
    seconds: f64,
}

#[derive(Debug)]
pub struct Clock {
    pub played: Vec<Played>,
    /// The first is at tick 0.
    pub tempos: Vec<TempoPoint>,
    pub end: MidiTick,
}

pub fn ticks(time: Ticks) -> MidiTick {
    // A measure that is absurdly overfull must not carry its notes past the range of a tick.
    (time.quarters().min(4096.0) * f64::from(QUARTER)).round() as MidiTick
}

impl Played {
    /// The tick of a moment in this measure. Tuplets do not swing.
    pub fn tick(&self, at: Ticks, swings: bool) -> MidiTick {
        self.start + self.swung(ticks(at), swings, false)
    }

    /// Moves the middle of each pair of notes, or moves it back.
    fn swung(&self, tick: MidiTick, swings: bool, back: bool) -> MidiTick {
        let Some(swing) = self.swing.filter(|_| swings) else {
            return tick;
        };
        let pair = 2 * ticks(swing.value.length());
        let (start, within) = (tick / pair * pair, tick % pair);
        let heard = [pair * 2 / 3, pair * 3 / 4, pair / 4][swing.feel as usize];
        let (from, to) = if back {
            (heard, pair / 2)
        } else {
            (pair / 2, heard)
        };
        match within {
            _ if start + pair > self.length => tick,
            early if early < from => start + early * to / from,
            late => start + to + (late - from) * (pair - to) / (pair - from),
        }
    }
}

impl Clock {
    pub fn new(song: &Song, order: &[usize]) -> Result<Self, TooLong> {
        let mut clock = Self {
            played: Vec::with_capacity(order.len()),
            tempos: Vec::new(),
            end: 0,
        };
        for &index in order {
            let measure = &song.measures[index];
            let length = ticks(measure.length()).max(1);
            let after_jump = clock
                .played
                .last()
                .is_none_or(|before| before.measure + 1 != index);
            clock.played.push(Played {
                measure: index,
                start: clock.end,
                length,
                after_jump,
                swing: measure.swing,
            });
            clock.end += length;
            if clock.end as usize > MOST_QUARTERS * QUARTER as usize {
                return Err(TooLong {
                    most: MOST_QUARTERS,
                    of: "quarter notes",
                });
            }
        }
        clock.follow_tempo(song)?;
        Ok(clock)
    }

    /// How long all of a song plays.
    pub fn length_of(song: &Song) -> Result<Duration, TooLong> {
        Ok(Self::new(song, &play_order(&song.measures)?)?.length())
    }

    /// After a jump, the tempo is that which the page gives for the place.
    fn follow_tempo(&mut self, song: &Song) -> Result<(), TooLong> {
        let mut changes = vec![(0, song.tempo, Glide::None)];
        for played in &self.played {
            if played.after_jump {
                changes.push((played.start, song.tempo_before(played.measure), Glide::None));
            }
            let tick = |change: &TempoChange| played.start + ticks(change.at).min(played.length);
            changes.extend(
                song.tempo_changes_in(played.measure)
                    .iter()
                    .map(|change| (tick(change), change.tempo, change.glide)),
            );
            super::timeline::check_size(changes.len())?;
        }
        for (index, &(tick, tempo, glide)) in changes.iter().enumerate() {
            let next = changes.get(index + 1);
            let until = next.map_or(self.end, |next| next.0);
            let now = self.tempos.last().map_or(tempo, |point| point.tempo);
            let (from, to, span) = match (glide, next) {
                (Glide::Over(quarters), _) => (
                    now,
                    tempo,
                    (MidiTick::from(quarters) * QUARTER).min(until - tick),
                ),
                (Glide::ToNext, Some(&(_, next, _))) => (tempo, next, until - tick),
                _ => (tempo, tempo, 0),
            };
            for step in (0..span).step_by(GLIDE_STEP as usize) {
                self.set_tempo(
                    tick + step,
                    Tempo(from.0 + (to.0 - from.0) * step as f32 / span as f32),
                );
            }
            self.set_tempo(tick + span, to);
        }
        Ok(())
    }

    fn set_tempo(&mut self, tick: MidiTick, tempo: Tempo) {
        let seconds = if self.tempos.is_empty() {
            0.0
        } else {
            self.seconds_at(tick)
        };
        self.tempos.pop_if(|last| last.tick == tick);
        if self.tempos.last().is_none_or(|last| last.tempo != tempo) {
            self.tempos.push(TempoPoint {
                tick,
                tempo,
                seconds,
            });
        }
    }

    pub fn length(&self) -> Duration {
        Duration::from_secs_f64(self.seconds_at(self.end))
    }

    pub fn tempo_at(&self, tick: MidiTick) -> &TempoPoint {
        &self.tempos[self
            .tempos
            .partition_point(|point| point.tick <= tick)
            .saturating_sub(1)]
    }

    pub fn seconds_at(&self, tick: MidiTick) -> f64 {
        let point = self.tempo_at(tick);
        point.seconds + f64::from(tick - point.tick) / point.ticks_per_second()
    }

    pub fn tick_at(&self, seconds: f64) -> MidiTick {
        let point = &self.tempos[self
            .tempos
            .partition_point(|point| point.seconds <= seconds)
            .saturating_sub(1)];
        point.tick + ((seconds - point.seconds) * point.ticks_per_second()).round() as MidiTick
    }

    /// The written moment that is heard at a tick.
    pub fn place_at(&self, tick: MidiTick) -> Place {
        let turn = self
            .played
            .partition_point(|played| played.start <= tick)
            .saturating_sub(1);
        let Some(played) = self.played.get(turn) else {
            return Place::default();
        };
        // One tick more makes up for the rounding of tuplets.
        let within = (played.swung(tick - played.start, true, true) + 1).min(played.length - 1);
        Place {
            measure: played.measure,
            at: Ticks::QUARTER * within.into() / QUARTER.into(),
            turn,
        }
    }

    /// A measure that is never heard gives the next one that is, or else the start.
    pub fn tick_of(&self, place: Place) -> MidiTick {
        let from_here = self
            .played
            .iter()
            .enumerate()
            .filter(|(_, played)| played.measure >= place.measure);
        match from_here.min_by_key(|(turn, played)| (played.measure, turn.abs_diff(place.turn))) {
            Some((_, played)) if played.measure == place.measure => played
                .tick(place.at, true)
                .min(played.start + played.length - 1),
            other => other.map_or(0, |(_, played)| played.start),
        }
    }
}

impl TempoPoint {
    pub fn ticks_per_second(&self) -> f64 {
        f64::from(self.tempo.0) / 60.0 * f64::from(QUARTER)
    }
}

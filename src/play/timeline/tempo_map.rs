//! The tempo at each tick, and so the time in seconds.

use super::fermata;
use super::interpolate::interpolate;
use super::limit::EVENT_LIMIT;
use super::played_measure::PlayedMeasure;
use super::ticks::{MidiTick, QUARTER, TickSpan};
use crate::song::{Glide, Song, Tempo, TooLong};

/// A gliding tempo changes this often.
const GLIDE_STEP: MidiTick = QUARTER / 2;

/// Under a fermata, time goes by this many times more slowly.
const FERMATA_STRETCH: f64 = 2.0;

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
enum Pace {
    InTempo,
    Fermata,
}

/// A tempo, which holds until the next point.
#[derive(Debug, Clone, Copy)]
pub(crate) struct TempoPoint {
    pub(crate) tick: MidiTick,
    /// It is the written one, also under a fermata.
    pub(crate) tempo: Tempo,
    pace: Pace,
    /// The time since the start of the timeline.
    seconds: f64,
}

impl TempoPoint {
    /// As it is heard.
    pub(crate) fn ticks_per_second(self) -> f64 {
        match self.pace {
            Pace::InTempo => self.written_ticks_per_second(),
            Pace::Fermata => self.written_ticks_per_second() / FERMATA_STRETCH,
        }
    }

    fn written_ticks_per_second(self) -> f64 {
        const SECONDS_PER_MINUTE: f64 = 60.0;

        f64::from(self.tempo.per_minute()) / SECONDS_PER_MINUTE * f64::from(QUARTER)
    }
}

#[derive(Debug)]
pub(crate) struct TempoMap {
    /// The first is at tick 0. No two have the same tick, and no neighbours the same tempo and pace.
    points: Vec<TempoPoint>,
}

impl TempoMap {
    pub(super) fn new(song: &Song, measures: &[PlayedMeasure]) -> Result<Self, TooLong> {
        let end = measures.last().map_or(0, PlayedMeasure::end);
        let changes = heard_changes(song, measures)?;
        let mut map = Self { points: Vec::new() };
        for (index, &change) in changes.iter().enumerate() {
            map.add_change(change, changes.get(index + 1), end);
        }
        Ok(map.with_fermatas(&fermata::held_spans(song, measures)?))
    }

    fn with_fermatas(self, spans: &[TickSpan]) -> Self {
        let mut ticks: Vec<MidiTick> = self.points.iter().map(|point| point.tick).collect();
        for span in spans {
            ticks.extend([span.start, span.end]);
        }
        ticks.sort_unstable();

        let mut map = Self { points: Vec::new() };
        for tick in ticks {
            let over = spans.partition_point(|span| span.end <= tick);
            let pace = match spans.get(over) {
                Some(span) if span.start <= tick => Pace::Fermata,
                _ => Pace::InTempo,
            };
            map.set_with_pace(tick, self.point_at(tick).tempo, pace);
        }
        map
    }

    pub(crate) fn points(&self) -> &[TempoPoint] {
        &self.points
    }

    /// The tempo to count in, which no fermata slows.
    pub(crate) fn ticks_per_second_at(&self, tick: MidiTick) -> f64 {
        self.point_at(tick).written_ticks_per_second()
    }

    pub(crate) fn seconds_at(&self, tick: MidiTick) -> f64 {
        let point = self.point_at(tick);
        point.seconds + f64::from(tick - point.tick) / point.ticks_per_second()
    }

    pub(crate) fn tick_at(&self, seconds: f64) -> MidiTick {
        let point = self.last_point_where(|point| point.seconds <= seconds);
        let ticks_since = (seconds - point.seconds) * point.ticks_per_second();
        point.tick + ticks_since.round() as MidiTick
    }

    fn point_at(&self, tick: MidiTick) -> TempoPoint {
        self.last_point_where(|point| point.tick <= tick)
    }

    fn last_point_where(&self, has_begun: impl Fn(&TempoPoint) -> bool) -> TempoPoint {
        let begun = self.points.partition_point(has_begun);
        self.points[begun.saturating_sub(1)]
    }

    /// A glide ends at the next change, or else at `end`, if it has not arrived before.
    fn add_change(&mut self, change: HeardTempo, next: Option<&HeardTempo>, end: MidiTick) {
        let room = TickSpan::new(change.tick, next.map_or(end, |next| next.tick));
        match (change.glide, next) {
            (Glide::Over { quarters }, _) => {
                let current = self.points.last().map_or(change.tempo, |last| last.tempo);
                let arrival = change.tick + MidiTick::from(quarters) * QUARTER;
                let span = TickSpan::new(change.tick, arrival.min(room.end));
                self.glide(current, change.tempo, span);
            }
            (Glide::ToNext, Some(next)) => self.glide(change.tempo, next.tempo, room),
            (Glide::ToNext, None) | (Glide::None, _) => self.set(change.tick, change.tempo),
        }
    }

    fn glide(&mut self, from: Tempo, to: Tempo, span: TickSpan) {
        let whole = span.length() as f32;
        for tick in span.steps(GLIDE_STEP) {
            let done = (tick - span.start) as f32;
            let per_minute = interpolate(from.per_minute(), to.per_minute(), done, whole);
            self.set(tick, Tempo::new(per_minute).unwrap_or(to));
        }
        self.set(span.end, to);
    }

    fn set(&mut self, tick: MidiTick, tempo: Tempo) {
        self.set_with_pace(tick, tempo, Pace::InTempo);
    }

    /// `tick` must not lie before the last point.
    fn set_with_pace(&mut self, tick: MidiTick, tempo: Tempo, pace: Pace) {
        let seconds = if self.points.is_empty() {
            0.0
        } else {
            self.seconds_at(tick)
        };
        self.points.pop_if(|last| last.tick == tick);
        if self
            .points
            .last()
            .is_none_or(|last| last.tempo != tempo || last.pace != pace)
        {
            self.points.push(TempoPoint {
                tick,
                tempo,
                pace,
                seconds,
            });
        }
    }
}

/// One hearing of a change of tempo.
#[derive(Clone, Copy)]
struct HeardTempo {
    tick: MidiTick,
    tempo: Tempo,
    glide: Glide,
}

impl HeardTempo {
    fn at_once(tick: MidiTick, tempo: Tempo) -> Self {
        Self {
            tick,
            tempo,
            glide: Glide::None,
        }
    }
}

/// A repeat or a jump restores the tempo that its target has in the written order.
fn heard_changes(song: &Song, measures: &[PlayedMeasure]) -> Result<Vec<HeardTempo>, TooLong> {
    let mut changes = vec![HeardTempo::at_once(0, song.opening_tempo())];
    for played in measures {
        if played.follows_jump {
            let tempo = song.tempo_before(played.measure);
            changes.push(HeardTempo::at_once(played.start, tempo));
        }
        for change in song.tempo_changes_in(played.measure) {
            changes.push(HeardTempo {
                tick: played.change_tick(change.position.at),
                tempo: change.tempo,
                glide: change.glide,
            });
        }
        EVENT_LIMIT.check(changes.len())?;
    }
    Ok(changes)
}

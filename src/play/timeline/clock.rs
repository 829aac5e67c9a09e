//! When each position of a song is heard, given its play order, swing and tempo.

use super::played_measure::{self, PlayedMeasure};
use super::playhead::{PlayIndex, Playhead};
use super::tempo_map::TempoMap;
use super::ticks::MidiTick;
use crate::song::{MeasureIndex, Song, TooLong};
use std::time::Duration;

/// How long a whole song plays, with its repeats.
pub(crate) fn playing_length(song: &Song) -> Result<Duration, TooLong> {
    Ok(Clock::of_whole(song)?.length())
}

#[derive(Debug)]
pub(crate) struct Clock {
    measures: Vec<PlayedMeasure>,
    tempo_map: TempoMap,
}

impl Clock {
    pub(super) fn new(song: &Song, order: &[MeasureIndex]) -> Result<Self, TooLong> {
        let measures = played_measure::unroll(song, order)?;
        let tempo_map = TempoMap::new(song, &measures)?;
        Ok(Self {
            measures,
            tempo_map,
        })
    }

    pub(crate) fn of_whole(song: &Song) -> Result<Self, TooLong> {
        Self::new(song, &song.play_order()?)
    }

    /// The measures in the order in which they are heard.
    pub(crate) fn measures(&self) -> &[PlayedMeasure] {
        &self.measures
    }

    pub(crate) fn tempo_map(&self) -> &TempoMap {
        &self.tempo_map
    }

    pub(crate) fn end(&self) -> MidiTick {
        self.measures.last().map_or(0, PlayedMeasure::end)
    }

    pub(crate) fn length(&self) -> Duration {
        self.time_at(self.end())
    }

    /// The time from the start to a tick, at the written tempo.
    pub(crate) fn time_at(&self, tick: MidiTick) -> Duration {
        Duration::from_secs_f64(self.tempo_map.seconds_at(tick))
    }

    /// The measure that is heard at a tick. Past the end, it is the last one.
    pub(crate) fn measure_at(&self, tick: MidiTick) -> Option<&PlayedMeasure> {
        self.measures.get(self.play_index_at(tick).0)
    }

    pub(crate) fn playhead_at(&self, tick: MidiTick) -> Playhead {
        let Some(played) = self.measure_at(tick) else {
            return Playhead::default();
        };
        Playhead {
            position: played.position_at(tick),
            play_index: self.play_index_at(tick),
        }
    }

    /// A measure that is never heard gives the start of the next one that is, or else tick 0.
    pub(crate) fn tick_of(&self, playhead: Playhead) -> MidiTick {
        let wanted = playhead.position;
        let Some(measure) = self.first_heard_from(wanted.measure) else {
            return 0;
        };
        let Some(played) = self.nearest_hearing(measure, playhead.play_index) else {
            return 0;
        };
        if measure != wanted.measure {
            return played.start;
        }
        played.swung_tick(wanted.at).min(played.end() - 1)
    }

    fn play_index_at(&self, tick: MidiTick) -> PlayIndex {
        let begun = self.measures.partition_point(|played| played.start <= tick);
        PlayIndex(begun.saturating_sub(1))
    }

    /// The first measure on the page, from `start` on, that is ever heard.
    fn first_heard_from(&self, start: MeasureIndex) -> Option<MeasureIndex> {
        let heard = self.measures.iter().map(|played| played.measure);
        heard.filter(|&measure| measure >= start).min()
    }

    fn nearest_hearing(&self, measure: MeasureIndex, near: PlayIndex) -> Option<&PlayedMeasure> {
        let nearest = (0..self.measures.len())
            .filter(|&index| self.measures[index].measure == measure)
            .min_by_key(|index| index.abs_diff(near.0))?;
        self.measures.get(nearest)
    }
}

//! The measures in the order in which they are played, on one line of time.

use crate::song::{MeasureIndex, Position, Song, Ticks};
use std::ops::Range;

#[derive(Debug, Clone)]
pub(crate) struct Performance {
    bars: Vec<PlayedBar>,
}

/// One playing of a measure.
#[derive(Debug, Clone, Copy)]
pub(crate) struct PlayedBar {
    pub(crate) measure: MeasureIndex,
    /// Which time through its passage this is, counted from 0.
    pub(super) pass: usize,
    pub(crate) start: Ticks,
    pub(crate) end: Ticks,
    pub(super) pulse: Ticks,
}

impl PlayedBar {
    pub(super) fn span(&self) -> Range<Ticks> {
        self.start..self.end
    }

    pub(super) fn length(&self) -> Ticks {
        self.end - self.start
    }

    /// What is written past the end of an overfull measure comes just before that end.
    pub(crate) fn time_of(&self, at: Ticks) -> Ticks {
        self.start + at.min(self.length() - Ticks::ROUNDING_ERROR)
    }
}

impl Performance {
    /// The order is not empty.
    pub(super) fn new(song: &Song, order: &[MeasureIndex]) -> Self {
        let mut plays = vec![0; song.measure_count()];
        let mut bars: Vec<PlayedBar> = Vec::with_capacity(order.len());
        let mut start = Ticks::ZERO;
        for &measure in order {
            let end = start + song.measure(measure).length();
            let mut pass = plays[measure.index()];
            // An ending is skipped on some passes, so it is on the pass of the bar that leads to it.
            if song.measure(measure).is_in_ending()
                && let Some(before) = bars.last()
            {
                pass = pass.max(before.pass);
            }
            bars.push(PlayedBar {
                measure,
                pass,
                start,
                end,
                pulse: song.measure(measure).time_signature().pulse(),
            });
            plays[measure.index()] += 1;
            start = end;
        }
        Self { bars }
    }

    pub(crate) fn bars(&self) -> &[PlayedBar] {
        &self.bars
    }

    pub(super) fn end(&self) -> Ticks {
        self.bars.last().map_or(Ticks::ZERO, |bar| bar.end)
    }

    /// The index of the bar that a time lies in. Past the end, it is the last.
    pub(crate) fn index_at(&self, time: Ticks) -> usize {
        let started = self.bars.partition_point(|bar| bar.start <= time);
        started.saturating_sub(1)
    }

    pub(super) fn bar_at(&self, time: Ticks) -> &PlayedBar {
        &self.bars[self.index_at(time)]
    }

    /// Where on the page a time is written.
    pub(crate) fn position_at(&self, time: Ticks) -> Position {
        let bar = self.bar_at(time);
        Position {
            measure: bar.measure,
            at: time - bar.start,
        }
    }
}

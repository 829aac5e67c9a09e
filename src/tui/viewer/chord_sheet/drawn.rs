//! A chord sheet as rows, and the way between its lines and the places of the song.

use crate::layout::{ChordSheet, DrawnChord, DrawnLine, Sheet, draw_chord_sheet};
use crate::play::{PlayIndex, Playhead};
use crate::song::{MeasureRange, Ticks};

pub(super) struct DrawnSheet {
    pub(super) model: ChordSheet,
    pub(super) sheet: Sheet,
    /// They are in the order of time.
    pub(super) lines: Vec<DrawnLine>,
}

/// Where on the sheet the cursor is.
#[derive(Debug, Clone, PartialEq, Eq)]
pub(crate) struct SheetPlace {
    pub(super) line: usize,
    pub(super) chord: Option<DrawnChord>,
}

impl DrawnSheet {
    pub(super) fn new(model: ChordSheet, width: usize) -> Self {
        let mut sheet = Sheet::new(width);
        let lines = draw_chord_sheet(&model, &mut sheet);
        Self {
            model,
            sheet,
            lines,
        }
    }

    /// Returns `None` for a sheet with no lines.
    pub(super) fn place_of(&self, playhead: Playhead) -> Option<SheetPlace> {
        let time = self.time_of(playhead)?;
        let started = self.lines.partition_point(|line| line.span.start <= time);
        let line = started.saturating_sub(1);

        // A pickup is sung while the last chord of the line before still sounds.
        let latest = self.lines.get(line.saturating_sub(1)..=line)?.iter().rev();
        let mut chords = latest.filter_map(|line| line.chord_at(time));
        Some(SheetPlace {
            line,
            chord: chords.next().cloned(),
        })
    }

    /// Of the passes of a measure, it takes the one that was last heard, or the nearest to that.
    ///
    /// A measure that is never played gives the start of the next one that is.
    fn time_of(&self, playhead: Playhead) -> Option<Ticks> {
        let position = playhead.position;
        let bars = self.model.performance.bars().iter().enumerate();
        let from_there = bars.filter(|(_, bar)| bar.measure >= position.measure);
        let last_heard = playhead.play_index.index();
        let (_, bar) =
            from_there.min_by_key(|(index, bar)| (bar.measure, index.abs_diff(last_heard)))?;
        if bar.measure != position.measure {
            return Some(bar.start);
        }
        Some(bar.time_of(position.at))
    }

    pub(super) fn playhead_at(&self, time: Ticks) -> Playhead {
        let performance = &self.model.performance;
        Playhead {
            position: performance.position_at(time),
            play_index: PlayIndex::new(performance.index_at(time)),
        }
    }

    /// The line in a row, or else the next one, or else the last.
    pub(super) fn line_at_row(&self, row: usize) -> Option<&DrawnLine> {
        let above = self.lines.partition_point(|line| line.rows.end <= row);
        self.lines.get(above).or(self.lines.last())
    }

    /// Whether a chord of a line is played within some measures. A line with none goes by its start.
    pub(super) fn is_within(&self, line: &DrawnLine, measures: MeasureRange) -> bool {
        let is_inside = |time| measures.contains(self.playhead_at(time).position.measure);
        if line.chords.is_empty() {
            return is_inside(line.span.start);
        }
        line.chords.iter().any(|chord| is_inside(chord.time))
    }
}

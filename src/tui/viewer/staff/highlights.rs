//! Lays the loop, the current measure, the selection and the cursor over a system.

use super::systems::PlacedSystem;
use crate::layout::{BarSpan, Layout};
use crate::song::{Beat, MeasureRange, Note};
use crate::tui::drawing::Canvas;
use crate::tui::theme::Highlight;
use crate::tui::viewer::scene::Scene;
use std::ops::Range;

/// The current track's staff in one system.
pub(super) struct CurrentStaff<'a> {
    system: &'a PlacedSystem<'a>,
    layout: &'a Layout,
    scene: &'a Scene<'a>,
    /// The rows of its lines on the canvas.
    lines: Range<usize>,
    /// The row of the measure numbers on the canvas.
    numbers: Range<usize>,
}

impl<'a> CurrentStaff<'a> {
    pub(super) fn of(
        system: &'a PlacedSystem<'a>,
        layout: &'a Layout,
        scene: &'a Scene<'a>,
    ) -> Self {
        let lines = system.geometry.rows_of(scene.cursor.track);
        let numbers = system.top + system.geometry.numbers_row;
        Self {
            system,
            layout,
            scene,
            lines: system.top + lines.start..system.top + lines.end,
            numbers: numbers..numbers + 1,
        }
    }

    pub(super) fn highlight(&self, canvas: &mut Canvas) {
        for bar in &self.system.geometry.spacing.bars {
            self.highlight_bar(canvas, bar);
        }
        self.highlight_beat(canvas);
    }

    fn highlight_bar(&self, canvas: &mut Canvas, bar: &BarSpan) {
        let measures = self.layout.measures_at(bar.columns.start);
        if overlaps(self.scene.playback.looped(), measures) {
            canvas.highlight(bar.x.clone(), self.numbers.clone(), Highlight::Loop);
        }
        if measures.contains(self.scene.cursor.measure()) {
            canvas.highlight(bar.x.clone(), self.lines.clone(), Highlight::CurrentMeasure);
            // Where there is no staff, the cursor itself stands among the numbers.
            if self.lines != self.numbers
                && let Some(number) = self.number_of(bar)
            {
                canvas.highlight(number, self.numbers.clone(), Highlight::Cursor);
            }
        }
        if overlaps(self.scene.selection, measures) {
            canvas.highlight(bar.x.clone(), self.lines.clone(), Highlight::Selection);
        }
    }

    fn highlight_beat(&self, canvas: &mut Canvas) {
        let spacing = &self.system.geometry.spacing;
        let column = self.layout.column_at(self.scene.beat);
        if spacing.columns.contains(column) {
            let x = spacing.x_of(column);
            canvas.highlight(
                x..x + self.beat_width(),
                self.lines.clone(),
                Highlight::Cursor,
            );
        }
    }

    /// Where the number of a bar stands. A bar that goes on from the system before has none.
    fn number_of(&self, bar: &BarSpan) -> Option<Range<usize>> {
        if !self.layout.starts_bar(bar.columns.start) {
            return None;
        }
        let row = self.system.sheet.row(self.system.geometry.numbers_row);
        let letters = row.flat_map(|run| run.text.chars());
        let in_bar = letters.skip(bar.x.start).take(bar.x.len());
        let width = in_bar.take_while(|&letter| letter != ' ').count();
        Some(bar.x.start..bar.x.start + width)
    }

    /// The cursor covers both digits of a high fret.
    fn beat_width(&self) -> usize {
        let beat = self.scene.beat;
        let bar = self.scene.track().bar(beat.measure);
        let mut notes = bar.beats_sounding_at(beat.at).flat_map(Beat::notes);
        if notes.any(shows_two_digits) { 2 } else { 1 }
    }
}

fn shows_two_digits(note: Note) -> bool {
    note.is_struck() && note.fret().is_some_and(|fret| fret.number() >= 10)
}

fn overlaps(marked: Option<MeasureRange>, measures: MeasureRange) -> bool {
    marked.is_some_and(|marked| marked.start < measures.end && measures.start < marked.end)
}

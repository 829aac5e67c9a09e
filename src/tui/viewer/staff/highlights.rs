//! Lays the loop, the selection, the current measure and the cursor over a system.

use super::systems::DrawnSystem;
use crate::layout::{BarSpan, Layout};
use crate::song::{MeasureRange, Ticks};
use crate::tui::drawing::Canvas;
use crate::tui::theme::{Highlight, ScreenElement};
use crate::tui::viewer::scene::Scene;
use std::ops::Range;

/// The current track's staff in one system.
pub(super) struct CurrentStaff<'a> {
    system: &'a DrawnSystem,
    layout: &'a Layout,
    scene: &'a Scene<'a>,
    /// The rows of its lines on the canvas.
    lines: Range<usize>,
    /// The rows of the whole system, from the measure numbers down.
    tinted_rows: Range<usize>,
}

impl<'a> CurrentStaff<'a> {
    pub(super) fn of(system: &'a DrawnSystem, layout: &'a Layout, scene: &'a Scene<'a>) -> Self {
        let lines = system.geometry.rows_of(scene.cursor.track);
        // The sheet ends in an empty row.
        let bottom = system.sheet.height() - 1;
        Self {
            system,
            layout,
            scene,
            lines,
            tinted_rows: system.geometry.numbers_row..bottom,
        }
    }

    pub(super) fn highlight(&self, canvas: &mut Canvas) {
        let current = MeasureRange::single(self.scene.cursor.measure());
        let looped = self.span_of_loop();

        if let Some(span) = looped.clone() {
            self.draw_loop_rule(canvas, span);
        }
        self.mark_current_number(canvas);
        for (span, highlight) in [
            (looped, Highlight::Loop),
            (self.span_of(self.scene.selection), Highlight::Selection),
            (self.span_of(Some(current)), Highlight::CurrentMeasure),
        ] {
            if let Some(span) = span {
                canvas.highlight(span, self.tinted_rows.clone(), highlight);
            }
        }
        self.highlight_beat(canvas);
    }

    fn bars_of(&self, measures: MeasureRange) -> impl DoubleEndedIterator<Item = &BarSpan> {
        let bars = self.system.geometry.spacing.bars.iter();
        bars.filter(move |bar| {
            let of_bar = self.layout.measures_at(bar.columns.start);
            measures.start < of_bar.end && of_bar.start < measures.end
        })
    }

    /// Where some measures lie in this system, with the bar lines around them.
    fn span_of(&self, measures: Option<MeasureRange>) -> Option<Range<usize>> {
        let first = self.bars_of(measures?).next()?;
        let last = self.bars_of(measures?).next_back()?;
        let start = first.x.start.saturating_sub(first.opening_width.max(1));
        Some(start..last.x.end + 1)
    }

    /// Where the loop lies in this system, without the beats that are cut from its ends.
    fn span_of_loop(&self) -> Option<Range<usize>> {
        let passage = self.scene.playback.looped()?;
        let spacing = &self.system.geometry.spacing;
        let mut span = self.span_of(Some(passage.measures))?;

        let first = self.layout.column_at(passage.start());
        if passage.start_at > Ticks::ZERO && first >= spacing.columns.start {
            if !spacing.columns.contains(first) {
                return None;
            }
            span.start = spacing.x_of(first).saturating_sub(1);
        }
        // An end that was set on another track may fall within the first beat of this one.
        let after = self.layout.column_at(passage.end());
        if passage.end_at.is_some() && first < after && after < spacing.columns.end {
            if after <= spacing.columns.start {
                return None;
            }
            span.end = spacing.x_of(after).saturating_sub(1);
        }
        Some(span)
    }

    /// The row of the measure numbers, with a letter for each column.
    fn numbers(&self) -> Vec<char> {
        let row = self.system.sheet.row(self.system.geometry.numbers_row);
        row.flat_map(|run| run.text.chars()).collect()
    }

    /// A rule runs between the measure numbers, so a loop shows without colour too.
    fn draw_loop_rule(&self, canvas: &mut Canvas, span: Range<usize>) {
        let numbers = self.numbers();
        let is_blank = |x: usize| numbers.get(x).is_none_or(|&letter| letter == ' ');
        let rule = self.scene.glyphs.pick("=", "━");
        for x in span {
            if (x.saturating_sub(1)..=x + 1).all(is_blank) {
                canvas.put(x, self.tinted_rows.start, rule, ScreenElement::Practice);
            }
        }
    }

    /// A bar that goes on from the system before has no number.
    fn mark_current_number(&self, canvas: &mut Canvas) {
        let current = MeasureRange::single(self.scene.cursor.measure());
        if let Some(bar) = self.bars_of(current).next()
            && self.layout.starts_bar(bar.columns.start)
        {
            let in_bar = self.numbers().into_iter().skip(bar.x.start);
            let number: String = in_bar.take_while(char::is_ascii_digit).collect();
            let y = self.tinted_rows.start;
            canvas.put(bar.x.start, y, &number, ScreenElement::Place);
        }
    }

    fn highlight_beat(&self, canvas: &mut Canvas) {
        let spacing = &self.system.geometry.spacing;
        let column = self.layout.column_at(self.scene.beat);
        if spacing.columns.contains(column) {
            let x = spacing.x_of(column);
            let track = self.scene.cursor.track;
            let width = self.layout.head_width(self.scene.song(), track, column);
            canvas.highlight(x..x + width, self.lines.clone(), Highlight::Cursor);
        }
    }
}

//! The row that counts the beats of one staff: `1 e & a`.

use super::grid::Grid;
use super::staff::StaffContext;
use crate::layout::plan::{BarSpan, Spacing, TimePoint, number_at, time_points, word_at};
use crate::layout::role::Role;
use crate::song::{Ticks, TimeSignature};
use compact_str::ToCompactString;

/// A moment of a bar, and where it stands.
#[derive(Clone, Copy)]
struct CountPlace {
    at: Ticks,
    x: usize,
}

/// Returns a grid of one row, or `None` if there is nothing to count.
pub(super) fn draw_counting(context: &StaffContext) -> Option<Grid> {
    let mut row = CountingRow {
        grid: Grid::new(1, context.spacing.width, ' ', Role::Plain),
        free_from: 0,
    };
    for span in &context.spacing.bars {
        let bar = context.view.plan.bar_of(span.columns.start);
        if !bar.is_folded() {
            let time = context.view.song.measure(bar.measures.start).time;
            let points = time_points(&context.view, span.columns);
            row.count_bar(&points, &xs_of(span, context.spacing), time);
        }
    }
    (row.free_from > 0).then_some(row.grid)
}

/// The `x` of each time point of a bar.
fn xs_of(span: &BarSpan, spacing: &Spacing) -> Vec<usize> {
    let mut xs: Vec<usize> = span
        .columns
        .iter()
        .map(|column| spacing.x_of(column))
        .collect();
    xs.push(span.x.end + span.closing_width().min(1));
    xs
}

/// It is written from left to right.
struct CountingRow {
    grid: Grid,
    /// The first `x` that would not touch what is written.
    free_from: usize,
}

impl CountingRow {
    fn count_bar(&mut self, points: &[TimePoint], xs: &[usize], time: TimeSignature) {
        let pulse = time.pulse();
        let moment_at = |index: usize| CountPlace {
            at: points[index].at,
            x: xs[index],
        };
        for index in 1..points.len() {
            let moment = moment_at(index - 1);
            let next = moment_at(index);
            // A grace note has the time of its main note, under which the count belongs.
            if next.at <= moment.at {
                continue;
            }
            if moment.at.is_multiple_of(pulse) {
                self.write_number(moment.at, pulse, moment.x);
            } else if points[index - 1].is_onset {
                self.write(word_at(moment.at, points, time), moment.x, Role::Faint);
            }
            self.count_between(moment, next, pulse);
        }
    }

    /// Numbers the pulses on which nothing starts, as far as there is room.
    fn count_between(&mut self, from: CountPlace, to: CountPlace, pulse: Ticks) {
        let room = to.x - from.x;
        let mut at = pulse * (from.at.count_of(pulse) + 1);
        for _ in 0..room {
            if at + Ticks::ROUNDING_ERROR >= to.at {
                return;
            }
            let share = (at - from.at).quarters() / (to.at - from.at).quarters();
            let in_proportion = from.x + (share * room as f64).round() as usize;
            let width = number_at(at, pulse).to_compact_string().len();
            let last_x = to.x.saturating_sub(width + 1);
            if self.free_from <= last_x {
                self.write_number(at, pulse, in_proportion.clamp(self.free_from, last_x));
            }
            at += pulse;
        }
    }

    fn write_number(&mut self, at: Ticks, pulse: Ticks, x: usize) {
        self.write(&number_at(at, pulse).to_compact_string(), x, Role::Rhythm);
    }

    /// A word that would touch the one before it is left out.
    fn write(&mut self, word: &str, x: usize, role: Role) {
        if x >= self.free_from {
            self.grid.write(0, x, word, role);
            self.free_from = x + word.len() + 1;
        }
    }
}

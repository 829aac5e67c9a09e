//! The row that counts the beats of one staff: `1 e & a`.

use super::grid::Grid;
use super::staff::StaffContext;
use crate::layout::plan::BarSpan;
use crate::layout::role::Role;
use crate::song::{Ticks, TimeSignature};
use compact_str::ToCompactString;

/// What is said at a part of the way through a pulse.
struct CountWord {
    parts_gone: u64,
    parts: u64,
    word: &'static str,
}

impl CountWord {
    const fn new(parts_gone: u64, parts: u64, word: &'static str) -> Self {
        Self {
            parts_gone,
            parts,
            word,
        }
    }
}

const IN_FOURS: [CountWord; 3] = [
    CountWord::new(1, 4, "e"),
    CountWord::new(2, 4, "&"),
    CountWord::new(3, 4, "a"),
];
const IN_THREES: [CountWord; 2] = [CountWord::new(1, 3, "&"), CountWord::new(2, 3, "a")];
/// It stands under a note that falls between the words.
const UNSPOKEN: &str = ".";

/// A column, or the end of a bar.
#[derive(Clone, Copy)]
struct TimePoint {
    /// The time since the first beat of a full measure.
    at: Ticks,
    x: usize,
    /// Whether a note or a rest of this staff starts here.
    is_onset: bool,
}

/// Returns a grid of one row, or `None` if there is nothing to count.
pub(super) fn draw_counting(context: &StaffContext) -> Option<Grid> {
    let mut row = CountingRow {
        grid: Grid::new(1, context.spacing.width, ' ', Role::Plain),
        free_from: 0,
    };
    for span in &context.spacing.bars {
        let bar = context.plan.bar_of(span.columns.start);
        if !bar.is_folded() {
            let time = context.song.measure(bar.measures.start).time;
            row.count_bar(&time_points(context, span), time);
        }
    }
    (row.free_from > 0).then_some(row.grid)
}

/// The points of a bar in this system. The last is its end.
fn time_points(context: &StaffContext, span: &BarSpan) -> Vec<TimePoint> {
    let bar = context.plan.bar_of(span.columns.start);
    let measure = context.song.measure(bar.measures.start);
    // A pickup is the end of a measure, so it counts back from its bar line.
    let missing = measure.time.length() - measure.length();

    let mut points = Vec::new();
    for column in span.columns.iter() {
        let mut cells = context.cells_of(column);
        points.push(TimePoint {
            at: missing + context.plan.column(column).at,
            x: context.spacing.x_of(column),
            is_onset: cells.any(|cell| context.beat(cell).is_timed()),
        });
    }
    let end = match span.end {
        Some(_) => bar.length,
        None => context.plan.column(span.columns.end).at,
    };
    points.push(TimePoint {
        at: missing + end,
        x: span.x.end + span.closing_width().min(1),
        is_onset: false,
    });
    points
}

/// It is written from left to right.
struct CountingRow {
    grid: Grid,
    /// The first `x` that would not touch what is written.
    free_from: usize,
}

impl CountingRow {
    fn count_bar(&mut self, points: &[TimePoint], time: TimeSignature) {
        let pulse = time.pulse();
        for pair in points.windows(2) {
            let point = pair[0];
            let next = pair[1];
            // A grace note has the time of its main note, under which the count belongs.
            if next.at <= point.at {
                continue;
            }
            if point.at.is_multiple_of(pulse) {
                self.write_number(point.at, pulse, point.x);
            } else if point.is_onset {
                self.write(word_at(point.at, points, time), point.x, Role::Faint);
            }
            self.count_between(point, next, pulse);
        }
    }

    /// Numbers the pulses on which nothing starts, as far as there is room.
    fn count_between(&mut self, from: TimePoint, to: TimePoint, pulse: Ticks) {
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

fn number_at(at: Ticks, pulse: Ticks) -> u64 {
    at.count_of(pulse) + 1
}

/// The word for a moment within a pulse.
fn word_at(at: Ticks, points: &[TimePoint], time: TimeSignature) -> &'static str {
    let pulse = time.pulse();
    let start = pulse * at.count_of(pulse);
    let find = |words: &[CountWord]| {
        let mut words = words.iter();
        let found = words.find(|word| start + pulse * word.parts_gone / word.parts == at);
        found.map(|found| found.word)
    };

    let is_compound = time.pulse_count() != time.numerator();
    if is_compound {
        return find(&IN_THREES).unwrap_or(UNSPOKEN);
    }
    // A pulse has one `&`. In six notes to the pulse, it is the fourth.
    let half = points.binary_search_by_key(&(start + pulse / 2), |point| point.at);
    if half.is_ok_and(|index| points[index].is_onset) {
        return find(&IN_FOURS).unwrap_or(UNSPOKEN);
    }
    find(&IN_FOURS).or(find(&IN_THREES)).unwrap_or(UNSPOKEN)
}

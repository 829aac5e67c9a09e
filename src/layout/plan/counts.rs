//! What is said to count the beats of one staff: `1 e & a`.

use super::column::ColumnRange;
use super::system_staff::SystemStaff;
use crate::song::{Ticks, TimeSignature};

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
pub(crate) struct TimePoint {
    /// The time since the first beat of a full measure.
    pub(crate) at: Ticks,
    /// Whether a note or a rest of this staff starts here.
    pub(crate) is_onset: bool,
}

/// A point for each of some columns of one bar, and a last one for their end.
pub(crate) fn time_points(view: &SystemStaff, columns: ColumnRange) -> Vec<TimePoint> {
    let bar = view.plan.bar_of(columns.start);
    let measure = view.song.measure(bar.measures.start);
    let missing = measure.missing();

    let mut points = Vec::new();
    for column in columns.iter() {
        let mut cells = view.cells_of(column);
        points.push(TimePoint {
            at: missing + view.plan.column(column).at,
            is_onset: cells.any(|cell| view.beat(cell).is_timed()),
        });
    }
    let end = if columns.end == bar.columns.end {
        bar.length
    } else {
        view.plan.column(columns.end).at
    };
    points.push(TimePoint {
        at: missing + end,
        is_onset: false,
    });
    points
}

pub(crate) fn number_at(at: Ticks, pulse: Ticks) -> u64 {
    at.count_of(pulse) + 1
}

/// The word for a moment within a pulse.
pub(crate) fn word_at(at: Ticks, points: &[TimePoint], time: TimeSignature) -> &'static str {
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

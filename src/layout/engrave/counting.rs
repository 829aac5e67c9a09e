//! The row that counts the beats of one staff: `1 e & a`.

use super::marking::Marking;
use super::spacing::PaperSpacing;
use super::staff::{PaperStaff, PlacedMarking};
use super::strokes::Vertical;
use super::text_style::TextStyle;
use super::type_area::TypeArea;
use crate::layout::plan::{SystemStaff, TimePoint, number_at, time_points, word_at};
use crate::song::{Ticks, TimeSignature};

const NUMBER: TextStyle = TextStyle::FRET.sized(7.5);
const WORD: TextStyle = TextStyle::TECHNIQUE;

pub(super) fn engrave_counting(view: &SystemStaff, spacing: &PaperSpacing, staff: &mut PaperStaff) {
    let mut row = PaperCounts {
        area: staff.area,
        counts: Vec::new(),
    };
    for bar in &spacing.bars {
        let page_bar = view.plan.bar_of(bar.columns.start);
        if page_bar.is_folded() {
            continue;
        }
        let mut xs: Vec<f32> = bar
            .columns
            .iter()
            .map(|column| spacing.x_of(column))
            .collect();
        xs.push(bar.x.end);
        let time = view.song.measure(page_bar.measures.start).time;
        row.count_bar(&time_points(view, bar.columns), &xs, time);
    }
    staff.stack_row(Vertical::Down, row.counts);
}

/// It is written from left to right.
struct PaperCounts<'a> {
    area: TypeArea<'a>,
    counts: Vec<PlacedMarking>,
}

impl PaperCounts<'_> {
    fn count_bar(&mut self, points: &[TimePoint], xs: &[f32], time: TimeSignature) {
        let pulse = time.pulse();
        for (pair, x) in points.windows(2).zip(xs.windows(2)) {
            let from = pair[0].at;
            let to = pair[1].at;
            // A grace note has the time of its main note, under which the count belongs.
            if to <= from {
                continue;
            }
            if from.is_multiple_of(pulse) {
                self.write(&number_at(from, pulse).to_string(), NUMBER, x[0]);
            } else if pair[0].is_onset {
                self.write(word_at(from, points, time), WORD, x[0]);
            }

            // The pulses on which nothing starts are numbered as far as there is room.
            let room = x[1] - x[0];
            let mut at = pulse * (from.count_of(pulse) + 1);
            for _ in 0..(room / NUMBER.size) as usize {
                if at + Ticks::ROUNDING_ERROR >= to {
                    break;
                }
                let in_proportion = x[0] + room * (at - from).share_of(to - from);
                self.write(&number_at(at, pulse).to_string(), NUMBER, in_proportion);
                at += pulse;
            }
        }
    }

    /// A word that would touch the one before it is left out.
    fn write(&mut self, word: &str, style: TextStyle, x: f32) {
        let placed = PlacedMarking::centred(x, Marking::text(self.area, word, style));
        if self.counts.last().is_none_or(|last| last.end() < placed.x) {
            self.counts.push(placed);
        }
    }
}

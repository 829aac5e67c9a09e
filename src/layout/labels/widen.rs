//! Spreads the columns under a label, so that it ends before the next one and within its bar.

use super::label::{Anchor, Label, Lane};
use super::list::Labels;
use crate::layout::notation::shortened;
use crate::layout::plan::{ColumnIndex, ColumnRange, ColumnWidth, Join, Plan, Widths};
use crate::layout::text::text_width;

/// Authors type lyrics as text too, a syllable to a beat. A longer text may take a row of its own.
const LONGEST_TEXT_GIVEN_ROOM: usize = 8;
/// A dynamic or a fingering gets room. A long one does not.
const LONGEST_UNDER_GIVEN_ROOM: usize = 4;
/// A label looks for its neighbour among so many later labels for each staff, which bounds the work.
const SEARCHED_PER_STAFF: usize = 8;
const MOST_SEARCHED: usize = 64;

/// The space between two labels.
const GAP: usize = 1;
/// The last label of a bar may stand over the bar line.
const OVERHANG: usize = 1;

/// So many characters, from a label's first column up to another column.
struct Demand {
    up_to: ColumnIndex,
    width: usize,
}

pub(crate) fn widen_for_labels(mut widths: Widths, plan: &Plan, labels: &Labels) -> Widths {
    let searched = (SEARCHED_PER_STAFF * plan.staves.len()).min(MOST_SEARCHED);
    let widest = plan.frame.note_room() + GAP;
    for (index, label) in labels.sorted.iter().enumerate() {
        let bar_end = plan.bar_of(label.first).columns.end;
        let neighbours = labels.sorted[index + 1..]
            .iter()
            .take(searched)
            .take_while(|other| other.first < bar_end)
            .filter(|other| other.staff == label.staff && other.lane == label.lane);

        if let Some(demand) = demand_of(label, neighbours, bar_end) {
            let columns = ColumnRange {
                start: label.first,
                end: demand.up_to,
            };
            spread(widths.of_range_mut(columns), demand.width.min(widest));
        }
    }
    widths
}

/// `neighbours` are the later labels of its lane in its bar.
fn demand_of<'a>(
    label: &Label,
    mut neighbours: impl Iterator<Item = &'a Label>,
    bar_end: ColumnIndex,
) -> Option<Demand> {
    let width = text_width(&label.text);
    match label.anchor {
        // The number and the flags of a bar stand side by side.
        Anchor::AtBarStart if label.lane == Lane::Number => {
            let others: usize = neighbours.map(|other| GAP + other.text.len()).sum();
            Some(Demand {
                up_to: bar_end,
                width: (width + others).saturating_sub(OVERHANG),
            })
        }
        // A span within one bar is long enough to show its end.
        Anchor::Span(_) if label.first < label.last && label.last < bar_end => Some(Demand {
            up_to: label.last,
            width: shortened(&label.text).len(),
        }),
        Anchor::AtBeat if is_given_room(label.lane, width) => {
            let next =
                neighbours.find(|next| next.first > label.first && next.anchor == Anchor::AtBeat);
            Some(match next {
                Some(next) => Demand {
                    up_to: next.first,
                    width: width + GAP,
                },
                None => Demand {
                    up_to: bar_end,
                    width: width.saturating_sub(OVERHANG),
                },
            })
        }
        _ => None,
    }
}

fn is_given_room(lane: Lane, width: usize) -> bool {
    match lane {
        Lane::Chord | Lane::Lyric(_) => true,
        Lane::Text | Lane::Technique => width <= LONGEST_TEXT_GIVEN_ROOM,
        Lane::Under => width <= LONGEST_UNDER_GIVEN_ROOM,
        Lane::Section | Lane::Ending | Lane::Number | Lane::Tuplet(_) => false,
    }
}

/// Widens the narrowest column, again and again, until their total width is `wanted`.
fn spread(columns: &mut [ColumnWidth], wanted: usize) {
    // Each column is at least one character wide, so there is no need to add up any more.
    let counted = columns.iter().take(wanted);
    let present: usize = counted.map(|column| usize::from(column.needs.body)).sum();
    if present >= wanted {
        return;
    }

    // Linked notes stay together if any others can give way.
    let all_are_linked = columns.iter().all(|column| column.join != Join::Free);
    for _ in present..wanted {
        let candidates = columns
            .iter_mut()
            .filter(|column| all_are_linked || column.join == Join::Free);
        if let Some(narrowest) = candidates.min_by_key(|column| column.needs.body) {
            narrowest.needs.body += 1;
        }
    }
}

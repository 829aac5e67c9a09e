//! Spreads the columns under a label, so that it ends before the next one and within its bar.
//!
//! It also marks the columns that a label holds together, for the line breaks to go around.

use super::label::{Anchor, Label, Lane};
use super::list::Labels;
use crate::layout::notation::shortened;
use crate::layout::plan::{ColumnIndex, ColumnRange, ColumnWidth, Join, Plan, Widths};
use crate::layout::role::Role;
use crate::layout::text::text_width;

/// Authors type lyrics as text too, a syllable to a beat. Such a text always gets room.
const LONGEST_TEXT_GIVEN_ROOM: usize = 8;
/// A longer text widens its bar by so much at most, and only while the bar fits a system.
const MOST_ADDED_FOR_LONG_TEXT: usize = 12;
/// A dynamic or a fingering gets room. A long one does not.
const LONGEST_UNDER_GIVEN_ROOM: usize = 4;
/// A label looks for its neighbour among so many later labels for each staff, which bounds the work.
const SEARCHED_PER_STAFF: usize = 8;
const MOST_SEARCHED: usize = 64;

/// The space between two labels.
const GAP: usize = 1;
/// It keeps the numbers of a reference apart from that of the next measure.
const GAP_AFTER_REFERENCE: usize = 2;
/// The last label of a bar may stand over the bar line.
const OVERHANG: usize = 1;

/// So many characters, from a label's first column up to another column.
struct Demand {
    up_to: ColumnIndex,
    width: usize,
    need: Need,
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Need {
    Firm,
    /// The label may take another row instead, which costs less than another system.
    IfRoomAllows,
}

pub(crate) fn widen_for_labels(mut widths: Widths, plan: &Plan, labels: &Labels) -> Widths {
    let searched = (SEARCHED_PER_STAFF * plan.staves.len()).min(MOST_SEARCHED);
    let widest = plan.frame.note_room() + GAP;
    for (index, label) in labels.sorted.iter().enumerate() {
        let bar = plan.bar_of(label.first).columns;
        let bar_end = bar.end;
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
            if demand.need == Need::IfRoomAllows {
                let present = least_width(widths.of_range_mut(columns), widest);
                let added = demand.width.saturating_sub(present);
                let bar_width = least_width(widths.of_range_mut(bar), widest);
                if added > MOST_ADDED_FOR_LONG_TEXT || bar_width + added > widest {
                    continue;
                }
            }
            let columns = widths.of_range_mut(columns);
            match label.lane {
                Lane::Number => pad_end(columns, demand.width.min(widest)),
                _ => spread(columns, demand.width.min(widest)),
            }
        }
        hold_together(&mut widths, label, bar_end);
    }
    widths
}

fn hold_together(widths: &mut Widths, label: &Label, bar_end: ColumnIndex) {
    if matches!(label.lane, Lane::Tuplet(_)) {
        let all_but_last = ColumnRange {
            start: label.first,
            end: label.last,
        };
        for column in widths.of_range_mut(all_but_last) {
            column.is_within_tuplet = true;
        }
    } else if label.is_whammy_path() {
        // At the right margin, the path would be pushed back from its note and into another row.
        let rest_of_bar = ColumnRange {
            start: label.first,
            end: bar_end,
        };
        let mut covered = 0;
        for column in widths.of_range_mut(rest_of_bar) {
            covered += usize::from(column.needs.body);
            if covered >= label.text.len() {
                break;
            }
            column.join = column.join.max(Join::Link);
        }
    }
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
        Anchor::Caption => {
            let mut total = width;
            if label.role == Role::Structure {
                total += GAP_AFTER_REFERENCE;
            }
            for other in neighbours {
                total += GAP + other.text.len();
                // A repeat count ends before the repeat sign.
                if other.anchor == Anchor::AtBarEnd {
                    total += OVERHANG;
                }
            }
            Some(Demand {
                up_to: bar_end,
                width: total.saturating_sub(OVERHANG),
                need: Need::Firm,
            })
        }
        // A span is long enough to show its end.
        Anchor::Span(_) if label.first < label.last => Some(Demand {
            up_to: label.last,
            width: shortened(&label.text).len(),
            need: Need::Firm,
        }),
        Anchor::AtBeat => {
            let need = need_of(label, width)?;
            let next = neighbours.find(|next| next.first > label.first && shares_row(label, next));
            match next {
                Some(next) => Some(Demand {
                    up_to: next.first,
                    width: width + GAP,
                    need,
                }),
                None if need == Need::Firm => Some(Demand {
                    up_to: bar_end,
                    width: width.saturating_sub(OVERHANG),
                    need,
                }),
                None => None,
            }
        }
        _ => None,
    }
}

/// Most spans have a row of their own, but all moves of the whammy bar belong in one.
fn shares_row(label: &Label, next: &Label) -> bool {
    next.anchor == Anchor::AtBeat || (label.is_whammy_path() && next.is_whammy_path())
}

fn need_of(label: &Label, width: usize) -> Option<Need> {
    match label.lane {
        // Paths in two rows cannot be matched to their notes.
        _ if label.is_whammy_path() => Some(Need::Firm),
        Lane::Chord | Lane::Lyric(_) => Some(Need::Firm),
        Lane::Text | Lane::Technique if width <= LONGEST_TEXT_GIVEN_ROOM => Some(Need::Firm),
        Lane::Text | Lane::Technique => Some(Need::IfRoomAllows),
        Lane::Under if width <= LONGEST_UNDER_GIVEN_ROOM => Some(Need::Firm),
        Lane::Under | Lane::Section | Lane::Ending | Lane::Number | Lane::Tuplet(_) => None,
    }
}

/// Each column is at least one character wide, so it adds up no more of them than are `enough`.
fn least_width(columns: &[ColumnWidth], enough: usize) -> usize {
    let counted = columns.iter().take(enough);
    counted
        .map(|column| usize::from(column.needs.lead + column.needs.body))
        .sum()
}

/// Adds room before the bar line, so that the notes stand as they do in an equal measure.
fn pad_end(columns: &mut [ColumnWidth], wanted: usize) {
    let present = least_width(columns, wanted);
    if let Some(last) = columns.last_mut() {
        last.needs.body += wanted.saturating_sub(present) as u16;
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

    // A grace note stays with its main note if any others can give way.
    let all_are_graces = columns.iter().all(|column| column.join == Join::Grace);
    for _ in present..wanted {
        let candidates = columns
            .iter_mut()
            .filter(|column| all_are_graces || column.join != Join::Grace);
        if let Some(narrowest) = candidates.min_by_key(|column| column.needs.body) {
            narrowest.needs.body += 1;
        }
    }
}

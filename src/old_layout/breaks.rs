//! Chooses line breaks for a whole section at once: the set of systems that strays least from natural spacing.

use super::plan::{BarLine, Join, Label, Layout, Shape};
use super::spacing::{NATURAL, springs};
use std::ops::Range;

/// The least and the natural width of some music.
#[derive(Default, Clone, Copy)]
struct Width {
    least: usize,
    natural: usize,
}

impl Width {
    fn add(&mut self, least: usize, natural: usize) {
        (self.least, self.natural) = (self.least + least, self.natural + natural);
    }
}

/// A place where a system may start.
#[derive(Default, Clone, Copy)]
struct Break {
    column: usize,
    /// Of all the section before it.
    before: Width,
    /// What a system that starts here needs beyond that, and what one that ends here saves.
    restart: usize,
    saved: usize,
    penalty: f32,
    /// Of the best systems up to here, and the break at which the last of them starts.
    cost: f32,
    from: usize,
}

pub fn systems(layout: &Layout) -> Vec<Range<usize>> {
    let (mut systems, mut breaks, mut first) = (Vec::new(), Vec::new(), 0);
    for section in layout.bars.chunk_by(|_, next| !next.starts_section) {
        find_breaks(layout, first..first + section.len(), &mut breaks);
        choose(&mut breaks, layout.line_width());
        let (start, mut end) = (systems.len(), breaks.len() - 1);
        while end > 0 {
            systems.push(breaks[breaks[end].from].column..breaks[end].column);
            end = breaks[end].from;
        }
        systems[start..].reverse();
        first += section.len();
    }
    systems
}

/// Bar lines, the columns of a bar that is too wide for any system, and the section's end.
fn find_breaks(layout: &Layout, bars: Range<usize>, breaks: &mut Vec<Break>) {
    breaks.clear();
    let mut before = Width::default();
    let first_measure = layout.bars[bars.start].measures.start;
    for index in bars.clone() {
        let bar = &layout.bars[index];
        let start = bar.columns.start;
        // Phrases come in twos and fours, and a repeat is a phrase.
        let at_repeat =
            bar.opens_repeat || (index > 0 && layout.bars[index - 1].end != BarLine::Single);
        let penalty = match bar.measures.start.abs_diff(first_measure) % 4 {
            _ if at_repeat => -4.0,
            0 => 0.0,
            2 => 1.0,
            _ => 5.0,
        };
        let opening = layout.opening_width(start, index == bars.start);
        breaks.push(Break {
            column: start,
            before,
            restart: layout.opening_width(start, true) - opening,
            penalty,
            ..Break::default()
        });

        let lead_in = layout.spring_before(start);
        before.add(
            opening + lead_in.length(0),
            opening + lead_in.length(NATURAL),
        );
        let springs = || springs(&layout.columns[bar.columns.clone()]);
        let (least, natural) = springs().fold((0, 0), |(least, natural), spring| {
            (least + spring.length(0), natural + spring.length(NATURAL))
        });
        if layout.opening_width(start, true) + lead_in.length(0) + least + bar.end as usize
            <= layout.line_width()
        {
            before.add(least, natural);
        } else {
            for (column, spring) in bar.columns.clone().zip(springs()) {
                if column > start {
                    let restart = layout.spring_before(column).length(0)
                        + usize::from(layout.restating_width(column));
                    breaks.push(Break {
                        column,
                        before,
                        restart,
                        saved: layout.columns[column].extent.lead.into(),
                        penalty: penalty_within(layout, column),
                        ..Break::default()
                    });
                }
                before.add(spring.length(0), spring.length(NATURAL));
            }
        }
        before.add(bar.end as usize, bar.end as usize);
    }
    breaks.push(Break {
        column: layout.bars[bars.end - 1].columns.end,
        before,
        ..Break::default()
    });
}

fn penalty_within(layout: &Layout, column: usize) -> f32 {
    let before = layout.columns[column - 1];
    match (before.join, before.ends_pulse) {
        (Join::Grace, _) => 100_000.0,
        (Join::Free, true) => 60.0,
        (Join::Link, true) => 120.0,
        (Join::Free, false) => 200.0,
        (Join::Link, false) => 300.0,
    }
}

fn choose(breaks: &mut [Break], width: usize) {
    for end in 1..breaks.len() {
        let mut best = (f32::INFINITY, end - 1);
        for start in (0..end).rev() {
            let (from, to) = (&breaks[start], &breaks[end]);
            let least = to.before.least - from.before.least + from.restart - to.saved;
            if least > width && start + 1 < end {
                break;
            }
            let natural = to.before.natural - from.before.natural + from.restart;
            let cost = from.cost
                + to.penalty
                + badness(natural as f32 / width as f32, end + 1 == breaks.len());
            if cost < best.0 {
                best = (cost, start);
            }
        }
        (breaks[end].cost, breaks[end].from) = best;
    }
}

/// `fill` is a system's natural width over the width that it gets. Crowding hurts more than air.
fn badness(fill: f32, last: bool) -> f32 {
    const PER_SYSTEM: f32 = 6.0;
    let weight = if fill > 1.0 {
        170.0
    } else if last {
        35.0
    } else {
        100.0
    };
    PER_SYSTEM + weight * (fill - 1.0) * (fill - 1.0)
}

/// Cuts the labels that reach over a line break into one for each system.
pub fn cut_labels(layout: &mut Layout) {
    let mut pieces = Vec::new();
    for index in 0..layout.labels.len() {
        let label = &layout.labels[index];
        if label.to == label.from {
            continue;
        }
        let (first, last) = (layout.system_of(label.from), layout.system_of(label.to));
        pieces.extend(
            layout.systems[first + 1..=last]
                .iter()
                .map(|system| piece(label, system)),
        );
        layout.labels[index] = piece(label, &layout.systems[first]);
    }
    if !pieces.is_empty() {
        layout.labels.append(&mut pieces);
        layout.labels.sort_by_key(|label| label.from);
    }
}

/// The part of a label that lies in a system.
fn piece(label: &Label, system: &Range<usize>) -> Label {
    let shape = match label.shape {
        Shape::Line { .. } if label.to >= system.end => Shape::Line { open: true },
        Shape::Ending { .. } if label.to >= system.end => Shape::Ending { open: true },
        shape => shape,
    };
    Label {
        from: label.from.max(system.start),
        to: label.to.min(system.end - 1),
        shape,
        ..label.clone()
    }
}

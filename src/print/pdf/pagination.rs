//! Breaks figures into pages.
//!
//! Of all the ways to do so, it takes the one that wastes the least paper and turns the pages at
//! the easiest places.

use super::part::ScaledFigure;
use crate::layout::PageTurn;
use std::ops::Range;

/// What one more page costs.
const PAGE: f32 = 10.0;
/// What a page would cost besides if it were empty. The cost grows with the square of the waste.
const EMPTY_PAGE: f32 = 60.0;

/// An awkward turn costs as much as leaving a quarter of the page empty.
fn cost_of_turn(turn: PageTurn) -> f32 {
    match turn {
        PageTurn::Easy => 0.0,
        PageTurn::Awkward => EMPTY_PAGE * 0.25 * 0.25,
        PageTurn::Splitting => 25.0,
        PageTurn::Stranding => 200.0,
    }
}

/// The best way to end a page before a figure.
#[derive(Debug, Default, Clone, Copy)]
struct PageRoute {
    cost: f32,
    /// The index of the first figure of that page.
    page_start: usize,
}

/// Returns the indexes of each page's figures. A figure that is taller than `room` gets a page alone.
pub(super) fn break_into_pages(figures: &[ScaledFigure], room: f32) -> Vec<Range<usize>> {
    let mut routes = vec![PageRoute::default(); figures.len() + 1];
    for end in 1..=figures.len() {
        routes[end] = best_route(figures, &routes[..end], room);
    }

    let mut pages = Vec::new();
    let mut end = figures.len();
    while end > 0 {
        let start = routes[end].page_start;
        pages.push(start..end);
        end = start;
    }
    pages.reverse();
    pages
}

/// `earlier` has a route for each figure that may start the page.
fn best_route(figures: &[ScaledFigure], earlier: &[PageRoute], room: f32) -> PageRoute {
    let end = earlier.len();
    let mut best = PageRoute {
        cost: f32::INFINITY,
        page_start: end - 1,
    };
    let mut used = 0.0;
    for start in (0..end).rev() {
        used += figures[start].height();
        if used > room && start + 1 < end {
            break;
        }
        let mut cost = earlier[start].cost + PAGE;
        if let Some(next) = figures.get(end) {
            let waste = 1.0 - used / room;
            cost += EMPTY_PAGE * waste * waste + cost_of_turn(next.figure.turn);
        }
        if cost < best.cost {
            best.cost = cost;
            best.page_start = start;
        }
        used += figures[start].gap();
    }
    best
}

/// Where each figure of a page starts. Spare room widens the gaps between blocks, up to a limit.
pub(super) fn tops_on_page(figures: &[ScaledFigure], room: f32) -> Vec<f32> {
    /// A gap grows to no more than this many times its size.
    const MOST_GROWTH: f32 = 2.0;

    // A heading stays close to what it heads.
    let can_grow = |scaled: &&ScaledFigure| scaled.figure.turn != PageTurn::Stranding;
    let heights: f32 = figures.iter().map(ScaledFigure::height).sum();
    let gaps: f32 = figures.iter().skip(1).map(ScaledFigure::gap).sum();
    let growing: f32 = figures
        .iter()
        .skip(1)
        .filter(can_grow)
        .map(ScaledFigure::gap)
        .sum();
    let growth = (1.0 + (room - heights - gaps) / growing.max(1.0)).clamp(1.0, MOST_GROWTH);

    let mut tops = Vec::new();
    let mut y = 0.0;
    for figure in figures {
        if !tops.is_empty() {
            y += figure.gap() * if can_grow(&figure) { growth } else { 1.0 };
        }
        tops.push(y);
        y += figure.height();
    }
    tops
}

#[cfg(test)]
mod tests {
    use super::{PageTurn, ScaledFigure, break_into_pages, tops_on_page};
    use crate::layout::{Drawing, Figure};
    use PageTurn::{Awkward, Easy, Stranding};

    /// Each is 100 high with its gap.
    fn figures(turns: &[PageTurn]) -> Vec<ScaledFigure> {
        let figure = |&turn| ScaledFigure {
            figure: Figure {
                drawing: Drawing::default(),
                height: 90.0,
                gap: 10.0,
                turn,
            },
            scale: 1.0,
        };
        turns.iter().map(figure).collect()
    }

    #[test]
    fn pages_are_filled() {
        assert_eq!(
            break_into_pages(&figures(&[Awkward; 8]), 600.0),
            [0..6, 6..8]
        );
    }

    #[test]
    fn a_page_turns_early_to_turn_at_a_rest() {
        let mut turns = [Awkward; 8];
        turns[5] = Easy;
        assert_eq!(break_into_pages(&figures(&turns), 600.0), [0..5, 5..8]);
    }

    #[test]
    fn half_a_page_is_not_left_empty_for_an_easy_turn() {
        let mut turns = [Awkward; 8];
        turns[3] = Easy;
        assert_eq!(break_into_pages(&figures(&turns), 600.0), [0..6, 6..8]);
    }

    #[test]
    fn a_heading_goes_to_the_page_of_what_follows_it() {
        let mut turns = [Awkward; 8];
        turns[6] = Stranding;
        assert_eq!(break_into_pages(&figures(&turns), 600.0), [0..5, 5..8]);
    }

    #[test]
    fn spare_room_goes_between_the_figures_up_to_a_limit() {
        let three = figures(&[Easy; 3]);
        assert_eq!(tops_on_page(&three, 300.0), [0.0, 105.0, 210.0]);
        assert_eq!(tops_on_page(&three, 600.0), [0.0, 110.0, 220.0]);
    }
}

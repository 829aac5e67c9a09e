//! Chooses the line breaks of a whole section at once.
//!
//! Of all the ways to cut the section into systems, it takes the one that strays least from
//! natural spacing, and that keeps phrases together. Each section starts a new system.

use super::bar::{BarLine, PageBar};
use super::column::{ColumnIndex, ColumnRange};
use super::music::{InSystem, Plan};
use super::scale::SpacingScale;
use super::springs::{Spring, Stretch};
use super::widths::{Join, Widths};
use crate::layout::request::{LayoutRequest, Returns};

/// A line of text costs this much of what a system with staves does.
const SHARE_FOR_TEXT: f32 = 0.2;

/// The width of some music, in characters.
#[derive(Debug, Default, Clone, Copy)]
struct MusicWidth {
    least: usize,
    natural: usize,
    /// The part of the least width that has notes in it.
    played: usize,
}

impl MusicWidth {
    fn add(&mut self, other: Self) {
        self.least += other.least;
        self.natural += other.natural;
        self.played += other.played;
    }

    fn add_fixed(&mut self, width: usize) {
        self.least += width;
        self.natural += width;
    }

    fn add_spring(&mut self, spring: Spring) {
        self.least += spring.length(Stretch::NONE) as usize;
        self.natural += spring.length(Stretch::NATURAL) as usize;
    }
}

/// A place where a system may start.
#[derive(Debug, Default, Clone, Copy)]
struct Break {
    column: ColumnIndex,
    /// The width of all the section before it.
    before: MusicWidth,
    /// What a system needs besides, if it starts here.
    extra_to_start: usize,
    /// What a system saves, if it ends here.
    saved_by_ending: usize,
    /// How unwelcome a break is here.
    penalty: f32,
}

/// The best way to get to a break.
#[derive(Debug, Default, Clone, Copy)]
struct Route {
    cost: f32,
    /// The index of the break at which its last system starts.
    last_start: usize,
}

/// Returns the columns of each system.
pub(crate) fn choose_systems(
    plan: &Plan,
    widths: &Widths,
    request: &LayoutRequest,
) -> Vec<ColumnRange> {
    let mut systems = Vec::new();
    for section in plan.sections(request.medium) {
        let breaks = possible_breaks(plan, widths, section);
        let routes = best_routes(&breaks, plan.frame.music_width(), request.returns);

        // The routes lead backwards from the section's end.
        let first_of_section = systems.len();
        let mut end = breaks.len() - 1;
        while end > 0 {
            let start = routes[end].last_start;
            systems.push(ColumnRange {
                start: breaks[start].column,
                end: breaks[end].column,
            });
            end = start;
        }
        systems[first_of_section..].reverse();
        join_silent_systems(plan, &mut systems, first_of_section);
    }
    systems
}

/// A system without notes is a line of text, which has room for all the silence that follows.
fn join_silent_systems(plan: &Plan, systems: &mut Vec<ColumnRange>, first_of_section: usize) {
    let mut was_text = false;
    for system in systems.split_off(first_of_section) {
        let is_text = plan.is_text(system);
        match systems.last_mut() {
            Some(last) if is_text && was_text => last.end = system.end,
            _ => systems.push(system),
        }
        was_text = is_text;
    }
}

/// The bar lines, the columns of any bar that is too wide for a system, and the section's end.
fn possible_breaks(plan: &Plan, widths: &Widths, section: &[PageBar]) -> Vec<Break> {
    let mut breaks = Vec::with_capacity(section.len() + 1);
    let mut before = MusicWidth::default();
    let mut springs = Vec::new();
    // Phrases are counted from after any bars that lead in.
    let marked = section.iter().find(|bar| bar.starts_section());
    let first_of_phrase = marked.unwrap_or(&section[0]);
    for (index, bar) in section.iter().enumerate() {
        let opening_if_first = plan.opening_width(bar, InSystem::First);
        let opening = match index {
            0 => opening_if_first,
            _ => plan.opening_width(bar, InSystem::Later),
        };
        let restated = usize::from(widths.of(bar.columns.start).extra_at_system_start());
        breaks.push(Break {
            column: bar.columns.start,
            before,
            extra_to_start: opening_if_first - opening + restated,
            saved_by_ending: 0,
            penalty: penalty_before(plan, bar, first_of_phrase),
        });
        before.add_fixed(opening);

        let columns = widths.of_range(bar.columns);
        springs.clear();
        SpacingScale::of(columns, widths.style, plan.frame.bar_room())
            .add_springs(columns, &mut springs);
        let mut inside = MusicWidth::default();
        for &spring in &springs {
            inside.add_spring(spring);
        }
        if plan.needs_staff(bar) {
            inside.played = inside.least;
        }
        let width_alone = opening_if_first + restated + inside.least + bar.end.width();
        if width_alone > plan.frame.music_width() {
            breaks.extend(breaks_within(plan, widths, bar, &springs, before));
        }
        before.add(inside);
        before.add_fixed(bar.end.width());
    }

    breaks.push(Break {
        column: section[section.len() - 1].columns.end,
        before,
        ..Break::default()
    });
    breaks
}

/// A break before each column of a bar but the first.
///
/// `before` is the width of the section up to and including this bar's opening repeat sign.
fn breaks_within(
    plan: &Plan,
    widths: &Widths,
    bar: &PageBar,
    springs: &[Spring],
    mut before: MusicWidth,
) -> Vec<Break> {
    before.add_spring(springs[0]);

    let mut breaks = Vec::new();
    for (column, &spring) in bar.columns.iter().zip(&springs[1..]) {
        if column == bar.columns.last() {
            break;
        }
        before.add_spring(spring);
        // No piece of a broken bar can be a line of text.
        before.played += 1;
        let next = widths.of(column.next());
        let lead_in = Spring::leading_to(next).length(Stretch::NONE);
        breaks.push(Break {
            column: column.next(),
            before,
            extra_to_start: lead_in as usize + usize::from(next.extra_at_system_start()),
            saved_by_ending: spring.saving_without(next.needs.lead),
            penalty: penalty_after(plan, widths, column),
        });
    }
    breaks
}

/// Phrases come in twos and fours, and a repeat is a phrase.
fn penalty_before(plan: &Plan, bar: &PageBar, first_of_section: &PageBar) -> f32 {
    const AT_REPEAT_OR_DOUBLE_BAR: f32 = -4.0;
    const AFTER_FOUR_MEASURES: f32 = 0.0;
    const AFTER_TWO_MEASURES: f32 = 1.0;
    const AFTER_AN_ODD_MEASURE: f32 = 5.0;

    let column_before = bar.columns.start.previous();
    let line_before = column_before.map_or(BarLine::Single, |column| plan.bar_of(column).end);
    if bar.opens_repeat || line_before != BarLine::Single {
        return AT_REPEAT_OR_DOUBLE_BAR;
    }
    let section_start = first_of_section.measures.start.index();
    match bar.measures.start.index().abs_diff(section_start) % 4 {
        0 => AFTER_FOUR_MEASURES,
        2 => AFTER_TWO_MEASURES,
        _ => AFTER_AN_ODD_MEASURE,
    }
}

/// A bar is best broken on a pulse, outside slurs and tuplets. A grace note stays with its main note.
///
/// Each fault costs more than another system does, even on a compact page.
fn penalty_after(plan: &Plan, widths: &Widths, column: ColumnIndex) -> f32 {
    const WITHIN_BAR: f32 = 60.0;
    const IN_SLUR: f32 = 400.0;
    const OFF_PULSE: f32 = 500.0;
    const IN_TUPLET: f32 = 2_000.0;
    const AFTER_GRACE_NOTE: f32 = 100_000.0;

    let width = widths.of(column);
    let mut penalty = WITHIN_BAR;
    if !plan.column(column).ends_pulse {
        penalty += OFF_PULSE;
    }
    if width.is_within_tuplet {
        penalty += IN_TUPLET;
    }
    match width.join {
        Join::Free => penalty,
        Join::Link => penalty + IN_SLUR,
        Join::Grace => penalty + AFTER_GRACE_NOTE,
    }
}

/// Finds the cheapest route to each break in turn, from those to the breaks before it.
fn best_routes(breaks: &[Break], room: usize, returns: Returns) -> Vec<Route> {
    let mut routes = vec![Route::default(); breaks.len()];
    for (end, to) in breaks.iter().enumerate().skip(1) {
        let ending = if end + 1 == breaks.len() {
            SystemEnd::EndOfSection
        } else {
            SystemEnd::WithinSection
        };
        let mut best = Route {
            cost: f32::INFINITY,
            last_start: end - 1,
        };
        for (start, from) in breaks[..end].iter().enumerate().rev() {
            let least = to.before.least - from.before.least + from.extra_to_start;
            let is_shortest_possible = start + 1 == end;
            if least - to.saved_by_ending > room && !is_shortest_possible {
                break;
            }
            let natural = to.before.natural - from.before.natural + from.extra_to_start;
            let fill = natural as f32 / room as f32;
            let own_cost = if to.before.played == from.before.played {
                cost_of_staves(returns) * SHARE_FOR_TEXT
            } else {
                cost_of_staves(returns) + badness(fill, ending)
            };
            let cost = routes[start].cost + to.penalty + own_cost;
            if cost < best.cost {
                best.cost = cost;
                best.last_start = start;
            }
        }
        routes[end] = best;
    }
    routes
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
enum SystemEnd {
    WithinSection,
    EndOfSection,
}

/// What one more system costs. A compact page would rather be crowded than long.
fn cost_of_staves(returns: Returns) -> f32 {
    match returns {
        Returns::Printed => 30.0,
        Returns::Referenced => 200.0,
    }
}

/// `fill` is a system's natural width over the width that it gets.
fn badness(fill: f32, ending: SystemEnd) -> f32 {
    const CROWDED: f32 = 170.0;
    const AIRY: f32 = 100.0;
    const SHORT_LAST_LINE: f32 = 35.0;

    let weight = match ending {
        _ if fill > 1.0 => CROWDED,
        SystemEnd::WithinSection => AIRY,
        SystemEnd::EndOfSection => SHORT_LAST_LINE,
    };
    let strayed = fill - 1.0;
    weight * strayed * strayed
}

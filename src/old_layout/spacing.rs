//! The horizontal geometry of a system. Every distance is a spring with a least and an ideal length; all springs of a
//! system are stretched alike, so that equal notes get equal room.

use super::plan::{BarLine, Column, Join, Layout};
use std::ops::Range;

/// A stretch at which springs have their ideal length.
pub const NATURAL: u16 = 16;
/// Beyond this a staff would be mostly dashes, and is left short instead.
const MOST_STRETCH: u16 = 44;
/// The last system of a section is filled if it is at least this full, in percent.
const FULL_ENOUGH: usize = 62;

#[derive(Debug, Clone, Copy)]
pub struct Spring {
    least: u16,
    /// In sixteenths of a character.
    ideal: u16,
}

impl Spring {
    pub fn length(self, stretch: u16) -> usize {
        usize::from(((self.ideal * stretch + 128) >> 8).max(self.least))
    }
}

/// From each of some columns of one bar to the next, and from the last to the bar line or the end of the system.
pub fn springs(columns: &[Column]) -> impl Iterator<Item = Spring> {
    columns.iter().enumerate().map(|(index, column)| {
        let lead = columns.get(index + 1).map_or(0, |next| next.extent.lead);
        Spring {
            least: column.extent.body + lead,
            ideal: column.ideal,
        }
    })
}

impl Layout {
    pub fn starts_bar(&self, column: usize) -> bool {
        column == 0 || self.columns[column - 1].bar != self.columns[column].bar
    }

    /// From a bar line, or from the start of a system, to a column.
    pub(super) fn spring_before(&self, column: usize) -> Spring {
        let column = &self.columns[column];
        Spring {
            least: column.extent.lead.max(column.restated.lead) + 1,
            ideal: 20,
        }
    }

    /// What a column's body gains at the start of a system.
    pub(super) fn restating_width(&self, column: usize) -> u16 {
        self.columns[column]
            .restated
            .body
            .saturating_sub(self.columns[column].extent.body)
    }

    /// What a bar's opening repeat sign adds to the bar line before it.
    pub(super) fn opening_width(&self, column: usize, starts_system: bool) -> usize {
        match self.bar_of(column) {
            bar if !bar.opens_repeat || bar.columns.start != column => 0,
            _ if starts_system || self.bar_of(column - 1).end == BarLine::Single => 2,
            _ => 1,
        }
    }
}

/// Where a bar, or the part of it in this system, lies between its bar lines.
#[derive(Debug, Clone)]
pub struct BarSpan {
    pub columns: Range<usize>,
    pub x: Range<usize>,
    /// The width of the repeat sign before it.
    pub opening: usize,
    /// `None` if it goes on in the next system.
    pub end: Option<BarLine>,
}

impl BarSpan {
    /// The width of the bar line after it.
    pub fn closing(&self) -> usize {
        self.end.map_or(0, |end| end as usize)
    }
}

/// A stretched system. Places count from the left edge of the page.
#[derive(Debug, Default, Clone)]
pub struct Spacing {
    pub columns: Range<usize>,
    /// The place of each column.
    pub xs: Vec<usize>,
    pub bars: Vec<BarSpan>,
    pub width: usize,
    springs: Vec<Spring>,
    /// One for each spring, as are the lengths.
    slack: Vec<Slack>,
    lengths: Vec<usize>,
}

/// Whether a spring may take what rounding leaves over, without making the rhythm look uneven.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd)]
enum Slack {
    No,
    AfterPulse,
    BeforeBarLine,
    AfterBarLine,
}

impl Spacing {
    pub fn x_of(&self, column: usize) -> usize {
        self.xs[column - self.columns.start]
    }

    pub fn bar_of(&self, column: usize) -> &BarSpan {
        &self.bars[self.bars.partition_point(|bar| bar.columns.end <= column)]
    }

    pub(super) fn stretch(&mut self, layout: &Layout, system: usize) {
        self.columns = layout.systems[system].clone();
        let room = layout.line_width().saturating_sub(self.gather(layout));
        let total = |stretch: u16| {
            self.springs
                .iter()
                .map(|spring| spring.length(stretch) as u32)
                .sum::<u32>() as usize
        };
        let next = self.columns.end;
        let ends_section = next == layout.columns.len()
            || (layout.starts_bar(next) && layout.bar_of(next).starts_section);
        let ragged = ends_section && total(NATURAL) * 100 < room * FULL_ENOUGH;
        let (mut low, mut high) = (0, if ragged { NATURAL + 3 } else { MOST_STRETCH });
        while low < high {
            let middle = (low + high).div_ceil(2);
            (low, high) = if total(middle) <= room {
                (middle, high)
            } else {
                (low, middle - 1)
            };
        }
        self.lengths.clear();
        self.lengths
            .extend(self.springs.iter().map(|spring| spring.length(low)));
        let left_over = room.saturating_sub(self.lengths.iter().sum());
        if !ragged && (low < MOST_STRETCH || left_over * 5 < room) {
            self.share_out(left_over);
        }
        self.place(layout);
    }

    /// Collects the bars and their springs. Returns the width of the bar lines.
    fn gather(&mut self, layout: &Layout) -> usize {
        self.bars.clear();
        self.springs.clear();
        self.slack.clear();
        let mut start = self.columns.start;
        while start < self.columns.end {
            let bar = layout.bar_of(start);
            let end = bar.columns.end.min(self.columns.end);
            let columns = &layout.columns[start..end];
            self.springs.push(layout.spring_before(start));
            self.springs.extend(springs(columns));
            self.slack.push(Slack::AfterBarLine);
            self.slack.extend(columns.iter().enumerate().map(
                |(index, column)| match column.join {
                    Join::Free if index + 1 == columns.len() => Slack::BeforeBarLine,
                    Join::Free if column.ends_pulse => Slack::AfterPulse,
                    _ => Slack::No,
                },
            ));
            let opening = layout.opening_width(start, start == self.columns.start);
            self.bars.push(BarSpan {
                columns: start..end,
                x: 0..0,
                opening,
                end: (end == bar.columns.end).then_some(bar.end),
            });
            start = end;
        }
        self.springs[1].least += layout.restating_width(self.columns.start);
        self.bars
            .iter()
            .map(|bar| bar.opening + bar.closing())
            .sum()
    }

    /// A gap after every beat, in as many whole bars as there is enough for; the rest goes beside the bar lines.
    fn share_out(&mut self, mut left_over: usize) {
        while left_over > 0 {
            for takers in [
                Slack::AfterPulse..=Slack::BeforeBarLine,
                Slack::AfterBarLine..=Slack::AfterBarLine,
                Slack::BeforeBarLine..=Slack::BeforeBarLine,
            ] {
                let mut springs = 0..0;
                for bar in &self.bars {
                    springs = springs.end..springs.end + bar.columns.len() + 1;
                    let takes = self.slack[springs.clone()]
                        .iter()
                        .map(|slack| usize::from(takers.contains(slack)));
                    let Some(rest) = left_over.checked_sub(takes.clone().sum()) else {
                        continue;
                    };
                    self.lengths[springs.clone()]
                        .iter_mut()
                        .zip(takes)
                        .for_each(|(length, more)| *length += more);
                    left_over = rest;
                    if left_over == 0 {
                        return;
                    }
                }
            }
        }
    }

    fn place(&mut self, layout: &Layout) {
        self.xs.clear();
        let (mut x, mut lengths) = (layout.name_width + 1, self.lengths.iter());
        for bar in &mut self.bars {
            let start = x + bar.opening;
            x = start + lengths.next().unwrap_or(&0);
            for length in lengths.by_ref().take(bar.columns.len()) {
                self.xs.push(x);
                x += length;
            }
            bar.x = start..x;
            x += bar.closing();
        }
        self.width = x;
    }
}

//! How much room each length of note gets, among some columns that are read together.
//!
//! Space is time: equal notes get equal room, and a note twice as long gets more. A note with long
//! marks takes what it needs besides, and does not widen its equals.

use super::springs::{Spring, WHOLE};
use super::widths::{ColumnWidth, LENGTH_CLASSES, ScaleStyle};
use crate::layout::notation::LONGEST_LEAD;

/// A hit and a dash.
const LEAST_GRID_STEP: u16 = 2;

#[derive(Debug, Clone, Copy)]
pub(super) enum SpacingScale {
    Notes(NoteScale),
    /// On drums, room is in proportion to time. One step is as long as this column.
    Grid {
        shortest: ColumnWidth,
    },
}

#[derive(Debug, Clone, Copy)]
pub(super) struct NoteScale {
    /// The least room of each class of length.
    least: [u16; LENGTH_CLASSES],
    /// The class of the shortest notes, if they run in groups that a gap should set apart.
    grouped_class: Option<usize>,
}

impl SpacingScale {
    /// Drums are a grid only if that fits in `room`.
    pub(super) fn of(columns: &[ColumnWidth], style: ScaleStyle, room: usize) -> Self {
        if style == ScaleStyle::Grid
            && let Some(grid) = grid_of(columns, room)
        {
            return grid;
        }
        Self::Notes(NoteScale::of(columns, room))
    }

    /// Adds the springs of some columns of one bar: one before the first, and one after each.
    pub(super) fn add_springs(&self, columns: &[ColumnWidth], springs: &mut Vec<Spring>) {
        springs.push(Spring::leading_to(columns[0]));
        for (index, &column) in columns.iter().enumerate() {
            let next = columns.get(index + 1);
            let mut spring = Spring {
                least: column.needs.body + next.map_or(0, |next| next.needs.lead),
                least_step: 0,
                ideal_step: column.ideal,
                steps: WHOLE,
                gap: 0,
            };
            match self {
                _ if !column.takes_time() => {}
                Self::Notes(scale) => {
                    spring.least_step = scale.least[column.length_class()];
                    spring.gap = scale.gap_after(column, next);
                }
                Self::Grid { shortest } => {
                    spring.least_step = LEAST_GRID_STEP;
                    spring.ideal_step = shortest.ideal;
                    spring.steps =
                        (column.quarters / shortest.quarters * f32::from(WHOLE)).round() as u16;
                }
            }
            springs.push(spring);
        }
    }
}

fn grid_of(columns: &[ColumnWidth], room: usize) -> Option<SpacingScale> {
    let timed = columns.iter().copied().filter(|column| column.takes_time());
    let shortest = timed
        .clone()
        .min_by(|one, other| one.quarters.total_cmp(&other.quarters))?;
    let quarters: f32 = timed.map(|column| column.quarters).sum();
    let least_width = quarters / shortest.quarters * f32::from(LEAST_GRID_STEP);
    (least_width <= room as f32).then_some(SpacingScale::Grid { shortest })
}

impl NoteScale {
    fn of(columns: &[ColumnWidth], bar_room: usize) -> Self {
        let mut least = [0; LENGTH_CLASSES];
        let mut grouped_class = None;
        for column in columns.iter().filter(|column| column.takes_time()) {
            let class = column.length_class();
            least[class] = least[class].max(column.plain_body);
            if column.is_quick && grouped_class.is_none_or(|shortest| class < shortest) {
                grouped_class = Some(class);
            }
        }

        // Any one note must fit a system, with what is written before it and a gap after it.
        let most = (bar_room - LONGEST_LEAD - 1) as u16;
        let mut of_shorter_class = 0;
        for room in least.iter_mut().filter(|room| **room > 0) {
            *room = (*room).max(of_shorter_class + 1).min(most);
            of_shorter_class = *room;
        }
        Self {
            least,
            grouped_class,
        }
    }

    /// A gap follows each pulse of quick notes. Longer notes all get one too, so they stay wider.
    fn gap_after(&self, column: ColumnWidth, next: Option<&ColumnWidth>) -> u16 {
        let Some(grouped_class) = self.grouped_class else {
            return 0;
        };
        let ends_group = column.ends_pulse && next.is_some();
        if ends_group || column.length_class() > grouped_class {
            1
        } else {
            0
        }
    }
}

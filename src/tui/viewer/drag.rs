//! Selecting measures with the mouse.

use super::cursor::Cursor;
use super::selection::Selection;
use super::staff::StaffView;
use crate::song::Position;
use crate::tui::input::StepDirection;
use ratatui::layout::{Position as ScreenPoint, Rect};

/// The button went down on the staff, and is still held.
#[derive(Debug)]
pub(super) struct Drag {
    start: Position,
    /// A hand that only trembles in a click selects nothing.
    has_left_start: bool,
    /// The edge of the staff at which the mouse is held.
    pub(super) edge: Option<StepDirection>,
}

impl Drag {
    pub(super) fn from(start: Position) -> Self {
        Self {
            start,
            has_left_start: false,
            edge: None,
        }
    }

    /// Takes the cursor to the mouse. On reaching an edge it scrolls once, and then waits for time.
    pub(super) fn move_to(
        &mut self,
        point: ScreenPoint,
        staff: &StaffView,
        area: Rect,
        cursor: &mut Cursor,
    ) {
        let edge_before = self.edge;
        self.edge = staff.edge_at(point, area);
        match self.edge {
            Some(_) if self.edge == edge_before => {}
            Some(direction) => staff.move_past_edge(direction, cursor),
            None => cursor.position = staff.position_at(point, area).unwrap_or(cursor.position),
        }
    }

    pub(super) fn select_up_to(&mut self, end: Position, selection: &mut Selection) {
        self.has_left_start |= end != self.start;
        if self.has_left_start {
            *selection = Selection::between(self.start.measure, end.measure);
        }
    }
}

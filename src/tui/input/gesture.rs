//! What the mouse can do.

use super::step_direction::StepDirection;
use crossterm::event::{MouseButton, MouseEvent, MouseEventKind};
use ratatui::layout::Position as ScreenPoint;

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum Gesture {
    Wheel(StepDirection),
    Click(ScreenPoint),
    Drag(ScreenPoint),
    Release,
}

impl Gesture {
    /// Only the wheel and the left button count.
    pub(crate) fn of(mouse: MouseEvent) -> Option<Self> {
        let point = ScreenPoint::new(mouse.column, mouse.row);
        match mouse.kind {
            MouseEventKind::ScrollDown => Some(Self::Wheel(StepDirection::Forward)),
            MouseEventKind::ScrollUp => Some(Self::Wheel(StepDirection::Back)),
            MouseEventKind::Down(MouseButton::Left) => Some(Self::Click(point)),
            MouseEventKind::Drag(MouseButton::Left) => Some(Self::Drag(point)),
            MouseEventKind::Up(MouseButton::Left) => Some(Self::Release),
            _ => None,
        }
    }
}

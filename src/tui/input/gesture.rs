//! What the mouse can do.

use super::step::Step;
use crossterm::event::{MouseButton, MouseEvent, MouseEventKind};
use ratatui::layout::Position as ScreenPoint;

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum Gesture {
    Wheel(Step),
    Click(ScreenPoint),
    Drag(ScreenPoint),
}

impl Gesture {
    /// Only the wheel and the left button count.
    pub(crate) fn of(mouse: MouseEvent) -> Option<Self> {
        let point = ScreenPoint::new(mouse.column, mouse.row);
        match mouse.kind {
            MouseEventKind::ScrollDown => Some(Self::Wheel(Step::Forward)),
            MouseEventKind::ScrollUp => Some(Self::Wheel(Step::Back)),
            MouseEventKind::Down(MouseButton::Left) => Some(Self::Click(point)),
            MouseEventKind::Drag(MouseButton::Left) => Some(Self::Drag(point)),
            _ => None,
        }
    }
}

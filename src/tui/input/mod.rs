//! Turns keys into actions or a line of text, and the mouse into gestures.

mod action;
mod bindings;
mod gesture;
mod key_group;
mod key_press;
mod keystroke;
mod step_direction;
mod text_line;

pub(super) use action::{
    Action, ArrangingAction, Exit, FretboardAction, LibraryAction, Motion, PanelKind,
    PlaybackAction, PromptKind, SelectionAction, StaffAction,
};
pub(super) use bindings::{
    LIBRARY_KEYS, VIEWER_KEYS, exit_for, library_action_for, viewer_action_for,
};
pub(super) use gesture::Gesture;
pub(super) use key_group::KeyGroup;
pub(super) use key_press::pressed_key;
pub(super) use step_direction::StepDirection;
pub(super) use text_line::TextLine;

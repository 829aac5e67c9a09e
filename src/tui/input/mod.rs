//! Turns keys into actions or a line of text, and the mouse into gestures.
//!
//! The table in `bindings` gives the defaults of the `keymap`, which everything else asks.

mod action;
mod bindings;
mod bound_keys;
mod gesture;
mod key_group;
mod key_press;
mod keymap;
mod keystroke;
mod step_direction;
mod text_line;

pub(super) use action::{
    Action, ArrangingAction, Exit, FretboardAction, LibraryAction, Motion, PanelKind,
    PlaybackAction, PromptKind, SelectionAction, SongAction, StaffAction,
};
pub(super) use bound_keys::{HelpGroup, HelpRow};
pub(super) use gesture::Gesture;
pub(super) use key_press::pressed_key;
pub(crate) use keymap::Keymap;
pub(super) use step_direction::StepDirection;
pub(super) use text_line::TextLine;

//! The music on screen.
//!
//! The whole track is laid out, but only the `systems` in the `viewport` are ever drawn. So a key
//! costs the same in any song.

mod highlights;
mod hit;
mod stack;
mod stops;
mod systems;
mod view;
mod viewport;

pub(super) use view::StaffView;
pub(super) use viewport::PageTurning;

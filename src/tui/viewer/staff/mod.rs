//! The music on screen.
//!
//! The whole track is laid out, but only the `systems` on screen are ever drawn. So a key costs
//! the same in any song. The `viewport` of the page, or else the `running_line`, cuts them into the
//! `tile`s that are drawn and clicked on.

mod highlights;
mod hit;
mod running_line;
mod stack;
mod stops;
mod systems;
mod tile;
mod turning;
mod view;
mod viewport;

pub(super) use turning::PageTurning;
pub(super) use view::StaffView;

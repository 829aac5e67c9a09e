//! Plays a song aloud, on a thread of its own, so that nothing about sound can hold up the screen.
//!
//! The `player` starts a `session` on that thread and exchanges `messages` with it. The session
//! writes to the `speaker`, which uses the platform's `device` for as long as that works.

mod device;
mod messages;
mod passage;
mod player;
mod session;
mod speaker;
mod timing;

pub(crate) use messages::{PlayRequest, PlayTime, PlayerReport};
pub(crate) use passage::LoopedPassage;
pub(crate) use player::Player;

//! Everything that touches the terminal, a file or a thread.
//!
//! Other threads read the terminal, signals, folders and changed files, and play the sound. They
//! all send to one `inbox`, on which the `event_loop` waits. `dispatch` tells the state of each
//! message, and carries out what the state requests.

mod background;
mod clipboard;
mod copying;
mod dispatch;
mod event_loop;
mod exporter;
#[cfg(unix)]
mod hang_up;
mod inbox;
mod locale;
mod neighbour;
mod opening_songs;
mod options;
mod player_control;
mod readers;
mod remembering;
#[cfg(unix)]
mod signals;
mod terminal;
mod watch;

pub(crate) use event_loop::run;
pub(crate) use options::{Start, ViewOptions};

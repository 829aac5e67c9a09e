//! The viewer and the library.
//!
//! Keys become actions (`keys`). Actions change a state (`app`, `viewer`, `library`) that never touches the terminal,
//! a file or a thread: it asks for those as effects, which `runtime` carries out. `views` draws the state.

mod app;
mod keys;
mod library;
mod memory;
mod runtime;
mod terminal;
mod viewer;
mod views;
mod watch;

pub use runtime::{Options, Start, run};
pub use viewer::Opened;

#[cfg(feature = "internals")]
pub mod internals {
    pub use super::app::{App, Effect, Settings};
    pub use super::keys::{BINDINGS, Binding, Group};
    pub use super::library::{Library, Progress, scan};
    pub use super::viewer::{Opened, Viewer};
    pub use super::views::draw;
}

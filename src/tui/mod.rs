//! The viewer and the library.
//!
//! `input` turns keys into actions. Actions change a state (`app`, which holds a `viewer` or a
//! `library`) that never touches the terminal, a file or a thread. For those it returns requests,
//! which `runtime` carries out. Each component of the state draws itself, with `drawing` and in the
//! styles of the `theme`.

mod app;
#[cfg(test)]
mod benchmarks;
mod case_folding;
mod drawing;
#[cfg(unix)]
mod ignored_signals;
mod input;
mod library;
mod notice;
mod open_song;
mod place_in_list;
mod request;
mod runtime;
#[cfg(test)]
mod test_screen;
mod theme;
mod viewer;

pub(crate) use case_folding::case_folded;
#[cfg(unix)]
pub(crate) use ignored_signals::signals_not_ignored;
pub(crate) use input::Keymap;
pub(crate) use library::{LibraryInput, LibraryKind};
pub(crate) use open_song::{NothingToView, OpenSong};
pub(crate) use runtime::{Start, ViewOptions, run};
pub(crate) use theme::Appearance;
pub(crate) use viewer::{AskedPlace, AskedPractice, MusicView};

//! Fitting the song to the player: its key, tuning and capo.
//!
//! `state` holds the `arranged_song` that the rest of the viewer shows, and takes the keys that
//! change it. Its `panel` has a row for each `setting`, and a `report` of what was done. `stored`
//! is the form in which an arrangement is remembered.

mod arranged_song;
mod panel;
mod report;
mod setting;
mod state;
mod stored;

pub(super) use arranged_song::ArrangedSong;
pub(super) use report::short_form;
pub(super) use state::Arranging;

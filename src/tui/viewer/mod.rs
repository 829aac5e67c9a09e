//! One song on screen.
//!
//! ```text
//! header                  the title, the tracks as `tabs`, and the arrangement
//! staff or chord_sheet    the music; one of the panels may lie over it
//! fretboard
//! arranging               its panel, while that is open
//! strip                   the whole song in one row
//! beat_line or prompt     the current beat in words, a message, or a line being typed
//! status_line             the place, what is going on, and `hints` at keys
//! ```
//!
//! Each component has its state, its actions and its drawing in one place. So do those without an
//! area of their own: `selection`, `search` and `playback`. The [`Viewer`] in `state` holds them
//! and the `cursor`. In `actions` and `mouse` it hands input to the components, and in
//! `song_changes` it takes them all to a reloaded or rearranged song. In `practising` it joins
//! `playback` to the panels and to what is remembered. A component answers in a `reply`, and sees
//! the rest of the viewer through a `scene`.

mod actions;
mod areas;
mod arranging;
mod beat_line;
mod chord_sheet;
mod cursor;
mod drag;
mod elsewhere;
mod facts;
mod fretboard;
mod go_to;
mod header;
mod hints;
mod markers;
mod matches;
mod mouse;
mod opening;
mod panels;
mod playback;
mod practice;
mod practising;
mod prompt;
mod reply;
mod scene;
mod search;
mod selection;
mod song_changes;
mod staff;
mod standing;
mod state;
mod status_line;
mod strip;
mod tabs;
#[cfg(test)]
mod tests;
mod track_changes;

pub(crate) use opening::{AskedPlace, AskedPractice, MusicView};
pub(super) use opening::{OpenedFrom, Opening};
pub(super) use scene::Redraw;
pub(super) use state::Viewer;

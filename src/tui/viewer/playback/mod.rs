//! Playing along: the keys that steer the sound, and what the viewer knows of it.
//!
//! `state` holds that. `transport` starts and stops the player and takes in its reports, `looping`
//! sets and ends the loop, and `actions` hands each key to one of them. `readout` puts it in words.

mod actions;
mod looping;
mod readout;
mod state;
mod transport;

pub(super) use actions::Aim;
pub(super) use looping::NO_LOOP;
pub(super) use readout::Readout;
pub(super) use state::Playback;

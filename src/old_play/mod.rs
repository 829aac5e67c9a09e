//! A song to timed events, and those to a MIDI file or to sound.
//!
//! One [`Timeline`] serves all three of the cursor, the file and the synthesizer, so that they cannot disagree.

mod band;
mod channels;
mod clock;
pub mod font;
pub mod midi;
mod mixing;
mod output;
mod player;
mod shape;
mod timeline;
mod tones;
mod transport;
pub mod wav;

pub use clock::{Clock, Place};
pub use player::{Player, Report, Session, Sound};
pub use timeline::Timeline;
pub use transport::{Practice, Speed};
#[cfg(feature = "internals")]
pub use {
    band::Band,
    timeline::{Event, Message},
    transport::Transport,
};

/// Time in the timeline, in which a quarter note is [`QUARTER`].
pub type MidiTick = u32;
pub const QUARTER: MidiTick = 960;

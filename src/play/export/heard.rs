//! What the viewer plays, as a WAV file.

use super::wav::{WavError, write_part};
use crate::play::output::{LoopedPassage, PlayRequest};
use crate::play::synth::SoundFont;
use crate::play::timeline::Timeline;
use std::io::{self, Write};

/// Writes the whole song, or one pass of the loop, wherever the cursor is.
pub(crate) fn write_heard(
    heard: &PlayRequest,
    font: &SoundFont,
    out: impl Write,
    progress: impl FnMut(f32) -> io::Result<()>,
) -> Result<(), WavError> {
    let song = &heard.song;
    let passage = heard
        .looped
        .unwrap_or(LoopedPassage::whole(song.all_measures()));
    let timeline = Timeline::of_all_tracks(song, &song.play_order_of(passage.measures)?)?;
    let ticks = passage.ticks(timeline.clock());
    write_part(&timeline, ticks, &heard.practice, font, out, progress)
}

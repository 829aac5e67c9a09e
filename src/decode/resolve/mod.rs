//! Derives, once and alike for every format, what files leave unsaid.
//!
//! That is which tracks are unused, the frets of ties, whether a slur is a hammer-on or a pull-off,
//! which way a slide goes, how far an ending reaches, and on which beats the lyrics fall.

mod conventions;
mod endings;
mod links;
mod lyrics;
mod note_pair;
mod ties;
mod unused_tracks;
mod voice_walk;

pub(super) use conventions::{Conventions, SlideMeaning, TieFret, UnfrettedTie, UnusedTracks};
pub(super) use links::unsettled_slide;

use crate::song::SongBuilder;

pub(super) fn resolve(song: &mut SongBuilder, conventions: Conventions) {
    if conventions.unused_tracks == UnusedTracks::Hidden {
        unused_tracks::hide(&mut song.tracks);
    }
    for track in &mut song.tracks {
        voice_walk::resolve_notes(track, conventions);
    }
    endings::extend_endings(&mut song.measures);
    lyrics::deal_verses(song);
}

//! Guitar Pro 3, 4 and 5.
//!
//! A file has a heading, the headers of all measures and tracks, and then each measure of each
//! track. Guitar Pro 4 is the base. Where the others differ, the record that differs asks for the
//! version.

mod bar;
mod beat;
mod beat_effects;
mod chord;
mod curve;
mod harmonic;
mod heading;
mod measure;
mod mix_change;
mod note;
mod note_effects;
mod track;

pub(super) use heading::read_credits;

use super::binary::Reader;
use super::error::{Cause, Fault};
use super::format::{FileExtent, Version};
use super::limits;
use super::resolve::{Conventions, SlideMeaning, TieFret, UnfrettedTie, UnusedTracks};
use crate::song::SongBuilder;

pub(super) fn conventions(version: Version) -> Conventions {
    Conventions {
        tie_fret: TieFret::Inherited,
        unfretted_tie: UnfrettedTie::SameLine,
        slide: match version {
            Version::V3 => SlideMeaning::ToNextNoteOrAway,
            _ => SlideMeaning::ToNextNote,
        },
        unused_tracks: UnusedTracks::Shown,
    }
}

pub(super) fn read_song(
    reader: &mut Reader,
    version: Version,
    extent: FileExtent,
    song: &mut SongBuilder,
) -> Result<(), Cause> {
    song.credits = read_credits(reader, version, extent)?;
    let defaults = heading::read_after_credits(reader, version, song)?;
    let channels = track::read_channels(reader)?;
    let mut directions = Vec::new();
    if version.is_gp5() {
        directions = measure::read_directions(reader)?;
        reader.skip(4)?; // reverb of the sound engine
    }
    let measure_count = reader.measure_count()?;
    let track_count = read_track_count(reader)?;

    song.measures = measure::read_headers(reader, version, measure_count, defaults)?;
    measure::add_directions(&mut song.measures, &directions);
    song.tracks = track::read_headers(reader, version, track_count, &channels)?;
    bar::read_all(reader, version, song)?;

    if !version.is_gp5() {
        // The list may be absent or followed by junk, and the song is whole without it.
        let _ = chord::read_list(reader, version, &mut song.chord_list);
    }
    Ok(())
}

fn read_track_count(reader: &mut Reader) -> Result<usize, Cause> {
    // Past this, the error says that the file is damaged, and not that it is over the limit.
    const MOST_BELIEVABLE: usize = 1 << 12;

    let count = reader.count(MOST_BELIEVABLE, Fault::TrackCount)?;
    limits::TRACKS.check(count)?;
    Ok(count)
}

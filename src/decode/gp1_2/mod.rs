//! Guitar Pro 1 and 2.
//!
//! They have a fixed set of tracks and one effect to a note. Each measure's header is stored with
//! its beats.

mod beat;
mod chord;
mod heading;
mod measure;
mod mix_change;
mod note;
mod track;

pub(super) use heading::read_credits;

use super::binary::{EndingNumbers, ReadResult, Reader};
use super::error::{Cause, FilePart};
use super::format::Version;
use super::resolve::{Conventions, SlideMeaning, TieFret, UnfrettedTie, UnusedTracks};
use crate::song::{Measure, MeasureIndex, SongBuilder, TrackBuilder, TrackIndex};
use track::StoredTuning;

pub(super) const CONVENTIONS: Conventions = Conventions {
    tie_fret: TieFret::Inherited,
    unfretted_tie: UnfrettedTie::SameLine,
    slide: SlideMeaning::ToNextNoteOrAway,
    unused_tracks: UnusedTracks::Hidden,
};

pub(super) fn read_song(
    reader: &mut Reader,
    version: Version,
    song: &mut SongBuilder,
) -> Result<(), Cause> {
    song.credits = read_credits(reader)?;
    let heading = heading::read_after_credits(reader, version)?;
    song.tempo = heading.tempo;
    let tunings = track::read_tunings(reader, version)?;
    let measure_count = reader.measure_count()?;

    for (index, tuning) in tunings.iter().enumerate() {
        reader.enter(FilePart::TrackHeader(TrackIndex::new(index)));
        let setup = track::read_setup(reader, version, tuning)?;
        song.tracks.push(TrackBuilder::new(setup));
    }
    if version >= Version::V1_03 {
        reader.skip(10)?; // the editor's state
    }

    let mut endings = EndingNumbers::default();
    for measure in (0..measure_count).map(MeasureIndex::new) {
        reader.enter(FilePart::MeasureHeader(measure));
        let header = measure::read_header(reader, tunings.len(), &mut endings)?;
        song.measures.push(Measure {
            key: heading.key,
            swing: heading.swing,
            ..header.measure
        });
        read_bars(reader, version, &tunings, &header.beat_counts, song)?;
    }
    Ok(())
}

/// Reads each track's share of one measure.
fn read_bars(
    reader: &mut Reader,
    version: Version,
    tunings: &[StoredTuning],
    beat_counts: &[usize],
    song: &mut SongBuilder,
) -> ReadResult<()> {
    for (index, track) in song.tracks.iter_mut().enumerate() {
        let measure = track.position().measure;
        reader.enter(FilePart::Bar(measure, TrackIndex::new(index)));
        for _ in 0..beat_counts[index] {
            let tempo_change = beat::read_beat(reader, version, &tunings[index], track)?;
            song.tempo_changes.extend(tempo_change);
        }
        track.end_bar(None);
    }
    Ok(())
}

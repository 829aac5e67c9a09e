//! The music: for each measure, a bar of each track.

use super::beat::BeatReader;
use crate::decode::binary::Reader;
use crate::decode::error::{Cause, FilePart};
use crate::decode::format::Version;
use crate::song::{MeasureIndex, SongBuilder, TrackIndex};

pub(super) fn read_all(
    reader: &mut Reader,
    version: Version,
    song: &mut SongBuilder,
) -> Result<(), Cause> {
    reserve_room(song, reader.bytes_left());

    let mut beats = BeatReader::new(version, &mut song.tempo_changes);
    for measure in (0..song.measures.len()).map(MeasureIndex::new) {
        for (index, track) in song.tracks.iter_mut().enumerate() {
            reader.enter(FilePart::Bar(measure, TrackIndex::new(index)));
            if version.is_gp5() {
                reader.skip(1)?; // line break
                beats.read_voice(reader, track)?;
                track.end_voice();
            }
            beats.read_voice(reader, track)?;
            track.end_bar(None);
        }
    }
    Ok(())
}

/// Gives each track room for twice an even share of the music.
///
/// Room that stays empty is never touched and so costs nothing, while a track that outgrows its
/// room has to be moved.
fn reserve_room(song: &mut SongBuilder, music_bytes: usize) {
    const USUAL_BYTES_PER_BEAT: usize = 6;

    let double_share = 2 * music_bytes / song.tracks.len().max(1);
    let track_bytes = double_share.min(music_bytes);
    let beat_count = track_bytes / USUAL_BYTES_PER_BEAT;
    for track in &mut song.tracks {
        track.reserve_bars(song.measures.len().min(beat_count));
        track.reserve_beats(beat_count);
    }
}

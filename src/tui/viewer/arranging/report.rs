//! Tells what an arrangement has done to the track that is being read.

use super::arranged_song::ArrangedSong;
use crate::layout::{arrangement_in_words, describe_adaptation};
use crate::song::{Note, Song, Track, TrackIndex};

/// As in `a tone down, drop D`. It is `None` if every track is as it was written.
///
/// On a track that has not changed, it tells of the first one that has.
pub(crate) fn short_form(song: &Song, current: TrackIndex) -> Option<String> {
    if let Some(words) = arrangement_in_words(song.track(current)) {
        return Some(words);
    }
    song.track_indexes().find_map(|track| {
        let words = arrangement_in_words(song.track(track))?;
        Some(format!("track {}: {words}", track.number()))
    })
}

/// What was done to a track, and what that has cost.
pub(super) fn outcome(song: &ArrangedSong, track: TrackIndex) -> String {
    match describe_adaptation(song.shown.song.track(track)) {
        Some(description) => description,
        None if song.arrangement.is_original() => "The song is as it was written".to_string(),
        None => "This track is as it was written".to_string(),
    }
}

/// As in `New frets for 12 of 80 notes`. It is `None` for a track that is as written, or merged.
pub(super) fn notes_touched(song: &ArrangedSong, track: TrackIndex) -> Option<String> {
    let arranged = song.shown.song.track(track);
    if arranged.adaptation()?.merged_tracks > 0 {
        return None;
    }
    let original = song.original.song.track(song.original_of(track));
    let total: usize = original.beats().map(|beat| beat.notes().count()).sum();
    Some(match count_new_frets(original, arranged) {
        0 => "No fret has changed".to_string(),
        count => format!("New frets for {count} of {total} notes"),
    })
}

/// It counts the author's notes, since a new voicing may have more or fewer.
///
/// Arranging keeps the rhythm, so the two tracks have the same beats.
fn count_new_frets(original: &Track, arranged: &Track) -> usize {
    let mut count = 0;
    for (old_beat, new_beat) in original.beats().zip(arranged.beats()) {
        for old in old_beat.notes() {
            if !new_beat.notes().any(|new| is_same_place(old, new)) {
                count += 1;
            }
        }
    }
    count
}

fn is_same_place(one: Note, other: Note) -> bool {
    one.string() == other.string() && one.fret() == other.fret()
}

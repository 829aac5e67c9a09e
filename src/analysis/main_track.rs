//! The track that a guitarist came for: the first guitar that plays much of the song.

use super::musician::{Musician, musician_named};
use super::words::{SungWords, TrackWords};
use crate::song::{Bar, GUITAR_STRINGS, Note, Song, Track, TrackIndex, TrackKind};

/// A part with more notes is more of the song, but only up to so many beats in a measure.
const BEATS_OF_A_FULL_MEASURE: usize = 4;
/// Authors put the main part first, so an earlier track wins with this share of the fullest one.
const PERCENT_OF_FULLEST: usize = 80;

/// How near a track is to a guitar, from the farthest.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Likeness {
    Drums,
    OtherInstrument,
    Bass,
    /// It has a guitar's sound, but odd strings or a singer's notes.
    GuitarSound,
    Guitar,
}

struct Candidate {
    track: TrackIndex,
    likeness: Likeness,
    share: usize,
}

/// A song in which nothing is played has none.
pub(super) fn main_track(song: &Song, sung: &SungWords) -> Option<TrackIndex> {
    let mut candidates = Vec::new();
    for index in song.track_indexes() {
        let track = song.track(index);
        if track.has_notes() {
            candidates.push(Candidate {
                track: index,
                likeness: likeness(track, sung.of(index)),
                share: share_of_song(track),
            });
        }
    }

    let nearest = candidates.iter().map(|one| one.likeness).max()?;
    candidates.retain(|one| one.likeness == nearest);
    let fullest = candidates.iter().map(|one| one.share).max()?;
    candidates.retain(|one| 100 * one.share >= PERCENT_OF_FULLEST * fullest);
    Some(candidates.first()?.track)
}

fn likeness(track: &Track, words: &TrackWords) -> Likeness {
    if track.kind() == TrackKind::Drums {
        return Likeness::Drums;
    }
    if track.tuning().is_empty() {
        return Likeness::OtherInstrument;
    }
    let is_low = track.setup().tuning.is_in_bass_range();
    let has_guitar_strings = GUITAR_STRINGS.contains(&track.tuning().len()) && !is_low;
    let has_guitar_sound = track.setup().mix.program.is_guitar();

    match musician_named(track.name()) {
        Some(Musician::Singer | Musician::Other) => Likeness::OtherInstrument,
        Some(Musician::Bassist) => Likeness::Bass,
        _ if is_low && !has_guitar_sound => Likeness::Bass,
        Some(Musician::Guitarist) => Likeness::Guitar,
        None if has_guitar_sound && is_sung(track, words) => Likeness::GuitarSound,
        None if has_guitar_sound && has_guitar_strings => Likeness::Guitar,
        None if has_guitar_sound => Likeness::GuitarSound,
        None => Likeness::OtherInstrument,
    }
}

/// Whether it has lyrics, and never more than one note at a time.
fn is_sung(track: &Track, words: &TrackWords) -> bool {
    !words.is_empty() && track.beats().all(|beat| beat.notes().len() <= 1)
}

fn share_of_song(track: &Track) -> usize {
    track.bars().map(struck_beats).sum()
}

fn struck_beats(bar: Bar) -> usize {
    let struck = bar.beats().filter(|beat| beat.notes().any(Note::is_struck));
    struck.take(BEATS_OF_A_FULL_MEASURE).count()
}

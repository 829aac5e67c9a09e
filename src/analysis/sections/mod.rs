//! Where the sections of a song start, and what they are called.
//!
//! They are the author's markers, or else the names that `typed` finds in beat text. In a song
//! that has neither, they are guessed in four steps:
//!
//! 1. `digest` reduces each bar to a few numbers that are quick to compare.
//! 2. Each bar line is scored by the `cues` at it. `sign_cues` finds those on the page.
//!    `track_cues` finds those in a track, with the help of `repetition`, and `votes` sums them.
//! 3. `starts` chooses the bar lines that score best and leave sections of a likely length,
//!    or with `halves` that are alike.
//! 4. `letters` gives the same letter to the sections that are the same music.
//!
//! `lookup` finds a section by the name that a user typed.

mod cues;
mod digest;
mod halves;
mod letters;
mod lookup;
mod repetition;
mod section;
mod sign_cues;
mod starts;
mod track_cues;
mod typed;
mod votes;

pub(crate) use lookup::{SectionLookupError, section_of, sections_named};
pub(crate) use section::Section;

use super::guessing::{Guessing, Source};
use crate::song::Song;
use cues::BarLineScores;
use digest::digest_tracks;
use halves::Halves;

/// A shorter song is taken in at a glance.
const FEWEST_MEASURES: usize = 16;

pub(super) fn find_sections(song: &Song, guessing: Guessing) -> Vec<Section> {
    let marked = marked_sections(song);
    if !marked.is_empty() || guessing == Guessing::Off {
        return marked;
    }
    let typed = typed::typed_sections(song);
    if !typed.is_empty() {
        return typed;
    }
    guess_sections(song)
}

fn marked_sections(song: &Song) -> Vec<Section> {
    let mut sections = Vec::new();
    for marker in song.markers() {
        sections.push(Section {
            measure: marker.measure,
            name: marker.name.to_string(),
            source: Source::Author,
        });
    }
    sections
}

fn guess_sections(song: &Song) -> Vec<Section> {
    if song.measure_count() < FEWEST_MEASURES {
        return Vec::new();
    }
    let tracks = digest_tracks(song);
    let Some(music) = digest::measures_with_music(&tracks) else {
        return Vec::new();
    };
    if music.len() < FEWEST_MEASURES {
        return Vec::new();
    }

    let mut scores = BarLineScores::new(song.measure_count());
    votes::score(&tracks, &mut scores);
    sign_cues::score(song, &mut scores);

    let halves = Halves::new(&tracks, song.measure_count());
    let starts = starts::choose(song, music, &scores, &halves);
    // One section that spans the song says nothing.
    if starts.len() < 2 {
        return Vec::new();
    }
    letters::name_sections(&starts, music.end, &tracks)
}

//! Finds a phrase in a song's markers, chord names, text and lyrics.
//!
//! The phrase is always one that has been [`case_folded`].

use crate::song::{LyricLine, Position, Song, Syllable, Track, TrackIndex};
use crate::tui::case_folding::case_folded;
use std::ops::RangeInclusive;

/// Kana and Chinese characters, which put no space between words.
const UNSPACED_LETTERS: RangeInclusive<char> = '\u{3040}'..='\u{9fff}';

#[derive(Debug, Clone, Copy)]
pub(super) struct SearchMatch {
    pub(super) position: Position,
    /// The track on which it can be seen.
    pub(super) track: TrackIndex,
}

/// They are sorted by position, and no two have the same. A match on the current track wins.
pub(super) fn matches_of(phrase: &str, song: &Song, current: TrackIndex) -> Vec<SearchMatch> {
    let mut matches = Vec::new();
    for marker in song.markers() {
        if case_folded(marker.name).contains(phrase) {
            matches.push(SearchMatch {
                position: Position::start_of(marker.measure),
                track: current,
            });
        }
    }

    for track in song.track_indexes() {
        for position in written_over_beats(phrase, song.track(track)) {
            matches.push(SearchMatch { position, track });
        }
        // The singer's words stand under every track that has none of its own.
        let lends_lyrics = song.singer() == Some(track) && !song.track(current).has_lyrics();
        let shown_on = if lends_lyrics { current } else { track };
        for position in sung_at(phrase, song.track(track)) {
            matches.push(SearchMatch {
                position,
                track: shown_on,
            });
        }
    }

    // At each position the current track sorts first, and `dedup` keeps the first.
    matches.sort_by_key(|found| (found.position, found.track != current));
    matches.dedup_by_key(|found| found.position);
    matches
}

/// Whether it is in lyrics that stand under no note, to which the cursor cannot go.
pub(super) fn is_in_unsung_lyrics(phrase: &str, song: &Song) -> bool {
    let mut verses = song.verses().iter();
    verses.any(|verse| case_folded(verse.unsung()).contains(phrase))
}

fn written_over_beats(phrase: &str, track: &Track) -> Vec<Position> {
    let mut positions = Vec::new();
    for beat in track.beats().filter(|beat| beat.has_details()) {
        if case_folded(beat.text()).contains(phrase)
            || case_folded(beat.chord_name()).contains(phrase)
        {
            positions.push(beat.position());
        }
    }
    positions
}

/// Where the phrase starts in a track's lyrics.
fn sung_at(phrase: &str, track: &Track) -> Vec<Position> {
    let mut positions = Vec::new();
    for line in LyricLine::ALL {
        let mut words = SungWords::default();
        for syllable in track.syllables() {
            if syllable.line == line {
                words.push(syllable);
            }
        }
        for (offset, _) in words.text.match_indices(phrase) {
            positions.extend(words.position_of(offset));
        }
    }
    positions
}

/// The syllables of one line of lyrics, case-folded and joined into words.
#[derive(Default)]
struct SungWords {
    text: String,
    starts: Vec<SyllableStart>,
}

struct SyllableStart {
    /// In bytes of the joined text.
    offset: usize,
    position: Position,
}

impl SungWords {
    fn push(&mut self, syllable: &Syllable) {
        self.starts.push(SyllableStart {
            offset: self.text.len(),
            position: syllable.position,
        });
        self.text += &case_folded(syllable.text.trim_matches(['-', '_']));

        let word_goes_on = syllable.text.ends_with('-');
        let needs_no_space = self
            .text
            .ends_with(|last| last == ' ' || UNSPACED_LETTERS.contains(&last));
        if !word_goes_on && !needs_no_space {
            self.text.push(' ');
        }
    }

    /// The position of the syllable that holds a byte of the text.
    fn position_of(&self, offset: usize) -> Option<Position> {
        let begun = self.starts.partition_point(|start| start.offset <= offset);
        Some(self.starts[..begun].last()?.position)
    }
}

//! Finds a phrase in a song's markers, chord names, text and lyrics.
//!
//! The phrase is always one that has been [`case_folded`].

use crate::analysis::{TrackWords, is_unspaced};
use crate::song::{LyricLine, Position, Song, Syllable, Track, TrackIndex};
use crate::tui::case_folding::case_folded;
use crate::tui::open_song::OpenSong;

#[derive(Debug, Clone, Copy)]
pub(super) struct SearchMatch {
    pub(super) position: Position,
    /// The track on which it can be seen.
    pub(super) track: TrackIndex,
}

/// They are sorted by position, and no two have the same. A match on the current track wins.
pub(super) fn matches_of(phrase: &str, opened: &OpenSong, current: TrackIndex) -> Vec<SearchMatch> {
    let song = &opened.song;
    let sung = opened.analysis.sung_words(song);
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
        for position in written_over_beats(phrase, song.track(track), sung.of(track)) {
            matches.push(SearchMatch { position, track });
        }
        // The singer's words stand under every track that has none of its own.
        let lends_lyrics = sung.singer() == Some(track) && sung.of(current).is_empty();
        let shown_on = if lends_lyrics { current } else { track };
        for position in sung_at(phrase, sung.of(track)) {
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

fn written_over_beats(phrase: &str, track: &Track, words: &TrackWords) -> Vec<Position> {
    let mut positions = Vec::new();
    for beat in track.beats().filter(|beat| beat.has_details()) {
        let is_in_text = !words.has_text_of(beat) && case_folded(beat.text()).contains(phrase);
        if is_in_text || case_folded(beat.chord_name()).contains(phrase) {
            positions.push(beat.position());
        }
    }
    positions
}

/// Where the phrase starts in a track's lyrics.
fn sung_at(phrase: &str, sung: &TrackWords) -> Vec<Position> {
    let mut positions = Vec::new();
    // The joined words have no hyphens, since those of syllables look like any other.
    let phrase = phrase.replace('-', "");
    if phrase.is_empty() {
        return positions;
    }
    for line in LyricLine::ALL {
        let mut words = JoinedWords::default();
        for syllable in sung.syllables() {
            if syllable.line == line {
                words.push(syllable);
            }
        }
        for (offset, _) in words.text.match_indices(&phrase) {
            positions.extend(words.position_of(offset));
        }
    }
    positions
}

/// The syllables of one line of lyrics, case-folded and joined into words.
#[derive(Default)]
struct JoinedWords {
    text: String,
    starts: Vec<SyllableStart>,
}

struct SyllableStart {
    /// In bytes of the joined text.
    offset: usize,
    position: Position,
}

impl JoinedWords {
    fn push(&mut self, syllable: &Syllable) {
        self.starts.push(SyllableStart {
            offset: self.text.len(),
            position: syllable.position,
        });
        self.text += &case_folded(&syllable.text).replace('-', "");

        let word_goes_on = syllable.text.ends_with('-');
        let needs_no_space = self.text.ends_with(|last| last == ' ' || is_unspaced(last));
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

//! Search in markers, chord names, text and lyrics.

use super::Viewer;
use crate::old_song::{Song, Ticks, Track, VERSES};
use crate::old_tui::keys::Way;
use unicode_normalization::{UnicodeNormalization, char::is_combining_mark};

/// Without case and accents.
pub fn fold(text: &str) -> String {
    if text.is_ascii() {
        return text.to_ascii_lowercase();
    }
    // The second step is for letters such as ł and ø, whose stroke is no separate mark.
    text.nfd()
        .filter(|&letter| !is_combining_mark(letter))
        .nfc()
        .flat_map(char::to_lowercase)
        .map(nucleo_matcher::chars::normalize)
        .collect()
}

/// A measure, a moment in it, and the track to show if only one has it.
type Hit = (usize, Ticks, Option<usize>);

fn hits(song: &Song, current: usize, query: &str) -> Vec<Hit> {
    let matches = |text: &str| !text.is_empty() && fold(text).contains(query);
    let mut hits: Vec<Hit> = song
        .markers()
        .filter(|(_, name)| matches(name))
        .map(|(measure, _)| (measure, Ticks::ZERO, None))
        .collect();
    for (index, track) in song.tracks.iter().enumerate() {
        for measure in (0..track.bars.len()).filter(|_| !track.beat_details.is_empty()) {
            let says = |beat| {
                matches(&track.beat_detail(beat).text)
                    || track.chord(beat).is_some_and(|chord| matches(&chord.name))
            };
            hits.extend(
                track
                    .timed_beats(measure)
                    .filter(|(_, beat)| beat.detail.is_some() && says(beat))
                    .map(|(at, _)| (measure, at, Some(index))),
            );
        }
        // The singer's words stand under every track that has none of its own.
        let borrowed = song.singer() == Some(index) && song.tracks[current].syllables.is_empty();
        (0..VERSES as u8).for_each(|row| {
            hits.extend(
                sung(track, row, query)
                    .into_iter()
                    .map(|(measure, at)| (measure, at, Some(index).filter(|_| !borrowed))),
            )
        });
    }
    hits.sort_by_key(|&(measure, at, track)| {
        (measure, at, track.is_some_and(|track| track != current))
    });
    hits.dedup_by_key(|&mut (measure, at, _)| (measure, at));
    hits
}

/// Where a phrase starts in a verse, whose syllables are joined into words for this.
fn sung(track: &Track, row: u8, query: &str) -> Vec<(usize, Ticks)> {
    let (mut words, mut starts) = (String::new(), Vec::new());
    for syllable in track
        .syllables
        .iter()
        .filter(|syllable| syllable.row == row)
    {
        starts.push((words.len(), syllable));
        words.push_str(&fold(syllable.text.trim_matches(['-', '_'])));
        // Chinese and Japanese put no space between words.
        let runs_on = syllable.text.ends_with('-')
            || words.ends_with(' ')
            || words.ends_with(|letter| ('\u{3040}'..='\u{9fff}').contains(&letter));
        words.push_str(if runs_on { "" } else { " " });
    }
    let syllable_at =
        |offset: usize| starts[starts.partition_point(|(start, _)| *start <= offset) - 1].1;
    words
        .match_indices(query)
        .map(|(offset, _)| syllable_at(offset))
        .map(|syllable| (syllable.measure, syllable.at))
        .collect()
}

impl Viewer {
    /// Goes round at the ends. A new search may stay where it is.
    pub(super) fn find(&mut self, way: Way, new: bool) {
        let query = fold(self.query.trim());
        if query.is_empty() {
            return self.say("/ starts a search");
        }
        let (hits, here) = (
            hits(self.song(), self.track, &query),
            (self.cursor.measure, self.cursor.at),
        );
        if hits.is_empty() {
            let elsewhere = self
                .song()
                .verses
                .iter()
                .any(|verse| fold(verse.unsung()).contains(&query));
            let why = if elsewhere {
                "is only in lyrics that have no notes: i shows them"
            } else {
                "is in no marker, chord name, text or lyric"
            };
            return self.say(format!("\"{}\" {why}", self.query));
        }
        let index = match way {
            Way::On => hits.partition_point(|&(measure, at, _)| {
                (measure, at) < here || (!new && (measure, at) == here)
            }),
            Way::Back => {
                hits.partition_point(|&(measure, at, _)| (measure, at) < here) + hits.len() - 1
            }
        } % hits.len();
        let (measure, at, track) = hits[index];
        (self.cursor.measure, self.cursor.at, self.track) =
            (measure, at, track.unwrap_or(self.track));
        self.say(format!(
            "\"{}\": match {} of {}",
            self.query,
            index + 1,
            hits.len()
        ));
    }
}

//! Deals the syllables of each verse out to the beats of the track that sings it.

use crate::song::{Beat, Note, SongBuilder, Syllable, Track, Verse, VoiceIndex};

pub(super) fn deal_verses(song: &mut SongBuilder) {
    song.verses.retain(|verse| !verse.text.trim().is_empty());

    // A track whose beats brought their own syllables needs none from the verses.
    let mut has_own_syllables = Vec::new();
    for track in &song.tracks {
        has_own_syllables.push(track.track().has_lyrics());
    }

    for verse in &mut song.verses {
        verse.singer = verse
            .singer
            .filter(|singer| singer.index() < song.tracks.len());
        let Some(singer) = verse.singer else {
            continue;
        };
        if has_own_syllables[singer.index()] {
            verse.sung_bytes = verse.text.len();
            continue;
        }
        let track = &mut song.tracks[singer.index()];
        for syllable in deal(verse, track.track()) {
            track.add_syllable(syllable);
        }
    }
}

/// Gives a syllable to each beat of the first voice that strikes a note.
fn deal(verse: &mut Verse, track: &Track) -> Vec<Syllable> {
    let bars = track.bars().skip(verse.first_measure.index());
    let beats = bars.flat_map(|bar| bar.voice(VoiceIndex::FIRST).beats());

    let mut splitter = SyllableSplitter { rest: &verse.text };
    let mut syllables = Vec::new();
    for beat in beats.filter(|&beat| strikes_a_note(beat)) {
        let Some(text) = splitter.next() else {
            break;
        };
        if !text.is_empty() {
            syllables.push(Syllable {
                position: beat.position(),
                line: verse.line,
                text,
            });
        }
    }
    verse.sung_bytes = verse.text.len() - splitter.rest.len();
    syllables
}

fn strikes_a_note(beat: Beat) -> bool {
    beat.is_timed() && beat.notes().any(Note::is_struck)
}

/// Splits a verse into what each beat sings.
///
/// Every space and every hyphen ends a syllable, so each extra one makes an empty syllable, which
/// skips a beat. `+` is a space within a syllable, and square brackets hold a comment.
struct SyllableSplitter<'a> {
    rest: &'a str,
}

impl SyllableSplitter<'_> {
    fn take_letter(&mut self) -> Option<char> {
        let mut letters = self.rest.chars();
        let letter = letters.next();
        self.rest = letters.as_str();
        letter
    }

    fn skip_comment(&mut self) {
        self.rest = match self.rest.split_once(']') {
            Some((_comment, after)) => after,
            None => "",
        };
    }
}

impl Iterator for SyllableSplitter<'_> {
    type Item = String;

    fn next(&mut self) -> Option<String> {
        if self.rest.is_empty() {
            return None;
        }
        let mut syllable = String::new();
        while let Some(letter) = self.take_letter() {
            match letter {
                '[' => self.skip_comment(),
                '+' => syllable.push(' '),
                ' ' => break,
                '\n' => {
                    self.rest = self.rest.trim_start_matches('\n');
                    break;
                }
                '-' => {
                    syllable.push('-');
                    break;
                }
                _ => syllable.push(letter),
            }
        }
        Some(syllable.trim().to_string())
    }
}

#[cfg(test)]
mod tests {
    use super::SyllableSplitter;

    fn syllables(verse: &str) -> Vec<String> {
        SyllableSplitter { rest: verse }.collect()
    }

    #[test]
    fn every_space_and_hyphen_ends_a_syllable() {
        assert_eq!(
            syllables("a--b a- b  c"),
            ["a-", "-", "b", "a-", "", "b", "", "c"]
        );
    }

    #[test]
    fn comments_and_runs_of_line_breaks_take_no_beat() {
        assert_eq!(syllables("[Verse 1]by+the\n\n\nsea_"), ["by the", "sea_"]);
    }
}

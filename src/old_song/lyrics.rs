//! Lyrics: verses as typed, and their syllables on the beats.

use super::{Note, Song, Ticks, Track};

/// How many verses can stand under one note.
pub const VERSES: usize = 5;

/// One of the lines of lyrics, as its author typed it.
#[derive(Debug, Default, Clone)]
pub struct Verse {
    /// Its row under the staff, below [`VERSES`].
    pub row: u8,
    /// The track that sings it, if any.
    pub track: Option<usize>,
    pub first_measure: usize,
    pub text: String,
    /// The bytes of the text that found a note.
    pub sung: usize,
}

#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Syllable {
    pub measure: usize,
    pub at: Ticks,
    pub row: u8,
    pub text: String,
}

impl Verse {
    /// What stands under no note: all of a verse that is bound to no track.
    pub fn unsung(&self) -> &str {
        self.text[self.sung..].trim()
    }

    /// Hands a slot to each beat of the first voice that starts a note.
    fn deal(&mut self, track: &Track) -> Vec<Syllable> {
        let (mut rest, mut syllables) = (self.text.as_str(), Vec::new());
        for measure in self.first_measure..track.bars.len() {
            for (at, beat) in track.timed_voice(measure, 0) {
                if !rest.is_empty()
                    && beat.is_timed()
                    && track.notes(beat).iter().any(Note::is_struck)
                {
                    let text = take_slot(&mut rest);
                    if !text.is_empty() {
                        syllables.push(Syllable {
                            measure,
                            at,
                            row: self.row,
                            text,
                        });
                    }
                }
            }
        }
        self.sung = self.text.len() - rest.len();
        syllables
    }
}

/// Every space and every hyphen ends a slot, so each extra one skips a beat.
fn take_slot(rest: &mut &str) -> String {
    let mut slot = String::new();
    while let Some(next) = rest.chars().next() {
        *rest = &rest[next.len_utf8()..];
        match next {
            '[' => *rest = rest.split_once(']').map_or("", |(_comment, after)| after),
            '+' => slot.push(' '),
            ' ' => break,
            '\n' => {
                *rest = rest.trim_start_matches('\n');
                break;
            }
            '-' => {
                slot.push('-');
                break;
            }
            letter => slot.push(letter),
        }
    }
    slot.trim().into()
}

impl Song {
    /// Puts the verses under the notes, on the tracks whose beats did not bring their own syllables.
    pub(crate) fn deal_lyrics(&mut self) {
        let has_own: Vec<bool> = self
            .tracks
            .iter()
            .map(|track| !track.syllables.is_empty())
            .collect();
        self.verses.retain(|verse| !verse.text.trim().is_empty());
        for verse in &mut self.verses {
            match verse.track.filter(|&singer| singer < has_own.len()) {
                Some(singer) if has_own[singer] => verse.sung = verse.text.len(),
                Some(singer) => {
                    let syllables = verse.deal(&self.tracks[singer]);
                    self.tracks[singer].syllables.extend(syllables);
                }
                None => verse.track = None,
            }
        }
        for track in &mut self.tracks {
            track.syllables.retain(|syllable| !syllable.text.is_empty());
            track
                .syllables
                .sort_by_key(|syllable| (syllable.measure, syllable.at));
        }
    }
}

#[cfg(test)]
mod tests {
    fn slots(mut text: &str) -> Vec<String> {
        std::iter::from_fn(|| (!text.is_empty()).then(|| super::take_slot(&mut text))).collect()
    }

    #[test]
    fn every_space_and_hyphen_ends_a_slot() {
        assert_eq!(
            slots("a--b a- b  c"),
            ["a-", "-", "b", "a-", "", "b", "", "c"]
        );
    }

    #[test]
    fn comments_and_runs_of_line_breaks_take_no_slot() {
        assert_eq!(slots("[Verse 1]by+the\n\n\nsea_"), ["by the", "sea_"]);
    }
}

//! The words in the order in which they are sung.

use super::performance::{Performance, PlayedBar};
use super::verses::Verses;
use crate::analysis::{SungWords, TrackWords, is_unspaced};
use crate::song::{Beat, Song, Syllable, Ticks, Track, TrackIndex, Voice};

/// A beat text of so many words is a line, or a part of one, as its author heard it.
const WORDS_OF_A_TYPED_PHRASE: usize = 3;

#[derive(Debug, Clone)]
pub(super) struct SungSyllable {
    /// It only has the hyphens that its word is spelled with.
    pub(super) text: String,
    pub(super) time: Ticks,
    /// When the singer next rests, or else when the next syllable starts.
    pub(super) end: Ticks,
    pub(super) boundary: Boundary,
    pub(super) typing: Typing,
}

impl SungSyllable {
    fn absorb(&mut self, next: Self) {
        self.text += &next.text;
        self.end = next.end;
        self.boundary = next.boundary;
    }
}

/// What lies between a syllable and the next.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(super) enum Boundary {
    WithinWord,
    Space,
    /// It ends a word in a script that has no spaces.
    Unspaced,
}

/// Where a syllable stands in what the author typed on one beat.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(super) enum Typing {
    Alone,
    StartsPhrase,
    WithinPhrase,
}

pub(super) fn sung_syllables(
    song: &Song,
    words: &SungWords,
    performance: &Performance,
) -> Vec<SungSyllable> {
    let singers = singers(song, words);
    let mut sung: Vec<SungSyllable> = Vec::new();
    let mut last_singer = None;
    for played in performance.bars() {
        let has_words = |singer: &&Singer| singer.verses.sung_in(played).next().is_some();
        let Some(singer) = singers.iter().find(has_words).or(last_singer) else {
            continue;
        };
        last_singer = Some(singer);
        let bar = SungBar::new(singer, played);

        // A note may be held over the bar line.
        if let Some(last) = sung.last_mut().filter(|last| last.end == played.start) {
            last.end = bar.sound_end(Ticks::ZERO);
        }
        for syllable in singer.verses.sung_in(played) {
            add_syllable(&mut sung, syllable, &bar);
        }
    }
    sung
}

struct Singer<'a> {
    track: &'a Track,
    verses: Verses<'a>,
}

/// The lead singer comes first. The others are heard in the measures in which that one has no words.
fn singers<'a>(song: &'a Song, words: &'a SungWords) -> Vec<Singer<'a>> {
    let mut tracks: Vec<TrackIndex> = song.track_indexes().collect();
    tracks.retain(|&track| !words.of(track).is_empty());
    tracks.sort_by_key(|&track| Some(track) != words.singer());
    let singer_of = |track: TrackIndex| Singer {
        track: song.track(track),
        verses: Verses::new(song, words.of(track)),
    };
    tracks.into_iter().map(singer_of).collect()
}

/// One playing of a singer's bar. Its lists are sorted by time.
struct SungBar<'a> {
    played: &'a PlayedBar,
    words: &'a TrackWords,
    rests: Vec<Beat<'a>>,
    /// Where its notes and rests end.
    written_end: Ticks,
    /// The beats whose text is sung.
    typed: Vec<Beat<'a>>,
}

impl<'a> SungBar<'a> {
    fn new(singer: &Singer<'a>, played: &'a PlayedBar) -> Self {
        let bar = singer.track.bar(played.measure);
        let words = singer.verses.words;
        let voice = bar.voices().find(|voice| voice.is_played());
        let melody = voice.into_iter().flat_map(Voice::beats);
        let mut typed: Vec<Beat> = bar
            .beats()
            .filter(|&beat| words.has_text_of(beat))
            .collect();
        typed.sort_by_key(|beat| beat.start());
        Self {
            played,
            words,
            rests: melody.filter(|beat| beat.is_rest()).collect(),
            written_end: voice.map_or(Ticks::ZERO, Voice::length),
            typed,
        }
    }

    /// The time of the first silence from a moment of the bar on, or else of the bar's end.
    fn sound_end(&self, from: Ticks) -> Ticks {
        let over = self.rests.partition_point(|rest| rest.end() <= from);
        let end = self
            .rests
            .get(over)
            .map_or(self.written_end, |rest| rest.start());
        (self.played.start + end.max(from)).min(self.played.end)
    }

    fn text_at(&self, at: Ticks) -> Option<&'a str> {
        let index = self.typed.binary_search_by_key(&at, |beat| beat.start());
        Some(self.typed[index.ok()?].text())
    }

    /// A syllable as it is by itself, whatever comes before it. Hyphens alone make none.
    fn sing(&self, text: &str, at: Ticks) -> Option<SungSyllable> {
        let bare = text.trim_end_matches('-');
        if bare.is_empty() {
            return None;
        }
        let boundary = if text.ends_with('-') {
            Boundary::WithinWord
        } else {
            Boundary::Space
        };
        let typed_words = self.text_at(at).unwrap_or_default().split_whitespace();
        let typing = if typed_words.count() >= WORDS_OF_A_TYPED_PHRASE {
            Typing::StartsPhrase
        } else {
            Typing::Alone
        };
        Some(SungSyllable {
            text: without_syllable_hyphens(bare, self.words),
            time: self.played.time_of(at),
            end: self.sound_end(at),
            boundary,
            typing,
        })
    }
}

fn add_syllable(sung: &mut Vec<SungSyllable>, syllable: &Syllable, bar: &SungBar) {
    let text = join_over_dots(sung.last_mut(), &syllable.text);
    let Some(mut next) = bar.sing(text, syllable.position.at) else {
        return;
    };
    let Some(last) = sung.last_mut() else {
        sung.push(next);
        return;
    };

    last.end = last.end.min(next.time);
    if last.text.ends_with(is_unspaced) && next.text.starts_with(is_unspaced) {
        last.boundary = Boundary::Unspaced;
    }
    if last.boundary == Boundary::WithinWord {
        if bar.words.has_hyphen_between(&last.text, &next.text) {
            last.text.push('-');
        } else if is_only_consonants(&next.text) {
            last.absorb(next);
            return;
        }
    }

    let has_own_text = bar.text_at(syllable.position.at).is_some();
    if !has_own_text && last.typing != Typing::Alone {
        next.typing = Typing::WithinPhrase;
    }
    sung.push(next);
}

/// Syllables that share a note still have hyphens between them.
fn without_syllable_hyphens(text: &str, words: &TrackWords) -> String {
    let mut joined = String::new();
    let mut before = "";
    for piece in text.split('-') {
        if words.has_hyphen_between(before, piece) {
            joined.push('-');
        }
        joined += piece;
        before = piece;
    }
    joined
}

/// Dots on both sides of a gap are a hyphen: `har...` `...bour`. Returns what is left of `text`.
fn join_over_dots<'a>(last: Option<&mut SungSyllable>, text: &'a str) -> &'a str {
    const DOTS: &str = "..";

    match last {
        Some(last)
            if last.text.ends_with(DOTS)
                && text.starts_with(DOTS)
                && text.contains(char::is_alphabetic) =>
        {
            last.text.truncate(last.text.trim_end_matches('.').len());
            last.boundary = Boundary::WithinWord;
            text.trim_start_matches('.')
        }
        _ => text,
    }
}

/// Authors draw a word out by moving its last letters to a later note: `no-` `w`.
fn is_only_consonants(text: &str) -> bool {
    let is_consonant = |letter: char| letter.is_ascii() && !"aeiouyAEIOUY".contains(letter);
    text.chars().all(is_consonant)
}

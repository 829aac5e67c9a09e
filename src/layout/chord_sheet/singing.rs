//! The words in the order in which they are sung.

use super::performance::{Performance, PlayedBar};
use super::verses::Verses;
use crate::analysis::{SungWords, is_unspaced};
use crate::song::{Beat, Song, Syllable, Ticks, Track, TrackIndex, Voice};

/// A beat text of so many words is a line, or a part of one, as its author heard it.
const WORDS_OF_A_TYPED_PHRASE: usize = 3;

#[derive(Debug, Clone)]
pub(super) struct SungSyllable {
    /// It has no hyphen at its end.
    pub(super) text: String,
    pub(super) time: Ticks,
    /// When the singer next rests, or else when the next syllable starts.
    pub(super) end: Ticks,
    pub(super) link: Link,
    pub(super) typing: Typing,
}

/// How a syllable is joined to the next.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(super) enum Link {
    SameWord,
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
}

fn add_syllable(sung: &mut Vec<SungSyllable>, syllable: &Syllable, bar: &SungBar) {
    let text = join_over_dots(sung.last_mut(), &syllable.text);
    let bare = text.trim_end_matches('-');
    if bare.is_empty() {
        return;
    }
    let at = syllable.position.at;
    let time = bar.played.time_of(at);
    let typed = bar.text_at(at);
    let mut typing = Typing::Alone;
    if let Some(last) = sung.last_mut() {
        last.end = last.end.min(time);
        if last.text.ends_with(is_unspaced) && bare.starts_with(is_unspaced) {
            last.link = Link::Unspaced;
        }
        if typed.is_none() && last.typing != Typing::Alone {
            typing = Typing::WithinPhrase;
        }
    }
    if typed.is_some_and(|text| text.split_whitespace().count() >= WORDS_OF_A_TYPED_PHRASE) {
        typing = Typing::StartsPhrase;
    }

    let goes_on = bare.len() < text.len();
    let link = if goes_on { Link::SameWord } else { Link::Space };
    let end = bar.sound_end(at);
    if let Some(last) = sung.last_mut()
        && last.link == Link::SameWord
        && is_only_consonants(bare)
    {
        last.text += bare;
        last.end = end;
        last.link = link;
        return;
    }
    sung.push(SungSyllable {
        // Syllables that share a note still have their hyphens.
        text: bare.replace('-', ""),
        time,
        end,
        link,
        typing,
    });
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
            last.link = Link::SameWord;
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

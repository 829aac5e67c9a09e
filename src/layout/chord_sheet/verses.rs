//! Which verse each pass of a repeat sings, and which words no pass does.
//!
//! The verses that stand under each other anywhere in a repeat take turns, one for each pass.
//! A measure with a single verse is a refrain, and is sung on every pass.

use super::performance::{Performance, PlayedBar};
use crate::analysis::{SungWords, TrackWords};
use crate::song::{LyricLine, MeasureIndex, Song, Syllable, Verse};
use std::collections::BTreeSet;

/// The verses of one singer.
pub(super) struct Verses<'a> {
    pub(super) words: &'a TrackWords,
    /// They are in written order, and the first starts with the song.
    stacks: Vec<Stack>,
}

/// The verses that take turns from a measure on.
struct Stack {
    start: MeasureIndex,
    lines: BTreeSet<LyricLine>,
}

impl<'a> Verses<'a> {
    pub(super) fn new(song: &Song, words: &'a TrackWords) -> Self {
        let mut stacks = Vec::new();
        for measure in song.all_measures().iter() {
            if starts_passage(song, measure) {
                stacks.push(Stack {
                    start: measure,
                    lines: BTreeSet::new(),
                });
            }
            let lines = lines_of(words.syllables_in(measure));
            if lines.len() > 1
                && let Some(stack) = stacks.last_mut()
            {
                stack.lines.extend(lines);
            }
        }
        Self { words, stacks }
    }

    pub(super) fn sung_in(&self, played: &PlayedBar) -> impl Iterator<Item = &'a Syllable> {
        let line = self.line_of(played);
        let syllables = self.words.syllables_in(played.measure).iter();
        syllables.filter(move |syllable| Some(syllable.line) == line)
    }

    /// Returns `None` for a measure with no words.
    fn line_of(&self, played: &PlayedBar) -> Option<LyricLine> {
        let lines = lines_of(self.words.syllables_in(played.measure));
        if lines.len() <= 1 {
            return lines.first().copied();
        }
        let stacks = &self.stacks;
        let started = stacks.partition_point(|stack| stack.start <= played.measure);
        let turns = &stacks[..started].last()?.lines;
        turns.iter().nth(played.pass % turns.len()).copied()
    }
}

fn lines_of(syllables: &[Syllable]) -> BTreeSet<LyricLine> {
    syllables.iter().map(|syllable| syllable.line).collect()
}

/// Whether a repeat starts at a measure, or has ended just before it.
fn starts_passage(song: &Song, index: MeasureIndex) -> bool {
    let Some(before) = song.measures()[..index.index()].last() else {
        return true;
    };
    let measure = song.measure(index);
    let follows_repeat = before.closes_repeat() || before.is_in_ending();
    measure.opens_repeat || (follows_repeat && !measure.is_in_ending())
}

/// The words of the file that the sheet has no place for: those with no notes, or with no pass.
pub(super) fn words_left_over(
    song: &Song,
    words: &SungWords,
    performance: &Performance,
) -> Vec<String> {
    let mut texts = Vec::new();
    for verse in song.verses() {
        let text = match verse.singer {
            Some(track) => left_of(verse, &Verses::new(song, words.of(track)), performance),
            None => verse.unsung().to_string(),
        };
        if text.contains(char::is_alphabetic) {
            texts.push(text);
        }
    }
    texts
}

fn left_of(verse: &Verse, verses: &Verses, performance: &Performance) -> String {
    let mut sung_in = BTreeSet::new();
    for played in performance.bars() {
        if verses.line_of(played) == Some(verse.line) {
            sung_in.insert(played.measure);
        }
    }
    if sung_in.is_empty() {
        return verse.text.clone();
    }

    let mut text = String::new();
    for syllable in verses.words.syllables() {
        if syllable.line == verse.line && !sung_in.contains(&syllable.position.measure) {
            text += &syllable.text;
            if !text.ends_with('-') {
                text.push(' ');
            }
        }
    }
    text + verse.unsung()
}

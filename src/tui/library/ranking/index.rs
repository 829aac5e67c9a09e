//! The words of all songs. Each distinct word is stored once, and compared once with each term.

use super::filter::Filter;
use super::rank::{Rank, add_to};
use super::term::{Closeness, Term};
use super::words::{LetterSet, Word, words_of};
use crate::tui::library::entry::{EntryId, SongEntry};
use std::collections::HashMap;
use std::ops::Range;

/// `beatles` is the exact name of The Beatles.
const ARTICLE: &str = "the";

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
struct WordId(usize);

/// A name that matches equally in two fields counts for the earlier one.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Field {
    Artist,
    Title,
    FileName,
}

/// One field of one song.
struct Name {
    /// Its part of [`Index::words`].
    words: Range<usize>,
    /// Its part of [`Index::letters`].
    letters: Range<usize>,
}

struct IndexedSong {
    artist: Name,
    title: Name,
    file_name: Name,
    letter_set: LetterSet,
}

#[derive(Default)]
pub(super) struct Index {
    vocabulary: Vec<Word>,
    word_ids: HashMap<String, WordId>,
    /// The words of all names, one name after the other.
    words: Vec<WordId>,
    /// The same as text, with nothing between the words.
    letters: String,
    songs: Vec<IndexedSong>,
}

impl Index {
    /// The songs must be added in the order of their ids.
    pub(super) fn add(&mut self, entry: &SongEntry) {
        let song = self.add_names(entry);
        self.songs.push(song);
    }

    pub(super) fn replace(&mut self, id: EntryId, entry: &SongEntry) {
        self.songs[id.0] = self.add_names(entry);
    }

    fn add_names(&mut self, entry: &SongEntry) -> IndexedSong {
        let title = match entry.file_name.rsplit_once('.') {
            Some((stem, _extension)) if entry.title.is_empty() => stem,
            _ => entry.shown_title(),
        };
        let start = self.letters.len();
        IndexedSong {
            artist: self.add_name(&entry.artist),
            title: self.add_name(title),
            file_name: self.add_name(&entry.file_name),
            letter_set: LetterSet::of(&self.letters[start..]),
        }
    }

    /// The songs that pass a filter, in the order of their ids.
    pub(super) fn search(&self, filter: &Filter) -> Vec<(EntryId, Rank)> {
        let mut searches = Vec::new();
        for term in &filter.terms {
            searches.push(TermSearch {
                index: self,
                term,
                compared: vec![Comparison::NotMade; self.vocabulary.len()],
            });
        }

        let mut found = Vec::new();
        for (number, song) in self.songs.iter().enumerate() {
            if let Some(rank) = self.rank(song, &mut searches) {
                found.push((EntryId(number), rank));
            }
        }
        found
    }

    fn add_name(&mut self, text: &str) -> Name {
        let first_word = self.words.len();
        let first_letter = self.letters.len();
        for word in words_of(text) {
            self.letters.push_str(&word);
            let id = self.word_ids.entry(word).or_insert_with_key(|word| {
                self.vocabulary.push(Word::new(word.clone()));
                WordId(self.vocabulary.len() - 1)
            });
            self.words.push(*id);
        }
        Name {
            words: first_word..self.words.len(),
            letters: first_letter..self.letters.len(),
        }
    }

    fn rank(&self, song: &IndexedSong, searches: &mut [TermSearch]) -> Option<Rank> {
        let mut rank = Rank::default();
        let mut names_artist = false;
        let mut names_title = false;
        for search in searches.iter_mut() {
            let closeness = match search.best_match(song) {
                Some((closeness, field)) => {
                    match field {
                        Field::Artist => names_artist = true,
                        Field::Title => names_title = true,
                        Field::FileName => add_to(&mut rank.terms_only_in_file_name, 1),
                    }
                    closeness
                }
                None => {
                    add_to(&mut rank.gaps, search.gaps_in(song)?);
                    Closeness::Scattered
                }
            };
            rank.closeness = rank.closeness.max(closeness);
            if closeness != Closeness::WholeWord {
                add_to(&mut rank.inexact_terms, 1);
            }
        }

        if names_artist {
            let untyped = self.count_untyped(&song.artist, searches);
            add_to(&mut rank.untyped_words, untyped);
        }
        if names_title {
            let untyped = self.count_untyped(&song.title, searches);
            add_to(&mut rank.untyped_words, untyped);
        }
        rank.misses_artist = !names_artist;
        Some(rank)
    }

    fn count_untyped(&self, name: &Name, searches: &mut [TermSearch]) -> usize {
        if searches.iter().any(|search| search.spells(name)) {
            return 0;
        }
        let mut count = 0;
        for &word in &self.words[name.words.clone()] {
            let is_typed = searches.iter_mut().any(|search| search.stands_for(word));
            if !is_typed && self.vocabulary[word.0].text != ARTICLE {
                count += 1;
            }
        }
        count
    }
}

#[derive(Clone, Copy)]
enum Comparison {
    NotMade,
    Made(Option<Closeness>),
}

/// Looks for one term in song after song.
struct TermSearch<'a> {
    index: &'a Index,
    term: &'a Term,
    /// There is one for each word of the vocabulary.
    compared: Vec<Comparison>,
}

impl TermSearch<'_> {
    fn best_match(&mut self, song: &IndexedSong) -> Option<(Closeness, Field)> {
        let fields = [
            (Field::Artist, &song.artist),
            (Field::Title, &song.title),
            (Field::FileName, &song.file_name),
        ];
        let mut best = None;
        for (field, name) in fields {
            if let Some(closeness) = self.closeness_to_name(name)
                && best.is_none_or(|best| (closeness, field) < best)
            {
                best = Some((closeness, field));
            }
        }
        best
    }

    fn closeness_to_name(&mut self, name: &Name) -> Option<Closeness> {
        if self.spells(name) {
            return Some(Closeness::WholeWord);
        }
        let words = self.index.words[name.words.clone()].iter();
        words.filter_map(|&word| self.closeness_to(word)).min()
    }

    /// Whether the term is the whole name in one word, as `acdc` is of AC/DC.
    fn spells(&self, name: &Name) -> bool {
        self.index.letters.as_bytes()[name.letters.clone()] == *self.term.word.text.as_bytes()
    }

    /// Whether the user may have meant this word by the term.
    fn stands_for(&mut self, word: WordId) -> bool {
        let closeness = self.closeness_to(word);
        closeness.is_some_and(|closeness| closeness != Closeness::InsideWord)
    }

    fn closeness_to(&mut self, word: WordId) -> Option<Closeness> {
        if let Comparison::Made(closeness) = self.compared[word.0] {
            return closeness;
        }
        let closeness = self.term.closeness_to(&self.index.vocabulary[word.0]);
        self.compared[word.0] = Comparison::Made(closeness);
        closeness
    }

    fn gaps_in(&self, song: &IndexedSong) -> Option<usize> {
        if self.term.word.letters.count_missing_from(song.letter_set) > 0 {
            return None;
        }
        let all_names = song.artist.letters.start..song.file_name.letters.end;
        self.term.gaps_in(&self.index.letters[all_names])
    }
}

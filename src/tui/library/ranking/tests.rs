//! What a person expects to find first.

use super::{Filter, LibraryKind, Query, Ranker};
use crate::decode::{InputFile, SongLocation};
use crate::song::Credits;
use crate::store::{Bookmark, Memory};
use crate::tui::library::entry::SongEntry;
use crate::tui::library::history::History;
use crate::tui::library::sorting::{Sorting, TableColumn};
use std::path::{Path, PathBuf};
use std::sync::Arc;

/// The artist, the title and the file of each.
const SONGS: [[&str; 3]; 17] = [
    ["Metallica", "Nothing Else Matters", "nem.gp4"],
    ["Metallica", "No One Else", "noone.gp4"],
    ["Metallica", "One", "1.gp4"],
    ["Abba", "Dancing Queen", "dq.gp4"],
    ["Queens of the Stone Age", "Go", "qotsa.gp4"],
    ["Queen", "Killer Queen", "kq.gp4"],
    ["Queen", "Bicycle", "b.gp4"],
    ["Aquel", "Green", "ag.gp4"],
    ["AC/DC", "T.N.T.", "t.gp4"],
    ["Motörhead", "Don't Go", "m.gp4"],
    ["Rammstein", "Weißes Fleisch", "r.gp4"],
    ["Кино", "Звезда", "k.gp4"],
    ["周杰伦", "晴天", "z.gp4"],
    ["", "", "Nirvana_-_Lithium.gp5"],
    ["Unknown", "Track 1", "wonderwall.gp3"],
    ["Beatles Revival", "Help", "br.gp4"],
    ["The Beatles", "Help", "tb.gp4"],
];

fn path_of(file: &str) -> PathBuf {
    Path::new("/songs").join(file)
}

/// The files of the songs that are listed.
fn listed(kind: LibraryKind, query: Query) -> Vec<&'static str> {
    let mut entries = Vec::new();
    for (index, [artist, title, file]) in SONGS.into_iter().enumerate() {
        let credits = Credits {
            artist: artist.into(),
            title: title.into(),
            ..Credits::default()
        };
        let location = SongLocation::whole(InputFile::OnDisk(path_of(file)));
        entries.push(SongEntry::new(
            location,
            Some(path_of(file)),
            index,
            Ok(credits),
        ));
    }
    let mut ranker = Ranker::new(kind, query);
    ranker.add(entries);
    let rows = ranker.list().rows;
    rows.iter().map(|id| SONGS[id.0][2]).collect()
}

fn typed(text: &str) -> Query {
    Query {
        filter: Arc::new(Filter::new(text)),
        ..Query::default()
    }
}

fn found(text: &str) -> Vec<&'static str> {
    listed(LibraryKind::Collection, typed(text))
}

#[test]
fn exact_names_come_before_whole_words_and_those_before_scattered_letters() {
    assert_eq!(found("metallica one"), ["1.gp4", "noone.gp4", "nem.gp4"]);
    assert_eq!(
        found("queen"),
        ["b.gp4", "kq.gp4", "dq.gp4", "qotsa.gp4", "ag.gp4"]
    );
    assert_eq!(found("beatles"), ["tb.gp4", "br.gp4"]);
}

#[test]
fn the_song_is_first_however_it_is_typed() {
    let cases = [
        ("One - METALLICA", "1.gp4"),
        ("metalica one", "1.gp4"),
        ("metallcia one", "1.gp4"),
        ("mettalica one", "1.gp4"),
        ("metal noth", "nem.gp4"),
        ("qeuen", "b.gp4"),
        ("kllrqn", "kq.gp4"),
        ("acdc tnt", "t.gp4"),
        ("ac/dc", "t.gp4"),
        ("motorhead dont", "m.gp4"),
        ("moto\u{308}rhead don’t", "m.gp4"),
        ("weisses", "r.gp4"),
        ("кино", "k.gp4"),
        ("杰伦", "z.gp4"),
        ("nirvana lithium", "Nirvana_-_Lithium.gp5"),
        ("wonderwall", "wonderwall.gp3"),
        (".gp3", "wonderwall.gp3"),
    ];
    for (text, file) in cases {
        assert_eq!(found(text).first(), Some(&file), "{text}");
    }
}

#[test]
fn every_word_must_match() {
    assert!(found("metallica queen").is_empty());
}

#[test]
fn sorting_by_a_column_keeps_loose_matches_below_the_others() {
    let query = Query {
        sorting: Some(Sorting::by(TableColumn::Title).reversed()),
        ..typed("queen")
    };
    let files = listed(LibraryKind::Collection, query);
    assert_eq!(files, ["kq.gp4", "qotsa.gp4", "dq.gp4", "b.gp4", "ag.gp4"]);
}

#[test]
fn recent_songs_and_favourites_lead_a_collection_but_not_a_set_list() {
    let mut memory = Memory::default();
    memory.set_favourite(&path_of("r.gp4"), true);
    for file in ["1.gp4", "z.gp4", "elsewhere.gp4"] {
        memory.touch_song(&path_of(file)).bookmark = Some(Bookmark {
            track: 1,
            measure: 1,
        });
    }
    let query = Query {
        history: Arc::new(History::of(&memory)),
        ..Query::default()
    };

    let collection = listed(LibraryKind::Collection, query.clone());
    assert_eq!(collection[..4], ["z.gp4", "1.gp4", "r.gp4", "dq.gp4"]);
    assert_eq!(
        listed(LibraryKind::SetList, query),
        SONGS.map(|song| song[2])
    );
}

#[test]
fn the_letters_that_match_are_found_in_the_name_as_it_is_shown() {
    let cases = [
        ("moto", "Motörhead", vec!["Motö"]),
        ("dont go", "Don't Go!", vec!["Don't", "Go"]),
        ("metalica", "Old Metallica", vec!["Metallica"]),
        ("one", "Someone's", vec!["one"]),
        ("e", "Else Where", vec!["E"]),
    ];
    for (text, name, expected) in cases {
        let matches = Filter::new(text).matches_in(name);
        let marked: Vec<&str> = matches.into_iter().map(|bytes| &name[bytes]).collect();
        assert_eq!(marked, expected, "{text}");
    }
}

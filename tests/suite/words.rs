//! Sung words that were typed as beat text, and the main track.

use crate::songs::programs::TENOR_SAX;
use crate::songs::{GUITAR, Song, Track};
use crate::support::{page, run_on};

const STRUMMED: &str = "q:1.0+2.1 1.0+2.1 1.0+2.1 1.0+2.1";

/// A whole line on the first beat of each of two measures, and an instruction.
fn voice() -> Track {
    let music = "q:2.1;text=Nets_are_in,_boys 2.3 2.5 2.6 | \
                 2.1;text=har-bour_lights 2.3 2.5 2.6;text=(softer)";
    Track::new("Vocals", &GUITAR, TENOR_SAX, music)
}

fn rhythm_guitar() -> Track {
    Track::guitar("Rhythm", &[STRUMMED; 2].join(" | "))
}

/// The words in the rows under the rhythm of a page of one system.
fn words_under(page: &str) -> String {
    let lines = page.lines().skip_while(|line| !line.starts_with("E|"));
    let words: Vec<&str> = lines.skip(2).flat_map(str::split_whitespace).collect();
    words.join(" ")
}

fn column_of(text: &str, page: &str) -> usize {
    page.lines().find_map(|line| line.find(text)).unwrap()
}

#[test]
fn a_line_typed_on_one_beat_is_spread_under_the_singers_notes() {
    let file = Song::of([voice(), rhythm_guitar()]).gp4();
    let page = page(&file, 120, &["-t", "1"]);

    assert_eq!(words_under(&page), "Nets are in, boys har- bour lights");
    assert_eq!(page.matches("Nets").count(), 1);
    assert_eq!(column_of("boys", &page), column_of("-6-", &page) + 1);
    assert!(page.find("(softer)").unwrap() < page.find("e|").unwrap());
}

#[test]
fn a_chosen_part_borrows_the_words_unless_guessing_is_off() {
    let file = Song::of([voice(), rhythm_guitar()]).gp4();
    let guessed = page(&file, 120, &["-t", "2"]);
    assert_eq!(words_under(&guessed), "Nets are in, boys har- bour lights");

    assert!(!page(&file, 120, &["-t", "2", "--no-guess"]).contains("Nets"));
    let as_typed = page(&file, 120, &["-t", "1", "--no-guess"]);
    assert!(as_typed.find("Nets are in, boys").unwrap() < as_typed.find("e|").unwrap());
}

#[test]
fn instructions_chords_and_sections_are_not_sung() {
    let cases = [
        "Intro Verse_1 Chorus Bridge Solo Verse_2 Outro Ending",
        "Am F#m7 C/G Dsus4 E7 Bb Gadd9 Hm",
        "let_it_ring_out hold_the_bend P.M. slide_up_slowly pick_hard_here with_wah fade_away softly",
    ];
    for texts in cases {
        let mut music = String::from("e:");
        for text in texts.split(' ') {
            music += &format!("2.1;text={text} ");
        }
        let file = Song::of([Track::guitar("Lead", &music), rhythm_guitar()]).gp4();
        assert_eq!(words_under(&page(&file, 120, &["-t", "2"])), "", "{texts}");
    }
}

#[test]
fn bound_lyrics_win_and_read_as_words() {
    let song = Song::of([voice(), rhythm_guitar(), rhythm_guitar()]);
    let file = song.sung(2, &[(1, "through_the  des-ert sand__")]).gp4();
    let page = page(&file, 120, &["-t", "3"]);
    assert_eq!(words_under(&page), "through the des- ert sand");
}

#[test]
fn syllables_typed_with_spaces_get_their_hyphens_where_that_is_sure() {
    let song = Song::of([rhythm_guitar()]).titled("Harbour Lights", "");
    let file = song
        .sung(1, &[(1, "the har bour and the can dle light")])
        .gp4();

    let guessed = words_under(&page(&file, 120, &[]));
    assert_eq!(guessed, "the har- bour and the can- dle light");
    let as_typed = words_under(&page(&file, 120, &["--no-guess"]));
    assert_eq!(as_typed, "the har bour and the can dle light");
}

#[test]
fn frequent_english_words_are_joined_too() {
    let lyrics = "the high way and ris in' to night";
    let file = Song::of([rhythm_guitar()]).sung(1, &[(1, lyrics)]).gp4();
    let words = words_under(&page(&file, 120, &[]));
    assert_eq!(words, "the high- way and ris- in' to- night");

    let file = Song::of([rhythm_guitar()])
        .sung(1, &[(1, "the sea and tonight ~~")])
        .gp4();
    assert_eq!(
        words_under(&page(&file, 120, &[])),
        "the sea and tonight ~~"
    );
}

#[test]
fn the_main_track_is_the_first_guitar_that_plays_much_of_the_song() {
    let busy = [STRUMMED; 2].join(" | ");
    let tracks = [
        voice(),
        Track::guitar("Voice 2", &busy),
        Track::bass("Paul", "q:1.0 1.0 1.0 1.0 | 1.0 1.0 1.0 1.0"),
        Track::guitar("Fills", "w:r | w:1.5"),
        Track::guitar("George", &busy),
        Track::guitar("John", &busy),
    ];
    let info = run_on(&Song::of(tracks).gp4(), &["--info"]).success();
    assert!(info.contains("5. George (main)"), "{info}");
    assert_eq!(info.matches("(main)").count(), 1);
}

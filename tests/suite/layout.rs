//! The page. Expected values are pictures.

use crate::songs::{Song, Track, demo};
use crate::support::{decoded, page};
use gp4view::internals::{Glyphs, Page};
use insta::assert_snapshot;

fn printed(song: &Song, width: usize) -> String {
    page(&song.gp5(), width, |_| {})
}

/// The G string, with each run of dashes or of a tie line cut to one or two.
fn g_string(music: &str) -> String {
    let page = printed(&Song::guitar(music), 200);
    let line = page
        .lines()
        .find(|line| line.starts_with("G|"))
        .unwrap()
        .trim_end_matches('|');
    let runs = line.as_bytes()[2..].chunk_by(|a, b| a == b && b"-=".contains(a));
    runs.map(|run| {
        str::from_utf8(&run[..run.len().min(if run[0] == b'=' { 2 } else { 1 })]).unwrap()
    })
    .collect()
}

#[test]
fn marks_on_a_string() {
    let cases = [
        ("e:3.5,h 3.7,h 3.5,h 3.5", "-5h7p5^5-"),
        (
            "q:3.5,slide 3.7,slide=1 3.5 3.9,slide=-1,v",
            "-5/7s\\5-/9~~-",
        ),
        ("q:3.5,slide=3 3.5,slide=4 3.5,slide=-2", "-5\\-5/-\\5-"),
        ("h:r 3.5,h | w:3.7", "-5h|-7-"),
        (
            "q:3.x 3.5,ghost 3.12,harmonic=1 3.5,harmonic=4,ghost",
            "-x-(5)-<12>-([5])-",
        ),
        (
            "q:3.7,b=0/100 3.7,b=0/25 3.7,b=0/100/100/0",
            "-7b9-7b7.5-7b9r7-",
        ),
        (
            "q:3.7,b=100/100 3.7,b=100/0 3.7,b=0/100/50/100/0",
            "-7pb9-7pb9r7-7b9r8b9~-",
        ),
        ("q:3.7,b=0/50/100/150,v,h 3.5,trill=7", "-7b10~~p5tr7-"),
        (
            "q:3.5,grace=4/1 3.5,grace=4/3 3.7,grace=5/2 3.5,grace=-1/0",
            "-{4}/5-{4}h5-{5b}7-{x}5-",
        ),
        ("h:3.5 3.= | 3.= 3.7", "-5==|==-7-"),
        (
            "q:3.7 3.=,b=0/100 3.=,b=100/100 3.=,b=100/0",
            "-7==7b9==r7-",
        ),
        ("q:3.5 2.5 3.= 3.x | 3.= 3.5", "-5-=5-x==|==-5-"),
    ];
    for (music, expected) in cases {
        assert_eq!(g_string(music), expected, "{music}");
    }
}

#[test]
fn the_demo() {
    assert_snapshot!(gp4view::tab(&decoded(&demo::song().gp4()), 80));
}

#[test]
fn silence_folds_but_not_across_anything_that_must_be_seen() {
    let tempo = Track::bass("Bass", "| | | | | | | | | | w:4.0;tempo=80");
    let song = Song::of([
        Track::guitar("Guitar", "| | | | | | | _;text=wait | | | | | | | w:1.0"),
        tempo,
    ]);
    assert_snapshot!(page(
        &song
            .form("| | [A] | | 3/4 | | | | | | | | close | 4/4")
            .gp5(),
        100,
        |page| page.request.tracks = vec![0]
    ));
}

#[test]
fn a_measure_wider_than_the_page_goes_on_with_its_ties_and_spans() {
    let song = Song::guitar(
        "s:3.12,pm 3.14,pm 3.12,pm 3.14,pm 3.12,pm 3.14,pm 3.12,pm 3.14,pm h:3.=,pm | w:3.=",
    );
    assert_snapshot!(printed(&song, 24));
}

#[test]
fn measures_of_the_wrong_length_keep_their_notes_and_get_a_flag() {
    assert_snapshot!(printed(&Song::guitar("h:1.1 1.2 1.3 | q:1.4 | w:1.5"), 60));
}

#[test]
fn labels_wrap_or_take_a_row_and_wide_letters_keep_the_columns() {
    let music = "q:1.1;text=play_this_very_softly_and_near_the_bridge_until_the_singer_comes_in;chord=Cmaj7add13 \
                 1.2;text=then_louder;chord=G 1.3 1.4;text=at_the_right_margin";
    assert_snapshot!(printed(
        &Song::guitar(music).sung(1, &[(1, "月の 沙漠を cafe\u{301} end"), (1, " two")]),
        44
    ));
}

#[test]
fn noisy_dynamics_and_mix_changes_are_summed_up() {
    let music = "q:1.1,dyn=3 1.1,dyn=6 1.1,dyn=4 1.1,dyn=7 | 1.1,dyn=4 1.1,dyn=6 1.1,dyn=3 1.1 \
                 | 1.1;volume=13 1.1;volume=10 1.1;volume=7 1.1;volume=4 | w:1.1;volume=4;program=30";
    assert_snapshot!(printed(&Song::guitar(music), 100));
}

#[test]
fn an_excerpt_restates_the_instrument_and_shows_its_change_back() {
    let song = Song::guitar("w:1.0 | 1.0;program=30 | 1.0 | 1.0;program=25");
    let excerpt = page(&song.gp4(), 80, |page| page.request.measures = vec![2, 3]);
    assert!(
        excerpt.contains("<Distortion Guitar>") && excerpt.contains("<Steel Guitar>"),
        "{excerpt}"
    );
}

#[test]
fn words_on_a_tempo_are_not_folded_away() {
    let words = "<Automation><Type>Tempo</Type><Bar>2</Bar><Text>Maestoso</Text><Value>120 2</Value></Automation></Automations>";
    let xml = Song::guitar("w:1.0 | | | |")
        .gpif()
        .replace("</Automations>", words);
    assert!(page(&crate::songs::gp6_8::gp(&xml), 80, |_| {}).contains("Maestoso q=120"));
}

#[test]
fn a_span_always_shows_its_end_and_a_link_touches_its_target_beside_a_tie() {
    let music = "s:1.0,ring 1.1 1.0,ring 1.1,ring 1.0,pm 1.1,pm 1.0 1.0,pm h:1.12 | e:1.=+3.0,h 1.=+3.2 h.:r";
    assert_snapshot!(printed(&Song::guitar(music), 50));
}

#[test]
fn a_long_song_prints_the_same_as_its_tracks_one_by_one() {
    let bytes = demo::song().times(12).gp4();
    let print = |tracks: Vec<usize>| {
        page(&bytes, 80, |page| {
            (page.request.tracks, page.excerpt) = (tracks, true)
        })
    };
    assert_eq!(
        print((0..5).collect()),
        (0..5)
            .map(|track| print(vec![track]))
            .collect::<Vec<_>>()
            .join("\n\n")
    );
}

#[test]
fn two_voices_share_the_staff_and_lose_no_note() {
    let song = Song::guitar("e3:1.0 1.1 1.3 q:2.1 h:3.2 // h:5.3 q:3.5 4.0");
    assert_snapshot!(
        printed(&song, 60) + "\n\n" + &page(&song.gp5(), 60, |page| page.glyphs = Glyphs::Unicode)
    );
}

#[test]
fn chord_boxes_for_any_shape_and_number_of_strings() {
    let guitar = Track::guitar(
        "Guitar",
        "q:1.0;chord=Bm/799777/134111 1.0;chord=Wide/x5x9cx 1.0;chord=Bm/799777 1.0;chord=/xx0232",
    );
    assert_snapshot!(printed(
        &Song::of([guitar, Track::bass("Bass", "w:4.0;chord=E5/022x")]),
        50
    ));
}

#[test]
fn a_score_puts_what_sounds_together_in_one_column() {
    let song = Song::of([
        Track::guitar("Guitar", "q3:1.10 1.12 1.10 h:2.8,grace=6/1"),
        Track::bass("Bass", "e:4.0 4.0 q:4.3 q.:3.2 e:r"),
        Track::drums("q:36 38 36 38+99"),
    ]);
    assert_snapshot!(page(&song.gp4(), 60, |page| page.score = true));
}

#[test]
fn lyrics_without_notes_and_the_notice_follow_the_music_but_stay_out_of_excerpts() {
    let song = Song {
        notice: vec!["Tune down.".into()],
        ..Song::of([Track::guitar("Guitar", "w:1.0"), Track::bass("Bass", "")])
    };
    let song = decoded(
        &song
            .sung(0, &[(1, "Free words,\r\nbound to+no track")])
            .gp4(),
    );
    let whole = Page::whole(&song, 40);
    assert_snapshot!(whole.text(&song));
    assert!(
        !Page {
            excerpt: true,
            ..whole
        }
        .text(&song)
        .contains(['F', 'N'])
    );
}

//! The printed page. Expected values are pictures.

use crate::songs::{Song, Track, demo, gp6_8};
use crate::staff_reader::{staff_line, struck_frets};
use crate::support::{decoded, page, run_on};
use insta::assert_snapshot;

/// The G string of some guitar music, without its name and its last bar line.
///
/// So that spacing does not matter, each run of `-` is cut to one, and each run of `=` to two.
fn g_string(music: &str) -> String {
    let page = page(&Song::guitar(music).gp5(), 200, &[]);
    let line = page.lines().find_map(|line| line.strip_prefix("G|"));

    let mut shortened = String::new();
    for character in line.unwrap().trim_end_matches('|').chars() {
        let is_padding = match character {
            '-' => shortened.ends_with('-'),
            '=' => shortened.ends_with("=="),
            _ => false,
        };
        if !is_padding {
            shortened.push(character);
        }
    }
    shortened
}

#[test]
fn a_slur_is_a_hammer_on_a_pull_off_or_neither() {
    assert_eq!(g_string("e:3.5,h 3.7,h 3.5,h 3.5"), "-5-h7-p5-^5-");
}

#[test]
fn a_slur_reaches_over_a_bar_line() {
    assert_eq!(g_string("h:r 3.5,h | w:3.7"), "-5-h|-7-");
}

#[test]
fn slides_lean_the_way_that_they_go() {
    let between_notes = "q:3.5,slide 3.7,slide=1 3.5 3.9,slide=-1,v";
    assert_eq!(g_string(between_notes), r"-5////7s\\\5-/9~~-");

    let out_and_in = "q:3.5,slide=3 3.5,slide=4 3.5,slide=-2";
    assert_eq!(g_string(out_and_in), r"-5\-5/-\5-");
}

#[test]
fn dead_notes_ghost_notes_and_harmonics() {
    let music = "q:3.x 3.5,ghost 3.12,harmonic=1 3.5,harmonic=4,ghost";
    assert_eq!(g_string(music), "-x-(5)-<12>-([5])-");
}

#[test]
fn a_bend_names_the_frets_whose_pitch_it_reaches() {
    let bends = "q:3.7,b=0/100 3.7,b=0/25 3.7,b=0/100/100/0";
    assert_eq!(g_string(bends), "-7b9-7b7.5-7b9r7-");

    let prebends_and_a_wave = "q:3.7,b=100/100 3.7,b=100/0 3.7,b=0/100/50/100/0";
    assert_eq!(g_string(prebends_and_a_wave), "-7pb9-7pb9r7-7b9r8b9~-");
}

#[test]
fn several_marks_on_a_note_follow_each_other() {
    let music = "q:3.7,b=0/50/100/150,v,h 3.5,trill=7";
    assert_eq!(g_string(music), "-7b10~~p5tr7-");
}

#[test]
fn grace_notes_stand_in_braces() {
    let music = "q:3.5,grace=4/1 3.5,grace=4/3 3.7,grace=5/2 3.5,grace=-1/0";
    assert_eq!(g_string(music), "-{4}/5-{4}h5-{5b}7-{x}5-");
}

#[test]
fn a_tie_is_a_line_that_goes_on_over_a_bar_line() {
    assert_eq!(g_string("h:3.5 3.= | 3.= 3.7"), "-5==|==-7-");
}

#[test]
fn a_tied_note_shows_only_what_is_new_in_its_bend() {
    let music = "q:3.7 3.=,b=0/100 3.=,b=100/100 3.=,b=100/0";
    assert_eq!(g_string(music), "-7==7b9==r7-");
}

#[test]
fn a_repeated_fret_shows_the_bend_that_its_tie_holds() {
    let after_line_break = |music: &str| {
        let song = Song::guitar(music).form("[Verse] | [Chorus]");
        let page = page(&song.gp5(), 80, &[]);
        let line = page.lines().rfind(|line| line.starts_with("G|")).unwrap();
        line.trim_matches(['G', '|', '=', '-']).to_string()
    };
    assert_eq!(after_line_break("h:3.7,b=0/100 3.= | 3.= 3.="), "7pb9");
    assert_eq!(after_line_break("h:3.7,b=0/100/0 3.= | w:3.="), "7");
    assert_eq!(after_line_break("h:3.7,b=0/100 3.=,b=100/0 | w:3.="), "7");
    assert_eq!(after_line_break("h:3.7,b=0/100 3.7 | w:3.="), "7");

    assert_eq!(g_string("w:3.7,b=0/100 | h:3.= 3.5"), "-7b9==|==-5-");
    assert_eq!(g_string("q:3.7,b=0/100 3.=,slide=3"), r"-7b9==7pb9\-");
}

#[test]
fn a_held_bend_fits_the_start_of_a_system_at_any_width() {
    let song = Song::guitar("e:3.= 3.5 3.5 3.5 3.5 3.5 3.5 3.12,b=0/25").times(4);
    for width in 24..80 {
        let page = page(&song.gp5(), width, &[]);
        assert!(page.lines().all(|line| line.len() <= width), "{page}");
        let frets = page.lines().filter_map(staff_line).flat_map(struck_frets);
        assert_eq!(frets.filter(|fret| fret == "5").count(), 24, "{page}");
    }
}

#[test]
fn a_tie_after_a_gap_repeats_its_fret() {
    assert_eq!(g_string("q:3.5 2.5 3.= 3.x | 3.= 3.5"), "-5-=5-x==|==-5-");
}

#[test]
fn the_demo() {
    let song = decoded(&demo::song().gp4());
    assert_snapshot!(gp4view::tab(&song, 80));
}

#[test]
fn silence_folds_but_not_across_anything_that_must_be_seen() {
    // The rests meet a marker, a time signature, a text, another track's tempo and a repeat sign.
    let guitar = Track::guitar("Guitar", "| | | | | | | _;text=wait | | | | | | | w:1.0");
    let bass = Track::bass("Bass", "| | | | | | | | | | w:4.0;tempo=80");
    let song = Song::of([guitar, bass]).form("| | [A] | | 3/4 | | | | | | | | close | 4/4");
    assert_snapshot!(page(&song.gp5(), 100, &["-t", "1"]));
}

#[test]
fn a_measure_wider_than_the_page_goes_on_with_its_ties_and_spans() {
    let song = Song::guitar(
        "s:3.12,pm 3.14,pm 3.12,pm 3.14,pm 3.12,pm 3.14,pm 3.12,pm 3.14,pm h:3.=,pm | w:3.=",
    );
    assert_snapshot!(page(&song.gp5(), 24, &[]));
}

#[test]
fn measures_of_the_wrong_length_keep_their_notes_and_get_a_flag() {
    let song = Song::guitar("h:1.1 1.2 1.3 | q:1.4 | w:1.5");
    assert_snapshot!(page(&song.gp5(), 60, &[]));
}

#[test]
fn labels_wrap_or_take_a_row_and_wide_letters_keep_the_columns() {
    let long_text = "play_this_very_softly_and_near_the_bridge_until_the_singer_comes_in";
    let music = format!(
        "q:1.1;text={long_text};chord=Cmaj7add13
         1.2;text=then_louder;chord=G
         1.3
         1.4;text=at_the_right_margin"
    );
    let verses = [(1, "月の 沙漠を cafe\u{301} end"), (1, " two")];
    let song = Song::guitar(&music).sung(1, &verses);
    assert_snapshot!(page(&song.gp5(), 44, &[]));
}

#[test]
fn an_excerpt_restates_the_instrument_and_shows_its_change_back() {
    let song = Song::guitar("w:1.0 | 1.0;program=30 | 1.0 | 1.0;program=25");
    let excerpt = page(&song.gp4(), 80, &["-m", "3-4"]);

    assert!(excerpt.contains("<Distortion Guitar>"), "{excerpt}");
    assert!(excerpt.contains("<Steel Guitar>"), "{excerpt}");
}

#[test]
fn words_on_a_tempo_are_not_folded_away() {
    let same_tempo_with_words = "<Automation>\
        <Type>Tempo</Type><Bar>2</Bar><Text>Maestoso</Text><Value>120 2</Value>\
        </Automation>";
    let mut xml = Song::guitar("w:1.0 | | | |").gpif();
    let end_of_automations = xml.find("</Automations>").unwrap();
    xml.insert_str(end_of_automations, same_tempo_with_words);

    let page = page(&gp6_8::gp(&xml), 80, &[]);
    assert!(page.contains("Maestoso q=120"), "{page}");
}

#[test]
fn a_span_always_shows_its_end_and_a_link_touches_its_target_beside_a_tie() {
    let song = Song::guitar(
        "s:1.0,ring 1.1 1.0,ring 1.1,ring 1.0,pm 1.1,pm 1.0 1.0,pm h:1.12
       | e:1.=+3.0,h 1.=+3.2 h.:r",
    );
    assert_snapshot!(page(&song.gp5(), 50, &[]));
}

#[test]
fn a_long_song_prints_the_same_as_its_tracks_one_by_one() {
    let file = demo::song().times(12).gp4();

    // An excerpt has nothing after its last track, even if it is of all measures.
    let mut flags_for_all = vec!["-m", "1-"];
    let mut one_by_one = Vec::new();
    for track in ["1", "2", "3", "4", "5"] {
        flags_for_all.extend(["-t", track]);
        one_by_one.push(page(&file, 80, &["-m", "1-", "-t", track]));
    }

    assert_eq!(page(&file, 80, &flags_for_all), one_by_one.join("\n\n"));
}

#[test]
fn two_voices_share_the_staff_and_lose_no_note() {
    let file = Song::guitar("e3:1.0 1.1 1.3 q:2.1 h:3.2 // h:5.3 q:3.5 4.0").gp5();
    let ascii = page(&file, 60, &[]);
    let unicode = page(&file, 60, &["--unicode"]);
    assert_snapshot!(format!("{ascii}\n\n{unicode}"));
}

#[test]
fn chord_boxes_for_any_shape_and_number_of_strings() {
    let guitar_music = "
        q:1.0;chord=Bm/799777/134111
        1.0;chord=Wide/x5x9cx
        1.0;chord=Bm/799777
        1.0;chord=/xx0232";
    let song = Song::of([
        Track::guitar("Guitar", guitar_music),
        Track::bass("Bass", "w:4.0;chord=E5/022x"),
    ]);
    assert_snapshot!(page(&song.gp5(), 50, &[]));
}

#[test]
fn a_score_puts_what_sounds_together_in_one_column() {
    let song = Song::of([
        Track::guitar("Guitar", "q3:1.10 1.12 1.10 h:2.8,grace=6/1"),
        Track::bass("Bass", "e:4.0 4.0 q:4.3 q.:3.2 e:r"),
        Track::drums("q:36 38 36 38+99"),
    ]);
    assert_snapshot!(page(&song.gp4(), 60, &["--score"]));
}

/// A file with a notice, and with lyrics that no track sings.
fn file_with_afterword() -> Vec<u8> {
    let tracks = [Track::guitar("Guitar", "w:1.0"), Track::bass("Bass", "")];
    let no_singer = 0;
    let mut song = Song::of(tracks).sung(no_singer, &[(1, "Free words,\r\nbound to+no track")]);
    song.notice = vec!["Tune down.".into()];
    song.gp4()
}

#[test]
fn lyrics_without_notes_and_the_notice_follow_the_music() {
    let song = decoded(&file_with_afterword());
    assert_snapshot!(gp4view::tab(&song, 40));
}

#[test]
fn lyrics_without_notes_and_the_notice_stay_out_of_excerpts() {
    let excerpt = run_on(&file_with_afterword(), &["-w", "40", "-m", "1-"]).success();

    for left_out in ["Free words", "Notice", "Tune down"] {
        assert!(!excerpt.contains(left_out), "{excerpt}");
    }
}

//! The order in which measures are heard.

use crate::songs::Song;
use crate::songs::gp6_8::gp;
use crate::support::{SUCCESS, json, run_on};
use serde_json::json;

/// A repeat within a repeat, which plays its second measure 62,500 times.
const NESTED_REPEATS: &str = "open | open close=250 | close=250";

fn file_with(form: &str) -> Vec<u8> {
    Song::guitar("w:1.0").form(form).gp5()
}

#[track_caller]
fn assert_order(form: &str, measures: &[usize]) {
    let song = json(&file_with(form));
    assert_eq!(song["play_order"], json!(measures), "{form}");
}

#[test]
fn a_repeat_is_played_as_often_as_it_says() {
    assert_order("| open | close=3 |", &[1, 2, 3, 2, 3, 2, 3, 4]);
}

#[test]
fn a_repeat_without_an_opening_starts_after_the_one_before() {
    assert_order("| close | | close", &[1, 2, 1, 2, 3, 4, 3, 4]);
}

#[test]
fn an_ending_lasts_until_its_repeat_closes() {
    assert_order("open | ending=1 | close | ending=2 |", &[1, 2, 3, 1, 4, 5]);
}

#[test]
fn each_pass_takes_its_own_ending() {
    let form = "open | ending=1/3 close | ending=2 close | ending=4";
    assert_order(form, &[1, 2, 1, 3, 1, 2, 1, 4]);
}

#[test]
fn the_endings_win_when_the_count_disagrees() {
    let form = "open | ending=1/2/3 close=2 | ending=4";
    assert_order(form, &[1, 2, 1, 2, 1, 2, 1, 3]);
}

#[test]
fn the_last_ending_may_open_the_next_repeat() {
    let form = "open | ending=1 close | ending=2 open | close";
    assert_order(form, &[1, 2, 1, 3, 4, 3, 4]);
}

#[test]
fn the_last_ending_may_be_a_repeat_itself() {
    let form = "open | ending=1 close | ending=2 open close=3 |";
    assert_order(form, &[1, 2, 1, 3, 3, 3, 4]);
}

#[test]
fn a_closing_sign_in_the_last_ending_counts_the_passes() {
    assert_order("open | ending=1 | ending=2 close |", &[1, 2, 1, 3, 4]);
    assert_order(
        "open | ending=1 | ending=2/3 close=3 |",
        &[1, 2, 1, 3, 1, 3, 4],
    );
}

#[test]
fn the_last_pass_does_not_go_back() {
    assert_order("open | ending=1 close | ending=2 close |", &[1, 2, 1, 3, 4]);
}

#[test]
fn an_ending_needs_no_closing_sign() {
    let form = "open | ending=1 close | ending=2 | ending=3 |";
    assert_order(form, &[1, 2, 1, 3, 1, 4, 5]);
    assert_order("open | ending=1 | ending=2 |", &[1, 2, 1, 3, 4]);
}

#[test]
fn endings_may_stand_in_several_places_and_last_to_the_next_mark() {
    let form = "open ending=1 | ending=2 | ending=3 | | ending=1/3 | ending=2 close=3 |";
    assert_order(form, &[1, 5, 2, 6, 3, 4, 5, 7]);
}

#[test]
fn a_last_ending_does_not_reach_into_the_next_repeat() {
    let form = "open | ending=1 close | ending=2 | | ending=1 close | ending=2";
    assert_order(form, &[1, 2, 1, 3, 4, 5, 4, 6]);
}

#[test]
fn a_repeat_with_endings_may_lie_within_another() {
    let inner = "open | open | ending=1 close | ending=2";
    assert_order(
        &format!("{inner} | close"),
        &[1, 2, 3, 2, 4, 5, 1, 2, 3, 2, 4, 5],
    );
    assert_order(
        &format!("{inner} | ending=1 close | ending=2"),
        &[1, 2, 3, 2, 4, 5, 1, 2, 3, 2, 4, 6],
    );
}

#[test]
fn a_repeat_may_lie_within_an_ending() {
    let form = "open | ending=1 | ending=1 open close | ending=1 close | ending=2";
    assert_order(form, &[1, 2, 3, 3, 4, 1, 5]);
}

#[test]
fn a_jump_from_the_first_ending_leads_to_the_second() {
    let form = "direction=Segno | ending=1 direction=DalSegno | ending=2 |";
    assert_order(form, &[1, 2, 1, 3, 4]);
}

#[test]
fn each_section_has_its_own_segno_and_coda() {
    let section = "direction=Segno | direction=ToCoda | direction=DalSegnoAlCoda | direction=Coda";
    let last = "direction=Segno | direction=Fine | direction=DalSegnoAlFine";
    // Only Guitar Pro 6 and later can store a sign twice.
    let song = Song::guitar("w:1.0").form(&format!("{section} | {section} | {last}"));

    let order = [1, 2, 3, 1, 2, 4, 5, 6, 7, 5, 6, 8, 9, 10, 11, 9, 10];
    assert_eq!(json(&gp(&song.gpif()))["play_order"], json!(order));
}

#[test]
fn a_last_ending_without_a_closing_sign_is_played_once() {
    assert_order("open | ending=1 close | ending=2/3 |", &[1, 2, 1, 3, 4]);
}

#[test]
fn an_ending_outside_any_repeat_is_played() {
    assert_order("| ending=2 |", &[1, 2, 3]);
}

#[test]
fn repeats_nest() {
    assert_order("open | open close | close", &[1, 2, 2, 3, 1, 2, 2, 3]);
}

#[test]
fn a_repeat_that_never_closes_is_played_once() {
    assert_order("open | | open | close", &[1, 2, 3, 4, 3, 4]);
}

#[test]
fn da_capo_al_fine_stops_at_the_fine() {
    assert_order(
        "| direction=Fine | direction=DaCapoAlFine |",
        &[1, 2, 3, 1, 2],
    );
}

#[test]
fn dal_segno_al_coda_skips_the_repeats_already_played() {
    let form = "| direction=Segno open | close direction=ToCoda
              | direction=DalSegnoAlCoda | direction=Coda open close";
    assert_order(form, &[1, 2, 3, 2, 3, 4, 2, 3, 5, 5]);
}

#[test]
fn after_a_jump_back_only_the_last_ending_is_played() {
    let form = "direction=Segno open | ending=1 close | ending=2 | direction=DalSegno | open close";
    assert_order(form, &[1, 2, 1, 3, 4, 1, 3, 4, 5, 5]);
}

#[test]
fn a_jump_without_a_target_and_a_sign_without_a_jump_do_nothing() {
    assert_order(
        "direction=ToCoda | direction=DalSegno | direction=Fine |",
        &[1, 2, 3, 4],
    );
}

#[test]
fn repeats_cannot_multiply_a_small_song_into_a_huge_page() {
    let crowded_bar = "x:1.0 ".repeat(100);
    let song = Song::guitar(&format!("| {crowded_bar}")).form(NESTED_REPEATS);

    let complaint = run_on(&song.gp5(), &["--unroll"]).stderr;

    let limit = "more than 2000000 beats, notes and letters";
    assert!(complaint.contains(limit), "{complaint}");
}

#[test]
fn repeats_cannot_multiply_a_small_song_into_a_huge_midi_file() {
    // A bend takes many events.
    let song = Song::guitar("| w:1.0,b=0/0").form(&format!("1/4 {NESTED_REPEATS}"));

    let complaint = run_on(&song.gp5(), &["--midi", "-"]).stderr;

    let limit = "more than 4000000 events";
    assert!(complaint.contains(limit), "{complaint}");
}

#[test]
fn an_order_past_the_limit_is_refused_but_the_song_still_prints() {
    let file = file_with("open | open | open close=99 | close=99 | close=99");

    run_on(&file, &["--unroll"]).assert_failure(
        "stdin: with its repeats, the song comes to more than 100000 measures, which is the limit",
    );
    assert_eq!(run_on(&file, &[]).status, SUCCESS);
}

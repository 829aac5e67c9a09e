//! The order in which measures are heard.

use crate::songs::Song;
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

//! The order in which measures are heard.

use crate::songs::Song;
use crate::support::{json, run};

/// Guitar Pro 5's slots.
const SIGNS: [(&str, u8); 7] = [
    ("D.S.alCoda", 10),
    ("D.C.alFine", 8),
    ("ToCoda", 17),
    ("Coda", 0),
    ("Segno", 2),
    ("Fine", 4),
    ("D.S.", 9),
];

fn song(form: &str) -> Song {
    Song::guitar("w:1.0").form(&SIGNS.iter().fold(form.to_string(), |form, (name, slot)| {
        form.replace(name, &format!("direction={slot}"))
    }))
}

#[test]
fn repeats_endings_and_directions_are_followed() {
    let cases = [
        ("| open | close=3 |", "1 2 3 2 3 2 3 4"),
        ("| close | | close", "1 2 1 2 3 4 3 4"),
        ("open | ending=1 | close | ending=2 |", "1 2 3 1 4 5"),
        (
            "open | ending=1/3 close | ending=2 close | ending=4",
            "1 2 1 3 1 2 1 4",
        ),
        // The endings have the say when the count disagrees.
        ("open | ending=1/2/3 close=2 | ending=4", "1 2 1 2 1 2 1 3"),
        (
            "open | ending=1 close | ending=2 open | close",
            "1 2 1 3 4 3 4",
        ),
        (
            "open | ending=1 close | ending=2 open close=3 |",
            "1 2 1 3 3 3 4",
        ),
        ("open | open close | close", "1 2 2 3 1 2 2 3"),
        ("open | | open | close", "1 2 3 4 3 4"),
        ("| Fine | D.C.alFine |", "1 2 3 1 2"),
        (
            "| Segno open | close ToCoda | D.S.alCoda | Coda open close",
            "1 2 3 2 3 4 2 3 5 5",
        ),
        (
            "Segno open | ending=1 close | ending=2 | D.S. | open close",
            "1 2 1 3 4 1 3 4 5 5",
        ),
        // A jump with no target, and a sign with no jump.
        ("ToCoda | D.S. | Fine |", "1 2 3 4"),
    ];
    for (form, expected) in cases {
        let order = json(&song(form).gp5())["play_order"].to_string();
        assert_eq!(
            order.trim_matches(['[', ']']).replace(',', " "),
            expected,
            "{form}"
        );
    }
}

#[test]
fn repeats_cannot_multiply_a_small_song_past_the_limits() {
    let nested = "open | open close=250 | close=250";
    let (_, _, crowded) = run(
        &["--unroll", "-"],
        &Song::guitar(&format!("| {}", "x:1.0 ".repeat(100)))
            .form(nested)
            .gp5(),
    );
    assert!(
        crowded.contains("more than 2000000 beats, notes and letters"),
        "{crowded}"
    );
    let (_, _, bent) = run(
        &["--midi", "-", "-"],
        &Song::guitar("| w:1.0,b=0/0")
            .form(&format!("1/4 {nested}"))
            .gp5(),
    );
    assert!(bent.contains("more than 4000000 events"), "{bent}");
}

#[test]
fn an_order_past_the_limit_is_refused_but_the_song_still_prints() {
    let bytes = song("open | open | open close=99 | close=99 | close=99").gp5();
    let message = "gp4view: stdin: with its repeats, the song comes to more than 100000 measures, which is the limit\n";
    assert_eq!(
        run(&["--unroll", "-"], &bytes),
        (1, String::new(), message.into())
    );
    assert_eq!(run(&["-"], &bytes).0, 0);
}

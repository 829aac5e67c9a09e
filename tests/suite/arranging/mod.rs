//! `--transpose`, `--tuning`, `--capo`, `--keep-frets` and `--merge`.

mod chords;
mod fingering;
mod options;
mod properties;

use crate::songs::Song;
use crate::support::{items, json_with, run_on};
use serde_json::Value;

/// What `--json` gives for a song that is arranged with some options.
fn arranged(song: &Song, options: &[&str]) -> Value {
    json_with(&song.gp5(), options)
}

/// The beats of a track's first voice.
fn beats_of(track: &Value) -> Vec<&Value> {
    let measures = items(&track["measures"]).iter();
    measures
        .flat_map(|measure| items(&measure["voices"][0]))
        .collect()
}

/// A guitar's music after it is arranged, in shorthand: `3.5 2.1+3.2`.
fn places(music: &str, options: &[&str]) -> String {
    places_of(&arranged(&Song::guitar(music), options)["tracks"][0])
}

fn places_of(track: &Value) -> String {
    let mut beats = Vec::new();
    for beat in beats_of(track) {
        let notes = beat["notes"].as_array().into_iter().flatten();
        let notes: Vec<String> = notes.map(place_of).collect();
        beats.push(if notes.is_empty() {
            "r".to_string()
        } else {
            notes.join("+")
        });
    }
    beats.join(" ")
}

fn place_of(note: &Value) -> String {
    if note["dead"] == true {
        return format!("{}.x", note["string"]);
    }
    format!("{}.{}", note["string"], note["fret"])
}

/// The line of the first track's heading that says what was done.
fn heading(song: &Song, options: &[&str]) -> String {
    let text = run_on(&song.gp5(), &[&["--width", "200"], options].concat()).success();
    let line = text.lines().find(|line| line.contains("Arranged: "));
    line.unwrap_or_default().trim().replace("Arranged: ", "")
}

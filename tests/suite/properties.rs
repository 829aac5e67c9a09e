//! What holds for any song, tried on random songs from fixed seeds.

use crate::songs::{Beat, Note, Song, Track, Version, random};
use crate::staff_reader::{staff_line, struck_frets};
use crate::support::{items, json, page, run_on};
use proptest::prelude::{ProptestConfig, Strategy};
use proptest::test_runner::RngSeed;
use proptest::{prop_oneof, proptest, sample};
use serde_json::{Value, json};
use std::collections::BTreeMap;
use unicode_width::{UnicodeWidthChar, UnicodeWidthStr};

fn config() -> ProptestConfig {
    ProptestConfig {
        cases: 60,
        rng_seed: RngSeed::Fixed(4),
        failure_persistence: None,
        ..ProptestConfig::default()
    }
}

fn any_version() -> impl Strategy<Value = Version> {
    sample::select(Version::ALL.to_vec())
}

/// Half of the pages are very narrow, because those are the hardest to lay out.
fn any_width() -> impl Strategy<Value = usize> {
    prop_oneof![20..30usize, 20..200usize]
}

proptest! {
    #![proptest_config(config())]

    #[test]
    fn what_is_written_is_read_back(seed: u64, version in any_version()) {
        let song = random::song(seed, 4, 1);
        let decoded = json(&song.write(version));

        assert_eq!(decoded["damage"], Value::Null);
        for (index, track) in song.tracks.iter().enumerate() {
            assert_read_back(track, &decoded["tracks"][index]);
        }
    }

    #[test]
    fn nothing_passes_the_width_and_bar_lines_are_straight(
        seed: u64,
        width in any_width(),
        score: bool,
        unicode: bool,
    ) {
        let width_text = width.to_string();
        let mut flags = vec!["--width", &width_text];
        if score {
            flags.push("--score");
        }
        if unicode {
            flags.push("--unicode");
        }
        let text = run_on(&random::song(seed, 3, 2).gp5(), &flags).success();

        assert_within_width(&text, width);
        assert_bar_lines_are_straight(&text);
    }

    #[test]
    fn no_note_is_lost(seed: u64, width in any_width(), odds in 2..9usize) {
        let song = random::song(seed, odds, 1);
        let tracks = tracks_with_frets(&song);

        for &track in &tracks {
            assert_score_has_every_note(&song, &[track], width);
        }
        if tracks.len() > 1 {
            assert_score_has_every_note(&song, &tracks, width);
        }
    }
}

/// A system may start between a note and its tie, at a syllable. The tie then repeats its fret,
/// and needs room for that.
#[test]
fn a_tie_after_a_line_break_does_not_run_into_the_next_note() {
    let guitar = Track::guitar("", &"s:3.17 t:3.= 3.15 ".repeat(8));
    let singer = Track::guitar("", &"t:1.0 ".repeat(32));
    let syllables = "a ".repeat(32);
    let file = Song::of([guitar, singer]).sung(2, &[(1, &syllables)]).gp4();

    for width in 20..40 {
        let page = page(&file, width, &["-t", "1"]);
        let g_strings = page.lines().filter_map(|line| line.strip_prefix("G|"));
        let frets: Vec<String> = g_strings.flat_map(struck_frets).collect();
        assert_eq!(frets, ["17", "15"].repeat(8), "{page}");
    }
}

fn assert_read_back(track: &Track, decoded_track: &Value) {
    for (measure, bar) in track.bars.iter().enumerate() {
        // A grace note is written as part of its note, but read as a beat of its own.
        let decoded_voice = &decoded_track["measures"][measure]["voices"][0];
        let mut decoded_beats = items(decoded_voice).to_vec();
        decoded_beats.retain(|beat| beat["grace"] != true);

        let beats = &bar[0];
        assert_eq!(decoded_beats.len(), beats.len());
        for (beat, decoded_beat) in beats.iter().zip(&decoded_beats) {
            assert_same_beat(track, beat, decoded_beat);
        }
    }
}

fn assert_same_beat(track: &Track, beat: &Beat, decoded: &Value) {
    let chord_name = beat.chord.as_ref().map(|chord| &chord.name);
    assert_eq!(decoded["value"], beat.value.denominator());
    assert_eq!(decoded["dots"] == 1, beat.dotted);
    assert_eq!(decoded["tuplet"][0], json!(beat.tuplet));
    assert_eq!(decoded["chord"]["name"], json!(chord_name));

    let decoded_notes = items(&decoded["notes"]);
    assert_eq!(decoded_notes.len(), beat.notes.len());
    for (note, decoded_note) in beat.notes.iter().zip(decoded_notes) {
        assert_same_note(track, note, decoded_note);
    }
}

fn assert_same_note(track: &Track, note: &Note, decoded: &Value) {
    if track.is_drums() {
        assert_eq!(decoded["string"], Value::Null);
    } else {
        assert_eq!(decoded["string"], note.string);
    }

    // A tie takes the fret of the note before it, whatever fret was written.
    assert_eq!(decoded["tie"] == true, note.tie);
    if !note.tie {
        let key = if track.is_drums() { "pitch" } else { "fret" };
        assert_eq!(decoded[key], note.fret);
    }

    let bend_points = items_if_any(&decoded["bend"]);
    let effects = items_if_any(&decoded["effects"]);
    assert_eq!(bend_points.len(), note.bend.len());
    assert_eq!(effects.contains(&json!("ghost")), note.ghost);
}

/// The items of an array that the JSON leaves out when it is empty.
fn items_if_any(array: &Value) -> &[Value] {
    if array.is_null() { &[] } else { items(array) }
}

/// Terminals measure either a whole line or each of its characters, so both ways must fit.
fn assert_within_width(text: &str, width: usize) {
    for line in text.lines() {
        let by_characters: usize = line.chars().filter_map(UnicodeWidthChar::width).sum();
        assert!(line.width() <= width, "{line}");
        assert!(by_characters <= width, "{line}");
    }
}

/// Neighbouring lines of a staff are equally long, and have their bar lines in the same columns.
fn assert_bar_lines_are_straight(text: &str) {
    let lines: Vec<&str> = text.lines().collect();
    for (upper, lower) in lines.iter().zip(&lines[1..]) {
        if staff_line(upper).is_some() && staff_line(lower).is_some() {
            assert_eq!(upper.len(), lower.len(), "\n{upper}\n{lower}");
            assert_eq!(bar_lines(upper), bar_lines(lower), "\n{upper}\n{lower}");
        }
    }
}

fn bar_lines(line: &str) -> Vec<usize> {
    line.match_indices('|').map(|(column, _)| column).collect()
}

fn all_notes(track: &Track) -> Vec<&Note> {
    let mut notes = Vec::new();
    for voice in track.bars.iter().flatten() {
        for beat in voice {
            notes.extend(&beat.notes);
        }
    }
    notes
}

/// The indexes of the tracks that are printed with frets on their staff.
fn tracks_with_frets(song: &Song) -> Vec<usize> {
    let mut indexes = Vec::new();
    for (index, track) in song.tracks.iter().enumerate() {
        if !track.is_drums() && !all_notes(track).is_empty() {
            indexes.push(index);
        }
    }
    indexes
}

/// The frets that are struck on a string, with `x` for a dead note.
fn written_frets(track: &Track, string: u8) -> Vec<String> {
    let mut frets = Vec::new();
    for note in all_notes(track) {
        if note.string != string || note.tie {
            continue;
        }
        if note.dead {
            frets.push("x".to_string());
        } else {
            frets.push(note.fret.to_string());
        }
    }
    frets
}

fn print_score(song: &Song, tracks: &[usize], width: usize) -> String {
    let track_flags: Vec<String> = tracks
        .iter()
        .map(|index| format!("--track={}", index + 1))
        .collect();

    let mut flags = vec!["--score"];
    flags.extend(track_flags.iter().map(String::as_str));
    page(&song.gp4(), width, &flags)
}

fn assert_score_has_every_note(song: &Song, tracks: &[usize], width: usize) {
    // For each track, the frets of each of its strings.
    let mut written = BTreeMap::new();
    let mut printed = BTreeMap::new();
    for &index in tracks {
        let track = &song.tracks[index];
        let strings = 1..=track.tuning.len() as u8;
        let frets: Vec<Vec<String>> = strings.map(|string| written_frets(track, string)).collect();
        printed.insert(index, vec![Vec::new(); frets.len()]);
        written.insert(index, frets);
    }

    // A score leaves out silent staves, and names each that it shows.
    let score = print_score(song, tracks, width);
    let mut current = tracks[0];
    let mut lines_read = 0;
    for line in score.lines() {
        if let Some(music) = staff_line(line) {
            let strings = printed.get_mut(&current).unwrap();
            let string = lines_read % strings.len();
            strings[string].extend(struck_frets(music));
            lines_read += 1;
        } else if let Some(&named) = tracks
            .iter()
            .find(|index| line.starts_with(&format!("{}. ", *index + 1)))
        {
            current = named;
            lines_read = 0;
        }
    }

    assert_eq!(printed, written, "{score}");
}

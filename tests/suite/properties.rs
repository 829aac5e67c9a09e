//! What holds for any song, tried on songs from fixed seeds.

use crate::songs::random::{self, Dice};
use crate::songs::{Beat, Song, Track, Version};
use crate::support::{json, page};
use crate::support_viewer::{frame, press, view};
use crossterm::event::{Event, KeyModifiers, MouseButton, MouseEvent, MouseEventKind};
use gp4view::internals::{Glyphs, Message, Page, text_width, timeline};
use proptest::prelude::*;
use proptest::test_runner::RngSeed;
use ratatui::style::{Color, Modifier};
use serde_json::{Value, json};
use std::collections::HashSet;

fn seeded(cases: u32) -> ProptestConfig {
    ProptestConfig {
        cases,
        rng_seed: RngSeed::Fixed(4),
        failure_persistence: None,
        ..ProptestConfig::default()
    }
}

/// The name and the rest of a staff line.
fn staff_line(line: &str) -> Option<(&str, &str)> {
    let (name, rest) = line.split_once('|')?;
    let name = Some(name.trim_end())
        .filter(|name| (1..=4).contains(&name.len()) && !name.contains([' ', '-']))?;
    (!rest.contains(' ')).then_some((name, rest))
}

/// The frets that are struck on a line, read as the notation says.
fn struck(line: &str) -> Vec<String> {
    let mut rest = line
        .split(['{', '}'])
        .step_by(2)
        .collect::<Vec<_>>()
        .join("-");
    let mut frets = Vec::new();
    while let Some(start) = rest.find(|c: char| c.is_ascii_digit() || c == 'x') {
        let length = if rest[start..].starts_with('x') {
            1
        } else {
            rest[start..]
                .find(|c: char| !c.is_ascii_digit() && c != '.')
                .unwrap_or(rest.len() - start)
        };
        if !rest[..start]
            .trim_end_matches(['(', '<', '['])
            .ends_with(['b', 'r', '='])
        {
            frets.push(rest[start..start + length].to_string());
        }
        rest = rest.split_off(start + length);
    }
    frets
}

fn written(beat: &Beat, drums: bool) -> Value {
    let notes = beat.notes.iter().map(|note| {
        json!([
            note.tie,
            (!note.tie).then_some(note.fret),
            (!drums).then_some(note.string),
            note.bend.len(),
            note.ghost
        ])
    });
    json!([
        1 << (beat.value + 2),
        beat.dotted,
        beat.tuplet,
        beat.chord.as_ref().map(|chord| &chord.name),
        notes.collect::<Vec<_>>()
    ])
}

fn read(beat: &Value, drums: bool) -> Value {
    let note = |note: &Value| {
        let (tie, ghost) = (
            note["tie"] == true,
            note["effects"]
                .as_array()
                .is_some_and(|effects| effects.contains(&json!("ghost"))),
        );
        json!([
            tie,
            (!tie).then_some(&note[if drums { "pitch" } else { "fret" }]),
            note["string"],
            note["bend"].as_array().map_or(0, Vec::len),
            ghost
        ])
    };
    json!([
        beat["value"],
        beat["dots"] == 1,
        beat["tuplet"][0],
        beat["chord"]["name"],
        beat["notes"]
            .as_array()
            .unwrap()
            .iter()
            .map(note)
            .collect::<Vec<_>>()
    ])
}

proptest! {
    #![proptest_config(seeded(60))]

    #[test]
    fn what_is_written_is_read_back(seed: u64, version in prop::sample::select(&[Version::V300, Version::V406, Version::V500, Version::V510][..])) {
        let song = random::song(seed, 4, 1);
        let decoded = json(&song.write(version));
        prop_assert_eq!(&decoded["damage"], &Value::Null);
        for (index, track) in song.tracks.iter().enumerate() {
            for (measure, voices) in track.bars.iter().enumerate() {
                let beats = decoded["tracks"][index]["measures"][measure]["voices"][0].as_array().unwrap().iter();
                let beats: Vec<Value> = beats.filter(|beat| beat["grace"] != true).map(|beat| read(beat, track.tuning.is_empty())).collect();
                prop_assert_eq!(beats, voices[0].iter().map(|beat| written(beat, track.tuning.is_empty())).collect::<Vec<_>>());
            }
        }
    }

    #[test]
    fn nothing_passes_the_width_and_staff_lines_are_equally_long(seed: u64, width in prop_oneof![20..30usize, 20..200usize], score: bool, unicode: bool) {
        let song = gp4view::decode(&random::song(seed, 3, 2).gp5()).unwrap().song;
        let text = Page { score, glyphs: Glyphs::unicode_if(unicode), ..Page::whole(&song, width) }.text(&song);
        let lines: Vec<&str> = text.lines().collect();
        for pair in lines.windows(2) {
            prop_assert!(text_width(pair[0]) <= width, "{}", pair[0]);
            if staff_line(pair[0]).is_some() && staff_line(pair[1]).is_some() {
                let bars = |line: &str| (line.len(), line.match_indices('|').map(|(x, _)| x).collect::<Vec<_>>());
                prop_assert_eq!(bars(pair[0]), bars(pair[1]));
            }
        }
    }

    #[test]
    fn no_note_is_lost(seed: u64, width in prop_oneof![20..30usize, 20..200usize], odds in 2..9usize) {
        let song = random::song(seed, odds, 1);
        let notes = |track: usize| song.tracks[track].bars.iter().flatten().flatten().flat_map(|beat| &beat.notes);
        let fretted: Vec<usize> = (0..song.tracks.len()).filter(|&track| !song.tracks[track].tuning.is_empty() && notes(track).count() > 0).collect();
        // Each alone, and then all as a score.
        for tracks in fretted.chunks(1).chain(fretted.chunks(3)) {
            let text = page(&song.gp4(), width, |page| (page.request.tracks, page.request.borrow_lyrics, page.score) = (tracks.into(), true, true));
            let lines: Vec<&str> = text.lines().filter_map(staff_line).map(|(_, rest)| rest).collect();
            let strings: Vec<(usize, u8)> = tracks.iter().flat_map(|&track| (1..=song.tracks[track].tuning.len() as u8).map(move |string| (track, string))).collect();
            for (line, &(track, string)) in strings.iter().enumerate() {
                let printed: Vec<String> = lines.iter().skip(line).step_by(strings.len()).flat_map(|line| struck(line)).collect();
                let played = notes(track).filter(|note| note.string == string && !note.tie);
                prop_assert_eq!(printed, played.map(|note| if note.dead { "x".into() } else { note.fret.to_string() }).collect::<Vec<_>>(), "{}", text);
            }
        }
    }

    #[test]
    fn every_note_that_starts_ends_within_the_song(seed: u64) {
        let song = gp4view::decode(&random::song(seed, 4, 2).gp5()).unwrap().song;
        let timeline = timeline(&song, &(0..song.tracks().len()).collect::<Vec<_>>()).unwrap();
        let mut sounding = HashSet::new();
        for event in &timeline.events {
            prop_assert!(event.tick <= timeline.clock.end);
            match event.message {
                Message::On { key, .. } => prop_assert!(sounding.insert((event.part, event.channel, key))),
                Message::Off { key } => prop_assert!(sounding.remove(&(event.part, event.channel, key))),
                _ => {}
            }
        }
        prop_assert!(sounding.is_empty());
    }

    #[test]
    fn any_keys_clicks_and_sizes_keep_the_cursor_valid_and_visible(seed: u64) {
        const KEYS: &str = "jjkkllhhLLLHHgG[]\t⇤12⇞⇟tmocifFauvyrnN/:a\n\n\x1b\x1b\x1b ?";
        let (dice, keys) = (&mut Dice(seed), KEYS.chars().collect::<Vec<_>>());
        let mut app = view(&random::song(seed, 12, 2).gp5(), 80, 24);
        for _ in 0..50 {
            let (column, row) = (dice.below(app.size.width.into()) as u16, dice.below(app.size.height.into()) as u16);
            let kind = dice.pick(&[MouseEventKind::ScrollDown, MouseEventKind::ScrollUp, MouseEventKind::Down(MouseButton::Left)]);
            match dice.below(8) {
                0 => app.handle(Event::Resize(dice.pick(&[1, 2, 7, 20, 21, 45, 80, 130]), dice.pick(&[1, 2, 4, 6, 9, 24, 50]))),
                1 => app.handle(Event::Mouse(MouseEvent { kind, column, row, modifiers: KeyModifiers::NONE })),
                _ => press(&mut app, &dice.pick(&keys).to_string()),
            };
            let (viewer, buffer) = (app.viewer.as_ref().unwrap(), frame(&app));
            prop_assert!(viewer.track < viewer.song().tracks().len() && viewer.cursor.measure < viewer.song().measure_count());
            if viewer.panel.is_none() {
                let is_cursor = |at| buffer[at].fg == Color::Cyan && (buffer[at].modifier.contains(Modifier::REVERSED) != viewer.selection().is_some());
                prop_assert!(viewer.areas().staff.positions().any(is_cursor), "{}", crate::support_viewer::screen(&app));
            }
        }
    }
}

/// A system may start between a note and its tie, at a syllable. The tie then repeats its fret, and needs room for that.
#[test]
fn a_tie_after_a_line_break_does_not_run_into_the_next_note() {
    let tracks = [
        Track::guitar("", &"s:3.17 t:3.= 3.15 ".repeat(8)),
        Track::guitar("", &"t:1.0 ".repeat(32)),
    ];
    let bytes = Song::of(tracks).sung(2, &[(1, &"a ".repeat(32))]).gp4();
    for width in 20..40 {
        let text = page(&bytes, width, |page| {
            (page.request.tracks, page.request.borrow_lyrics) = (vec![0], true)
        });
        let frets: Vec<String> = text
            .lines()
            .filter_map(|line| line.strip_prefix("G|"))
            .flat_map(struck)
            .collect();
        assert_eq!(frets, ["17", "15"].repeat(8), "{text}");
    }
}

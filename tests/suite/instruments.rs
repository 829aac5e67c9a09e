//! What is particular to some instruments: kits, banks, pedals, banjos and slapped strings.

use crate::songs::gp6_8::{gp, gp_showing_tab};
use crate::songs::{Song, Track};
use crate::support::{TICKS_PER_QUARTER, exported, first_notes, json, page};
use midly::{MidiMessage, Smf, TrackEventKind};
use serde_json::json;

const BANK_COARSE: u8 = 0;
const BANK_FINE: u8 = 32;
const SUSTAIN: u8 = 64;

/// What the first track's instrument is told, apart from its knobs.
#[derive(Debug, PartialEq)]
enum Told {
    Strike { tick: u32 },
    Program(u8),
    BankCoarse(u8),
    BankFine(u8),
    Pedal { tick: u32, level: u8 },
}

fn told(file: &[u8]) -> Vec<Told> {
    let bytes = exported(file, "--midi", &[]);

    let mut told = Vec::new();
    let mut tick = 0;
    for event in &Smf::parse(&bytes).unwrap().tracks[1] {
        tick += event.delta.as_int();
        let TrackEventKind::Midi { message, .. } = event.kind else {
            continue;
        };
        match message {
            MidiMessage::NoteOn { .. } => told.push(Told::Strike { tick }),
            MidiMessage::ProgramChange { program } => told.push(Told::Program(program.as_int())),
            MidiMessage::Controller { controller, value } => {
                let level = value.as_int();
                match controller.as_int() {
                    BANK_COARSE => told.push(Told::BankCoarse(level)),
                    BANK_FINE => told.push(Told::BankFine(level)),
                    SUSTAIN => told.push(Told::Pedal { tick, level }),
                    _ => {}
                }
            }
            _ => {}
        }
    }
    told.dedup();
    told
}

fn automation(kind: &str, measure: usize, position: f64, value: &str) -> String {
    format!(
        "<Automation><Type>{kind}</Type><Bar>{measure}</Bar>\
         <Position>{position}</Position><Value>{value}</Value></Automation>"
    )
}

fn with_automations(song: &Song, automations: &[String]) -> String {
    let element = format!(
        "<Automations>{}</Automations><Staves>",
        automations.concat()
    );
    song.gpif().replace("<Staves>", &element)
}

#[test]
fn a_harmonic_of_kind_none_is_a_plain_note() {
    let song = Song::guitar("w:3.5,harmonic=0");
    let plain = Song::guitar("w:3.5");

    assert_eq!(first_notes(&song.gp4()), first_notes(&plain.gp4()));
    assert_eq!(first_notes(&song.gp5()), first_notes(&plain.gp5()));
}

#[test]
fn a_drum_track_keeps_its_kit_but_not_a_leftover_program() {
    const BRUSHES: u8 = 40;
    const LEFTOVER: u8 = 29;

    for (program, kit) in [(BRUSHES, BRUSHES), (LEFTOVER, 0)] {
        let drums = Track {
            program,
            ..Track::drums("w:38")
        };
        assert_eq!(told(&Song::of([drums]).gp4())[0], Told::Program(kit));
    }
}

#[test]
fn a_change_of_kit_is_heard() {
    let song = Song::of([Track::drums("h:38 38;program=32")]);
    assert!(told(&song.gp4()).contains(&Told::Program(32)));
}

#[test]
fn a_bank_is_chosen_before_its_program() {
    let guitar = Track {
        bank: 8,
        ..Track::guitar("Twelve strings", "w:3.5")
    };
    let program = guitar.program;
    let file = Song::of([guitar]).gp5();

    let expected = [
        Told::BankCoarse(8),
        Told::BankFine(0),
        Told::Program(program),
    ];
    assert_eq!(told(&file)[..3], expected);
    assert_eq!(json(&file)["tracks"][0]["bank"], json!([8, 0]));
}

#[test]
fn a_change_of_sound_may_change_only_the_bank() {
    let song = Song::guitar("w:3.5 | 3.5");
    let program = song.tracks[0].program;
    let second_sound = format!(
        "<Sound><Path>P</Path><Name>N</Name><Role>R</Role>\
         <MIDI><MSB>1</MSB><LSB>2</LSB><Program>{program}</Program></MIDI></Sound></Sounds>"
    );
    let xml = with_automations(&song, &[automation("Sound", 1, 0.0, "P;N;R")]);

    let expected = [
        Told::Program(program),
        Told::Strike { tick: 0 },
        Told::BankCoarse(1),
        Told::BankFine(2),
        Told::Program(program),
        Told::Strike {
            tick: 4 * TICKS_PER_QUARTER,
        },
    ];
    assert_eq!(
        told(&gp(&xml.replace("</Sounds>", &second_sound))),
        expected
    );
}

#[test]
fn the_sustain_pedal_shows_and_is_lifted_by_a_repeat_and_by_the_end() {
    let song = Song::guitar("q:3.0 3.2 3.4 3.5").form("open close=2");
    let pedalling = [
        automation("SustainPedal", 0, 0.25, "0 1"),
        automation("SustainPedal", 0, 0.5, "0 3"),
        automation("SustainPedal", 0, 0.75, "0 1"),
    ];
    let file = gp(&with_automations(&song, &pedalling));

    let mut pedal = told(&file);
    pedal.retain(|told| matches!(told, Told::Pedal { .. }));
    let down = |quarter| Told::Pedal {
        tick: quarter * TICKS_PER_QUARTER,
        level: 127,
    };
    let up = |quarter| Told::Pedal {
        tick: quarter * TICKS_PER_QUARTER,
        level: 0,
    };
    assert_eq!(
        pedal,
        [
            down(1),
            up(2),
            down(3),
            up(4),
            down(5),
            up(6),
            down(7),
            up(8)
        ]
    );

    let page = page(&file, 80, &[]);
    let last_row: Vec<&str> = page.lines().last().unwrap().split_whitespace().collect();
    assert_eq!(last_row, ["Ped.", "*", "Ped."]);
    assert_eq!(
        json(&file)["tracks"][0]["measures"][0]["pedal"][1],
        json!({"at": 2, "down": false})
    );
}

#[test]
fn a_part_of_only_dead_slaps_shows_and_sounds() {
    let file = gp(&Song::guitar("h:r;DeadSlapped= r;DeadSlapped=").gpif());

    let page = page(&file, 80, &[]);
    assert_eq!(page.matches("Sx").count(), 2);
    assert!(!page.contains("(empty)"));
    assert_eq!(
        told(&file)[1..],
        [
            Told::Strike { tick: 0 },
            Told::Strike {
                tick: 2 * TICKS_PER_QUARTER
            }
        ]
    );
}

/// What is written on the bottom line of the first staff.
fn bottom_line(file: &[u8]) -> Vec<String> {
    let page = page(file, 120, &[]);
    let line = page.lines().rfind(|line| line.contains("|-")).unwrap();
    let pieces = line.split(['-', '|']).skip(1);
    pieces
        .filter(|piece| !piece.is_empty())
        .map(String::from)
        .collect()
}

#[test]
fn the_short_string_of_a_banjo_is_fingered_five_frets_up() {
    const OPEN_G: [u8; 5] = [62, 59, 55, 50, 67];

    let five_strings = Track::new("Banjo", &OPEN_G, 105, "q:5.0 5.2 5.2,b=0/100 5.2,trill=4");
    let banjo = Track {
        is_banjo: true,
        ..five_strings.clone()
    };
    let file = Song::of([banjo]).gp5();

    assert_eq!(bottom_line(&file), ["0", "7", "7b9", "7tr9"]);
    assert_eq!(first_notes(&file)[1]["fret"], 2);
    assert_eq!(first_notes(&file)[1]["pitch"], 69);
    assert_eq!(bottom_line(&Song::of([five_strings]).gp5())[1], "2");
}

#[test]
fn a_banjo_of_six_strings_has_no_short_one() {
    let banjo = Track {
        is_banjo: true,
        ..Track::guitar("Banjitar", "w:6.2")
    };
    assert_eq!(bottom_line(&Song::of([banjo]).gp5()), ["2"]);
}

#[test]
fn a_violin_is_read_as_tab_if_it_shows_tab_and_can_be_played() {
    let violin = |music| Song::guitar(music).gpif().replace("steelGuitar", "violin");
    let kind = |file: Vec<u8>| json(&file)["tracks"][0]["kind"].clone();
    let fingered = violin("w:3.11+2.5");
    let two_on_a_string = violin("w:3.11+3.5");
    let below_the_nut = fingered.replace("<Fret>11</Fret>", "<Fret>-3</Fret>");

    assert_eq!(kind(gp_showing_tab(&fingered)), "strings");
    assert_eq!(kind(gp(&fingered)), "pitched");
    assert_eq!(kind(gp_showing_tab(&two_on_a_string)), "pitched");
    assert_eq!(kind(gp_showing_tab(&below_the_nut)), "pitched");
}

#[test]
fn a_song_with_no_notes_shows_its_tunings_markers_and_signs() {
    let tracks = [
        Track::guitar("Guitar", "w:r | r | r"),
        Track::bass("Bass", "w:r | r | r"),
    ];
    let song = Song::of(tracks).form("[Intro] | [Verse] open | close=3");

    let page = page(&song.gp4(), 80, &[]);
    for expected in ["[Intro]", "[Verse]", "x3", "(E A D G B E)", "(E A D G)"] {
        assert_eq!(page.matches(expected).count(), 1, "{expected} in {page}");
    }
}

#[test]
fn the_beams_of_a_pickup_count_back_from_its_bar_line() {
    let xml = Song::guitar("e:3.1 3.2 3.3 | w:3.4").gpif();
    let file = gp(&xml.replace("<MasterTrack>", "<MasterTrack><Anacrusis/>"));

    let page = page(&file, 80, &["--unicode"]);
    let rhythm = page.lines().last().unwrap().replace('─', "");
    let groups: Vec<&str> = rhythm.split_whitespace().collect();
    assert_eq!(groups, ["└", "└┘", "○"]);
}

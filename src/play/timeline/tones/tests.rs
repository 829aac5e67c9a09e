//! What each technique does to the notes of a timeline. A quarter note is 960 ticks.

use crate::play::test_support::timeline_of;
use crate::play::timeline::event::MidiEvent;
use crate::play::timeline::message::{Cents, ChannelMessage, Velocity};
use crate::play::timeline::ticks::MidiTick;
use crate::song::Pitch;
use crate::test_songs::{Song, Track};

/// Each note as `KEY START-END`, with `vVELOCITY` unless it is forte.
fn notes(song: &Song) -> String {
    const FORTE: Velocity = Velocity(95);

    let timeline = timeline_of(song);
    let events = timeline.events();
    let mut notes = Vec::new();
    for (index, on) in events.iter().enumerate() {
        let ChannelMessage::NoteOn(pitch, velocity) = on.message else {
            continue;
        };
        let ends_it = |event: &&MidiEvent| {
            event.channel == on.channel && event.message == ChannelMessage::NoteOff(pitch)
        };
        let off = events[index..].iter().find(ends_it).unwrap();

        let mut note = format!("{} {}-{}", pitch.midi_key(), on.tick, off.tick);
        if velocity != FORTE {
            note += &format!(" v{}", velocity.0);
        }
        notes.push(note);
    }
    notes.join(", ")
}

#[track_caller]
fn assert_notes(music: &str, expected: &str) {
    assert_eq!(notes(&Song::guitar(music)), expected, "{music}");
}

/// The bend at a tick, on the channel on which a key was last struck.
fn bend_at(music: &str, key: u8, tick: MidiTick) -> Cents {
    let mut events = timeline_of(&Song::guitar(music)).events().to_vec();
    events.retain(|event| event.tick <= tick);

    let strikes_key = |event: &&MidiEvent| match event.message {
        ChannelMessage::NoteOn(pitch, _) => pitch == Pitch::new(key),
        _ => false,
    };
    let channel = events.iter().rfind(strikes_key).unwrap().channel;

    for event in events.iter().rev() {
        if let ChannelMessage::Bend(cents) = event.message
            && event.channel == channel
        {
            return cents;
        }
    }
    0
}

#[test]
fn ties_prolong_a_note_across_the_bar_line() {
    assert_notes("h:1.0 1.= | q:1.= r e3:1.1", "64 0-4800, 65 5760-6080");
}

#[test]
fn dynamics_accents_and_ghost_notes_set_the_velocity() {
    assert_notes(
        "q:1.0,dyn=1 1.0,dyn=8 1.0,accent 1.0,ghost",
        "64 0-960 v15, 64 960-1920 v127, 64 1920-2880 v111, 64 2880-3840 v63",
    );
}

#[test]
fn dead_muted_and_staccato_notes_are_short() {
    assert_notes(
        "q:1.x 1.0,pm 1.0,staccato",
        "64 0-60 v71, 64 960-1440 v85, 64 1920-2400",
    );
}

#[test]
fn a_note_rings_until_its_string_is_struck_again_or_the_passage_ends() {
    assert_notes(
        "q:5.0,ring 4.2,ring 5.3,ring 1.0",
        "45 0-1920, 52 960-2880, 48 1920-2880, 64 2880-3840",
    );
}

#[test]
fn a_hammered_note_is_softer() {
    assert_notes("q:3.5,h 3.7", "60 0-960, 62 960-1920 v79");
}

#[test]
fn harmonics_sound_their_overtone() {
    assert_notes(
        "q:1.12,harmonic=1 1.7,harmonic=1 1.5,harmonic=1 1.3,harmonic=4",
        "76 0-960, 83 960-1920, 88 1920-2880, 79 2880-3840",
    );
}

#[test]
fn trills_and_tremolo_picking_are_rows_of_notes() {
    assert_notes(
        "e:1.0,trill=2",
        "64 0-120, 66 120-240, 64 240-360, 66 360-480",
    );
    assert_notes("q:1.0,tremolo=1", "64 0-480, 64 480-960");
}

#[test]
fn a_strum_crosses_the_strings_in_its_direction() {
    assert_notes(
        "q:1.0+2.0+3.0;strum=down 1.0+2.0;strum=up",
        "55 0-960, 59 60-960, 64 120-960, 64 960-1920, 59 1080-1920",
    );
}

#[test]
fn a_grace_note_takes_its_time_from_the_note_before() {
    assert_notes("q:3.0 3.5,grace=4/0", "55 0-840, 59 840-960, 60 960-1920");
}

#[test]
fn voices_sound_together() {
    assert_notes("h:1.0 1.1 // w:6.0", "64 0-1920, 40 0-3840, 65 1920-3840");
}

#[test]
fn a_capo_raises_the_pitch() {
    let track = Track {
        capo: 3,
        ..Track::guitar("", "q:1.2")
    };
    assert_eq!(notes(&Song::of([track])), "69 0-960");
}

#[test]
fn eighths_swing_and_triplets_do_not() {
    let song = Song {
        swing: true,
        ..Song::guitar("e:1.0 1.1 e3:1.2 1.3 1.4")
    };
    assert_eq!(
        notes(&song),
        "64 0-640, 65 640-960, 66 960-1280, 67 1280-1600, 68 1600-1920"
    );
}

#[test]
fn a_bend_moves_its_own_note_alone() {
    let music = "q:3.7,b=0/100/0+2.8";
    let bent_key = 62;
    assert_eq!(bend_at(music, bent_key, 0), 0);
    assert_eq!(bend_at(music, bent_key, 240), 100);
    assert_eq!(bend_at(music, bent_key, 480), 200);
    assert_eq!(bend_at(music, bent_key, 959), 0);

    let other_key = 67;
    assert_eq!(bend_at(music, other_key, 480), 0);
}

#[test]
fn a_bend_holds_through_a_tie_and_leaves_the_next_note_alone() {
    let music = "q:3.7,b=0/100/0+2.8 3.7,b=100/100 3.= 3.5";
    let bent_key = 62;
    assert_eq!(bend_at(music, bent_key, 960), 200);
    assert_eq!(bend_at(music, bent_key, 2500), 200);

    let next_key = 60;
    assert_eq!(bend_at(music, next_key, 2880), 0);
}

#[test]
fn the_whammy_bar_moves_the_whole_chord() {
    for key in [64, 59] {
        assert_eq!(bend_at("q:1.0+2.0;whammy=0/-100/0", key, 480), -200);
    }
}

/// String 3 at fret 5.
const MIDDLE_C: u8 = 60;

#[test]
fn a_slide_arrives_as_its_note_ends() {
    let music = "q:3.5,slide 3.9";
    assert_eq!(bend_at(music, MIDDLE_C, 400), 0);
    assert_eq!(bend_at(music, MIDDLE_C, 959), 400);
    assert_eq!(bend_at(music, MIDDLE_C, 960), 0);
}

#[test]
fn a_slide_finds_its_target_in_its_own_voice_of_the_next_bar() {
    assert_eq!(bend_at("w:3.5,slide // 6.0 | 3.9", MIDDLE_C, 3839), 400);
}

#[test]
fn a_slide_in_from_below_or_out_downwards_spans_four_frets() {
    let music = "q:3.5,slide=-1 3.5,slide=3";
    assert_eq!(bend_at(music, MIDDLE_C, 0), -400);
    assert_eq!(bend_at(music, MIDDLE_C, 500), 0);
    assert_eq!(bend_at(music, MIDDLE_C, 1919), -400);
}

#[test]
fn vibrato_wavers_and_wide_vibrato_more_so() {
    let music = "q:3.5,v 3.5;wide";
    assert_eq!(bend_at(music, MIDDLE_C, 72), 30);
    assert_eq!(bend_at(music, MIDDLE_C, 240), -30);
    assert_eq!(bend_at(music, MIDDLE_C, 1032), 69);
}

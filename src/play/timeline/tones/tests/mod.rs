//! What each technique does to the notes of a timeline. A quarter note is 960 ticks.

mod figures;
mod pitch;

use crate::play::test_support::{timeline_of, timeline_of_file, timeline_with_pickup};
use crate::play::timeline::Timeline;
use crate::play::timeline::event::MidiEvent;
use crate::play::timeline::message::{ChannelMessage, Velocity};
use crate::test_songs::gp6_8::gp;
use crate::test_songs::{Song, Track};

/// Each note as `KEY START-END`, with `vVELOCITY` unless it is forte.
fn notes(timeline: &Timeline) -> String {
    const FORTE: Velocity = Velocity(95);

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
    assert_eq!(
        notes(&timeline_of(&Song::guitar(music))),
        expected,
        "{music}"
    );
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
    assert_eq!(notes(&timeline_of(&Song::of([track]))), "69 0-960");
}

#[test]
fn eighths_swing_and_triplets_do_not() {
    let song = Song {
        swing: true,
        ..Song::guitar("e:1.0 1.1 e3:1.2 1.3 1.4")
    };
    assert_eq!(
        notes(&timeline_of(&song)),
        "64 0-640, 65 640-960, 66 960-1280, 67 1280-1600, 68 1600-1920"
    );
}

#[test]
fn the_swing_of_a_pickup_counts_back_from_its_bar_line() {
    let song = Song {
        swing: true,
        ..Song::guitar("e:1.0 1.1 1.2 | 1.3")
    };
    assert_eq!(
        notes(&timeline_with_pickup(&song)),
        "64 160-480, 65 480-1120, 66 1120-1440, 67 1440-2080"
    );
}

#[test]
fn tremolo_picking_and_trills_follow_a_tuplet() {
    assert_notes("q3:1.0,tremolo=1", "64 0-320, 64 320-640");
    assert_notes("s3:1.0,trill=2", "64 0-80, 66 80-160");
    assert_notes(
        "q7:1.0,tremolo=2",
        "64 0-137, 64 137-274, 64 274-411, 64 411-549",
    );
}

#[test]
fn a_ringing_note_stops_when_its_string_is_struck_after_a_long_gap() {
    assert_notes(
        "w:3.5,ring | 1.0,ring | 1.= | 3.7,ring",
        "60 0-11520, 64 3840-15360, 62 11520-15360",
    );
}

#[test]
fn a_ringing_note_stops_when_another_voice_strikes_its_string() {
    assert_notes(
        "q:3.5,ring h.:1.0,ring // h:r 3.7",
        "60 0-1920, 64 960-3840, 62 1920-3840",
    );
    assert_notes(
        "h:r 3.7 // q:3.5,ring h.:1.0,ring",
        "60 0-1920, 64 960-3840, 62 1920-3840",
    );
}

#[test]
fn a_dead_slap_stops_the_notes_that_another_voice_lets_ring() {
    let song = Song::guitar("w:1.0,LetRing= // h:r r;DeadSlapped=");
    assert_eq!(
        notes(&timeline_of_file(&gp(&song.gpif()))),
        "64 0-1920, 40 1920-1980 v88, 45 1920-1980 v88, 50 1920-1980 v88"
    );
}

#[test]
fn a_note_does_not_ring_through_an_empty_bar() {
    assert_notes("w:3.5,ring | _ | 1.0,ring", "60 0-3840, 64 7680-11520");
}

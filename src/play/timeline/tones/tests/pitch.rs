//! How bends, slides and vibrato move the pitch. A quarter note is 960 ticks.

use super::assert_notes;
use crate::play::synth::Practice;
use crate::play::test_support::{Recording, timeline_of};
use crate::play::timeline::event::MidiEvent;
use crate::play::timeline::message::{Cents, ChannelMessage};
use crate::play::timeline::ticks::MidiTick;
use crate::song::Pitch;
use crate::test_songs::Song;

/// The bend at a tick, on the channel on which a key was last struck.
fn bend_at(music: &str, key: u8, tick: MidiTick) -> Cents {
    bend_in_song(&Song::guitar(music), key, tick)
}

fn bend_in_song(song: &Song, key: u8, tick: MidiTick) -> Cents {
    let mut events = timeline_of(song).events().to_vec();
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

#[test]
fn a_legato_slide_is_one_note_and_a_shift_slide_two() {
    assert_notes("q:3.5,slide 3.9", "60 0-1920");
    assert_notes("q:3.5,slide,staccato 3.9", "60 0-1920");
    assert_notes("q:3.5,slide=1 3.9", "60 0-960, 64 960-1920");
}

#[test]
fn a_legato_slide_is_heard_in_tune() {
    let song = Song::guitar("q:3.5,slide h.:3.9");
    let sound = Recording::of_song(&song, Practice::default(), 0.8);
    sound.during(0.55..0.75).assert_pitch(64);
}

#[test]
fn a_chain_of_slides_and_ties_is_one_note() {
    let music = "q:3.5,slide 3.9,slide 3.7 3.=,v | 3.=,b=0/100";
    assert_notes(music, "60 0-4800");
    assert_eq!(bend_at(music, MIDDLE_C, 1000), 400);
    assert_eq!(bend_at(music, MIDDLE_C, 2000), 200);
    assert_eq!(bend_at(music, MIDDLE_C, 2880), 200);
    assert_eq!(bend_at(music, MIDDLE_C, 4799), 400);
}

#[test]
fn a_slide_from_or_to_a_bend_arrives_where_the_next_note_starts() {
    for tick in [959, 960] {
        assert_eq!(bend_at("q:3.5,b=100/100,slide 3.9", MIDDLE_C, tick), 400);
        assert_eq!(bend_at("q:3.5,slide 3.9,b=100/0", MIDDLE_C, tick), 600);
    }
}

#[test]
fn a_grace_note_glides_into_its_main_note() {
    let music = "q:r 3.7,grace=5/1";
    assert_notes(music, "60 840-1920");
    assert_eq!(bend_at(music, MIDDLE_C, 960), 200);
}

#[test]
fn each_note_of_a_chord_glides_its_own_way() {
    let music = "q:3.5,slide+2.5,slide+1.5 3.7+2.6+1.5";
    assert_notes(music, "69 0-960, 64 0-1920, 60 0-1920, 69 960-1920");
    assert_eq!(bend_at(music, MIDDLE_C, 1000), 200);
    assert_eq!(bend_at(music, 64, 1000), 100);
    assert_eq!(bend_at(music, 69, 1000), 0);
}

#[test]
fn a_note_that_no_glide_can_reach_is_struck() {
    assert_notes("q:3.0,slide 3.20,slide 3.26", "55 0-1920, 81 1920-2880 v79");
    assert_notes("q:3.5,slide r 3.7", "60 0-960, 62 1920-2880 v79");
}

#[test]
fn a_slide_leads_to_the_ending_that_is_played() {
    let song = Song::guitar("w:3.5,slide | 3.7 | 3.9").form("open | ending=1 close | ending=2");
    assert_eq!(bend_in_song(&song, MIDDLE_C, 3839), 200);
    assert_eq!(bend_in_song(&song, MIDDLE_C, 11519), 400);
}

#[test]
fn a_note_dies_away_at_the_pitch_where_it_was_left() {
    let cases = [
        ("3.5,b=0/100", 200),
        ("3.5,slide=3", -400),
        ("3.5,slide=1", 200),
        ("3.5;whammy=0/-100", -200),
    ];
    for (first, cents) in cases {
        let music = format!("q:{first} 3.7 3.9");
        assert_eq!(bend_at(&music, MIDDLE_C, 2800), cents, "{music}");
        assert_eq!(bend_at(&music, 62, 960), 0, "{music}");
    }
}

#[test]
fn a_pre_bend_does_not_move_the_note_that_is_dying_away() {
    assert_eq!(bend_at("q:3.5 3.7,b=100/100", MIDDLE_C, 1000), 0);
}

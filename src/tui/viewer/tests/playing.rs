//! What the viewer asks of the player, and what it makes of the player's reports.

use super::support::{
    NEXT_MARKER, NEXT_MEASURE, TO_END, act, beat_line, demo_after, place, status_line, to_track,
    viewer,
};
use crate::play::{LoopedPassage, PlayRequest, PlayTime, PlayerReport, Playhead};
use crate::song::{MeasureIndex, MeasureRange, Position, TrackIndex};
use crate::test_songs::{Song, demo};
use crate::tui::app::App;
use crate::tui::input::Action::{self, Playback, Selection};
use crate::tui::input::PlaybackAction::{
    CountIn, Loop, Metronome, Mute, PlayOrPause, Slower, Solo, Trainer,
};
use crate::tui::input::SelectionAction;
use crate::tui::request::{Request, SoundRequest};
use crate::tui::test_screen::{opened, screen, viewing};
use crate::tui::viewer::Redraw;
use ratatui::layout::Size;
use std::time::Duration;

fn measure(number: usize) -> MeasureIndex {
    MeasureIndex::from_number(number).unwrap()
}

fn track(number: usize) -> TrackIndex {
    TrackIndex::from_number(number).unwrap()
}

/// The one request that some actions make.
#[track_caller]
fn sound_request(app: &mut App, actions: &[Action]) -> SoundRequest {
    match <[Request; 1]>::try_from(act(app, actions)) {
        Ok([Request::Sound(request)]) => request,
        other => panic!("not one request for sound: {other:?}"),
    }
}

#[track_caller]
fn play_request(app: &mut App, actions: &[Action]) -> PlayRequest {
    let SoundRequest::Play(request) = sound_request(app, actions) else {
        panic!("nothing plays");
    };
    request
}

/// A report from a song of 65 seconds, before any seek.
fn heard(measure: MeasureIndex, seconds: u64) -> PlayerReport {
    PlayerReport::Heard {
        seeks: 0,
        playhead: Playhead {
            position: Position::start_of(measure),
            ..Playhead::default()
        },
        time: PlayTime {
            elapsed: Duration::from_secs(seconds),
            total: Duration::from_secs(65),
        },
    }
}

#[test]
fn the_trainer_starts_slowly() {
    let app = demo_after(&[Playback(Trainer)]);
    assert!(beat_line(&app).ends_with("60%  trainer"));
}

#[test]
fn practice_keys_steer_the_sound() {
    let app = &mut demo_after(&[NEXT_MARKER; 2]);
    act(
        app,
        &[Slower, Slower, Mute, Metronome, CountIn, Trainer].map(Playback),
    );
    let select = Selection(SelectionAction::StartOrDrop);

    let request = play_request(app, &[select, NEXT_MEASURE, Playback(PlayOrPause)]);
    assert_eq!(
        request.looped,
        Some(LoopedPassage::whole(MeasureRange::inclusive(
            measure(10),
            measure(11)
        )))
    );
    assert_eq!(request.from.position.measure, measure(10));
    assert_eq!(request.practice.speed.to_string(), "90%");
    assert!(request.practice.metronome);
    assert!(request.practice.count_in);
    assert!(request.practice.trainer);
    assert!(!request.practice.hears(track(1)));
    assert!(beat_line(app).ends_with("90%  loop 10-11  trainer  metronome  count-in"));

    let SoundRequest::Seek(playhead) = sound_request(app, &[NEXT_MEASURE]) else {
        panic!("a move within the loop is no seek");
    };
    assert_eq!(playhead.position.measure, measure(11));

    // Leaving the loop ends it.
    assert_eq!(play_request(app, &[NEXT_MEASURE]).looped, None);

    let SoundRequest::Adjust(practice) = sound_request(app, &[to_track(2), Playback(Solo)]) else {
        panic!("the player is not told of the solo");
    };
    assert!(practice.hears(track(2)));
    assert!(!practice.hears(track(3)));

    let pause = sound_request(app, &[Playback(PlayOrPause)]);
    assert!(matches!(pause, SoundRequest::Stop));
}

#[test]
fn the_cursor_follows_the_sound_and_the_page_turns_ahead() {
    const FIRST_WORD_OF_VERSE: &str = "Nets";

    let app = &mut viewing(&demo::song().gp4(), Size::new(60, 30));
    act(app, &[Playback(PlayOrPause)]);
    assert!(!screen(app).contains(FIRST_WORD_OF_VERSE));

    let report = heard(measure(3), 5);
    assert_eq!(viewer(app).take_report(report.clone()), Redraw::Needed);
    assert!(screen(app).contains(FIRST_WORD_OF_VERSE));
    assert!(status_line(app).starts_with("Track 1/5  Measure 3/19"));
    assert!(screen(app).contains("▶ 0:05 / 0:56"));
    assert_eq!(viewer(app).take_report(report.clone()), Redraw::NotNeeded);

    // A report that was on its way before a move does not undo the move.
    act(app, &[TO_END]);
    assert_eq!(viewer(app).take_report(report), Redraw::NotNeeded);
    assert_eq!(place(app), "track 1, measure 19, beat 1");
}

#[test]
fn playing_starts_over_after_the_end_and_a_loop_ends_when_it_is_left() {
    let app = &mut demo_after(&[Playback(Loop), TO_END, Playback(PlayOrPause)]);
    viewer(app).take_report(heard(measure(19), 65));
    viewer(app).take_report(PlayerReport::Ended);

    let request = play_request(app, &[Playback(PlayOrPause)]);
    assert_eq!(request.from.position.measure, measure(1));
    assert_eq!(request.looped, None);
}

#[test]
fn a_report_from_past_the_end_of_the_song_is_dropped() {
    let app = &mut demo_after(&[Playback(PlayOrPause)]);

    let redraw = viewer(app).take_report(heard(measure(20), 1));

    assert_eq!(redraw, Redraw::NotNeeded);
    assert_eq!(place(app), "track 1, measure 1, beat 1");
}

/// The tracks that are soloed after a reload, when the bass of the demo was before it.
fn soloed_after_reload(newer: &Song) -> Vec<TrackIndex> {
    let app = &mut demo_after(&[to_track(4), Playback(Solo)]);
    viewer(app).reload(Ok(opened(&newer.gp4())));
    let request = play_request(app, &[Playback(PlayOrPause)]);
    Vec::from_iter(request.practice.soloed)
}

#[test]
fn a_solo_ends_when_its_track_is_removed() {
    let mut song = demo::song();
    song.tracks.truncate(3);
    assert_eq!(soloed_after_reload(&song), []);
}

#[test]
fn a_solo_does_not_pass_to_the_track_that_moves_into_its_place() {
    let mut shifted = demo::song();
    let mut replacement = shifted.tracks.remove(3);
    replacement.name = "Cello".into();
    shifted.tracks.push(replacement);
    assert_eq!(soloed_after_reload(&shifted), []);
}

#[test]
fn a_solo_stays_with_a_track_that_is_moved_or_renamed() {
    let mut moved = demo::song();
    moved.tracks.swap(0, 3);
    assert_eq!(soloed_after_reload(&moved), [track(1)]);

    let mut renamed = demo::song();
    renamed.tracks[3].name = "Low end".into();
    assert_eq!(soloed_after_reload(&renamed), [track(4)]);
}

//! Copying, reloading, damage, and the way back to the library.

use super::support::{
    NEXT_MEASURE, PREVIOUS_MEASURE, USUAL_WINDOW, act, beat_line, demo_after, go_to, header, place,
    status_line, to_track, viewer,
};
use crate::test_songs::{Song, demo};
use crate::tui::input::Action::{Close, Panel, Playback, Selection};
use crate::tui::input::{PanelKind, PlaybackAction, SelectionAction};
use crate::tui::request::Request;
use crate::tui::test_screen::{opened, viewing, viewing_with};
use crate::tui::viewer::{OpenedFrom, Opening};

#[track_caller]
fn subject_of_copy(requests: &[Request]) -> &str {
    match requests {
        [Request::Copy(clipping)] => &clipping.subject,
        other => panic!("not one copy: {other:?}"),
    }
}

#[test]
fn a_selection_is_copied_and_ends() {
    let app = &mut demo_after(&[to_track(4)]);
    go_to(app, "12");
    act(
        app,
        &[Selection(SelectionAction::StartOrDrop), PREVIOUS_MEASURE],
    );
    assert!(status_line(app).contains("measures 11-12 selected"));

    let requests = act(app, &[Selection(SelectionAction::Copy)]);

    assert_eq!(subject_of_copy(&requests), "measures 11-12");
    assert!(!status_line(app).contains("selected"));
}

#[test]
fn without_a_selection_the_current_measure_is_copied() {
    let app = &mut demo_after(&[NEXT_MEASURE]);

    let requests = act(app, &[Selection(SelectionAction::Copy)]);

    assert_eq!(subject_of_copy(&requests), "measure 2");
}

#[test]
fn reloading_keeps_the_place_and_a_half_written_file_the_song() {
    let app = &mut demo_after(&[to_track(4)]);
    go_to(app, "12");
    let mut song = demo::song();
    song.tracks[3].name = "Low end".into();
    let file = song.gp4();

    viewer(app).reload(Ok(opened(&demo::cut_file())));
    assert!(beat_line(app).starts_with("not reloaded: the file is cut short"));
    assert!(status_line(app).contains("Measure 12/19"));

    viewer(app).reload(Ok(opened(&file)));
    assert_eq!(place(app), "track 4, measure 12, beat 1");
    assert!(header(app).contains("4 Low end"));
}

#[test]
fn a_reloaded_song_may_have_lost_the_track_the_measure_and_the_loop() {
    let app = &mut demo_after(&[to_track(4)]);
    go_to(app, "12");
    act(app, &[Playback(PlaybackAction::Loop)]);

    let shorter = Song::guitar("w:1.0 | 1.2");
    viewer(app).reload(Ok(opened(&shorter.gp4())));

    assert_eq!(place(app), "track 1, measure 2, beat 1");
    assert_eq!(beat_line(app), "reloaded");
}

#[test]
fn damage_is_told_on_screen() {
    let app = &mut viewing(&demo::cut_file(), USUAL_WINDOW);
    assert!(beat_line(app).starts_with("the file is cut short in measure "));

    act(app, &[NEXT_MEASURE]);
    assert!(status_line(app).contains("damaged file"));
}

#[test]
fn escape_takes_back_one_thing_at_a_time() {
    let opening = Opening {
        from: OpenedFrom::Library,
        ..Opening::default()
    };
    let app = &mut viewing_with(opening, &demo::song().gp4(), USUAL_WINDOW);
    act(
        app,
        &[
            Playback(PlaybackAction::Loop),
            Selection(SelectionAction::StartOrDrop),
        ],
    );
    act(app, &[to_track(4), Panel(PanelKind::Chords)]);
    assert!(beat_line(app).starts_with("this track has no chord diagrams"));

    assert!(act(app, &[Close]).is_empty());
    assert!(!beat_line(app).contains("chord diagrams"));
    assert!(status_line(app).contains("selected"));

    assert!(act(app, &[Close]).is_empty());
    assert!(!status_line(app).contains("selected"));
    assert!(beat_line(app).ends_with("loop 1-1"));

    assert!(act(app, &[Close]).is_empty());
    assert!(!beat_line(app).contains("loop"));

    assert!(matches!(act(app, &[Close])[..], [Request::BackToLibrary]));
}

//! What stands around the music: the header, the strip and the last two rows.

use super::looks::with_grounds;
use super::support::{
    NEXT_MARKER, NEXT_MEASURE, TO_END, USUAL_WINDOW, act, beat_line, demo_after, header, place,
    status_line, to_track,
};
use crate::test_songs::{Song, Track};
use crate::tui::input::Action::{Fretboard, Panel, Playback, Selection};
use crate::tui::input::{FretboardAction, PanelKind, PlaybackAction, SelectionAction};
use crate::tui::test_screen::{CLICK, click_on, rows, screen, use_mouse, viewing};
use insta::assert_snapshot;
use ratatui::layout::{Position as ScreenPoint, Size};

#[test]
fn a_loop_while_playing() {
    let app = demo_after(&[
        NEXT_MARKER,
        Selection(SelectionAction::StartOrDrop),
        NEXT_MEASURE,
        Playback(PlaybackAction::PlayOrPause),
        Playback(PlaybackAction::Slower),
    ]);
    assert_snapshot!(with_grounds(&app));
}

#[test]
fn a_tall_window_gives_the_title_a_row() {
    let app = &mut demo_after(&[Fretboard(FretboardAction::ShowOrHide)]);
    app.resize(Size::new(100, 32));
    assert_snapshot!(with_grounds(app));
}

#[test]
fn a_low_window_sheds_the_frame_and_still_shows_messages() {
    let app = &mut demo_after(&[]);
    let parts = ["/ 0:56", "2 Rhythm", "eighth note", "Measure 1/19"];
    for (shed, height) in [20, 19, 16, 13].into_iter().enumerate() {
        app.resize(Size::new(80, height));
        for (index, part) in parts.iter().enumerate() {
            assert_eq!(
                screen(app).contains(part),
                index >= shed,
                "{part} at {height}"
            );
        }
    }
    act(app, &[to_track(9)]);
    assert!(status_line(app).starts_with("there is no track 9"));
}

#[test]
fn a_click_on_the_strip_jumps_there() {
    const STRIP_ROW: u16 = 21;

    let app = &mut demo_after(&[]);
    click_on(app, "│Chorus");
    assert_eq!(place(app), "track 1, measure 10, beat 1");
    use_mouse(app, CLICK, ScreenPoint::new(63, STRIP_ROW));
    assert_eq!(place(app), "track 1, measure 19, beat 1");
    use_mouse(app, CLICK, ScreenPoint::new(0, STRIP_ROW));
    assert_eq!(place(app), "track 1, measure 1, beat 1");
}

#[test]
fn tabs_scroll_and_keep_their_names() {
    let tracks = [(); 9].map(|()| Track::bass("Upright bass", "w:4.0"));
    let app = &mut viewing(&Song::of(tracks).gp4(), USUAL_WINDOW);
    assert!(
        header(app).ends_with("4 Upright bass  +5›"),
        "{}",
        header(app)
    );

    click_on(app, "+5›");
    assert_eq!(place(app), "track 5, measure 1, beat 1");
    act(app, &[to_track(9)]);
    assert!(
        header(app).starts_with("‹+5 6 Upright bass"),
        "{}",
        header(app)
    );
}

#[test]
fn the_title_the_tuning_and_the_key_that_plays_never_scroll_away() {
    let app = demo_after(&[TO_END]);
    assert!(header(&app).starts_with("Harbour Lights"));
    assert!(header(&app).contains("gp4view"));
    assert!(rows(&app)[22].ends_with("standard"));
    assert!(status_line(&app).contains("bpm"));
    assert!(status_line(&app).contains("Space play"));
}

#[test]
fn a_panel_with_nothing_to_show_names_the_track_that_has_it() {
    let app = demo_after(&[to_track(4), Panel(PanelKind::Chords)]);
    assert_eq!(
        beat_line(&app),
        "this track has no chord diagrams: track 1 (Lead) has"
    );
}

//! The chord sheet in place of the staff.

use super::support::{DOWN, NEXT_MARKER, UP, USUAL_WINDOW, act, place, to_track, viewer};
use crate::play::{PlayIndex, PlayTime, PlayerReport, Playhead};
use crate::song::{MeasureIndex, Position};
use crate::test_songs::campfire;
use crate::tui::app::App;
use crate::tui::input::Action::{self, Arranging, ChordSheet, Playback};
use crate::tui::input::{ArrangingAction, PlaybackAction, StepDirection};
use crate::tui::test_screen::{click_on, frame, rows, screen, viewing, viewing_with};
use crate::tui::theme::{ScreenElement, Theme};
use crate::tui::viewer::{MusicView, Opening};
use ratatui::layout::Size;
use std::time::Duration;

fn after(actions: &[Action], window: Size) -> App {
    let mut app = viewing(&campfire::song().gp5(), window);
    act(&mut app, actions);
    app
}

/// The row that has the arrow.
fn current_line(app: &App) -> String {
    let rows = rows(app);
    let line = rows
        .iter()
        .find_map(|row| row.strip_prefix("  › "))
        .unwrap();
    line.trim_end_matches(['│', '┃', ' ']).to_string()
}

fn accented_chord(app: &App) -> String {
    let accent = Theme::dark().style(ScreenElement::Cursor).bg;
    let cells = frame(app).content;
    let accented = cells.iter().filter(|cell| Some(cell.bg) == accent);
    accented.map(|cell| cell.symbol()).collect()
}

fn hear(app: &mut App, measure: usize, play_index: usize) {
    viewer(app).take_report(PlayerReport::Heard {
        seeks: 0,
        playhead: Playhead {
            position: Position::start_of(MeasureIndex::from_number(measure).unwrap()),
            play_index: PlayIndex::new(play_index),
        },
        time: PlayTime {
            elapsed: Duration::ZERO,
            total: Duration::from_secs(60),
        },
    });
}

#[test]
fn it_opens_as_asked_with_its_heading() {
    let opening = Opening {
        view: MusicView::ChordSheet,
        ..Opening::default()
    };
    let app = viewing_with(opening, &campfire::song().gp5(), USUAL_WINDOW);
    insta::assert_snapshot!(screen(&app));
}

#[test]
fn the_cursor_keeps_its_place_between_the_staff_and_the_sheet() {
    let app = &mut after(&[NEXT_MARKER, ChordSheet], USUAL_WINDOW);
    assert_eq!(current_line(app), "Nets are in, the tide is low,");

    act(app, &[DOWN, DOWN, UP, ChordSheet]);
    assert_eq!(place(app), "track 2, measure 7, beat 1");
    assert!(screen(app).contains("e|"));
}

#[test]
fn a_click_goes_to_the_chord_over_a_word() {
    let app = &mut after(&[ChordSheet], USUAL_WINDOW);
    click_on(app, "home we go");
    assert_eq!(place(app), "track 2, measure 8, beat 1");
    assert_eq!(accented_chord(app), "G");
}

#[test]
fn it_follows_the_playing_and_shows_the_next_line() {
    let play = Playback(PlaybackAction::PlayOrPause);
    let app = &mut after(&[ChordSheet, play], Size::new(80, 9));

    hear(app, 2, 5);
    assert!(current_line(app).ends_with("x2"));
    assert_eq!(accented_chord(app), "F");

    hear(app, 7, 10);
    assert_eq!(current_line(app), "One more boat and home we go.");
    assert_eq!(accented_chord(app), "C");
    assert!(
        screen(app).contains("Harbour lights are near"),
        "{}",
        screen(app)
    );

    // A chorus that returns is written out.
    hear(app, 15, 18);
    assert!(current_line(app).starts_with("Harbour lights are near"));
}

#[test]
fn it_follows_an_arrangement_and_keeps_the_guitars_chords_over_a_voice() {
    let up = Arranging(ArrangingAction::Transpose(StepDirection::Forward));
    let app = &mut after(&[ChordSheet, to_track(1)], USUAL_WINDOW);
    assert!(current_line(app).starts_with("| Am . . . | F . . . |"));

    act(app, &[up, up]);
    assert!(current_line(app).starts_with("| Bm . . . | G . . . |"));
}

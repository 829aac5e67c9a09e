//! What the tests of the viewer share.

use crate::song::TrackIndex;
use crate::test_songs::demo;
use crate::tui::app::App;
use crate::tui::input::{Action, Motion, PromptKind, StepDirection};
use crate::tui::request::Request;
use crate::tui::test_screen::{press, rows, type_text, viewing};
use crate::tui::viewer::Viewer;
use crossterm::event::KeyCode;
use ratatui::layout::Size;

pub(super) const USUAL_WINDOW: Size = Size::new(80, 24);

pub(super) const NEXT_BEAT: Action = Action::Move(Motion::Beat(StepDirection::Forward));
pub(super) const PREVIOUS_BEAT: Action = Action::Move(Motion::Beat(StepDirection::Back));
pub(super) const NEXT_MEASURE: Action = Action::Move(Motion::Measure(StepDirection::Forward));
pub(super) const PREVIOUS_MEASURE: Action = Action::Move(Motion::Measure(StepDirection::Back));
pub(super) const DOWN: Action = Action::Move(Motion::System(StepDirection::Forward));
pub(super) const UP: Action = Action::Move(Motion::System(StepDirection::Back));
pub(super) const NEXT_PAGE: Action = Action::Move(Motion::Page(StepDirection::Forward));
pub(super) const NEXT_MARKER: Action = Action::Move(Motion::Marker(StepDirection::Forward));
pub(super) const PREVIOUS_MARKER: Action = Action::Move(Motion::Marker(StepDirection::Back));
pub(super) const NEXT_TRACK: Action = Action::Move(Motion::Track(StepDirection::Forward));
pub(super) const PREVIOUS_TRACK: Action = Action::Move(Motion::Track(StepDirection::Back));
pub(super) const TO_START: Action = Action::Move(Motion::End(StepDirection::Back));
pub(super) const TO_END: Action = Action::Move(Motion::End(StepDirection::Forward));

pub(super) fn to_track(number: usize) -> Action {
    Action::Move(Motion::ToTrack(TrackIndex::from_number(number).unwrap()))
}

/// The demo in a window of 80x24, after some actions.
pub(super) fn demo_after(actions: &[Action]) -> App {
    let mut app = viewing(&demo::song().gp4(), USUAL_WINDOW);
    act(&mut app, actions);
    app
}

pub(super) fn viewer(app: &mut App) -> &mut Viewer {
    app.viewer.as_mut().unwrap()
}

pub(super) fn act(app: &mut App, actions: &[Action]) -> Vec<Request> {
    let mut requests = Vec::new();
    for &action in actions {
        requests.extend(viewer(app).act(action));
    }
    requests
}

pub(super) fn go_to(app: &mut App, line: &str) {
    enter_line(app, PromptKind::GoTo, line);
}

pub(super) fn search(app: &mut App, line: &str) {
    enter_line(app, PromptKind::Search, line);
}

fn enter_line(app: &mut App, prompt: PromptKind, line: &str) {
    act(app, &[Action::Prompt(prompt)]);
    type_text(app, line);
    press(app, KeyCode::Enter);
}

/// Where the cursor is, as in `track 2, measure 9, beat 1.5`. A beat here is a quarter note.
pub(super) fn place(app: &App) -> String {
    let scene = app.viewer.as_ref().unwrap().scene();
    format!(
        "track {}, measure {}, beat {}",
        scene.cursor.track.number(),
        scene.beat.measure.number(),
        scene.beat.at.quarters() + 1.0
    )
}

#[track_caller]
pub(super) fn assert_leads_to(app: &mut App, actions: &[Action], expected: &str) {
    act(app, actions);
    assert_eq!(place(app), expected);
}

pub(super) fn header(app: &App) -> String {
    rows(app)[0].trim().to_string()
}

/// The usual tuning at its end is left out.
pub(super) fn beat_line(app: &App) -> String {
    let rows = rows(app);
    let row = &rows[rows.len() - 2];
    row.trim_end_matches("  standard").trim().to_string()
}

pub(super) fn status_line(app: &App) -> String {
    rows(app).last().unwrap().trim().to_string()
}

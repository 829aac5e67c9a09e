//! Where actions, searches and the mouse take the cursor.

use super::support::{
    DOWN, NEXT_BEAT, NEXT_MARKER, NEXT_MEASURE, NEXT_PAGE, NEXT_TRACK, PREVIOUS_BEAT,
    PREVIOUS_MARKER, PREVIOUS_MEASURE, PREVIOUS_TRACK, TO_END, TO_START, UP, USUAL_WINDOW, act,
    assert_leads_to, beat_line, demo_after, go_to, place, search, to_track,
};
use crate::test_songs::{Song, Track};
use crate::tui::input::Action::{Choose, Close, Match, Panel, Prompt, Staff};
use crate::tui::input::{PanelKind, PromptKind, StaffAction, StepDirection};
use crate::tui::test_screen::{CLICK, click_on, press, screen, type_text, use_mouse, viewing};
use crossterm::event::{KeyCode, MouseEventKind};
use ratatui::layout::{Position as ScreenPoint, Size};

#[test]
fn the_cursor_moves_by_beat_measure_and_system() {
    let app = &mut demo_after(&[]);
    assert_leads_to(
        app,
        &[PREVIOUS_MEASURE, PREVIOUS_BEAT],
        "track 1, measure 1, beat 1",
    );
    assert_leads_to(app, &[NEXT_BEAT; 3], "track 1, measure 1, beat 2.5");
    assert_leads_to(app, &[NEXT_MEASURE], "track 1, measure 2, beat 1");
    assert_leads_to(app, &[PREVIOUS_BEAT], "track 1, measure 1, beat 4");
    assert_leads_to(app, &[DOWN], "track 1, measure 5, beat 1");
    assert_leads_to(app, &[UP], "track 1, measure 1, beat 1");
}

#[test]
fn the_cursor_moves_by_marker_and_page_and_to_the_ends() {
    let app = &mut demo_after(&[]);
    assert_leads_to(app, &[NEXT_MARKER; 2], "track 1, measure 10, beat 1");
    assert_leads_to(
        app,
        &[NEXT_MEASURE, PREVIOUS_MARKER],
        "track 1, measure 10, beat 1",
    );
    assert_leads_to(app, &[TO_END], "track 1, measure 19, beat 1");
    assert_leads_to(
        app,
        &[NEXT_MEASURE, NEXT_MARKER],
        "track 1, measure 19, beat 1",
    );
    assert_eq!(beat_line(app), "no marker after this");
    assert_leads_to(app, &[TO_START], "track 1, measure 1, beat 1");
    assert_leads_to(app, &[NEXT_PAGE], "track 1, measure 5, beat 1");
}

#[test]
fn go_to_takes_a_marker_or_a_number_and_can_be_cancelled() {
    let app = &mut demo_after(&[]);
    go_to(app, "chor");
    assert_eq!(place(app), "track 1, measure 10, beat 1");
    go_to(app, "14");
    assert_eq!(place(app), "track 1, measure 14, beat 1");

    go_to(app, "99");
    assert_eq!(place(app), "track 1, measure 14, beat 1");
    assert_eq!(beat_line(app), "there is no measure 99: this song has 19");

    act(app, &[Prompt(PromptKind::GoTo)]);
    type_text(app, "3");
    assert_eq!(beat_line(app), "go to measure :3█");
    press(app, KeyCode::Esc);
    assert_leads_to(app, &[Choose], "track 1, measure 14, beat 1");
}

#[test]
fn tracks_go_round_and_a_digit_picks_one() {
    let app = &mut demo_after(&[]);
    go_to(app, "14");
    assert_leads_to(app, &[PREVIOUS_TRACK], "track 5, measure 14, beat 1");
    assert_leads_to(app, &[NEXT_TRACK; 2], "track 2, measure 14, beat 1");

    type_text(app, "4");
    assert_eq!(place(app), "track 4, measure 14, beat 1");

    type_text(app, "9");
    assert_eq!(place(app), "track 4, measure 14, beat 1");
    assert_eq!(beat_line(app), "there is no track 9: this song has 5");
}

#[test]
fn a_panel_moves_the_cursor_only_when_something_is_chosen() {
    let app = &mut demo_after(&[to_track(4)]);
    go_to(app, "14");
    assert_leads_to(
        app,
        &[Panel(PanelKind::Tracks), UP, Choose],
        "track 3, measure 14, beat 1",
    );
    assert_leads_to(
        app,
        &[Panel(PanelKind::Markers), DOWN, Choose],
        "track 3, measure 18, beat 1",
    );

    act(app, &[Panel(PanelKind::Overview)]);
    act(
        app,
        &[PREVIOUS_MARKER, PREVIOUS_MARKER, PREVIOUS_MEASURE, UP],
    );
    assert_leads_to(app, &[Choose], "track 2, measure 9, beat 1");

    act(app, &[Panel(PanelKind::Overview), DOWN, NEXT_MEASURE]);
    assert_leads_to(app, &[Close], "track 2, measure 9, beat 1");
}

#[test]
fn the_cursor_keeps_its_moment_across_tracks() {
    let app = &mut demo_after(&[NEXT_MARKER]);
    act(app, &[NEXT_BEAT; 4]);
    // The second track holds one chord through the measure.
    assert_leads_to(app, &[to_track(2)], "track 2, measure 5, beat 1");
    assert_leads_to(app, &[to_track(4)], "track 4, measure 5, beat 3");
    act(app, &[to_track(2), Staff(StaffAction::ToggleStack)]);
    assert_leads_to(app, &[to_track(1)], "track 1, measure 5, beat 3");
}

#[test]
fn the_cursor_keeps_its_moment_across_sizes() {
    let app = &mut demo_after(&[]);
    go_to(app, "16");
    act(app, &[NEXT_BEAT; 2]);
    let before = place(app);

    for size in [Size::new(200, 60), Size::new(1, 1), Size::new(30, 10)] {
        app.resize(size);
        assert_eq!(place(app), before);
    }
}

#[test]
fn it_opens_on_the_first_track_with_notes_and_steps_through_folded_silence() {
    let song = Song::of([
        Track::guitar("Empty", ""),
        Track::bass("Bass", "q:r r r r | | | w:4.0"),
    ]);
    let app = &mut viewing(&song.gp4(), USUAL_WINDOW);

    assert_eq!(place(app), "track 2, measure 1, beat 1");
    assert_leads_to(app, &[NEXT_MEASURE], "track 2, measure 2, beat 1");
    assert_leads_to(app, &[NEXT_BEAT], "track 2, measure 3, beat 1");
    assert_leads_to(app, &[NEXT_MEASURE], "track 2, measure 4, beat 1");
}

#[test]
fn search_ignores_case_and_accents_and_goes_round() {
    let tracks = [
        Track::guitar("Voice", "q:1.0 1.0 1.0 1.0 | w:1.0 | 1.0;chord=Em7"),
        Track::bass("Bass", "| | h:r r;text=ŁÓDŹ"),
    ];
    let song = Song::of(tracks)
        .form("| [Lodz]")
        .sung(1, &[(1, "to the ca-fé now")]);
    let app = &mut viewing(&song.gp4(), USUAL_WINDOW);

    search(app, "THE CAFE");
    assert_eq!(place(app), "track 1, measure 1, beat 2");

    search(app, "lodz");
    assert_eq!(place(app), "track 1, measure 2, beat 1");
    assert_leads_to(
        app,
        &[Match(StepDirection::Forward)],
        "track 2, measure 3, beat 3",
    );
    assert_leads_to(
        app,
        &[Match(StepDirection::Forward)],
        "track 2, measure 2, beat 1",
    );
    assert_leads_to(
        app,
        &[Match(StepDirection::Back)],
        "track 2, measure 3, beat 3",
    );

    search(app, "em7");
    assert_eq!(place(app), "track 1, measure 3, beat 1");
}

#[test]
fn a_search_that_finds_nothing_says_where_it_looked() {
    let app = &mut demo_after(&[]);
    search(app, "tuba");
    assert_eq!(
        beat_line(app),
        "\"tuba\" is in no marker, chord name, text or lyric"
    );
}

#[test]
fn the_mouse_picks_tracks_and_beats_and_the_wheel_scrolls() {
    let app = &mut demo_after(&[]);
    // This is the end of the slide `7/10`.
    click_on(app, "10------");
    assert_eq!(place(app), "track 1, measure 2, beat 2");

    use_mouse(app, MouseEventKind::ScrollDown, ScreenPoint::ORIGIN);
    assert_eq!(place(app), "track 1, measure 5, beat 1");
    assert!(!screen(app).contains("[Intro]  q=96"));

    click_on(app, "Bass");
    let foot_of_scrollbar = ScreenPoint::new(79, 20);
    use_mouse(app, CLICK, foot_of_scrollbar);
    assert_eq!(place(app), "track 4, measure 18, beat 1");
}

#[test]
fn a_click_chooses_a_row_of_a_list() {
    let app = &mut demo_after(&[Panel(PanelKind::Markers)]);
    click_on(app, "Chorus");
    assert_eq!(place(app), "track 1, measure 10, beat 1");
    assert!(!screen(app).contains("Markers"));
}

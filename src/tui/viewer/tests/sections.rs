//! Guessed sections serve wherever markers do.

use super::support::{
    DOWN, NEXT_MARKER, PREVIOUS_MARKER, USUAL_WINDOW, act, assert_leads_to, beat_line, go_to,
    place, status_line,
};
use crate::test_songs::forms::two_verses;
use crate::tui::app::App;
use crate::tui::input::Action::{Choose, Panel};
use crate::tui::input::PanelKind;
use crate::tui::test_screen::{screen, viewing};

fn viewing_two_verses() -> App {
    viewing(&two_verses().gp4(), USUAL_WINDOW)
}

#[test]
fn the_cursor_steps_by_guessed_sections_and_the_status_line_names_them() {
    let app = &mut viewing_two_verses();
    assert_leads_to(app, &[NEXT_MARKER; 2], "track 1, measure 17, beat 1");
    assert_leads_to(app, &[PREVIOUS_MARKER], "track 1, measure 9, beat 1");
    assert!(status_line(app).contains("(Part B)"));
}

#[test]
fn the_list_and_the_overview_show_guesses_in_round_brackets() {
    let app = &mut viewing_two_verses();
    act(app, &[Panel(PanelKind::Markers)]);
    assert_eq!(screen(app).matches("(Part B)").count(), 2);
    assert_leads_to(app, &[DOWN, Choose], "track 1, measure 9, beat 1");

    act(app, &[Panel(PanelKind::Overview), NEXT_MARKER]);
    assert!(screen(app).contains("measure 17 (Part A)"));
}

#[test]
fn a_shared_name_means_the_next_section_and_a_number_chooses_one() {
    let app = &mut viewing_two_verses();
    for measure in [9, 25, 9] {
        go_to(app, "part b");
        assert_eq!(place(app), format!("track 1, measure {measure}, beat 1"));
    }
    go_to(app, "a:2");
    assert_eq!(place(app), "track 1, measure 17, beat 1");

    go_to(app, "a:3");
    assert_eq!(place(app), "track 1, measure 17, beat 1");
    assert_eq!(
        beat_line(app),
        r#"there is no "a:3": this song has only 2 of that name"#
    );
}

//! The ways to select measures: a range, a section and the mouse.

use super::support::{
    NEXT_MEASURE, PREVIOUS_MEASURE, act, beat_line, demo_after, go_to, place, viewer,
};
use crate::tui::app::App;
use crate::tui::input::{Action, PlaybackAction, SelectionAction};
use crate::tui::test_screen::{CLICK, DRAG, rows, use_mouse};
use crate::tui::viewer::selection::describe_measures;
use crossterm::event::{MouseButton, MouseEventKind};
use ratatui::layout::Position as ScreenPoint;

const SECTION: Action = Action::Selection(SelectionAction::Section);

fn selected(app: &mut App) -> String {
    let selection = viewer(app).scene().selection;
    selection.map_or("nothing".into(), describe_measures)
}

/// A point on the top string of the first system.
fn on_staff(app: &App, x: u16) -> ScreenPoint {
    let y = rows(app).iter().position(|row| row.contains("e|")).unwrap();
    ScreenPoint::new(x, y as u16)
}

#[test]
fn go_to_selects_a_range() {
    let cases = [
        ("6-9", "measures 6-9"),
        ("9 - 6", "measures 6-9"),
        ("6-", "measures 6-19"),
        ("6-6", "measure 6"),
    ];
    for (typed, expected) in cases {
        let app = &mut demo_after(&[]);
        go_to(app, typed);
        assert_eq!(selected(app), expected);
        assert_eq!(place(app), "track 1, measure 6, beat 1");
    }

    let app = &mut demo_after(&[]);
    go_to(app, "6-99");
    assert_eq!(selected(app), "nothing");
    assert_eq!(beat_line(app), "there is no measure 99: this song has 19");
}

#[test]
fn one_key_selects_the_section_and_moves_then_change_it() {
    let app = &mut demo_after(&[]);
    go_to(app, "12");
    act(app, &[SECTION]);
    assert_eq!(selected(app), "measures 10-13");
    act(app, &[PREVIOUS_MEASURE]);
    assert_eq!(selected(app), "measures 9-13");

    go_to(app, "19");
    act(app, &[SECTION]);
    assert_eq!(selected(app), "measures 18-19");
}

#[test]
fn a_drag_selects_and_a_click_does_not() {
    let app = &mut demo_after(&[NEXT_MEASURE]);
    let start = on_staff(app, 3);
    use_mouse(app, CLICK, start);
    use_mouse(app, DRAG, ScreenPoint::new(start.x, start.y + 1));
    assert_eq!(selected(app), "nothing");

    use_mouse(app, DRAG, on_staff(app, 75));
    assert_eq!(selected(app), "measures 1-4");
    use_mouse(app, CLICK, start);
    assert_eq!(selected(app), "nothing");
}

#[test]
fn a_drag_scrolls_for_as_long_as_it_is_held_at_the_edge() {
    let app = &mut demo_after(&[]);
    let below_staff = ScreenPoint::new(10, 23);
    use_mouse(app, CLICK, on_staff(app, 3));
    use_mouse(app, DRAG, below_staff);
    let after_one_step = selected(app);
    assert_ne!(after_one_step, "nothing");

    use_mouse(app, DRAG, below_staff);
    assert_eq!(selected(app), after_one_step);

    for _ in 0..10 {
        viewer(app).scroll_at_edge();
    }
    assert_eq!(selected(app), "measures 1-19");
    assert!(viewer(app).is_held_at_edge());
    use_mouse(app, MouseEventKind::Up(MouseButton::Left), below_staff);
    assert!(!viewer(app).is_held_at_edge());
}

#[test]
fn a_drag_while_playing_leaves_the_sound_alone() {
    let app = &mut demo_after(&[Action::Playback(PlaybackAction::PlayOrPause)]);
    use_mouse(app, CLICK, on_staff(app, 3));
    let requests = use_mouse(app, DRAG, on_staff(app, 75));
    assert_eq!(selected(app), "measures 1-4");
    assert!(requests.is_empty());
}

//! What is on screen after a move, and while playing: on the page and in the running line.

use super::support::{NEXT_MARKER, NEXT_MEASURE, TO_END, act, go_to, place, search, viewer};
use crate::play::{PlayTime, PlayerReport, Playhead};
use crate::song::{MeasureIndex, Position};
use crate::test_songs::{Song, demo};
use crate::tui::app::App;
use crate::tui::input::Action::{self, Playback, Staff};
use crate::tui::input::{PlaybackAction, StaffAction};
use crate::tui::test_screen::{click_on, rows, screen, viewing};
use ratatui::layout::Size;
use std::time::Duration;

const PLAY: Action = Playback(PlaybackAction::PlayOrPause);
const SINGLE_LINE: Action = Staff(StaffAction::ToggleSingleLine);

/// It has room for two systems.
const WINDOW: Size = Size::new(80, 28);

/// Six sections of two measures, and so six systems. Each measure's top fret is its number.
fn six_systems(form: &str) -> App {
    let measures: Vec<String> = (1..=12).map(|fret| format!("h:1.{fret} 2.0")).collect();
    viewing(
        &Song::guitar(&measures.join(" | ")).form(form).gp5(),
        WINDOW,
    )
}

fn without_repeats() -> App {
    six_systems("[A] | | [B] | | [C] | | [D] | | [E] | | [F] |")
}

/// The measures on screen, row by row.
fn shown(app: &App) -> Vec<Vec<usize>> {
    let mut lines = Vec::new();
    for row in rows(app).iter().filter(|row| row.contains("e|")) {
        let pieces = row.split(|letter: char| !letter.is_ascii_digit());
        lines.push(pieces.flat_map(str::parse).collect());
    }
    lines
}

fn hear(app: &mut App, measure: usize) {
    let measure = MeasureIndex::from_number(measure).unwrap();
    viewer(app).take_report(PlayerReport::Heard {
        seeks: 0,
        playhead: Playhead {
            position: Position::start_of(measure),
            ..Playhead::default()
        },
        time: PlayTime {
            elapsed: Duration::ZERO,
            total: Duration::from_secs(60),
        },
    });
}

#[test]
fn no_system_is_cut_at_the_bottom() {
    for height in 20..60 {
        let app = viewing(&demo::song().gp4(), Size::new(80, height));
        let count = |string| screen(&app).matches(string).count();
        assert_eq!(count("e|"), count("E|"), "{}", screen(&app));
    }
}

#[test]
fn a_jump_puts_its_target_at_the_top_and_a_step_does_not() {
    let app = &mut without_repeats();
    act(app, &[NEXT_MEASURE; 2]);
    assert_eq!(shown(app), [[1, 2], [3, 4]]);
    act(app, &[NEXT_MARKER]);
    assert_eq!(shown(app), [[5, 6], [7, 8]]);
    go_to(app, "8");
    assert_eq!(shown(app), [[7, 8], [9, 10]]);
    search(app, "F");
    act(app, &[NEXT_MEASURE]);
    assert_eq!(shown(app), [[11, 12]]);

    let app = &mut without_repeats();
    act(app, &[TO_END]);
    assert_eq!(shown(app), [[9, 10], [11, 12]]);
}

#[test]
fn the_start_of_a_loop_is_shown_below_its_last_line() {
    let app = &mut without_repeats();
    go_to(app, "3-8");
    act(app, &[PLAY]);
    hear(app, 5);
    assert_eq!(shown(app), [[5, 6], [7, 8]]);
    hear(app, 7);
    assert_eq!(shown(app), [[7, 8], [3, 4]]);
    assert!(screen(app).contains("then measure 3"));
    hear(app, 3);
    assert_eq!(shown(app), [[3, 4], [5, 6]]);
}

#[test]
fn a_loop_that_fits_the_screen_keeps_it_still() {
    let app = &mut without_repeats();
    go_to(app, "3-6");
    act(app, &[PLAY]);
    for measure in [3, 5, 6, 3] {
        hear(app, measure);
        assert_eq!(shown(app), [[3, 4], [5, 6]]);
    }
}

#[test]
fn the_top_of_a_repeat_is_shown_below_its_last_line() {
    let app = &mut six_systems("[A] | | [B] open | | [C] | | [D] | close | [E] | | [F] |");
    act(app, &[PLAY]);
    hear(app, 7);
    assert_eq!(shown(app)[1], [3, 4]);
}

#[test]
fn the_running_line_crosses_systems_and_turns_at_each_bar_line_while_playing() {
    let app = &mut without_repeats();
    act(app, &[SINGLE_LINE, NEXT_MEASURE]);
    assert_eq!(shown(app).len(), 1);
    assert_eq!(shown(app)[0][..3], [1, 2, 3]);
    click_on(app, "3--");
    assert_eq!(place(app), "track 1, measure 3, beat 1");

    go_to(app, "2-5");
    act(app, &[PLAY]);
    hear(app, 4);
    assert_eq!(shown(app)[0][..3], [4, 5, 2]);
    hear(app, 5);
    assert_eq!(shown(app)[0][..3], [5, 2, 3]);

    act(app, &[PLAY, SINGLE_LINE]);
    assert_eq!(shown(app), [[5, 6], [7, 8]]);
}

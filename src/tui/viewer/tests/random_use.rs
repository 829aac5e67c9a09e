//! What holds whatever the user does, tried on random songs from fixed seeds.

use super::support::USUAL_WINDOW;
use crate::test_songs::random::{self, Dice};
use crate::tui::app::App;
use crate::tui::test_screen::{CLICK, DRAG, frame, press, screen, use_mouse, viewing};
use crate::tui::theme::ScreenElement;
use crossterm::event::{KeyCode, MouseEventKind};
use proptest::prelude::ProptestConfig;
use proptest::proptest;
use proptest::test_runner::RngSeed;
use ratatui::layout::{Position as ScreenPoint, Size};

const EVENTS_PER_SONG: usize = 50;

// A key that is listed twice is pressed twice as often.
const LETTERS: &str = "jjkkllhhLLLHHgG[]12tmocifFaau#BAvyrnN/: ?<>eeOwV()RP'\"";
const NAMED_KEYS: [KeyCode; 9] = [
    KeyCode::Tab,
    KeyCode::BackTab,
    KeyCode::PageUp,
    KeyCode::PageDown,
    KeyCode::Enter,
    KeyCode::Enter,
    KeyCode::Esc,
    KeyCode::Esc,
    KeyCode::Esc,
];

// These lie on both sides of each size at which a part of the screen comes or goes.
const WIDTHS: [u16; 8] = [1, 2, 7, 20, 21, 45, 80, 130];
const HEIGHTS: [u16; 7] = [1, 2, 4, 6, 9, 24, 50];

fn config() -> ProptestConfig {
    ProptestConfig {
        cases: 60,
        rng_seed: RngSeed::Fixed(4),
        failure_persistence: None,
        ..ProptestConfig::default()
    }
}

proptest! {
    #![proptest_config(config())]

    #[test]
    fn any_keys_clicks_and_sizes_keep_the_cursor_valid_and_visible(seed: u64) {
        let mut dice = Dice(seed);
        let mut app = viewing(&random::song(seed, 12, 2).gp5(), USUAL_WINDOW);
        for _ in 0..EVENTS_PER_SONG {
            do_anything(&mut app, &mut dice);
            assert_cursor_is_valid_and_visible(&app);
        }
    }
}

fn do_anything(app: &mut App, dice: &mut Dice) {
    if dice.one_in(8) {
        app.resize(Size::new(dice.pick(&WIDTHS), dice.pick(&HEIGHTS)));
    } else if dice.one_in(7) {
        let kind = dice.pick(&[
            MouseEventKind::ScrollDown,
            MouseEventKind::ScrollUp,
            CLICK,
            DRAG,
        ]);
        let x = dice.below(app.size.width.into()) as u16;
        let y = dice.below(app.size.height.into()) as u16;
        use_mouse(app, kind, ScreenPoint::new(x, y));
    } else {
        let keys: Vec<KeyCode> = LETTERS
            .chars()
            .map(KeyCode::Char)
            .chain(NAMED_KEYS)
            .collect();
        press(app, dice.pick(&keys));
    }
}

fn assert_cursor_is_valid_and_visible(app: &App) {
    let viewer = app.viewer.as_ref().unwrap();
    let scene = viewer.scene();
    assert!(scene.cursor.track.index() < scene.song().tracks().len());
    assert!(scene.song().all_measures().contains(scene.cursor.measure()));

    let frame = frame(app);
    // In a low window, the panel of `arranging` takes all of the staff's rows.
    if viewer.has_panel() || scene.areas.staff.is_empty() {
        return;
    }

    let cursor = app.theme.style(ScreenElement::Cursor).bg;
    let mut points = scene.areas.staff.positions();
    let is_visible = points.any(|point| Some(frame[point].bg) == cursor);
    assert!(is_visible, "no cursor in:\n{}", screen(app));
}

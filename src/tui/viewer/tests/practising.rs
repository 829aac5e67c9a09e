//! Loops of beats, named loops, the mixer, and what is remembered of them.

use super::support::{beat_line, demo_after, place, status_line, viewer};
use crate::play::PlayerReport;
use crate::store::SongMemory;
use crate::tui::app::App;
use crate::tui::test_screen::{CLICK, press, rows, screen, type_text, use_mouse};
use crossterm::event::KeyCode;
use ratatui::layout::Position as ScreenPoint;

fn demo_after_keys(keys: &str) -> App {
    let mut app = demo_after(&[]);
    type_text(&mut app, keys);
    app
}

fn name_loop(app: &mut App, name: &str) {
    type_text(app, &format!("\"{name}"));
    press(app, KeyCode::Enter);
}

fn remembered(app: &mut App) -> SongMemory {
    let mut memory = SongMemory::default();
    viewer(app).remember_in(&mut memory);
    memory
}

#[test]
fn a_loop_starts_and_ends_on_any_beat_and_one_key_returns_to_its_start() {
    let app = &mut demo_after_keys("LL(lLL)");
    assert!(
        beat_line(app).ends_with("loop 1:2-2:2.5"),
        "{}",
        beat_line(app)
    );

    type_text(app, "lR");
    assert_eq!(place(app), "track 1, measure 1, beat 2");
    insta::assert_snapshot!(screen(app));
}

#[test]
fn the_status_line_has_the_real_tempo_and_the_pass() {
    let app = &mut demo_after_keys("------r ");
    viewer(app).take_report(PlayerReport::Pass(3));
    assert!(
        status_line(app).contains("67 bpm  pass 3"),
        "{}",
        status_line(app)
    );
    assert!(!status_line(app).contains("96 bpm"));
}

#[test]
fn the_mixer_changes_the_row_that_is_marked() {
    let app = &mut demo_after_keys("PhhhjMjSjjjlljjlljjljhjlljl");
    assert_eq!(place(app), "track 1, measure 1, beat 1");
    insta::assert_snapshot!(screen(app));
}

#[test]
fn a_click_on_an_arrow_of_the_mixer_turns_its_setting() {
    let app = &mut demo_after_keys("P");
    let rows = rows(app);
    let y = rows.iter().position(|row| row.contains("4. Bass")).unwrap();
    let x = rows[y]
        .chars()
        .position(|letter| letter == '>' || letter == '›')
        .unwrap();

    use_mouse(app, CLICK, ScreenPoint::new(x as u16, y as u16));

    let practice = remembered(app).practice.unwrap();
    assert_eq!(practice.volumes, [(4, 110)].into());
}

#[test]
fn loops_are_named_listed_chosen_and_forgotten() {
    let app = &mut demo_after_keys("Gr");
    name_loop(app, "Ending");
    type_text(app, "glvl");
    name_loop(app, "Riff");

    type_text(app, "g'");
    assert!(screen(app).contains("Riff    measures 2-3"));
    type_text(app, "j");
    press(app, KeyCode::Enter);
    assert_eq!(place(app), "track 1, measure 19, beat 1");
    assert!(beat_line(app).ends_with("loop 19-19"));

    name_loop(app, "");
    let loops = remembered(app).loops;
    assert_eq!(
        Vec::from_iter(loops.iter().map(|named| &named.name)),
        ["Riff"]
    );
}

#[test]
fn a_practice_that_is_back_at_its_defaults_leaves_nothing_to_remember() {
    assert_eq!(remembered(&mut demo_after_keys("-+bbPhl")).practice, None);
}

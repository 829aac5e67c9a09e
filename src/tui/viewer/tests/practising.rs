//! Loops of beats, named loops, the mixer, and what is remembered of them.

use super::support::{USUAL_WINDOW, beat_line, demo_after, place, status_line, viewer};
use crate::play::PlayerReport;
use crate::song::MeasureIndex;
use crate::store::{SongMemory, StoredPassage, StoredPractice};
use crate::test_songs::demo;
use crate::tui::app::App;
use crate::tui::test_screen::{CLICK, press, rows, screen, type_text, use_mouse, viewing_with};
use crate::tui::viewer::{AskedPlace, OpenedFrom, Opening};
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

/// Whether a loop is remembered after Esc, some other keys, and Esc again.
fn keeps_loop_on_way_to_library(keys_between: &str) -> bool {
    let opening = Opening {
        from: OpenedFrom::Library,
        ..Opening::default()
    };
    let app = &mut viewing_with(opening, &demo::song().gp4(), USUAL_WINDOW);
    type_text(app, "rbb");
    press(app, KeyCode::Esc);
    type_text(app, keys_between);
    press(app, KeyCode::Esc);
    remembered(app)
        .practice
        .is_some_and(|practice| practice.looped.is_some())
}

#[test]
fn a_loop_is_kept_if_it_was_ended_only_to_reach_the_library() {
    assert!(keeps_loop_on_way_to_library(""));
    assert!(!keeps_loop_on_way_to_library("l"));
}

#[test]
fn a_remembered_loop_that_is_not_used_stays_remembered() {
    let past_the_end = (1, 99);
    let away_from_the_asked_measure = (5, 6);
    for (first, last) in [past_the_end, away_from_the_asked_measure] {
        let practice = Some(StoredPractice {
            looped: Some(StoredPassage {
                first,
                last,
                start: 0.0,
                end: None,
            }),
            ..StoredPractice::default()
        });
        let mut memory = SongMemory {
            practice: practice.clone(),
            ..SongMemory::default()
        };
        let opening = Opening {
            remembered: memory.clone(),
            asked: AskedPlace {
                measure: MeasureIndex::from_number(2),
                ..AskedPlace::default()
            },
            ..Opening::default()
        };
        let app = &mut viewing_with(opening, &demo::song().gp4(), USUAL_WINDOW);
        assert!(!beat_line(app).contains("loop"));

        viewer(app).remember_in(&mut memory);
        assert_eq!(memory.practice, practice);
    }
}

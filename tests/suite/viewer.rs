//! The viewer's state and views, without a terminal.

use crate::songs::{Song, Track, demo};
use crate::support_viewer::{frame, opened, press, screen, view};
use crossterm::event::{Event, KeyModifiers, MouseButton, MouseEvent, MouseEventKind};
use gp4view::internals::{App, Effect, Place, Report};
use insta::assert_snapshot;
use ratatui::style::{Color, Modifier};
use std::time::Duration;

fn demo(keys: &str) -> App {
    let mut app = view(&demo::song().gp4(), 80, 24);
    press(&mut app, keys);
    app
}

/// Track, measure and quarter note, each from 1.
fn place(app: &App) -> (usize, usize, f64) {
    let viewer = app.viewer.as_ref().unwrap();
    (
        viewer.track + 1,
        viewer.cursor.measure + 1,
        viewer.beat_start().quarters() + 1.0,
    )
}

fn assert_moves(mut app: App, moves: &[(&str, (usize, usize, f64))]) {
    for (keys, expected) in moves {
        press(&mut app, keys);
        assert_eq!(place(&app), *expected, "after {keys:?}");
    }
}

fn mouse(app: &mut App, kind: MouseEventKind, column: u16, row: u16) {
    app.handle(Event::Mouse(MouseEvent {
        kind,
        column,
        row,
        modifiers: KeyModifiers::NONE,
    }));
}

fn line(app: &App, row: usize) -> String {
    screen(app).lines().nth(row).unwrap().trim().into()
}

#[test]
fn each_view() {
    let views = [
        ("staff", "LLL"),
        ("unicode_fretboard", "uf]]]LL"),
        ("left_handed", "2F"),
        ("stacked", "a]]4"),
        ("overview", "]]oj"),
        ("chords", "2lc"),
        ("info", "i"),
        ("help", "?"),
        ("tracks", "Mtj"),
        ("markers", "]m"),
        ("search", "/home\n"),
    ];
    for (name, keys) in views {
        assert_snapshot!(name, screen(&demo(keys)));
    }
}

#[test]
fn the_measure_is_lit_and_the_beat_reversed_with_or_without_colour() {
    let mut app = view(
        &Song::of([Track::bass("Bass", "h:4.3 4.12 | w:4.0")]).gp4(),
        40,
        14,
    );
    press(&mut app, "L");
    let style = |app: &App| {
        let letter = |cell: &ratatui::buffer::Cell| match cell.modifier {
            style if style.contains(Modifier::REVERSED) => '#',
            style if style.contains(Modifier::DIM) => '.',
            _ => cell.symbol().chars().next().unwrap(),
        };
        frame(app)
            .content
            .chunks(40)
            .skip(5)
            .take(5)
            .map(|row| row.iter().map(letter).collect::<String>())
            .collect::<Vec<_>>()
            .join("\n")
    };
    let coloured = style(&app);
    assert_snapshot!(coloured);
    app.coloured = false;
    assert!(
        style(&app) == coloured
            && frame(&app)
                .content
                .iter()
                .all(|cell| cell.fg == Color::Reset)
    );
}

#[test]
fn keys_move_the_cursor() {
    let moves = [
        ("hH", (1, 1, 1.0)),
        ("LLL", (1, 1, 2.5)),
        ("l", (1, 2, 1.0)),
        ("H", (1, 1, 4.0)),
        ("j", (1, 3, 1.0)),
        ("k", (1, 1, 1.0)),
        ("]]", (1, 10, 1.0)),
        ("l[", (1, 10, 1.0)),
        ("G", (1, 19, 1.0)),
        ("l]", (1, 19, 1.0)),
        ("g", (1, 1, 1.0)),
        ("⇟", (1, 3, 1.0)),
        (":chor\n", (1, 10, 1.0)),
        (":14\n", (1, 14, 1.0)),
        (":99\n", (1, 14, 1.0)),
        (":3\x1b", (1, 14, 1.0)),
        ("⇤", (5, 14, 1.0)),
        ("\t\t", (2, 14, 1.0)),
        ("49", (4, 14, 1.0)),
        ("tk\n", (3, 14, 1.0)),
        ("mj\n", (3, 18, 1.0)),
        ("o[[hk\n", (2, 9, 1.0)),
        ("ojl\x1b", (2, 9, 1.0)),
    ];
    assert_moves(demo(""), &moves);
}

#[test]
fn the_cursor_keeps_its_moment_across_tracks_and_sizes() {
    assert_moves(
        demo("]LLLL"),
        &[("2", (2, 5, 1.0)), ("4", (4, 5, 3.0)), ("2a1", (1, 5, 3.0))],
    );
    let mut app = demo(":16\nLL");
    let before = place(&app);
    for (width, height) in [(200, 60), (1, 1), (30, 10)] {
        app.handle(Event::Resize(width, height));
        assert_eq!(place(&app), before);
    }
}

#[test]
fn it_opens_on_the_first_track_with_notes_and_steps_through_folded_silence() {
    let song = Song::of([
        Track::guitar("Empty", ""),
        Track::bass("Bass", "q:r r r r | | | w:4.0"),
    ]);
    assert_moves(
        view(&song.gp4(), 80, 24),
        &[
            ("", (2, 1, 1.0)),
            ("l", (2, 2, 1.0)),
            ("L", (2, 3, 1.0)),
            ("l", (2, 4, 1.0)),
        ],
    );
}

#[test]
fn a_beat_is_explained_in_words() {
    let cases = [
        (
            "LLL",
            "string 2, fret 8 (G), quarter note, bend a whole tone and release",
        ),
        (
            ":16\n",
            "C, string 1, fret 15 (G), eighth note in a triplet, pull-off, tap",
        ),
        (
            "2",
            "Am, strings 1 2 3 4 5, frets 0 1 2 2 0 (E C A E A), whole note, strum down",
        ),
        ("5]", "hi-hat + bass drum, eighth note"),
        ("3", "silence"),
        (
            "5:8\nLLLLLLL",
            "hi-hat + snare, eighth note, accent on snare",
        ),
    ];
    cases
        .into_iter()
        .for_each(|(keys, words)| assert_eq!(line(&demo(keys), 22), words));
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
    let moves = [
        ("/THE CAFE\n", (1, 1, 2.0)),
        ("/lodz\n", (1, 2, 1.0)),
        ("n", (2, 3, 3.0)),
        ("n", (2, 2, 1.0)),
        ("N", (2, 3, 3.0)),
        ("/em7\n", (1, 3, 1.0)),
    ];
    assert_moves(view(&song.gp4(), 80, 24), &moves);
    assert_eq!(
        line(&demo("/tuba\n"), 22),
        "\"tuba\" is in no marker, chord name, text or lyric"
    );
}

#[test]
fn a_selection_is_copied_as_an_excerpt() {
    let [Effect::Copy(text)] = &press(&mut demo("4:12\n"), "vhy")[..] else {
        panic!("nothing was copied")
    };
    assert_eq!(
        *text,
        crate::support::run(&["--demo", "-t", "bass", "-m", "11-12"], b"").stdout
    );
}

#[test]
fn the_mouse_picks_tracks_and_beats_and_the_wheel_scrolls() {
    let (mut app, click) = (demo(""), MouseEventKind::Down(MouseButton::Left));
    let (row, text) = screen(&app)
        .lines()
        .map(String::from)
        .enumerate()
        .find(|(_, line)| line.contains("7/10"))
        .unwrap();
    mouse(&mut app, click, text.find("10").unwrap() as u16, row as u16);
    assert_eq!(place(&app), (1, 2, 2.0));
    mouse(&mut app, MouseEventKind::ScrollDown, 0, 0);
    assert!(place(&app).1 == 3 && !screen(&app).contains("[Intro]  q=96"));
    let bass = screen(&app).find("Bass").unwrap() as u16;
    mouse(&mut app, click, bass, 0);
    mouse(&mut app, click, 79, 21);
    assert_eq!(place(&app), (4, 18, 1.0));
}

#[test]
fn reloading_keeps_the_place_and_a_half_written_file_the_song() {
    let (mut app, mut song) = (demo("4:12\n"), demo::song());
    song.tracks[3].name = "Low end".into();
    app.viewer
        .as_mut()
        .unwrap()
        .reload(Ok(opened(&song.gp4()[..4000])), &mut Vec::new());
    assert!(
        line(&app, 22).starts_with("not reloaded: the file is cut short")
            && line(&app, 23).contains("Measure 12/19")
    );
    app.viewer
        .as_mut()
        .unwrap()
        .reload(Ok(opened(&song.gp4())), &mut Vec::new());
    assert!(place(&app) == (4, 12, 1.0) && line(&app, 0).contains("4 Low end"));
}

#[test]
fn escape_takes_back_one_thing_at_a_time() {
    let mut app = demo("rv4c");
    app.viewer.as_mut().unwrap().from_library = true;
    // The message, the selection and the loop.
    assert!(press(&mut app, "\x1b\x1b\x1b").is_empty());
    assert!(matches!(&press(&mut app, "\x1b")[..], [Effect::Back]));
}

#[test]
fn damage_is_told_on_screen() {
    let mut app = view(&demo::song().gp4()[..5000], 80, 24);
    assert!(line(&app, 22).starts_with("the file is cut short in measure "));
    press(&mut app, "l");
    assert!(line(&app, 23).contains("damaged file"));
}

#[test]
fn practice_keys_steer_the_sound() {
    assert!(line(&demo("T"), 22).ends_with("60%  trainer"));
    let mut app = demo("]]--MbCT");
    let [Effect::Play(session)] = &press(&mut app, "vl ")[..] else {
        panic!("nothing plays")
    };
    assert_eq!(
        (
            session.looped.clone(),
            session.from.measure,
            session.practice.speed.to_string()
        ),
        (Some(9..11), 9, "90%".into())
    );
    assert!(
        session.practice.metronome
            && session.practice.count_in
            && session.practice.trainer
            && !session.practice.hears(0)
    );
    assert!(line(&app, 22).ends_with("90%  loop 10-11  trainer  metronome  count-in"));
    assert!(matches!(
        &press(&mut app, "l")[..],
        [Effect::Seek(Place { measure: 10, .. })]
    ));
    // Leaving the loop ends it.
    assert!(
        matches!(&press(&mut app, "l")[..], [Effect::Play(session)] if session.looped.is_none())
    );
    assert!(
        matches!(&press(&mut app, "2S")[..], [Effect::Practice(practice)] if practice.hears(1) && !practice.hears(2))
    );
    assert!(matches!(&press(&mut app, " ")[..], [Effect::Stop]));
}

#[test]
fn the_cursor_follows_the_sound_and_the_page_turns_ahead() {
    let mut app = view(&demo::song().gp4(), 80, 30);
    press(&mut app, " ");
    let heard = Report::Heard {
        seeks: 0,
        place: Place {
            measure: 2,
            ..Place::default()
        },
        elapsed: Duration::from_secs(5),
        total: Duration::from_secs(65),
    };
    assert!(!screen(&app).contains("Nets") && app.viewer.as_mut().unwrap().hear(heard.clone()));
    assert!(
        screen(&app).contains("Nets")
            && line(&app, 29).starts_with("Track 1/5  Measure 3/19  playing 0:05/1:05")
    );
    assert!(!app.viewer.as_mut().unwrap().hear(heard.clone()));
    // What was on its way before a move does not undo the move.
    press(&mut app, "G");
    assert!(!app.viewer.as_mut().unwrap().hear(heard) && place(&app).1 == 19);
}

#[test]
fn playing_starts_over_after_the_end_and_a_loop_ends_when_it_is_left() {
    let (mut app, total) = (demo("rG "), Duration::from_secs(56));
    let viewer = app.viewer.as_mut().unwrap();
    viewer.hear(Report::Heard {
        seeks: 0,
        place: viewer.cursor,
        elapsed: total,
        total,
    });
    viewer.hear(Report::Ended);
    assert!(
        matches!(&press(&mut app, " ")[..], [Effect::Play(session)] if session.from.measure == 0 && session.looped.is_none())
    );
}

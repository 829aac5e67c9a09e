//! The keys and flags for note names, counting and all marks.

use super::support::{NEXT_BEAT, NEXT_MEASURE, USUAL_WINDOW, act, beat_line, place};
use crate::layout::{NoteHeads, PageOptions};
use crate::test_songs::Song;
use crate::tui::app::App;
use crate::tui::input::{Action, SelectionAction, StaffAction};
use crate::tui::request::Request;
use crate::tui::test_screen::{screen, viewing, viewing_with};
use crate::tui::viewer::Opening;

/// Its second measure has something for each option. Fret 14 is an F#.
fn file() -> Vec<u8> {
    Song::guitar("w:1.0 | e:1.14 1.14,dyn=2 1.14 1.14;volume=3 h:1.14").gp4()
}

fn copied(app: &mut App) -> String {
    match act(app, &[Action::Selection(SelectionAction::Copy)]).pop() {
        Some(Request::Copy(clipping)) => clipping.text,
        other => panic!("nothing is copied: {other:?}"),
    }
}

#[test]
fn an_option_changes_the_screen_and_the_copy_and_keeps_the_cursor() {
    let cases = [
        (StaffAction::NamesOrFrets, "-F#"),
        (StaffAction::ToggleCounting, " & "),
        (StaffAction::ToggleAllMarks, "vol"),
    ];
    for (action, sign) in cases {
        let app = &mut viewing(&file(), USUAL_WINDOW);
        act(app, &[NEXT_MEASURE, NEXT_BEAT]);
        let before = screen(app);
        assert!(!before.contains(sign), "{before}");

        act(app, &[Action::Staff(action)]);
        assert!(screen(app).contains(sign), "{}", screen(app));
        assert!(copied(app).contains(sign), "{sign}");
        assert_eq!(place(app), "track 1, measure 2, beat 1.5");

        act(app, &[Action::Staff(action)]);
        assert_eq!(screen(app), before);
    }
}

#[test]
fn a_flag_sets_an_option_at_the_start() {
    let opening = Opening {
        page_options: PageOptions {
            heads: NoteHeads::Names,
            ..PageOptions::default()
        },
        ..Opening::default()
    };
    let app = viewing_with(opening, &file(), USUAL_WINDOW);
    assert!(screen(&app).contains("-F#"));
}

#[test]
fn the_beat_in_words_spells_a_note_as_the_page_does() {
    let cases = [
        ([64, 59, 55, 50, 45, 40], "w:3.3", "Bb"),
        ([64, 59, 55, 50, 45, 40], "w:1.2", "F#"),
        ([63, 58, 54, 49, 44, 39], "w:1.3", "Gb"),
        ([62, 57, 54, 50, 45, 38], "w:2.1", "Bb"),
    ];
    for (tuning, music, name) in cases {
        let mut song = Song::guitar(music);
        song.tracks[0].tuning = tuning.to_vec();
        let app = &mut viewing(&song.gp5(), USUAL_WINDOW);
        let words = beat_line(app);
        assert!(words.contains(&format!("({name})")), "{words}");

        act(app, &[Action::Staff(StaffAction::NamesOrFrets)]);
        assert!(
            screen(app).contains(&format!("-{name}-")),
            "{}",
            screen(app)
        );
    }
}

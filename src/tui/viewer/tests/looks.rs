//! What the screen shows.

use super::support::{
    DOWN, NEXT_BEAT, NEXT_MARKER, NEXT_MEASURE, act, beat_line, demo_after, go_to, search, to_track,
};
use crate::test_songs::{Song, Track, gp6_8};
use crate::tui::app::App;
use crate::tui::input::Action::{Fretboard, Panel, Playback, Staff};
use crate::tui::input::{FretboardAction, PanelKind, PlaybackAction, StaffAction};
use crate::tui::test_screen::{frame, screen, viewing};
use crate::tui::theme::Theme;
use insta::assert_snapshot;
use ratatui::layout::Size;
use ratatui::style::{Color, Modifier};
use std::ops::Range;

#[test]
fn staff() {
    assert_snapshot!(screen(&demo_after(&[NEXT_BEAT; 3])));
}

#[test]
fn unicode_fretboard() {
    let app = &mut demo_after(&[
        Staff(StaffAction::ToggleUnicode),
        Fretboard(FretboardAction::ShowOrHide),
    ]);
    act(app, &[NEXT_MARKER; 3]);
    act(app, &[NEXT_BEAT; 2]);
    assert_snapshot!(screen(app));
}

#[test]
fn a_partial_capo_holds_only_its_strings() {
    let capo = r#"<Property name="PartialCapoFret"><Fret>2</Fret></Property>
        <Property name="PartialCapoStringFlags"><Bitset>011100</Bitset></Property>
        <Property name="CapoFret">"#;
    let xml = Song::guitar("w:1.0+3.0+4.4").gpif();
    let file = gp6_8::gp(&xml.replace(r#"<Property name="CapoFret">"#, capo));

    let mut app = viewing(&file, Size::new(80, 24));
    act(&mut app, &[Fretboard(FretboardAction::ShowOrHide)]);
    assert_snapshot!(screen(&app));
}

#[test]
fn left_handed() {
    let app = demo_after(&[to_track(2), Fretboard(FretboardAction::Mirror)]);
    assert_snapshot!(screen(&app));
}

#[test]
fn stacked() {
    let app = demo_after(&[
        Staff(StaffAction::ToggleStack),
        NEXT_MARKER,
        NEXT_MARKER,
        to_track(4),
    ]);
    assert_snapshot!(screen(&app));
}

#[test]
fn overview() {
    let app = demo_after(&[NEXT_MARKER, NEXT_MARKER, Panel(PanelKind::Overview), DOWN]);
    assert_snapshot!(screen(&app));
}

#[test]
fn chords() {
    let app = demo_after(&[to_track(2), NEXT_MEASURE, Panel(PanelKind::Chords)]);
    assert_snapshot!(screen(&app));
}

#[test]
fn info() {
    assert_snapshot!(screen(&demo_after(&[Panel(PanelKind::Info)])));
}

#[test]
fn help() {
    assert_snapshot!(screen(&demo_after(&[Panel(PanelKind::Help)])));
}

#[test]
fn tracks() {
    let app = demo_after(&[
        Playback(PlaybackAction::Mute),
        Panel(PanelKind::Tracks),
        DOWN,
    ]);
    assert_snapshot!(screen(&app));
}

#[test]
fn markers() {
    let app = demo_after(&[NEXT_MARKER, Panel(PanelKind::Markers)]);
    assert_snapshot!(screen(&app));
}

#[test]
fn search_match() {
    let app = &mut demo_after(&[]);
    search(app, "home");
    assert_snapshot!(screen(app));
}

/// Some rows of the screen, with `#` for whatever is reversed and `.` for whatever is dim.
fn styles_as_text(app: &App, rows: Range<u16>) -> String {
    let frame = frame(app);
    let mut text = String::new();
    for y in rows {
        for x in 0..app.size.width {
            let cell = &frame[(x, y)];
            text += if cell.modifier.contains(Modifier::REVERSED) {
                "#"
            } else if cell.modifier.contains(Modifier::DIM) {
                "."
            } else {
                cell.symbol()
            };
        }
        text += "\n";
    }
    text
}

#[test]
fn the_measure_is_lit_and_the_beat_reversed_with_or_without_colour() {
    const NUMBERS_AND_STAFF: Range<u16> = 5..10;

    let song = Song::of([Track::bass("Bass", "h:4.3 4.12 | w:4.0")]);
    let app = &mut viewing(&song.gp4(), Size::new(40, 14));
    act(app, &[NEXT_BEAT]);
    let coloured = styles_as_text(app, NUMBERS_AND_STAFF);
    assert_snapshot!("highlights", coloured);

    app.theme = Theme::Monochrome;
    assert_eq!(styles_as_text(app, NUMBERS_AND_STAFF), coloured);
    for cell in frame(app).content {
        assert_eq!(cell.fg, Color::Reset);
    }
}

#[test]
fn a_beat_is_explained_in_words() {
    struct Case {
        track: usize,
        measure: &'static str,
        beats_into_it: usize,
        words: &'static str,
    }
    let cases = [
        Case {
            track: 1,
            measure: "1",
            beats_into_it: 3,
            words: "string 2, fret 8 (G), quarter note, bend a whole tone and release",
        },
        Case {
            track: 1,
            measure: "16",
            beats_into_it: 0,
            words: "C, string 1, fret 15 (G), eighth note in a triplet, pull-off, tap",
        },
        Case {
            track: 2,
            measure: "1",
            beats_into_it: 0,
            words: "Am, strings 1 2 3 4 5, frets 0 1 2 2 0 (E C A E A), whole note, strum down",
        },
        Case {
            track: 5,
            measure: "5",
            beats_into_it: 0,
            words: "hi-hat + bass drum, eighth note",
        },
        Case {
            track: 3,
            measure: "1",
            beats_into_it: 0,
            words: "silence",
        },
        Case {
            track: 5,
            measure: "8",
            beats_into_it: 7,
            words: "hi-hat + snare, eighth note, accent on snare",
        },
    ];

    for case in cases {
        let app = &mut demo_after(&[to_track(case.track)]);
        go_to(app, case.measure);
        act(app, &[NEXT_BEAT].repeat(case.beats_into_it));
        assert_eq!(beat_line(app), case.words);
    }
}

#[test]
fn a_fretboard_that_cannot_show_says_why() {
    let drums = demo_after(&[to_track(5), Fretboard(FretboardAction::ShowOrHide)]);
    assert_eq!(beat_line(&drums), "this track has no strings");

    let app = &mut demo_after(&[]);
    app.resize(Size::new(80, 16));
    act(app, &[Fretboard(FretboardAction::ShowOrHide)]);
    assert_eq!(beat_line(app), "the fretboard needs a taller window");
}

//! What the screen shows.

use super::support::{
    DOWN, NEXT_BEAT, NEXT_MARKER, NEXT_MEASURE, PREVIOUS_MEASURE, TO_END, act, beat_line,
    demo_after, go_to, search, to_track,
};
use crate::test_songs::{Song, Track, gp6_8};
use crate::tui::app::App;
use crate::tui::input::Action::{Fretboard, Panel, Playback, Selection, Staff};
use crate::tui::input::{FretboardAction, PanelKind, PlaybackAction, SelectionAction, StaffAction};
use crate::tui::test_screen::{frame, screen, viewing};
use crate::tui::theme::{Highlight, Theme};
use insta::assert_snapshot;
use ratatui::buffer::Cell as ScreenCell;
use ratatui::layout::Size;
use ratatui::style::{Color, Modifier};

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

/// The rows of the screen, each with a letter for the ground of every cell beside it.
pub(super) fn with_grounds(app: &App) -> String {
    let ground_of = |highlight| {
        let mut cell = ScreenCell::default();
        app.theme.highlight(highlight, &mut cell);
        cell.bg
    };
    with_letters(app, |cell| match cell.bg {
        Color::Reset => ' ',
        ground if ground == ground_of(Highlight::Cursor) => '#',
        ground if ground == ground_of(Highlight::Loop) => 'L',
        ground if ground == ground_of(Highlight::Selection) => 'S',
        ground if ground == ground_of(Highlight::CurrentMeasure) => 'm',
        _ => '.',
    })
}

/// The same with `#` for reversed, `_` for underlined, `.` for dim and `b` for bold.
fn with_attributes(app: &App) -> String {
    with_letters(app, |cell| match cell.modifier {
        modifier if modifier.contains(Modifier::REVERSED) => '#',
        modifier if modifier.contains(Modifier::UNDERLINED) => '_',
        modifier if modifier.contains(Modifier::DIM) => '.',
        modifier if modifier.contains(Modifier::BOLD) => 'b',
        _ => ' ',
    })
}

fn with_letters(app: &App, letter_of: impl Fn(&ScreenCell) -> char) -> String {
    let mut text = String::new();
    for cells in frame(app).content.chunks(app.size.width.into()) {
        let symbols: String = cells.iter().map(ScreenCell::symbol).collect();
        let letters: String = cells.iter().map(&letter_of).collect();
        text += format!("{symbols} | {letters}").trim_end();
        text += "\n";
    }
    text
}

/// What the cursor covers on each line that has more than the string.
fn under_cursor(app: &App) -> Vec<String> {
    let mut cursor = ScreenCell::default();
    app.theme.highlight(Highlight::Cursor, &mut cursor);

    let mut texts = Vec::new();
    for cells in frame(app).content.chunks(app.size.width.into()) {
        let covered = cells.iter().filter(|cell| cell.bg == cursor.bg);
        let text: String = covered.map(ScreenCell::symbol).collect();
        if text.contains(char::is_alphanumeric) {
            texts.push(text);
        }
    }
    texts
}

#[test]
fn the_cursor_is_as_wide_as_the_fret_or_name_that_is_written() {
    let size = Size::new(80, 24);
    let banjo = Track {
        is_banjo: true,
        ..Track::new("Banjo", &[62, 59, 55, 50, 67], 105, "w:5.7")
    };
    let short_string = viewing(&Song::of([banjo]).gp5(), size);
    assert_eq!(under_cursor(&short_string), ["12"]);

    let names = &mut viewing(&Song::guitar("h:1.2 1.12").gp5(), size);
    act(names, &[Staff(StaffAction::NamesOrFrets)]);
    assert_eq!(under_cursor(names), ["F#"]);
    act(names, &[NEXT_BEAT]);
    assert_eq!(under_cursor(names), ["E"]);
}

#[test]
fn measure_selection_loop_and_cursor_are_told_apart_with_or_without_colour() {
    let song = Song::of([Track::bass(
        "Bass",
        "h:4.3 4.12 | w:4.0 | w:4.1 | w:4.2 | w:4.3",
    )]);
    let app = &mut viewing(&song.gp4(), Size::new(50, 20));
    let select = Selection(SelectionAction::StartOrDrop);
    act(app, &[NEXT_BEAT]);
    let plain = with_grounds(app);

    act(app, &[select, NEXT_MEASURE, Playback(PlaybackAction::Loop)]);
    let looping = with_grounds(app);
    app.theme = Theme::MONOCHROME;
    let looping_without_colour = with_attributes(app);

    act(app, &[TO_END, select, PREVIOUS_MEASURE]);
    let selecting_without_colour = with_attributes(app);
    for cell in frame(app).content {
        assert_eq!((cell.fg, cell.bg), (Color::Reset, Color::Reset));
    }
    app.theme = Theme::dark();

    assert_snapshot!("tints", [plain, looping, with_grounds(app)].join("\n"));
    let attributes = [looping_without_colour, selecting_without_colour];
    assert_snapshot!("attributes", attributes.join("\n"));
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
        app.resize(Size::new(100, 24));
        go_to(app, case.measure);
        act(app, &[NEXT_BEAT].repeat(case.beats_into_it));
        assert_eq!(beat_line(app), case.words);
    }
}

#[test]
fn a_fretboard_that_cannot_show_says_why() {
    let drums = demo_after(&[to_track(5), Fretboard(FretboardAction::ShowOrHide)]);
    assert_eq!(
        beat_line(&drums),
        "this track has no strings: track 1 (Lead) has"
    );

    let app = &mut demo_after(&[]);
    app.resize(Size::new(80, 15));
    act(app, &[Fretboard(FretboardAction::ShowOrHide)]);
    assert_eq!(beat_line(app), "the fretboard needs a taller window");
}

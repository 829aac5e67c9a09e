//! Whole systems, and the words around them.

use super::{AREA, Bounds, place_of, systems, texts_of};
use crate::layout::engrave::drawing::Paint;
use crate::layout::engrave::figure::{Figure, PageTurn};
use crate::layout::engrave::text_style::TextStyle;
use crate::test_songs::{Song, Track};

#[test]
fn systems_fill_the_width_unless_a_section_ends_early() {
    let staff_width = |system: &Figure| {
        let lines = system
            .drawing
            .paths()
            .filter(|(paint, _)| *paint == Paint::HAIRLINE);
        lines
            .map(|(_, steps)| Bounds::of(steps).bottom_right.x)
            .fold(0.0, f32::max)
    };
    let long = systems(&Song::guitar("e:1.0 1.1 1.2 1.3 1.4 1.5 1.6 1.7").times(12));
    assert_eq!(staff_width(&long[0]), AREA.width);
    assert!(staff_width(&systems(&Song::guitar("w:1.0"))[0]) < AREA.width / 2.0);
}

#[test]
fn a_page_turns_best_at_a_section_or_after_a_rest() {
    let turn_after = |ending: &str, form: &str| {
        let music = format!(
            "t:{} {ending} | {}",
            "1.12 ".repeat(24),
            "t:1.12 ".repeat(32)
        );
        systems(&Song::guitar(music.trim()).form(form))[1].turn
    };
    assert_eq!(turn_after("q:1.0", "[A]"), PageTurn::Awkward);
    assert_eq!(turn_after("q:r", "[A]"), PageTurn::Easy);
    assert_eq!(turn_after("q:1.0", "[A] | [B]"), PageTurn::Easy);
}

#[test]
fn text_wraps_at_spaces_and_is_shortened_with_an_ellipsis() {
    let style = TextStyle::PROSE.sized(10.0);
    assert_eq!(
        AREA.wrap("nets are in harbourlights", style, 40.0),
        ["nets are", "in", "harbourl", "ights"]
    );
    assert_eq!(AREA.shortened("harbour lights", style, 45.0), "harbour…");
    assert_eq!(AREA.shortened("harbour", style, 45.0), "harbour");
}

#[test]
fn a_bar_that_leads_into_the_first_section_shares_its_system() {
    let song = Song::guitar("h.:r q:1.7 | w:1.9 | 1.5").form(" | [One] | [Two]");
    let systems = systems(&song);
    let first = &systems[0].drawing;

    assert_eq!(systems.len(), 2);
    let between_frets = place_of(first, "7").x..place_of(first, "9").x;
    assert!(between_frets.contains(&place_of(first, "One").x));
}

#[test]
fn the_first_staff_has_the_time_signature_even_after_a_long_rest() {
    let song = Song::guitar("h.:r | r | r | 1.9 | 1.9").form("3/4 [One] | | | [Two] | [Three]");
    let has_time = |system: &Figure| {
        texts_of(&system.drawing)
            .windows(2)
            .any(|pair| pair == ["3", "4"])
    };
    let with_time: Vec<bool> = systems(&song).iter().map(has_time).collect();
    assert_eq!(with_time, [false, true, false]);
}

#[test]
fn a_small_kit_keeps_its_lines_from_section_to_section() {
    let song = Song::of([Track::drums("w:42 | 38")]).form("[One] | [Two]");
    let systems = systems(&song);
    assert_eq!(systems.len(), 2);
    for system in systems {
        let texts = texts_of(&system.drawing);
        assert!(texts.contains(&"HH") && texts.contains(&"SD"));
    }
}

#[test]
fn lyrics_go_under_all_dynamics() {
    let song =
        Song::guitar("w:1.0 | w:1.0,dyn=3 | w:1.0,dyn=3 | w:1.0,dyn=3").sung(1, &[(1, "la")]);
    let drawing = systems(&song).remove(0).drawing;
    assert!(place_of(&drawing, "la").y > place_of(&drawing, "p").y + 5.0);
}

#[test]
fn a_line_that_an_author_typed_is_cut_short() {
    let song = Song::guitar("w:1.0;text=Oooooh-------!");
    assert!(texts_of(&systems(&song)[0].drawing).contains(&"Oooooh---!"));
}

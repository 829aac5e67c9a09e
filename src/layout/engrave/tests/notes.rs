//! Frets and hits, and what joins or bends them.

use super::{Bounds, arcs, drawing_of, filled, place_of, systems, texts_of};
use crate::layout::engrave::drawing::{Drawing, Paint, PathStep};
use crate::layout::engrave::staff::LINE_GAP;
use crate::layout::engrave::text_style::TextStyle;
use crate::test_songs::{Song, Track};

fn arrowheads(drawing: &Drawing) -> Vec<Bounds> {
    filled(drawing, |steps| matches!(steps, [_, PathStep::Line(_), _]))
}

#[test]
fn a_slur_arches_over_its_two_frets() {
    let drawing = drawing_of("h:3.5,h 3.7");
    let [slur] = arcs(&drawing)[..] else {
        panic!("there is not one arc");
    };
    let first = place_of(&drawing, "5");
    let second = place_of(&drawing, "7");

    assert!((first.x..first.x + 5.0).contains(&slur.top_left.x));
    assert!((second.x..second.x + 5.0).contains(&slur.bottom_right.x));
    assert!(slur.bottom_right.y < first.y - TextStyle::FRET.cap_height());
}

#[test]
fn a_tied_fret_is_only_written_again_in_the_next_bar() {
    let drawing = drawing_of("h:3.9 3.= | w:3.=");
    let frets = drawing
        .letterings()
        .iter()
        .filter(|lettering| lettering.text.contains('9'));
    let frets: Vec<&str> = frets.map(|lettering| lettering.text.as_str()).collect();

    assert_eq!(frets, ["9", "(9)"]);
    assert_eq!(arcs(&drawing).len(), 2);
}

#[test]
fn a_tie_over_a_line_break_is_drawn_in_both_systems() {
    let systems = systems(&Song::guitar("w:3.9 | 3.=").form("[One] | [Two]"));
    let ties: Vec<usize> = systems
        .iter()
        .map(|system| arcs(&system.drawing).len())
        .collect();
    assert_eq!(ties, [1, 1]);
}

#[test]
fn a_bend_says_its_size_above_the_staff() {
    let drawing = drawing_of("w:3.7,b=0/100");
    let top_line = place_of(&drawing, "7").y - 3.0 * LINE_GAP;
    assert!(place_of(&drawing, "full").y < top_line);
}

#[test]
fn two_strings_that_are_bent_alike_say_so_once() {
    let drawing = drawing_of("w:2.7,b=0/50+3.7,b=0/50");
    let sizes = drawing
        .letterings()
        .iter()
        .filter(|lettering| lettering.text == "½");
    assert_eq!(sizes.count(), 1);
}

#[test]
fn each_effect_changes_the_drawing() {
    const EFFECTS: [&str; 17] = [
        "",
        ",h",
        ",v",
        ",pm",
        ",ring",
        ",ghost",
        ",accent",
        ",staccato",
        ",b=0/100",
        ",b=100/0",
        ",slide",
        ",slide=1",
        ",slide=3",
        ",slide=-1",
        ",harmonic=1",
        ",trill=9",
        ";pick=up",
    ];
    let mut seen = Vec::new();
    for effect in EFFECTS {
        let drawn = format!("{:?}", drawing_of(&format!("h:3.5{effect} 3.7")));
        assert!(!seen.contains(&drawn), "{effect}");
        seen.push(drawn);
    }
}

#[test]
fn a_drum_is_a_head_or_a_cross_and_no_letter() {
    let drawing = systems(&Song::of([Track::drums("h:42 38")]))
        .remove(0)
        .drawing;
    let texts = texts_of(&drawing);
    assert!(texts.contains(&"HH") && texts.contains(&"SD"));
    assert!(!texts.contains(&"x") && !texts.contains(&"o"));
}

#[test]
fn a_bend_that_is_held_over_a_line_break_is_not_bent_again() {
    let song = Song::guitar("w:3.9,b=0/100 | 3.=").form("[One] | [Two]");
    let [first, second] = &systems(&song)[..] else {
        panic!("there are not two systems");
    };
    assert_eq!(arrowheads(&first.drawing).len(), 1);
    assert_eq!(arrowheads(&second.drawing).len(), 0);
    assert!(texts_of(&second.drawing).contains(&"(full)"));
}

#[test]
fn a_chord_has_one_slur_above_it_and_one_below() {
    let drawing = drawing_of("h:3.6,h+4.6,h+5.4,h 3.8+4.8+5.9");
    let [upper, lower] = arcs(&drawing)[..] else {
        panic!("there are not two arcs");
    };
    let lowest = place_of(&drawing, "9").y;
    assert!(upper.bottom_right.y < lowest - 2.0 * LINE_GAP);
    assert!(lower.top_left.y > lowest);
}

#[test]
fn a_slur_keeps_clear_of_a_fret_over_its_end() {
    let drawing = drawing_of("h:4.5,h 3.9+4.7");
    assert!(arcs(&drawing)[0].top_left.y > place_of(&drawing, "7").y);
}

#[test]
fn a_slide_between_quick_notes_has_room_for_its_line() {
    let distance = |effect: &str| {
        let music = format!("t:3.14{effect} 3.12 {}", "3.5 ".repeat(30));
        let drawing = drawing_of(music.trim());
        place_of(&drawing, "12").x - place_of(&drawing, "14").x
    };
    assert!(distance(",slide") > distance(",h") + 1.0);
}

#[test]
fn the_whammy_bar_is_a_line_that_dips_with_its_size_under_it() {
    let drawing = drawing_of("w:1.7;whammy=0/-100/0");
    let dip = drawing.paths().find_map(|(_, steps)| match *steps {
        [
            PathStep::Move(start),
            PathStep::Line(turn),
            PathStep::Line(end),
        ] => Some([start, turn, end]),
        _ => None,
    });
    let [start, turn, end] = dip.unwrap();

    assert!(start.y == end.y && turn.y > start.y);
    assert!((turn.y..place_of(&drawing, "7").y).contains(&place_of(&drawing, "−1").y));
    assert!(!texts_of(&drawing).concat().contains("bar"));
}

#[test]
fn an_open_hi_hat_is_a_ring() {
    let rings = |music: &str| {
        let system = systems(&Song::of([Track::drums(music)])).remove(0);
        let is_ring = |paint, steps: &[PathStep]| paint == Paint::FIRM && steps.len() > 4;
        let paths = system.drawing.paths();
        paths
            .filter(|(paint, steps)| is_ring(*paint, steps))
            .count()
    };
    assert_eq!(rings("h:42 38"), 0);
    assert_eq!(rings("h:46 38"), 1);
}

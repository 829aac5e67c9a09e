//! What is drawn for small songs. A path is told by its paint and its bounds.

use super::drawing::{Drawing, Paint, PathStep, Point};
use super::figure::{Figure, PageTurn};
use super::staff::LINE_GAP;
use super::text_style::{TextStyle, Typeface};
use super::type_area::{TextMeasure, TypeArea};
use super::{columns_in, engrave_block};
use crate::layout::{Block, Medium, Page};
use crate::song::TrackIndex;
use crate::test_songs::{Song, Track};

/// Every character is half as wide as it is high.
struct EvenWidths;

impl TextMeasure for EvenWidths {
    fn width_of(&self, text: &str, _: Typeface) -> f32 {
        text.chars().count() as f32 / 2.0
    }
}

const AREA: TypeArea = TypeArea {
    measure: &EvenWidths,
    width: 500.0,
};

fn systems(song: &Song) -> Vec<Figure> {
    let song = crate::decode(&song.gp5()).unwrap().song;
    let mut page = Page::whole(&song, columns_in(AREA.width));
    page.request.medium = Medium::Paper;
    let chapter = page.chapter(&song, &[TrackIndex::new(0)]);
    let systems = chapter
        .blocks()
        .filter(|block| matches!(block, Block::System { .. }));
    systems
        .flat_map(|block| engrave_block(AREA, &song, &block))
        .collect()
}

fn drawing_of(music: &str) -> Drawing {
    systems(&Song::guitar(music)).remove(0).drawing
}

/// Where the left end of a text's baseline is.
#[track_caller]
fn place_of(drawing: &Drawing, text: &str) -> Point {
    let mut letterings = drawing.letterings().iter();
    letterings
        .rfind(|lettering| lettering.text == text)
        .unwrap()
        .at
}

/// The corners of a box around the ends of a path's steps.
#[derive(Debug, Clone, Copy)]
struct Bounds {
    top_left: Point,
    bottom_right: Point,
}

impl Bounds {
    fn of(steps: &[PathStep]) -> Self {
        let mut top_left = Point::new(f32::MAX, f32::MAX);
        let mut bottom_right = Point::new(f32::MIN, f32::MIN);
        for step in steps {
            if let PathStep::Move(end) | PathStep::Line(end) | PathStep::Curve(_, _, end) = step {
                top_left = Point::new(top_left.x.min(end.x), top_left.y.min(end.y));
                bottom_right = Point::new(bottom_right.x.max(end.x), bottom_right.y.max(end.y));
            }
        }
        Self {
            top_left,
            bottom_right,
        }
    }

    fn width(self) -> f32 {
        self.bottom_right.x - self.top_left.x
    }
}

fn filled(drawing: &Drawing, is_wanted: impl Fn(&[PathStep]) -> bool) -> Vec<Bounds> {
    let paths = drawing
        .paths()
        .filter(|(paint, steps)| *paint == Paint::Fill && is_wanted(steps));
    paths.map(|(_, steps)| Bounds::of(steps)).collect()
}

/// Slurs and ties.
fn arcs(drawing: &Drawing) -> Vec<Bounds> {
    filled(drawing, |steps| {
        matches!(steps, [_, PathStep::Curve(..), PathStep::Curve(..)])
    })
}

/// The rectangles that are wider than a thick bar line.
fn beams(drawing: &Drawing) -> Vec<Bounds> {
    let mut rectangles = filled(drawing, |steps| {
        matches!(steps, [_, PathStep::Line(_), _, _, PathStep::Close])
    });
    rectangles.retain(|bounds| bounds.width() > 3.0);
    rectangles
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
fn beams_join_the_notes_of_a_pulse() {
    let count = |music| beams(&drawing_of(music)).len();
    assert_eq!(count("q:1.0 1.0 1.0 1.0"), 0);
    assert_eq!(count("e:1.0 1.0 1.0 1.0 h:1.0"), 2);
    assert_eq!(count("s:1.0 1.0 1.0 1.0 h.:1.0"), 2);
    assert_eq!(count("e:1.0 r 1.0 r h:1.0"), 0);
}

#[test]
fn a_lone_sixteenth_gets_a_stub_that_points_into_its_group() {
    let [beam, stub] = beams(&drawing_of("e.:1.0 s:1.0 h.:1.0"))[..] else {
        panic!("there are not two beams");
    };
    assert_eq!(stub.bottom_right.x, beam.bottom_right.x);
    assert!(stub.width() < beam.width() / 2.0);
}

#[test]
fn sixteenths_are_beamed_in_a_metre_that_counts_them() {
    let song = Song::guitar("s:1.0 1.0 1.0 1.0 1.0").form("5/16");
    assert_eq!(beams(&systems(&song)[0].drawing).len(), 2);
}

#[test]
fn two_voices_point_up_and_down() {
    let drawing = drawing_of("e:1.7 1.7 h.:1.7 // e:6.9 6.9 h.:6.9");
    let [upper, lower] = beams(&drawing)[..] else {
        panic!("there are not two beams");
    };
    assert!(upper.bottom_right.y < place_of(&drawing, "7").y - LINE_GAP);
    assert!(lower.top_left.y > place_of(&drawing, "9").y + LINE_GAP);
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
    let texts: Vec<&str> = drawing
        .letterings()
        .iter()
        .map(|lettering| lettering.text.as_str())
        .collect();
    assert!(texts.contains(&"HH") && texts.contains(&"SD"));
    assert!(!texts.contains(&"x") && !texts.contains(&"o"));
}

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

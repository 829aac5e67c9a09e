//! Stems, beams and dots.

use super::{beams, drawing_of, filled, place_of, systems};
use crate::layout::engrave::drawing::PathStep;
use crate::layout::engrave::staff::LINE_GAP;
use crate::test_songs::Song;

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
fn only_the_outer_beam_passes_over_a_rest() {
    let drawing = drawing_of("s:1.0 r 1.0 1.0 h.:1.0");
    let [outer, stub, inner] = beams(&drawing)[..] else {
        panic!("there are not three beams");
    };
    assert_eq!(outer.top_left.x, stub.top_left.x);
    assert_eq!(outer.bottom_right.x, inner.bottom_right.x);
    assert!(stub.bottom_right.x + 5.0 < inner.top_left.x);
}

#[test]
fn a_dot_stands_clear_of_two_flags() {
    let drawing = drawing_of("s.:1.0");
    let flags = filled(&drawing, |steps| {
        matches!(
            steps,
            [_, PathStep::Curve(..), PathStep::Curve(..), PathStep::Close]
        )
    });
    let mut dots = filled(&drawing, |steps| steps.len() == 6);
    dots.retain(|ellipse| ellipse.width() < 3.0);

    assert_eq!((flags.len(), dots.len()), (2, 1));
    assert!(dots[0].top_left.x > flags[0].bottom_right.x + 1.0);
}

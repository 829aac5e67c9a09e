//! Ornaments, rasgueado and hairpins.

use super::{assert_notes, notes};
use crate::play::test_support::timeline_of_file;
use crate::test_songs::Song;
use crate::test_songs::gp6_8::gp;

/// Only Guitar Pro 6 and later have ornaments and hairpins.
fn heard(music: &str, sharps: i8) -> String {
    let key = format!("<Key><AccidentalCount>{sharps}</AccidentalCount></Key></MasterBar>");
    let score = Song::guitar(music).gpif().replace("</MasterBar>", &key);
    notes(&timeline_of_file(&gp(&score)))
}

#[test]
fn an_ornament_takes_its_neighbours_from_the_key() {
    let turn = "q:1.0,Ornament=Turn";
    assert_eq!(
        heard(turn, 0),
        "65 0-120, 64 120-240, 62 240-360, 64 360-960"
    );
    assert_eq!(
        heard(turn, 4),
        "66 0-120, 64 120-240, 63 240-360, 64 360-960"
    );
    assert_eq!(
        heard("q:1.0,Ornament=InvertedTurn", 0),
        "62 0-120, 64 120-240, 65 240-360, 64 360-960"
    );
}

#[test]
fn a_mordent_fits_into_a_short_note_and_its_tie_goes_on() {
    assert_eq!(
        heard("s:1.0,Ornament=UpperMordent 1.=", 0),
        "64 0-80, 65 80-160, 64 160-480"
    );
    assert_eq!(
        heard("q:1.0,Ornament=LowerMordent", 0),
        "64 0-120, 62 120-240, 64 240-960"
    );
}

#[test]
fn a_rasgueado_is_four_quick_strums() {
    assert_notes(
        "q:1.0+2.0;rasgueado",
        "59 0-120, 64 60-180, 59 120-240, 64 180-300, 59 240-360, 64 300-420, 59 360-960, 64 420-960",
    );
}

#[test]
fn a_short_rasgueado_has_fewer_strums() {
    assert_notes(
        "s:1.0;rasgueado t:1.0;rasgueado",
        "64 0-120, 64 120-240, 64 240-360",
    );
}

#[test]
fn a_hairpin_leads_to_the_next_dynamic() {
    let soft = "1.0;Dynamic=P;Hairpin=Crescendo";
    assert_eq!(
        heard(&format!("q:{soft} {soft} {soft} 1.0;Dynamic=F"), 0),
        "64 0-960 v47, 64 960-1920 v63, 64 1920-2880 v79, 64 2880-3840"
    );
}

#[test]
fn a_hairpin_that_leads_nowhere_goes_two_dynamics_far() {
    let loud = "1.0;Dynamic=F;Hairpin=Decrescendo";
    assert_eq!(
        heard(&format!("h:{loud} {loud}"), 0),
        "64 0-1920, 64 1920-3840 v79"
    );
}

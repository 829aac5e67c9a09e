//! `--no-guess` and the options of a page in the real viewer.

use super::home::Home;
use super::pty::Terminal;
use crate::songs::{Song, Track, campfire};

#[test]
fn the_flags_of_a_page_reach_the_viewer() {
    let sung = "q:1.2;text=Nets_are_in 1.2 1.2 r | 1.2;text=through_the_night 1.2 1.2 r";
    let home = Home::with(&Song::of([Track::guitar("Vocals", sung)]));

    let mut terminal = Terminal::run(&home, "gp4view --notes --no-guess song.gp4");
    terminal.expect("-F#");
    // As lyrics, the words would stand apart under their notes.
    terminal.expect("Nets are in");
    terminal.quit();
}

#[test]
fn the_chord_sheet_opens_in_the_viewer_and_its_key_leads_to_the_tab() {
    let home = Home::with(&campfire::song());

    let mut terminal = Terminal::run(&home, "gp4view --chords song.gp4");
    terminal.expect("| Am . . . | F . . . |");
    terminal.expect("Measure 1/18");
    terminal.press("s");
    terminal.expect("e|");
    terminal.quit();
}

//! What the viewer makes of sung words and the main track.

use super::support::{USUAL_WINDOW, place, search};
use crate::test_songs::{Song, Track};
use crate::tui::test_screen::{screen, viewing};

fn voice_and_guitar() -> Vec<u8> {
    let sung = "q:2.1;text=Nets_are_in 2.3 2.5 r | 2.1;text=the_har-bour_lights 2.3 2.5 2.6";
    let played = "q:1.0 1.0 1.0 1.0 | 1.0 1.0 1.0 1.0";
    let tracks = [Track::guitar("Vocals", sung), Track::guitar("Joe", played)];
    Song::of(tracks).gp4()
}

#[test]
fn it_opens_on_the_guitar_with_the_singers_words_under_it() {
    let app = viewing(&voice_and_guitar(), USUAL_WINDOW);
    assert_eq!(place(&app), "track 2, measure 1, beat 1");
    assert!(screen(&app).contains("Nets"));
}

#[test]
fn a_search_finds_typed_words_where_they_are_sung_and_keeps_the_track() {
    for phrase in ["harbour lights", "har-bour"] {
        let app = &mut viewing(&voice_and_guitar(), USUAL_WINDOW);
        search(app, phrase);
        assert_eq!(place(app), "track 2, measure 2, beat 2");
        assert!(screen(app).contains("match 1 of 1"));
    }
}

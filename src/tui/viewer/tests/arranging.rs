//! Transposing, the panel of settings, and what becomes of an arrangement.

use super::support::{
    DOWN, NEXT_MEASURE, PREVIOUS_MEASURE, UP, USUAL_WINDOW, act, beat_line, demo_after, go_to,
    header, place, status_line, to_track, viewer,
};
use crate::arrange::{Arrangement, CapoChoice, Staves};
use crate::song::{Beat, Fret, TrackIndex};
use crate::store::{SongMemory, StoredArrangement, StoredCapo};
use crate::test_songs::{Song, demo};
use crate::tui::app::App;
use crate::tui::input::Action::{self, Arranging, Close, Fretboard, Panel, Playback, Selection};
use crate::tui::input::{
    ArrangingAction, FretboardAction, PanelKind, PlaybackAction, SelectionAction, StepDirection,
};
use crate::tui::request::{Request, SoundRequest};
use crate::tui::test_screen::{click_on, opened, rows, screen, viewing, viewing_with};
use crate::tui::viewer::{AskedPlace, Opening};
use insta::assert_snapshot;
use ratatui::layout::Size;

const SEMITONE_UP: Action = Arranging(ArrangingAction::Transpose(StepDirection::Forward));
const SEMITONE_DOWN: Action = Arranging(ArrangingAction::Transpose(StepDirection::Back));
const PANEL: Action = Arranging(ArrangingAction::TogglePanel);
const ORIGINAL: Action = Arranging(ArrangingAction::Original);
const LEFT: Action = PREVIOUS_MEASURE;
const RIGHT: Action = NEXT_MEASURE;

fn track(number: usize) -> TrackIndex {
    TrackIndex::from_number(number).unwrap()
}

fn demo_opened_with(flags: Option<Arrangement>, stored: Option<StoredArrangement>) -> App {
    let opening = Opening {
        asked: AskedPlace {
            tracks: flags.clone().unwrap_or_default().tracks,
            ..AskedPlace::default()
        },
        arrangement: flags,
        remembered: SongMemory {
            arrangement: stored,
            ..SongMemory::default()
        },
        ..Opening::default()
    };
    viewing_with(opening, &demo::song().gp4(), USUAL_WINDOW)
}

fn capo_on_rhythm_guitar() -> Option<Arrangement> {
    Some(Arrangement {
        capo: Some(CapoChoice::At(Fret::new(3))),
        tracks: vec![track(2)],
        ..Arrangement::default()
    })
}

fn a_tone_down() -> Option<StoredArrangement> {
    Some(StoredArrangement {
        transpose: -2,
        ..StoredArrangement::default()
    })
}

/// What is remembered after closing a song that was remembered a tone down.
fn remembered(app: &mut App) -> SongMemory {
    let mut memory = SongMemory {
        arrangement: a_tone_down(),
        ..SongMemory::default()
    };
    viewer(app).remember_in(&mut memory);
    memory
}

/// The value in a row of the panel.
#[track_caller]
fn setting(app: &App, label: &str) -> String {
    let start = format!("│ {label}");
    let rows = rows(app);
    let row = rows.iter().find(|row| row.starts_with(&start)).unwrap();
    row.split(['‹', '›']).nth(1).unwrap().trim().to_string()
}

#[test]
fn a_transposition_is_told_in_the_header_and_with_its_cost_below() {
    let app = &mut viewing(&Song::guitar("w:6.5 | 6.1").gp4(), Size::new(80, 17));
    act(app, &[SEMITONE_DOWN; 2]);
    assert!(beat_line(app).starts_with("Arranged: a tone down; "));
    assert!(header(app).ends_with("  a tone down"));
}

#[test]
fn panel() {
    let app = &mut demo_after(&[Fretboard(FretboardAction::ShowOrHide), to_track(2)]);
    go_to(app, "5");
    act(app, &[PANEL, RIGHT, RIGHT, UP, UP, RIGHT]);
    assert_snapshot!(screen(app));
}

#[test]
fn the_panel_counts_the_notes_with_new_frets() {
    let app = &mut viewing(&Song::guitar("w:6.0 | 1.0 | 2.1").gp4(), USUAL_WINDOW);
    act(app, &[PANEL, DOWN, RIGHT, RIGHT]);

    assert_eq!(setting(app, "Tuning"), "drop-d");
    assert!(screen(app).contains("New frets for 1 of 3 notes"));
}

#[test]
fn every_arrangement_is_made_from_the_original() {
    let app = &mut demo_after(&[SEMITONE_UP]);
    let one_step = screen(app);

    act(app, &[SEMITONE_DOWN; 12]);
    act(app, &[SEMITONE_UP; 12]);
    assert_eq!(screen(app), one_step);

    act(app, &[ORIGINAL, Close]);
    assert_eq!(screen(app), screen(&demo_after(&[])));
}

#[test]
fn the_sound_goes_on_with_new_pitches_and_no_count_in() {
    let app = &mut viewing(&Song::guitar("w:1.0 | 1.2 | 1.4").gp4(), USUAL_WINDOW);
    let practice = [
        PlaybackAction::Loop,
        PlaybackAction::Slower,
        PlaybackAction::Solo,
        PlaybackAction::CountIn,
        PlaybackAction::PlayOrPause,
    ];
    act(app, &[NEXT_MEASURE]);
    let Some(Request::Sound(SoundRequest::Play(before))) = act(app, &practice.map(Playback)).pop()
    else {
        panic!("nothing plays");
    };

    let requests = act(app, &[SEMITONE_UP]);

    let [Request::Sound(SoundRequest::Play(after))] = &requests[..] else {
        panic!("not one request to play: {requests:?}");
    };
    let notes = after.song.tracks()[0].beats().flat_map(Beat::notes);
    let pitches: Vec<u8> = notes.map(|note| note.pitch().midi_key()).collect();
    assert_eq!(pitches, [65, 67, 69]);
    assert_eq!(after.from, before.from);
    assert_eq!(after.looped, before.looped);
    assert_eq!(after.practice.speed, before.practice.speed);
    assert_eq!(after.practice.soloed, before.practice.soloed);
    assert!(!after.practice.count_in);
    assert!(beat_line(app).ends_with("count-in"));
}

#[test]
fn the_selection_stays_and_a_copy_has_the_new_frets() {
    let app = &mut viewing(&Song::guitar("w:1.5 | 1.7").gp4(), USUAL_WINDOW);
    act(
        app,
        &[
            Selection(SelectionAction::StartOrDrop),
            NEXT_MEASURE,
            SEMITONE_UP,
        ],
    );

    let requests = act(app, &[Selection(SelectionAction::Copy)]);

    let [Request::Copy(clipping)] = &requests[..] else {
        panic!("nothing is copied");
    };
    let mut lines = clipping.text.lines();
    let top_string = lines.find(|line| line.starts_with("e|")).unwrap();
    assert_eq!(top_string.replace('-', "").trim_end_matches('|'), "e|6|8");
}

#[test]
fn an_open_chord_panel_follows() {
    let app = &mut demo_after(&[to_track(2), Panel(PanelKind::Chords)]);
    assert!(screen(app).contains("Am"));

    act(app, &[SEMITONE_UP; 2]);

    assert!(screen(app).contains("Bm"));
    assert!(!screen(app).contains("Am"));
}

#[test]
fn the_header_tells_of_another_track_if_this_one_is_as_written() {
    let app = &mut demo_opened_with(capo_on_rhythm_guitar(), None);
    assert!(header(app).ends_with("  capo 3"));

    act(app, &[to_track(5)]);
    assert!(header(app).ends_with("  track 2: capo 3"));
}

#[test]
fn a_refused_change_leaves_the_last_good_arrangement() {
    let app = &mut demo_after(&[PANEL, DOWN, DOWN, LEFT]);
    assert_eq!(setting(app, "Capo"), "auto");

    act(app, &[DOWN, RIGHT]);

    assert!(beat_line(app).starts_with("with the frets kept, every capo is as easy"));
    assert_eq!(setting(app, "Keep"), "the sound");
    assert_eq!(setting(app, "Capo"), "auto");
}

#[test]
fn a_value_that_does_not_fit_is_passed_over() {
    let app = &mut viewing(&Song::guitar("w:1.0").gp4(), USUAL_WINDOW);
    act(app, &[PANEL, DOWN, LEFT, LEFT, LEFT]);
    assert_eq!(setting(app, "Tuning"), "ukulele");

    act(app, &[LEFT]);

    assert_eq!(setting(app, "Tuning"), "open-c");
    assert!(beat_line(app).starts_with("skipped: the tuning bass fits no track"));
}

#[test]
fn a_typed_tuning_stays_on_offer() {
    let flags = Arrangement {
        tuning: Some("C G D G B E".parse().unwrap()),
        ..Arrangement::default()
    };
    let app = &mut demo_opened_with(Some(flags), None);

    act(app, &[PANEL, DOWN, RIGHT]);
    assert_eq!(setting(app, "Tuning"), "as written");
    act(app, &[LEFT]);
    assert_eq!(setting(app, "Tuning"), "C G D G B E");
}

#[test]
fn the_panel_chooses_a_capo_for_one_track_and_that_is_remembered() {
    let app = &mut demo_after(&[to_track(2), PANEL, UP, RIGHT, UP, UP]);
    act(app, &[RIGHT; 4]);
    assert_eq!(setting(app, "Tracks"), "only 2 Rhythm");

    let stored = StoredArrangement {
        capo: Some(StoredCapo::Fret(3)),
        tracks: vec![2],
        ..StoredArrangement::default()
    };
    assert_eq!(remembered(app).arrangement, Some(stored));

    act(app, &[to_track(1)]);
    assert!(screen(app).contains("This track is as it was written"));
}

#[test]
fn a_click_on_an_arrow_changes_its_row() {
    let app = &mut demo_after(&[PANEL]);
    click_on(app, "›");
    assert_eq!(setting(app, "Key"), "a semitone up");
}

#[test]
fn a_low_window_scrolls_the_panel_to_its_marked_row() {
    let app = &mut viewing(&demo::song().gp4(), Size::new(80, 7));
    act(app, &[PANEL, UP]);
    assert_eq!(setting(app, "Tracks"), "all that it fits");
}

#[test]
fn flags_win_over_what_is_remembered_and_the_original_forgets_it() {
    let app = &mut demo_opened_with(None, a_tone_down());
    assert!(header(app).ends_with("  a tone down"));

    let app = &mut demo_opened_with(capo_on_rhythm_guitar(), a_tone_down());
    assert!(header(app).ends_with("  capo 3"));
    assert_eq!(remembered(app).arrangement.unwrap().transpose, 0);

    act(app, &[ORIGINAL]);
    assert_eq!(remembered(app).arrangement, None);
}

#[test]
fn what_is_remembered_and_does_not_fit_is_told_and_kept() {
    let stored = StoredArrangement {
        capo: Some(StoredCapo::Fret(2)),
        tracks: vec![9],
        ..StoredArrangement::default()
    };
    let app = &mut demo_opened_with(None, Some(stored));

    let message = "not arranged as last time: there is no track 9: this song has 5";
    assert_eq!(beat_line(app), message);
    assert_eq!(remembered(app).arrangement, a_tone_down());
}

#[test]
fn a_merge_is_not_remembered_and_its_end_keeps_the_track_and_the_mutes() {
    let flags = Arrangement {
        staves: Staves::Merged,
        tracks: vec![track(1), track(2)],
        ..Arrangement::default()
    };
    let app = &mut demo_opened_with(Some(flags), a_tone_down());
    act(app, &[Playback(PlaybackAction::Mute), to_track(3)]);
    assert!(status_line(app).starts_with("Track 3/4"));
    assert_eq!(remembered(app).bookmark.unwrap().track, 4);
    assert_eq!(remembered(app).arrangement, a_tone_down());

    act(app, &[ORIGINAL]);

    assert_eq!(place(app), "track 4, measure 1, beat 1");
    app.resize(Size::new(120, 24));
    assert!(header(app).contains("1 Lead [M]  2 Rhythm [M]  3 Voice  4"));
}

#[test]
fn a_reload_keeps_the_arrangement_on_its_track_until_that_is_gone() {
    let app = &mut demo_opened_with(capo_on_rhythm_guitar(), None);
    let mut song = demo::song();

    song.tracks.remove(0);
    viewer(app).reload(Ok(opened(&song.gp4())));
    assert!(header(app).contains("1 Rhythm"));
    assert!(header(app).ends_with("  track 1: capo 3"));
    assert_eq!(remembered(app).arrangement.unwrap().tracks, [1]);

    song.tracks.remove(0);
    viewer(app).reload(Ok(opened(&song.gp4())));
    assert_eq!(beat_line(app), "reloaded as written: track 1 is gone");
    assert!(header(app).ends_with("Drums"));
}

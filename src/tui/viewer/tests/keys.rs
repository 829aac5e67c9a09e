//! The keys that are promised to users. The other tests send actions, so only this one ties the
//! keys to them.

use super::support::{
    DOWN, NEXT_BEAT, NEXT_MARKER, NEXT_MEASURE, NEXT_PAGE, NEXT_TRACK, PREVIOUS_BEAT,
    PREVIOUS_MARKER, PREVIOUS_MEASURE, PREVIOUS_TRACK, TO_END, TO_START, UP, to_track,
};
use crate::tui::input::Action::{
    Arranging, Choose, Close, Fretboard, Match, Panel, Playback, Prompt, Selection, Staff,
};
use crate::tui::input::{
    ArrangingAction, FretboardAction, Keymap, PanelKind, PlaybackAction, PromptKind,
    SelectionAction, StaffAction, StepDirection,
};
use crossterm::event::KeyCode::{BackTab, Char, Enter, Esc, PageDown, Tab};

#[test]
fn released_keys_keep_their_actions() {
    let cases = [
        (Char('j'), DOWN),
        (Char('k'), UP),
        (Char('l'), NEXT_MEASURE),
        (Char('h'), PREVIOUS_MEASURE),
        (Char('L'), NEXT_BEAT),
        (Char('H'), PREVIOUS_BEAT),
        (PageDown, NEXT_PAGE),
        (Char('g'), TO_START),
        (Char('G'), TO_END),
        (Char(']'), NEXT_MARKER),
        (Char('['), PREVIOUS_MARKER),
        (Tab, NEXT_TRACK),
        (BackTab, PREVIOUS_TRACK),
        (Char('4'), to_track(4)),
        (Char(':'), Prompt(PromptKind::GoTo)),
        (Char('/'), Prompt(PromptKind::Search)),
        (Char('n'), Match(StepDirection::Forward)),
        (Char('N'), Match(StepDirection::Back)),
        (Enter, Choose),
        (Esc, Close),
        (Char('?'), Panel(PanelKind::Help)),
        (Char('t'), Panel(PanelKind::Tracks)),
        (Char('m'), Panel(PanelKind::Markers)),
        (Char('o'), Panel(PanelKind::Overview)),
        (Char('c'), Panel(PanelKind::Chords)),
        (Char('i'), Panel(PanelKind::Info)),
        (Char('f'), Fretboard(FretboardAction::ShowOrHide)),
        (Char('F'), Fretboard(FretboardAction::Mirror)),
        (Char('a'), Staff(StaffAction::ToggleStack)),
        (Char('w'), Staff(StaffAction::ToggleSingleLine)),
        (Char('V'), Selection(SelectionAction::Section)),
        (Char('u'), Staff(StaffAction::ToggleUnicode)),
        (Char('#'), Staff(StaffAction::NamesOrFrets)),
        (Char('B'), Staff(StaffAction::ToggleCounting)),
        (Char('A'), Staff(StaffAction::ToggleAllMarks)),
        (Char('v'), Selection(SelectionAction::StartOrDrop)),
        (Char('y'), Selection(SelectionAction::Copy)),
        (Char(' '), Playback(PlaybackAction::PlayOrPause)),
        (Char('-'), Playback(PlaybackAction::Slower)),
        (Char('+'), Playback(PlaybackAction::Faster)),
        (Char('0'), Playback(PlaybackAction::WrittenSpeed)),
        (Char('r'), Playback(PlaybackAction::Loop)),
        (Char('T'), Playback(PlaybackAction::Trainer)),
        (Char('M'), Playback(PlaybackAction::Mute)),
        (Char('S'), Playback(PlaybackAction::Solo)),
        (Char('b'), Playback(PlaybackAction::Metronome)),
        (Char('C'), Playback(PlaybackAction::CountIn)),
        (
            Char('<'),
            Arranging(ArrangingAction::Transpose(StepDirection::Back)),
        ),
        (
            Char('>'),
            Arranging(ArrangingAction::Transpose(StepDirection::Forward)),
        ),
        (Char('e'), Arranging(ArrangingAction::TogglePanel)),
        (Char('O'), Arranging(ArrangingAction::Original)),
    ];
    let keys = Keymap::default().viewer;
    for (key, action) in cases {
        assert_eq!(keys.action_for(key.into()), Some(action), "{key}");
    }
}

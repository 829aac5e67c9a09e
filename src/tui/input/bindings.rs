//! The one table of keys. The help and `docs/keys.md` are made from it.

use super::action::Action::{
    Arranging, Choose, Close, Fretboard, Leave, Match, Move, Panel, Playback, Prompt, Selection,
    Staff,
};
use super::action::{
    Action, ArrangingAction, Exit, FretboardAction, LibraryAction, Motion, PanelKind,
    PlaybackAction, PromptKind, SelectionAction, StaffAction,
};
use super::key_group::{KeyGroup, bind};
use super::keystroke::Keystroke::{self, Char, Ctrl, Digit, Named, Shift};
use super::step_direction::StepDirection::{Back, Forward};
use crate::song::TrackIndex;
use crossterm::event::KeyCode::{
    BackTab, Down, End, Enter, Esc, Home, Left, PageDown, PageUp, Right, Tab, Up,
};
use crossterm::event::KeyEvent;

/// One row stands for nine keys. [`viewer_action_for`] replaces this track with the digit's.
const TO_TRACK_OF_DIGIT: Action = Move(Motion::ToTrack(TrackIndex::new(0)));

pub(crate) const VIEWER_KEYS: [KeyGroup<Action>; 5] = [GENERAL, MOVE, VIEW, PLAY, ARRANGE];

#[rustfmt::skip]
const GENERAL: KeyGroup<Action> = KeyGroup {
    title: "General",
    bindings: &[
        bind(&[Char('v')],            Selection(SelectionAction::StartOrDrop), "select measures"),
        bind(&[Char('y')],            Selection(SelectionAction::Copy),        "copy them as tab"),
        bind(&[Named(Enter)],         Choose,                                  "choose from a list"),
        bind(&[Char('?')],            Panel(PanelKind::Help),                  "help and legend"),
        bind(&[Named(Esc)],           Close,                                   "close, go back"),
        bind(&[Ctrl('z')],            Leave(Exit::Suspend),                    "suspend"),
        bind(&[Char('q'), Ctrl('c')], Leave(Exit::Quit),                       "quit"),
    ],
};

#[rustfmt::skip]
const MOVE: KeyGroup<Action> = KeyGroup {
    title: "Move",
    bindings: &[
        bind(&[Char('j'), Named(Down)],  Move(Motion::System(Forward)),  "next system"),
        bind(&[Char('k'), Named(Up)],    Move(Motion::System(Back)),     "previous system"),
        bind(&[Char('l'), Named(Right)], Move(Motion::Measure(Forward)), "next measure"),
        bind(&[Char('h'), Named(Left)],  Move(Motion::Measure(Back)),    "previous measure"),
        bind(&[Char('L'), Shift(Right)], Move(Motion::Beat(Forward)),    "next beat"),
        bind(&[Char('H'), Shift(Left)],  Move(Motion::Beat(Back)),       "previous beat"),
        bind(&[Named(PageDown)],         Move(Motion::Page(Forward)),    "next page"),
        bind(&[Named(PageUp)],           Move(Motion::Page(Back)),       "previous page"),
        bind(&[Char('g'), Named(Home)],  Move(Motion::End(Back)),        "start"),
        bind(&[Char('G'), Named(End)],   Move(Motion::End(Forward)),     "end"),
        bind(&[Char(']')],               Move(Motion::Marker(Forward)),  "next marker"),
        bind(&[Char('[')],               Move(Motion::Marker(Back)),     "previous marker"),
        bind(&[Named(Tab)],              Move(Motion::Track(Forward)),   "next track"),
        bind(&[Named(BackTab)],          Move(Motion::Track(Back)),      "previous track"),
        bind(&[Digit],                   TO_TRACK_OF_DIGIT,              "that track"),
        bind(&[Char(':')],               Prompt(PromptKind::GoTo),       "go to measure, marker"),
        bind(&[Char('/')],               Prompt(PromptKind::Search),     "search the words"),
        bind(&[Char('n')],               Match(Forward),                 "next match"),
        bind(&[Char('N')],               Match(Back),                    "previous match"),
    ],
};

#[rustfmt::skip]
const VIEW: KeyGroup<Action> = KeyGroup {
    title: "View",
    bindings: &[
        bind(&[Char('t')], Panel(PanelKind::Tracks),               "list of tracks"),
        bind(&[Char('m')], Panel(PanelKind::Markers),              "list of markers"),
        bind(&[Char('o')], Panel(PanelKind::Overview),             "overview"),
        bind(&[Char('c')], Panel(PanelKind::Chords),               "chords"),
        bind(&[Char('i')], Panel(PanelKind::Info),                 "info and lyrics"),
        bind(&[Char('f')], Fretboard(FretboardAction::ShowOrHide), "fretboard"),
        bind(&[Char('F')], Fretboard(FretboardAction::Mirror),     "left-handed fretboard"),
        bind(&[Char('a')], Staff(StaffAction::ToggleStack),        "all tracks stacked"),
        bind(&[Char('u')], Staff(StaffAction::ToggleUnicode),      "Unicode or ASCII"),
        bind(&[Char('#')], Staff(StaffAction::NamesOrFrets),       "note names or frets"),
        bind(&[Char('B')], Staff(StaffAction::ToggleCounting),     "count the beats"),
        bind(&[Char('A')], Staff(StaffAction::ToggleAllMarks),     "all marks"),
    ],
};

#[rustfmt::skip]
const PLAY: KeyGroup<Action> = KeyGroup {
    title: "Play",
    bindings: &[
        bind(&[Char(' ')],            Playback(PlaybackAction::PlayOrPause),  "play, pause"),
        bind(&[Char('-')],            Playback(PlaybackAction::Slower),       "slower"),
        bind(&[Char('+'), Char('=')], Playback(PlaybackAction::Faster),       "faster"),
        bind(&[Char('0')],            Playback(PlaybackAction::WrittenSpeed), "written speed"),
        bind(&[Char('r')],            Playback(PlaybackAction::Loop),         "loop the selection"),
        bind(&[Char('T')],            Playback(PlaybackAction::Trainer),      "faster on each pass"),
        bind(&[Char('M')],            Playback(PlaybackAction::Mute),         "mute this track"),
        bind(&[Char('S')],            Playback(PlaybackAction::Solo),         "solo this track"),
        bind(&[Char('b')],            Playback(PlaybackAction::Metronome),    "metronome"),
        bind(&[Char('C')],            Playback(PlaybackAction::CountIn),      "count-in"),
    ],
};

#[rustfmt::skip]
const ARRANGE: KeyGroup<Action> = KeyGroup {
    title: "Arrange",
    bindings: &[
        bind(&[Char('<')], Arranging(ArrangingAction::Transpose(Back)),    "a semitone down"),
        bind(&[Char('>')], Arranging(ArrangingAction::Transpose(Forward)), "a semitone up"),
        bind(&[Char('e')], Arranging(ArrangingAction::TogglePanel),        "key, tuning and capo"),
        bind(&[Char('O')], Arranging(ArrangingAction::Original),           "back to the original"),
    ],
};

/// No letter may be bound here, since letters go to the filter.
#[rustfmt::skip]
pub(crate) const LIBRARY_KEYS: KeyGroup<LibraryAction> = KeyGroup {
    title: "Library (type to filter)",
    bindings: &[
        bind(&[Named(Down), Ctrl('n')], LibraryAction::Song(Forward), "next song"),
        bind(&[Named(Up), Ctrl('p')],   LibraryAction::Song(Back),    "previous song"),
        bind(&[Named(PageDown)],        LibraryAction::Page(Forward), "next page"),
        bind(&[Named(PageUp)],          LibraryAction::Page(Back),    "previous page"),
        bind(&[Named(Home)],            LibraryAction::End(Back),     "first song"),
        bind(&[Named(End)],             LibraryAction::End(Forward),  "last song"),
        bind(&[Named(Enter)],           LibraryAction::Open,          "open it"),
        bind(&[Named(Esc)],             LibraryAction::ClearOrQuit,   "clear the filter, quit"),
    ],
};

pub(crate) fn viewer_action_for(key: KeyEvent) -> Option<Action> {
    let keystroke = Keystroke::of(key)?;
    let action = VIEWER_KEYS
        .iter()
        .find_map(|group| group.action_for(keystroke))?;
    if action == TO_TRACK_OF_DIGIT {
        let digit = key.code.as_char()?.to_digit(10)?;
        let track = TrackIndex::from_number(digit as usize)?;
        return Some(Move(Motion::ToTrack(track)));
    }
    Some(action)
}

pub(crate) fn library_action_for(key: KeyEvent) -> Option<LibraryAction> {
    LIBRARY_KEYS.action_for(Keystroke::of(key)?)
}

/// The control keys that quit or suspend work everywhere, even while a line is typed.
pub(crate) fn exit_for(key: KeyEvent) -> Option<Exit> {
    if let Some(Ctrl(_)) = Keystroke::of(key)
        && let Some(Leave(exit)) = viewer_action_for(key)
    {
        return Some(exit);
    }
    None
}

#[cfg(test)]
mod tests {
    use super::{KeyGroup, LIBRARY_KEYS, VIEWER_KEYS};
    use crate::test_doc_parts::assert_parts;

    fn markdown<A>(group: &KeyGroup<A>) -> String {
        let mut text = format!("\n## {}\n\n| Key | Action |\n|---|---|\n", group.title);
        for binding in group.bindings {
            let keys = binding.key_names().join("` `");
            text += &format!("| `{keys}` | {} |\n", binding.help);
        }
        text
    }

    #[test]
    fn the_docs_list_the_keys_of_the_table() {
        let mut tables = String::new();
        for group in &VIEWER_KEYS {
            tables += &markdown(group);
        }
        tables += &markdown(&LIBRARY_KEYS);

        assert_parts("docs/keys.md", &[("keys", tables + "\n")]);
    }

    #[test]
    fn no_key_of_the_viewer_is_bound_twice() {
        let mut bound = Vec::new();
        for binding in VIEWER_KEYS.iter().flat_map(|group| group.bindings) {
            for key in binding.keys {
                assert!(!bound.contains(key), "{key} is bound twice");
                bound.push(*key);
            }
        }
    }
}

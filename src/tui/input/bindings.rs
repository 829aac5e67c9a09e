//! The one table of actions, with their names and their default keys. The keymap and
//! `docs/keys.md` are made from it.

use super::action::Action::{
    Arranging, Choose, Close, Fretboard, Leave, Match, Move, Panel, Playback, Prompt, Selection,
    Song, Staff,
};
use super::action::{
    Action, ArrangingAction, Exit, FretboardAction, LibraryAction, Motion, PanelKind,
    PlaybackAction, PromptKind, SelectionAction, SongAction, StaffAction,
};
use super::key_group::{KeyAction, KeyGroup, bind};
use super::keystroke::{Keystroke, ctrl, key, named, shift};
use super::step_direction::StepDirection::{Back, Forward};
use crate::song::TrackIndex;
use crossterm::event::KeyCode::{
    Down, End, Enter, Esc, Home, Left, PageDown, PageUp, Right, Tab, Up,
};

/// No setting takes this key from quitting.
pub(super) const ALWAYS_QUITS: Keystroke = ctrl('c');

/// One row stands for all tracks: its first key is for the first track, and so on.
const TO_TRACK: Action = Move(Motion::ToTrack(TrackIndex::new(0)));

#[rustfmt::skip]
const DIGITS: [Keystroke; 9] = [
    key('1'), key('2'), key('3'), key('4'), key('5'), key('6'), key('7'), key('8'), key('9'),
];

impl KeyAction for Action {
    fn for_key_at(self, place: usize) -> Self {
        if self == TO_TRACK {
            Move(Motion::ToTrack(TrackIndex::new(place)))
        } else {
            self
        }
    }
}

impl KeyAction for LibraryAction {}

pub(super) const VIEWER_KEYS: [KeyGroup<Action>; 7] =
    [GENERAL, MOVE, VIEW, PLAY, PRACTISE, ARRANGE, SONGS];

#[rustfmt::skip]
const GENERAL: KeyGroup<Action> = KeyGroup {
    title: "General",
    bindings: &[
        bind("select",  &[key('v')],               Selection(SelectionAction::StartOrDrop), "select measures"),
        bind("section", &[key('V')],               Selection(SelectionAction::Section),     "select the section"),
        bind("copy",    &[key('y')],               Selection(SelectionAction::Copy),        "copy them as tab"),
        bind("choose",  &[named(Enter)],           Choose,                                  "choose from a list"),
        bind("help",    &[key('?')],               Panel(PanelKind::Help),                  "help and legend"),
        bind("close",   &[named(Esc)],             Close,                                   "close, go back"),
        bind("suspend", &[ctrl('z')],              Leave(Exit::Suspend),                    "suspend"),
        bind("quit",    &[key('q'), ALWAYS_QUITS], Leave(Exit::Quit),                       "quit"),
    ],
};

#[rustfmt::skip]
const MOVE: KeyGroup<Action> = KeyGroup {
    title: "Move",
    bindings: &[
        bind("next-system",      &[key('j'), named(Down)],  Move(Motion::System(Forward)),  "next system"),
        bind("previous-system",  &[key('k'), named(Up)],    Move(Motion::System(Back)),     "previous system"),
        bind("next-measure",     &[key('l'), named(Right)], Move(Motion::Measure(Forward)), "next measure"),
        bind("previous-measure", &[key('h'), named(Left)],  Move(Motion::Measure(Back)),    "previous measure"),
        bind("next-beat",        &[key('L'), shift(Right)], Move(Motion::Beat(Forward)),    "next beat"),
        bind("previous-beat",    &[key('H'), shift(Left)],  Move(Motion::Beat(Back)),       "previous beat"),
        bind("next-page",        &[named(PageDown)],        Move(Motion::Page(Forward)),    "next page"),
        bind("previous-page",    &[named(PageUp)],          Move(Motion::Page(Back)),       "previous page"),
        bind("start",            &[key('g'), named(Home)],  Move(Motion::End(Back)),        "start"),
        bind("end",              &[key('G'), named(End)],   Move(Motion::End(Forward)),     "end"),
        bind("next-marker",      &[key(']')],               Move(Motion::Marker(Forward)),  "next marker"),
        bind("previous-marker",  &[key('[')],               Move(Motion::Marker(Back)),     "previous marker"),
        bind("next-track",       &[named(Tab)],             Move(Motion::Track(Forward)),   "next track"),
        bind("previous-track",   &[shift(Tab)],             Move(Motion::Track(Back)),      "previous track"),
        bind("track",            &DIGITS,                   TO_TRACK,                       "that track"),
        bind("go-to",            &[key(':')],               Prompt(PromptKind::GoTo),       "go to measure, marker"),
        bind("search",           &[key('/')],               Prompt(PromptKind::Search),     "search the words"),
        bind("next-match",       &[key('n')],               Match(Forward),                 "next match"),
        bind("previous-match",   &[key('N')],               Match(Back),                    "previous match"),
    ],
};

#[rustfmt::skip]
const VIEW: KeyGroup<Action> = KeyGroup {
    title: "View",
    bindings: &[
        bind("tracks",      &[key('t')], Panel(PanelKind::Tracks),               "list of tracks"),
        bind("markers",     &[key('m')], Panel(PanelKind::Markers),              "list of markers"),
        bind("overview",    &[key('o')], Panel(PanelKind::Overview),             "overview"),
        bind("chords",      &[key('c')], Panel(PanelKind::Chords),               "chords"),
        bind("chord-sheet", &[key('s')], Action::ChordSheet,                     "chord sheet or tab"),
        bind("info",        &[key('i')], Panel(PanelKind::Info),                 "info and lyrics"),
        bind("fretboard",   &[key('f')], Fretboard(FretboardAction::ShowOrHide), "fretboard"),
        bind("left-handed", &[key('F')], Fretboard(FretboardAction::Mirror),     "left-handed fretboard"),
        bind("stack",       &[key('a')], Staff(StaffAction::ToggleStack),        "all tracks stacked"),
        bind("single-line", &[key('w')], Staff(StaffAction::ToggleSingleLine),   "one running line"),
        bind("unicode",     &[key('u')], Staff(StaffAction::ToggleUnicode),      "Unicode or ASCII"),
        bind("notes",       &[key('#')], Staff(StaffAction::NamesOrFrets),       "note names or frets"),
        bind("beats",       &[key('B')], Staff(StaffAction::ToggleCounting),     "count the beats"),
        bind("all-marks",   &[key('A')], Staff(StaffAction::ToggleAllMarks),     "all marks"),
    ],
};

#[rustfmt::skip]
const PLAY: KeyGroup<Action> = KeyGroup {
    title: "Play",
    bindings: &[
        bind("play",          &[key(' ')],           Playback(PlaybackAction::PlayOrPause),  "play, pause"),
        bind("slower",        &[key('-')],           Playback(PlaybackAction::Slower),       "slower"),
        bind("faster",        &[key('+'), key('=')], Playback(PlaybackAction::Faster),       "faster"),
        bind("written-speed", &[key('0')],           Playback(PlaybackAction::WrittenSpeed), "written speed"),
        bind("loop",          &[key('r')],           Playback(PlaybackAction::Loop),         "loop the selection"),
        bind("trainer",       &[key('T')],           Playback(PlaybackAction::Trainer),      "faster on each pass"),
        bind("mute",          &[key('M')],           Playback(PlaybackAction::Mute),         "mute this track"),
        bind("solo",          &[key('S')],           Playback(PlaybackAction::Solo),         "solo this track"),
        bind("metronome",     &[key('b')],           Playback(PlaybackAction::Metronome),    "metronome"),
        bind("count-in",      &[key('C')],           Playback(PlaybackAction::CountIn),      "count-in"),
        bind("export",        &[key('x')],           Action::Export,                         "save as a WAV file"),
    ],
};

#[rustfmt::skip]
const PRACTISE: KeyGroup<Action> = KeyGroup {
    title: "Practise",
    bindings: &[
        bind("loop-start", &[key('(')],  Playback(PlaybackAction::StartLoopHere),   "loop from this beat"),
        bind("loop-end",   &[key(')')],  Playback(PlaybackAction::EndLoopHere),     "loop to this beat"),
        bind("loop-again", &[key('R')],  Playback(PlaybackAction::BackToLoopStart), "to the loop's start"),
        bind("name-loop",  &[key('"')],  Prompt(PromptKind::LoopName),              "name the loop"),
        bind("loops",      &[key('\'')], Panel(PanelKind::Loops),                   "list of named loops"),
        bind("mixer",      &[key('P')],  Panel(PanelKind::Mixer),                   "mixer and trainer"),
    ],
};

#[rustfmt::skip]
const ARRANGE: KeyGroup<Action> = KeyGroup {
    title: "Arrange",
    bindings: &[
        bind("transpose-down", &[key('<')], Arranging(ArrangingAction::Transpose(Back)),    "a semitone down"),
        bind("transpose-up",   &[key('>')], Arranging(ArrangingAction::Transpose(Forward)), "a semitone up"),
        bind("arrange",        &[key('e')], Arranging(ArrangingAction::TogglePanel),        "key, tuning and capo"),
        bind("original",       &[key('O')], Arranging(ArrangingAction::Original),           "back to the original"),
    ],
};

#[rustfmt::skip]
const SONGS: KeyGroup<Action> = KeyGroup {
    title: "Songs",
    bindings: &[
        bind("next-song",     &[key('}')], Song(SongAction::Step(Forward)), "next song"),
        bind("previous-song", &[key('{')], Song(SongAction::Step(Back)),    "previous song"),
        bind("favourite",     &[key('*')], Song(SongAction::Favourite),     "favourite or not"),
    ],
};

/// No letter may be bound here, since letters go to the filter.
#[rustfmt::skip]
pub(super) const LIBRARY_KEYS: KeyGroup<LibraryAction> = KeyGroup {
    title: "Library (type to filter)",
    bindings: &[
        bind("library-down",      &[named(Down), ctrl('n')], LibraryAction::Song(Forward), "next song"),
        bind("library-up",        &[named(Up), ctrl('p')],   LibraryAction::Song(Back),    "previous song"),
        bind("library-page-down", &[named(PageDown)],        LibraryAction::Page(Forward), "next page"),
        bind("library-page-up",   &[named(PageUp)],          LibraryAction::Page(Back),    "previous page"),
        bind("library-first",     &[named(Home)],            LibraryAction::End(Back),     "first song"),
        bind("library-last",      &[named(End)],             LibraryAction::End(Forward),  "last song"),
        bind("library-open",      &[named(Enter)],           LibraryAction::Open,          "open it"),
        bind("library-favourite", &[ctrl('s')],              LibraryAction::Favourite,     "favourite or not"),
        bind("library-sort",      &[named(Tab)],             LibraryAction::Sort(Forward), "sort by next column"),
        bind("library-sort-back", &[shift(Tab)],             LibraryAction::Sort(Back),    "by previous column"),
        bind("library-reverse",   &[ctrl('r')],              LibraryAction::Reverse,       "reverse the order"),
        bind("library-close",     &[named(Esc)],             LibraryAction::ClearOrQuit,   "clear the filter, quit"),
    ],
};

#[cfg(test)]
mod tests {
    use super::{KeyAction, KeyGroup, LIBRARY_KEYS, VIEWER_KEYS};
    use crate::test_doc_parts::assert_parts;
    use crate::tui::input::bound_keys::BoundKeys;

    fn markdown<A: KeyAction>(table: &'static [KeyGroup<A>]) -> String {
        let bound = BoundKeys::defaults_of(table);
        let mut text = String::new();
        for group in table {
            text += &format!("\n## {}\n\n", group.title);
            text += "| Key | Action | Name |\n|---|---|---|\n";
            for binding in group.bindings {
                let keys = bound.key_names(binding).join("` `");
                text += &format!("| `{keys}` | {} | `{}` |\n", binding.help, binding.name);
            }
        }
        text
    }

    fn assert_no_key_twice<A>(table: &[KeyGroup<A>]) {
        let mut bound = Vec::new();
        for binding in table.iter().flat_map(|group| group.bindings) {
            for key in binding.default_keys {
                assert!(!bound.contains(key), "{key} is bound twice");
                bound.push(*key);
            }
        }
    }

    #[test]
    fn the_docs_list_the_keys_of_the_table() {
        let tables = markdown(&VIEWER_KEYS) + &markdown(&[LIBRARY_KEYS]);
        assert_parts("docs/keys.md", &[("keys", tables + "\n")]);
    }

    #[test]
    fn no_key_is_bound_twice_on_one_screen() {
        assert_no_key_twice(&VIEWER_KEYS);
        assert_no_key_twice(&[LIBRARY_KEYS]);
    }

    #[test]
    fn no_two_actions_share_a_name() {
        let mut names: Vec<&str> = LIBRARY_KEYS.bindings.iter().map(|row| row.name).collect();
        for binding in VIEWER_KEYS.iter().flat_map(|group| group.bindings) {
            assert!(!names.contains(&binding.name), "{}", binding.name);
            names.push(binding.name);
        }
    }
}

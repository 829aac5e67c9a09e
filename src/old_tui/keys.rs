//! The one table of keys. The help and `docs/keys.md` are made from it.

use crossterm::event::{KeyCode, KeyEvent, KeyModifiers};
use std::fmt;

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Way {
    Back,
    On,
}

impl Way {
    /// One step from an index, if that stays below `count`.
    pub fn step(self, from: usize, count: usize) -> Option<usize> {
        if self == Self::On {
            Some(from + 1).filter(|&next| next < count)
        } else {
            from.checked_sub(1)
        }
    }

    /// So many steps, or as far as there is room for.
    pub fn steps(self, from: usize, steps: usize, count: usize) -> usize {
        (if self == Self::On {
            from.saturating_add(steps)
        } else {
            from.saturating_sub(steps)
        })
        .min(count.saturating_sub(1))
    }
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Action {
    System(Way),
    Measure(Way),
    Beat(Way),
    Page(Way),
    End(Way),
    Marker(Way),
    Track(Way),
    TrackNumber(usize),
    GoTo,
    Search,
    Match(Way),
    Open(PanelKind),
    Fretboard,
    Mirror,
    Stack,
    Unicode,
    Select,
    Copy,
    Play,
    Speed(Way),
    NormalSpeed,
    Loop,
    Trainer,
    Mute,
    Solo,
    Metronome,
    CountIn,
    Choose,
    Close,
    Suspend,
    Quit,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum PanelKind {
    Help,
    Info,
    Chords,
    Tracks,
    Markers,
    Overview,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Group {
    Move,
    View,
    Play,
    General,
    /// Where letters go to the filter.
    Library,
}

impl Group {
    pub const ALL: [Self; 5] = [
        Self::General,
        Self::Move,
        Self::View,
        Self::Play,
        Self::Library,
    ];

    pub fn title(self) -> &'static str {
        [
            "Move",
            "View",
            "Play",
            "General",
            "Library (type to filter)",
        ][self as usize]
    }
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
enum Key {
    Plain(KeyCode),
    Shift(KeyCode),
    Ctrl(char),
    /// 1 to 9.
    Digit,
}

impl fmt::Display for Key {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        match *self {
            Self::Plain(KeyCode::Char(' ')) => f.write_str("Space"),
            Self::Plain(KeyCode::Char(letter)) => write!(f, "{letter}"),
            Self::Plain(KeyCode::BackTab) => f.write_str("Shift-Tab"),
            Self::Plain(KeyCode::PageDown) => f.write_str("PgDn"),
            Self::Plain(KeyCode::PageUp) => f.write_str("PgUp"),
            Self::Plain(named) => write!(f, "{named:?}"),
            Self::Shift(code) => write!(f, "Shift-{}", Self::Plain(code)),
            Self::Ctrl(letter) => write!(f, "Ctrl-{}", letter.to_ascii_uppercase()),
            Self::Digit => f.write_str("1-9"),
        }
    }
}

pub struct Binding {
    pub group: Group,
    keys: &'static [Key],
    action: Action,
    pub help: &'static str,
}

impl Binding {
    pub fn key_names(&self) -> Vec<String> {
        self.keys.iter().map(Key::to_string).collect()
    }
}

const fn bind(group: Group, keys: &'static [Key], action: Action, help: &'static str) -> Binding {
    Binding {
        group,
        keys,
        action,
        help,
    }
}

const fn key(letter: char) -> Key {
    Key::Plain(KeyCode::Char(letter))
}

#[rustfmt::skip]
pub const BINDINGS: &[Binding] = {
    use {Action as A, Group::*, Key::*, KeyCode as K, Way::*};
    &[
        bind(Move, &[key('j'), Plain(K::Down)], A::System(On), "next system"),
        bind(Move, &[key('k'), Plain(K::Up)], A::System(Back), "previous system"),
        bind(Move, &[key('l'), Plain(K::Right)], A::Measure(On), "next measure"),
        bind(Move, &[key('h'), Plain(K::Left)], A::Measure(Back), "previous measure"),
        bind(Move, &[key('L'), Shift(K::Right)], A::Beat(On), "next beat"),
        bind(Move, &[key('H'), Shift(K::Left)], A::Beat(Back), "previous beat"),
        bind(Move, &[Plain(K::PageDown)], A::Page(On), "next page"),
        bind(Move, &[Plain(K::PageUp)], A::Page(Back), "previous page"),
        bind(Move, &[key('g'), Plain(K::Home)], A::End(Back), "start"),
        bind(Move, &[key('G'), Plain(K::End)], A::End(On), "end"),
        bind(Move, &[key(']')], A::Marker(On), "next marker"),
        bind(Move, &[key('[')], A::Marker(Back), "previous marker"),
        bind(Move, &[Plain(K::Tab)], A::Track(On), "next track"),
        bind(Move, &[Plain(K::BackTab)], A::Track(Back), "previous track"),
        bind(Move, &[Digit], A::TrackNumber(0), "that track"),
        bind(Move, &[key(':')], A::GoTo, "go to measure, marker"),
        bind(Move, &[key('/')], A::Search, "search the words"),
        bind(Move, &[key('n')], A::Match(On), "next match"),
        bind(Move, &[key('N')], A::Match(Back), "previous match"),
        bind(View, &[key('t')], A::Open(PanelKind::Tracks), "list of tracks"),
        bind(View, &[key('m')], A::Open(PanelKind::Markers), "list of markers"),
        bind(View, &[key('o')], A::Open(PanelKind::Overview), "overview"),
        bind(View, &[key('c')], A::Open(PanelKind::Chords), "chords"),
        bind(View, &[key('i')], A::Open(PanelKind::Info), "info and lyrics"),
        bind(View, &[key('f')], A::Fretboard, "fretboard"),
        bind(View, &[key('F')], A::Mirror, "left-handed fretboard"),
        bind(View, &[key('a')], A::Stack, "all tracks stacked"),
        bind(View, &[key('u')], A::Unicode, "Unicode or ASCII"),
        bind(Play, &[key(' ')], A::Play, "play, pause"),
        bind(Play, &[key('-')], A::Speed(Back), "slower"),
        bind(Play, &[key('+'), key('=')], A::Speed(On), "faster"),
        bind(Play, &[key('0')], A::NormalSpeed, "written speed"),
        bind(Play, &[key('r')], A::Loop, "loop the selection"),
        bind(Play, &[key('T')], A::Trainer, "faster on each pass"),
        bind(Play, &[key('M')], A::Mute, "mute this track"),
        bind(Play, &[key('S')], A::Solo, "solo this track"),
        bind(Play, &[key('b')], A::Metronome, "metronome"),
        bind(Play, &[key('C')], A::CountIn, "count-in"),
        bind(General, &[key('v')], A::Select, "select measures"),
        bind(General, &[key('y')], A::Copy, "copy them as tab"),
        bind(General, &[Plain(K::Enter)], A::Choose, "choose from a list"),
        bind(General, &[key('?')], A::Open(PanelKind::Help), "help and legend"),
        bind(General, &[Plain(K::Esc)], A::Close, "close, go back"),
        bind(General, &[Ctrl('z')], A::Suspend, "suspend"),
        bind(General, &[key('q'), Ctrl('c')], A::Quit, "quit"),
        bind(Library, &[Plain(K::Down), Ctrl('n')], A::System(On), "next song"),
        bind(Library, &[Plain(K::Up), Ctrl('p')], A::System(Back), "previous song"),
        bind(Library, &[Plain(K::PageDown)], A::Page(On), "next page"),
        bind(Library, &[Plain(K::PageUp)], A::Page(Back), "previous page"),
        bind(Library, &[Plain(K::Home)], A::End(Back), "first song"),
        bind(Library, &[Plain(K::End)], A::End(On), "last song"),
        bind(Library, &[Plain(K::Enter)], A::Choose, "open it"),
        bind(Library, &[Plain(K::Esc)], A::Close, "clear the filter, quit"),
    ]
};

/// What a key does in the library, or in the viewer.
pub fn action(event: KeyEvent, in_library: bool) -> Option<Action> {
    let pressed = match event.code {
        _ if event.modifiers.contains(KeyModifiers::ALT) => return None,
        KeyCode::Char(letter) if event.modifiers.contains(KeyModifiers::CONTROL) => {
            Key::Ctrl(letter)
        }
        KeyCode::Char('1'..='9') => Key::Digit,
        KeyCode::Left | KeyCode::Right if event.modifiers.contains(KeyModifiers::SHIFT) => {
            Key::Shift(event.code)
        }
        code => Key::Plain(code),
    };
    // A control key of the viewer's works everywhere.
    let applies = |binding: &&Binding| {
        (binding.group == Group::Library) == in_library
            || (in_library && matches!(pressed, Key::Ctrl(_)))
    };
    match (
        BINDINGS
            .iter()
            .filter(applies)
            .find(|binding| binding.keys.contains(&pressed))?
            .action,
        event.code,
    ) {
        (Action::TrackNumber(_), KeyCode::Char(digit)) => {
            Some(Action::TrackNumber(digit as usize - '1' as usize))
        }
        (action, _) => Some(action),
    }
}

/// Applies a key to a line being typed. Returns whether it was a key for that.
pub fn edit(line: &mut String, event: KeyEvent) -> bool {
    const LONGEST: usize = 200;
    // AltGr arrives as both of Ctrl and Alt.
    let ctrl = event.modifiers.contains(KeyModifiers::CONTROL)
        && !event.modifiers.contains(KeyModifiers::ALT);
    match event.code {
        KeyCode::Backspace => drop(line.pop()),
        KeyCode::Char('h') if ctrl => drop(line.pop()),
        KeyCode::Char('u') if ctrl => line.clear(),
        KeyCode::Char('w') if ctrl => {
            line.truncate(line.trim_end().rfind(' ').map_or(0, |space| space + 1))
        }
        KeyCode::Char(letter) if !ctrl => {
            line.extend(Some(letter).filter(|letter| !letter.is_control() && line.len() < LONGEST))
        }
        _ => return false,
    }
    true
}

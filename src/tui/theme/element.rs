//! What a piece of the screen is, and the ink in which it is written.

use super::ink::Ink;
use crate::layout::Role;
use ratatui::style::Modifier;

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum ScreenElement {
    /// Text that has this role in print too.
    Printed(Role),
    /// The current tab, or the marked row of a list.
    Current,
    /// The cursor's place, where it is shown away from the staff.
    Place,
    /// The strongest accent, as of the cursor on the staff.
    Cursor,
    Border,
    ScrollbarThumb,
    /// A line that is being typed.
    Input,
    /// The letter of that line before which the next one goes.
    Caret,
    Message,
    /// The name of a key, in a hint or in the help.
    Key,
    /// The loop, and what else is switched on for practice.
    Practice,
    /// The tuning, the capo and the arrangement.
    Setup,
    /// A note of the next beat, on the fretboard.
    NextNote,
    /// The measures of the overview in which a track plays.
    Activity,
    Artist,
    TableHeader,
    /// A letter that the filter has matched.
    Matched,
    Favourite,
    /// A song of a set list that is not there.
    Missing,
}

impl From<Role> for ScreenElement {
    fn from(role: Role) -> Self {
        Self::Printed(role)
    }
}

/// What is laid over a drawing. A later tint replaces an earlier one, unless it says otherwise.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum Highlight {
    /// The ground of a panel, or of a row of the frame. It goes under other tints.
    Surface,
    /// The marked row of a table whose cells keep their own styles.
    MarkedRow,
    Loop,
    Selection,
    /// It goes under other tints.
    CurrentMeasure,
    Cursor,
}

pub(super) struct Pen {
    pub(super) ink: Ink,
    pub(super) modifier: Modifier,
}

impl ScreenElement {
    pub(super) fn pen(self) -> Pen {
        match self {
            Self::Printed(role) => pen_of(role),
            Self::Cursor | Self::Caret | Self::Input | Self::Key | Self::Message => {
                bold(Ink::Title)
            }
            Self::Current | Self::Place | Self::Favourite => bold(Ink::Place),
            Self::Matched => pen(Ink::Place, Modifier::BOLD | Modifier::UNDERLINED),
            Self::Border => plain(Ink::Border),
            Self::ScrollbarThumb => plain(Ink::BarLine),
            Self::Artist => plain(Ink::Text),
            Self::Practice => bold(Ink::Loop),
            Self::Setup => plain(Ink::Setup),
            Self::NextNote => plain(Ink::Faint),
            Self::Activity => plain(Ink::Activity),
            Self::TableHeader => bold(Ink::Section),
            Self::Missing => pen(Ink::Warning, Modifier::ITALIC),
        }
    }
}

fn pen_of(role: Role) -> Pen {
    match role {
        Role::Plain => plain(Ink::Text),
        Role::Title => bold(Ink::Title),
        Role::Faint | Role::Rhythm => plain(Ink::Faint),
        Role::StaffLine => plain(Ink::StringLine),
        Role::BarLine => plain(Ink::BarLine),
        Role::Fret => bold(Ink::Fret),
        Role::LowerVoice => plain(Ink::LowerVoice),
        Role::Technique => plain(Ink::Technique),
        Role::Dynamic => pen(Ink::Technique, Modifier::ITALIC),
        Role::Marker => bold(Ink::Section),
        Role::Structure => plain(Ink::Section),
        Role::Text => pen(Ink::Text, Modifier::ITALIC),
        Role::Chord => bold(Ink::Chord),
        Role::Lyric => plain(Ink::Lyric),
        Role::Warning => plain(Ink::Warning),
    }
}

fn plain(ink: Ink) -> Pen {
    pen(ink, Modifier::empty())
}

fn bold(ink: Ink) -> Pen {
    pen(ink, Modifier::BOLD)
}

fn pen(ink: Ink, modifier: Modifier) -> Pen {
    Pen { ink, modifier }
}

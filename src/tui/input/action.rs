//! What a key can do. Each component has an enum of its own, which it matches in full.

use super::step_direction::StepDirection;
use crate::song::TrackIndex;

/// What a key does in the viewer.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum Action {
    Move(Motion),
    Staff(StaffAction),
    /// Shows the chord sheet in place of the staff, or the staff again.
    ChordSheet,
    Fretboard(FretboardAction),
    Selection(SelectionAction),
    Playback(PlaybackAction),
    Arranging(ArrangingAction),
    Song(SongAction),
    /// Writes what is heard to a WAV file.
    Export,
    /// Opens a panel, or closes it if it is open.
    Panel(PanelKind),
    Prompt(PromptKind),
    /// Goes to another match of the last search.
    Match(StepDirection),
    /// Takes what is marked in the open panel, or the line of the open prompt.
    Choose,
    /// Takes back one thing, such as a panel, a selection or a loop.
    Close,
    Leave(Exit),
}

/// A move of the cursor. An open panel takes those that mean something in it.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum Motion {
    Beat(StepDirection),
    Measure(StepDirection),
    System(StepDirection),
    Page(StepDirection),
    /// To the first or the last measure.
    End(StepDirection),
    Marker(StepDirection),
    Track(StepDirection),
    ToTrack(TrackIndex),
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum StaffAction {
    ToggleStack,
    ToggleSingleLine,
    ToggleUnicode,
    NamesOrFrets,
    ToggleCounting,
    ToggleAllMarks,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum FretboardAction {
    ShowOrHide,
    Mirror,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum SelectionAction {
    StartOrDrop,
    Section,
    Copy,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum PlaybackAction {
    PlayOrPause,
    Loop,
    StartLoopHere,
    EndLoopHere,
    BackToLoopStart,
    Slower,
    Faster,
    WrittenSpeed,
    Trainer,
    Mute,
    Solo,
    Metronome,
    CountIn,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum ArrangingAction {
    /// By a semitone. Forward is up.
    Transpose(StepDirection),
    TogglePanel,
    Original,
}

/// What is done with the song as one of many.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum SongAction {
    /// To another song of the library or the set list.
    Step(StepDirection),
    Favourite,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum PanelKind {
    Help,
    Info,
    Chords,
    Tracks,
    Markers,
    Overview,
    Mixer,
    Loops,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum PromptKind {
    GoTo,
    Search,
    LoopName,
}

/// A way to give the terminal back to the shell.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum Exit {
    Quit,
    Suspend,
}

/// What a key does in the library.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum LibraryAction {
    Song(StepDirection),
    Page(StepDirection),
    End(StepDirection),
    Open,
    Favourite,
    /// Sorts by the next column.
    Sort(StepDirection),
    Reverse,
    ClearOrQuit,
}

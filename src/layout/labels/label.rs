//! A piece of text above or below a staff.

use crate::layout::notation::StaffMark;
use crate::layout::plan::{ColumnIndex, StaffIndex};
use crate::layout::role::Role;
use crate::song::{LyricLine, VoiceIndex};
use compact_str::CompactString;

#[derive(Debug, Clone, PartialEq, Eq)]
pub(crate) struct Label {
    pub(crate) first: ColumnIndex,
    /// It is the same as `first`, unless the label reaches over several columns.
    pub(crate) last: ColumnIndex,
    pub(crate) staff: StaffIndex,
    pub(crate) lane: Lane,
    pub(crate) anchor: Anchor,
    pub(crate) role: Role,
    pub(crate) text: CompactString,
    pub(crate) kind: LabelKind,
}

/// What a label says, for an output that has a symbol for it.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum LabelKind {
    /// It is written as its text everywhere.
    Words,
    Mark(StaffMark),
    /// The name of a section, in the brackets of its source.
    Section,
    Tempo,
    TimeSignature,
    MeasureNumber,
    /// How many measures a folded rest lasts.
    RestLength,
    /// The measures that are played in place of a bar.
    Reference,
    /// How often a repeat or a passage that returns is played.
    Count,
    Segno,
    Coda,
    RepeatStart,
    RepeatEnd,
}

/// The rows around a staff, from the top.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Lane {
    Section,
    Ending,
    Number,
    Text,
    Chord,
    Technique,
    /// It lies under the rhythm of this voice.
    Tuplet(VoiceIndex),
    /// Dynamics, fingering and hidden notes.
    Under,
    Lyric(LyricLine),
}

impl Lane {
    /// Whether all the staves of a system have one such row together.
    pub(crate) fn is_shared(self) -> bool {
        matches!(self, Self::Section | Self::Ending | Self::Number)
    }
}

/// Where a label stands, and how far it reaches.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum Anchor {
    AtBeat,
    AtMargin,
    AtBarStart,
    /// It stands at the start of a bar too, and says which measures that is.
    Caption,
    AtBarEnd,
    /// As in `PM---|`.
    Span(LineEnd),
    /// As in `[--3--]`.
    Bracket,
    /// As in `[1.----]`, from bar line to bar line.
    Ending(LineEnd),
}

/// Whether a line ends in a hook.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum LineEnd {
    Hooked,
    /// What it marks goes on.
    Open,
}

impl Label {
    /// A label at a beat of the top staff.
    pub(super) fn new(
        column: ColumnIndex,
        lane: Lane,
        role: Role,
        text: impl Into<CompactString>,
    ) -> Self {
        Self {
            first: column,
            last: column,
            staff: StaffIndex::TOP,
            lane,
            anchor: Anchor::AtBeat,
            role,
            text: text.into(),
            kind: LabelKind::Words,
        }
    }

    /// As in `bar(0,-2)` or `(0,-2)`.
    pub(super) fn is_whammy_path(&self) -> bool {
        if self.lane != Lane::Technique {
            return false;
        }
        let after_word = self
            .text
            .strip_prefix(StaffMark::Whammy.description().symbol);
        after_word.unwrap_or(&self.text).starts_with('(')
    }

    pub(super) fn on_staff(self, staff: StaffIndex) -> Self {
        Self { staff, ..self }
    }

    pub(super) fn anchored(self, anchor: Anchor) -> Self {
        Self { anchor, ..self }
    }

    pub(super) fn of_kind(self, kind: LabelKind) -> Self {
        Self { kind, ..self }
    }

    pub(super) fn reaching(self, last: ColumnIndex) -> Self {
        Self { last, ..self }
    }
}

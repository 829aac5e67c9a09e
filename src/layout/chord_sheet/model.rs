//! The sections of a chord sheet and their lines.
//!
//! All times count from the start of the sheet, with the repeats written out.

use crate::analysis::Section;
use crate::song::Ticks;
use std::ops::Range;

/// A grid has rows of so many bars, if the page is wide enough.
pub(crate) const BARS_PER_ROW: usize = 4;

#[derive(Debug, Clone)]
pub(crate) struct SheetSection {
    /// The music before a song's first section has no name.
    pub(crate) name: Option<Section>,
    pub(crate) strum: Option<StrumPattern>,
    pub(crate) body: SectionBody,
}

#[derive(Debug, Clone)]
pub(crate) enum SectionBody {
    Lines(Vec<SheetLine>),
    /// It has the chords and the words of an earlier section.
    AsBefore {
        /// The name of that section, if it has another.
        other_name: Option<String>,
    },
}

impl SheetSection {
    /// As in `[Verse]`, or for a guess `(Part A)`. It is empty if the section has no name.
    pub(crate) fn title(&self) -> String {
        self.name.as_ref().map(Section::title).unwrap_or_default()
    }

    /// What stands for the lines of a section that returns: `as before`, or `as Chorus 1`.
    pub(crate) fn reference(&self) -> Option<String> {
        match &self.body {
            SectionBody::Lines(_) => None,
            SectionBody::AsBefore { other_name } => {
                Some(format!("as {}", other_name.as_deref().unwrap_or("before")))
            }
        }
    }

    /// A section that is only named has no lines.
    pub(crate) fn lines(&self) -> &[SheetLine] {
        match &self.body {
            SectionBody::Lines(lines) => lines,
            SectionBody::AsBefore { .. } => &[],
        }
    }
}

#[derive(Debug, Clone)]
pub(crate) struct SheetLine {
    pub(crate) content: LineContent,
    /// How often it is played in a row. It is at least 1.
    pub(crate) times: usize,
    /// It covers all those times. The marks within the line are those of the first.
    pub(crate) span: Range<Ticks>,
}

#[derive(Debug, Clone)]
pub(crate) enum LineContent {
    Sung(Vec<Segment>),
    /// Only a grid that is repeated has more than [`BARS_PER_ROW`] bars.
    Grid(Vec<GridBar>),
}

impl SheetLine {
    /// As in `x2`. A line that is played once has no count.
    pub(crate) fn repeat_count(&self) -> Option<String> {
        (self.times > 1).then(|| format!("x{}", self.times))
    }

    pub(super) fn has_mark(&self, kind: ChordMarkKind) -> bool {
        self.chords().iter().any(|mark| mark.kind == kind)
    }

    /// Its chords, from left to right.
    pub(crate) fn chords(&self) -> Vec<&ChordMark> {
        match &self.content {
            LineContent::Sung(segments) => {
                let marks = segments.iter().map(|segment| &segment.chord);
                marks.flatten().collect()
            }
            LineContent::Grid(bars) => {
                let cells = bars.iter().flat_map(|bar| &bar.cells);
                cells.filter_map(Cell::chord).collect()
            }
        }
    }
}

/// A chord over the start of some words. Either may be missing.
#[derive(Debug, Clone, Default)]
pub(crate) struct Segment {
    pub(crate) chord: Option<ChordMark>,
    /// They end in a space, unless the next segment carries the last word on or the line ends.
    pub(crate) words: String,
}

#[derive(Debug, Clone, PartialEq, Eq)]
pub(crate) struct ChordMark {
    /// It is `N.C.` where the band is silent.
    pub(crate) name: String,
    pub(super) kind: ChordMarkKind,
    pub(crate) time: Ticks,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(super) enum ChordMarkKind {
    Written,
    Guessed,
    Silence,
}

#[derive(Debug, Clone)]
pub(crate) struct GridBar {
    /// There is one for each pulse, and one more for each further chord within a pulse.
    pub(crate) cells: Vec<Cell>,
    pub(crate) span: Range<Ticks>,
}

#[derive(Debug, Clone)]
pub(crate) enum Cell {
    Chord(ChordMark),
    /// The chord before it goes on.
    Hold,
}

impl Cell {
    pub(crate) fn chord(&self) -> Option<&ChordMark> {
        match self {
            Self::Chord(mark) => Some(mark),
            Self::Hold => None,
        }
    }

    pub(crate) fn text(&self) -> &str {
        self.chord().map_or(".", |mark| &mark.name)
    }
}

/// What the strumming hand does in one bar, in even steps.
#[derive(Debug, Clone, PartialEq, Eq)]
pub(crate) struct StrumPattern {
    pub(crate) steps: Vec<StrumStep>,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum StrumStep {
    Down,
    Up,
    Muted,
    /// The hand passes the strings.
    Skip,
}

impl StrumStep {
    pub(crate) fn text(self) -> &'static str {
        match self {
            Self::Down => "Dn",
            Self::Up => "Up",
            Self::Muted => "x",
            Self::Skip => "-",
        }
    }
}

impl StrumPattern {
    /// As in `strum: Dn - Dn Up - Up Dn Up`.
    pub(crate) fn text(&self) -> String {
        let steps: Vec<&str> = self.steps.iter().map(|step| step.text()).collect();
        format!("strum: {}", steps.join(" "))
    }
}

//! What a layout holds, and the order of the passes that make it.

use super::legend::{Legend, Signs};
use super::note::LONGEST_LEAD;
use super::staff::Staff;
use super::{Role, annotate, breaks, columns, fold, structure};
use crate::old_song::{Song, Ticks};
use std::ops::Range;

/// Any beat fits a staff of this width.
pub const MIN_WIDTH: usize = 20;
pub const MAX_WIDTH: usize = 2000;

/// What to lay out.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Request {
    /// Several tracks are stacked, beat under beat.
    pub tracks: Vec<usize>,
    /// In the order of the page.
    pub measures: Vec<usize>,
    /// The measures are a play order, so that repeat signs would mislead.
    pub unrolled: bool,
    /// If none of the tracks has words, the singer's stand under the last.
    pub borrow_lyrics: bool,
    pub width: usize,
}

/// Music placed in columns and broken into systems, not yet drawn.
#[derive(Debug, Default)]
pub struct Layout {
    pub(super) width: usize,
    /// The width of the names at the start of staff lines.
    pub(super) name_width: usize,
    pub(super) staves: Vec<Staff>,
    pub(super) bars: Vec<Bar>,
    pub(super) columns: Vec<Column>,
    pub(super) cells: Vec<Cell>,
    /// In the order of their first column. None reaches over a line break.
    pub(super) labels: Vec<Label>,
    /// The text of all labels.
    pub(super) texts: String,
    /// The columns of each.
    pub(super) systems: Vec<Range<usize>>,
    pub legend: Legend,
}

/// What stands between two bar lines: a measure, or a folded run of silent ones.
#[derive(Debug, Default, Clone)]
pub struct Bar {
    pub measures: Range<usize>,
    /// Never empty.
    pub columns: Range<usize>,
    pub opens_repeat: bool,
    pub end: BarLine,
    pub starts_section: bool,
}

#[derive(Debug, Default, Clone, Copy, PartialEq, Eq)]
pub enum BarLine {
    #[default]
    Single = 1,
    Double = 2,
    /// `:||`
    Repeat = 3,
}

/// One moment, on all staves. Its place is that of the first digit of its frets.
#[derive(Debug, Default, Clone, Copy)]
pub struct Column {
    pub at: Ticks,
    /// Its first cell, and the one after its last.
    pub cells: [u32; 2],
    pub bar: u32,
    pub extent: Extent,
    /// The same at the start of a system, where a tied note repeats its fret.
    pub restated: Extent,
    /// The distance to the next column that its length asks for, in sixteenths of a character.
    pub ideal: u16,
    pub join: Join,
    /// The next column starts a beat of the measure.
    pub ends_pulse: bool,
}

#[derive(Debug, Default, Clone, Copy)]
pub struct Extent {
    /// What is written before a column's place.
    pub lead: u16,
    /// The least distance from its place to whatever comes next.
    pub body: u16,
}

impl Extent {
    pub fn fit(&mut self, lead: usize, body: usize) {
        (self.lead, self.body) = (self.lead.max(lead as u16), self.body.max(body as u16));
    }
}

/// How a column holds on to the next.
#[derive(Debug, Default, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Join {
    #[default]
    Free,
    /// A slur or slide, written with no gap.
    Link,
    Grace,
}

/// A beat in a column.
#[derive(Debug, Clone, Copy)]
pub struct Cell {
    pub beat: u32,
    pub staff: u16,
    pub voice: u8,
    /// If not, it only brings its text, chord or mix change.
    pub drawn: bool,
}

/// The rows around a staff, from the top. The first three are shared by all staves.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Lane {
    Section,
    Ending,
    Number,
    Text,
    Chord,
    Technique,
    /// Under the rhythm of this voice.
    Tuplet(u8),
    Under,
    Lyric(u8),
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Shape {
    AtBeat,
    AtMargin,
    AtBarStart,
    AtBarEnd,
    /// `PM---|`, up to the column `to`. It is left open where it goes on in the next system.
    Line {
        open: bool,
    },
    /// `[--3--]`
    Bracket,
    /// `[1.----]`, from bar line to bar line.
    Ending {
        open: bool,
    },
}

#[derive(Debug, Clone)]
pub struct Label {
    pub from: usize,
    pub to: usize,
    pub staff: usize,
    pub lane: Lane,
    pub shape: Shape,
    pub role: Role,
    pub text: Range<usize>,
}

impl Label {
    /// One without text, over a beat of the first staff.
    pub fn new(column: usize, lane: Lane, role: Role) -> Self {
        Self {
            from: column,
            to: column,
            staff: 0,
            lane,
            shape: Shape::AtBeat,
            role,
            text: 0..0,
        }
    }
}

impl Layout {
    /// Lays out anew, in the memory of what it held before: fresh memory costs more than the work itself.
    ///
    /// The request names at least one track, and only tracks and measures that the song has.
    pub fn set(&mut self, song: &Song, request: &Request) {
        self.staves = request
            .tracks
            .iter()
            .map(|&track| Staff::new(song, track, &request.measures))
            .collect();
        self.width = request.width.clamp(MIN_WIDTH, MAX_WIDTH);
        self.name_width = self.staves.iter().map(Staff::name_width).max().unwrap_or(1);
        self.legend = Legend::default();
        self.columns.clear();
        self.cells.clear();
        self.labels.clear();
        self.texts.clear();
        self.find_singers(song, request.borrow_lyrics);
        self.bars = fold::bars(song, &self.staves, request);
        columns::place(song, self);
        structure::label(song, self, request.unrolled);
        annotate::label(song, self);
        self.labels.sort_by_key(|label| label.from);
        columns::widen_for_labels(self);
        self.systems = breaks::systems(self);
        breaks::cut_labels(self);
    }

    fn find_singers(&mut self, song: &Song, borrow: bool) {
        let sings = |track: usize| !song.tracks[track].syllables.is_empty();
        self.staves
            .iter_mut()
            .for_each(|staff| staff.singer = Some(staff.track).filter(|&track| sings(track)));
        if borrow && self.staves.iter().all(|staff| staff.singer.is_none()) {
            self.staves
                .last_mut()
                .into_iter()
                .for_each(|staff| staff.singer = song.singer());
        }
    }

    pub fn system_count(&self) -> usize {
        self.systems.len()
    }

    /// The column that sounds at a moment, in a layout whose measures are in written order.
    pub fn column_at(&self, measure: usize, at: Ticks) -> usize {
        let bar = self.bars.partition_point(|bar| bar.measures.end <= measure);
        let Some(bar) = self.bars.get(bar) else {
            return self.columns.len().saturating_sub(1);
        };
        self.column_in(bar.columns.clone(), at)
    }

    pub(super) fn column_in(&self, bar: Range<usize>, at: Ticks) -> usize {
        bar.start
            + self.columns[bar]
                .partition_point(|column| column.at <= at)
                .saturating_sub(1)
    }

    /// The measures of a column's bar, and the column's moment in it.
    pub fn moment_of(&self, column: usize) -> (Range<usize>, Ticks) {
        (
            self.bar_of(column).measures.clone(),
            self.columns[column].at,
        )
    }

    pub fn system_of(&self, column: usize) -> usize {
        self.systems.partition_point(|system| system.end <= column)
    }

    pub fn columns_of(&self, system: usize) -> Range<usize> {
        self.systems[system].clone()
    }

    pub(super) fn bar_of(&self, column: usize) -> &Bar {
        &self.bars[self.columns[column].bar as usize]
    }

    /// The cells of at least one column: column by column, staff by staff, voice by voice.
    pub(super) fn cells_of(&self, columns: Range<usize>) -> &[Cell] {
        &self.cells[self.columns[columns.start].cells[0] as usize
            ..self.columns[columns.end - 1].cells[1] as usize]
    }

    /// The width of a system after its names and first bar line.
    pub(super) fn line_width(&self) -> usize {
        self.width - self.name_width - 1
    }

    /// The most that a note may take from its column's place on. With the longest lead, a dash on either side and two
    /// repeat signs, it still fits a system.
    pub(super) fn room(&self) -> usize {
        self.line_width() - LONGEST_LEAD - 7
    }

    /// Adds a label with the text that `write` appends.
    pub(super) fn add_label(&mut self, label: Label, write: impl FnOnce(&mut String)) {
        let start = self.texts.len();
        write(&mut self.texts);
        if self.texts.len() > start {
            self.labels.push(Label {
                text: start..self.texts.len(),
                ..label
            });
        }
    }

    pub(super) fn uses(&mut self, signs: Signs) {
        self.legend.signs |= signs;
    }
}

//! Spaces one system on paper. It stretches the springs of the text page, but by no whole steps.

use crate::layout::labels::LabelKind;
use crate::layout::pipeline::Layout;
use crate::layout::plan::{
    BarLine, BarPiece, ColumnIndex, ColumnRange, SystemSprings, ends_section,
};
use crate::layout::request::{MAX_WIDTH, MIN_WIDTH};
use std::ops::Range;

/// What one character of the layout is worth. Two of them hold a digit and the gap after it.
const CHARACTER: f32 = 5.0;
/// The room of the clef, at the start of each system.
pub(super) const CLEF_ROOM: f32 = 16.0;
/// The layout keeps these for a string's name and the first bar line. Names stand in the margin here.
const CHARACTERS_BEFORE_MUSIC: usize = 2;

pub(super) const REPEAT_SIGN_ROOM: f32 = 9.0;
pub(super) const TIME_SIGNATURE_ROOM: f32 = 17.0;

/// The stretch of a section's last system, if it is too short to be filled.
const RAGGED_STRETCH: f32 = 1.3;
/// The last system of a section is filled if it is this full at that stretch.
const FULL_ENOUGH: f32 = 0.66;
const MOST_STRETCH: f32 = 12.0;

/// The width of the layout that fills a width of paper.
pub(crate) fn columns_in(width: f32) -> usize {
    let characters = ((width - CLEF_ROOM) / CHARACTER).round() as usize;
    (characters + CHARACTERS_BEFORE_MUSIC).clamp(MIN_WIDTH, MAX_WIDTH)
}

/// The width of paper that a layout fills at full size.
pub(crate) fn width_of_columns(columns: usize) -> f32 {
    columns.saturating_sub(CHARACTERS_BEFORE_MUSIC) as f32 * CHARACTER + CLEF_ROOM
}

pub(super) struct PaperSpacing {
    pub(super) columns: ColumnRange,
    pub(super) bars: Vec<PaperBar>,
    /// Where the staff ends.
    pub(super) width: f32,
    /// The middle of each column.
    xs: Vec<f32>,
}

/// A bar, or the part of it that is in one system.
pub(super) struct PaperBar {
    pub(super) columns: ColumnRange,
    /// From its bar line, or the clef, to the next bar line.
    pub(super) x: Range<f32>,
    /// Where its repeat sign and its time signature end.
    pub(super) music_start: f32,
    pub(super) opening: BarOpening,
    /// It is `None` if the bar goes on in the next system.
    pub(super) end: Option<BarLine>,
}

/// What stands at the start of a bar. The time signature comes first.
#[derive(Debug, Clone, Copy)]
pub(super) struct BarOpening {
    pub(super) has_time_signature: bool,
    pub(super) has_repeat_sign: bool,
}

impl BarOpening {
    fn width(self) -> f32 {
        let mut width = 0.0;
        if self.has_time_signature {
            width += TIME_SIGNATURE_ROOM;
        }
        if self.has_repeat_sign {
            width += REPEAT_SIGN_ROOM;
        }
        width
    }
}

impl PaperBar {
    pub(super) fn middle(&self) -> f32 {
        (self.music_start + self.x.end) / 2.0
    }
}

impl PaperSpacing {
    pub(super) fn new(layout: &Layout, system: usize, room: f32) -> Self {
        let columns = layout.columns_of(system);
        let springs = SystemSprings::of(&layout.plan, &layout.widths, columns);
        let pieces = springs.pieces.iter();
        let mut openings: Vec<BarOpening> = pieces.map(|piece| opening_of(layout, piece)).collect();
        openings[0].has_time_signature |= time_was_set_in_text(layout, system);
        let stretching = Stretching {
            layout,
            openings,
            springs,
            columns,
        };

        let ragged = stretching.spaced(RAGGED_STRETCH);
        if ends_section(&layout.plan, columns) && ragged.width < room * FULL_ENOUGH {
            return ragged;
        }
        let mut spacing = stretching.spaced(stretching.widest_stretch(room));
        spacing.fit_to(room);
        spacing
    }

    pub(super) fn x_of(&self, column: ColumnIndex) -> f32 {
        self.xs[column.index() - self.columns.start.index()]
    }

    pub(super) fn bar_of(&self, column: ColumnIndex) -> &PaperBar {
        &self.bars[self.bars.partition_point(|bar| bar.columns.end <= column)]
    }

    /// Where the next column or the bar line is.
    pub(super) fn x_after(&self, column: ColumnIndex) -> f32 {
        let bar = self.bar_of(column);
        if column == bar.columns.last() {
            return bar.x.end - closing_room(bar.end);
        }
        self.x_of(column.next())
    }

    /// The layout knows nothing of time signatures, so a crowded system may have to shrink a little.
    fn fit_to(&mut self, room: f32) {
        let factor = (room - CLEF_ROOM) / (self.width - CLEF_ROOM);
        let fitted = |x: f32| CLEF_ROOM + (x - CLEF_ROOM) * factor;
        for x in &mut self.xs {
            *x = fitted(*x);
        }
        for bar in &mut self.bars {
            bar.x = fitted(bar.x.start)..fitted(bar.x.end);
            bar.music_start = fitted(bar.music_start);
        }
        self.width = room;
    }
}

fn opening_of(layout: &Layout, piece: &BarPiece) -> BarOpening {
    BarOpening {
        has_time_signature: sets_time(layout, piece.columns),
        has_repeat_sign: piece.opening_width > 0,
    }
}

fn sets_time(layout: &Layout, columns: ColumnRange) -> bool {
    let mut labels = layout.labels.starting_in(columns).iter();
    labels.any(|label| label.kind == LabelKind::TimeSignature)
}

/// A time signature in a line of text is easily missed, so the next staff has it again.
fn time_was_set_in_text(layout: &Layout, system: usize) -> bool {
    let earlier = (0..system).rev();
    let mut lines_of_text = earlier.take_while(|&earlier| layout.is_text(earlier));
    lines_of_text.any(|line| sets_time(layout, layout.columns_of(line)))
}

fn closing_room(end: Option<BarLine>) -> f32 {
    match end {
        None | Some(BarLine::Single) => 0.0,
        Some(BarLine::Double) => 3.0,
        Some(BarLine::Repeat) => REPEAT_SIGN_ROOM,
    }
}

/// A system whose stretch has yet to be chosen.
struct Stretching<'a> {
    layout: &'a Layout,
    columns: ColumnRange,
    springs: SystemSprings,
    /// There is one for each piece.
    openings: Vec<BarOpening>,
}

impl Stretching<'_> {
    /// The most that it can be stretched and still fit, found by halving.
    fn widest_stretch(&self, room: f32) -> f32 {
        const HALVINGS: usize = 10;

        let mut fitting = 0.0;
        let mut too_wide = MOST_STRETCH;
        for _ in 0..HALVINGS {
            let middle = (fitting + too_wide) / 2.0;
            if self.spaced(middle).width <= room {
                fitting = middle;
            } else {
                too_wide = middle;
            }
        }
        fitting
    }

    fn spaced(&self, stretch: f32) -> PaperSpacing {
        let mut xs = Vec::with_capacity(self.columns.len());
        let mut bars = Vec::with_capacity(self.openings.len());
        let mut x = CLEF_ROOM;
        for (piece, &opening) in self.springs.pieces.iter().zip(&self.openings) {
            let start = x;
            let music_start = start + opening.width();
            x = music_start + self.lead_in(piece) * CHARACTER;
            for (column, spring) in piece.columns.iter().zip(piece.springs_after_columns()) {
                xs.push(x);
                x += self.distance_after(column, spring, stretch) * CHARACTER;
            }
            x += closing_room(piece.end);
            bars.push(PaperBar {
                columns: piece.columns,
                x: start..x,
                music_start,
                opening,
                end: piece.end,
            });
        }
        PaperSpacing {
            columns: self.columns,
            bars,
            width: x,
            xs,
        }
    }

    /// The characters from the start of a bar's music to the middle of its first column.
    fn lead_in(&self, piece: &BarPiece) -> f32 {
        /// A fret that is written again has brackets, and the end of its tie before it.
        const BEFORE_HELD_FRET: f32 = 1.5;

        let first = piece.columns.start;
        let mut before_digits = self.springs.springs[piece.lead_in].exact_length(0.0);
        if first == self.columns.start && self.layout.widths.of(first).extra_at_system_start() > 0 {
            before_digits += BEFORE_HELD_FRET;
        }
        before_digits + self.plain_room(first) / 2.0
    }

    /// In characters.
    fn distance_after(&self, column: ColumnIndex, spring: usize, stretch: f32) -> f32 {
        let length = self.springs.springs[spring].exact_length(stretch);
        let bar = self.layout.plan.bar_of(column);
        if bar.is_folded() {
            // A fold has no ideal length, but should grow with its neighbours.
            return length * stretch.max(1.0);
        }
        if column == bar.columns.last() {
            return length;
        }
        // A fret is centred on its column, so a wide one reaches back towards this one.
        let clearance = (self.plain_room(column) + self.plain_room(column.next())) / 2.0;
        length.max(clearance)
    }

    /// The characters of a column's frets and the gap after them.
    fn plain_room(&self, column: ColumnIndex) -> f32 {
        self.layout.widths.of(column).plain_body.into()
    }
}

//! The moves of the whammy bar, as a line above the staff that dips and rises with the pitch.

use super::bends::size_in_tones;
use super::drawing::{Paint, Point};
use super::marking::Marking;
use super::spacing::PaperSpacing;
use super::staff::{PaperStaff, PlacedMarking};
use super::strokes::Vertical;
use super::text_style::TextStyle;
use super::type_area::TypeArea;
use crate::layout::notation::{QuarterTones, turns_of};
use crate::layout::plan::SystemStaff;
use std::cmp::Ordering;

/// A line is followed through so many turns.
const MOST_TURNS: usize = 9;
/// The line of one beat stops this far short of the next beat.
const GAP: f32 = 3.0;
/// Two moves are one run if no more than a bar line is between them.
const WIDEST_GAP_IN_RUN: f32 = 18.0;
const SIZE_STYLE: TextStyle = TextStyle::TINY;
/// The room of a size, over or under its turn.
const SIZE_ROOM: f32 = 7.0;

/// What the bar does during one beat.
pub(super) struct WhammyMove {
    pub(super) x: f32,
    pub(super) length: f32,
    pub(super) turns: Vec<QuarterTones>,
}

pub(super) fn engrave_whammy(view: &SystemStaff, spacing: &PaperSpacing, staff: &mut PaperStaff) {
    let mut moves = Vec::new();
    for column in spacing.columns.iter() {
        let mut beats = view.cells_of(column).map(|cell| view.beat(cell));
        if let Some(beat) = beats.find(|beat| !beat.whammy().is_empty()) {
            let x = spacing.x_of(column);
            moves.push(WhammyMove {
                x,
                length: (spacing.x_after(column) - x - GAP).max(GAP),
                turns: turns_of(beat.whammy()),
            });
        }
    }
    // The moves of a run share the height of the unbent note.
    let follows =
        |one: &WhammyMove, next: &WhammyMove| next.x - one.x - one.length < WIDEST_GAP_IN_RUN;
    for run in moves.chunk_by(follows) {
        let marking = whammy_line(staff.area, run);
        staff.stack(
            Vertical::Up,
            PlacedMarking {
                x: run[0].x,
                marking,
            },
        );
    }
}

/// There is at least one move. The marking starts where the first does.
pub(super) fn whammy_line(area: TypeArea, run: &[WhammyMove]) -> Marking {
    let turns = run.iter().flat_map(|one| one.turns.iter().take(MOST_TURNS));
    let below = room_for(turns.clone().min().map_or(0.0, |&lowest| -rise_of(lowest)));
    let above = room_for(turns.max().map_or(0.0, |&highest| rise_of(highest)));
    let last = &run[run.len() - 1];
    let mut marking = Marking::blank(last.x + last.length - run[0].x, below + above);

    let mut sizes = SizeWriter::default();
    for one in run {
        let start = Point::new(one.x - run[0].x, -below);
        let turns = &one.turns[..one.turns.len().min(MOST_TURNS)];
        let step = one.length / (turns.len().max(2) - 1) as f32;
        let mut corners = Vec::new();
        for (index, &turn) in turns.iter().enumerate() {
            let corner = start.moved(index as f32 * step, -rise_of(turn));
            sizes.write(area, turn, corner, &mut marking);
            corners.push(corner);
        }
        if let [held] = corners[..] {
            corners.push(held.moved(one.length, 0.0));
        }
        marking.drawing.lines(Paint::THIN, &corners);
    }
    marking
}

/// The least move is plain to see, and the deepest dive does not fill the page.
fn rise_of(height: QuarterTones) -> f32 {
    const LEAST: f32 = 4.0;
    const FOR_EACH_QUARTER_TONE: f32 = 0.7;
    const MOST: f32 = 16.0;

    let size = (LEAST + FOR_EACH_QUARTER_TONE * height.0.abs() as f32).min(MOST);
    size * height.0.signum() as f32
}

/// The room on one side of the unbent note, for a line that reaches so far to that side.
fn room_for(reach: f32) -> f32 {
    if reach > 0.0 { reach + SIZE_ROOM } else { 0.0 }
}

/// It leaves out a size that would run into the last one on its side of the line.
#[derive(Default)]
struct SizeWriter {
    end_above: Option<f32>,
    end_below: Option<f32>,
}

impl SizeWriter {
    fn write(&mut self, area: TypeArea, height: QuarterTones, turn: Point, marking: &mut Marking) {
        let (last_end, side) = match height.cmp(&QuarterTones::ZERO) {
            Ordering::Greater => (&mut self.end_above, Vertical::Up),
            Ordering::Less => (&mut self.end_below, Vertical::Down),
            Ordering::Equal => return,
        };
        let text = size_in_tones(height);
        let reach = area.width_of(&text, SIZE_STYLE) / 2.0;
        if last_end.is_some_and(|end| end + GAP > turn.x - reach) {
            return;
        }
        let middle = turn.moved(0.0, side.by(SIZE_ROOM - SIZE_STYLE.cap_height() / 2.0));
        area.set_around(&mut marking.drawing, &text, SIZE_STYLE, middle);
        *last_end = Some(turn.x + reach);
    }
}

//! One line of a chord sheet that nobody sings: bars of chords, with a slash for each further pulse.

use super::bar_lines::{Facing, draw_repeat_sign};
use super::drawing::{Paint, Point};
use super::marking::Marking;
use super::spacing::REPEAT_SIGN_ROOM;
use super::text_style::TextStyle;
use super::type_area::TypeArea;
use crate::layout::chord_sheet::{BARS_PER_ROW, Cell, GridBar};

const HEIGHT: f32 = 14.0;
const WIDEST_BAR: f32 = 92.0;
/// The room after a bar line, and between two cells.
const GAP: f32 = 4.0;
const SLASH_WIDTH: f32 = 3.0;
/// The chords of a crowded bar shrink to this share of their size at the least.
const SMALLEST_SHARE: f32 = 0.05;
/// How far the dots of a repeat sign lie from the middle of the bar.
const DOT_OFFSET: f32 = 2.5;

/// A grid that is played more than once stands between repeat signs.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(super) enum Playing {
    Once,
    Repeated,
}

/// Returns as many rows as it takes to fit `room`.
pub(super) fn engrave_grid(
    area: TypeArea,
    bars: &[GridBar],
    playing: Playing,
    room: f32,
) -> Vec<Marking> {
    let usual_width = (room / BARS_PER_ROW as f32).min(WIDEST_BAR);
    let mut rows = Vec::new();
    for (group_index, group) in bars.chunks(BARS_PER_ROW).enumerate() {
        let signs_of =
            |index: usize| RepeatSigns::of(group_index * BARS_PER_ROW + index, bars.len(), playing);
        let mut needs = Vec::new();
        for (index, bar) in group.iter().enumerate() {
            needs.push(least_width(area, &bar.cells) + signs_of(index).room());
        }
        let widths = widths_for(&needs, usual_width, room);

        let mut row = Marking::default();
        for (index, bar) in group.iter().enumerate() {
            if row.width > 0.0 && row.width + widths[index] > room + 1.0 {
                rows.push(std::mem::take(&mut row));
            }
            row = row.followed_by(
                0.0,
                engrave_bar(area, &bar.cells, widths[index], signs_of(index)),
            );
        }
        rows.push(row);
    }
    rows
}

/// Bars are all as wide if they can be. Where one needs more, the others give up what they can spare.
fn widths_for(needs: &[f32], usual: f32, room: f32) -> Vec<f32> {
    let wanted: f32 = needs.iter().map(|need| need.max(usual)).sum();
    let needed: f32 = needs.iter().sum();
    let mut kept = 1.0;
    if needed < room && room < wanted {
        kept = (room - needed) / (wanted - needed);
    }
    let width_of = |need: &f32| (need + (usual - need).max(0.0) * kept).min(room);
    needs.iter().map(width_of).collect()
}

#[derive(Clone, Copy)]
struct RepeatSigns {
    opens: bool,
    closes: bool,
}

impl RepeatSigns {
    fn of(index: usize, bar_count: usize, playing: Playing) -> Self {
        Self {
            opens: playing == Playing::Repeated && index == 0,
            closes: playing == Playing::Repeated && index + 1 == bar_count,
        }
    }

    fn room(self) -> f32 {
        f32::from(u8::from(self.opens) + u8::from(self.closes)) * REPEAT_SIGN_ROOM
    }
}

fn width_of_cell(area: TypeArea, cell: &Cell) -> f32 {
    match cell.chord() {
        Some(mark) => area.width_of(&mark.name, TextStyle::CHORD) + GAP,
        None => SLASH_WIDTH + GAP,
    }
}

fn least_width(area: TypeArea, cells: &[Cell]) -> f32 {
    GAP + cells
        .iter()
        .map(|cell| width_of_cell(area, cell))
        .sum::<f32>()
}

fn engrave_bar(area: TypeArea, cells: &[Cell], width: f32, signs: RepeatSigns) -> Marking {
    let mut bar = Marking::blank(width, HEIGHT);
    for x in [0.0, width] {
        bar.drawing
            .line(Paint::THIN, Point::new(x, -HEIGHT), Point::new(x, 0.0));
    }
    let mut x = GAP;
    if signs.opens {
        draw_repeat_sign(
            &mut bar.drawing,
            0.0,
            -HEIGHT..0.0,
            Facing::Right,
            DOT_OFFSET,
        );
        x += REPEAT_SIGN_ROOM;
    }
    if signs.closes {
        draw_repeat_sign(
            &mut bar.drawing,
            width,
            -HEIGHT..0.0,
            Facing::Left,
            DOT_OFFSET,
        );
    }

    // A bar that is too wide for the page is set smaller.
    let inside = width - signs.room() - GAP;
    let needed = least_width(area, cells) - GAP;
    let shrinking = (inside / needed).clamp(SMALLEST_SHARE, 1.0);
    let spare = (inside - needed).max(0.0) / cells.len() as f32;
    let style = TextStyle::CHORD.sized(TextStyle::CHORD.size * shrinking);
    let baseline = (style.cap_height() - HEIGHT) / 2.0;
    for cell in cells {
        let foot = Point::new(x, baseline);
        match cell.chord() {
            Some(mark) => bar.drawing.text(foot, &mark.name, style),
            None => {
                let top =
                    foot + Point::new(SLASH_WIDTH, -TextStyle::CHORD.cap_height()) * shrinking;
                bar.drawing.line(Paint::HAIRLINE, foot, top);
            }
        }
        x += width_of_cell(area, cell) * shrinking + spare;
    }
    bar
}

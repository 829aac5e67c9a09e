//! The bars in which nobody sings, with those that repeat folded.

use super::chords::PlayedChords;
use super::model::{BARS_PER_ROW, Cell, GridBar, LineContent, SheetLine};
use super::performance::PlayedBar;

/// Nobody counts more dots than this in a bar.
const MOST_PULSES: u64 = 16;
/// The most bars that one repeat count stands for.
const LONGEST_PATTERN: usize = 16;
/// A repeat may start within a row if it saves so many bars.
const WORTH_A_SHORT_ROW: usize = 6;

pub(super) fn grid_lines(played: &[PlayedBar], chords: &PlayedChords) -> Vec<SheetLine> {
    let bars: Vec<GridBar> = played.iter().map(|bar| grid_bar(bar, chords)).collect();
    let mut lines = Vec::new();
    let mut row_start = 0;
    let mut next = 0;
    while next < bars.len() {
        let fold = best_fold(&bars[next..]);
        let starts_row = next == row_start;
        if let Some(fold) = fold.filter(|fold| starts_row || fold.saved() >= WORTH_A_SHORT_ROW) {
            lines.extend(line_of(&bars[row_start..next], 1));
            let end = next + fold.length * fold.times;
            lines.extend(line_of(&bars[next..end], fold.times));
            next = end;
            row_start = end;
            continue;
        }
        next += 1;
        if next - row_start == BARS_PER_ROW {
            lines.extend(line_of(&bars[row_start..next], 1));
            row_start = next;
        }
    }
    lines.extend(line_of(&bars[row_start..], 1));
    lines
}

fn grid_bar(played: &PlayedBar, chords: &PlayedChords) -> GridBar {
    let mut cells = Vec::new();
    let mut pulses_filled = 0;
    for mark in chords.restated_within(played.span()) {
        let pulse = (mark.time - played.start).count_of(played.pulse);
        hold(&mut cells, pulses_filled, pulse);
        pulses_filled = pulse + 1;
        cells.push(Cell::Chord(mark));
    }
    let pulse_count = played.length().count_of(played.pulse).max(1);
    hold(&mut cells, pulses_filled, pulse_count);
    GridBar {
        cells,
        span: played.span(),
    }
}

fn hold(cells: &mut Vec<Cell>, from_pulse: u64, to_pulse: u64) {
    for _ in from_pulse..to_pulse.min(MOST_PULSES) {
        cells.push(Cell::Hold);
    }
}

/// `bars` has all the passes. Returns `None` if it is empty.
fn line_of(bars: &[GridBar], times: usize) -> Option<SheetLine> {
    Some(SheetLine {
        span: bars.first()?.span.start..bars.last()?.span.end,
        content: LineContent::Grid(bars[..bars.len() / times].to_vec()),
        times,
    })
}

/// So many bars are played so many times.
#[derive(Debug, Clone, Copy)]
struct Fold {
    length: usize,
    times: usize,
}

impl Fold {
    fn saved(self) -> usize {
        self.length * (self.times - 1)
    }
}

/// The repeat at the start of some bars that saves the most. It must stand for a row or more.
fn best_fold(bars: &[GridBar]) -> Option<Fold> {
    let mut best: Option<Fold> = None;
    for length in 1..=LONGEST_PATTERN.min(bars.len() / 2) {
        let pairs = bars.iter().zip(&bars[length..]);
        let alike = pairs
            .take_while(|(one, other)| are_alike(one, other))
            .count();
        let fold = Fold {
            length,
            times: 1 + alike / length,
        };
        let is_worth_it = fold.times > 1 && length * fold.times > BARS_PER_ROW;
        if is_worth_it && best.is_none_or(|best| fold.saved() > best.saved()) {
            best = Some(fold);
        }
    }
    best
}

fn are_alike(one: &GridBar, other: &GridBar) -> bool {
    let texts = one.cells.iter().map(Cell::text);
    texts.eq(other.cells.iter().map(Cell::text))
}

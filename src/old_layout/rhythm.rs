//! The rhythm row of one voice: letters, or with Unicode glyphs stems and beams.

use super::grid::Grid;
use super::lines::{Part, voice_role};
use super::{Glyphs, Role};
use crate::old_song::{Beat, NoteValue};

pub fn letter(value: NoteValue) -> char {
    ['l', 'd', 'w', 'h', 'q', 'e', 's', 't', 'x', 'o', 'o'][value as usize]
}

/// The beam of a value, then its stem at the start, in the middle and at the end of a group.
fn beam(value: NoteValue) -> Option<[char; 4]> {
    match value {
        NoteValue::Eighth => Some(['─', '└', '┴', '┘']),
        NoteValue::Sixteenth => Some(['═', '╘', '╧', '╛']),
        NoteValue::ThirtySecond => Some(['━', '┗', '┻', '┛']),
        _ => None,
    }
}

/// Draws into a grid of one line. Returns whether the voice has any beat in this system.
pub fn draw(part: Part, voice: u8, grid: &mut Grid) -> bool {
    let (track, role) = (part.track(), voice_role(voice, Role::Rhythm));
    grid.reset(1, part.spacing.width, b' ', Role::Plain);
    let mut beats = Vec::new();
    let mut any = false;
    for bar in &part.spacing.bars {
        let measures = &part.layout.bar_of(bar.columns.start).measures;
        // As in engraved music, a whole rest fills a measure of any length in which nothing is written.
        if voice == 0
            && measures.len() == 1
            && part.layout.starts_bar(bar.columns.start)
            && track.is_unwritten(measures.start)
        {
            grid.write(0, part.spacing.x_of(bar.columns.start) - 1, "(w)", role);
            any = true;
        }
        for column in bar.columns.clone() {
            for cell in part.cells(column).filter(|cell| cell.voice == voice) {
                let (beat, x) = (&track.beats[cell.beat as usize], part.spacing.x_of(column));
                any |= beat.is_timed();
                if part.glyphs == Glyphs::Unicode
                    && beat.is_timed()
                    && !beat.is_rest()
                    && beam(beat.rhythm.value).is_some()
                {
                    beats.push((x, beat));
                } else if beat.is_timed() {
                    if !beats.is_empty() {
                        beam_group(grid, &mut beats, role);
                    }
                    single(grid, x, beat, part.glyphs, role);
                }
            }
            if !beats.is_empty()
                && (part.layout.columns[column].ends_pulse || column + 1 == bar.columns.end)
            {
                beam_group(grid, &mut beats, role);
            }
        }
    }
    any
}

fn single(grid: &mut Grid, x: usize, beat: &Beat, glyphs: Glyphs, role: Role) {
    let value = beat.rhythm.value;
    let stem = match value {
        _ if glyphs == Glyphs::Ascii || beat.is_rest() => None,
        NoteValue::Whole => Some('○'),
        NoteValue::Half => Some('╵'),
        NoteValue::Quarter => Some('│'),
        _ => None,
    };
    grid.set(0, x, stem.map_or(letter(value) as u8, Grid::special), role);
    let end = dots(grid, x, beat, role);
    if beat.is_rest() {
        grid.set(0, x - 1, b'(', role);
        grid.set(0, end, b')', role);
    }
}

/// Returns the place after them.
fn dots(grid: &mut Grid, x: usize, beat: &Beat, role: Role) -> usize {
    let end = x + 1 + usize::from(beat.rhythm.dots);
    (x + 1..end).for_each(|x| grid.set(0, x, b'.', role));
    end
}

/// Draws and forgets a group. Each stem shows its own value; between two runs the beam of the longer.
fn beam_group(grid: &mut Grid, group: &mut Vec<(usize, &Beat)>, role: Role) {
    for (index, &(x, beat)) in group.iter().enumerate() {
        let next = group.get(index + 1);
        let Some([_, first, middle, last]) = beam(beat.rhythm.value) else {
            continue;
        };
        grid.set(
            0,
            x,
            Grid::special(if index == 0 {
                first
            } else if next.is_some() {
                middle
            } else {
                last
            }),
            role,
        );
        let after = dots(grid, x, beat, role);
        if let Some((end, [line, ..])) = next
            .and_then(|(end, next)| Some((*end, beam(next.rhythm.value.min(beat.rhythm.value))?)))
        {
            grid.fill(0, after..end, Role::Plain, Grid::special(line), role);
        }
    }
    group.clear();
}

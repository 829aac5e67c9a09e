//! Chord boxes, side by side across the page.

use super::sheet::wrap;
use super::{Glyphs, Role, Sheet, text_width};
use crate::old_song::{Chord, Track};
use std::collections::HashSet;

const INDENT: usize = 4;
const GAP: usize = 3;
const FEWEST_FRETS: u8 = 4;

/// The distinct shapes of some measures, in the order in which they first come.
pub fn shapes(track: &Track, measures: impl Iterator<Item = usize>) -> Vec<&Chord> {
    if track.chords.is_empty() {
        return Vec::new();
    }
    let chords = measures
        .flat_map(|measure| track.beats_in(measure))
        .filter_map(|beat| track.chord(beat));
    let mut seen = HashSet::new();
    chords
        .filter(|chord| chord.has_shape() && seen.insert(identity(chord)))
        .collect()
}

/// Two chords of one name and the same frets are one shape, however they are fingered.
pub fn identity(chord: &Chord) -> (&str, Vec<Option<u8>>) {
    (
        &chord.name,
        chord.strings.iter().map(|string| string.fret).collect(),
    )
}

/// Returns the row at which the chord `marked` starts.
pub fn write(
    chords: &[&Chord],
    marked: Option<usize>,
    glyphs: Glyphs,
    width: usize,
    sheet: &mut Sheet,
) -> usize {
    let room = width.saturating_sub(INDENT).max(1);
    let boxes: Vec<Diagram> = chords
        .iter()
        .enumerate()
        .map(|(index, chord)| Diagram::new(chord, marked == Some(index), glyphs, room))
        .collect();
    // One width for all keeps the boxes in columns.
    let cell = boxes.iter().map(Diagram::width).max().unwrap_or(0) + GAP;
    let per_row = ((room + GAP) / cell).max(1);
    let mut marked_row = 0;
    for (index, row) in boxes.chunks(per_row).enumerate() {
        marked_row = if marked.is_some_and(|marked| marked / per_row == index) {
            sheet.height()
        } else {
            marked_row
        };
        for part in 0..3 {
            for line in 0..row
                .iter()
                .map(|diagram| diagram.parts[part].len())
                .max()
                .unwrap_or(0)
            {
                sheet.pad(INDENT);
                for diagram in row {
                    let text = diagram.parts[part].get(line).map_or("", String::as_str);
                    sheet.push(
                        text,
                        if diagram.marked {
                            Role::Marker
                        } else {
                            [Role::Chord, Role::Plain, Role::Faint][part]
                        },
                    );
                    sheet.pad(cell - text_width(text));
                }
                sheet.end_row();
            }
        }
        sheet.end_row();
    }
    marked_row
}

struct Diagram {
    /// The lines of the name, the box and the short form.
    parts: [Vec<String>; 3],
    marked: bool,
}

impl Diagram {
    fn new(chord: &Chord, marked: bool, glyphs: Glyphs, room: usize) -> Self {
        let lines = |text: &str| wrap(text, room.min(24)).map(String::from).collect();
        let mut grid = fretboard(chord, glyphs);
        // On a page too narrow for the box, the short form says it all.
        if grid.iter().any(|line| text_width(line) > room) {
            grid.clear();
        }
        let name = if marked {
            format!("> {}", chord.name)
        } else {
            chord.name.clone()
        };
        Self {
            parts: [lines(&name), grid, lines(&chord.short_form())],
            marked,
        }
    }

    fn width(&self) -> usize {
        self.parts
            .iter()
            .flatten()
            .map(|line| text_width(line))
            .max()
            .unwrap_or(0)
    }
}

/// Low string on the left, a row for each fret.
fn fretboard(chord: &Chord, glyphs: Glyphs) -> Vec<String> {
    let pressed = || {
        chord
            .strings
            .iter()
            .filter_map(|string| string.fret)
            .chain(chord.barres.iter().map(|barre| barre.fret))
            .filter(|&fret| fret > 0)
    };
    let (lowest, highest) = (pressed().min().unwrap_or(1), pressed().max().unwrap_or(1));
    let first = if highest <= FEWEST_FRETS + 1 && (lowest <= 2 || chord.base_fret <= 1) {
        1
    } else {
        lowest
    };
    let count = chord.strings.len();
    let row = |cell: &dyn Fn(usize) -> char, between: &dyn Fn(usize) -> char| -> String {
        (0..count)
            .rev()
            .flat_map(|string| [cell(string), between(string)])
            .take((2 * count).saturating_sub(1))
            .collect()
    };
    let open = |string: usize| match chord.strings[string].fret {
        None => 'x',
        Some(0) => 'o',
        Some(_) => ' ',
    };
    let edge = if first == 1 {
        glyphs.pick(['='; 4], ['╒', '╤', '╕', '═'])
    } else {
        glyphs.pick(['-'; 4], ['┌', '┬', '┐', '─'])
    };
    let corner = |string: usize| {
        edge[if string + 1 == count {
            0
        } else {
            1 + usize::from(string == 0)
        }]
    };
    let mut lines = vec![row(&open, &|_| ' '), row(&corner, &|_| edge[3])];
    for fret in first..=highest.max(first + FEWEST_FRETS - 1) {
        let barred = |from: usize, to: usize| {
            chord.barres.iter().any(|barre| {
                barre.fret == fret && usize::from(barre.first) <= from && to <= barre.last.into()
            })
        };
        let (dot, bar, line) = glyphs.pick(('O', '=', '|'), ('●', '━', '│'));
        let cell = |string: usize| match chord.strings[string] {
            held if held.fret == Some(fret) => held.finger.map_or(dot, |finger| finger.left_hand()),
            _ if barred(string, string) => bar,
            _ => line,
        };
        let cells = row(&cell, &|string| {
            if string > 0 && barred(string - 1, string) {
                bar
            } else {
                ' '
            }
        });
        lines.push(if fret == first && first > 1 {
            format!("{cells} {fret}fr")
        } else {
            cells
        });
    }
    lines
}

//! Draws one system, from the marker at its top to the lyrics at its bottom.

use super::grid::Grid;
use super::lanes::Lanes;
use super::lines::{Lines, Part};
use super::plan::{Label, Lane, Layout, Shape};
use super::spacing::Spacing;
use super::{Glyphs, Role, Sheet, prose, rhythm};
use crate::old_song::{Song, VOICES};
use std::ops::Range;

/// Where the beats and staves of a drawn system landed.
#[derive(Debug, Default, Clone)]
pub struct Geometry {
    pub spacing: Spacing,
    /// The row of the measure numbers.
    pub numbers: usize,
    /// For each staff, its track and the rows of its lines in the sheet.
    pub staves: Vec<(usize, Range<usize>)>,
}

impl Geometry {
    pub fn lines_of(&self, track: usize) -> Option<Range<usize>> {
        self.staves
            .iter()
            .find(|(other, _)| *other == track)
            .map(|(_, lines)| lines.clone())
    }
}

/// Draws systems. It only holds memory, to spare allocations from one to the next.
#[derive(Default)]
pub struct Engraver {
    pub geometry: Geometry,
    lanes: Lanes,
    lines: Lines,
    rhythm: Grid,
}

impl Engraver {
    /// Adds the rows of a system to a sheet.
    pub fn draw(
        &mut self,
        song: &Song,
        layout: &Layout,
        system: usize,
        glyphs: Glyphs,
        sheet: &mut Sheet,
    ) {
        let Self {
            geometry:
                Geometry {
                    spacing,
                    numbers,
                    staves,
                },
            lanes,
            lines,
            rhythm,
        } = self;
        spacing.stretch(layout, system);
        staves.clear();
        let first = |column: usize| layout.labels.partition_point(|label| label.from < column);
        let mut labels: Vec<&Label> = layout.labels
            [first(spacing.columns.start)..first(spacing.columns.end)]
            .iter()
            .collect();
        // What is meant for one beat goes first, to be nearest to it.
        labels.sort_by_key(|label| {
            (
                label.staff,
                label.lane,
                matches!(label.shape, Shape::Line { .. }),
            )
        });
        let mut rest = &labels[..];
        // Takes a staff's labels up to a lane, and writes each lane, or with `shared` all of them, in rows of its own.
        let mut write = |sheet: &mut Sheet, staff: usize, last: Lane, shared: bool| {
            let taken;
            (taken, rest) = rest.split_at(
                rest.iter()
                    .take_while(|label| label.staff == staff && label.lane <= last)
                    .count(),
            );
            for lane in taken.chunk_by(|a, b| shared || a.lane == b.lane) {
                lane.iter()
                    .for_each(|label| lanes.add(layout, spacing, glyphs, label));
                lanes.flush(sheet, lane[0].lane == Lane::Technique);
            }
        };
        write(sheet, 0, Lane::Ending, false);
        *numbers = sheet.height();
        write(sheet, 0, Lane::Number, false);
        for staff in 0..layout.staves.len() {
            let part = Part {
                song,
                layout,
                spacing,
                staff,
                glyphs,
            };
            let track = layout.staves[staff].track;
            if layout.staves.len() > 1 {
                sheet.paragraph(
                    &prose::numbered_title(song, track),
                    Role::Title,
                    0,
                    layout.width,
                );
            }
            write(sheet, staff, Lane::Technique, false);
            lines.draw(part);
            staves.push((track, sheet.height()..sheet.height() + lines.count));
            for line in 0..lines.count {
                lines.grid.copy_line(line, glyphs, sheet);
                sheet.end_staff_line();
            }
            let cells = layout.cells_of(spacing.columns.clone()).iter();
            let voices = cells
                .filter(|cell| cell.drawn && usize::from(cell.staff) == staff)
                .fold(1u8, |set, cell| set | 1 << cell.voice);
            for voice in (0..VOICES as u8).filter(|voice| voices >> voice & 1 == 1) {
                if rhythm::draw(part, voice, rhythm) {
                    rhythm.copy_line(0, glyphs, sheet);
                    sheet.end_row();
                }
                if voices >> voice > 1 {
                    write(sheet, staff, Lane::Tuplet(voice), false);
                }
            }
            // The last voice's tuplets leave room for dynamics and fingering.
            write(sheet, staff, Lane::Under, true);
            write(sheet, staff, Lane::Lyric(u8::MAX), false);
        }
    }
}

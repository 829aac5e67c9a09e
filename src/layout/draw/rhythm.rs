//! The rhythm row of one voice: letters or, with Unicode glyphs, stems and beams.

use super::grid::Grid;
use super::staff::StaffContext;
use crate::layout::glyphs::Glyphs;
use crate::layout::notation::{Beam, Stem, letter_of, stem_of};
use crate::layout::role::Role;
use crate::song::{Beat, Rhythm, VoiceIndex};

/// Returns a grid of one row, or `None` if the voice has no beat in this system.
pub(super) fn draw_rhythm(context: &StaffContext, voice: VoiceIndex) -> Option<Grid> {
    let mut row = RhythmRow {
        grid: Grid::new(1, context.spacing.width, ' ', Role::Plain),
        glyphs: context.glyphs,
        role: Role::Rhythm.in_voice(voice),
        beamed: Vec::new(),
    };
    let mut has_beats = false;
    for bar in &context.spacing.bars {
        if voice == VoiceIndex::FIRST && context.view.starts_unwritten_bar(bar.columns) {
            row.draw_whole_rest(context.spacing.x_of(bar.columns.start));
            has_beats = true;
        }
        for column in bar.columns.iter() {
            for cell in context
                .view
                .cells_of(column)
                .filter(|cell| cell.voice == voice)
            {
                let beat = context.view.beat(cell);
                if beat.is_timed() {
                    row.add_beat(beat, context.spacing.x_of(column));
                    has_beats = true;
                }
            }
            if context.view.plan.column(column).ends_pulse {
                row.end_beam();
            }
        }
        row.end_beam();
    }
    has_beats.then_some(row.grid)
}

struct RhythmRow {
    grid: Grid,
    glyphs: Glyphs,
    role: Role,
    /// The notes and rests of the group that is not yet drawn.
    beamed: Vec<BeamedNote>,
}

struct BeamedNote {
    written: WrittenValue,
    beam: Beam,
}

/// A note or a rest in the row.
#[derive(Clone, Copy)]
struct WrittenValue {
    x: usize,
    rhythm: Rhythm,
    is_rest: bool,
}

impl RhythmRow {
    /// As in engraved music, a whole rest fills a measure of any length.
    fn draw_whole_rest(&mut self, x: usize) {
        self.grid
            .write(0, x - 1, self.glyphs.pick("(w)", "(○)"), self.role);
    }

    fn add_beat(&mut self, beat: Beat, x: usize) {
        let written = WrittenValue {
            x,
            rhythm: beat.rhythm(),
            is_rest: beat.is_rest(),
        };
        if self.glyphs == Glyphs::Ascii {
            self.draw_value(letter_of(written.rhythm.value), written);
            return;
        }
        match stem_of(written.rhythm.value) {
            Stem::Beamed(beam) => self.beamed.push(BeamedNote { written, beam }),
            Stem::Alone(stem) => {
                self.end_beam();
                self.draw_value(stem, written);
            }
        }
    }

    /// Draws a letter or a stem with its dots, and in brackets if it is a rest.
    fn draw_value(&mut self, glyph: char, written: WrittenValue) {
        let x = written.x;
        self.grid.set(0, x, glyph, self.role);
        let end = x + 1 + usize::from(written.rhythm.dots);
        for dot in x + 1..end {
            self.grid.set(0, dot, '.', self.role);
        }
        if written.is_rest {
            self.grid.set(0, x - 1, '(', self.role);
            self.grid.set(0, end, ')', self.role);
        }
    }

    fn end_beam(&mut self) {
        if !self.beamed.is_empty() {
            let group = std::mem::take(&mut self.beamed);
            self.draw_beamed(&group);
        }
    }

    /// Each stem shows its own value. Between two stems runs the beam of the longer note.
    fn draw_beamed(&mut self, group: &[BeamedNote]) {
        for (index, note) in group.iter().enumerate() {
            let next = group.get(index + 1);
            let stem = if index == 0 {
                note.beam.first_stem
            } else if next.is_some() {
                note.beam.middle_stem
            } else {
                note.beam.last_stem
            };
            self.draw_value(stem, note.written);

            if let Some(next) = next {
                let is_longer =
                    note.written.rhythm.value.length() > next.written.rhythm.value.length();
                let beam = if is_longer { note.beam } else { next.beam };
                let between = note.written.x..next.written.x;
                self.grid.fill_behind(0, between, beam.line, self.role);
            }
        }
    }
}

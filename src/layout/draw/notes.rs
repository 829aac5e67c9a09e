//! Draws the notes of a staff that is not drums, and the lines of their ties.

use super::grid::Grid;
use super::staff::StaffContext;
use crate::layout::notation::{NoteText, TIE, TieLine, digit_count, is_bare_fret};
use crate::layout::plan::{CellKind, PlacedNote};
use crate::layout::role::Role;
use crate::song::{Fret, Pitch};

pub(super) fn draw_notes(context: &StaffContext, grid: &mut Grid) {
    let line_count = grid.height();
    let mut drawing = NoteDrawing {
        context,
        open_ties: vec![None; line_count],
        open_links: Vec::new(),
        grid,
    };
    for bar in &context.spacing.bars {
        if context.view.plan.bar_of(bar.columns.start).is_folded() {
            drawing.end_ties(bar.x.start);
        }
        for column in bar.columns.iter() {
            context
                .view
                .visit_notes(column, line_count, |placed| drawing.draw_note(placed));
        }
        drawing.end_links_at_bar_line(bar.x.end);
    }
    drawing.end_ties(context.spacing.width);
}

/// It goes through a system from left to right.
struct NoteDrawing<'a> {
    context: &'a StaffContext<'a>,
    grid: &'a mut Grid,
    /// There is one for each line.
    open_ties: Vec<Option<OpenTie>>,
    open_links: Vec<OpenLink>,
}

/// A slur or a slide whose next note has yet to be drawn.
#[derive(Clone, Copy)]
struct OpenLink {
    line: usize,
    /// Where its last character stands for now, which is right after its first note.
    x: usize,
    glyph: char,
}

impl OpenLink {
    fn is_slide(self) -> bool {
        matches!(self.glyph, '/' | '\\')
    }
}

/// A held note whose tie line has yet to find its end.
#[derive(Clone, Copy)]
struct OpenTie {
    from_x: usize,
    pitch: Pitch,
    role: Role,
}

fn role_of(placed: PlacedNote) -> Role {
    Role::Fret.in_voice(placed.cell.voice)
}

impl NoteDrawing<'_> {
    fn draw_note(&mut self, placed: PlacedNote) {
        let is_bare = placed.cell.kind == CellKind::BareFrets
            || is_bare_fret(
                self.context.view.beat(placed.cell),
                placed.note,
                self.context.view.staff.naming,
            );
        let end_x = match placed.note.fingered_fret() {
            Some(fret) if is_bare => self.draw_bare_fret(placed, fret),
            _ => self.draw_with_marks(placed),
        };
        let tie = OpenTie {
            from_x: end_x,
            pitch: placed.note.pitch(),
            role: role_of(placed),
        };
        self.open_ties[placed.line] = placed.note.is_held().then_some(tie);
    }

    /// Returns the `x` after it.
    fn draw_bare_fret(&mut self, placed: PlacedNote, fret: Fret) -> usize {
        let start = self.context.spacing.x_of(placed.column);
        self.end_link(placed.line, start);
        let end = start + digit_count(fret);
        let mut rest = fret.number();
        for x in (start..end).rev() {
            let digit = char::from(b'0' + rest % 10);
            self.grid.set(placed.line, x, digit, role_of(placed));
            rest /= 10;
        }
        end
    }

    /// Returns the `x` after it.
    fn draw_with_marks(&mut self, placed: PlacedNote) -> usize {
        let context = self.context;
        let x = context.spacing.x_of(placed.column);
        let tie_line = self.tie_line_of(placed);

        let comes_over_line_break =
            placed.note.is_tied() && placed.column == context.spacing.columns.start;
        if comes_over_line_break {
            self.open_ties[placed.line] = Some(OpenTie {
                from_x: context.spacing.bars[0].x.start,
                pitch: placed.note.pitch(),
                role: role_of(placed),
            });
        }
        if comes_over_line_break || tie_line == TieLine::Reaches {
            self.draw_tie_line(placed.line, x);
        }

        let beat = context.view.beat(placed.cell);
        let style = context.view.style_of(placed);
        let written = NoteText::new(beat, placed.note, tie_line, style);
        let start = x - written.lead();
        self.end_link(placed.line, start);
        for (index, glyph) in written.text.char_indices() {
            let x = start + index;
            if glyph == TIE {
                self.grid
                    .set(placed.line, x, context.tie_glyph(), role_of(placed));
            } else if written.head.contains(&index) {
                self.grid.set(placed.line, x, glyph, role_of(placed));
            } else {
                self.grid.set(placed.line, x, glyph, Role::Technique);
            }
        }

        let end = x + written.body();
        if written.link_length > 0
            && beat.next_has_note_on(placed.note.line())
            && let Some(glyph) = written.text.chars().next_back()
        {
            self.open_links.push(OpenLink {
                line: placed.line,
                x: end - 1,
                glyph,
            });
        }
        end
    }

    /// A slide is drawn all the way to its next note: `5///7`. A slur moves up to it: `5--h7`.
    fn end_link(&mut self, line: usize, next_note_x: usize) {
        let Some(index) = self.open_links.iter().position(|link| link.line == line) else {
            return;
        };
        let link = self.open_links.swap_remove(index);
        if link.is_slide() {
            self.grid
                .fill_behind(line, link.x..next_note_x, link.glyph, Role::Technique);
        } else if link.x < next_note_x {
            self.grid
                .set(line, link.x, self.context.dash(), Role::StaffLine);
            self.grid
                .set(line, next_note_x - 1, link.glyph, Role::Technique);
        }
    }

    /// A link to the next bar runs up to the bar line.
    fn end_links_at_bar_line(&mut self, x: usize) {
        while let Some(link) = self.open_links.last() {
            self.end_link(link.line, x);
        }
    }

    fn end_ties(&mut self, x: usize) {
        for line in 0..self.open_ties.len() {
            self.draw_tie_line(line, x);
        }
    }

    fn tie_line_of(&self, placed: PlacedNote) -> TieLine {
        let note = placed.note;
        let is_grace = self.context.view.beat(placed.cell).is_grace();
        match self.open_ties[placed.line] {
            Some(tie) if note.is_tied() && !is_grace && tie.pitch == note.pitch() => {
                TieLine::Reaches
            }
            _ => TieLine::Absent,
        }
    }

    /// Ends the open tie of a line, if it has one.
    fn draw_tie_line(&mut self, line: usize, to_x: usize) {
        if let Some(tie) = self.open_ties[line].take() {
            let glyph = self.context.tie_glyph();
            self.grid
                .fill_behind(line, tie.from_x..to_x, glyph, tie.role);
        }
    }
}

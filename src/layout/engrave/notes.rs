//! Draws the notes of one staff, from left to right, with all that joins or bends them.

use super::bends::{BendApproach, BendArrows, BendSize};
use super::drawing::Point;
use super::heads::{Head, engrave_hit, head_text, write_head};
use super::links::{
    draw_loose_ends, draw_slides, draw_slur, draw_tie, has_slide, has_slur, links_among,
};
use super::marking::Marking;
use super::spacing::PaperSpacing;
use super::staff::{PaperStaff, PlacedMarking};
use super::strokes::Vertical;
use super::symbols::vibrato;
use super::text_style::TextStyle;
use crate::layout::notation::{
    NoteStyle, StringMark, fret_or_name, marks_to_write, trill_partner, turns_of,
};
use crate::layout::plan::{ColumnIndex, PlacedNote, SystemStaff, visit_hits};
use crate::song::{Pitch, TrackKind};
use enumset::EnumSet;

/// A slur or slide whose next note is not in sight gets this length.
const LOOSE_LINK: f32 = 10.0;
/// The length of a tie whose first note is not in sight.
const LOOSE_TIE: f32 = 7.0;
/// A bend's arrows keep this far from the middle of their own column, and of the next.
const BEFORE_BEND: f32 = 4.0;
const AFTER_BEND: f32 = 7.0;

pub(super) fn engrave_notes(view: &SystemStaff, spacing: &PaperSpacing, staff: &mut PaperStaff) {
    if view.track.kind() == TrackKind::Drums {
        engrave_hits(view, spacing, staff);
        return;
    }
    let mut engraving = NoteEngraving {
        view,
        spacing,
        last_notes: vec![None; staff.line_count()],
        clearance: staff.skyline(Vertical::Up).highest(),
        staff,
        waves: Vec::new(),
    };
    for bar in &spacing.bars {
        if view.plan.bar_of(bar.columns.start).is_folded() {
            engraving.end_lines(bar.x.start);
        }
        for column in bar.columns.iter() {
            engraving.engrave_column(column);
        }
    }
    engraving.end_lines(spacing.width);
    engraving.engrave_waves();
}

fn engrave_hits(view: &SystemStaff, spacing: &PaperSpacing, staff: &mut PaperStaff) {
    let shown = view.shown_lines();
    for column in spacing.columns.iter() {
        visit_hits(view, column, |hit| {
            engrave_hit(
                hit,
                spacing.x_of(column),
                shown.count_above(hit.line),
                staff,
            );
        });
    }
}

struct NoteEngraving<'a, 'staff> {
    view: &'a SystemStaff<'a>,
    spacing: &'a PaperSpacing,
    staff: &'a mut PaperStaff<'staff>,
    /// There is one for each line.
    last_notes: Vec<Option<OpenNote>>,
    /// How far above the staff the stems of an upper voice reach.
    clearance: f32,
    /// Vibratos and trills go above the bends, so they wait for the last of those.
    waves: Vec<Wave>,
}

/// The latest note of a line, and what it has left open.
#[derive(Clone, Copy)]
struct OpenNote {
    head: Head,
    /// Its pitch, if a tie follows.
    held: Option<Pitch>,
    links: EnumSet<StringMark>,
    slur_side: Vertical,
    /// The tip of its bend, if that is not released.
    bend_tip: Option<Point>,
}

struct Wave {
    start: f32,
    end: f32,
    /// A vibrato or a trill.
    mark: StringMark,
}

impl NoteEngraving<'_, '_> {
    fn engrave_column(&mut self, column: ColumnIndex) {
        let mut sizes = Vec::new();
        let view = self.view;
        view.visit_notes(column, self.last_notes.len(), |placed| {
            self.engrave_note(placed, &mut sizes);
        });
        // The size of the top string's bend goes on top.
        for size in sizes.into_iter().rev() {
            let words = Marking::text(self.staff.area, &size.text, TextStyle::TECHNIQUE);
            self.staff
                .stack(Vertical::Up, PlacedMarking::centred(size.x, words));
        }
    }

    fn engrave_note(&mut self, placed: PlacedNote, sizes: &mut Vec<BendSize>) {
        let note = placed.note;
        let style = self.view.style_of(placed);
        let marks = marks_to_write(note);
        let last = self.last_notes[placed.line].take();
        let origin = last.filter(|last| note.is_tied() && last.held == Some(note.pitch()));

        let head = self.engrave_head(placed, marks, style, origin.is_some());
        if let Some(last) = last {
            self.join(last, head, placed.line);
        }
        if note.is_tied() {
            let loose_start = Head::unwritten(head.left().moved(-LOOSE_TIE, 0.0));
            let from = origin.map_or(loose_start, |origin| origin.head);
            draw_tie(&mut self.staff.drawing, from, head);
        }
        let head = self.add_trill_partner(placed, head, marks, style);
        draw_loose_ends(&mut self.staff.drawing, marks, head);
        self.add_waves(placed.column, marks);
        let approach = match origin {
            Some(origin) => origin
                .bend_tip
                .map_or(BendApproach::Afresh, BendApproach::HeldFrom),
            None if note.is_tied() => BendApproach::HeldFromEarlierSystem,
            None => BendApproach::Afresh,
        };

        let mut last = OpenNote {
            head,
            held: note.is_held().then_some(note.pitch()),
            links: links_among(marks),
            slur_side: self.slur_side(placed.line, head),
            bend_tip: self.engrave_bend(placed, head, approach, sizes),
        };
        if !last.links.is_empty() && !self.view.beat(placed.cell).next_has_note_on(note.line()) {
            let loose_end = Head::unwritten(head.right().moved(LOOSE_LINK, 0.0));
            self.join(last, loose_end, placed.line);
            last.links.clear();
        }
        self.last_notes[placed.line] = Some(last);
    }

    /// A tied fret is only written again where the reader may have lost it.
    fn engrave_head(
        &mut self,
        placed: PlacedNote,
        marks: EnumSet<StringMark>,
        style: NoteStyle,
        has_origin: bool,
    ) -> Head {
        let x = self.spacing.x_of(placed.column);
        let starts_afresh = !has_origin || self.view.plan.starts_bar(placed.column);
        let leads_on = !links_among(marks).is_empty();
        let text_style = if self.view.beat(placed.cell).is_grace() {
            TextStyle::GRACE_FRET
        } else if placed.note.is_struck() {
            TextStyle::FRET
        } else if starts_afresh || leads_on {
            TextStyle::TIED_FRET
        } else {
            return Head::unwritten(Point::new(x, self.staff.y_of(placed.line)));
        };
        let text = head_text(fret_or_name(placed.note, style), marks);
        write_head(&text, text_style, x, placed.line, self.staff)
    }

    /// A slur bulges down if the line above has a slur of its own, or a fret over its start.
    fn slur_side(&self, line: usize, start: Head) -> Vertical {
        let has_slur_above = self
            .note_above(line)
            .is_some_and(|above| !above.links.is_empty());
        if has_slur_above || self.has_fret_above(line, start) {
            Vertical::Down
        } else {
            Vertical::Up
        }
    }

    fn has_fret_above(&self, line: usize, head: Head) -> bool {
        self.note_above(line)
            .is_some_and(|above| above.head.right().x > head.left().x)
    }

    fn has_slur_below(&self, line: usize, start: Head) -> bool {
        let below = self.last_notes.get(line + 1).copied().flatten();
        below.is_some_and(|below| has_slur(below.links) && below.head.middle.x == start.middle.x)
    }

    fn note_above(&self, line: usize) -> Option<OpenNote> {
        self.last_notes[line.checked_sub(1)?]
    }

    /// Draws the slur or slide from the note before.
    fn join(&mut self, last: OpenNote, to: Head, line: usize) {
        /// A slur on the top line rises this far.
        const SLUR_HEIGHT: f32 = 7.5;
        /// A shorter slide and the line behind it would look like a cross.
        const SHORT_SLIDE: f32 = 12.0;

        let side = match last.slur_side {
            Vertical::Up if self.has_fret_above(line, to) => Vertical::Down,
            side => side,
        };
        // A chord only has the slurs of its outer notes.
        let is_inner = side == Vertical::Down && self.has_slur_below(line, last.head);
        if has_slur(last.links) && !is_inner {
            draw_slur(&mut self.staff.drawing, last.head, to, side);
        }
        draw_slides(&mut self.staff.drawing, last.links, last.head, to);
        let between = last.head.right().x..to.left().x;
        if has_slide(last.links) && between.end - between.start < SHORT_SLIDE {
            self.staff.clear(line, between);
        }
        if line == 0 && !last.links.is_empty() {
            let x = last.head.middle.x..to.middle.x;
            self.staff.skyline(Vertical::Up).raise(x, SLUR_HEIGHT);
        }
    }

    /// Writes the other fret of a trill after the note. Returns the room of both.
    fn add_trill_partner(
        &mut self,
        placed: PlacedNote,
        head: Head,
        marks: EnumSet<StringMark>,
        style: NoteStyle,
    ) -> Head {
        if !marks.contains(StringMark::Trill) {
            return head;
        }
        let Some(partner) = trill_partner(placed.note, style) else {
            return head;
        };
        let text = format!("({partner})");
        let reach = self.staff.area.width_of(&text, TextStyle::GRACE_FRET) / 2.0;
        let x = head.right().x + reach;
        write_head(&text, TextStyle::GRACE_FRET, x, placed.line, self.staff);
        Head {
            middle: head.middle.moved(reach, 0.0),
            reach: head.reach + reach,
        }
    }

    /// Returns where the bend is left, unless it is released.
    fn engrave_bend(
        &mut self,
        placed: PlacedNote,
        head: Head,
        approach: BendApproach,
        sizes: &mut Vec<BendSize>,
    ) -> Option<Point> {
        let turns = match self.view.style_of(placed).held_bend {
            _ if placed.note.is_dead() => return None,
            Some(point) => turns_of(&[point]),
            None => turns_of(placed.note.bend()),
        };
        let arrows = BendArrows {
            turns: &turns,
            head,
            approach,
            start_x: self.spacing.x_of(placed.column) + BEFORE_BEND,
            end_x: self.spacing.x_after(placed.column) - AFTER_BEND,
            clearance: self.clearance,
        };
        arrows.draw(self.staff, sizes)
    }

    /// One wave serves a chord, and goes on through the notes that follow with the same mark.
    fn add_waves(&mut self, column: ColumnIndex, marks: EnumSet<StringMark>) {
        for mark in marks & (StringMark::Vibrato | StringMark::Trill) {
            let start = self.spacing.x_of(column);
            let end = self.spacing.x_after(column);
            match self.waves.last_mut() {
                Some(wave) if wave.mark == mark && wave.end >= start => wave.end = end,
                _ => self.waves.push(Wave { start, end, mark }),
            }
        }
    }

    fn engrave_waves(&mut self) {
        /// A wave starts over the left edge of its fret, and stops short of the next.
        const SHIFT: f32 = 3.0;

        for wave in &self.waves {
            let length = wave.end - wave.start - SHIFT;
            let marking = match wave.mark {
                StringMark::Trill => {
                    let letters = Marking::text(self.staff.area, "tr", TextStyle::DIRECTION);
                    let line = vibrato(length - letters.width).raised(2.5);
                    letters.followed_by(1.0, line)
                }
                _ => vibrato(length),
            };
            let x = wave.start - SHIFT;
            self.staff.stack(Vertical::Up, PlacedMarking { x, marking });
        }
    }

    /// What goes on beyond the system, or into a fold, runs up to the bar line.
    fn end_lines(&mut self, x: f32) {
        for line in 0..self.last_notes.len() {
            let Some(last) = self.last_notes[line].take() else {
                continue;
            };
            let end = Head::unwritten(Point::new(x, self.staff.y_of(line)));
            self.join(last, end, line);
            if last.held.is_some() {
                draw_tie(&mut self.staff.drawing, last.head, end);
            }
        }
    }
}

//! The pictures of the legend. Each is drawn as on the staff, on a short piece of one line.

use super::bends::{BendApproach, BendArrows};
use super::drawing::Point;
use super::heads::{Head, engrave_hit, head_text, write_head};
use super::label_markings::words_with_line;
use super::links::{draw_loose_ends, draw_slides, draw_slur, draw_tie, has_slur, links_among};
use super::marking::Marking;
use super::staff::PaperStaff;
use super::strokes::Vertical;
use super::symbols::{Swell, hairpin, symbol_of, vibrato};
use super::text_style::TextStyle;
use super::type_area::TypeArea;
use super::whammy::{WhammyMove, whammy_line};
use crate::layout::labels::LineEnd;
use crate::layout::notation::{QuarterTones, Reach, StaffMark, StringMark};
use crate::layout::plan::{HitKind, PlacedHit};
use crate::song::{NoteHead, VoiceIndex};

pub(super) const SAMPLE_WIDTH: f32 = 38.0;
const FIRST_X: f32 = 9.0;
const SECOND_X: f32 = 28.0;

pub(super) fn sample_of_string_mark(area: TypeArea, mark: StringMark) -> Marking {
    let mut staff = PaperStaff::new(area, 1);
    let write = |fret: &str, style, x, staff: &mut PaperStaff| write_head(fret, style, x, 0, staff);
    match mark {
        StringMark::Vibrato => return vibrato(SAMPLE_WIDTH / 2.0).raised(2.0),
        StringMark::Trill => return Marking::text(area, "tr", TextStyle::DIRECTION),
        StringMark::Tie => {
            let first = write("5", TextStyle::FRET, 5.0, &mut staff);
            let second = write("(5)", TextStyle::TIED_FRET, SECOND_X, &mut staff);
            draw_tie(&mut staff.drawing, first, second);
        }
        StringMark::Bend => {
            let head = write("7", TextStyle::FRET, FIRST_X, &mut staff);
            draw_bend_and_release(head, &mut staff);
        }
        _ if !links_among(mark.into()).is_empty() => {
            let falls = matches!(
                mark,
                StringMark::PullOff | StringMark::SlideDown | StringMark::ShiftSlideDown
            );
            let first = write(
                if falls { "7" } else { "5" },
                TextStyle::FRET,
                FIRST_X,
                &mut staff,
            );
            let second = write(
                if falls { "5" } else { "7" },
                TextStyle::FRET,
                SECOND_X,
                &mut staff,
            );
            if has_slur(mark.into()) {
                draw_slur(&mut staff.drawing, first, second, Vertical::Up);
            }
            draw_slides(&mut staff.drawing, mark.into(), first, second);
        }
        _ => {
            let text = head_text("5".into(), mark.into());
            let head = write(&text, TextStyle::FRET, SAMPLE_WIDTH / 2.0, &mut staff);
            draw_loose_ends(&mut staff.drawing, mark.into(), head);
        }
    }
    finished(staff)
}

fn draw_bend_and_release(head: Head, staff: &mut PaperStaff) {
    let arrows = BendArrows {
        turns: &[QuarterTones::ZERO, QuarterTones(4), QuarterTones::ZERO],
        head,
        approach: BendApproach::Afresh,
        start_x: head.right().x,
        end_x: SAMPLE_WIDTH - 4.0,
        clearance: 1.0,
    };
    arrows.draw(staff, &mut Vec::new());
}

pub(super) fn sample_of_staff_mark(area: TypeArea, mark: StaffMark) -> Marking {
    if let Some(symbol) = symbol_of(mark) {
        return symbol.raised(2.0);
    }
    let description = mark.description();
    match mark {
        StaffMark::Crescendo => hairpin(SAMPLE_WIDTH / 2.0, Swell::Louder).raised(2.0),
        StaffMark::Decrescendo => hairpin(SAMPLE_WIDTH / 2.0, Swell::Softer).raised(2.0),
        StaffMark::Whammy => sample_of_dip(area),
        _ if mark.reach() == Reach::Span && description.example.ends_with('|') => {
            words_with_line(area, description.symbol, SAMPLE_WIDTH, LineEnd::Hooked)
        }
        _ => Marking::text(area, description.example, TextStyle::TECHNIQUE),
    }
}

fn sample_of_dip(area: TypeArea) -> Marking {
    let dip = WhammyMove {
        x: 0.0,
        length: SAMPLE_WIDTH / 2.0,
        turns: vec![QuarterTones::ZERO, QuarterTones(-4), QuarterTones::ZERO],
    };
    whammy_line(area, &[dip])
}

pub(super) fn sample_of_grace_note(area: TypeArea) -> Marking {
    let mut staff = PaperStaff::new(area, 1);
    write_head("4", TextStyle::GRACE_FRET, 13.0, 0, &mut staff);
    write_head("5", TextStyle::FRET, 23.0, 0, &mut staff);
    finished(staff)
}

/// An accent, a ghost note and a flam.
pub(super) fn sample_of_hits(area: TypeArea) -> Marking {
    let mut staff = PaperStaff::new(area, 1);
    for (x, kind) in [
        (4.0, HitKind::Plain),
        (19.0, HitKind::Ghost),
        (34.0, HitKind::Flam),
    ] {
        let hit = PlacedHit {
            line: 0,
            voice: VoiceIndex::FIRST,
            head: NoteHead::Round,
            kind,
            is_accented: kind == HitKind::Plain,
        };
        engrave_hit(hit, x, 0, &mut staff);
    }
    finished(staff)
}

fn finished(mut staff: PaperStaff) -> Marking {
    const LINE_Y: f32 = -4.5;

    staff.draw_lines(SAMPLE_WIDTH);
    let mut marking = Marking::blank(SAMPLE_WIDTH, 12.0);
    marking.drawing.add(staff.drawing, Point::new(0.0, LINE_Y));
    marking
}

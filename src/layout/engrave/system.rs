//! Engraves one system: its staves under each other, each with all that stands around it.

use super::bar_lines::{draw_bracket, engrave_frame};
use super::counting::engrave_counting;
use super::drawing::{Drawing, Point};
use super::figure::{Figure, PageTurn};
use super::label_rows::{
    engrave_folds, engrave_numbers, engrave_own_labels, engrave_shared_labels,
};
use super::marking::Marking;
use super::notes::engrave_notes;
use super::rhythm::engrave_rhythm;
use super::spacing::PaperSpacing;
use super::staff::{PaperStaff, PlacedMarking};
use super::strokes::Vertical;
use super::text_style::TextStyle;
use super::type_area::TypeArea;
use super::whammy::engrave_whammy;
use crate::layout::blocks::numbered_title;
use crate::layout::labels::{Label, LabelKind};
use crate::layout::notation::StaffMark;
use crate::layout::options::Counting;
use crate::layout::pipeline::Layout;
use crate::layout::plan::{BarContent, BeatCell, ColumnIndex, Staff};
use crate::song::{Song, TrackIndex};

const SYSTEM_GAP: f32 = 11.0;
const STAFF_GAP: f32 = 8.0;
/// The systems of a score must stand further apart than its staves do.
const SCORE_GAP: f32 = 22.0;
/// Where the title of a staff starts.
const CLEAR_OF_BRACKET: f32 = 6.0;

pub(super) fn engrave_system(
    area: TypeArea,
    song: &Song,
    layout: &Layout,
    system: usize,
) -> Figure {
    let engraving = SystemEngraving {
        area,
        song,
        layout,
        system,
        spacing: PaperSpacing::new(layout, system, area.width),
    };
    let mut shown: Vec<&Staff> = layout.plan.staves.iter().collect();
    shown.retain(|staff| !layout.is_idle(song, staff, system));

    let mut drawing = Drawing::default();
    let mut top_line = None;
    let mut bracket = None;
    let mut y = 0.0;
    for (index, staff) in shown.into_iter().enumerate() {
        let position = if index == 0 {
            StaffPosition::Top
        } else {
            StaffPosition::Lower
        };
        let mut engraved = engraving.engrave_staff(staff, position);
        if position == StaffPosition::Lower {
            y += STAFF_GAP;
        }
        y += engraved.skyline(Vertical::Up).highest();
        let top = *top_line.get_or_insert(y);
        if position == StaffPosition::Lower {
            bracket = Some(top..y + engraved.bottom());
        }

        let depth = engraved.bottom() + engraved.skyline(Vertical::Down).highest();
        drawing.add(engraved.drawing, Point::new(0.0, y));
        y += depth;
    }
    if let Some(reach) = bracket {
        draw_bracket(&mut drawing, reach);
    }
    Figure {
        drawing,
        height: y,
        gap: if engraving.is_score() {
            SCORE_GAP
        } else {
            SYSTEM_GAP
        },
        turn: turn_before(song, layout, system),
    }
}

/// A page is best turned where a section starts, or where the player rests.
pub(super) fn turn_before(song: &Song, layout: &Layout, system: usize) -> PageTurn {
    let first = layout.columns_of(system).start;
    let Some(last_before) = first.previous() else {
        // The first system stays with the heading of its track.
        return PageTurn::Stranding;
    };
    let is_rest = |column: ColumnIndex| {
        let is_silent_cell = |cell: &BeatCell| {
            let track = song.track(layout.plan.staff(cell.staff).track);
            !track.beat(cell.beat).has_notes()
        };
        layout.plan.bar_of(column).content != BarContent::Reference
            && layout.plan.cells_of(column).iter().all(is_silent_cell)
    };

    if !layout.starts_bar(first) {
        PageTurn::Splitting
    } else if layout.plan.bar_of(first).starts_section() || is_rest(last_before) || is_rest(first) {
        PageTurn::Easy
    } else {
        PageTurn::Awkward
    }
}

/// Where a staff stands among those that show.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
enum StaffPosition {
    Top,
    Lower,
}

struct SystemEngraving<'a> {
    area: TypeArea<'a>,
    song: &'a Song,
    layout: &'a Layout,
    system: usize,
    spacing: PaperSpacing,
}

impl<'a> SystemEngraving<'a> {
    fn is_score(&self) -> bool {
        self.layout.plan.staves.len() > 1
    }

    fn engrave_staff(&self, staff: &Staff, position: StaffPosition) -> PaperStaff<'a> {
        let spacing = &self.spacing;
        let view = self.layout.view_of(self.song, staff, self.system);
        let labels = self.layout.labels.starting_in(spacing.columns).iter();
        let (shared, mut own): (Vec<&Label>, Vec<&Label>) =
            labels.partition(|label| label.lane.is_shared());
        own.retain(|label| label.staff == staff.index);
        // The whammy bar is drawn from its beats.
        own.retain(|label| label.kind != LabelKind::Mark(StaffMark::Whammy));

        let mut paper = PaperStaff::new(self.area, view.shown_lines().len());
        engrave_rhythm(&view, spacing, &own, &mut paper);
        engrave_notes(&view, spacing, &mut paper);
        engrave_frame(&view, spacing, &mut paper);
        engrave_folds(&self.layout.plan, &shared, spacing, &mut paper);
        paper.draw_lines(spacing.width);

        if staff.counting == Counting::Shown {
            engrave_counting(&view, spacing, &mut paper);
        }
        if position == StaffPosition::Top {
            engrave_numbers(&shared, spacing, &mut paper);
        }
        engrave_whammy(&view, spacing, &mut paper);
        engrave_own_labels(&own, spacing, &mut paper);
        if self.is_score() {
            self.engrave_staff_title(staff.track, &mut paper);
        }
        if position == StaffPosition::Top {
            engrave_shared_labels(&shared, spacing, &mut paper);
        }
        paper
    }

    /// The names of the strings give the tuning, and so the title only adds the capo.
    fn engrave_staff_title(&self, track: TrackIndex, paper: &mut PaperStaff) {
        let mut title = numbered_title(self.song, track);
        let capo = self.song.track(track).setup().capo;
        if !capo.is_open() {
            title += &format!(", capo {capo}");
        }
        let marking = Marking::wrapped(self.area, &title, TextStyle::STAFF_TITLE, self.area.width);
        paper.stack(
            Vertical::Up,
            PlacedMarking {
                x: CLEAR_OF_BRACKET,
                marking,
            },
        );
    }
}

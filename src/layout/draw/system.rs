//! Draws one system, from the marker at its top to the lyrics at its bottom.

use super::counting::draw_counting;
use super::label_rows::LabelRows;
use super::rhythm::draw_rhythm;
use super::staff::StaffContext;
use super::staff_lines::draw_staff_lines;
use super::text_line::draw_text_line;
use crate::layout::blocks::numbered_title;
use crate::layout::glyphs::Glyphs;
use crate::layout::labels::{Anchor, Label, Lane};
use crate::layout::options::Counting;
use crate::layout::pipeline::Layout;
use crate::layout::plan::{Spacing, StaffIndex};
use crate::layout::role::Role;
use crate::layout::sheet::Sheet;
use crate::song::{LyricLine, Song, TrackIndex, VoiceIndex};
use std::ops::Range;

/// Where in its sheet the parts of a system landed.
#[derive(Debug, Clone)]
pub(crate) struct SystemGeometry {
    pub(crate) spacing: Spacing,
    /// The row of the measure numbers.
    pub(crate) numbers_row: usize,
    pub(crate) staves: Vec<StaffRows>,
}

/// The rows of a staff's lines.
#[derive(Debug, Clone)]
pub(crate) struct StaffRows {
    pub(crate) track: TrackIndex,
    pub(crate) rows: Range<usize>,
}

impl SystemGeometry {
    /// The rows of the lines of a track's staff or, if that is left out, the row of the numbers.
    pub(crate) fn rows_of(&self, track: TrackIndex) -> Range<usize> {
        match self.staves.iter().find(|staff| staff.track == track) {
            Some(staff) => staff.rows.clone(),
            None => self.numbers_row..self.numbers_row + 1,
        }
    }
}

/// Adds the rows of a system to a sheet that is as wide as the layout.
pub(crate) fn draw_system(
    song: &Song,
    layout: &Layout,
    system: usize,
    glyphs: Glyphs,
    sheet: &mut Sheet,
) -> SystemGeometry {
    let plan = &layout.plan;
    if layout.is_text(system) {
        return draw_as_text(layout, system, sheet);
    }
    let spacing = layout.spacing_of(system);
    let sorted_labels = labels_from_top_down(layout, &spacing);
    let mut labels = LabelQueue {
        waiting: &sorted_labels,
        spacing: &spacing,
        page_width: plan.frame.page_width,
        glyphs,
    };

    labels.draw_lanes_up_to(StaffIndex::TOP, Lane::Ending, sheet);
    let numbers_row = sheet.height();
    labels.draw_lanes_up_to(StaffIndex::TOP, Lane::Number, sheet);

    let mut staves = Vec::new();
    for staff in &plan.staves {
        if layout.is_idle(song, staff, system) {
            labels.take_up_to(staff.index, Lane::Lyric(LyricLine::LAST));
            continue;
        }
        if plan.staves.len() > 1 {
            sheet.paragraph(&numbered_title(song, staff.track), Role::Title);
        }
        let context = StaffContext {
            view: layout.view_of(song, staff, system),
            spacing: &spacing,
            glyphs,
        };
        staves.push(draw_staff(&context, &mut labels, sheet));
    }
    SystemGeometry {
        spacing,
        numbers_row,
        staves,
    }
}

fn draw_as_text(layout: &Layout, system: usize, sheet: &mut Sheet) -> SystemGeometry {
    let numbers_row = sheet.height();
    let spacing = draw_text_line(layout, layout.columns_of(system), sheet);
    let mut staves = Vec::new();
    for staff in &layout.plan.staves {
        staves.push(StaffRows {
            track: staff.track,
            rows: numbers_row..numbers_row + 1,
        });
    }
    SystemGeometry {
        spacing,
        numbers_row,
        staves,
    }
}

fn draw_staff(context: &StaffContext, labels: &mut LabelQueue, sheet: &mut Sheet) -> StaffRows {
    let index = context.view.staff.index;
    labels.draw_lanes_up_to(index, Lane::Technique, sheet);

    let first_row = sheet.height();
    let lines = draw_staff_lines(context);
    for row in 0..lines.height() {
        lines.copy_row(row, sheet);
        sheet.end_staff_line();
    }
    let rows = first_row..sheet.height();

    let lowest_voice = context
        .view
        .cells()
        .map(|cell| cell.voice)
        .max()
        .unwrap_or_default();
    for voice in VoiceIndex::ALL {
        if let Some(rhythm) = draw_rhythm(context, voice) {
            rhythm.copy_row(0, sheet);
            sheet.end_row();
        }
        if voice == lowest_voice {
            break;
        }
        labels.draw_lanes_up_to(index, Lane::Tuplet(voice), sheet);
    }

    if context.view.staff.counting == Counting::Shown
        && let Some(counting) = draw_counting(context)
    {
        counting.copy_row(0, sheet);
        sheet.end_row();
    }

    // The tuplets of the lowest voice share their rows with dynamics and fingering.
    let under = labels.take_up_to(index, Lane::Under);
    labels.pack(under).draw(sheet);
    labels.draw_lanes_up_to(index, Lane::Lyric(LyricLine::LAST), sheet);

    StaffRows {
        track: context.view.staff.track,
        rows,
    }
}

/// Within a lane, what is meant for one beat comes before the spans, so as to be nearest the staff.
fn labels_from_top_down<'a>(layout: &'a Layout, spacing: &Spacing) -> Vec<&'a Label> {
    let mut labels: Vec<&Label> = layout.labels.starting_in(spacing.columns).iter().collect();
    labels.sort_by_key(|label| {
        let is_span = matches!(label.anchor, Anchor::Span(_));
        (label.staff, label.lane, is_span)
    });
    labels
}

/// The labels of a system that have yet to be drawn.
struct LabelQueue<'a> {
    /// They are sorted from the top down.
    waiting: &'a [&'a Label],
    spacing: &'a Spacing,
    page_width: usize,
    glyphs: Glyphs,
}

impl<'a> LabelQueue<'a> {
    /// Draws a staff's waiting lanes down to and including one, each in rows of its own.
    fn draw_lanes_up_to(&mut self, staff: StaffIndex, last: Lane, sheet: &mut Sheet) {
        let taken = self.take_up_to(staff, last);
        for lane in taken.chunk_by(|one, next| one.lane == next.lane) {
            let mut rows = self.pack(lane);
            if lane[0].lane == Lane::Technique {
                rows.turn_upside_down();
            }
            rows.draw(sheet);
        }
    }

    fn take_up_to(&mut self, staff: StaffIndex, last: Lane) -> &'a [&'a Label] {
        let is_due = |label: &&Label| label.staff == staff && label.lane <= last;
        let (taken, later) = self.waiting.split_at(self.waiting.partition_point(is_due));
        self.waiting = later;
        taken
    }

    fn pack(&self, labels: &[&'a Label]) -> LabelRows<'a> {
        let mut rows = LabelRows::new(self.page_width);
        for label in labels {
            rows.add(label, self.spacing, self.glyphs);
        }
        rows
    }
}

//! Which lines of a drum staff are drawn. They stay the same through a section.

use super::bar::PageBar;
use super::column::ColumnIndex;
use super::line_set::LineSet;
use super::music::Plan;
use super::staves::{Staff, StaffIndex};
use crate::layout::request::Medium;
use crate::song::{Song, TrackKind};

/// On paper, a kit of up to so many lines has them all on every staff.
const MOST_FIXED_LINES: usize = 9;

#[derive(Debug, Default)]
pub(crate) struct DrumRows {
    /// They are sorted by staff, and then by column.
    sections: Vec<SectionRows>,
}

#[derive(Debug)]
struct SectionRows {
    staff: StaffIndex,
    /// The column after the section's last.
    end: ColumnIndex,
    lines: LineSet,
}

impl DrumRows {
    pub(crate) fn of(song: &Song, plan: &Plan, medium: Medium) -> Self {
        let mut rows = Self::default();
        for staff in &plan.staves {
            if song.track(staff.track).kind() == TrackKind::Drums {
                rows.add_staff(song, plan, staff, medium);
            }
        }
        rows
    }

    /// The lines of a staff of drums in the section that a column is in.
    pub(crate) fn at(&self, staff: StaffIndex, column: ColumnIndex) -> LineSet {
        let earlier = self
            .sections
            .partition_point(|section| (section.staff, section.end) <= (staff, column));
        self.sections
            .get(earlier)
            .map_or(LineSet::top(1), |section| section.lines)
    }

    fn add_staff(&mut self, song: &Song, plan: &Plan, staff: &Staff, medium: Medium) {
        let mut whole_kit = None;
        if medium == Medium::Paper {
            let lines = lines_struck_in(&plan.bars, song, staff);
            whole_kit = (lines.len() <= MOST_FIXED_LINES).then_some(lines);
        }
        for section in plan.sections(medium) {
            self.sections.push(SectionRows {
                staff: staff.index,
                end: section[section.len() - 1].columns.end,
                lines: whole_kit.unwrap_or_else(|| lines_struck_in(section, song, staff)),
            });
        }
    }
}

/// A staff has at least one line.
fn lines_struck_in(bars: &[PageBar], song: &Song, staff: &Staff) -> LineSet {
    let track = song.track(staff.track);
    let mut lines = LineSet::default();
    for bar in bars.iter().filter(|bar| !bar.is_folded()) {
        let beats = track.bar(bar.measures.start).beats();
        for beat in beats.filter(|beat| beat.is_timed()) {
            for note in beat.notes().filter(|note| note.is_struck()) {
                lines.insert(staff.place_of_hit(note.pitch()).line);
            }
        }
    }
    if lines.is_empty() {
        return LineSet::top(1);
    }
    lines
}

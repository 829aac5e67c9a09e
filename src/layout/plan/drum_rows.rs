//! Which lines of a drum staff are drawn. They stay the same through a section.

use super::column::ColumnIndex;
use super::line_set::LineSet;
use super::music::Plan;
use super::staves::{Staff, StaffIndex};
use crate::song::{Song, TrackKind};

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
    pub(crate) fn of(song: &Song, plan: &Plan) -> Self {
        let mut rows = Self::default();
        for staff in &plan.staves {
            if song.track(staff.track).kind() == TrackKind::Drums {
                rows.add_staff(song, plan, staff);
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

    fn add_staff(&mut self, song: &Song, plan: &Plan, staff: &Staff) {
        let track = song.track(staff.track);
        for section in plan.bars.chunk_by(|_, next| !next.starts_section()) {
            let mut lines = LineSet::default();
            for bar in section.iter().filter(|bar| !bar.is_folded()) {
                for beat in track
                    .bar(bar.measures.start)
                    .beats()
                    .filter(|beat| beat.is_timed())
                {
                    for note in beat.notes().filter(|note| note.is_struck()) {
                        lines.insert(staff.place_of_hit(note.pitch()).line);
                    }
                }
            }
            if lines.is_empty() {
                lines = LineSet::top(1);
            }
            self.sections.push(SectionRows {
                staff: staff.index,
                end: section[section.len() - 1].columns.end,
                lines,
            });
        }
    }
}

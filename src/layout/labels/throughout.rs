//! A span that runs through a whole track or section is said once, as in `let ring throughout`.

use super::label::{Anchor, Label, Lane};
use super::list::LabelList;
use crate::layout::notation::{Sign, StaffMark, staff_marks_of_beat};
use crate::layout::plan::{PageBar, Plan, Staff};
use crate::layout::role::Role;
use crate::song::{Beat, Track};
use enumset::{EnumSet, enum_set};

/// The spans that authors lay over whole passages.
const LONG_SPANS: EnumSet<StaffMark> = enum_set!(StaffMark::PalmMute | StaffMark::LetRing);
/// Over fewer measures with notes, a line is as quick to read.
const FEWEST_MEASURES: usize = 4;

/// It follows one staff from its first section to its last.
pub(super) struct ThroughoutLabels<'a> {
    plan: &'a Plan,
    staff: &'a Staff,
    track: &'a Track,
    /// The marks that hold for all the page.
    of_page: EnumSet<StaffMark>,
}

impl<'a> ThroughoutLabels<'a> {
    pub(super) fn new(plan: &'a Plan, staff: &'a Staff, track: &'a Track) -> Self {
        Self {
            plan,
            staff,
            track,
            of_page: marks_throughout(track, &plan.bars),
        }
    }

    pub(super) fn label_page(&self, list: &mut LabelList) {
        self.say(self.of_page, "throughout", &self.plan.bars, list);
    }

    /// Labels the section with which `bars` start. Returns the marks that need no span in it.
    pub(super) fn label_section(
        &self,
        bars: &[PageBar],
        list: &mut LabelList,
    ) -> EnumSet<StaffMark> {
        let mut sections = bars.chunk_by(|_, next| !next.starts_section());
        let section = sections.next().unwrap_or_default();
        let own = marks_throughout(self.track, section) - self.of_page;
        self.say(own, "throughout this section", section, list);
        own | self.of_page
    }

    /// The words stand over the first of the bars that shows notes.
    fn say(&self, marks: EnumSet<StaffMark>, extent: &str, bars: &[PageBar], list: &mut LabelList) {
        if marks.is_empty() {
            return;
        }
        let Some(bar) = bars.iter().find(|bar| self.shows_notes(bar)) else {
            return;
        };
        // On a single staff they share the row of the marker and the tempo.
        let lane = match self.plan.staves.len() {
            1 => Lane::Section,
            _ => Lane::Text,
        };
        for mark in marks {
            let text = format!("{} {extent}", mark.description().symbol);
            let label = Label::new(bar.columns.start, lane, Role::Technique, text)
                .anchored(Anchor::AtBarStart)
                .on_staff(self.staff.index);
            list.add_sign(Sign::Throughout, label);
        }
    }

    fn shows_notes(&self, bar: &PageBar) -> bool {
        let mut cells = self.plan.cells_in(bar.columns).iter();
        cells.any(|cell| cell.staff == self.staff.index && self.track.beat(cell.beat).has_notes())
    }
}

/// The marks that every sounded beat of some bars has.
fn marks_throughout(track: &Track, bars: &[PageBar]) -> EnumSet<StaffMark> {
    let mut marks = LONG_SPANS;
    let mut measure_count = 0;
    for measure in bars.iter().flat_map(|bar| bar.measures.iter()) {
        let mut has_sound = false;
        for beat in track.bar(measure).beats().filter(|&beat| is_sounded(beat)) {
            has_sound = true;
            marks &= staff_marks_of_beat(beat);
            if marks.is_empty() {
                return marks;
            }
        }
        measure_count += usize::from(has_sound);
    }
    if measure_count < FEWEST_MEASURES {
        return EnumSet::empty();
    }
    marks
}

/// Rests, ties, grace notes and dead notes can neither ring nor be muted, so they are no exception.
fn is_sounded(beat: Beat) -> bool {
    beat.is_timed() && beat.notes().any(|note| note.is_struck() && !note.is_dead())
}

//! A span that runs through a track, a section or a long passage is said once, as in
//! `let ring throughout`.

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
/// A passage has no heading at which it ends, so it must be longer to be worth the words.
const FEWEST_MEASURES_OF_PASSAGE: usize = 8;

/// A bar of the page, and the marks that run through it.
struct MarkedBar<'a> {
    bar: &'a PageBar,
    /// Every sounded beat has these. A silent bar has them all.
    marks: EnumSet<StaffMark>,
    sounded_measures: usize,
    /// Those of its marks that words stand for.
    said: EnumSet<StaffMark>,
}

/// Returns, for each bar of the plan, the marks that need no span there.
pub(super) fn label_throughout(
    plan: &Plan,
    staff: &Staff,
    track: &Track,
    list: &mut LabelList,
) -> Vec<EnumSet<StaffMark>> {
    let mut bars: Vec<MarkedBar> = plan.bars.iter().map(|bar| marked(bar, track)).collect();
    let mut labels = ThroughoutLabels {
        plan,
        staff,
        track,
        list,
    };
    for mark in LONG_SPANS {
        labels.label_page(mark, &mut bars);
    }
    bars.iter().map(|bar| bar.said).collect()
}

struct ThroughoutLabels<'a> {
    plan: &'a Plan,
    staff: &'a Staff,
    track: &'a Track,
    list: &'a mut LabelList,
}

impl ThroughoutLabels<'_> {
    fn label_page(&mut self, mark: StaffMark, bars: &mut [MarkedBar]) {
        if runs_through(mark, bars, FEWEST_MEASURES) {
            self.say(mark, "throughout", bars);
            return;
        }
        for section in bars.chunk_by_mut(|_, next| !next.bar.starts_section()) {
            if runs_through(mark, section, FEWEST_MEASURES) {
                self.say(mark, "throughout this section", section);
            } else {
                self.label_passages(mark, section);
            }
        }
    }

    fn label_passages(&mut self, mark: StaffMark, section: &mut [MarkedBar]) {
        let goes_on = |one: &MarkedBar, next: &MarkedBar| {
            (one.marks & next.marks).contains(mark)
                && one.bar.measures.end == next.bar.measures.start
        };
        for passage in section.chunk_by_mut(goes_on) {
            if !runs_through(mark, passage, FEWEST_MEASURES_OF_PASSAGE) {
                continue;
            }
            let mut sounded = passage.iter().filter(|bar| bar.sounded_measures > 0);
            if let Some(last) = sounded.next_back() {
                let extent = format!("through measure {}", last.bar.measures.last().number());
                self.say(mark, &extent, passage);
            }
        }
    }

    /// The words stand over the first of the bars that shows notes.
    fn say(&mut self, mark: StaffMark, extent: &str, bars: &mut [MarkedBar]) {
        let Some(first) = bars.iter().find(|marked| self.shows_notes(marked.bar)) else {
            return;
        };
        // On a single staff they share the row of the marker and the tempo.
        let lane = match self.plan.staves.len() {
            1 => Lane::Section,
            _ => Lane::Text,
        };
        let text = format!("{} {extent}", mark.description().symbol);
        let label = Label::new(first.bar.columns.start, lane, Role::Technique, text)
            .anchored(Anchor::AtBarStart)
            .on_staff(self.staff.index);
        self.list.add_sign(Sign::Throughout, label);

        for bar in bars {
            bar.said.insert(mark);
        }
    }

    fn shows_notes(&self, bar: &PageBar) -> bool {
        let mut cells = self.plan.cells_in(bar.columns).iter();
        cells.any(|cell| cell.staff == self.staff.index && is_sounded(self.track.beat(cell.beat)))
    }
}

fn runs_through(mark: StaffMark, bars: &[MarkedBar], fewest_measures: usize) -> bool {
    let measure_counts = bars.iter().map(|bar| bar.sounded_measures);
    bars.iter().all(|bar| bar.marks.contains(mark))
        && measure_counts.sum::<usize>() >= fewest_measures
}

fn marked<'a>(bar: &'a PageBar, track: &Track) -> MarkedBar<'a> {
    let mut marked = MarkedBar {
        bar,
        marks: LONG_SPANS,
        sounded_measures: 0,
        said: EnumSet::empty(),
    };
    for measure in bar.measures.iter() {
        let mut has_sound = false;
        for beat in track.bar(measure).beats().filter(|&beat| is_sounded(beat)) {
            has_sound = true;
            marked.marks &= staff_marks_of_beat(beat);
            if marked.marks.is_empty() {
                break;
            }
        }
        marked.sounded_measures += usize::from(has_sound);
    }
    marked
}

/// Rests, ties, grace notes and dead notes can neither ring nor be muted, so they are no exception.
fn is_sounded(beat: Beat) -> bool {
    beat.is_timed() && beat.notes().any(|note| note.is_struck() && !note.is_dead())
}

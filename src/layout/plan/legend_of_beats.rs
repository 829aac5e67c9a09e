//! Finds what the legend must explain of the staves and their rhythm.

use super::column::{BeatCell, CellKind};
use super::music::Plan;
use super::staves::Staff;
use crate::layout::notation::{Legend, Naming, Sign, StringMark};
use crate::layout::options::Counting;
use crate::song::{Song, Track, TrackKind, VoiceIndex};
use enumset::EnumSet;

pub(crate) fn legend_of_beats(song: &Song, plan: &Plan) -> Legend {
    let mut legend = Legend::default();
    for &cell in plan.cells.iter().filter(|cell| cell.is_drawn()) {
        let track = song.track(plan.staff(cell.staff).track);
        add_rhythm(&mut legend, track, cell);
        add_notes(&mut legend, track, cell, plan.staff(cell.staff));
    }
    if plan
        .staves
        .iter()
        .any(|staff| staff.counting == Counting::Shown)
    {
        legend.signs.insert(Sign::Counting);
    }

    for bar in plan.bars.iter().filter(|bar| !bar.is_folded()) {
        for staff in &plan.staves {
            if song
                .track(staff.track)
                .bar(bar.measures.start)
                .is_unwritten()
            {
                legend.signs.insert(Sign::Rest);
            }
        }
    }
    legend
}

fn add_rhythm(legend: &mut Legend, track: &Track, cell: BeatCell) {
    let beat = track.beat(cell.beat);
    if beat.is_grace() {
        legend.signs.insert(Sign::Grace);
    } else {
        legend.values.insert(beat.rhythm().value);
    }
    if beat.rhythm().dots > 0 {
        legend.signs.insert(Sign::Dot);
    }
    if beat.is_rest() {
        legend.signs.insert(Sign::Rest);
    }
    if cell.voice != VoiceIndex::FIRST {
        legend.signs.insert(Sign::Voices);
    }
}

fn add_notes(legend: &mut Legend, track: &Track, cell: BeatCell, staff: &Staff) {
    if track.kind() == TrackKind::Drums {
        legend.signs.insert(Sign::Drums);
    } else if cell.kind == CellKind::Notated {
        let beat = track.beat(cell.beat);
        for note in beat.notes() {
            let mut marks = StringMark::of_note(note);
            // An excerpt may start within a bend.
            if staff.held_bends.at(beat, note).is_some() {
                marks.insert(StringMark::Bend);
            }
            add_string_marks(legend, marks, staff.naming);
        }
    }
}

/// Among names, a bend has a form of its own.
fn add_string_marks(legend: &mut Legend, mut marks: EnumSet<StringMark>, naming: Naming) {
    let bend = match naming {
        Naming::Frets => None,
        Naming::NamesOnStrings => Some(Sign::NamedBend),
        Naming::StackedNames => Some(Sign::BendPath),
    };
    if let Some(bend) = bend
        && marks.remove(StringMark::Bend)
    {
        legend.signs.insert(bend);
    }
    if naming == Naming::NamesOnStrings {
        legend.signs.insert(Sign::NoteNames);
    }
    legend.string_marks |= marks;
}

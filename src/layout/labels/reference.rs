//! The words of measures that a compact page leaves out. Only their notes go unsaid.

use super::label::{Label, Lane};
use super::list::LabelList;
use crate::analysis::Passage;
use crate::layout::notation::running_text;
use crate::layout::plan::{PageBar, Staff};
use crate::layout::role::Role;
use crate::song::{Beat, LyricLine, MeasureRange, Track};

pub(super) fn label_reference(
    track: &Track,
    staff: &Staff,
    bar: &PageBar,
    passage: Passage,
    list: &mut LabelList,
) {
    let mut add = |lane: Lane, role: Role, text: String| {
        list.add(Label::new(bar.columns.start, lane, role, text).on_staff(staff.index));
    };

    let unsung = beats_in(track, passage.measures).filter(|&beat| !staff.sings_text_of(beat));
    let mut remarks = non_empty(unsung.map(Beat::text));
    // Away from its beats, a phrase says no more for being repeated. A single word may be sung.
    remarks.dedup_by(|remark, before| remark == before && remark.contains(' '));
    add(Lane::Text, Role::Text, remarks.join(" "));

    let names = non_empty(beats_in(track, passage.measures).map(Beat::chord_name));
    let names_of_source = non_empty(beats_in(track, passage.source).map(Beat::chord_name));
    if names != names_of_source.repeat(passage.times()) {
        add(Lane::Chord, Role::Chord, names.join(" "));
    }

    for line in LyricLine::ALL {
        let syllables = passage
            .measures
            .iter()
            .flat_map(|measure| staff.words.syllables_in(measure));
        let on_line = syllables.filter(|syllable| syllable.line == line);
        let texts = non_empty(on_line.map(|syllable| syllable.text.as_str()));
        add(Lane::Lyric(line), Role::Lyric, running_text(&texts));
    }
}

fn beats_in(track: &Track, measures: MeasureRange) -> impl Iterator<Item = Beat<'_>> {
    measures
        .iter()
        .flat_map(|measure| track.bar(measure).beats())
}

fn non_empty<'a>(texts: impl Iterator<Item = &'a str>) -> Vec<&'a str> {
    texts.filter(|text| !text.is_empty()).collect()
}

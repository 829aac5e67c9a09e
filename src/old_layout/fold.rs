//! Groups measures into bars. A run of silent measures folds into one, but never across anything that must be seen.

use super::plan::{Bar, BarLine, Request};
use super::staff::Staff;
use crate::old_song::*;

pub fn bars(song: &Song, staves: &[Staff], request: &Request) -> Vec<Bar> {
    let mut bars: Vec<Bar> = Vec::with_capacity(request.measures.len());
    let mut in_silence = false;
    for &index in &request.measures {
        let measure = &song.measures[index];
        let silent = is_silent(song, staves, index);
        let end = match measure {
            Measure {
                closes_repeat: Some(_),
                ..
            } if !request.unrolled => BarLine::Repeat,
            Measure {
                double_bar: true, ..
            } => BarLine::Double,
            _ => BarLine::Single,
        };
        match bars.last_mut() {
            Some(run)
                if silent && in_silence && run.measures.end == index && runs_on(song, index) =>
            {
                (run.measures.end, run.end) = (index + 1, end);
            }
            _ => bars.push(Bar {
                measures: index..index + 1,
                columns: 0..0,
                opens_repeat: measure.opens_repeat && !request.unrolled,
                end,
                starts_section: !measure.marker.is_empty(),
            }),
        }
        in_silence = silent;
    }
    if let Some(last) = bars
        .last_mut()
        .filter(|bar| bar.end == BarLine::Single && bar.measures.end == song.measures.len())
    {
        last.end = BarLine::Double;
    }
    bars
}

fn is_silent(song: &Song, staves: &[Staff], measure: usize) -> bool {
    let bare =
        |beat: &Beat| beat.note_count == 0 && beat.detail.is_none() && beat.effects.is_empty();
    let quiet = |staff: &Staff| {
        song.tracks[staff.track].beats_in(measure).iter().all(bare)
            && staff
                .singer
                .is_none_or(|singer| song.tracks[singer].syllables_in(measure).is_empty())
    };
    staves.iter().all(quiet)
        && song
            .tempo_changes_in(measure)
            .iter()
            .all(|change| change.at == Ticks::ZERO)
}

/// Whether nothing happens at the bar line before a measure.
fn runs_on(song: &Song, index: usize) -> bool {
    let (before, after) = (&song.measures[index - 1], &song.measures[index]);
    let setting = |measure: &Measure| {
        (
            measure.time,
            measure.key,
            measure.swing,
            measure.ending,
            measure.free_time,
            measure.pickup,
        )
    };
    setting(before) == setting(after)
        && before.closes_repeat.is_none()
        && !before.double_bar
        && before
            .directions
            .iter()
            .all(|(direction, _)| direction.is_sign())
        && !after.opens_repeat
        && after.marker.is_empty()
        && !after
            .directions
            .iter()
            .any(|(direction, _)| direction.is_sign())
        && song
            .tempo_changes_in(index)
            .iter()
            .all(|change| change.restates(song.tempo_before(index)))
}

//! Folds each run of silent measures into one bar, but never across anything that must be seen.

use super::staves::Staff;
use crate::song::{Beat, Measure, MeasureIndex, MeasureRange, Song, Ticks};

/// Returns the measures of each bar of the page.
pub(crate) fn fold_silence(
    song: &Song,
    staves: &[Staff],
    measures: &[MeasureIndex],
) -> Vec<MeasureRange> {
    let mut bars: Vec<MeasureRange> = Vec::with_capacity(measures.len());
    let mut was_silent = false;
    for &measure in measures {
        let silent = is_silent(song, staves, measure);
        match bars.last_mut() {
            Some(run) if silent && was_silent && can_join_run(song, *run, measure) => {
                run.end = measure.next();
            }
            _ => bars.push(MeasureRange::single(measure)),
        }
        was_silent = silent;
    }
    bars
}

fn is_silent(song: &Song, staves: &[Staff], measure: MeasureIndex) -> bool {
    for staff in staves {
        let track = song.track(staff.track);
        let mut beats = track.bar(measure).beats();
        if !beats.all(is_bare_rest) || !track.pedal_changes_in(measure).is_empty() {
            return false;
        }
        if !staff.words.syllables_in(measure).is_empty() {
            return false;
        }
    }
    let mut tempo_changes = song.tempo_changes_in(measure).iter();
    tempo_changes.all(|change| change.position.at == Ticks::ZERO)
}

fn is_bare_rest(beat: Beat) -> bool {
    !beat.has_notes() && !beat.has_details() && beat.simple_technique_count() == 0
}

/// Whether a measure comes right after a run, and nothing happens at the bar line between them.
fn can_join_run(song: &Song, run: MeasureRange, measure: MeasureIndex) -> bool {
    if run.end != measure {
        return false;
    }
    let before = song.measure(run.last());
    let after = song.measure(measure);
    let tempo = song.tempo_before(measure);
    let mut tempo_changes = song.tempo_changes_in(measure).iter();

    ends_plainly(before)
        && starts_plainly(after)
        && are_set_alike(before, after)
        && tempo_changes.all(|change| change.restates(tempo))
}

fn ends_plainly(measure: &Measure) -> bool {
    !measure.closes_repeat() && !measure.double_bar && measure.jumps().next().is_none()
}

fn starts_plainly(measure: &Measure) -> bool {
    !measure.opens_repeat && measure.marker().is_none() && measure.signs().next().is_none()
}

fn are_set_alike(one: &Measure, other: &Measure) -> bool {
    one.time == other.time
        && one.key == other.key
        && one.swing == other.swing
        && one.ending == other.ending
        && one.free_time == other.free_time
        && one.pickup == other.pickup
}

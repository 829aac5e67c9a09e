//! Groups measures into the bars of the page.
//!
//! A run of silent measures folds into one bar, but never across anything that must be seen. On a
//! compact page, so does each passage that returns.

use super::bar::{BarContent, UnplacedBar};
use super::staves::Staff;
use crate::analysis::Passage;
use crate::layout::options::MarkDetail;
use crate::layout::request::{LayoutRequest, Repeats, Returns};
use crate::song::{Beat, Measure, MeasureIndex, MeasureRange, Song, Ticks};

pub(crate) fn fold_measures(
    song: &Song,
    staves: &[Staff],
    request: &LayoutRequest,
    passages: &[Passage],
) -> Vec<UnplacedBar> {
    let mut folds: Vec<UnplacedBar> = Vec::with_capacity(request.measures.len());
    let mut passages = passages.iter().copied().peekable();
    let mut was_blank = false;
    for &measure in &request.measures {
        if let Some(last) = folds.last()
            && last.content == BarContent::Reference
            && last.measures.contains(measure)
        {
            continue;
        }
        let passage = passages.next_if(|passage| passage.measures.start == measure);
        let fold = fold_starting_at(song, request, measure, passage);

        let blank = fold.content == BarContent::Silence && is_blank(song, staves, request, measure);
        match folds.last_mut() {
            Some(run)
                if blank && was_blank && can_join_run(song, request, run.measures, measure) =>
            {
                run.measures.end = measure.next();
            }
            _ => folds.push(fold),
        }
        was_blank = blank;
    }
    folds
}

fn fold_starting_at(
    song: &Song,
    request: &LayoutRequest,
    measure: MeasureIndex,
    passage: Option<Passage>,
) -> UnplacedBar {
    let mut fold = UnplacedBar {
        measures: MeasureRange::single(measure),
        content: BarContent::Silence,
        passage,
    };
    if let Some(passage) = passage
        && request.returns == Returns::Referenced
    {
        fold.measures = passage.measures;
        fold.content = BarContent::Reference;
    } else if is_played(song, request, measure) || closes_played_repeat(song, request, measure) {
        fold.content = BarContent::Music;
    }
    fold
}

fn is_played(song: &Song, request: &LayoutRequest, measure: MeasureIndex) -> bool {
    let mut tracks = request.tracks.iter();
    tracks.any(|&track| song.track(track).bar(measure).is_played())
}

/// A repeat sign that sends the player back to notes is too easily missed in a line of text.
fn closes_played_repeat(song: &Song, request: &LayoutRequest, measure: MeasureIndex) -> bool {
    if request.repeats == Repeats::WrittenOut || !song.measure(measure).closes_repeat() {
        return false;
    }
    let mut first = measure;
    while let Some(before) = first.previous()
        && !song.measure(first).opens_repeat
        && !song.measure(before).closes_repeat()
    {
        if is_played(song, request, before) {
            return true;
        }
        first = before;
    }
    false
}

/// Whether a measure changes an instrument, a knob that shows, the pedal, or after its start the tempo.
pub(super) fn has_change_within(
    song: &Song,
    request: &LayoutRequest,
    measure: MeasureIndex,
) -> bool {
    let shows_knobs = request.options.marks == MarkDetail::All;
    for track in request.tracks.iter().map(|&track| song.track(track)) {
        let mut mix_changes = track.bar(measure).beats().filter_map(Beat::mix_change);
        if mix_changes.any(|change| shows_knobs || change.program.is_some())
            || !track.pedal_changes_in(measure).is_empty()
        {
            return true;
        }
    }
    let mut tempo_changes = song.tempo_changes_in(measure).iter();
    tempo_changes.any(|change| change.position.at > Ticks::ZERO)
}

/// Whether a silent measure has nothing at all to show.
fn is_blank(song: &Song, staves: &[Staff], request: &LayoutRequest, measure: MeasureIndex) -> bool {
    for staff in staves {
        let track = song.track(staff.track);
        let mut beats = track.bar(measure).beats();
        if !beats.all(|beat| is_bare_rest(beat, request.options.marks)) {
            return false;
        }
        if !staff.words.syllables_in(measure).is_empty() {
            return false;
        }
    }
    !has_change_within(song, request, measure)
}

fn is_bare_rest(beat: Beat, marks: MarkDetail) -> bool {
    let has_only_unshown_mix = marks == MarkDetail::ForPlayers
        && beat.mix_change().is_some()
        && beat.text().is_empty()
        && beat.chord().is_none();
    let shows_details = beat.has_details() && !has_only_unshown_mix;
    !beat.has_notes() && !shows_details && beat.simple_technique_count() == 0
}

fn can_join_run(
    song: &Song,
    request: &LayoutRequest,
    run: MeasureRange,
    measure: MeasureIndex,
) -> bool {
    run.end == measure
        && is_plain_bar_line(song, measure)
        && song.measure(run.last()).time == song.measure(measure).time
        && !request.analysis.starts_section(song, measure)
}

/// Whether the author marked nothing at the bar line before a measure, but perhaps a new metre.
pub(super) fn is_plain_bar_line(song: &Song, measure: MeasureIndex) -> bool {
    let before = song.measure(measure.previous().unwrap_or(measure));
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
    one.key == other.key
        && one.swing == other.swing
        && one.ending == other.ending
        && one.free_time == other.free_time
        && one.pickup == other.pickup
}

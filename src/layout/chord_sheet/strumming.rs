//! The strum of a section, where the track keeps to one.

use super::model::{StrumPattern, StrumStep};
use super::performance::PlayedBar;
use crate::analysis::Guessing;
use crate::song::{Bar, Beat, Note, Stroke, Track};

/// A stroke crosses at least so many strings. Three are as often a power chord.
const FEWEST_STRINGS: usize = 4;
const FEWEST_STROKES: usize = 3;
/// The steps that a pulse may be divided into, from the coarsest.
const DIVISIONS: [u64; 4] = [2, 3, 4, 6];
const MOST_STEPS: u64 = 24;
/// Only so many bars of a section are compared.
const MOST_BARS: usize = 64;

/// The pattern that half of the bars or more have.
pub(super) fn steady_strum(
    track: &Track,
    bars: &[PlayedBar],
    guessing: Guessing,
) -> Option<StrumPattern> {
    let bars = &bars[..bars.len().min(MOST_BARS)];
    let patterns: Vec<StrumPattern> = bars
        .iter()
        .filter_map(|played| pattern_of(track.bar(played.measure), played, guessing))
        .collect();
    let count_of = |pattern: &StrumPattern| {
        let alike = patterns
            .iter()
            .filter(|other| has_same_rhythm(pattern, other));
        alike.count()
    };
    let commonest = patterns
        .iter()
        .rev()
        .max_by_key(|pattern| count_of(pattern))?;
    let count = count_of(commonest);
    (count > 1 && 2 * count >= bars.len()).then(|| commonest.clone())
}

fn has_same_rhythm(one: &StrumPattern, other: &StrumPattern) -> bool {
    let is_skip = |step: &StrumStep| *step == StrumStep::Skip;
    let skips = one.steps.iter().map(is_skip);
    skips.eq(other.steps.iter().map(is_skip))
}

/// Returns `None` unless the bar is mostly strummed, and each stroke has a direction.
fn pattern_of(bar: Bar, played: &PlayedBar, guessing: Guessing) -> Option<StrumPattern> {
    let voice = bar.voices().find(|voice| voice.is_played())?;
    let is_stroke = |beat: &Beat| beat.is_timed() && beat.notes().any(|note| !note.is_tied());
    let strokes: Vec<Beat> = voice.beats().filter(is_stroke).collect();
    let full = strokes
        .iter()
        .filter(|beat| beat.notes().len() >= FEWEST_STRINGS);
    if strokes.len() < FEWEST_STROKES || 2 * full.count() < strokes.len() {
        return None;
    }

    let fits = |division: &u64| {
        let step = played.pulse / *division;
        strokes.iter().all(|beat| beat.start().is_multiple_of(step))
    };
    let division = DIVISIONS.into_iter().find(fits)?;
    let step = played.pulse / division;
    let step_count = played.length().count_of(step);
    if step_count > MOST_STEPS {
        return None;
    }

    let mut steps = vec![StrumStep::Skip; step_count as usize];
    for beat in strokes {
        let index = beat.start().count_of(step);
        let guessed = (guessing == Guessing::On).then(|| swing_at(index % division));
        *steps.get_mut(index as usize)? = written_step(beat).or(guessed)?;
    }
    Some(StrumPattern { steps })
}

fn written_step(beat: Beat) -> Option<StrumStep> {
    if beat.notes().all(Note::is_dead) {
        return Some(StrumStep::Muted);
    }
    match beat.strum().map(|strum| strum.stroke).or(beat.pick())? {
        Stroke::Down => Some(StrumStep::Down),
        Stroke::Up => Some(StrumStep::Up),
    }
}

/// The hand swings down on each pulse, and then up and down in turn.
fn swing_at(step_of_pulse: u64) -> StrumStep {
    if step_of_pulse.is_multiple_of(2) {
        StrumStep::Down
    } else {
        StrumStep::Up
    }
}

//! Where the whole band holds back for a fermata.

use super::limit::EVENT_LIMIT;
use super::played_measure::PlayedMeasure;
use super::ticks::TickSpan;
use crate::song::{BeatTechnique, MeasureIndex, Song, Ticks, TooLong};
use std::collections::BTreeMap;

/// The end of each held beat of a measure, by its start.
type HeldBeats = BTreeMap<Ticks, Ticks>;

/// The spans come in the order of time, and do not overlap.
pub(super) fn held_spans(
    song: &Song,
    measures: &[PlayedMeasure],
) -> Result<Vec<TickSpan>, TooLong> {
    let written = written_fermatas(song);
    let mut spans: Vec<TickSpan> = Vec::new();
    for played in measures {
        let Some(beats) = written.get(&played.measure) else {
            continue;
        };
        for (&start, &end) in beats {
            let free_from = spans.last().map_or(0, |last| last.end);
            let span = TickSpan::new(
                played.swung_tick(start).max(free_from),
                played.swung_tick(end).min(played.end()),
            );
            if !span.is_empty() {
                spans.push(span);
            }
        }
        EVENT_LIMIT.check(spans.len())?;
    }
    Ok(spans)
}

/// Of the beats that share a fermata, the shortest is held, so that no later note is slowed.
fn written_fermatas(song: &Song) -> BTreeMap<MeasureIndex, HeldBeats> {
    let mut measures: BTreeMap<MeasureIndex, HeldBeats> = BTreeMap::new();
    for track in song.tracks() {
        for beat in track.beats() {
            if beat.has(BeatTechnique::Fermata) {
                let beats = measures.entry(beat.position().measure).or_default();
                let end = beats.entry(beat.start()).or_insert(beat.end());
                *end = beat.end().min(*end);
            }
        }
    }
    measures
}

//! Chooses the passages that the page points out or, if it is compact, leaves out.

use super::fold::{has_change_within, is_plain_bar_line};
use crate::analysis::{Passage, PassageFinder};
use crate::layout::request::{LayoutRequest, Repeats, Returns};
use crate::song::{Beat, MeasureIndex, MeasureRange, Note, Song};

/// The full page says nothing of a shorter passage.
const SHORTEST_POINTED_OUT: usize = 4;
/// A single measure with fewer beats is read sooner than it is looked up.
const FEWEST_BEATS_LOOKED_UP: usize = 5;

/// They are in the order of the page, and none reaches over the start of a section.
pub(crate) fn choose_passages(song: &Song, request: &LayoutRequest) -> Vec<Passage> {
    // Where repeats are written out, measure numbers do not tell where to look.
    let measures = &request.measures;
    if request.repeats == Repeats::WrittenOut || measures.is_empty() {
        return Vec::new();
    }
    let range = MeasureRange::inclusive(measures[0], measures[measures.len() - 1]);
    let finder = PassageFinder::new(song, &request.tracks, range);

    let mut passages = Vec::new();
    for mut rest in unbroken_stretches(song, request, range) {
        while rest.len() > 0 {
            match finder.longest_at(rest) {
                Some(passage) if is_worthwhile(song, request, passage) => {
                    rest.start = passage.measures.end;
                    passages.push(passage);
                }
                _ => rest.start = rest.start.next(),
            }
        }
    }
    passages
}

fn is_worthwhile(song: &Song, request: &LayoutRequest, passage: Passage) -> bool {
    if request.returns == Returns::Printed {
        return passage.measures.len() >= SHORTEST_POINTED_OUT;
    }
    if passage.measures.len() > 1 {
        return true;
    }
    let follows_its_source = passage.source.end == passage.measures.start;
    let mut is_busy = false;
    for &track in &request.tracks {
        let bar = song.track(track).bar(passage.measures.start);
        // A note that is held into the measure would seem to stop before it.
        if bar.beats().take(1).flat_map(Beat::notes).any(Note::is_tied) {
            return false;
        }
        is_busy |= bar.beats().count() >= FEWEST_BEATS_LOOKED_UP;
    }
    follows_its_source || is_busy
}

/// A passage lies within one of these. If it is left out, it must hide nothing that a player needs.
fn unbroken_stretches(
    song: &Song,
    request: &LayoutRequest,
    range: MeasureRange,
) -> Vec<MeasureRange> {
    let is_compact = request.returns == Returns::Referenced;
    let goes_on_into = |measure: MeasureIndex| {
        !request.analysis.starts_section(song, measure)
            && (!is_compact || is_plain_bar_line(song, measure))
    };

    let mut stretches: Vec<MeasureRange> = Vec::new();
    for measure in range.iter() {
        if is_compact && has_change_within(song, request, measure) {
            continue;
        }
        match stretches.last_mut() {
            Some(last) if last.end == measure && goes_on_into(measure) => last.end = measure.next(),
            _ => stretches.push(MeasureRange::single(measure)),
        }
    }
    stretches
}

//! The cues that stand on the page: bar lines, repeats, and changes of time, key and tempo.

use super::cues::{BarLineScores, Cue};
use crate::song::{MeasureIndex, Song, Ticks};

/// A time signature that lasts fewer measures only stretches or clips a phrase.
const LASTING_TIME_MEASURES: usize = 3;
/// A smaller change of tempo, as a share of the old one, is hardly heard.
const LEAST_TEMPO_CHANGE: f32 = 0.03;
/// An author who draws so many double bars is marking the sections with them.
const HABITUAL_DOUBLE_BARS: usize = 3;
/// The last measures of a song mostly hold only its final chord.
const CLOSING_MEASURES: usize = 2;

pub(super) fn score(song: &Song, scores: &mut BarLineScores) {
    let double_bars = song.measures().iter().filter(|measure| measure.double_bar);
    let has_double_bars = double_bars.count() >= HABITUAL_DOUBLE_BARS;
    for index in song.all_measures().iter() {
        let Some(previous) = index.previous() else {
            continue;
        };
        let before = song.measure(previous);
        let measure = song.measure(index);
        let follows_repeat = before.closes_repeat() || before.is_in_ending();
        let measures_left = song.measure_count() - index.index();
        let cues = [
            (Cue::DoubleBar, before.double_bar),
            (Cue::NoDoubleBar, has_double_bars && !before.double_bar),
            (Cue::RepeatOpens, measure.opens_repeat),
            (Cue::RepeatIsOver, follows_repeat && !measure.is_in_ending()),
            (Cue::InsideEnding, measure.is_in_ending()),
            (Cue::SegnoOrCoda, measure.signs().next().is_some()),
            (Cue::KeyChanges, measure.key != before.key),
            (
                Cue::TimeChanges,
                measure.time != before.time && time_lasts(song, index),
            ),
            (Cue::TempoChanges, tempo_changes_at(song, index)),
            (Cue::SongIsEnding, measures_left <= CLOSING_MEASURES),
        ];
        for (cue, is_there) in cues {
            if is_there {
                scores.add(index, cue, 1.0);
            }
        }
    }
}

fn time_lasts(song: &Song, from: MeasureIndex) -> bool {
    let time = song.measure(from).time;
    let mut measures = song.measures()[from.index()..]
        .iter()
        .take(LASTING_TIME_MEASURES);
    measures.all(|measure| measure.time == time)
}

fn tempo_changes_at(song: &Song, measure: MeasureIndex) -> bool {
    let Some(change) = song.tempo_changes_in(measure).first() else {
        return false;
    };
    let ratio = change.tempo.per_minute() / song.tempo_before(measure).per_minute();
    change.position.at == Ticks::ZERO && (ratio - 1.0).abs() > LEAST_TEMPO_CHANGE
}

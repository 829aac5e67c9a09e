//! Chooses the bar lines at which sections start.
//!
//! Each way to divide the song scores the cues at its bar lines, and how likely the lengths and
//! shapes of its sections are. Dynamic programming finds the best.

use super::cues::BarLineScores;
use super::halves::Halves;
use crate::song::{MeasureIndex, MeasureRange, Song};

/// This bound keeps the search linear. A longer section is found in pieces with weak starts.
const MOST_MEASURES: usize = 32;
/// The cues at a bar line and the lengths that it gives must be worth more than this.
const COST_OF_A_START: f32 = 4.6;
/// A start with weaker cues is only there to fill out the lengths.
const LEAST_SCORE: f32 = 1.5;

const USUAL_SECONDS: f32 = 25.0;
const UNUSUAL_DURATION_WEIGHT: f32 = -1.7;
/// For a section that is written in whole phrases of four measures.
const WHOLE_PHRASES_WEIGHT: f32 = 0.3;
/// For a section that is heard as whole periods of eight measures, with its repeats.
const WHOLE_PERIODS_WEIGHT: f32 = 0.6;
/// For a section that is heard as less than a phrase, unless it opens or closes the song.
const FRAGMENT_WEIGHT: f32 = -1.2;
/// For a section whose second half starts as its first does.
const LIKE_HALVES_WEIGHT: f32 = 0.6;

const PHRASE_MEASURES: usize = 4;
const PERIOD_MEASURES: usize = 8;

/// How much has been heard up to a bar line, with repeats.
#[derive(Debug, Default, Clone, Copy)]
struct Elapsed {
    measures: usize,
    seconds: f64,
}

/// The best way to divide the music up to a bar line.
#[derive(Debug, Clone, Copy)]
struct Division {
    score: f32,
    /// Where its last section starts, counted from the start of the music.
    last_start: usize,
}

/// The starts are in order, and the first is that of the music.
pub(super) fn choose(
    song: &Song,
    music: MeasureRange,
    scores: &BarLineScores,
    halves: &Halves,
) -> Vec<MeasureIndex> {
    let divisions = best_divisions(song, music, scores, halves);
    let mut starts = Vec::new();
    let mut end = music.len();
    while end > 0 {
        let start = divisions[end].last_start;
        let measure = MeasureIndex::new(music.start.index() + start);
        if start == 0 || scores.before(measure) >= LEAST_SCORE {
            starts.push(measure);
        }
        end = start;
    }
    starts.reverse();
    starts
}

/// There is one for each bar line of the music, from its first to its last.
fn best_divisions(
    song: &Song,
    music: MeasureRange,
    scores: &BarLineScores,
    halves: &Halves,
) -> Vec<Division> {
    let elapsed = elapsed_at_bar_lines(song, music);
    let mut divisions = vec![Division {
        score: 0.0,
        last_start: 0,
    }];
    for last_measure in music.iter() {
        let end = divisions.len();
        let mut best = Division {
            score: f32::NEG_INFINITY,
            last_start: end - 1,
        };
        for start in end.saturating_sub(MOST_MEASURES)..end {
            let length = SectionLength {
                written_measures: end - start,
                heard_measures: elapsed[end].measures - elapsed[start].measures,
                seconds: (elapsed[end].seconds - elapsed[start].seconds) as f32,
                is_outermost: start == 0 || end == music.len(),
            };
            let first_measure = MeasureIndex::new(music.start.index() + start);
            let likeness = halves.likeness_in(MeasureRange::inclusive(first_measure, last_measure));
            let score = divisions[start].score + length.score() + LIKE_HALVES_WEIGHT * likeness;
            if score > best.score {
                best = Division {
                    score,
                    last_start: start,
                };
            }
        }
        if end < music.len() {
            best.score += scores.before(last_measure.next()) - COST_OF_A_START;
        }
        divisions.push(best);
    }
    divisions
}

struct SectionLength {
    written_measures: usize,
    heard_measures: usize,
    seconds: f32,
    /// Whether the section opens or closes the song.
    is_outermost: bool,
}

impl SectionLength {
    fn score(&self) -> f32 {
        // This is 0 at the usual duration, and as much for half of that as for twice.
        let root_of_ratio = (self.seconds / USUAL_SECONDS).sqrt();
        let unusualness = root_of_ratio + 1.0 / root_of_ratio - 2.0;

        let mut score = UNUSUAL_DURATION_WEIGHT * unusualness;
        if self.written_measures.is_multiple_of(PHRASE_MEASURES) {
            score += WHOLE_PHRASES_WEIGHT;
        }
        if self.heard_measures.is_multiple_of(PERIOD_MEASURES) {
            score += WHOLE_PERIODS_WEIGHT;
        }
        if self.heard_measures < PHRASE_MEASURES && !self.is_outermost {
            score += FRAGMENT_WEIGHT;
        }
        score
    }
}

fn elapsed_at_bar_lines(song: &Song, music: MeasureRange) -> Vec<Elapsed> {
    const SECONDS_PER_MINUTE: f64 = 60.0;

    let plays = plays_of_measures(song);
    let seconds_per_quarter = SECONDS_PER_MINUTE / f64::from(song.tempo());
    let mut so_far = Elapsed::default();
    let mut elapsed = vec![so_far];
    for measure in music.iter() {
        let plays = plays[measure.index()];
        let quarters = song.measure(measure).length().quarters();
        so_far.measures += usize::from(plays);
        so_far.seconds += f64::from(plays) * quarters * seconds_per_quarter;
        elapsed.push(so_far);
    }
    elapsed
}

/// How often each measure is heard in a row. A jump back to it makes its section no longer.
fn plays_of_measures(song: &Song) -> Vec<u16> {
    let mut plays = vec![1; song.measure_count()];
    let mut repeat_start = MeasureIndex::FIRST;
    for index in song.all_measures().iter() {
        let measure = song.measure(index);
        if measure.opens_repeat {
            repeat_start = index;
        }
        let Some(repeat_plays) = measure.repeat_plays else {
            continue;
        };
        for repeated in MeasureRange::inclusive(repeat_start, index).iter() {
            if !song.measure(repeated).is_in_ending() {
                plays[repeated.index()] = repeat_plays.max(1);
            }
        }
        repeat_start = index.next();
    }
    plays
}

//! The cues that are heard in one track: what changes or comes again at a bar line.

use super::cues::Cue;
use super::digest::{BarDigest, SmallSet};
use super::repetition::{Echoes, RunCounts};

/// The bars of the usual phrase.
const PHRASE: usize = 4;
const HALF_PHRASE: usize = PHRASE / 2;
/// A phrase's last bar often differs from one time to the next, so only these are compared.
const STEADY_BARS: usize = PHRASE - 1;

/// The General MIDI keys of the crash, china and splash cymbals.
const CRASH_KEYS: [u32; 4] = [49, 52, 55, 57];
const TOM_KEYS: [u32; 6] = [41, 43, 45, 47, 48, 50];

/// How the strengths of a cue in the tracks become its strength in the band.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Vote {
    /// The mean of the tracks that play.
    Mean,
    /// The root of that mean, for a cue that is telling even in one track of many.
    RootOfMean,
    /// The mean of the drum tracks.
    Drums,
}

pub(super) struct TrackCue {
    pub(super) cue: Cue,
    pub(super) vote: Vote,
    /// From 0 to 1, at the bar line before a bar that is not the first.
    pub(super) strength: fn(&HeardTrack, usize) -> f32,
}

#[rustfmt::skip]
pub(super) const TRACK_CUES: [TrackCue; 15] = [
    TrackCue { cue: Cue::NewMusic,         vote: Vote::Mean,       strength: new_music },
    TrackCue { cue: Cue::NewDrumPattern,   vote: Vote::Drums,      strength: new_music },
    TrackCue { cue: Cue::Crash,            vote: Vote::Drums,      strength: crash },
    TrackCue { cue: Cue::Fill,             vote: Vote::Drums,      strength: fill },
    TrackCue { cue: Cue::RhythmChanges,    vote: Vote::RootOfMean, strength: rhythm_changes },
    TrackCue { cue: Cue::PitchesChange,    vote: Vote::Mean,       strength: pitches_change },
    TrackCue { cue: Cue::TextureChanges,   vote: Vote::RootOfMean, strength: texture_changes },
    TrackCue { cue: Cue::TrackEnters,      vote: Vote::RootOfMean, strength: enters },
    TrackCue { cue: Cue::TrackLeaves,      vote: Vote::RootOfMean, strength: leaves },
    TrackCue { cue: Cue::RiffStarts,       vote: Vote::RootOfMean, strength: riff_starts },
    TrackCue { cue: Cue::PhraseComesAgain, vote: Vote::Mean,       strength: phrase_comes_again },
    TrackCue { cue: Cue::PhraseGoesOn,     vote: Vote::Mean,       strength: phrase_goes_on },
    TrackCue { cue: Cue::KnownRunStarts,   vote: Vote::RootOfMean, strength: known_run_starts },
    TrackCue { cue: Cue::KnownRunEnds,     vote: Vote::Mean,       strength: known_run_ends },
    TrackCue { cue: Cue::HeldNote,         vote: Vote::Mean,       strength: held_note },
];

/// One track's bars, and where they repeat.
pub(super) struct HeardTrack<'a> {
    bars: &'a [BarDigest],
    /// At the distances after which a riff usually repeats.
    riff_echoes: [Echoes; 4],
    half_phrases: RunCounts,
    half_phrases_and_a_bar: RunCounts,
    phrases: RunCounts,
    phrases_and_a_bar: RunCounts,
}

impl<'a> HeardTrack<'a> {
    pub(super) fn new(bars: &'a [BarDigest]) -> Self {
        let riff_lengths = [1, HALF_PHRASE, PHRASE, 2 * PHRASE];
        Self {
            bars,
            riff_echoes: riff_lengths.map(|length| Echoes::new(bars, length)),
            half_phrases: RunCounts::new(bars, HALF_PHRASE),
            half_phrases_and_a_bar: RunCounts::new(bars, HALF_PHRASE + 1),
            phrases: RunCounts::new(bars, PHRASE),
            phrases_and_a_bar: RunCounts::new(bars, PHRASE + 1),
        }
    }

    /// Whether the track is silent on both sides of the bar line, and so has no say there.
    pub(super) fn is_resting_at(&self, bar: usize) -> bool {
        let before = self.before(bar, HALF_PHRASE);
        let after = self.after(bar, HALF_PHRASE);
        before.iter().chain(after).all(BarDigest::is_silent)
    }

    /// Up to `count` bars before the bar line.
    fn before(&self, bar: usize, count: usize) -> &[BarDigest] {
        &self.bars[bar.saturating_sub(count)..bar]
    }

    /// Up to `count` bars after the bar line.
    fn after(&self, bar: usize, count: usize) -> &[BarDigest] {
        &self.bars[bar..self.bars.len().min(bar + count)]
    }

    fn phrase_echoes(&self) -> &Echoes {
        let [_, _, phrase, _] = &self.riff_echoes;
        phrase
    }
}

fn new_music(track: &HeardTrack, bar: usize) -> f32 {
    if track.bars[bar].is_silent() {
        return 0.0;
    }
    let mut closest: f32 = 0.0;
    for echoes in &track.riff_echoes {
        closest = closest.max(echoes.back_from(bar));
    }
    1.0 - closest
}

fn crash(track: &HeardTrack, bar: usize) -> f32 {
    let keys = track.bars[bar].downbeat_pitches;
    f32::from(CRASH_KEYS.iter().any(|&key| keys.contains(key)))
}

fn fill(track: &HeardTrack, bar: usize) -> f32 {
    let keys = track.bars[bar - 1].pitches;
    f32::from(TOM_KEYS.iter().any(|&key| keys.contains(key)))
}

fn rhythm_changes(track: &HeardTrack, bar: usize) -> f32 {
    let before = union_of(track.before(bar, HALF_PHRASE), |bar| bar.rhythm);
    let after = union_of(track.after(bar, HALF_PHRASE), |bar| bar.rhythm);
    before.difference(after)
}

fn pitches_change(track: &HeardTrack, bar: usize) -> f32 {
    let before = union_of(track.before(bar, PHRASE), |bar| bar.pitches);
    let after = union_of(track.after(bar, PHRASE), |bar| bar.pitches);
    before.difference(after)
}

fn union_of(bars: &[BarDigest], set_of: impl Fn(&BarDigest) -> SmallSet) -> SmallSet {
    let mut union = SmallSet::default();
    for bar in bars {
        union = union | set_of(bar);
    }
    union
}

fn texture_changes(track: &HeardTrack, bar: usize) -> f32 {
    let before = notes_per_beat(track.before(bar, HALF_PHRASE));
    let after = notes_per_beat(track.after(bar, HALF_PHRASE));
    match (before, after) {
        (Some(before), Some(after)) => (before - after).abs() / (before + after),
        _ => 0.0,
    }
}

/// Returns `None` for silence.
fn notes_per_beat(bars: &[BarDigest]) -> Option<f32> {
    let notes: u32 = bars.iter().map(|bar| bar.note_count).sum();
    let beats: u32 = bars.iter().map(|bar| bar.beat_count).sum();
    (beats > 0).then(|| notes as f32 / beats as f32)
}

fn enters(track: &HeardTrack, bar: usize) -> f32 {
    let enters = track.bars[bar].is_under_way
        && count_under_way(track.before(bar, PHRASE)) == 0
        && count_under_way(track.after(bar, PHRASE)) >= STEADY_BARS;
    f32::from(enters)
}

/// A track often lands on one last note after the bar line.
fn leaves(track: &HeardTrack, bar: usize) -> f32 {
    let leaves = track.bars[bar].beat_count <= 1
        && track.bars[bar - 1].beat_count > 1
        && count_under_way(track.before(bar, PHRASE)) >= STEADY_BARS
        && count_under_way(&track.after(bar, PHRASE)[1..]) == 0;
    f32::from(leaves)
}

fn count_under_way(bars: &[BarDigest]) -> usize {
    bars.iter().filter(|bar| bar.is_under_way).count()
}

/// The next two bars come again after a riff's length, and the riff was not running already.
fn riff_starts(track: &HeardTrack, bar: usize) -> f32 {
    let mut strongest: f32 = 0.0;
    for echoes in &track.riff_echoes {
        let comes_again = echoes.ahead_of(bar).min(echoes.ahead_of(bar + 1));
        let was_running = echoes.ahead_of(bar - 1).max(echoes.back_from(bar));
        strongest = strongest.max(comes_again - was_running);
    }
    strongest
}

fn phrase_comes_again(track: &HeardTrack, bar: usize) -> f32 {
    let echoes = track.phrase_echoes();
    let total: f32 = (bar..bar + STEADY_BARS)
        .map(|bar| echoes.ahead_of(bar))
        .sum();
    total / STEADY_BARS as f32
}

fn phrase_goes_on(track: &HeardTrack, bar: usize) -> f32 {
    let echoes = track.phrase_echoes();
    let total: f32 = (bar..bar + STEADY_BARS)
        .map(|bar| echoes.back_from(bar))
        .sum();
    total / STEADY_BARS as f32
}

/// Of the times that the next half phrase is played, the share that follow another bar than here.
fn known_run_starts(track: &HeardTrack, bar: usize) -> f32 {
    if track.bars[bar].is_silent() {
        return 0.0;
    }
    let in_all = track.half_phrases.starting_at(bar);
    let as_here = track.half_phrases_and_a_bar.starting_at(bar - 1);
    share_of_others(as_here, in_all)
}

/// Of the times that the last phrase is played, the share that lead to another bar than here.
fn known_run_ends(track: &HeardTrack, bar: usize) -> f32 {
    if bar < PHRASE || track.bars[bar - 1].is_silent() {
        return 0.0;
    }
    let in_all = track.phrases.starting_at(bar - PHRASE);
    let as_here = track.phrases_and_a_bar.starting_at(bar - PHRASE);
    share_of_others(as_here, in_all)
}

fn share_of_others(as_here: Option<f32>, in_all: Option<f32>) -> f32 {
    match (as_here, in_all) {
        // Two runs with one fingerprint by chance could make the share negative.
        (Some(as_here), Some(in_all)) => (1.0 - as_here / in_all).max(0.0),
        _ => 0.0,
    }
}

fn held_note(track: &HeardTrack, bar: usize) -> f32 {
    f32::from(track.bars[bar].beat_count == 1)
}

//! The chord of the whole band at each change.

use super::changes::{ChordChange, ChordName, author_names, merge_with_author};
use super::naming::quality_of;
use super::pitch_class::Interval::{
    Fifth, FlatFifth, Fourth, MajorSeventh, MajorThird, MinorSeventh, MinorThird, Second,
    SharpFifth,
};
use super::pitch_class::{Chroma, Interval, PitchClass, PitchClassSet};
use super::quality::Quality;
use super::scale::Scale;
use super::search::likeliest_triads;
use super::slots::{Slot, heard_in, weigh_slots};
use super::symbol::{ChordSymbol, SpelledChord};
use crate::song::{MeasureIndex, Position, Song};

/// A note with less than this share of what is heard is not played.
const ABSENT: f32 = 0.02;
/// A note with this share is part of the chord. Each of four equal notes has a quarter.
const PROMINENT: f32 = 0.17;

/// A stretch of one measure in which the band holds one chord.
#[derive(Debug, Clone, Copy)]
pub(super) struct ChordStretch {
    pub(super) start: Position,
    /// It is `None` in a silent measure.
    pub(super) symbol: Option<ChordSymbol>,
}

/// What the notes alone say of a song's harmony.
#[derive(Debug)]
pub(crate) struct BandChords {
    pub(super) scale: Scale,
    /// They are in written order, and each measure starts a new one.
    stretches: Vec<ChordStretch>,
}

impl BandChords {
    pub(crate) fn guess(song: &Song) -> Self {
        let slots = weigh_slots(song);
        let scale = Scale::fitting(&heard_in(&slots));
        let triads = likeliest_triads(&slots, scale);

        let mut stretches = Vec::new();
        let mut first = 0;
        for run in triads.chunk_by(|one, next| one == next) {
            name_run(&slots[first..first + run.len()], run[0], &mut stretches);
            first += run.len();
        }
        Self { scale, stretches }
    }

    /// The stretches of each measure.
    pub(super) fn by_measure(&self) -> impl Iterator<Item = &[ChordStretch]> {
        self.stretches
            .chunk_by(|one, next| one.start.measure == next.start.measure)
    }

    pub(super) fn symbol_at(&self, position: Position) -> Option<ChordSymbol> {
        let stretches = &self.stretches;
        let started = stretches.partition_point(|stretch| stretch.start <= position);
        stretches[..started].last()?.symbol
    }

    pub(super) fn spelled(&self, symbol: ChordSymbol) -> SpelledChord {
        SpelledChord {
            symbol,
            scale: self.scale,
        }
    }
}

/// The author's names, and between them the guesses if there are any.
pub(crate) fn find_harmony(song: &Song, band: Option<&BandChords>) -> Vec<ChordChange> {
    let mut guesses = Vec::new();
    if let Some(band) = band {
        for stretch in &band.stretches {
            let name = match stretch.symbol {
                Some(symbol) => ChordName::Guessed(band.spelled(symbol)),
                None => ChordName::NoChord,
            };
            guesses.push(ChordChange {
                position: stretch.start,
                name,
            });
        }
    }

    let mut written = Vec::new();
    for measure in song.all_measures().iter() {
        written.extend(first_author_names(song, measure));
    }
    merge_with_author(guesses, written)
}

/// Tracks may name one chord in different ways, so only one of them speaks for a measure.
fn first_author_names(song: &Song, measure: MeasureIndex) -> Vec<ChordChange> {
    for track in song.tracks() {
        if track.chords().is_empty() {
            continue;
        }
        let names = author_names(track.bar(measure));
        if !names.is_empty() {
            return names;
        }
    }
    Vec::new()
}

/// Names the slots that share a triad, a measure at a time, because A may turn into A7.
fn name_run(run: &[Slot], triad: ChordSymbol, stretches: &mut Vec<ChordStretch>) {
    let has_third = share(&heard_in(run), triad.root, third_of(triad)) >= ABSENT;
    let mut previous = None;

    for slots in run.chunk_by(|one, next| one.start.measure == next.start.measure) {
        let start = slots[0].start;
        let heard = heard_in(slots);
        if heard.total() == 0.0 {
            previous = None;
            stretches.push(ChordStretch {
                start,
                symbol: None,
            });
            continue;
        }

        let mut symbol = ChordSymbol::new(triad.root, quality_heard(&heard, triad));
        // A third that is heard before or after still colours the chord.
        if symbol.quality == Quality::POWER && has_third {
            symbol = triad;
        }
        if let Some(bass) = steady_bass(slots)
            && (symbol.tones().contains(bass) || slots.len() > 1)
        {
            symbol = symbol.over(bass);
        }
        // One pulse that leads into a change is too short to be a variant of its own.
        if slots.len() > 1 || previous.is_none() {
            previous = Some(symbol);
        }
        stretches.push(ChordStretch {
            start,
            symbol: previous,
        });
    }
}

fn third_of(triad: ChordSymbol) -> Interval {
    if triad.quality.is_minor() {
        MinorThird
    } else {
        MajorThird
    }
}

fn share(heard: &Chroma, root: PitchClass, interval: Interval) -> f32 {
    heard[root.up(interval)] / heard.total().max(f32::MIN_POSITIVE)
}

/// The triad, with what takes the place of its third or fifth, and with a seventh or a ninth.
fn quality_heard(heard: &Chroma, triad: ChordSymbol) -> Quality {
    let root = triad.root;
    let is_absent = |interval| share(heard, root, interval) < ABSENT;
    let prominent_among = |intervals: &[Interval]| {
        let mut candidates = intervals.iter().copied();
        candidates.find(|&interval| share(heard, root, interval) >= PROMINENT)
    };

    let mut third = Some(third_of(triad));
    if is_absent(third_of(triad)) {
        third = prominent_among(&[Fourth, Second]);
    }
    let Some(third) = third else {
        return Quality::POWER;
    };
    let mut fifth = Fifth;
    if is_absent(Fifth) {
        fifth = prominent_among(&[FlatFifth, SharpFifth]).unwrap_or(Fifth);
    }

    let plain = PitchClassSet::above(root, &[Interval::Root, third, fifth]);
    if let Some(added) = prominent_among(&[MinorSeventh, MajorSeventh, Second])
        && let Some(quality) = quality_of(plain.with(root.up(added)), root)
    {
        return quality;
    }
    quality_of(plain, root).unwrap_or(triad.quality)
}

/// The bass note, if it is there from the start and never moves.
fn steady_bass(slots: &[Slot]) -> Option<PitchClass> {
    let first = PitchClass::of(slots.first()?.bass?);
    let mut basses = slots.iter().filter_map(|slot| slot.bass);
    let is_steady = basses.all(|bass| PitchClass::of(bass) == first);
    is_steady.then_some(first)
}

//! Finds the name of a set of notes, as a guitarist would.

use super::pitch_class::{Interval, PitchClass, PitchClassSet};
use super::quality::Quality;
use super::slots::ABOVE_BASS_REGISTER;
use super::sonority::{Sonority, TRIAD_SIZE};
use super::symbol::ChordSymbol;

// What speaks against a name. Each step down the list of qualities costs 1.
const ROOT_IS_NOT_LOWEST: usize = 8;
const ROOT_IS_NOT_THE_BANDS: usize = 7;
const FIFTH_IS_MISSING: usize = 4;
const BASS_IS_FOREIGN: usize = 3;

/// A bass at these intervals is part of the chord above it: there is no Dsus4/F#.
const IN_ANY_TRIAD: [Interval; 3] = [Interval::MinorThird, Interval::MajorThird, Interval::Fifth];

/// The simplest quality that has just these notes over a root.
pub(super) fn quality_of(notes: PitchClassSet, root: PitchClass) -> Option<Quality> {
    rank_of(notes, root).map(|rank| Quality::ALL[rank])
}

/// The major and minor triads that are complete among these notes.
pub(super) fn triads_among(notes: PitchClassSet) -> impl Iterator<Item = ChordSymbol> {
    notes
        .iter()
        .flat_map(|root| [Quality::MAJOR, Quality::MINOR].map(|kind| ChordSymbol::new(root, kind)))
        .filter(move |triad| triad.tones().is_subset_of(notes))
}

fn rank_of(notes: PitchClassSet, root: PitchClass) -> Option<usize> {
    let size = notes.len();
    Quality::ALL.iter().position(|quality| {
        quality.intervals.len() == size && PitchClassSet::above(root, quality.intervals) == notes
    })
}

/// The simplest name that is true of every note of a shape. The band's root settles a doubt.
pub(super) fn name_shape(shape: Sonority, band_root: PitchClass) -> Option<ChordSymbol> {
    let bass = shape.bass();
    let has_bass = shape.lowest < ABOVE_BASS_REGISTER;
    let over_bass = shape.classes.without(bass);

    let mut best = None;
    let mut least_cost = usize::MAX;
    for root in shape.classes.iter() {
        let mut root_cost = 0;
        if root != bass {
            root_cost += ROOT_IS_NOT_LOWEST;
        }
        if root != band_root {
            root_cost += ROOT_IS_NOT_THE_BANDS;
        }

        let mut consider = |notes: PitchClassSet, extra_cost: usize| {
            let Some(rank) = rank_of(notes, root) else {
                return;
            };
            let cost = rank + root_cost + extra_cost;
            if cost < least_cost {
                least_cost = cost;
                best = Some(ChordSymbol::new(root, Quality::ALL[rank]));
            }
        };
        consider(shape.classes, 0);
        if shape.classes.len() >= TRIAD_SIZE {
            consider(
                shape.classes.with(root.up(Interval::Fifth)),
                FIFTH_IS_MISSING,
            );
        }
        let is_chord_tone = IN_ANY_TRIAD.iter().any(|&tone| bass == root.up(tone));
        if has_bass && over_bass.len() >= TRIAD_SIZE && !is_chord_tone {
            consider(over_bass, BASS_IS_FOREIGN);
        }
    }
    if has_bass {
        return best.map(|symbol| symbol.over(bass));
    }
    best
}

//! The capo and the names that leave a beginner the most open chords.

use super::spelling::AuthorSpelling;
use super::symbols::{rough_symbol_of, symbol_of, triad_in_key};
use super::voicing::{Familiarity, easiest_voicing};
use crate::analysis::commonest::commonest;
use crate::analysis::harmony::changes::{ChordChange, ChordName};
use crate::analysis::harmony::pitch_class::Interval;
use crate::analysis::harmony::scale::Scale;
use crate::analysis::harmony::symbol::{ChordSymbol, SpelledChord};
use crate::song::{Fret, Tuning};
use std::collections::HashMap;

/// Few players put a capo higher, for all that the shapes may be easy.
pub(crate) const HIGHEST_EASY_CAPO: u8 = 7;

// What a chord costs. All open chords are alike, so that a song that has them needs no capo.
const OPEN: u32 = 10;
/// The effort of holding it comes on top.
const NOT_OPEN: u32 = 15;
const UNPLAYABLE: u32 = 50;
/// Each fret of a capo must make the song so many percent easier.
const PERCENT_PER_FRET: u64 = 3;

/// The names in `changes` and `scale` are those with no capo. The author's capo wins a near tie.
pub(super) fn easiest_capo(
    changes: &[ChordChange],
    scale: Scale,
    strings: &Tuning,
    authors: Fret,
) -> Fret {
    let symbols = symbols_of(changes);
    let mut counts: Vec<(ChordSymbol, u64)> = Vec::new();
    for &symbol in &symbols {
        let symbol = symbol.without_bass();
        match counts.iter_mut().find(|(kind, _)| *kind == symbol) {
            Some((_, count)) => *count += 1,
            None => counts.push((symbol, 1)),
        }
    }
    for (symbol, _) in &mut counts {
        *symbol = plainest(*symbol, &symbols, scale);
    }

    let effort_with = |capo: &Fret| {
        let mut total = 0;
        for &(symbol, count) in &counts {
            let root = symbol.root.transposed(-i32::from(capo.number()));
            total += count * u64::from(effort_of(ChordSymbol { root, ..symbol }, strings));
        }
        let frets = if *capo == authors { 0 } else { capo.number() };
        total * (100 + PERCENT_PER_FRET * u64::from(frets))
    };
    let capos = (0..=HIGHEST_EASY_CAPO).map(Fret::new);
    capos.min_by_key(effort_with).unwrap_or_default()
}

/// Guesses become plain chords. So do the author's, unless they are known open chords.
pub(super) fn simplify(
    changes: &mut [ChordChange],
    scale: Scale,
    strings: &Tuning,
    spelling: &AuthorSpelling,
) {
    let symbols = symbols_of(changes);
    let mut easier_names = HashMap::new();
    for change in changes {
        let name = &change.name;
        let known = easier_names.entry((name.source(), name.to_string()));
        change.name = known
            .or_insert_with(|| easier_name(name, &symbols, scale, strings, spelling))
            .clone();
    }
}

fn easier_name(
    name: &ChordName,
    all: &[ChordSymbol],
    scale: Scale,
    strings: &Tuning,
    spelling: &AuthorSpelling,
) -> ChordName {
    let Some(exact) = rough_symbol_of(name) else {
        return name.clone();
    };
    let is_open = |symbol| {
        let voicing = easiest_voicing(symbol, strings);
        voicing
            .is_some_and(|voicing| voicing.familiarity == Familiarity::Known && voicing.is_open())
    };
    let plain = plainest(exact, all, scale);
    let is_power_chord = exact.quality.intervals.len() < plain.quality.intervals.len();

    // B7 and Fmaj7 are easier than their triads.
    let may_stay = !is_power_chord && (matches!(name, ChordName::Written(_)) || !is_open(plain));
    let mut candidates = [exact, exact.without_bass()].into_iter();
    let kept = candidates.find(|&symbol| may_stay && is_open(symbol));
    let chord = SpelledChord {
        symbol: kept.unwrap_or(plain),
        scale,
    };
    match name {
        ChordName::Written(_) if symbol_of(name) == Some(chord.symbol) => name.clone(),
        ChordName::Written(_) => ChordName::Written(spelling.spell(chord)),
        _ => ChordName::Guessed(chord),
    }
}

fn symbols_of(changes: &[ChordChange]) -> Vec<ChordSymbol> {
    let names = changes.iter().map(|change| &change.name);
    names.filter_map(rough_symbol_of).collect()
}

/// A chord with no third takes the one that the song has elsewhere on its root, or that of the key.
fn plainest(symbol: ChordSymbol, all: &[ChordSymbol], scale: Scale) -> ChordSymbol {
    if !symbol.quality.has(Interval::Fifth) {
        return symbol.without_bass();
    }
    let on_root = all.iter().filter(|other| other.root == symbol.root);
    symbol
        .triad()
        .or_else(|| commonest(on_root.copied().filter_map(ChordSymbol::triad)))
        .unwrap_or_else(|| triad_in_key(symbol.root, scale.tonic))
}

fn effort_of(symbol: ChordSymbol, strings: &Tuning) -> u32 {
    match easiest_voicing(symbol, strings) {
        Some(voicing) if voicing.is_open() => OPEN,
        Some(voicing) => voicing.effort + NOT_OPEN,
        None => UNPLAYABLE,
    }
}

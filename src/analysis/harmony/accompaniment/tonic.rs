//! The chord on which a song is at home.

use super::symbols::{rough_symbol_of, triad_in_key};
use crate::analysis::commonest::commonest;
use crate::analysis::harmony::changes::ChordChange;
use crate::analysis::harmony::pitch_class::Interval;
use crate::analysis::harmony::scale::Scale;
use crate::analysis::harmony::symbol::{ChordSymbol, SpelledChord};

/// The major or the minor home chord of a scale. It is only given if it is two of these three:
/// the song's first chord, its last, and its commonest.
pub(super) fn home_chord(changes: &[ChordChange], scale: Scale) -> Option<SpelledChord> {
    let mut triads: Vec<ChordSymbol> = Vec::new();
    for symbol in changes.iter().filter_map(|one| rough_symbol_of(&one.name)) {
        triads.push(
            symbol
                .triad()
                .unwrap_or(triad_in_key(symbol.root, scale.tonic)),
        );
    }
    let signs = [
        *triads.first()?,
        *triads.last()?,
        commonest(triads.iter().copied())?,
    ];

    let roots = [scale.tonic, scale.tonic.up(Interval::Sixth)];
    let mut homes = roots
        .into_iter()
        .map(|root| triad_in_key(root, scale.tonic));
    let symbol = homes.find(|home| signs.iter().filter(|sign| *sign == home).count() >= 2)?;
    Some(SpelledChord { symbol, scale })
}

//! Makes the exact name of a shape as plain as a player would write it.
//!
//! A second or a fourth is most often a melody note, and so is a bass from outside the chord.
//! They only belong in the name if the hand strums them and stays there.

use super::pitch_class::Interval::{Fourth, MajorSeventh, MajorThird, MinorSeventh, Second};
use super::played_chords::{Attack, PlayedChord};
use super::quality::Quality;
use super::slots::ABOVE_BASS_REGISTER;
use super::symbol::ChordSymbol;

/// Returns `None` for notes that only meet in passing.
pub(super) fn simplify(exact: ChordSymbol, chord: &PlayedChord) -> Option<ChordSymbol> {
    if !is_embellished(exact.quality) {
        return Some(without_passing_bass(exact, chord));
    }
    let is_settled = chord.is_held() && exact.bass.is_none();
    let Some(triad) = exact.quality.triad() else {
        if is_settled {
            return Some(exact);
        }
        return resolved(exact, chord);
    };

    let is_strummed_ninth = chord.attack == Attack::Strummed && !exact.quality.has(Fourth);
    if is_settled && is_strummed_ninth {
        return Some(exact);
    }
    if !chord.is_held() && exact.root != chord.band.root {
        return None;
    }
    Some(with_own_bass(ChordSymbol::new(exact.root, triad), chord))
}

fn without_passing_bass(exact: ChordSymbol, chord: &PlayedChord) -> ChordSymbol {
    let plain = exact.without_bass();
    if let Some(bass) = exact.bass
        && !chord.is_held()
        && !plain.tones().contains(bass)
    {
        return plain;
    }
    exact
}

/// Over a third and a seventh, a second or a fourth is a jazz player's ninth or eleventh.
fn is_embellished(quality: Quality) -> bool {
    let is_seventh_chord = quality.has(MinorSeventh) || quality.has(MajorSeventh);
    let is_extended = is_seventh_chord && quality.triad().is_some();
    let clashes_with_third = quality.has(Fourth) && quality.has(MajorThird);
    clashes_with_third || (!is_extended && (quality.has(Second) || quality.has(Fourth)))
}

/// A suspension is named as the band's triad, if it is on the way to that.
fn resolved(suspension: ChordSymbol, chord: &PlayedChord) -> Option<ChordSymbol> {
    let band = chord.band;
    if !chord.shape.classes.contains(band.root) {
        return None;
    }
    match band.quality.triad() {
        Some(triad) => Some(with_own_bass(ChordSymbol::new(band.root, triad), chord)),
        None if suspension.root == band.root => Some(suspension.without_bass()),
        None => None,
    }
}

/// Keeps an inversion, such as the B of `G/B`.
pub(super) fn with_own_bass(triad: ChordSymbol, chord: &PlayedChord) -> ChordSymbol {
    let bass = chord.shape.bass();
    if chord.shape.lowest < ABOVE_BASS_REGISTER && triad.tones().contains(bass) {
        return triad.over(bass);
    }
    triad
}

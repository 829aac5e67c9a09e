//! Tells a power chord from a root and a fifth that a fingerpicker pinches.

use super::pitch_class::{Interval, PitchClass};
use super::sonority::{SOLO_REGISTER, Sonority, Sounded};
use super::symbol::ChordSymbol;
use crate::song::Pitch;

/// Only so many beats are searched for the rest of a chord, which bounds the work.
const SEARCHED: usize = 16;
/// A fifth on so many of the highest strings is the top of a larger shape.
const TOP_STRINGS: usize = 3;

/// Whether the notes are just a root and its fifth, below the register of solos.
pub(super) fn is_bare_fifth(sonority: Sonority) -> bool {
    let fifth = sonority.bass().up(Interval::Fifth);
    sonority.classes.len() == 2
        && sonority.classes.contains(fifth)
        && sonority.lowest < SOLO_REGISTER
}

/// Whether a beat is a chord by itself, whatever is played among `beats` around it.
///
/// A pinch is not: its notes lie far apart or on the top strings, or the third of the band's
/// chord is picked above it.
pub(super) fn is_power_chord(struck: Sounded, beats: &[Sounded], band: ChordSymbol) -> bool {
    if !is_bare_fifth(struck.sonority) {
        return false;
    }
    let mut is_close = false;
    let mut has_bass_string = false;
    for note in struck.beat.notes() {
        is_close |= note.pitch().semitones_above(struck.sonority.lowest) == Interval::Fifth as i32;
        has_bass_string |= note
            .string()
            .is_none_or(|string| string.index() >= TOP_STRINGS);
    }
    if !is_close || !has_bass_string {
        return false;
    }
    let Some(third) = picked_third(struck.sonority, beats, band) else {
        return true;
    };
    third.semitones_above(struck.sonority.lowest) < Interval::Fifth as i32
}

/// The highest note among `beats` that makes a bare fifth the band's triad.
pub(super) fn picked_third(fifth: Sonority, beats: &[Sounded], band: ChordSymbol) -> Option<Pitch> {
    if fifth.bass() != band.root {
        return None;
    }
    let third = band.third()?;
    let mut highest = None;
    for sounded in beats.iter().take(SEARCHED) {
        // The notes of the next power chord complete nothing.
        if !sounded.sonority.classes.contains(third) || is_bare_fifth(sounded.sonority) {
            continue;
        }
        for note in sounded.beat.notes() {
            if !note.is_dead() && PitchClass::of(note.pitch()) == third {
                highest = highest.max(Some(note.pitch()));
            }
        }
    }
    highest
}

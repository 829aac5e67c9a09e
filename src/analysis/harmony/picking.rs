//! Tells a chord that is picked note by note from a melody.

use super::naming::triads_among;
use super::pitch_class::{Chroma, PitchClassSet};
use super::sonority::{SOLO_REGISTER, Sonority, Sounded, TRIAD_SIZE};
use super::symbol::ChordSymbol;
use crate::song::{Fret, Note, NoteTechnique, Pitch};

/// Notes this many semitones apart, or fewer, are steps of a scale.
const WIDEST_STEP: i32 = 2;
/// At most one move in so many is a step, and one note in so many is foreign to the chord.
const NOTES_PER_EXCEPTION: usize = 4;
/// An arpeggio that never goes below this fret is a lead line.
const SOLO_FRET: Fret = Fret::new(10);
/// A note that the band's chord lacks belongs to the shape if it has this share of the beats.
const HELD_SHARE: f32 = 0.2;

/// The shape, if the notes come by leaps from several strings, and mostly from the band's chord.
pub(super) fn picked_shape(beats: &[Sounded], band: ChordSymbol) -> Option<Sonority> {
    let bands_tones = band.tones();
    let mut before = beats.first()?.sonority;
    let mut all = before;
    let mut steps = 0;
    let mut foreign = 0;
    for &Sounded { sonority, .. } in beats {
        let leap = sonority.lowest.semitones_above(before.lowest).abs();
        if (1..=WIDEST_STEP).contains(&leap) {
            steps += 1;
        }
        if !sonority.classes.is_subset_of(bands_tones) {
            foreign += 1;
        }
        all = all.joined(sonority);
        before = sonority;
    }

    let exceptions = beats.len().div_ceil(NOTES_PER_EXCEPTION);
    let is_arpeggio = steps <= exceptions && foreign <= exceptions;
    if !is_arpeggio || all.lowest >= SOLO_REGISTER || !is_held_shape(beats) {
        return None;
    }
    // A triad that the hand holds is likelier than a band's chord of which it plays only a part.
    let may_be_another_chord = all.classes.len() == TRIAD_SIZE || !all.classes.contains(band.root);
    if may_be_another_chord && let Some(triad) = most_played_triad(beats, all.classes) {
        return Some(triad);
    }
    without_passing_notes(beats, bands_tones)
}

fn most_played_triad(beats: &[Sounded], played: PitchClassSet) -> Option<Sonority> {
    let sonorities_within = |tones: PitchClassSet| {
        let sonorities = beats.iter().map(|sounded| sounded.sonority);
        sonorities.filter(move |sonority| sonority.classes.is_subset_of(tones))
    };
    let classes = triads_among(played)
        .map(ChordSymbol::tones)
        .max_by_key(|&tones| sonorities_within(tones).count())?;
    let lowest = sonorities_within(classes)
        .map(|sonority| sonority.lowest)
        .min()?;
    Some(Sonority { classes, lowest })
}

/// Whether the hand stays put: it plays three strings or more, and hardly moves along any.
fn is_held_shape(beats: &[Sounded]) -> bool {
    // Each bit stands for a string or a pitch. Without strings, each pitch counts as one.
    let mut strings = 0_u128;
    let mut pitches = 0_u128;
    let mut is_high_on_neck = true;
    for sounded in beats {
        for note in sounded.beat.notes() {
            if is_lead_playing(note) {
                return false;
            }
            let pitch = note.pitch().index();
            let string = note.string().map_or(pitch, |string| string.index());
            strings |= 1 << (string % Pitch::COUNT);
            pitches |= 1 << pitch;
            is_high_on_neck &= note.fret().is_some_and(|fret| fret >= SOLO_FRET);
        }
    }
    let string_count = strings.count_ones() as usize;
    let moves = (pitches.count_ones() as usize).saturating_sub(string_count);
    string_count >= TRIAD_SIZE && moves <= string_count / 2 && !is_high_on_neck
}

fn is_lead_playing(note: Note) -> bool {
    !note.bend().is_empty() || note.has(NoteTechnique::Vibrato)
}

fn without_passing_notes(beats: &[Sounded], band: PitchClassSet) -> Option<Sonority> {
    let mut counts = Chroma::default();
    for sounded in beats {
        for class in sounded.sonority.classes.iter() {
            counts[class] += 1.0;
        }
    }

    let mut shape: Option<Sonority> = None;
    for &Sounded { sonority, .. } in beats {
        let is_held = sonority.classes.iter().all(|class| {
            let recurs = counts[class] > 1.0 && counts[class] >= HELD_SHARE * beats.len() as f32;
            recurs || band.contains(class)
        });
        if is_held {
            shape = Some(shape.unwrap_or(sonority).joined(sonority));
        }
    }
    shape
}

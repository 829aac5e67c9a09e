//! Finds where a track strums or picks chords, and which notes the hand holds there.

use super::band::{BandChords, Stretch};
use super::instrument::Family;
use super::pitch_class::Interval;
use super::sonority::{Sonority, TRIAD_SIZE};
use super::symbol::ChordSymbol;
use crate::song::{Beat, Note, NoteTechnique, Pitch, Position, Ticks, Track};

/// The open top string of a guitar. An arpeggio that stays above it is part of a solo.
const SOLO_REGISTER: Pitch = Pitch::new(64);
/// Notes this many semitones apart, or fewer, are steps of a scale.
const WIDEST_STEP: i32 = 2;
/// In a picked chord, at most one move in so many is a step, and one note in so many is foreign.
const NOTES_PER_EXCEPTION: usize = 4;

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(super) enum Attack {
    Strummed,
    PowerChord,
    Picked,
}

/// One chord shape, for as long as the hand holds it.
#[derive(Debug, Clone, Copy)]
pub(super) struct Grip {
    pub(super) start: Position,
    /// Where its last beat starts.
    pub(super) last: Position,
    pub(super) length: Ticks,
    pub(super) shape: Sonority,
    pub(super) attack: Attack,
    /// What the band plays at its last beat, since a strum may come a little before the change.
    pub(super) band: ChordSymbol,
}

/// A beat with notes that have a pitch.
#[derive(Clone, Copy)]
struct Sounded<'a> {
    beat: Beat<'a>,
    sonority: Sonority,
}

pub(super) fn find_grips(track: &Track, band: &BandChords) -> Vec<Grip> {
    let can_pick = Family::of(track) != Family::Melodic;
    let mut grips = Vec::new();
    let mut sounded = Vec::new();
    for (bar, stretches) in track.bars().zip(band.by_measure()) {
        sounded.clear();
        for beat in bar.beats() {
            if let Some(sonority) = Sonority::of(beat) {
                sounded.push(Sounded { beat, sonority });
            }
        }
        sounded.sort_by_key(|sounded| sounded.beat.start());

        let mut rest = sounded.as_slice();
        for (index, stretch) in stretches.iter().enumerate() {
            let beats = take_until(&mut rest, stretches.get(index + 1));
            let Some(symbol) = stretch.symbol else {
                continue;
            };
            if beats.iter().any(|one| attack_of(one.sonority).is_some()) {
                add_strums(beats, symbol, &mut grips);
            } else if can_pick && let Some(grip) = picked_grip(beats, symbol) {
                grips.push(grip);
            }
        }
    }
    grips
}

fn take_until<'list, 'song>(
    beats: &mut &'list [Sounded<'song>],
    next: Option<&Stretch>,
) -> &'list [Sounded<'song>] {
    let count = match next {
        Some(next) => beats.partition_point(|sounded| sounded.beat.start() < next.start.at),
        None => beats.len(),
    };
    let taken = &beats[..count];
    *beats = &beats[count..];
    taken
}

/// How these notes are a chord when they are struck together, if they are one.
fn attack_of(sonority: Sonority) -> Option<Attack> {
    let has_fifth = sonority
        .classes
        .contains(sonority.bass().up(Interval::Fifth));
    match sonority.classes.len() {
        TRIAD_SIZE.. => Some(Attack::Strummed),
        2 if has_fifth && sonority.lowest < SOLO_REGISTER => Some(Attack::PowerChord),
        _ => None,
    }
}

fn add_strums(beats: &[Sounded], band: ChordSymbol, grips: &mut Vec<Grip>) {
    let mut first_beat = beats.first();
    for &Sounded { beat, sonority } in beats {
        let attack = attack_of(sonority);
        if let Some(grip) = grips.last_mut()
            && goes_on(grip, beat, sonority, band)
        {
            if attack.is_some() {
                grip.last = beat.position();
                grip.band = band;
                first_beat = None;
            }
            grip.length += beat.length();
            continue;
        }
        let Some(attack) = attack else {
            continue;
        };

        let mut grip = Grip {
            start: beat.position(),
            last: beat.position(),
            length: beat.length(),
            shape: sonority,
            attack,
            band,
        };
        // A bass note that comes before the first strum belongs to its chord.
        if let Some(first) = first_beat.take()
            && first.sonority.lowest < sonority.lowest
            && first.sonority.classes.is_subset_of(band.tones())
            && sonority.classes.is_subset_of(band.tones())
        {
            grip.start = first.beat.position();
            grip.length = beat.end() - first.beat.start();
            grip.shape = sonority.joined(first.sonority);
            grip.attack = attack_of(grip.shape).unwrap_or(attack);
        }
        grips.push(grip);
    }
}

/// Whether a beat strikes the same shape again, or only some of its strings.
fn goes_on(grip: &Grip, beat: Beat, sonority: Sonority, band: ChordSymbol) -> bool {
    /// With so many strings, a strum is a whole chord and not a part of one.
    const FULL_STRUM: usize = 5;

    if beat.position().measure > grip.last.measure.next() {
        return false;
    }
    if sonority == grip.shape {
        return true;
    }
    let is_partial = sonority.lowest >= grip.shape.lowest && beat.notes().len() < FULL_STRUM;
    is_partial && band.root == grip.band.root && sonority.classes.is_subset_of(grip.shape.classes)
}

/// A chord is picked if its notes come one by one, by leaps, and from several strings.
fn picked_grip(beats: &[Sounded], band: ChordSymbol) -> Option<Grip> {
    let first = beats.first()?;
    let last = beats.last()?;
    let tones = band.tones();

    let mut shape = first.sonority;
    let mut before = first.sonority;
    let mut steps = 0;
    let mut foreign = 0;
    for &Sounded { sonority, .. } in beats {
        let leap = sonority.lowest.semitones_above(before.lowest).abs();
        if (1..=WIDEST_STEP).contains(&leap) {
            steps += 1;
        }
        if !sonority.classes.is_subset_of(tones) {
            foreign += 1;
        }
        shape = shape.joined(sonority);
        before = sonority;
    }

    let exceptions = beats.len().div_ceil(NOTES_PER_EXCEPTION);
    let is_arpeggio = steps <= exceptions && foreign <= exceptions;
    if !is_arpeggio || shape.lowest >= SOLO_REGISTER || !is_held_shape(beats) {
        return None;
    }
    Some(Grip {
        start: first.beat.position(),
        last: last.beat.position(),
        length: last.beat.end() - first.beat.start(),
        shape,
        attack: Attack::Picked,
        band,
    })
}

/// Whether the hand stays put: it plays three strings or more, and hardly moves along any.
fn is_held_shape(beats: &[Sounded]) -> bool {
    // Each bit stands for a string or a pitch.
    let mut strings = 0_u128;
    let mut pitches = 0_u128;
    for sounded in beats {
        for note in sounded.beat.notes() {
            if is_lead_playing(note) {
                return false;
            }
            let line = note
                .string()
                .map_or(note.pitch().index(), |string| string.index());
            strings |= 1 << (line % Pitch::COUNT);
            pitches |= 1 << note.pitch().index();
        }
    }
    let string_count = strings.count_ones() as usize;
    let moves = (pitches.count_ones() as usize).saturating_sub(string_count);
    string_count >= TRIAD_SIZE && moves * 2 <= string_count
}

fn is_lead_playing(note: Note) -> bool {
    !note.bend().is_empty() || note.has(NoteTechnique::Vibrato)
}

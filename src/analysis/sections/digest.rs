//! Reduces each bar to a few numbers that are quick to compare.

use crate::song::{Bar, MeasureIndex, MeasureRange, Pitch, Song, TrackKind};
use std::ops::BitOr;

/// Time is counted in slots so short that both 16ths and their triplets start on one.
const SLOTS_PER_QUARTER: f64 = 12.0;
/// A bar with no note in its first two quarters only leads into the next.
const PICKUP_SLOT: u32 = 2 * SLOTS_PER_QUARTER as u32;

/// A set of numbers, each taken modulo 64.
#[derive(Debug, Default, Clone, Copy)]
pub(super) struct SmallSet(u64);

impl SmallSet {
    pub(super) fn contains(self, number: u32) -> bool {
        self.0 & (1 << (number % u64::BITS)) != 0
    }

    fn insert(&mut self, number: u32) {
        self.0 |= 1 << (number % u64::BITS);
    }

    /// The share of their members that both have, from 0 to 1. It is 0 if either is empty.
    pub(super) fn overlap(self, other: Self) -> f32 {
        let shared = self.0 & other.0;
        if shared == 0 {
            return 0.0;
        }
        if self.0 == other.0 {
            return 1.0;
        }
        shared.count_ones() as f32 / (self.0 | other.0).count_ones() as f32
    }

    /// The share of their members that only one has, from 0 to 1.
    pub(super) fn difference(self, other: Self) -> f32 {
        if self.0 == other.0 {
            return 0.0;
        }
        1.0 - self.overlap(other)
    }
}

impl BitOr for SmallSet {
    type Output = Self;

    fn bitor(self, other: Self) -> Self {
        Self(self.0 | other.0)
    }
}

/// What is struck in a bar. Ties, grace notes and techniques are left out.
#[derive(Debug, Default, Clone, Copy)]
pub(super) struct BarDigest {
    /// The slots in which anything is struck.
    pub(super) rhythm: SmallSet,
    pub(super) pitches: SmallSet,
    pub(super) downbeat_pitches: SmallSet,
    /// A hash of each note's pitch and slot.
    notes: SmallSet,
    /// Bars with the same notes at the same times have the same fingerprint.
    pub(super) fingerprint: u64,
    pub(super) beat_count: u32,
    pub(super) note_count: u32,
    /// Whether it has more than a pickup.
    pub(super) is_under_way: bool,
}

impl BarDigest {
    fn of(bar: Bar) -> Self {
        let mut digest = Self::default();
        for beat in bar.beats() {
            if !beat.is_timed() {
                continue;
            }
            let slot = (beat.start().quarters() * SLOTS_PER_QUARTER) as u32;
            let notes_before = digest.note_count;
            for note in beat.notes() {
                if note.is_struck() {
                    digest.add_note(slot, note.pitch());
                }
            }
            if digest.note_count > notes_before {
                digest.beat_count += 1;
                digest.rhythm.insert(slot);
                digest.is_under_way |= slot < PICKUP_SLOT;
            }
        }
        digest
    }

    fn add_note(&mut self, slot: u32, pitch: Pitch) {
        let hash = scramble(u64::from(slot) * Pitch::COUNT as u64 + pitch.index() as u64 + 1);
        self.notes.insert(hash as u32);
        self.pitches.insert(pitch.midi_key().into());
        if slot == 0 {
            self.downbeat_pitches.insert(pitch.midi_key().into());
        }
        // A sum does not depend on the order of the notes, nor on their voices.
        self.fingerprint = self.fingerprint.wrapping_add(hash);
        self.note_count += 1;
    }

    pub(super) fn is_silent(&self) -> bool {
        self.note_count == 0
    }

    /// The share of their notes that both bars have, from 0 to 1. A silent bar is like no other.
    pub(super) fn likeness(&self, other: &Self) -> f32 {
        self.notes.overlap(other.notes)
    }
}

/// Spreads a number over all 64 bits, so that similar numbers get unrelated hashes.
pub(super) fn scramble(number: u64) -> u64 {
    /// 2^64 divided by the golden ratio.
    const MULTIPLIER: u64 = 0x9E37_79B9_7F4A_7C15;

    let product = number.wrapping_mul(MULTIPLIER);
    product ^ (product >> (u64::BITS / 2))
}

pub(super) struct TrackDigest {
    pub(super) kind: TrackKind,
    /// There is one for each measure of the song.
    pub(super) bars: Vec<BarDigest>,
}

/// Tracks with no notes are left out.
pub(super) fn digest_tracks(song: &Song) -> Vec<TrackDigest> {
    let mut digests = Vec::new();
    for track in song.tracks() {
        if track.has_notes() {
            digests.push(TrackDigest {
                kind: track.kind(),
                bars: track.bars().map(BarDigest::of).collect(),
            });
        }
    }
    digests
}

/// The song without the silence and the pickup before it, and without the silence after it.
pub(super) fn measures_with_music(tracks: &[TrackDigest]) -> Option<MeasureRange> {
    let first_of = |track: &TrackDigest| track.bars.iter().position(|bar| bar.is_under_way);
    let last_of = |track: &TrackDigest| track.bars.iter().rposition(|bar| !bar.is_silent());
    let first = tracks.iter().filter_map(first_of).min()?;
    let last = tracks.iter().filter_map(last_of).max()?;
    Some(MeasureRange::inclusive(
        MeasureIndex::new(first),
        MeasureIndex::new(last),
    ))
}

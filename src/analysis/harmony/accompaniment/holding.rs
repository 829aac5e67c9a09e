//! What one player's hand holds in a measure.
//!
//! That is mostly the chord that stands over the track's tab. But a tab only names what is struck
//! together, and a sheet needs a chord from the bar line on. So:
//!
//! - A bass note and a thin strum on the top strings after it are one chord: E, then G and D, is Em7.
//! - A chord of the measure before does not hold while the hand only leads into the next one.

use crate::analysis::harmony::band::BandChords;
use crate::analysis::harmony::changes::{ChordChange, ChordName, change_at};
use crate::analysis::harmony::naming::name_shape;
use crate::analysis::harmony::slots::ABOVE_BASS_REGISTER;
use crate::analysis::harmony::sonority::{Sonority, Sounded, TRIAD_SIZE};
use crate::analysis::harmony::symbol::ChordSymbol;
use crate::analysis::harmony::written::shape_names_above_sound;
use crate::song::{MeasureIndex, Position, Ticks, Track, items_in_measure};

/// A strum belongs to the bass note before it if it comes within so many pulses.
const LATEST_STRUM: u64 = 2;

/// A track with the chords that stand over its tab.
#[derive(Debug, Clone, Copy)]
pub(crate) struct Hand<'a> {
    pub(crate) track: &'a Track,
    pub(crate) changes: &'a [ChordChange],
}

/// The chords of a hand in one measure, as they sound.
pub(super) struct HandReading<'a> {
    hand: Hand<'a>,
    downbeat: Option<DownbeatChord>,
}

/// A chord from the bar line on, in place of what the tab says there.
#[derive(Debug, Clone, Copy)]
struct DownbeatChord {
    symbol: ChordSymbol,
    /// From here on, a change in the tab counts again.
    end: Position,
}

impl HandReading<'_> {
    pub(super) fn symbol_at(&self, position: Position) -> Option<ChordSymbol> {
        let change = change_at(self.hand.changes, position);
        if let Some(downbeat) = self.downbeat
            && change.is_none_or(|change| change.position < downbeat.end)
        {
            return Some(downbeat.symbol);
        }
        self.hand.sound_of(change?)
    }
}

impl<'a> Hand<'a> {
    pub(super) fn read(
        self,
        measure: MeasureIndex,
        pulse: Ticks,
        band: &BandChords,
    ) -> HandReading<'a> {
        let mut beats = Vec::new();
        for beat in self.track.bar(measure).beats() {
            if let Some(sonority) = Sonority::of(beat) {
                beats.push(Sounded { beat, sonority });
            }
        }
        beats.sort_by_key(|sounded| sounded.beat.start());
        HandReading {
            hand: self,
            downbeat: bass_and_strum(&beats, pulse).or_else(|| self.lead_in(measure, &beats, band)),
        }
    }

    fn sound_of(self, change: &ChordChange) -> Option<ChordSymbol> {
        let above_sound = shape_names_above_sound(self.track.setup());
        match change.name {
            ChordName::Guessed(chord) => Some(chord.transposed(-above_sound).symbol),
            ChordName::Written(_) | ChordName::NoChord => None,
        }
    }

    /// The first chord of a measure, if the band is already on it and the hand strikes no other.
    /// A chord over another bass is a change in itself, so it starts where that bass does.
    fn lead_in(
        self,
        measure: MeasureIndex,
        beats: &[Sounded],
        band: &BandChords,
    ) -> Option<DownbeatChord> {
        let first = items_in_measure(self.changes, measure, |change| change.position).first()?;
        let symbol = self
            .sound_of(first)
            .filter(|symbol| symbol.bass.is_none())?;
        let end = first.position;

        let mut before = beats
            .iter()
            .take_while(|sounded| sounded.beat.position() < end);
        let strikes_other = before.any(|sounded| {
            let classes = sounded.sonority.classes;
            classes.len() > 1 && !classes.is_subset_of(symbol.tones())
        });
        let is_band_on_it = band.symbol_at(Position::start_of(measure))?.root == symbol.root;
        (is_band_on_it && !strikes_other).then_some(DownbeatChord { symbol, end })
    }
}

/// The chord holds for as long as only its notes are played, above that bass.
fn bass_and_strum(beats: &[Sounded], pulse: Ticks) -> Option<DownbeatChord> {
    let first = beats.first()?;
    let bass = first.sonority;
    let is_bass_note = bass.classes.len() == 1 && bass.lowest <= ABOVE_BASS_REGISTER;
    if !is_bass_note || first.beat.start() != Ticks::ZERO {
        return None;
    }
    let strum = beats
        .iter()
        .position(|sounded| sounded.beat.notes().len() >= TRIAD_SIZE)?;
    if !is_thin_strum(beats[strum]) || beats[strum].beat.start() > pulse * LATEST_STRUM {
        return None;
    }

    let mut shape = bass;
    for sounded in &beats[..=strum] {
        shape = shape.joined(sounded.sonority);
    }
    let symbol = name_shape(shape, bass.bass())?;
    let adds_to_strum = !beats[strum].sonority.classes.contains(bass.bass());
    if symbol.root != bass.bass() || shape.lowest != bass.lowest || !adds_to_strum {
        return None;
    }

    let fits = |sounded: &&Sounded| {
        let Sonority { classes, lowest } = sounded.sonority;
        lowest >= bass.lowest && classes.is_subset_of(symbol.tones())
    };
    let last = beats.iter().take_while(fits).last()?.beat;
    let end = Position {
        at: last.end(),
        ..last.position()
    };
    Some(DownbeatChord { symbol, end })
}

/// It has too few different notes for a chord. On the lower strings it would be a power chord.
fn is_thin_strum(sounded: Sounded) -> bool {
    let mut strings = sounded.beat.notes().filter_map(|note| note.string());
    sounded.sonority.classes.len() < TRIAD_SIZE && strings.any(|string| string.index() == 0)
}

//! The shape in which a track plays each chord.

use super::author::bare_name;
use super::symbols::{commonest, symbol_of};
use super::voicing::{Frets, effort_of, lowest_of, spells};
use crate::analysis::harmony::changes::{ChordChange, ChordName};
use crate::analysis::harmony::symbol::ChordSymbol;
use crate::song::{Beat, Chord, ChordString, Fret, Position, Track, Tuning, items_in_measure};
use std::collections::HashMap;

/// A shape with fewer strings is only a part of a chord, unless that is a power chord.
const FEWEST_STRINGS: usize = 4;

/// What one track holds while each chord lasts.
#[derive(Default)]
pub(super) struct PlayedShapes<'song> {
    /// The author's diagrams, by the name that the sheet has there.
    drawn: HashMap<String, Vec<&'song Chord>>,
    /// The strums, and all that is picked of a chord within one bar.
    held: HashMap<String, Vec<Frets>>,
}

impl<'song> PlayedShapes<'song> {
    pub(super) fn of(track: &'song Track, changes: &[ChordChange]) -> Self {
        let mut shapes = Self::default();
        for bar in track.bars() {
            let start = Position::start_of(bar.measure());
            let earlier = changes.partition_point(|change| change.position < start);
            let within = items_in_measure(changes, bar.measure(), |change| change.position);
            let sounding = &changes[earlier.saturating_sub(1)..earlier + within.len()];

            let mut beats: Vec<Beat> = bar.beats().collect();
            beats.sort_by_key(|beat| beat.position());
            let chord_of =
                |beat: &Beat| sounding.partition_point(|c| c.position <= beat.position());
            for run in beats.chunk_by(|one, next| chord_of(one) == chord_of(next)) {
                if let Some(change) = sounding[..chord_of(&run[0])].last() {
                    shapes.add(change.name.to_string(), run, track.tuning().len());
                }
            }
        }
        shapes
    }

    fn add(&mut self, name: String, beats: &[Beat<'song>], string_count: usize) {
        let diagrams = beats.iter().filter_map(|beat| beat.chord());
        let drawn = self.drawn.entry(name.clone()).or_default();
        drawn.extend(diagrams.filter(|chord| chord.has_shape()));

        let held = self.held.entry(name).or_default();
        held.push(first_frets(beats, string_count));
        for beat in beats.iter().filter(|beat| beat.notes().len() > 1) {
            held.push(first_frets(&[*beat], string_count));
        }
    }

    /// The author's diagram, or else the commonest full shape that has the notes of the name.
    pub(super) fn shape_of(&self, name: &ChordName, strings: &Tuning) -> Option<Chord> {
        let text = name.to_string();
        let symbol = symbol_of(name);

        let is_meant = |chord: &&Chord| {
            let frets = chord.strings.iter().map(|string| string.fret).collect();
            bare_name(&chord.name) == Some(&text)
                || symbol.is_some_and(|symbol| is_full_shape(&frets, symbol, strings))
        };
        let drawn = self.drawn.get(&text)?.iter().copied();
        if let Some(chord) = commonest(drawn.filter(is_meant)) {
            return Some(Chord {
                name: text,
                ..chord.clone()
            });
        }

        let symbol = symbol?;
        let held = self.held.get(&text)?.iter();
        let frets = commonest(held.filter(|frets| is_full_shape(frets, symbol, strings)))?;
        Some(chord_with(text, frets))
    }
}

/// The first fret that the beats play on each string.
fn first_frets(beats: &[Beat], string_count: usize) -> Frets {
    let mut frets = vec![None; string_count];
    for note in beats.iter().flat_map(|beat| beat.notes()) {
        if let Some(string) = note.string()
            && let Some(slot) = frets.get_mut(string.index())
            && !note.is_dead()
        {
            *slot = slot.or(note.fret());
        }
    }
    frets
}

fn is_full_shape(frets: &Frets, symbol: ChordSymbol, strings: &Tuning) -> bool {
    let played = frets.iter().flatten().count();
    let from_top = frets.iter().skip_while(|fret| fret.is_none());
    let has_no_gap = from_top.take_while(|fret| fret.is_some()).count() == played;
    let is_power_chord = symbol.tones().len() == 2;
    let has_bass = lowest_of(frets, strings) == Some(symbol.bass.unwrap_or(symbol.root));
    let is_strummable = has_no_gap || symbol.bass.is_some();

    (is_power_chord || played >= FEWEST_STRINGS)
        && (has_bass || played > FEWEST_STRINGS)
        && is_strummable
        && spells(frets, symbol, strings)
        && effort_of(frets).is_some()
}

pub(super) fn chord_with(name: String, frets: &Frets) -> Chord {
    let pressed = frets.iter().flatten().filter(|fret| !fret.is_open());
    let mut chord = Chord {
        name,
        base_fret: pressed.min().copied().unwrap_or(Fret::OPEN),
        ..Chord::default()
    };
    for &fret in frets {
        chord.strings.push(ChordString { fret, finger: None });
    }
    chord
}

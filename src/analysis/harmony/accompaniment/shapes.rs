//! The shape in which a track plays each chord.

use super::author::bare_name;
use super::spelling::AuthorSpelling;
use super::voicing::{FEWEST_STRINGS, Shape, effort_of, has_third, lowest_of, spells};
use crate::analysis::commonest::commonest;
use crate::analysis::harmony::changes::{ChordChange, change_at};
use crate::analysis::harmony::symbol::ChordSymbol;
use crate::song::{Beat, Chord, ChordString, Fret, Track, Tuning};
use std::collections::HashMap;

/// What one track holds while each chord lasts.
#[derive(Default)]
pub(super) struct PlayedShapes<'song> {
    /// The author's diagrams, by the name that the sheet has there.
    drawn: HashMap<String, Vec<&'song Chord>>,
    /// The strums, and all that is picked of a chord within one bar.
    held: HashMap<String, Vec<Shape>>,
    /// Whether the track was arranged, so that its diagrams are no longer the author's own.
    is_arranged: bool,
}

impl<'song> PlayedShapes<'song> {
    pub(super) fn of(
        track: &'song Track,
        changes: &[ChordChange],
        spelling: &AuthorSpelling,
    ) -> Self {
        let mut shapes = Self {
            is_arranged: track.adaptation().is_some(),
            ..Self::default()
        };
        for bar in track.bars() {
            let mut beats: Vec<Beat> = bar.beats().collect();
            beats.sort_by_key(|beat| beat.position());
            let change_of = |beat: &Beat| change_at(changes, beat.position());
            for run in beats.chunk_by(|one, next| change_of(one) == change_of(next)) {
                if let Some(change) = change_of(&run[0]) {
                    shapes.add(spelling.text_of(&change.name), run, track.tuning().len());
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

    /// The author's diagram, or else what the track mostly holds, or else the `usual` shape.
    pub(super) fn shape_of(
        &self,
        name: String,
        symbol: Option<ChordSymbol>,
        strings: &Tuning,
        usual: &Shape,
    ) -> Chord {
        if let Some(chord) = self.diagram_of(&name, symbol, strings) {
            return Chord {
                name,
                ..chord.clone()
            };
        }

        let held = self.held.get(&name).into_iter().flatten();
        let fitting = held.filter(|frets| match symbol {
            Some(symbol) => is_full_shape(frets, symbol, strings),
            None => is_strummable(frets),
        });
        // A strum that stops short, or a picking pattern, shows only a part of what the hand holds.
        let own = commonest(fitting).filter(|frets| !is_part_of(frets, usual));
        chord_with(name, own.unwrap_or(usual))
    }

    fn diagram_of(
        &self,
        name: &str,
        symbol: Option<ChordSymbol>,
        strings: &Tuning,
    ) -> Option<&'song Chord> {
        let is_meant = |chord: &&Chord| {
            let frets = chord.strings.iter().map(|string| string.fret).collect();
            let lacks_third = symbol.is_some_and(|symbol| !has_third(&frets, symbol, strings));
            if self.is_arranged && lacks_third {
                return false;
            }
            bare_name(&chord.name) == Some(name)
                || symbol.is_some_and(|symbol| is_full_shape(&frets, symbol, strings))
        };
        commonest(self.drawn.get(name)?.iter().copied().filter(is_meant))
    }
}

fn is_part_of(frets: &Shape, whole: &Shape) -> bool {
    let mut strings = frets.iter().zip(whole);
    !whole.is_empty() && strings.all(|(own, other)| own.is_none() || own == other)
}

fn is_strummable(frets: &Shape) -> bool {
    frets.iter().flatten().count() >= FEWEST_STRINGS && effort_of(frets).is_some()
}

/// The first fret that the beats play on each string.
fn first_frets(beats: &[Beat], string_count: usize) -> Shape {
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

fn is_full_shape(frets: &Shape, symbol: ChordSymbol, strings: &Tuning) -> bool {
    let played = frets.iter().flatten().count();
    let from_top = frets.iter().skip_while(|fret| fret.is_none());
    let has_no_gap = from_top.take_while(|fret| fret.is_some()).count() == played;
    let is_power_chord = symbol.tones().len() == 2;
    let has_bass = lowest_of(frets, strings) == Some(symbol.bass.unwrap_or(symbol.root));
    let has_usual_gaps = has_no_gap || symbol.bass.is_some();

    (is_power_chord || played >= FEWEST_STRINGS)
        && (has_bass || played > FEWEST_STRINGS)
        && has_usual_gaps
        && spells(frets, symbol, strings)
        && effort_of(frets).is_some()
}

fn chord_with(name: String, frets: &Shape) -> Chord {
    let mut chord = Chord {
        name,
        ..Chord::default()
    };
    for &fret in frets {
        chord.strings.push(ChordString { fret, finger: None });
    }
    chord.base_fret = chord.pressed_frets().min().unwrap_or(Fret::OPEN);
    chord
}

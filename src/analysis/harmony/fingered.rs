//! The chords that stand over one track, named as its player fingers them.

use super::band::BandChords;
use super::changes::{ChordChange, ChordName, author_names, merge_with_author};
use super::naming::{name_shape, triads_among};
use super::pitch_class::PitchClass;
use super::played_chords::{Attack, PlayedChord, find_played_chords};
use super::simplifying::{simplify, with_own_bass};
use super::sonority::{Sonority, TRIAD_SIZE};
use super::symbol::ChordSymbol;
use super::text_names::names_in_text;
use super::written::shape_names_above_sound;
use crate::song::{Position, Song, Ticks, Track};
use std::collections::BTreeMap;

/// Picking and power chords must go on for so many measures, or they are part of a solo.
const FEWEST_MEASURES: usize = 2;

/// `NoChord` marks where the track stops playing chords.
pub(crate) fn find_fingered_chords(
    song: &Song,
    track: &Track,
    band: &BandChords,
) -> Vec<ChordChange> {
    let to_fingering = shape_names_above_sound(track.setup());
    let mut chords = find_played_chords(track, band);
    drop_riffs(&mut chords);
    chords.retain(|chord| !is_passing(song, chord));

    let mut names = ShapeNames::default();
    let mut guesses = Vec::new();
    for passage in chords.chunk_by(|one, next| next.start.measure <= one.last.measure.next()) {
        let first = passage[0];
        let last = passage[passage.len() - 1];
        let measure_count = last.last.measure.number() - first.start.measure.index();
        let is_strummed = passage.iter().any(|chord| chord.attack == Attack::Strummed);
        if !is_strummed && measure_count < FEWEST_MEASURES {
            continue;
        }

        for chord in passage {
            let symbol = names
                .of_chord(chord)
                .and_then(|exact| simplify(exact, chord));
            let name = match symbol {
                Some(symbol) => ChordName::Guessed(band.spelled(symbol).transposed(to_fingering)),
                // Notes that meet in passing do not end the chord before them.
                None if !chord.is_held() => continue,
                None => ChordName::NoChord,
            };
            guesses.push(ChordChange {
                position: chord.start,
                name,
            });
        }
        guesses.push(ChordChange {
            position: Position::start_of(last.last.measure.next()),
            name: ChordName::NoChord,
        });
    }

    let mut written = Vec::new();
    if !track.chords().is_empty() {
        written.extend(track.bars().flat_map(author_names));
    }
    if !guesses.is_empty() {
        written.extend(names_in_text(track));
        written.sort_by_key(|change| change.position);
    }
    merge_with_author(guesses, written)
}

/// Power chords that move faster than quarter notes are a riff, which is read from the frets.
fn drop_riffs(chords: &mut Vec<PlayedChord>) {
    let is_power_chord = |chord: &PlayedChord| chord.attack == Attack::PowerChord;
    let mut kept = Vec::with_capacity(chords.len());
    for in_measure in chords.chunk_by(|one, next| one.start.measure == next.start.measure) {
        let is_riff = in_measure
            .iter()
            .any(|chord| is_power_chord(chord) && chord.length < Ticks::QUARTER);
        for chord in in_measure {
            if !is_riff || !is_power_chord(chord) {
                kept.push(*chord);
            }
        }
    }
    *chords = kept;
}

/// A short strum between pulses that is not the band's chord is the hand on its way to the next.
fn is_passing(song: &Song, chord: &PlayedChord) -> bool {
    if chord.length >= Ticks::QUARTER {
        return false;
    }
    let pulse = song.measure(chord.start.measure).time_signature().pulse();
    let is_bands_chord = chord.band.tones().is_subset_of(chord.shape.classes);
    !chord.start.at.is_multiple_of(pulse) && !is_bands_chord
}

/// Remembers the names of shapes, since a song has few and plays them again and again.
#[derive(Default)]
struct ShapeNames(BTreeMap<(Sonority, PitchClass), Option<ChordSymbol>>);

impl ShapeNames {
    fn of_chord(&mut self, chord: &PlayedChord) -> Option<ChordSymbol> {
        let shape = chord.shape;
        let band = chord.band;
        let known = self.0.entry((shape, band.root));
        let exact = *known.or_insert_with(|| name_shape(shape, band.root));
        let bands_chord = band.without_bass();

        if chord.attack == Attack::Picked {
            if shape.classes.len() == TRIAD_SIZE
                && let Some(triad) = triads_among(shape.classes).next()
            {
                return Some(with_own_bass(triad, chord));
            }
            // Picking takes in melody notes, so a rich name is less likely than the band's.
            // Two notes are only a part of the band's chord.
            let is_simple = (TRIAD_SIZE..=TRIAD_SIZE + 1).contains(&shape.classes.len());
            let own = exact.filter(|symbol| is_simple && symbol.root == band.root);
            return own.or(Some(bands_chord));
        }
        if exact.is_some() {
            return exact;
        }
        let holds_bands_chord = bands_chord.tones().is_subset_of(shape.classes);
        holds_bands_chord.then_some(bands_chord)
    }
}

//! Which chords get a diagram, and which frets a diagram shows.

use crate::song::{Chord, Fret, MeasureIndex, Song, Track};
use std::collections::HashSet;
use std::ops::RangeInclusive;

/// Two chords of one name and the same frets are one shape, however they are fingered.
#[derive(PartialEq, Eq, Hash)]
struct ShapeKey<'a> {
    name: &'a str,
    frets: Vec<Option<Fret>>,
}

impl<'a> ShapeKey<'a> {
    fn of(chord: &'a Chord) -> Self {
        Self {
            name: &chord.name,
            frets: chord.strings.iter().map(|string| string.fret).collect(),
        }
    }
}

pub(crate) fn is_same_shape(one: &Chord, other: &Chord) -> bool {
    ShapeKey::of(one) == ShapeKey::of(other)
}

/// The distinct shapes of some measures, in the order in which they first come.
pub(crate) fn chord_shapes<'a>(track: &'a Track, measures: &[MeasureIndex]) -> Vec<&'a Chord> {
    let mut shapes = Vec::new();
    if track.chords().is_empty() {
        return shapes;
    }
    let mut seen = HashSet::new();
    for &measure in measures {
        for chord in track.bar(measure).beats().filter_map(|beat| beat.chord()) {
            if chord.has_shape() && seen.insert(ShapeKey::of(chord)) {
                shapes.push(chord);
            }
        }
    }
    shapes
}

/// The shapes that the author saved with the song, but whose names no track has.
pub(crate) fn unused_chords(song: &Song) -> Vec<&Chord> {
    if song.chord_list().is_empty() {
        return Vec::new();
    }
    let of_tracks = song.tracks().iter().flat_map(Track::chords);
    let used_names: HashSet<&str> = of_tracks.map(|chord| chord.name.as_str()).collect();
    song.chord_list()
        .iter()
        .filter(|chord| chord.has_shape() && !used_names.contains(chord.name.as_str()))
        .collect()
}

/// The numbers of the frets in a chord's diagram. A shape near the nut is shown from the nut.
pub(crate) fn frets_shown(chord: &Chord) -> RangeInclusive<u8> {
    const FEWEST_FRETS: u8 = 4;
    const LAST_FRET_NEAR_NUT: u8 = 5;

    let fingered = chord.strings.iter().filter_map(|string| string.fret);
    let barred = chord.barres.iter().map(|barre| barre.fret);
    let pressed = fingered.chain(barred).filter(|fret| !fret.is_open());
    let lowest = pressed.clone().min().map_or(1, Fret::number);
    let highest = pressed.max().map_or(1, Fret::number);

    let starts_low = lowest <= 2 || chord.base_fret.number() <= 1;
    let first = if starts_low && highest <= LAST_FRET_NEAR_NUT {
        1
    } else {
        lowest
    };
    first..=highest.max(first.saturating_add(FEWEST_FRETS - 1))
}

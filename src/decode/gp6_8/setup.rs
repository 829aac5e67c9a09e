//! The instrument of a staff: its kind, its tuning and its capos.

use super::xml::Node;
use crate::decode::error::Cause;
use crate::decode::{limits, units};
use crate::song::{Fret, PartialCapo, Pitch, TrackKind, TrackSetup, Tuning};

/// How the type of an instrument with frets ends, as in `electricGuitar`.
const FRETTED_TYPES: [&str; 5] = ["Guitar", "Bass", "banjo", "ukulele", "mandolin"];

/// It leaves the name and the mix at their defaults.
pub(super) fn read_setup(track: Node, staff: Node) -> Result<TrackSetup, Cause> {
    let with_strings = read_setup_with_strings(track, staff)?;
    Ok(match read_kind(track, &with_strings.tuning) {
        TrackKind::Strings => with_strings,
        kind => TrackSetup {
            kind,
            ..TrackSetup::default()
        },
    })
}

/// The same, but it takes the tuning at its word, whatever the instrument is.
pub(super) fn read_setup_with_strings(track: Node, staff: Node) -> Result<TrackSetup, Cause> {
    let property = |name| staff.property(name).or(track.property(name));

    let tuning = read_tuning(property("Tuning"))?;
    let partial_capo = read_partial_capo(
        read_capo_fret(property("PartialCapoFret")),
        property("PartialCapoStringFlags"),
        &tuning,
    );
    let fret_count = property("FretCount").at("Number").integer();
    Ok(TrackSetup {
        kind: TrackKind::Strings,
        tuning,
        capo: read_capo_fret(property("CapoFret")),
        partial_capo,
        last_fret: fret_count.and_then(units::optional_fret),
        is_banjo: instrument_type(track) == "banjo",
        ..TrackSetup::default()
    })
}

/// It is empty in Guitar Pro 6, which stores no type.
fn instrument_type(track: Node<'_>) -> &str {
    track.at("InstrumentSet/Type").text()
}

/// The file lists the strings from the bottom line of the tab up.
fn read_tuning(tuning: Node) -> Result<Tuning, Cause> {
    let mut pitches = Vec::new();
    for midi_key in tuning.at("Pitches").integers() {
        pitches.push(Pitch::new(midi_key.unwrap_or(0)));
    }
    limits::STRINGS.check(pitches.len())?;
    pitches.reverse();
    Ok(Tuning::new(pitches))
}

fn read_kind(track: Node, tuning: &Tuning) -> TrackKind {
    let instrument = instrument_type(track);
    if instrument == "drumKit" || track.at("GeneralMidi").attribute("table") == "Percussion" {
        return TrackKind::Drums;
    }
    // From Guitar Pro 7 on, a piano or a voice has a dummy tuning.
    let is_fretted = FRETTED_TYPES.iter().any(|end| instrument.ends_with(end));
    let is_tuning_real = is_fretted || instrument.is_empty();
    if is_tuning_real && tuning.string_count() > 0 {
        TrackKind::Strings
    } else {
        TrackKind::Pitched
    }
}

fn read_capo_fret(capo: Node) -> Fret {
    let number = capo
        .at("Fret")
        .integer::<u8>()
        .and_then(units::within_midi_range);
    Fret::new(number.unwrap_or(0))
}

fn read_partial_capo(fret: Fret, flags: Node, tuning: &Tuning) -> Option<PartialCapo> {
    let mut strings = Vec::new();
    for (above_bottom, string) in tuning.strings().rev().enumerate() {
        if is_under_capo(flags, above_bottom) {
            strings.push(string);
        }
    }
    strings.sort();
    if fret.is_open() || strings.is_empty() {
        return None;
    }
    Some(PartialCapo { fret, strings })
}

/// There is a digit for each string or, in early files of Guitar Pro 7, a bit.
fn is_under_capo(flags: Node, above_bottom: usize) -> bool {
    let digits = flags.at("Bitset").text().as_bytes();
    let bits: u32 = flags.at("Flags").integer().unwrap_or(0);
    digits.get(above_bottom) == Some(&b'1') || bits & (1 << above_bottom) != 0
}

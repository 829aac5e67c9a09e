//! Chord diagrams, in their three layouts.
//!
//! The stored name is shown, so the fields that spell it are skipped.

use crate::decode::binary::{ReadResult, Reader, read_chord_frets, read_short_chord};
use crate::decode::format::Version;
use crate::decode::units;
use crate::song::{Barre, Chord, ChordString, Fret, StringNumber, Tuning};

const FULL_LAYOUT: u8 = 0x01;
const NAME_BYTES: usize = 22;

// A layout has room for one of these numbers of strings.
const GUITAR_STRINGS: usize = 6;
const MOST_STRINGS: usize = 7;

/// Reads the chord of a beat. Returns `None` if it has neither a name nor a shape.
pub(super) fn read_on_beat(
    reader: &mut Reader,
    version: Version,
    tuning: &Tuning,
) -> ReadResult<Option<Chord>> {
    let mut chord = read_chord(reader, version, GUITAR_STRINGS)?;
    fit_to_strings(&mut chord, tuning.string_count());
    if chord.name.is_empty() && !chord.has_shape() {
        return Ok(None);
    }
    Ok(Some(chord))
}

/// Reads the chords after the last beat. Those before a fault stay in the list.
pub(super) fn read_list(
    reader: &mut Reader,
    version: Version,
    list: &mut Vec<Chord>,
) -> ReadResult<()> {
    let short_layout_strings = match version {
        Version::V3 => GUITAR_STRINGS,
        _ => MOST_STRINGS,
    };
    for _ in 0..reader.small_i32_or_zero()? {
        let mut chord = read_chord(reader, version, short_layout_strings)?;
        fit_to_strings(&mut chord, MOST_STRINGS);

        // These chords belong to no track, so they have six strings unless they play a seventh.
        chord.strings.pop_if(|seventh| seventh.fret.is_none());
        let string_count = chord.strings.len();
        chord
            .barres
            .retain(|barre| barre.last.index() < string_count);
        list.push(chord);
    }
    Ok(())
}

fn fit_to_strings(chord: &mut Chord, string_count: usize) {
    if !chord.strings.is_empty() {
        chord.strings.resize(string_count, ChordString::default());
    }
    chord
        .barres
        .retain(|barre| barre.first.index() < string_count);
    for barre in &mut chord.barres {
        barre.last = barre.last.min(StringNumber::from_index(string_count - 1));
    }
}

fn read_chord(
    reader: &mut Reader,
    version: Version,
    short_layout_strings: usize,
) -> ReadResult<Chord> {
    let flags = reader.flags()?;
    if !flags.has(FULL_LAYOUT) && !version.is_gp5() {
        let name = reader.text()?;
        return read_short_chord(reader, name, short_layout_strings);
    }
    match version {
        Version::V3 => read_full_gp3(reader),
        _ => read_full(reader),
    }
}

fn read_full_gp3(reader: &mut Reader) -> ReadResult<Chord> {
    const MOST_BARRES: usize = 2;

    reader.skip(25)?; // sharps, root, type, extension, bass, alteration, add
    let name = reader.fixed_text(NAME_BYTES)?;
    reader.skip(12)?; // fifth, ninth, eleventh
    let base_fret = Fret::new(reader.small_i32_or_zero()?);
    let strings = read_chord_frets(reader, GUITAR_STRINGS)?;
    let barres = read_barres::<MOST_BARRES>(reader, |reader| reader.small_i32_or_zero())?;
    reader.skip(8)?; // omissions
    Ok(Chord {
        name,
        base_fret,
        strings,
        barres,
    })
}

fn read_full(reader: &mut Reader) -> ReadResult<Chord> {
    const MOST_BARRES: usize = 5;

    reader.skip(16)?; // sharps, root, type, extension, bass, alteration, add
    let name = reader.fixed_text(NAME_BYTES)?;
    reader.skip(3)?; // fifth, ninth, eleventh
    let base_fret = Fret::new(reader.small_i32_or_zero()?);
    let mut strings = read_chord_frets(reader, MOST_STRINGS)?;
    let barres = read_barres::<MOST_BARRES>(reader, |reader| reader.u8())?;
    reader.skip(8)?; // omissions
    let fingers: [u8; MOST_STRINGS] = reader.array()?;
    let shows_fingers = reader.u8()? != 0;

    // Fingers that the author left hidden are only the program's guesses.
    for (string, finger) in strings.iter_mut().zip(fingers) {
        if shows_fingers && string.is_pressed() {
            string.finger = units::finger(finger);
        }
    }
    Ok(Chord {
        name,
        base_fret,
        strings,
        barres,
    })
}

/// Reads a count, and then three rows of `ROOM` numbers: frets, first strings and last strings.
fn read_barres<const ROOM: usize>(
    reader: &mut Reader,
    read_number: impl Fn(&mut Reader) -> ReadResult<u8>,
) -> ReadResult<Vec<Barre>> {
    let count = usize::from(read_number(reader)?);
    let mut rows = [[0; ROOM]; 3];
    for number in rows.as_flattened_mut() {
        *number = read_number(reader)?;
    }
    let [frets, first_strings, last_strings] = rows;

    let mut barres = Vec::new();
    // A count that the rows have no room for is junk.
    if count <= ROOM {
        for index in 0..count {
            barres.extend(barre(
                frets[index],
                first_strings[index],
                last_strings[index],
            ));
        }
    }
    Ok(barres)
}

/// The ends are string numbers, in either order. Returns `None` if it is no real barre.
fn barre(fret: u8, one_end: u8, other_end: u8) -> Option<Barre> {
    let fret = units::within_midi_range(fret).and_then(units::optional_fret)?;
    let first = StringNumber::from_number(one_end.min(other_end))?;
    let last = StringNumber::from_number(one_end.max(other_end))?;
    if first == last {
        return None;
    }
    Some(Barre { fret, first, last })
}

//! Chord diagrams, in their three layouts. The stored name is shown, so the fields that spell it are skipped.

use super::Version;
use crate::old_decode::cursor::{Cursor, Read};
use crate::old_song::{Barre, Chord, ChordString, Finger};

/// `short_frets` is how many frets the short layout stores, `strings` how many the instrument has.
pub fn read(r: &mut Cursor, version: Version, short_frets: usize, strings: usize) -> Read<Chord> {
    let mut chord = match (r.u8()? & 1, version) {
        (0, Version::V3 | Version::V4) => {
            let name = r.text()?;
            short(r, name, short_frets)?
        }
        (_, Version::V3) => full_gp3(r)?,
        _ => full(r)?,
    };
    if !chord.strings.is_empty() {
        chord.strings.resize(strings, ChordString::default());
    }
    chord
        .barres
        .retain(|barre| usize::from(barre.first) < strings);
    chord
        .barres
        .iter_mut()
        .for_each(|barre| barre.last = barre.last.min(strings as u8 - 1));
    Ok(chord)
}

/// The chords after the last beat.
pub fn list(r: &mut Cursor, version: Version, chords: &mut Vec<Chord>) -> Read<()> {
    for _ in 0..r.small()?.unwrap_or(0) {
        let mut chord = read(r, version, if version == Version::V3 { 6 } else { 7 }, 7)?;
        chord.strings.pop_if(|seventh| seventh.fret.is_none());
        chord
            .barres
            .retain(|barre| usize::from(barre.last) < chord.strings.len());
        chords.push(chord);
    }
    Ok(())
}

/// A base fret, and unless that is 0 the frets. Guitar Pro 1 and 2 end their chords alike.
pub fn short(r: &mut Cursor, name: String, count: usize) -> Read<Chord> {
    let base = r.i32()?;
    let strings = frets(r, if base == 0 { 0 } else { count })?;
    Ok(Chord {
        name,
        base_fret: base.clamp(0, 127) as u8,
        strings,
        barres: Vec::new(),
    })
}

fn full_gp3(r: &mut Cursor) -> Read<Chord> {
    r.skip(25)?; // sharps, root, type, extension, bass, alteration, add
    let name = r.fixed_text(22)?;
    r.skip(12)?; // fifth, ninth, eleventh
    let base_fret = r.small()?.unwrap_or(0);
    let strings = frets(r, 6)?;
    let mut numbers = [0; 7];
    numbers
        .iter_mut()
        .try_for_each(|number| r.small().map(|small| *number = small.unwrap_or(0)))?;
    r.skip(8)?; // omissions
    Ok(Chord {
        name,
        base_fret,
        strings,
        barres: barres(&numbers),
    })
}

fn full(r: &mut Cursor) -> Read<Chord> {
    r.skip(16)?; // sharps, root, type, extension, bass, alteration, add
    let name = r.fixed_text(22)?;
    r.skip(3)?; // fifth, ninth, eleventh
    let base_fret = r.small()?.unwrap_or(0);
    let mut strings = frets(r, 7)?;
    let barres = barres(r.bytes(16)?);
    r.skip(8)?; // omissions
    for (string, number) in strings.iter_mut().zip(r.array::<7>()?) {
        string.finger = Finger::from_number(number).filter(|_| string.fret > Some(0));
    }
    // Fingers that the author left hidden are the program's guesses.
    if r.u8()? == 0 {
        strings.iter_mut().for_each(|string| string.finger = None);
    }
    Ok(Chord {
        name,
        base_fret,
        strings,
        barres,
    })
}

fn frets(r: &mut Cursor, count: usize) -> Read<Vec<ChordString>> {
    let mut strings = Vec::with_capacity(count);
    for _ in 0..count {
        strings.push(ChordString {
            fret: r.small()?,
            finger: None,
        });
    }
    Ok(strings)
}

/// A count, then three rows of equal length: frets, first strings, last strings.
fn barres(numbers: &[u8]) -> Vec<Barre> {
    let (count, rows) = (usize::from(numbers[0]), &numbers[1..]);
    let room = rows.len() / 3;
    let barre = |index: usize| {
        let (fret, one, other) = (
            rows[index],
            rows[room + index].checked_sub(1)?,
            rows[2 * room + index].checked_sub(1)?,
        );
        ((1..128).contains(&fret) && one != other).then(|| Barre {
            fret,
            first: one.min(other),
            last: one.max(other),
        })
    };
    (0..if count <= room { count } else { 0 })
        .filter_map(barre)
        .collect()
}

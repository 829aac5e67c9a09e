//! The harmonic of a note, from Guitar Pro 4 on.

use crate::decode::binary::{ReadResult, Reader};
use crate::decode::format::Version;
use crate::song::{FIFTH, Fret, Harmonic, NewNote, OCTAVE, Pitch, Placement, Touch, TrackBuilder};

// The codes of harmonics. Any other is an artificial harmonic that is touched an octave up.
const NONE: u8 = 0;
const NATURAL: u8 = 1;
const GP5_ARTIFICIAL: u8 = 2;
const TAPPED: u8 = 3;
const PINCH: u8 = 4;
const SEMI: u8 = 5;
const ARTIFICIAL_5_FRETS_UP: u8 = 15;
const ARTIFICIAL_7_FRETS_UP: u8 = 17;

// Where the string is touched, and so how far above the fretted note the harmonic sounds.
const TWO_OCTAVES_UP: Touch = Touch::above(Fret::new(5));
const OCTAVE_AND_FIFTH_UP: Touch = Touch::above(Fret::new(7));
const TWO_OCTAVES_AND_THIRD_UP: Touch = Touch::above(Fret::new(4));

pub(super) fn read_harmonic(
    reader: &mut Reader,
    version: Version,
    track: &TrackBuilder,
    note: &mut NewNote,
) -> ReadResult<()> {
    let code = reader.u8()?;
    let harmonic = match code {
        NONE => return Ok(()),
        NATURAL => Harmonic::Natural,
        TAPPED => Harmonic::Tapped,
        PINCH => Harmonic::Pinch,
        SEMI => Harmonic::Semi,
        _ => Harmonic::Artificial,
    };
    let touch = match code {
        GP5_ARTIFICIAL if version.is_gp5() => {
            Some(read_sounding_note(reader, track.pitch_of(note.placement))?)
        }
        TAPPED if version.is_gp5() => read_tapped_fret(reader, note.placement)?,
        ARTIFICIAL_5_FRETS_UP => Some(TWO_OCTAVES_UP),
        ARTIFICIAL_7_FRETS_UP => Some(OCTAVE_AND_FIFTH_UP),
        _ => None,
    };

    let details = note.details_mut();
    details.harmonic = Some(harmonic);
    details.touch = touch;
    Ok(())
}

/// An artificial harmonic stores the note that sounds, which tells where the string is touched.
fn read_sounding_note(reader: &mut Reader, fretted: Pitch) -> ReadResult<Touch> {
    const UNISON: i32 = 0;
    const MAJOR_THIRD: i32 = 4;

    let semitones_above_c = i32::from(reader.u8()?);
    let accidental = i32::from(reader.i8()?);
    let octaves_up = reader.u8()?;

    let interval = semitones_above_c + accidental - i32::from(fretted.class());
    let touch = match interval.rem_euclid(OCTAVE) {
        UNISON if octaves_up >= 2 => TWO_OCTAVES_UP,
        MAJOR_THIRD => TWO_OCTAVES_AND_THIRD_UP,
        FIFTH => OCTAVE_AND_FIFTH_UP,
        _ => Touch::OCTAVE,
    };
    Ok(touch)
}

/// The tapped fret is counted from the nut. It says nothing unless it lies above the note's fret.
fn read_tapped_fret(reader: &mut Reader, placement: Placement) -> ReadResult<Option<Touch>> {
    let tapped = reader.u8()?;
    let fretted = match placement {
        Placement::Fretted { fret, .. } => fret.number(),
        Placement::Unfretted { pitch, .. } => pitch.midi_key(),
    };
    if tapped <= fretted {
        return Ok(None);
    }
    Ok(Some(Touch::above(Fret::new(tapped - fretted))))
}

//! The harmonic of a note, from Guitar Pro 4 on.

use crate::decode::binary::{ReadResult, Reader};
use crate::decode::format::Version;
use crate::song::{Fret, Harmonic, NewNote, Pitch, Placement, Touch, TrackBuilder};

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
        1 => Harmonic::Natural,
        3 => Harmonic::Tapped,
        4 => Harmonic::Pinch,
        5 => Harmonic::Semi,
        _ => Harmonic::Artificial,
    };
    let touch = match code {
        2 if version.is_gp5() => Some(read_sounding_note(reader, track.pitch_of(note.placement))?),
        3 if version.is_gp5() => read_tapped_fret(reader, note.placement)?,
        15 => Some(TWO_OCTAVES_UP),
        17 => Some(OCTAVE_AND_FIFTH_UP),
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
    const FIFTH: i32 = 7;
    const OCTAVE: i32 = 12;

    let semitones_above_c = i32::from(reader.u8()?);
    let accidental = i32::from(reader.i8()?);
    let octaves_up = reader.u8()?;

    let interval = semitones_above_c + accidental - i32::from(fretted.class());
    Ok(match interval.rem_euclid(OCTAVE) {
        UNISON if octaves_up >= 2 => TWO_OCTAVES_UP,
        MAJOR_THIRD => TWO_OCTAVES_AND_THIRD_UP,
        FIFTH => OCTAVE_AND_FIFTH_UP,
        _ => Touch::OCTAVE,
    })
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

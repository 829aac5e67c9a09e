//! Notes, with their effects and grace notes.

use super::{Version, flagged, optional};
use crate::old_decode::cursor::{Cursor, Read};
use crate::old_decode::error::Fault;
use crate::old_song::*;

const OWN_DURATION: u8 = 0x01;
const HEAVY_ACCENT: u8 = 0x02;
const GHOST: u8 = 0x04;
const EFFECTS: u8 = 0x08;
const DYNAMIC: u8 = 0x10;
/// Without it, the record only carries a grace note.
const FRETTED: u8 = 0x20;
const ACCENT: u8 = 0x40;
const FINGERS: u8 = 0x80;

const TYPE_TIE: Option<u8> = Some(2);
const TYPE_DEAD: Option<u8> = Some(3);

pub struct NoteReader {
    version: Version,
    /// The grace notes of the last beat read, which make one grace beat before it.
    pub graces: Vec<Note>,
    pub grace_beat: Beat,
}

impl NoteReader {
    pub fn new(version: Version) -> Self {
        Self {
            version,
            graces: Vec::new(),
            grace_beat: Beat::default(),
        }
    }

    /// Reads a mask of strings, and adds a note for each to the track's. They all get the `shared` effects.
    pub fn read(&mut self, r: &mut Cursor, track: &mut Track, shared: Effects) -> Read<()> {
        self.graces.clear();
        let count = if track.kind == TrackKind::Drums {
            7
        } else {
            track.tuning.len() as u8
        };
        let mut strings = r.u8()? << 1;
        while strings != 0 {
            let string = strings.leading_zeros() as u8;
            strings ^= 0x80 >> string;
            self.note(
                r,
                track,
                Note {
                    string,
                    effects: shared,
                    ..Note::default()
                },
                string < count,
            )?;
        }
        self.graces.retain(|grace| grace.string < count);
        Ok(())
    }

    fn note(
        &mut self,
        r: &mut Cursor,
        track: &mut Track,
        mut note: Note,
        string_exists: bool,
    ) -> Read<()> {
        let is_5 = self.version.is_5();
        let flags = r.u8()?;
        let kind = optional(flags, FRETTED, || r.u8())?;
        if !is_5 {
            optional(flags, OWN_DURATION, || r.skip(2))?;
        }
        note.dynamic = optional(flags, DYNAMIC, || r.u8())?
            .map(Dynamic::from_step)
            .unwrap_or_default();
        let fret = optional(flags, FRETTED, || r.i8())?.unwrap_or(0);
        note.fret = fret.max(0).unsigned_abs();
        note.effects |= flagged(flags, &[(GHOST, Effects::GHOST), (ACCENT, Effects::ACCENT)])
            // Before Guitar Pro 5 this bit only repeats the beat's dot.
            | Effects::HEAVY_ACCENT.when(is_5 && flags & HEAVY_ACCENT != 0)
            | Effects::TIE.when(kind == TYPE_TIE)
            | Effects::DEAD.when(kind == TYPE_DEAD || (fret < 0 && kind != TYPE_TIE));
        let fingers = optional(flags, FINGERS, || r.array())?;
        if is_5 {
            optional(flags, OWN_DURATION, || r.skip(8))?;
            r.skip(1)?; // spelling
        }
        if flags & (FINGERS | EFFECTS) != 0 {
            (note.effects, note.detail) = self.extras(r, track, note, flags, fingers)?;
        }
        if kind.is_some() && string_exists {
            track.notes.push(note);
        }
        Ok(())
    }

    /// What few notes have. Out of line, it leaves the others in registers.
    #[inline(never)]
    fn extras(
        &mut self,
        r: &mut Cursor,
        track: &mut Track,
        mut note: Note,
        flags: u8,
        fingers: Option<[u8; 2]>,
    ) -> Read<(Effects, DetailId)> {
        let [left_finger, right_finger] =
            fingers.map_or([None; 2], |fingers| fingers.map(Finger::from_number));
        let mut detail = NoteDetail {
            left_finger,
            right_finger,
            ..NoteDetail::NONE
        };
        optional(flags, EFFECTS, || {
            self.effects(r, track, &mut note, &mut detail)
        })?;
        Ok((
            note.effects | detail.effects(),
            track.keep_note_detail(detail),
        ))
    }

    fn effects(
        &mut self,
        r: &mut Cursor,
        track: &Track,
        note: &mut Note,
        detail: &mut NoteDetail,
    ) -> Read<()> {
        const BEND: u8 = 0x01;
        const GRACE: u8 = 0x10;
        // In the second byte.
        const TREMOLO_PICKING: u8 = 0x04;
        const SLIDE: u8 = 0x08;
        const HARMONIC: u8 = 0x10;
        const TRILL: u8 = 0x20;

        let first = r.u8()?;
        let second = if self.version == Version::V3 {
            0
        } else {
            r.u8()?
        };
        note.effects |= flagged(first, &[(0x02, Effects::SLUR), (0x08, Effects::LET_RING)])
            | flagged(
                second,
                &[
                    (0x01, Effects::STACCATO),
                    (0x02, Effects::PALM_MUTE),
                    (0x40, Effects::VIBRATO),
                ],
            )
            | Effects::SLIDE.when(self.version == Version::V3 && first & 0x04 != 0);
        if first & BEND != 0 {
            detail.bend = curve(r)?;
        }
        optional(first, GRACE, || self.grace(r, note.string))?;
        let speed = |step: u8, slowest: i32| {
            NoteValue::quarter_halved(slowest + i32::from(step.clamp(1, 3)) - 1)
        };
        detail.tremolo = optional(second, TREMOLO_PICKING, || r.u8())?.map(|step| speed(step, 1));
        note.effects |= optional(second, SLIDE, || r.u8())?
            .map(|code| slide(code, self.version))
            .unwrap_or_default();
        if second & HARMONIC != 0 {
            let kind;
            (kind, detail.touch) = harmonic(
                r,
                self.version,
                note.fret,
                track.pitch_at(note.string, note.fret),
            )?;
            note.effects |= kind;
        }
        let trill = optional(second, TRILL, || r.array())?;
        detail.trill = trill.map(|[fret, step]| Trill {
            fret: if fret.is_ascii() { fret } else { 0 },
            speed: speed(step, 2),
        });
        Ok(())
    }

    fn grace(&mut self, r: &mut Cursor, string: u8) -> Read<()> {
        const DEAD: u8 = 0x01;
        const ON_BEAT: u8 = 0x02;
        const TRANSITIONS: [Effects; 4] = [
            Effects::empty(),
            Effects::SLIDE,
            Effects::BEND_TO_NEXT,
            Effects::SLUR,
        ];

        let fret = r.i8()?;
        let [dynamic, transition, length] = r.array()?;
        let flags = if self.version.is_5() { r.u8()? } else { 0 };
        let transition = TRANSITIONS
            .get(usize::from(transition))
            .copied()
            .unwrap_or_default();
        self.graces.push(Note {
            effects: transition | Effects::DEAD.when(fret < 0 || flags & DEAD != 0),
            string,
            fret: fret.max(0).unsigned_abs(),
            dynamic: Dynamic::from_step(dynamic),
            ..Note::default()
        });
        self.grace_beat = Beat {
            kind: if flags & ON_BEAT == 0 {
                BeatKind::GraceBefore
            } else {
                BeatKind::GraceOnBeat
            },
            rhythm: Rhythm::plain(NoteValue::quarter_halved(5 - i32::from(length.clamp(1, 3)))),
            ..Beat::default()
        };
        Ok(())
    }
}

/// A bend or a whammy path. Only its points tell the truth: its type and height name the preset it began as.
pub fn curve(r: &mut Cursor) -> Read<Vec<BendPoint>> {
    r.skip(5)?; // type, height
    let (mut points, mut sixtieths) = (Vec::new(), 0);
    for _ in 0..r.count(1024, Fault::PointCount)? {
        sixtieths = r.i32()?.clamp(sixtieths, 60);
        points.push(BendPoint::new((sixtieths * 100 / 60) as u8, r.i32()?));
        r.skip(1)?; // vibrato
    }
    Ok(points)
}

fn slide(code: u8, version: Version) -> Effects {
    /// Guitar Pro 4's code, and Guitar Pro 5's bit.
    const SLIDES: [(i8, u8, Effects); 6] = [
        (1, 0x01, Effects::SHIFT_SLIDE),
        (2, 0x02, Effects::SLIDE),
        (3, 0x04, Effects::SLIDE_OUT_DOWN),
        (4, 0x08, Effects::SLIDE_OUT_UP),
        (-1, 0x10, Effects::SLIDE_IN_BELOW),
        (-2, 0x20, Effects::SLIDE_IN_ABOVE),
    ];
    let meant = |&(value, bit, _): &(i8, u8, Effects)| {
        if version.is_5() {
            code & bit != 0
        } else {
            code == value as u8
        }
    };
    SLIDES
        .into_iter()
        .filter(meant)
        .map(|(.., effect)| effect)
        .collect()
}

fn harmonic(
    r: &mut Cursor,
    version: Version,
    fret: u8,
    pitch: u8,
) -> Read<(Effects, Option<Touch>)> {
    Ok(match r.u8()? {
        1 => (Effects::NATURAL_HARMONIC, None),
        2 if version.is_5() => {
            // The note that sounds is stored, which tells the node.
            let [letter, accidental, octave] = r.array()?;
            let interval =
                (i32::from(letter) + i32::from(accidental as i8) - i32::from(pitch)).rem_euclid(12);
            let touch = match (interval, octave) {
                (0, 2..) => Touch::fret(5),
                (7, _) => Touch::fret(7),
                (4, _) => Touch::fret(4),
                _ => Touch::OCTAVE,
            };
            (Effects::ARTIFICIAL_HARMONIC, Some(touch))
        }
        3 if version.is_5() => (
            Effects::TAPPED_HARMONIC,
            r.u8()?
                .checked_sub(fret)
                .filter(|&up| up > 0)
                .map(Touch::fret),
        ),
        3 => (Effects::TAPPED_HARMONIC, None),
        4 => (Effects::PINCH_HARMONIC, None),
        5 => (Effects::SEMI_HARMONIC, None),
        15 => (Effects::ARTIFICIAL_HARMONIC, Some(Touch::fret(5))),
        17 => (Effects::ARTIFICIAL_HARMONIC, Some(Touch::fret(7))),
        _ => (Effects::ARTIFICIAL_HARMONIC, None),
    })
}

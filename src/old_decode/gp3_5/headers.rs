//! Everything before the first beat.

use super::{Version, level, optional};
use crate::old_decode::cursor::{Cursor, Read};
use crate::old_decode::error::{Cause, Fault, Part};
use crate::old_decode::{EndingNumbers, limits};
use crate::old_song::*;

const CHANNELS: usize = 64;
const DRUM_CHANNEL: u8 = 10;

pub fn credits(r: &mut Cursor, version: Version, clipboard: bool) -> Read<Credits> {
    if clipboard {
        r.skip(if version.is_5() { 28 } else { 16 })?; // what was selected
    }
    Ok(Credits {
        title: r.text()?,
        subtitle: r.text()?,
        artist: r.text()?,
        album: r.text()?,
        words: if version.is_5() {
            r.text()?
        } else {
            String::new()
        },
        music: r.text()?,
        copyright: r.text()?,
        tabber: r.text()?,
        instructions: r.text()?,
    })
}

/// Reads from after the credits.
pub fn read(r: &mut Cursor, version: Version, song: &mut Song) -> Result<(), Cause> {
    let lines = (0..r.count(1 << 16, Fault::LineCount)?).map(|_| r.text());
    song.notice = lines.collect::<Read<Vec<_>>>()?.join("\n");
    let swing = (!version.is_5() && r.u8()? != 0).then_some(Swing::EIGHTHS);
    if version >= Version::V4 {
        song.verses = verses(r)?;
    }
    if version.is_5() {
        skip_page_setup(r, version)?;
        song.tempo_label = r.text()?;
    }
    song.tempo = Tempo::new(r.i32()? as f32).unwrap_or_default();
    r.skip(usize::from(version == Version::V510))?; // hide the tempo
    let key = Key::new(r.i8()?.into(), false);
    r.skip(if version == Version::V3 { 3 } else { 4 })?; // the rest of the key, octave
    let channels = r.bytes(CHANNELS * 12)?;
    let mut directions = [0; Direction::ALL.len()];
    if version.is_5() {
        directions
            .iter_mut()
            .try_for_each(|measure| r.u16().map(|number| *measure = usize::from(number)))?;
        r.skip(4)?; // reverb
    }
    let measures = limits::MEASURES.check(r.count(1 << 20, Fault::MeasureCount)?)?;
    let tracks = limits::TRACKS.check(r.count(1 << 12, Fault::TrackCount)?)?;

    let mut endings = EndingNumbers::default();
    let (mut time, mut key) = (TimeSignature::default(), key);
    song.measures.reserve(measures.min(r.left()));
    for index in 0..measures {
        r.part = Part::MeasureHeader(index);
        let header = measure(
            r,
            version,
            Measure {
                time,
                key,
                swing,
                ..Measure::default()
            },
            &mut endings,
        )?;
        (time, key) = (header.time, header.key);
        song.measures.push(header);
    }
    for (number, (direction, _)) in directions.into_iter().zip(Direction::ALL) {
        if let Some(measure) = song.measures.get_mut(number.wrapping_sub(1)) {
            measure.directions.insert(direction);
        }
    }
    for index in 0..tracks {
        r.part = Part::TrackHeader(index);
        let mut track = track(r, version, channels)?;
        // Room for twice an even share of the file, at six bytes for each. Room that stays empty is never touched, while
        // a track that outgrows it has to move.
        let share = r.left() / tracks.max(2) / 3;
        track.bars.reserve(measures.min(share));
        track.beats.reserve(share);
        track.notes.reserve(share);
        song.tracks.push(track);
    }
    Ok(())
}

fn verses(r: &mut Cursor) -> Read<Vec<Verse>> {
    let from_one = |number: i32| usize::try_from(number).ok()?.checked_sub(1);
    let track = from_one(r.i32()?);
    let verse = |row| {
        let first_measure = from_one(r.i32()?).unwrap_or(0);
        Ok(Verse {
            row,
            track,
            first_measure,
            text: r.long_text()?,
            sung: 0,
        })
    };
    (0..VERSES as u8).map(verse).collect()
}

fn skip_page_setup(r: &mut Cursor, version: Version) -> Read<()> {
    r.skip(if version == Version::V510 { 19 } else { 0 })?; // master effects
    r.skip(30)?; // page size and margins
    (0..10).try_for_each(|_| r.text().map(drop)) // header and footer
}

/// `measure` holds what carries over from the measure before.
fn measure(
    r: &mut Cursor,
    version: Version,
    mut measure: Measure,
    endings: &mut EndingNumbers,
) -> Read<Measure> {
    const BEATS: u8 = 0x01;
    const UNIT: u8 = 0x02;
    const OPENS_REPEAT: u8 = 0x04;
    const CLOSES_REPEAT: u8 = 0x08;
    const ENDING: u8 = 0x10;
    const MARKER: u8 = 0x20;
    const KEY: u8 = 0x40;
    const DOUBLE_BAR: u8 = 0x80;

    let flags = r.u8()?;
    for (bit, half) in [
        (BEATS, &mut measure.time.beats),
        (UNIT, &mut measure.time.unit),
    ] {
        *half = optional(flags, bit, || r.u8())?
            .filter(|&value| value > 0)
            .unwrap_or(*half);
    }
    measure.opens_repeat = flags & OPENS_REPEAT != 0;
    measure.double_bar = flags & DOUBLE_BAR != 0;
    // Guitar Pro 5 counts the times played, the others the jumps back.
    let first_time = u16::from(!version.is_5());
    measure.closes_repeat =
        optional(flags, CLOSES_REPEAT, || r.u8())?.map(|count| u16::from(count) + first_time);
    if !version.is_5() {
        endings.apply(
            &mut measure,
            optional(flags, ENDING, || r.u8())?.unwrap_or(0),
        );
    }
    if flags & MARKER != 0 {
        measure.marker = r.text()?;
        r.skip(4)?; // colour
    }
    if flags & KEY != 0 {
        measure.key = Key::new(r.i8()?.into(), r.u8()? == 1);
    }
    if version.is_5() {
        optional(flags, BEATS | UNIT, || r.skip(4))?; // beam groups
        let [ending, swing, _unused] = r.array()?;
        measure.ending = Passes(if flags & ENDING == 0 {
            0
        } else {
            ending.into()
        });
        measure.swing = [None, Some(Swing::EIGHTHS), Some(Swing::SIXTEENTHS)]
            .get(usize::from(swing))
            .copied()
            .flatten();
    }
    Ok(measure)
}

fn track(r: &mut Cursor, version: Version, channels: &[u8]) -> Read<Track> {
    const DRUMS: u8 = 0x01;
    const TWELVE_STRING: u8 = 0x02;
    const BANJO: u8 = 0x04;

    let flags = r.u8()?;
    let name = r.fixed_text(40)?;
    let strings = r
        .small()?
        .filter(|count| (1..=7).contains(count))
        .unwrap_or(7);
    let mut tuning = (0..7)
        .map(|_| Ok(r.small()?.unwrap_or(0)))
        .collect::<Read<Vec<u8>>>()?;
    let port = r.small()?.unwrap_or(1).clamp(1, 4);
    let channel = r.small()?.unwrap_or(1).clamp(1, 16);
    r.skip(4)?; // channel for effects
    let frets = r.small()?.unwrap_or(0);
    let capo = r.small()?.unwrap_or(0);
    r.skip(4)?; // colour
    if version.is_5() {
        r.skip(45)?; // display, sampled instrument
    }
    if version == Version::V510 {
        r.skip(4)?; // equaliser
        (0..2).try_for_each(|_| r.text().map(drop))?; // effect
    }
    let drums = flags & DRUMS != 0 || channel == DRUM_CHANNEL;
    tuning.truncate(if drums { 0 } else { strings.into() });
    let mut entry = Cursor::new(&channels[usize::from((port - 1) * 16 + channel - 1) * 12..]);
    Ok(Track {
        name,
        kind: if drums {
            TrackKind::Drums
        } else {
            TrackKind::Strings
        },
        tuning,
        capo: if drums { 0 } else { capo },
        frets,
        twelve_string: flags & TWELVE_STRING != 0,
        banjo: flags & BANJO != 0,
        mix: Mix {
            program: entry.small()?.filter(|_| !drums).unwrap_or(0),
            levels: entry.array()?.map(level),
        },
        ..Track::default()
    })
}

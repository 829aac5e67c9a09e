//! The start of the file: credits, notice, lyrics, tempo and key.

use crate::decode::binary::{ReadResult, Reader, read_tempo};
use crate::decode::error::Fault;
use crate::decode::format::{FileExtent, VERSION_BYTES, Version};
use crate::song::{
    Credits, Key, LyricLine, Measure, MeasureIndex, Mode, SongBuilder, Swing, TrackIndex, Verse,
};

/// Reads from the start of the file.
pub(in crate::decode) fn read_credits(
    reader: &mut Reader,
    version: Version,
    extent: FileExtent,
) -> ReadResult<Credits> {
    reader.skip(VERSION_BYTES)?;
    if extent == FileExtent::Clipboard {
        reader.skip(16)?; // first and last measure and track of the selection
        if version.is_gp5() {
            reader.skip(12)?; // its first and last beat, and whether it is part of a measure
        }
    }
    Ok(Credits {
        title: reader.text()?,
        subtitle: reader.text()?,
        artist: reader.text()?,
        album: reader.text()?,
        words: if version.is_gp5() {
            reader.text()?
        } else {
            String::new()
        },
        music: reader.text()?,
        copyright: reader.text()?,
        tabber: reader.text()?,
        instructions: reader.text()?,
    })
}

/// Reads up to the table of channels. Returns a blank measure with the song's key and swing.
pub(super) fn read_after_credits(
    reader: &mut Reader,
    version: Version,
    song: &mut SongBuilder,
) -> ReadResult<Measure> {
    let mut defaults = Measure::default();
    song.notice = read_notice(reader)?;
    if !version.is_gp5() && reader.u8()? != 0 {
        defaults.swing = Some(Swing::EIGHTHS);
    }
    if version >= Version::V4 {
        song.verses = read_verses(reader)?;
    }
    if version == Version::V5_10 {
        reader.skip(19)?; // volume and equaliser of the sound engine
    }
    if version.is_gp5() {
        reader.skip(30)?; // page size and margins
        reader.skip_texts(10)?; // page header and footer
        song.tempo_label = reader.text()?;
    }
    song.tempo = read_tempo(reader)?;
    if version == Version::V5_10 {
        reader.skip(1)?; // whether the tempo is hidden
    }
    defaults.key = Key::new(reader.i8()?.into(), Mode::Major);
    reader.skip(3)?; // the high bytes of the key, which not every file fills
    if version >= Version::V4 {
        reader.skip(1)?; // octave
    }
    Ok(defaults)
}

fn read_notice(reader: &mut Reader) -> ReadResult<String> {
    const MOST_LINES: usize = 1 << 16;

    let mut lines = Vec::new();
    for _ in 0..reader.count(MOST_LINES, Fault::LineCount)? {
        lines.push(reader.text()?);
    }
    Ok(lines.join("\n"))
}

fn read_verses(reader: &mut Reader) -> ReadResult<Vec<Verse>> {
    let singer = TrackIndex::from_number(read_number(reader)?);
    let mut verses = Vec::new();
    for line in LyricLine::ALL {
        let first_measure = MeasureIndex::from_number(read_number(reader)?);
        verses.push(Verse {
            line,
            singer,
            first_measure: first_measure.unwrap_or(MeasureIndex::FIRST),
            text: reader.long_text()?,
            sung_bytes: 0,
        });
    }
    Ok(verses)
}

/// The number of a track or a measure. A negative one is taken as 0, which stands for none.
fn read_number(reader: &mut Reader) -> ReadResult<usize> {
    Ok(usize::try_from(reader.i32()?).unwrap_or(0))
}

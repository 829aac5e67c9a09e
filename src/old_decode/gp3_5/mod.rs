//! Guitar Pro 3, 4 and 5: a heading, the headers of all measures and tracks, then each measure of each track.
//!
//! Guitar Pro 4 is the base. Where the others differ, the record that differs asks for the version.

mod beat;
mod chord;
mod headers;
mod note;

pub use chord::short as short_chord;
pub use headers::credits;

use super::cursor::{Cursor, Read};
use super::error::{Cause, Fault, Part};
use super::format::VERSION_BYTES;
use super::limits;
use crate::old_song::{Bar, Effects, Song};

#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Version {
    V3,
    V4,
    V500,
    V510,
}

impl Version {
    fn is_5(self) -> bool {
        self >= Self::V500
    }
}

pub fn song(
    r: &mut Cursor,
    version: Version,
    clipboard: bool,
    song: &mut Song,
) -> Result<(), Cause> {
    r.skip(VERSION_BYTES)?;
    song.credits = credits(r, version, clipboard)?;
    headers::read(r, version, song)?;
    let mut beats = beat::BeatReader::new(version);
    for measure in 0..song.measures.len() {
        for (index, track) in song.tracks.iter_mut().enumerate() {
            r.part = Part::Bar {
                track: index,
                measure,
            };
            let mut bar = Bar::starting_at(track.beats.len());
            if version.is_5() {
                r.skip(1)?; // line break
            }
            for voice in 0..if version.is_5() { 2 } else { 1 } {
                let count = r.count(limits::BEATS.most, Fault::BeatCount)?;
                beats.voice(r, count, track, measure, &mut song.tempo_changes)?;
                bar.end_voice(voice, track.beats.len());
            }
            track.bars.push(bar);
        }
    }
    if !version.is_5() {
        // The list may be absent or followed by junk, and the song is whole without it.
        chord::list(r, version, &mut song.chord_list).ok();
    }
    Ok(())
}

/// The effects that the bits of a byte stand for.
fn flagged(flags: u8, meanings: &[(u8, Effects)]) -> Effects {
    meanings
        .iter()
        .fold(Effects::empty(), |all, &(bit, effect)| {
            all | effect.when(flags & bit != 0)
        })
}

/// A value that is only stored if its flag is set.
fn optional<T>(flags: u8, bit: u8, read: impl FnOnce() -> Read<T>) -> Read<Option<T>> {
    if flags & bit == 0 {
        Ok(None)
    } else {
        read().map(Some)
    }
}

/// From the mixer's scale of 0 to 16.
fn level(stored: u8) -> u8 {
    (stored.min(16) * 8).min(127)
}

//! The tunings of the tracks, and their headers.

use crate::decode::binary::{ReadResult, Reader};
use crate::decode::error::Fault;
use crate::decode::format::Version;
use crate::decode::units;
use crate::song::{Fret, Knob, Level, Pitch, Program, StringNumber, TrackKind, TrackSetup, Tuning};

/// From version 1.03 on there are always eight tracks, and the last is for drums.
const TRACK_COUNT: usize = 8;
const DRUM_TRACK: usize = TRACK_COUNT - 1;

const MOST_STRINGS: usize = 8;

/// A track's kind and tuning. The tuning of the drum track only tells how many lines its tab has.
pub(super) struct StoredTuning {
    pub(super) kind: TrackKind,
    tuning: Tuning,
}

impl StoredTuning {
    /// The line of the tab that lies so many above the bottom one, if the track has it.
    pub(super) fn line_from_bottom(&self, above_bottom: usize) -> Option<StringNumber> {
        let string = self.tuning.strings().nth_back(above_bottom);
        if string.is_none() && self.kind == TrackKind::Drums {
            // A drum hit needs no string, so it gets a line below the others.
            return Some(StringNumber::from_index(above_bottom));
        }
        string
    }
}

pub(super) fn read_tunings(reader: &mut Reader, version: Version) -> ReadResult<Vec<StoredTuning>> {
    let track_count = if version >= Version::V1_03 {
        TRACK_COUNT
    } else {
        1
    };
    let mut tunings = Vec::new();
    for index in 0..track_count {
        let mut pitches = Vec::new();
        for _ in 0..reader.count(MOST_STRINGS, Fault::StringCount)? {
            pitches.push(Pitch::new(reader.small_i32_or_zero()?));
        }
        tunings.push(StoredTuning {
            kind: match index {
                DRUM_TRACK => TrackKind::Drums,
                _ => TrackKind::Strings,
            },
            tuning: Tuning::new(pitches),
        });
    }
    Ok(tunings)
}

pub(super) fn read_setup(
    reader: &mut Reader,
    version: Version,
    stored: &StoredTuning,
) -> ReadResult<TrackSetup> {
    let mut setup = TrackSetup {
        tuning: stored.tuning.clone(),
        ..TrackSetup::default()
    };
    setup.mix.program = Program::new(reader.small_i32_or_zero()?);
    if version >= Version::V1_03 {
        setup.last_fret = units::optional_fret(reader.small_i32_or_zero()?);
        setup.name = reader.padded_text()?;
        reader.skip(1)?; // solo
        for knob in [Knob::Volume, Knob::Pan, Knob::Chorus, Knob::Reverb] {
            let level = units::clamp_to_midi_range(reader.i32()?);
            setup.mix.set_level(knob, Level::new(level));
        }
        setup.capo = Fret::new(reader.small_i32_or_zero()?);
    }
    if stored.kind == TrackKind::Drums {
        setup.make_drums();
    }
    Ok(setup)
}

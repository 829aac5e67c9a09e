//! The headers of the tracks, and the table of MIDI channels from which they take their sound.

use crate::decode::binary::{ReadResult, Reader};
use crate::decode::error::FilePart;
use crate::decode::format::Version;
use crate::decode::units;
use crate::song::{Fret, Knob, Mix, Pitch, Program, TrackBuilder, TrackIndex, TrackSetup, Tuning};

const DRUMS: u8 = 0x01;
const TWELVE_STRING: u8 = 0x02;
const BANJO: u8 = 0x04;

const NAME_BYTES: usize = 40;

/// A header has room for this many strings.
const MOST_STRINGS: u8 = 7;

// Ports and channels count from 1.
const PORTS: u8 = 4;
const CHANNELS_PER_PORT: u8 = 16;
const DRUM_CHANNEL: u8 = 10;

/// The mix of every channel of every port.
pub(super) struct ChannelTable {
    mixes: Vec<Mix>,
}

impl ChannelTable {
    fn mix_of(&self, port: u8, channel: u8) -> Mix {
        let index = (port - 1) * CHANNELS_PER_PORT + (channel - 1);
        self.mixes[usize::from(index)]
    }
}

pub(super) fn read_channels(reader: &mut Reader) -> ReadResult<ChannelTable> {
    let mut mixes = vec![Mix::default(); usize::from(PORTS * CHANNELS_PER_PORT)];
    for mix in &mut mixes {
        mix.program = Program::new(reader.small_i32_or_zero()?);
        for knob in Knob::ALL {
            mix.set_level(knob, units::level_of_step(reader.u8()?));
        }
        reader.skip(2)?; // unused
    }
    Ok(ChannelTable { mixes })
}

pub(super) fn read_headers(
    reader: &mut Reader,
    version: Version,
    count: usize,
    channels: &ChannelTable,
) -> ReadResult<Vec<TrackBuilder>> {
    let mut tracks = Vec::new();
    for index in 0..count {
        reader.enter(FilePart::TrackHeader(TrackIndex::new(index)));
        let setup = read_header(reader, version, channels)?;
        tracks.push(TrackBuilder::new(setup));
    }
    Ok(tracks)
}

fn read_header(
    reader: &mut Reader,
    version: Version,
    channels: &ChannelTable,
) -> ReadResult<TrackSetup> {
    let flags = reader.flags()?;
    let name = reader.fixed_text(NAME_BYTES)?;
    let tuning = read_tuning(reader)?;
    let port = reader.small_i32_or_zero()?.clamp(1, PORTS);
    let channel = reader.small_i32_or_zero()?.clamp(1, CHANNELS_PER_PORT);
    reader.skip(4)?; // channel for effects
    let last_fret = units::optional_fret(reader.small_i32_or_zero()?);
    let capo = Fret::new(reader.small_i32_or_zero()?);
    reader.skip(4)?; // colour
    let mut mix = channels.mix_of(port, channel);
    if version.is_gp5() {
        reader.skip(3)?; // display, accentuation
        mix.bank.coarse = units::within_midi_range(reader.u8()?).unwrap_or(0);
        reader.skip(41)?; // humanising, clef, sampled instrument
    }
    if version == Version::V5_10 {
        reader.skip(4)?; // equaliser
        reader.skip_texts(2)?; // name and category of a sound effect
    }

    let mut setup = TrackSetup {
        name,
        tuning,
        capo,
        last_fret,
        is_twelve_string: flags.has(TWELVE_STRING),
        is_banjo: flags.has(BANJO),
        mix,
        ..TrackSetup::default()
    };
    if flags.has(DRUMS) || channel == DRUM_CHANNEL {
        setup.make_drums();
    }
    Ok(setup)
}

fn read_tuning(reader: &mut Reader) -> ReadResult<Tuning> {
    let string_count = match reader.small_i32()? {
        Some(count @ 1..=MOST_STRINGS) => count,
        _ => MOST_STRINGS,
    };
    let mut pitches = Vec::new();
    for _ in 0..MOST_STRINGS {
        pitches.push(Pitch::new(reader.small_i32_or_zero()?));
    }
    pitches.truncate(string_count.into());
    Ok(Tuning::new(pitches))
}

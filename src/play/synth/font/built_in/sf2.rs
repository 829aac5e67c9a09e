//! Writes just enough of the SoundFont 2 format to hand computed sounds to the synthesizer.
//!
//! The format has tables that point into each other. A preset names its first bag, a bag its first
//! generator, and a generator sets one property, such as which instrument or sample plays.
//! Instruments have bags and generators in the same way. A record's run ends where that of the
//! next record starts, so each table closes with a record that only marks the end.

use super::instrument::{Bank, ChokeGroup, Instrument, Zone};
use crate::play::synth::samples::pcm_sample;

const VERSION: [u16; 2] = [2, 1];
const BLANK_NAME: [u8; 20] = [0; 20];
const SAMPLE_BYTES: usize = 2;
const GENERATOR_BYTES: usize = 4;
const MODULATOR_BYTES: usize = 10;
const SAMPLE_HEADER_BYTES: usize = 46;
/// The format asks for this many samples of silence after each recording.
const SILENT_SAMPLES: usize = 46;

/// The properties that we set, with their numbers in the format.
#[derive(Clone, Copy)]
enum Generator {
    Decay = 36,
    SustainAttenuation = 37,
    Release = 38,
    Instrument = 41,
    KeyRange = 43,
    Sample = 53,
    LoopMode = 54,
    ExclusiveClass = 57,
}

pub(super) fn write(instruments: &[Instrument]) -> Vec<u8> {
    let mut writer = Sf2Writer::default();
    for instrument in instruments {
        writer.add_instrument(instrument);
    }
    writer.close_tables();
    writer.into_file()
}

/// The body of a chunk. Numbers are little-endian.
#[derive(Default)]
struct ChunkBody(Vec<u8>);

impl ChunkBody {
    fn bytes(&mut self, bytes: &[u8]) {
        self.0.extend_from_slice(bytes);
    }

    fn zeros(&mut self, count: usize) {
        self.0.resize(self.0.len() + count, 0);
    }

    fn u16(&mut self, value: u16) {
        self.bytes(&value.to_le_bytes());
    }

    fn u32(&mut self, value: u32) {
        self.bytes(&value.to_le_bytes());
    }

    fn bag(&mut self, generators: &Self) {
        let first_generator = generators.0.len() / GENERATOR_BYTES;
        self.u16(first_generator as u16);
        self.u16(0); // first modulator
    }

    fn generator(&mut self, generator: Generator, value: u16) {
        self.u16(generator as u16);
        self.u16(value);
    }

    fn chunk(&mut self, id: &[u8; 4], body: &Self) {
        self.bytes(id);
        self.u32(body.0.len() as u32);
        self.bytes(&body.0);
    }

    fn list(&mut self, kind: &[u8; 4], chunks: &[(&[u8; 4], &Self)]) {
        let mut list = Self::default();
        list.bytes(kind);
        for (id, body) in chunks {
            list.chunk(id, body);
        }
        self.chunk(b"LIST", &list);
    }
}

#[derive(Default)]
struct Sf2Writer {
    presets: ChunkBody,
    preset_bags: ChunkBody,
    preset_generators: ChunkBody,
    instruments: ChunkBody,
    instrument_bags: ChunkBody,
    instrument_generators: ChunkBody,
    sample_headers: ChunkBody,
    samples: ChunkBody,
    /// Each preset has one bag.
    preset_count: u16,
    instrument_count: u16,
    /// Each zone has one bag and one sample.
    zone_count: u16,
}

impl Sf2Writer {
    fn add_instrument(&mut self, instrument: &Instrument) {
        for program in &instrument.programs {
            self.start_preset(instrument.bank, program.number());
            self.preset_generators
                .generator(Generator::Instrument, self.instrument_count);
        }
        self.start_instrument();
        for zone in &instrument.zones {
            self.instrument_bags.bag(&self.instrument_generators);
            self.add_generators(zone);
            self.add_sample(zone);
            self.zone_count += 1;
        }
    }

    fn start_preset(&mut self, bank: Bank, program: u8) {
        let bank = match bank {
            Bank::Melodic => 0,
            Bank::Percussion => 128,
        };
        self.presets.bytes(&BLANK_NAME);
        self.presets.u16(program.into());
        self.presets.u16(bank);
        self.presets.u16(self.preset_count); // first bag
        self.presets.u32(0); // library
        self.presets.u32(0); // genre
        self.presets.u32(0); // morphology
        self.preset_bags.bag(&self.preset_generators);
        self.preset_count += 1;
    }

    fn start_instrument(&mut self) {
        self.instruments.bytes(&BLANK_NAME);
        self.instruments.u16(self.zone_count); // first bag
        self.instrument_count += 1;
    }

    fn add_generators(&mut self, zone: &Zone) {
        /// 100 dB, in the format's tenths of a decibel.
        const TO_SILENCE: u16 = 1000;
        /// A zone that sustains decays by nothing, so any time will do.
        const ANY_SECONDS: f32 = 1.0;
        const PLAYS_ONCE: u16 = 0;
        const LOOPS: u16 = 1;

        let keys = u16::from_le_bytes([*zone.keys.start(), *zone.keys.end()]);
        let decay = zone.decay.unwrap_or(ANY_SECONDS);
        let attenuation = if zone.decay.is_some() { TO_SILENCE } else { 0 };
        let loop_mode = if zone.loop_length > 0 {
            LOOPS
        } else {
            PLAYS_ONCE
        };
        let class = match zone.choke_group {
            None => 0,
            Some(ChokeGroup::HiHat) => 1,
        };

        // The format wants the key range first and the sample last.
        let table = &mut self.instrument_generators;
        table.generator(Generator::KeyRange, keys);
        table.generator(Generator::Decay, timecents(decay));
        table.generator(Generator::SustainAttenuation, attenuation);
        table.generator(Generator::Release, timecents(zone.release));
        table.generator(Generator::LoopMode, loop_mode);
        table.generator(Generator::ExclusiveClass, class);
        table.generator(Generator::Sample, self.zone_count);
    }

    fn add_sample(&mut self, zone: &Zone) {
        const MONO: u16 = 1;

        let start = self.samples.0.len() / SAMPLE_BYTES;
        let end = start + zone.samples.len();
        let loop_start = end - zone.loop_length;

        let header = &mut self.sample_headers;
        header.bytes(&BLANK_NAME);
        header.u32(start as u32);
        header.u32(end as u32);
        header.u32(loop_start as u32);
        header.u32(end as u32); // end of the loop
        header.u32(zone.rate.0);
        header.bytes(&[zone.root_key]);
        header.bytes(&[0]); // correction of the pitch
        header.u16(0); // the other half of a stereo pair
        header.u16(MONO);

        for &sample in &zone.samples {
            self.samples.bytes(&pcm_sample(sample));
        }
        self.samples.zeros(SILENT_SAMPLES * SAMPLE_BYTES);
    }

    fn close_tables(&mut self) {
        self.start_preset(Bank::Melodic, 0);
        self.preset_generators.zeros(GENERATOR_BYTES);
        self.start_instrument();
        self.instrument_bags.bag(&self.instrument_generators);
        self.instrument_generators.zeros(GENERATOR_BYTES);
        self.sample_headers.zeros(SAMPLE_HEADER_BYTES);
    }

    fn into_file(self) -> Vec<u8> {
        let mut version = ChunkBody::default();
        for number in VERSION {
            version.u16(number);
        }
        let mut no_modulators = ChunkBody::default();
        no_modulators.zeros(MODULATOR_BYTES);

        let mut font = ChunkBody::default();
        font.bytes(b"sfbk");
        font.list(b"INFO", &[(b"ifil", &version)]);
        font.list(b"sdta", &[(b"smpl", &self.samples)]);
        font.list(
            b"pdta",
            &[
                (b"phdr", &self.presets),
                (b"pbag", &self.preset_bags),
                (b"pmod", &no_modulators),
                (b"pgen", &self.preset_generators),
                (b"inst", &self.instruments),
                (b"ibag", &self.instrument_bags),
                (b"imod", &no_modulators),
                (b"igen", &self.instrument_generators),
                (b"shdr", &self.sample_headers),
            ],
        );

        let mut file = ChunkBody::default();
        file.chunk(b"RIFF", &font);
        file.0
    }
}

/// The format's unit of time: 0 is a second, and 1200 more is twice as long. It is signed.
fn timecents(seconds: f32) -> u16 {
    let timecents = (1200.0 * seconds.log2()) as i16;
    timecents.cast_unsigned()
}

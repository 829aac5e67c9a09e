//! Just enough of the SoundFont 2 format to hand computed sounds to the synthesizer.

use std::ops::RangeInclusive;

/// A sample, and the keys that play it.
pub struct Zone {
    pub keys: RangeInclusive<u8>,
    /// The key at which it plays unchanged.
    pub root: u8,
    pub rate: u32,
    /// From -1 to 1.
    pub samples: Vec<f32>,
    /// So many samples at its end repeat while the key is held.
    pub looped: usize,
    /// Seconds in which it would die away by 100 dB while the key is held, if it does.
    pub decay: Option<f32>,
    /// The same once the key is let go.
    pub release: f32,
    /// Zones of one group, other than 0, cut each other off.
    pub group: u8,
}

pub type Instrument = Vec<Zone>;

mod generator {
    pub const DECAY: u16 = 36;
    pub const SUSTAIN: u16 = 37;
    pub const RELEASE: u16 = 38;
    pub const INSTRUMENT: u16 = 41;
    pub const KEY_RANGE: u16 = 43;
    pub const SAMPLE: u16 = 53;
    pub const LOOPS: u16 = 54;
    pub const EXCLUSIVE_CLASS: u16 = 57;
}

const DRUM_BANK: u16 = 128;
const NO_NAME: [u8; 20] = [0; 20];

fn chunk(id: &[u8], parts: &[&[u8]]) -> Vec<u8> {
    let body = parts.concat();
    [id, &(body.len() as u32).to_le_bytes(), &body].concat()
}

fn words(values: &[u16]) -> impl Iterator<Item = u8> {
    values.iter().flat_map(|value| value.to_le_bytes())
}

/// The last instrument is the drum kit; `for_program` picks among the others.
pub fn write(instruments: &[Instrument], for_program: fn(u8) -> usize) -> Vec<u8> {
    let [
        mut presets,
        mut preset_bags,
        mut preset_generators,
        mut headers,
        mut bags,
        mut generators,
        mut sample_headers,
        mut samples,
    ] = std::array::from_fn(|_| Vec::<u8>::new());
    let melodic = (0..128).map(|program| (u16::from(program), 0, for_program(program)));
    // Each list ends with a record that only marks the end of the one before.
    for (index, (program, bank, instrument)) in
        (0..).zip(melodic.chain([(0, DRUM_BANK, instruments.len() - 1), (0, 0, 0)]))
    {
        presets.extend(
            NO_NAME
                .into_iter()
                .chain(words(&[program, bank, index, 0, 0, 0, 0, 0, 0])),
        );
        preset_bags.extend(words(&[index, 0]));
        preset_generators.extend(words(&[generator::INSTRUMENT, instrument as u16]));
    }
    let mut zones = 0;
    for instrument in instruments {
        headers.extend(NO_NAME.into_iter().chain(words(&[zones])));
        for zone in instrument {
            bags.extend(words(&[(generators.len() / 4) as u16, 0]));
            generators.extend(words(zone_generators(zone, zones).as_flattened()));
            let (start, end) = (
                (samples.len() / 2) as u32,
                (samples.len() / 2 + zone.samples.len()) as u32,
            );
            let places =
                [start, end, end - zone.looped as u32, end, zone.rate].map(u32::to_le_bytes);
            sample_headers
                .extend([&NO_NAME, places.as_flattened(), &[zone.root, 0, 0, 0, 1, 0]].concat());
            // The format asks for 46 samples of silence after each.
            samples.extend(
                zone.samples
                    .iter()
                    .chain(&[0.0; 46])
                    .flat_map(|sample| ((sample * 32767.0) as i16).to_le_bytes()),
            );
            zones += 1;
        }
    }
    headers.extend(NO_NAME.into_iter().chain(words(&[zones])));
    bags.extend(words(&[(generators.len() / 4) as u16, 0]));
    generators.extend([0; 4]);
    sample_headers.extend([0; 46]);
    let no_modulators = vec![0; 10];
    let tables = [
        (b"phdr", &presets),
        (b"pbag", &preset_bags),
        (b"pmod", &no_modulators),
        (b"pgen", &preset_generators),
        (b"inst", &headers),
        (b"ibag", &bags),
        (b"imod", &no_modulators),
        (b"igen", &generators),
        (b"shdr", &sample_headers),
    ];
    let info = chunk(b"LIST", &[b"INFO", &chunk(b"ifil", &[&[2, 0, 1, 0]])]);
    let sounds = chunk(b"LIST", &[b"sdta", &chunk(b"smpl", &[&samples])]);
    let tables = chunk(
        b"LIST",
        &[
            b"pdta",
            &tables.map(|(id, table)| chunk(id, &[table])).concat(),
        ],
    );
    chunk(b"RIFF", &[b"sfbk", &info, &sounds, &tables])
}

fn zone_generators(zone: &Zone, sample: u16) -> [[u16; 2]; 7] {
    let timecents = |seconds: f32| (1200.0 * seconds.log2()) as i16 as u16;
    [
        [
            generator::KEY_RANGE,
            u16::from_le_bytes([*zone.keys.start(), *zone.keys.end()]),
        ],
        [generator::DECAY, timecents(zone.decay.unwrap_or(1.0))],
        [
            generator::SUSTAIN,
            if zone.decay.is_some() { 1000 } else { 0 },
        ],
        [generator::RELEASE, timecents(zone.release)],
        [generator::LOOPS, (zone.looped > 0).into()],
        [generator::EXCLUSIVE_CLASS, zone.group.into()],
        [generator::SAMPLE, sample],
    ]
}

/// Whether no chunk claims more bytes than there are. The synthesizer allocates on their word.
pub fn chunks_fit(font: &[u8]) -> bool {
    fn fit(mut bytes: &[u8], nested: bool) -> bool {
        while let Some(([id @ .., a, b, c, d], rest)) = bytes.split_first_chunk::<8>() {
            let Some((body, after)) =
                rest.split_at_checked(u32::from_le_bytes([*a, *b, *c, *d]) as usize)
            else {
                return false;
            };
            if id == b"LIST" && !nested && !fit(body.get(4..).unwrap_or_default(), true) {
                return false;
            }
            bytes = after;
        }
        true
    }
    font.starts_with(b"RIFF") && font.get(12..).is_some_and(|chunks| fit(chunks, false))
}

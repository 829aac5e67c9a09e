//! Songs for tests, benchmarks and the demo: a plain description, a shorthand for typing one, and writers of files.

#![allow(dead_code, reason = "each test program uses its own share")]

pub mod demo;
mod gp1_2;
mod gp3_5;
pub mod gp6_8;
pub mod random;
mod shorthand;

pub use gp3_5::Version;

pub const GUITAR: [u8; 6] = [64, 59, 55, 50, 45, 40];
pub const BASS: [u8; 4] = [43, 38, 33, 28];

#[derive(Debug, Default, Clone)]
pub struct Song {
    pub title: String,
    pub artist: String,
    pub album: String,
    pub notice: Vec<String>,
    pub swing: bool,
    /// From 1; 0 for none.
    pub singer: i32,
    /// Each after its first measure.
    pub verses: Vec<(i32, String)>,
    pub tempo: i32,
    pub key: i8,
    /// As many as the longest track needs are added.
    pub measures: Vec<Measure>,
    pub tracks: Vec<Track>,
    pub chord_list: Vec<Chord>,
    /// UTF-8 if none.
    pub encoding: Option<&'static encoding_rs::Encoding>,
}

#[derive(Debug, Default, Clone)]
pub struct Measure {
    pub time: Option<(u8, u8)>,
    pub opens: bool,
    /// The times played.
    pub closes: Option<u8>,
    pub ending: Vec<u8>,
    pub marker: String,
    pub key: Option<(i8, bool)>,
    pub double_bar: bool,
    /// Slots of Guitar Pro 5's table.
    pub directions: Vec<usize>,
}

#[derive(Debug, Default, Clone)]
pub struct Track {
    pub name: String,
    /// Empty for drums.
    pub tuning: Vec<u8>,
    pub capo: u8,
    pub program: u8,
    /// From 0 to 16.
    pub volume: u8,
    pub pan: u8,
    /// For each measure, its voices.
    pub bars: Vec<Vec<Vec<Beat>>>,
}

#[derive(Debug, Default, Clone)]
pub struct Beat {
    /// -2 for a whole note, 0 for a quarter.
    pub value: i8,
    pub dotted: bool,
    pub tuplet: Option<u8>,
    pub placeholder: bool,
    pub notes: Vec<Note>,
    pub text: String,
    pub chord: Option<Chord>,
    /// 1 tap, 2 slap, 3 pop.
    pub touch: u8,
    /// Evenly spread, 100 to a whole tone.
    pub whammy: Vec<i32>,
    /// Down, or up.
    pub strum: Option<bool>,
    pub pick: Option<bool>,
    pub rasgueado: bool,
    pub fade_in: bool,
    pub wide_vibrato: bool,
    pub tempo: Option<i32>,
    pub program: Option<u8>,
    pub volume: Option<u8>,
    /// The beats that a change of tempo or volume takes.
    pub over: u8,
    pub all_tracks: bool,
    pub xml: Xml,
}

/// What only Guitar Pro 6 to 8 can hold.
#[derive(Debug, Default, Clone)]
pub struct Xml {
    pub children: String,
    pub properties: String,
}

#[derive(Debug, Default, Clone)]
pub struct Note {
    /// From 1.
    pub string: u8,
    pub fret: i8,
    pub tie: bool,
    pub dead: bool,
    pub ghost: bool,
    pub accent: bool,
    pub dynamic: Option<u8>,
    pub fingers: Option<(i8, i8)>,
    pub bend: Vec<i32>,
    /// A fret and a transition: 1 slide, 2 bend, 3 hammer.
    pub grace: Option<(i8, u8)>,
    pub tremolo: Option<u8>,
    /// Guitar Pro 4's codes.
    pub slide: Option<i8>,
    pub harmonic: Option<u8>,
    pub trill: Option<i8>,
    pub hammer: bool,
    pub let_ring: bool,
    pub staccato: bool,
    pub palm_mute: bool,
    pub vibrato: bool,
    pub xml: Xml,
}

#[derive(Debug, Default, Clone)]
pub struct Chord {
    pub name: String,
    /// String 1 first; -1 is not played.
    pub frets: Vec<i32>,
    pub fingers: Vec<i8>,
    /// A fret, and the strings at its ends.
    pub barre: Option<(u8, u8, u8)>,
    /// In the layout of early files.
    pub short: bool,
}

impl Song {
    pub fn of(tracks: impl IntoIterator<Item = Track>) -> Self {
        Self {
            tempo: 120,
            tracks: tracks.into_iter().collect(),
            ..Self::default()
        }
    }

    /// One guitar, in shorthand.
    pub fn guitar(music: &str) -> Self {
        Self::of([Track::guitar("Guitar", music)])
    }

    /// Sets the measure headers, in shorthand.
    pub fn form(self, headers: &str) -> Self {
        Self {
            measures: headers.split('|').map(shorthand::measure).collect(),
            ..self
        }
    }

    pub fn titled(self, title: &str, artist: &str) -> Self {
        Self {
            title: title.into(),
            artist: artist.into(),
            ..self
        }
    }

    pub fn sung(self, singer: i32, verses: &[(i32, &str)]) -> Self {
        Self {
            singer,
            verses: verses
                .iter()
                .map(|&(measure, text)| (measure, text.into()))
                .collect(),
            ..self
        }
    }

    pub fn gp4(&self) -> Vec<u8> {
        self.write(Version::V406)
    }

    pub fn gp5(&self) -> Vec<u8> {
        self.write(Version::V510)
    }

    /// The same music so many times over.
    pub fn times(&self, count: usize) -> Self {
        let mut song = Self {
            measures: vec![self.headers(); count].concat(),
            ..self.clone()
        };
        for track in &mut song.tracks {
            track.bars.resize(self.headers().len(), Vec::new());
            track.bars = vec![track.bars.clone(); count].concat();
        }
        song
    }

    fn headers(&self) -> Vec<Measure> {
        let mut measures = self.measures.clone();
        measures.resize(
            self.tracks
                .iter()
                .map(|track| track.bars.len())
                .fold(measures.len(), usize::max),
            Measure::default(),
        );
        measures
    }

    fn encode(&self, text: &str) -> Vec<u8> {
        self.encoding
            .unwrap_or(encoding_rs::UTF_8)
            .encode(text)
            .0
            .into()
    }
}

impl Track {
    pub fn new(name: &str, tuning: &[u8], program: u8, music: &str) -> Self {
        Self {
            name: name.into(),
            tuning: tuning.into(),
            program,
            volume: 13,
            pan: 8,
            bars: shorthand::bars(music),
            capo: 0,
        }
    }

    pub fn guitar(name: &str, music: &str) -> Self {
        Self::new(name, &GUITAR, 25, music)
    }

    pub fn bass(name: &str, music: &str) -> Self {
        Self::new(name, &BASS, 33, music)
    }

    pub fn drums(music: &str) -> Self {
        Self::new("Drums", &[], 0, music)
    }

    fn voice(&self, measure: usize, voice: usize) -> &[Beat] {
        self.bars
            .get(measure)
            .and_then(|voices| voices.get(voice))
            .map_or(&[], Vec::as_slice)
    }
}

/// A file being written.
#[derive(Default)]
struct Bytes(Vec<u8>);

impl Bytes {
    fn put(&mut self, bytes: &[u8]) -> &mut Self {
        self.0.extend(bytes);
        self
    }

    fn ints(&mut self, numbers: &[i32]) -> &mut Self {
        self.0
            .extend(numbers.iter().flat_map(|number| number.to_le_bytes()));
        self
    }

    fn zeros(&mut self, count: usize) -> &mut Self {
        self.put(&vec![0; count])
    }

    /// Padded with letters, as real files are with leftover memory.
    fn fixed(&mut self, text: &[u8], size: usize) -> &mut Self {
        let text = &text[..text.len().min(size)];
        self.put(&[text.len() as u8])
            .put(text)
            .put(&vec![b'Z'; size - text.len()])
    }

    fn text(&mut self, text: &[u8]) -> &mut Self {
        let size = text.len().min(255);
        self.ints(&[size as i32 + 1]).fixed(text, size)
    }
}

/// A byte of flags, from bit 0.
fn flags<const N: usize>(bits: [bool; N]) -> u8 {
    bits.iter()
        .rev()
        .fold(0, |byte, &bit| byte << 1 | u8::from(bit))
}

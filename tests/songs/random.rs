//! Songs from a seed, as odd as the formats allow.
//!
//! The order in which the dice are thrown decides which song a seed gives.

use super::constructors::{BASS, GUITAR};
use super::description::{Bar, Beat, Measure, MixChange, Note, Song, Track, Voice};
use super::programs::CLEAN_GUITAR;
use super::shorthand;
use super::values::{
    Direction, Fingering, Grace, Harmonic, Key, NoteValue, Slide, Stroke, TimeSignature, Touch,
    Transition, Tremolo,
};

/// A small random generator, so that a seed gives the same song on every machine.
pub(crate) struct Dice(pub(crate) u64);

impl Dice {
    /// A number from 0 up to, but not including, the limit.
    pub(crate) fn below(&mut self, limit: usize) -> usize {
        // This is Knuth's linear congruential generator, whose high bits are its best.
        const MULTIPLIER: u64 = 6_364_136_223_846_793_005;
        const INCREMENT: u64 = 1_442_695_040_888_963_407;

        self.0 = self.0.wrapping_mul(MULTIPLIER).wrapping_add(INCREMENT);
        (self.0 >> 33) as usize % limit
    }

    pub(crate) fn one_in(&mut self, odds: usize) -> bool {
        self.below(odds) == 0
    }

    pub(crate) fn pick<T: Clone>(&mut self, choices: &[T]) -> T {
        choices[self.below(choices.len())].clone()
    }

    fn between(&mut self, least: usize, most: usize) -> usize {
        least + self.below(most - least + 1)
    }

    /// One of the choices, one time in `odds`.
    fn maybe<T: Clone>(&mut self, odds: usize, choices: &[T]) -> Option<T> {
        if !self.one_in(odds) {
            return None;
        }
        Some(self.pick(choices))
    }

    /// A few words one time in `odds`, and otherwise an empty text.
    fn words(&mut self, odds: usize) -> String {
        let mut words = Vec::new();
        if self.one_in(odds) {
            for _ in 0..self.between(1, 5) {
                words.push(self.pick(&WORDS));
            }
        }
        words.join(" ")
    }

    /// A curve through a few of these heights one time in `odds`, and otherwise an empty one.
    fn curve(&mut self, odds: usize, heights: &[i32]) -> Vec<i32> {
        let mut curve = Vec::new();
        if self.one_in(odds) {
            for _ in 0..self.between(2, 6) {
                curve.push(self.pick(heights));
            }
        }
        curve
    }
}

const WORDS: [&str; 8] = [
    "la",
    "slowly",
    "Verse",
    "月の沙漠",
    "cafe\u{301}",
    "a|b",
    "supercalifragilisticexpialidocious",
    "Припев",
];

/// Most effects are on one note in `odds`. Each bar has as many voices as `voices` says.
pub(crate) fn song(seed: u64, odds: usize, voices: usize) -> Song {
    let dice = &mut Dice(seed);
    let measure_count = dice.between(1, 8);
    let track_count = dice.between(1, 3);

    let mut song = Song::of([]);
    for _ in 0..track_count {
        let mut track = empty_track(dice);
        for _ in 0..measure_count {
            let bar = bar(dice, &track, odds, voices);
            track.bars.push(bar);
        }
        song.tracks.push(track);
    }
    for _ in 0..measure_count {
        song.measures.push(measure(dice));
    }

    song.title = dice.words(1);
    song.notice = vec![dice.words(2)];
    song.swing = dice.one_in(5);
    let singer = dice.pick(&[0, 1, 2]);
    let first_verse = dice.words(2);
    let second_verse = dice.words(3);
    song.sung(singer, &[(1, &first_verse), (2, &second_verse)])
}

fn measure(dice: &mut Dice) -> Measure {
    const TIMES: [TimeSignature; 5] = [
        TimeSignature::new(3, 4),
        TimeSignature::new(4, 4),
        TimeSignature::new(6, 8),
        TimeSignature::new(13, 16),
        TimeSignature::new(1, 4),
    ];
    const ENDINGS: [&[u8]; 3] = [&[1], &[2], &[1, 2, 3]];
    const C_MINOR: Key = Key {
        sharps: -3,
        minor: true,
    };
    const E_MAJOR: Key = Key {
        sharps: 4,
        minor: false,
    };
    const DIRECTIONS: [Direction; 6] = [
        Direction::Coda,
        Direction::Segno,
        Direction::Fine,
        Direction::DaCapoAlFine,
        Direction::DalSegnoAlCoda,
        Direction::ToCoda,
    ];

    Measure {
        time: dice.maybe(4, &TIMES),
        opens_repeat: dice.one_in(4),
        repeat_plays: dice.maybe(4, &[2, 3, 12]),
        ending: dice.maybe(6, &ENDINGS).unwrap_or_default().to_vec(),
        marker: dice.words(5),
        key: dice.maybe(8, &[C_MINOR, E_MAJOR]),
        double_bar: dice.one_in(8),
        directions: Vec::from_iter(dice.maybe(6, &DIRECTIONS)),
    }
}

fn empty_track(dice: &mut Dice) -> Track {
    const SEVEN_STRINGS: &[u8] = &[63, 58, 54, 49, 44, 39, 34];
    const DRUMS: &[u8] = &[];
    const TUNINGS: [&[u8]; 4] = [&GUITAR, &BASS, SEVEN_STRINGS, DRUMS];

    let tuning = dice.pick(&TUNINGS);
    let capo = dice.pick(&[0, 0, 3]);
    let name = dice.pick(&["Lead", "Ритм", ""]);
    Track {
        capo,
        bars: Vec::new(),
        ..Track::new(name, tuning, CLEAN_GUITAR, "")
    }
}

fn bar(dice: &mut Dice, track: &Track, odds: usize, voices: usize) -> Bar {
    let mut bar = Bar::new();
    for _ in 0..voices {
        let mut voice = Voice::new();
        let beat_count = dice.pick(&[0, 1, 4, 4, 8, 24]);
        for _ in 0..beat_count {
            voice.push(beat(dice, track, odds));
        }
        bar.push(voice);
    }
    bar
}

fn beat(dice: &mut Dice, track: &Track, odds: usize) -> Beat {
    const VALUES: [NoteValue; 7] = [
        NoteValue::WHOLE,
        NoteValue::HALF,
        NoteValue::QUARTER,
        NoteValue::EIGHTH,
        NoteValue::SIXTEENTH,
        NoteValue::THIRTY_SECOND,
        NoteValue::SIXTY_FOURTH,
    ];
    const CHORDS: [&str; 4] = [
        "Am/x02210",
        "F#m7b5add11/2x221x/2x341x",
        "Wide/1x5xc0",
        "N.C.",
    ];
    const STROKES: [Stroke; 2] = [Stroke::Down, Stroke::Up];

    let strings = played_strings(dice, track);
    Beat {
        value: dice.pick(&VALUES),
        dotted: dice.one_in(5),
        tuplet: dice.maybe(5, &[3, 3, 5, 7, 13]),
        notes: strings
            .into_iter()
            .map(|string| note(dice, track, string, odds))
            .collect(),
        text: dice.words(odds * 2),
        chord: dice.maybe(odds * 2, &CHORDS).map(shorthand::chord),
        touch: dice.maybe(odds, &[Touch::Tap, Touch::Slap, Touch::Pop]),
        whammy: dice.curve(odds * 2, &[0, -100, -600, 50]),
        strum: dice.maybe(odds, &STROKES),
        pick: dice.maybe(odds, &STROKES),
        fade_in: dice.one_in(odds * 2),
        mix: MixChange {
            tempo: dice.maybe(odds * 3, &[60, 200]),
            volume: dice.maybe(odds * 3, &[0, 9, 16]),
            over: dice.pick(&[0, 4]),
            ..MixChange::default()
        },
        ..Beat::default()
    }
}

/// The drum on each "string": crash, hi-hat, tom, snare, kick, and a key that is no drum.
const DRUM_KEYS: [i8; 6] = [49, 42, 48, 38, 36, 99];

fn played_strings(dice: &mut Dice, track: &Track) -> Vec<u8> {
    let string_count = if track.is_drums() {
        DRUM_KEYS.len()
    } else {
        track.tuning.len()
    };

    let mut played = Vec::new();
    for string in 1..=string_count as u8 {
        if dice.one_in(3) {
            played.push(string);
        }
    }
    played
}

const FINGERINGS: [Fingering; 2] = [
    Fingering { left: 1, right: 2 },
    Fingering { left: 4, right: -1 },
];

const GRACES: [Grace; 4] = [
    Grace::new(3, Transition::Plain),
    Grace::new(12, Transition::Slide),
    Grace::new(-1, Transition::Hammer),
    Grace::new(14, Transition::Bend),
];

const SLIDES: [Slide; 6] = [
    Slide::Shift,
    Slide::Legato,
    Slide::OutDown,
    Slide::OutUp,
    Slide::InFromBelow,
    Slide::InFromAbove,
];

const HARMONICS: [Harmonic; 5] = [
    Harmonic::Natural,
    Harmonic::Tapped,
    Harmonic::Pinch,
    Harmonic::Semi,
    Harmonic::Artificial { code: 22 },
];

fn note(dice: &mut Dice, track: &Track, string: u8, odds: usize) -> Note {
    let tie = dice.one_in(odds);
    let fret = if track.is_drums() {
        DRUM_KEYS[usize::from(string) - 1]
    } else {
        dice.between(0, 24) as i8
    };
    let can_be_dead = !tie && !track.is_drums();

    Note {
        string,
        fret,
        tie,
        dead: can_be_dead && dice.one_in(odds),
        ghost: dice.one_in(odds),
        accent: dice.one_in(odds),
        dynamic: dice.maybe(odds, &[1, 4, 8]),
        fingering: dice.maybe(odds * 2, &FINGERINGS),
        bend: dice.curve(odds, &[0, 25, 50, 100, 275]),
        grace: dice.maybe(odds, &GRACES),
        tremolo: dice.maybe(odds * 2, &[Tremolo::Eighths, Tremolo::ThirtySeconds]),
        slide: dice.maybe(odds, &SLIDES),
        harmonic: dice.maybe(odds, &HARMONICS),
        trill: dice.maybe(odds * 2, &[2, 14]),
        hammer: dice.one_in(odds),
        let_ring: dice.one_in(odds),
        staccato: dice.one_in(odds),
        palm_mute: dice.one_in(odds),
        vibrato: dice.one_in(odds),
        ..Note::default()
    }
}

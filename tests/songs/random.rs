//! Songs from a seed, as odd as the format allows.

use super::{Beat, Measure, Note, Song, Track, shorthand};

/// A small generator, so that a seed means the same song on every machine.
pub struct Dice(pub u64);

impl Dice {
    pub fn below(&mut self, limit: usize) -> usize {
        self.0 = self
            .0
            .wrapping_mul(6_364_136_223_846_793_005)
            .wrapping_add(1_442_695_040_888_963_407);
        (self.0 >> 33) as usize % limit
    }

    pub fn one_in(&mut self, odds: usize) -> bool {
        self.below(odds) == 0
    }

    pub fn pick<T: Clone>(&mut self, choices: &[T]) -> T {
        choices[self.below(choices.len())].clone()
    }

    fn maybe<T: Clone>(&mut self, odds: usize, choices: &[T]) -> Option<T> {
        self.one_in(odds).then(|| self.pick(choices))
    }

    fn words(&mut self, odds: usize) -> String {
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
        let count = if self.one_in(odds) {
            1 + self.below(5)
        } else {
            0
        };
        (0..count)
            .map(|_| self.pick(&WORDS))
            .collect::<Vec<_>>()
            .join(" ")
    }

    fn curve(&mut self, odds: usize, heights: &[i32]) -> Vec<i32> {
        let count = if self.one_in(odds) {
            2 + self.below(5)
        } else {
            0
        };
        (0..count).map(|_| self.pick(heights)).collect()
    }
}

/// Each effect is on one note in `odds`.
pub fn song(seed: u64, odds: usize, voices: usize) -> Song {
    let dice = &mut Dice(seed);
    let count = 1 + dice.below(8);
    let mut song = Song::of(
        (0..1 + dice.below(3))
            .map(|_| track(dice, count, odds, voices))
            .collect::<Vec<_>>(),
    );
    song.measures = (0..count).map(|_| measure(dice)).collect();
    (song.title, song.notice, song.swing) = (dice.words(1), vec![dice.words(2)], dice.one_in(5));
    (song.singer, song.verses) = (
        dice.below(3) as i32,
        vec![(1, dice.words(2)), (2, dice.words(3))],
    );
    song
}

fn measure(dice: &mut Dice) -> Measure {
    Measure {
        time: dice.maybe(4, &[(3, 4), (4, 4), (6, 8), (13, 16), (1, 4)]),
        opens: dice.one_in(4),
        closes: dice.maybe(4, &[2, 3, 12]),
        ending: dice
            .maybe(6, &[vec![1], vec![2], vec![1, 2, 3]])
            .unwrap_or_default(),
        marker: dice.words(5),
        key: dice.maybe(8, &[(-3, true), (4, false)]),
        double_bar: dice.one_in(8),
        directions: dice.maybe(6, &[0, 2, 4, 8, 10, 17]).into_iter().collect(),
    }
}

fn track(dice: &mut Dice, measures: usize, odds: usize, voices: usize) -> Track {
    let tuning = dice.pick(&[
        &super::GUITAR[..],
        &super::BASS,
        &[63, 58, 54, 49, 44, 39, 34],
        &[],
    ]);
    let mut track = Track {
        capo: dice.pick(&[0, 0, 3]),
        ..Track::new(dice.pick(&["Lead", "Ритм", ""]), tuning, 27, "")
    };
    let voice = |dice: &mut Dice| {
        (0..dice.pick(&[0, 1, 4, 4, 8, 24]))
            .map(|_| beat(dice, tuning.len(), odds))
            .collect()
    };
    track.bars = (0..measures)
        .map(|_| (0..voices).map(|_| voice(dice)).collect())
        .collect();
    track
}

fn beat(dice: &mut Dice, strings: usize, odds: usize) -> Beat {
    let played: Vec<u8> = (1..=if strings == 0 { 6 } else { strings as u8 })
        .filter(|_| dice.one_in(3))
        .collect();
    Beat {
        value: dice.below(7) as i8 - 2,
        dotted: dice.one_in(5),
        tuplet: dice.maybe(5, &[3, 3, 5, 7, 13]),
        notes: played
            .into_iter()
            .map(|string| note(dice, string, strings == 0, odds))
            .collect(),
        text: dice.words(odds * 2),
        chord: dice
            .maybe(
                odds * 2,
                &[
                    "Am/x02210",
                    "F#m7b5add11/2x221x/2x341x",
                    "Wide/1x5xc0",
                    "N.C.",
                ],
            )
            .map(shorthand::chord),
        touch: dice.maybe(odds, &[1, 2, 3]).unwrap_or(0),
        whammy: dice.curve(odds * 2, &[0, -100, -600, 50]),
        strum: dice.maybe(odds, &[true, false]),
        pick: dice.maybe(odds, &[true, false]),
        fade_in: dice.one_in(odds * 2),
        tempo: dice.maybe(odds * 3, &[60, 200]),
        volume: dice.maybe(odds * 3, &[0, 9, 16]),
        over: dice.pick(&[0, 4]),
        ..Beat::default()
    }
}

fn note(dice: &mut Dice, string: u8, drum: bool, odds: usize) -> Note {
    let tie = dice.one_in(odds);
    Note {
        string,
        fret: if drum {
            [49, 42, 48, 38, 36, 99][usize::from(string) - 1]
        } else {
            dice.below(25) as i8
        },
        tie,
        dead: !tie && !drum && dice.one_in(odds),
        ghost: dice.one_in(odds),
        accent: dice.one_in(odds),
        dynamic: dice.maybe(odds, &[1, 4, 8]),
        fingers: dice.maybe(odds * 2, &[(1, 2), (4, -1)]),
        bend: dice.curve(odds, &[0, 25, 50, 100, 275]),
        grace: dice.maybe(odds, &[(3, 0), (12, 1), (-1, 3), (14, 2)]),
        tremolo: dice.maybe(odds * 2, &[1, 3]),
        slide: dice.maybe(odds, &[1, 2, 3, 4, -1, -2]),
        harmonic: dice.maybe(odds, &[1, 3, 4, 5, 22]),
        trill: dice.maybe(odds * 2, &[2, 14]),
        hammer: dice.one_in(odds),
        let_ring: dice.one_in(odds),
        staccato: dice.one_in(odds),
        palm_mute: dice.one_in(odds),
        vibrato: dice.one_in(odds),
        ..Note::default()
    }
}

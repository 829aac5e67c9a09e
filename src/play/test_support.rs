//! What the tests of playback share: timelines of test songs, and sound that can be measured.

#[path = "../../tests/suite/support_sound.rs"]
mod measuring;

use super::synth::{AtEnd, Mixer, Practice, SampleRate, SoundFont, Transport};
use super::timeline::Timeline;
use crate::decode::decode;
use crate::test_songs::Song;
use crate::test_songs::gp6_8::gp;
use std::ops::Range;

const RATE: f32 = SampleRate::CD.0 as f32;

pub(super) static FONT: SoundFont = SoundFont::BuiltIn;

/// All tracks of a whole song.
pub(super) fn timeline_of(song: &Song) -> Timeline {
    timeline_of_file(&song.gp5())
}

/// The same, with the first measure as a pickup.
pub(super) fn timeline_with_pickup(song: &Song) -> Timeline {
    let score = song
        .gpif()
        .replace("<MasterTrack>", "<MasterTrack><Anacrusis/>");
    timeline_of_file(&gp(&score))
}

pub(super) fn timeline_of_file(file: &[u8]) -> Timeline {
    let decoded = decode(file).unwrap();
    assert!(decoded.damage.is_none(), "{:?}", decoded.damage);
    let order = decoded.song.play_order().unwrap();
    Timeline::of_all_tracks(&decoded.song, &order).unwrap()
}

/// A transport at the start of a timeline, with the built-in sound.
pub(super) fn transport(timeline: &Timeline, practice: Practice, at_end: AtEnd) -> Transport<'_> {
    let mixer = Mixer::new(timeline, &FONT, SampleRate::CD).unwrap();
    Transport::new(mixer, practice, at_end, 0)
}

/// Mono sound. Its times are in seconds.
pub(super) struct Recording {
    samples: Vec<f32>,
}

impl Recording {
    /// The start of a song.
    pub(super) fn of_song(song: &Song, practice: Practice, seconds: f32) -> Self {
        let timeline = timeline_of(song);
        Self::take(&mut transport(&timeline, practice, AtEnd::Stop), seconds)
    }

    /// What a transport plays next.
    pub(super) fn take(transport: &mut Transport, seconds: f32) -> Self {
        let count = sample_index(seconds);
        let mut samples = Vec::new();
        while samples.len() < count {
            for [left, right] in transport.render() {
                samples.push((left + right) / 2.0);
            }
        }
        samples.truncate(count);
        Self { samples }
    }

    pub(super) fn from_pcm(pcm: &[u8]) -> Self {
        Self {
            samples: measuring::mono(pcm),
        }
    }

    pub(super) fn during(&self, time: Range<f32>) -> Self {
        let samples = &self.samples[sample_index(time.start)..sample_index(time.end)];
        Self {
            samples: samples.to_vec(),
        }
    }

    pub(super) fn seconds(&self) -> f32 {
        self.samples.len() as f32 / RATE
    }

    pub(super) fn peak(&self) -> f32 {
        let sizes = self.samples.iter().map(|sample| sample.abs());
        sizes.fold(0.0, f32::max)
    }

    /// The root of its mean power.
    pub(super) fn level(&self) -> f32 {
        let power: f32 = self.samples.iter().map(|sample| sample * sample).sum();
        (power / self.samples.len() as f32).sqrt()
    }

    /// How fast it moves for its level. It grows with the centre of its spectrum.
    pub(super) fn brightness(&self) -> f32 {
        let samples = self
            .samples
            .windows(2)
            .map(|pair| pair[1] - pair[0])
            .collect();
        Self { samples }.level() / self.level()
    }

    /// When it is first heard.
    pub(super) fn onset(&self) -> f32 {
        let first = self.samples.iter().position(|sample| sample.abs() > 0.01);
        first.unwrap() as f32 / RATE
    }

    #[track_caller]
    pub(super) fn assert_silent(&self) {
        assert!(self.peak() < 0.002, "the level is {}", self.peak());
    }

    /// Asserts that a MIDI key is clearly heard, and is within five cents.
    #[track_caller]
    pub(super) fn assert_pitch(&self, key: u8) {
        assert!(self.peak() > 0.02, "key {key} is at {}", self.peak());

        let expected = measuring::hertz(key);
        let heard = measuring::frequency(&self.samples, RATE, expected);
        let cents = measuring::cents(heard, expected);
        assert!(cents.abs() < 5.0, "key {key} is {cents} cents off");
    }
}

fn sample_index(seconds: f32) -> usize {
    (seconds * RATE) as usize
}

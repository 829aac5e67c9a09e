//! Writes Guitar Pro 3, 4 and 5. What a version cannot hold is left out.
//!
//! A file is a heading, the headers of all measures and tracks, then each bar of each track.

mod beat;
mod chord;
mod headers;
mod note;
mod version;

pub(crate) use version::Version;

use super::description::{Beat, Song, Track};
use super::output::Output;

impl Song {
    pub(crate) fn gp4(&self) -> Vec<u8> {
        self.write(Version::V406)
    }

    pub(crate) fn gp5(&self) -> Vec<u8> {
        self.write(Version::V510)
    }

    pub(crate) fn write(&self, version: Version) -> Vec<u8> {
        let measures = self.all_measures();
        let mut out = Output::new(version.name(), self.encoding);
        headers::write(&mut out, version, self, &measures);

        for measure in 0..measures.len() {
            for track in &self.tracks {
                write_bar(&mut out, version, track, measure);
            }
        }

        if !version.is_5() {
            out.count(self.chord_list.len());
            for chord in &self.chord_list {
                chord::write(&mut out, version, chord);
            }
        }
        out.finish()
    }
}

fn write_bar(out: &mut Output, version: Version, track: &Track, measure: usize) {
    if version.is_5() {
        out.zeros(1); // line break
        write_voice(out, version, track.beats(measure, 0));
        write_voice(out, version, track.beats(measure, 1));
    } else {
        write_voice(out, version, track.beats(measure, 0));
    }
}

fn write_voice(out: &mut Output, version: Version, beats: &[Beat]) {
    // Guitar Pro stores one placeholder where nothing is written.
    if beats.is_empty() {
        let placeholder = Beat {
            placeholder: true,
            ..Beat::default()
        };
        out.count(1);
        beat::write(out, version, &placeholder);
        return;
    }

    out.count(beats.len());
    for beat in beats {
        beat::write(out, version, beat);
    }
}

//! Writes Guitar Pro 1 and 2. What a version cannot hold is left out.
//!
//! A file has a fixed number of tracks, and stores the header of each measure with its beats.

mod beat;
mod version;

use super::description::{Measure, Song, Track};
use super::output::{Output, flags};
use super::values::TimeSignature;
use version::EarlyVersion;

/// The track after these is for drums.
const MELODIC_TRACKS: usize = 7;

impl Song {
    /// Writes version 1.00, 1.02, 1.03, 1.04 or 2.21, given without its point: 104.
    pub(crate) fn early(&self, version: u32) -> Vec<u8> {
        let version = EarlyVersion::from_number(version);
        let tracks = stored_tracks(version, self);
        let measures = self.all_measures();

        let mut out = Output::new(version.name(), self.encoding);
        write_heading(&mut out, version, self);
        for track in &tracks {
            write_tuning(&mut out, track);
        }
        out.count(measures.len());
        for track in &tracks {
            write_track(&mut out, version, track);
        }
        if version >= EarlyVersion::V103 {
            out.zeros(10); // the editor's state
        }

        let mut time = TimeSignature::COMMON;
        for (index, measure) in measures.iter().enumerate() {
            time = measure.time.unwrap_or(time);
            write_lengths(&mut out, time, &tracks, index);
            write_repeats(&mut out, measure);
            for track in &tracks {
                write_bar(&mut out, version, track, index);
            }
        }
        out.finish()
    }
}

/// One track before version 1.03, and eight from then on. Empty guitars fill the gaps.
fn stored_tracks(version: EarlyVersion, song: &Song) -> Vec<Track> {
    let unused = Track::guitar("", "");
    let mut tracks = song.tracks.clone();
    tracks.retain(|track| !track.is_drums());
    if version < EarlyVersion::V103 {
        tracks.resize(1, unused);
        return tracks;
    }

    tracks.resize(MELODIC_TRACKS, unused.clone());
    let drums = song.tracks.iter().find(|track| track.is_drums());
    tracks.push(drums.cloned().unwrap_or(unused));
    tracks
}

/// Drums are stored with six strings.
fn stored_tuning(track: &Track) -> &[u8] {
    if track.is_drums() {
        &[0; 6]
    } else {
        &track.tuning
    }
}

fn write_heading(out: &mut Output, version: EarlyVersion, song: &Song) {
    out.padded_text(&song.title, 100);
    out.padded_text(&song.artist, 50);
    out.padded_text("", 100); // instructions
    out.i32(song.tempo);
    if version >= EarlyVersion::V102 {
        out.i32(song.swing);
    }
    if version >= EarlyVersion::V103 {
        out.i32(song.key);
    }
}

fn write_tuning(out: &mut Output, track: &Track) {
    let tuning = stored_tuning(track);
    out.count(tuning.len());
    for &pitch in tuning {
        out.i32(pitch);
    }
}

fn write_track(out: &mut Output, version: EarlyVersion, track: &Track) {
    out.i32(track.program);
    if version >= EarlyVersion::V103 {
        out.i32(24); // frets
        out.padded_text(&track.name, 40);
        out.zeros(1); // solo
        out.i32s(&[104, 64, 0, 0]); // volume, pan, chorus, reverb
        out.i32(track.capo);
    }
}

/// The time signature of a measure, and how many beats each track has in it.
fn write_lengths(out: &mut Output, time: TimeSignature, tracks: &[Track], measure: usize) {
    out.u8(time.beats);
    out.u8(time.unit);
    out.zeros(8); // length
    for track in tracks {
        out.count(track.beats(measure, 0).len());
        out.zeros(8); // length filled
    }
}

fn write_repeats(out: &mut Output, measure: &Measure) {
    const OPENS_REPEAT: u8 = 0x01;
    const CLOSES_REPEAT: u8 = 0x02;
    const ENDING: u8 = 0x04;

    out.u8(flags(&[
        (OPENS_REPEAT, measure.opens_repeat),
        (CLOSES_REPEAT, measure.repeat_plays.is_some()),
        (ENDING, !measure.ending.is_empty()),
    ]));
    if let Some(plays) = measure.repeat_plays {
        out.u8(plays - 1); // the jumps back
    }
    if let Some(&last_pass) = measure.ending.last() {
        out.u8(last_pass);
    }
}

fn write_bar(out: &mut Output, version: EarlyVersion, track: &Track, measure: usize) {
    let strings = stored_tuning(track).len() as u8;
    for beat in track.beats(measure, 0) {
        beat::write(out, version, beat, strings);
    }
}

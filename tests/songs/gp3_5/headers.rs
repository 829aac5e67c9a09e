//! Writes everything before the first beat.

use super::super::constructors::{CENTRE_PAN, DEFAULT_VOLUME};
use super::super::description::{Measure, Song, Track};
use super::super::output::{Output, flags};
use super::super::programs::STEEL_GUITAR;
use super::super::values::{Direction, TimeSignature};
use super::version::Version;

const VERSES: usize = 5;
const MOST_STRINGS: usize = 7;
const RED: [u8; 4] = [255, 0, 0, 0];

// Channels count from 0, and on through all ports.
const PORTS: usize = 4;
const CHANNELS_IN_A_PORT: usize = 16;
const DRUM_CHANNEL: usize = 9;

pub(super) fn write(out: &mut Output, version: Version, song: &Song, measures: &[Measure]) {
    write_heading(out, version, song);

    let channels = assign_channels(&song.tracks);
    write_mixer(out, &song.tracks, &channels);
    if version.is_5() {
        write_directions(out, measures);
        out.zeros(4); // reverb
    }

    out.count(measures.len());
    out.count(song.tracks.len());
    for (index, measure) in measures.iter().enumerate() {
        let mut measure = measure.clone();
        if index == 0 && measure.time.is_none() {
            measure.time = Some(TimeSignature::COMMON);
        }
        write_measure(out, version, song, &measure);
    }
    for (track, &channel) in song.tracks.iter().zip(&channels) {
        write_track(out, version, track, channel);
    }
}

fn write_heading(out: &mut Output, version: Version, song: &Song) {
    write_credits(out, version, song);
    out.count(song.notice.len());
    for line in &song.notice {
        out.text(line);
    }

    if !version.is_5() {
        out.u8(song.swing);
    }
    if !version.is_3() {
        write_lyrics(out, song);
    }
    if version == Version::V510 {
        out.zeros(19); // master effects
    }
    if version.is_5() {
        out.zeros(30); // page size and margins
        out.empty_texts(10); // header and footer
        out.text(""); // the tempo's label
    }

    out.i32(song.tempo);
    if version == Version::V510 {
        out.zeros(1); // hide the tempo
    }
    out.i32(song.key);
    if !version.is_3() {
        out.zeros(1); // octave
    }
}

fn write_credits(out: &mut Output, version: Version, song: &Song) {
    out.text(&song.title);
    out.text(""); // subtitle
    out.text(&song.artist);
    out.text(&song.album);
    if version.is_5() {
        out.text(""); // words
    }
    out.empty_texts(4); // music, copyright, tabber, instructions
}

fn write_lyrics(out: &mut Output, song: &Song) {
    out.i32(song.singer);
    for index in 0..VERSES {
        match song.verses.get(index) {
            Some(verse) => {
                out.i32(verse.first_measure);
                out.long_text(&verse.text);
            }
            None => {
                out.i32(1); // first measure
                out.long_text("");
            }
        }
    }
}

/// The channel of each track. Only drums get a port's drum channel.
fn assign_channels(tracks: &[Track]) -> Vec<usize> {
    let melodic: Vec<usize> = (0..PORTS * CHANNELS_IN_A_PORT)
        .filter(|channel| channel % CHANNELS_IN_A_PORT != DRUM_CHANNEL)
        .collect();

    let mut channels = Vec::new();
    for (index, track) in tracks.iter().enumerate() {
        if track.is_drums() {
            channels.push(DRUM_CHANNEL);
        } else {
            channels.push(melodic[index % melodic.len()]);
        }
    }
    channels
}

/// Every channel is stored, with the settings of the first track that uses it.
fn write_mixer(out: &mut Output, tracks: &[Track], channels: &[usize]) {
    let unused = Track {
        program: STEEL_GUITAR,
        volume: DEFAULT_VOLUME,
        pan: CENTRE_PAN,
        ..Track::default()
    };
    for channel in 0..PORTS * CHANNELS_IN_A_PORT {
        let track = match channels.iter().position(|&used| used == channel) {
            Some(index) => &tracks[index],
            None => &unused,
        };
        out.i32(track.program);
        out.u8(track.volume);
        out.u8(track.pan);
        out.u8(0); // chorus
        out.u8(2); // reverb
        out.zeros(4); // phaser, tremolo, two unused bytes
    }
}

/// For each direction, the number of the measure that has it.
fn write_directions(out: &mut Output, measures: &[Measure]) {
    const NOWHERE: i16 = -1;

    for direction in Direction::ALL {
        let found = measures
            .iter()
            .position(|measure| measure.directions.contains(&direction));
        match found {
            Some(index) => out.i16(index as i16 + 1),
            None => out.i16(NOWHERE),
        }
    }
}

fn measure_flags(measure: &Measure) -> u8 {
    const BEATS: u8 = 0x01;
    const UNIT: u8 = 0x02;
    const OPENS_REPEAT: u8 = 0x04;
    const CLOSES_REPEAT: u8 = 0x08;
    const ENDING: u8 = 0x10;
    const MARKER: u8 = 0x20;
    const KEY: u8 = 0x40;
    const DOUBLE_BAR: u8 = 0x80;

    flags(&[
        (BEATS | UNIT, measure.time.is_some()),
        (OPENS_REPEAT, measure.opens_repeat),
        (CLOSES_REPEAT, measure.repeat_plays.is_some()),
        (ENDING, !measure.ending.is_empty()),
        (MARKER, !measure.marker.is_empty()),
        (KEY, measure.key.is_some()),
        (DOUBLE_BAR, measure.double_bar),
    ])
}

fn write_measure(out: &mut Output, version: Version, song: &Song, measure: &Measure) {
    out.u8(measure_flags(measure));
    if let Some(time) = measure.time {
        out.u8(time.beats);
        out.u8(time.unit);
    }
    if let Some(plays) = measure.repeat_plays {
        // Guitar Pro 5 counts the times played, and the others count the jumps back.
        out.u8(if version.is_5() { plays } else { plays - 1 });
    }
    if !version.is_5()
        && let Some(&last_pass) = measure.ending.last()
    {
        out.u8(last_pass);
    }
    if !measure.marker.is_empty() {
        out.text(&measure.marker);
        out.bytes(&RED);
    }
    if let Some(key) = measure.key {
        out.i8(key.sharps);
        out.u8(key.minor);
    }

    if version.is_5() {
        if measure.time.is_some() {
            out.zeros(4); // beam groups
        }
        out.u8(pass_mask(&measure.ending));
        out.u8(song.swing);
        out.zeros(1); // unused
    }
}

/// Bit 0 is the first pass.
fn pass_mask(passes: &[u8]) -> u8 {
    let mut mask = 0;
    for pass in passes {
        mask |= 1 << (pass - 1);
    }
    mask
}

fn write_track(out: &mut Output, version: Version, track: &Track, channel: usize) {
    const DRUMS: u8 = 0x01;
    const BANJO: u8 = 0x04;

    out.u8(flags(&[(DRUMS, track.is_drums()), (BANJO, track.is_banjo)]));
    out.fixed_text(&track.name, 40);
    write_tuning(out, track);

    let port_number = channel / CHANNELS_IN_A_PORT + 1;
    let channel_number = channel % CHANNELS_IN_A_PORT + 1;
    out.count(port_number);
    out.count(channel_number);
    out.count(channel_number); // the channel for effects
    out.i32(24); // frets
    out.i32(track.capo);
    out.bytes(&RED);

    if version.is_5() {
        out.zeros(3); // display, accentuation
        out.u8(track.bank);
        out.zeros(41); // humanising, clef, sampled instrument
    }
    if version == Version::V510 {
        out.zeros(4); // equaliser
        out.empty_texts(2); // effect
    }
}

fn write_tuning(out: &mut Output, track: &Track) {
    if track.is_drums() {
        out.count(MOST_STRINGS);
    } else {
        out.count(track.tuning.len());
    }

    let mut tuning = track.tuning.clone();
    tuning.resize(MOST_STRINGS, 0);
    for pitch in tuning {
        out.i32(pitch);
    }
}

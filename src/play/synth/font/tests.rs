//! The sounds of the built-in font, and fonts that are damaged.

use super::sound_font::SoundFont;
use super::{built_in, chunks};
use crate::play::test_support::{Recording, timeline_of};
use crate::play::{Practice, WavError, write_wav};
use crate::test_songs::random::Dice;
use crate::test_songs::{Song, Track};
use std::path::Path;
use std::{fs, io};

#[test]
fn every_built_in_instrument_is_in_tune() {
    let steel_guitar = (25, [40, 59, 88]);
    let distortion_guitar = (30, [40, 62, 81]);
    let fingered_bass = (33, [28, 38, 55]);
    let choir = (52, [48, 69, 84]);

    for (program, keys) in [steel_guitar, distortion_guitar, fingered_bass, choir] {
        for key in keys {
            let one_open_string = Track::new("", &[key], program, "w:1.0");
            let sound = Recording::of_song(&Song::of([one_open_string]), Practice::default(), 0.5);
            sound.during(0.1..0.5).assert_pitch(key);
        }
    }
}

#[test]
fn every_drum_sounds() {
    for key in [27, 36, 38, 42, 46, 49, 51, 56, 70, 87] {
        let song = Song::of([Track::drums(&format!("s:{key}"))]);
        let sound = Recording::of_song(&song, Practice::default(), 0.1);
        assert!(sound.peak() > 0.02, "drum {key} is silent");
    }
}

#[test]
fn a_chunk_may_not_claim_more_bytes_than_its_list_has() {
    let mut font = built_in::sf2_file();
    assert!(chunks::all_fit(&font));

    let samples = font.windows(4).position(|id| id == b"smpl").unwrap();
    font[samples + 4..samples + 8].copy_from_slice(&u32::MAX.to_le_bytes());
    assert!(!chunks::all_fit(&font));
}

#[test]
fn an_sf3_font_is_not_supported_by_its_version_or_by_its_samples() {
    const CHUNK_HEADER_BYTES: usize = 8;

    for (id, start) in [(b"ifil", b"\x03\0\x01\0"), (b"smpl", b"OggS")] {
        let mut font = built_in::sf2_file();
        let body = font.windows(4).position(|found| found == id).unwrap() + CHUNK_HEADER_BYTES;
        font[body..body + start.len()].copy_from_slice(start);
        let file = tempfile::NamedTempFile::new().unwrap();
        fs::write(&file, font).unwrap();

        let error = SoundFont::load(Some(file.path())).unwrap_err();

        let message = "compressed SoundFonts (sf3) are not supported: use an sf2 file";
        assert_eq!(error.to_string(), message);
    }
}

/// Overwrites a few bytes of the tables, which are at the end of a font.
fn damage_tables(font: &[u8], dice: &mut Dice) -> Vec<u8> {
    const TABLE_BYTES: usize = 9000;

    let mut damaged = font.to_vec();
    for _ in 0..8 {
        let value = dice.below(256) as u8;
        let from_end = dice.below(TABLE_BYTES);
        damaged[font.len() - 1 - from_end] = value;
    }
    damaged
}

fn play_a_note_with(font: &Path) -> Result<(), WavError> {
    let timeline = timeline_of(&Song::guitar("q:5.0").form("1/4"));
    let font = SoundFont::load(Some(font))?;
    write_wav(&timeline, &Practice::default(), &font, io::sink(), |_| {
        Ok(())
    })
}

#[test]
fn a_damaged_font_is_an_error_or_plays_but_never_panics() {
    let whole = built_in::sf2_file();
    let file = tempfile::NamedTempFile::new().unwrap();
    let mut dice = Dice(7);

    let mut refused = 0;
    for _ in 0..25 {
        fs::write(&file, damage_tables(&whole, &mut dice)).unwrap();
        if play_a_note_with(file.path()).is_err() {
            refused += 1;
        }
    }
    assert!(refused > 5, "only {refused} fonts were refused");
}

//! Playing from a font that the tests write, and fonts that are damaged.

use super::error::FontError;
use super::sound_font::SoundFont;
use crate::play::synth::{AtEnd, Mixer, Practice, SampleRate, Transport};
use crate::play::test_support::{Recording, timeline_of};
use crate::test_songs::random::Dice;
use crate::test_songs::{Song, Track};
use std::fs;

const CHUNK_HEADER_BYTES: usize = 8;
const SAMPLE_COUNT: u32 = 4000;

fn chunk(id: &[u8; 4], parts: &[&[u8]]) -> Vec<u8> {
    let body = parts.concat();
    [id, &(body.len() as u32).to_le_bytes()[..], &body].concat()
}

fn words(values: &[i16]) -> Vec<u8> {
    values
        .iter()
        .flat_map(|value| value.to_le_bytes())
        .collect()
}

/// One instrument, which plays a sawtooth as a stereo pair of one exclusive class.
fn stereo_font() -> Vec<u8> {
    const NAME: [u8; 20] = [0; 20];
    const PAN: i16 = 17;
    const INSTRUMENT: i16 = 41;
    const SAMPLE: i16 = 53;
    const LOOPING: i16 = 54;
    const CLASS: i16 = 57;

    let sawtooth: Vec<i16> = (0..SAMPLE_COUNT as i16 + 50)
        .map(|index| (index % 200 - 100) * 200)
        .collect();
    let zone = |pan| words(&[PAN, pan, CLASS, 1, LOOPING, 1, SAMPLE, 0]);
    let preset = |first_zone| [&NAME[..], &words(&[0, 0, first_zone]), &[0; 12]].concat();
    let places = [0, SAMPLE_COUNT, 200, SAMPLE_COUNT - 200, 44_100].map(u32::to_le_bytes);
    let sample = [&NAME[..], places.as_flattened(), &[57, 0], &words(&[0, 1])].concat();
    let tables = [
        chunk(b"phdr", &[&preset(0), &preset(1)]),
        chunk(b"pbag", &[&words(&[0, 0, 1, 0])]),
        chunk(b"pmod", &[&[0; 10]]),
        chunk(b"pgen", &[&words(&[INSTRUMENT, 0, 0, 0])]),
        chunk(b"inst", &[&NAME, &words(&[0]), &NAME, &words(&[2])]),
        chunk(b"ibag", &[&words(&[0, 0, 4, 0, 8, 0])]),
        chunk(b"imod", &[&[0; 10]]),
        chunk(b"igen", &[&zone(-500), &zone(500), &[0; 4]]),
        chunk(b"shdr", &[&sample, &[0; 46]]),
    ];
    let lists = [
        chunk(b"LIST", &[b"INFO", &chunk(b"ifil", &[&words(&[2, 1])])]),
        chunk(b"LIST", &[b"sdta", &chunk(b"smpl", &[&words(&sawtooth)])]),
        chunk(b"LIST", &[b"pdta", &tables.concat()]),
    ];
    chunk(b"RIFF", &[b"sfbk", &lists.concat()])
}

fn load(font: &[u8]) -> Result<SoundFont, FontError> {
    let file = tempfile::NamedTempFile::new().unwrap();
    fs::write(&file, font).unwrap();
    SoundFont::load(Some(file.path()))
}

fn with_transport<T>(
    song: &Song,
    font: &SoundFont,
    listen: impl FnOnce(&mut Transport) -> T,
) -> Result<T, FontError> {
    let timeline = timeline_of(song);
    let mixer = Mixer::new(&timeline, font, SampleRate::CD)?;
    super::guarded(|| {
        listen(&mut Transport::new(
            mixer,
            Practice::default(),
            AtEnd::Stop,
            0,
        ))
    })
}

fn body_of(id: &[u8; 4], font: &[u8]) -> usize {
    font.windows(4).position(|found| found == id).unwrap() + CHUNK_HEADER_BYTES
}

#[test]
fn both_halves_of_a_stereo_hi_hat_sound() {
    let font = load(&stereo_font()).unwrap();
    let listen = |transport: &mut Transport| (0..20).map(|_| transport.render()).last().unwrap();

    let block = with_transport(&Song::of([Track::drums("q:42")]), &font, listen).unwrap();
    let [left, right] = [0, 1].map(|side| block.iter().map(|frame| frame[side].abs()).sum::<f32>());
    assert!(
        left > 0.1 && (left / right - 1.0).abs() < 0.1,
        "{left} and {right}"
    );
}

#[test]
fn a_palm_mute_is_darker_with_a_font_too() {
    let font = load(&stereo_font()).unwrap();
    let brightness_of = |music| {
        let listen = |transport: &mut Transport| Recording::take(transport, 0.15).brightness();
        with_transport(&Song::guitar(music), &font, listen).unwrap()
    };

    assert!(brightness_of("w:3.2,pm") < 0.5 * brightness_of("w:3.2"));
}

#[test]
fn the_word_builtin_chooses_the_built_in_sound() {
    let font = SoundFont::load(Some("builtin".as_ref()));

    assert!(matches!(font, Ok(SoundFont::BuiltIn)));
}

#[test]
fn a_chunk_may_not_claim_more_bytes_than_its_list_has() {
    let mut font = stereo_font();
    let samples = body_of(b"smpl", &font);
    font[samples - 4..samples].copy_from_slice(&u32::MAX.to_le_bytes());

    assert!(matches!(load(&font), Err(FontError::Damaged)));
}

#[test]
fn an_sf3_font_is_not_supported_by_its_version_or_by_its_samples() {
    for (id, start) in [(b"ifil", b"\x03\0\x01\0"), (b"smpl", b"OggS")] {
        let mut font = stereo_font();
        let body = body_of(id, &font);
        font[body..body + start.len()].copy_from_slice(start);

        let message = "compressed SoundFonts (sf3) are not supported: use an sf2 file";
        assert_eq!(load(&font).unwrap_err().to_string(), message);
    }
}

#[test]
fn a_damaged_font_is_an_error_or_plays_but_never_panics() {
    let whole = stereo_font();
    let tables = body_of(b"phdr", &whole);
    let mut dice = Dice(7);

    let mut refused = 0;
    for _ in 0..40 {
        let mut damaged = whole.clone();
        for _ in 0..3 {
            damaged[tables + dice.below(whole.len() - tables)] = dice.below(256) as u8;
        }
        let listen = |transport: &mut Transport| Recording::take(transport, 0.1);
        let played =
            load(&damaged).and_then(|font| with_transport(&Song::guitar("q:5.0"), &font, listen));
        if played.is_err() {
            refused += 1;
        }
    }
    assert!((5..40).contains(&refused), "{refused} fonts were refused");
}

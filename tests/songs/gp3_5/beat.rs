//! Writes a beat, with its effects and its mix change.

use super::super::description::{Beat, MixChange};
use super::super::output::{Output, flags};
use super::super::values::{Harmonic, Stroke, Touch};
use super::version::Version;
use super::{chord, note};

// The flags of a beat.
const DOTTED: u8 = 0x01;
const CHORD: u8 = 0x02;
const TEXT: u8 = 0x04;
const EFFECTS: u8 = 0x08;
const MIX: u8 = 0x10;
const TUPLET: u8 = 0x20;
const STATUS: u8 = 0x40;

const STATUS_PLACEHOLDER: u8 = 0;
const STATUS_REST: u8 = 2;

// The first byte of its effects.
const VIBRATO: u8 = 0x01;
const WIDE_VIBRATO: u8 = 0x02;
const NATURAL_HARMONIC: u8 = 0x04;
const ARTIFICIAL_HARMONIC: u8 = 0x08;
const FADE_IN: u8 = 0x10;
const TOUCH: u8 = 0x20;
const STRUM: u8 = 0x40;

// The second byte of its effects, which Guitar Pro 3 lacks.
const RASGUEADO: u8 = 0x01;
const PICK: u8 = 0x02;
const WHAMMY: u8 = 0x04;

pub(super) fn write(out: &mut Output, version: Version, beat: &Beat) {
    out.u8(flags(&[
        (DOTTED, beat.dotted),
        (CHORD, beat.chord.is_some()),
        (TEXT, !beat.text.is_empty()),
        (EFFECTS, has_effects(version, beat)),
        (MIX, !beat.mix.is_empty()),
        (TUPLET, beat.tuplet.is_some()),
        (STATUS, beat.notes.is_empty()),
    ]));
    if beat.placeholder {
        out.u8(STATUS_PLACEHOLDER);
    } else if beat.notes.is_empty() {
        out.u8(STATUS_REST);
    }
    out.i8(beat.value.0);
    if let Some(tuplet) = beat.tuplet {
        out.i32(tuplet);
    }

    if let Some(chord) = &beat.chord {
        chord::write(out, version, chord);
    }
    if !beat.text.is_empty() {
        out.text(&beat.text);
    }
    if has_effects(version, beat) {
        write_effects(out, version, beat);
    }
    if !beat.mix.is_empty() {
        write_mix_change(out, version, &beat.mix);
    }

    note::write_all(out, version, &beat.notes);
    if version.is_5() {
        out.zeros(2); // display
    }
}

fn has_effects(version: Version, beat: &Beat) -> bool {
    if version.is_3() {
        gp3_effect_flags(beat) != 0
    } else {
        first_effect_flags(beat) != 0 || second_effect_flags(beat) != 0
    }
}

fn first_effect_flags(beat: &Beat) -> u8 {
    flags(&[
        (WIDE_VIBRATO, beat.wide_vibrato),
        (FADE_IN, beat.fade_in),
        (TOUCH, beat.touch.is_some()),
        (STRUM, beat.strum.is_some()),
    ])
}

fn second_effect_flags(beat: &Beat) -> u8 {
    flags(&[
        (RASGUEADO, beat.rasgueado),
        (PICK, beat.pick.is_some()),
        (WHAMMY, !beat.whammy.is_empty()),
    ])
}

/// Guitar Pro 3 stores vibrato and harmonics for the whole beat, and the whammy bar as a touch.
fn gp3_effect_flags(beat: &Beat) -> u8 {
    let mut byte = first_effect_flags(beat);
    if !beat.whammy.is_empty() {
        byte |= TOUCH;
    }
    for note in &beat.notes {
        if note.vibrato {
            byte |= VIBRATO;
        }
        match note.harmonic {
            Some(Harmonic::Natural) => byte |= NATURAL_HARMONIC,
            Some(_) => byte |= ARTIFICIAL_HARMONIC,
            None => {}
        }
    }
    byte
}

fn write_effects(out: &mut Output, version: Version, beat: &Beat) {
    if version.is_3() {
        write_gp3_effects(out, beat);
        return;
    }

    out.u8(first_effect_flags(beat));
    out.u8(second_effect_flags(beat));
    if let Some(touch) = beat.touch {
        out.u8(touch_code(touch));
    }
    if !beat.whammy.is_empty() {
        note::write_curve(out, &beat.whammy);
    }
    if let Some(stroke) = beat.strum {
        write_strum(out, version, stroke);
    }
    match beat.pick {
        Some(Stroke::Up) => out.u8(1),
        Some(Stroke::Down) => out.u8(2),
        None => {}
    }
}

fn write_gp3_effects(out: &mut Output, beat: &Beat) {
    const WHAMMY_CODE: u8 = 0;

    let effect_flags = gp3_effect_flags(beat);
    out.u8(effect_flags);
    if effect_flags & TOUCH != 0 {
        let lowest = beat.whammy.iter().copied().min().unwrap_or(0);
        out.u8(beat.touch.map_or(WHAMMY_CODE, touch_code));
        out.i32(-lowest); // the depth of the dive
    }
    if let Some(stroke) = beat.strum {
        write_strum(out, Version::V300, stroke);
    }
}

fn touch_code(touch: Touch) -> u8 {
    match touch {
        Touch::Tap => 1,
        Touch::Slap => 2,
        Touch::Pop => 3,
    }
}

/// A speed for each way, of which one is zero. Guitar Pro 5 has them in the other order.
fn write_strum(out: &mut Output, version: Version, stroke: Stroke) {
    const THIRTY_SECOND: u8 = 3;

    let order = if version.is_5() {
        [Stroke::Up, Stroke::Down]
    } else {
        [Stroke::Down, Stroke::Up]
    };
    for way in order {
        out.u8(if way == stroke { THIRTY_SECOND } else { 0 });
    }
}

fn write_mix_change(out: &mut Output, version: Version, mix: &MixChange) {
    const UNCHANGED: u8 = 0xFF;
    const UNCHANGED_TEMPO: i32 = -1;
    const VOLUME_OF_ALL_TRACKS: u8 = 0x01;

    out.u8(mix.program.unwrap_or(UNCHANGED));
    if version.is_5() {
        out.zeros(16); // sampled instrument
    }
    out.u8(mix.volume.unwrap_or(UNCHANGED));
    out.bytes(&[UNCHANGED; 5]); // pan, chorus, reverb, phaser, tremolo
    if version.is_5() {
        out.text(""); // the tempo's label
    }
    out.i32(mix.tempo.unwrap_or(UNCHANGED_TEMPO));

    if mix.volume.is_some() {
        out.u8(mix.over);
    }
    if mix.tempo.is_some() {
        out.u8(mix.over);
        if version == Version::V510 {
            out.zeros(1); // hide the tempo
        }
    }

    if !version.is_3() {
        out.u8(flags(&[(VOLUME_OF_ALL_TRACKS, mix.all_tracks)]));
    }
    if version.is_5() {
        out.u8(UNCHANGED); // wah
    }
    if version == Version::V510 {
        out.empty_texts(2); // effect
    }
}

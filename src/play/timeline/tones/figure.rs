//! Quick notes at the start of a written one: ornaments, and the flicks of a rasgueado.

use super::tone::Tone;
use crate::play::timeline::ticks::{MidiTick, QUARTER, TickSpan};
use crate::song::{Beat, BeatTechnique, FIFTH, Key, Note, OCTAVE, Ornament, Pitch, TrackKind};

/// Each quick note is a 32nd, if the written note has room for that.
const LONGEST_QUICK_NOTE: MidiTick = QUARTER / 8;

/// Splits the tone of a note into its figure. The last tone has the note's pitch, and its rest.
pub(super) fn embellish(
    mut main: Tone,
    beat: Beat,
    note: Note,
    kind: TrackKind,
    key: Key,
) -> Vec<Tone> {
    if kind == TrackKind::Drums || note.is_dead() {
        return vec![main];
    }
    let pitches = quick_pitches(beat, note, &main, key);
    let even_share = main.span.length() / (pitches.len() as MidiTick + 1);
    let length = even_share.min(LONGEST_QUICK_NOTE);

    let mut tones = Vec::new();
    for pitch in pitches {
        let span = TickSpan::new(main.span.start, main.span.start + length);
        tones.push(Tone {
            span,
            pitch,
            bend: Vec::new(),
            ..main
        });
        main.span.start = span.end;
    }
    tones.push(main);
    tones
}

fn quick_pitches(beat: Beat, note: Note, tone: &Tone, key: Key) -> Vec<Pitch> {
    let main = tone.pitch;
    let above = || neighbour(main, 1, key);
    let below = || neighbour(main, -1, key);
    match note.ornament() {
        Some(Ornament::Turn) => vec![above(), main, below()],
        Some(Ornament::InvertedTurn) => vec![below(), main, above()],
        Some(Ornament::UpperMordent) => vec![main, above()],
        Some(Ornament::LowerMordent) => vec![main, below()],
        None if beat.has(BeatTechnique::Rasgueado) => vec![main; early_flicks(tone.span)],
        None => Vec::new(),
    }
}

/// How many fingers flick before the one whose chord rings. A short beat has room for fewer.
fn early_flicks(span: TickSpan) -> usize {
    const FINGERS: MidiTick = 4;

    let flicks = span.length().div_ceil(LONGEST_QUICK_NOTE).clamp(1, FINGERS);
    flicks as usize - 1
}

/// The next note of the key's scale. `direction` is 1 for up and -1 for down.
fn neighbour(pitch: Pitch, direction: i32, key: Key) -> Pitch {
    const MAJOR_SCALE: [i32; 7] = [0, 2, 4, 5, 7, 9, 11];

    let major_tonic = FIFTH * i32::from(key.sharps());
    let semitone_away = pitch.transposed(direction);
    let degree = (i32::from(semitone_away.class()) - major_tonic).rem_euclid(OCTAVE);
    if MAJOR_SCALE.contains(&degree) {
        semitone_away
    } else {
        pitch.transposed(2 * direction)
    }
}

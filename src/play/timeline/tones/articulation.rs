//! How one note is struck: how hard, for how long, and how many times.

use super::damping::Damping;
use super::tone::Tone;
use crate::play::timeline::message::Velocity;
use crate::play::timeline::ticks::{MidiTick, QUARTER, TickSpan, midi_ticks};
use crate::song::{
    Beat, Dynamic, Note, NoteTechnique, NoteValue, Pitch, Rhythm, SlideKind, TrackKind,
};

pub(super) const LONGEST_DEAD_NOTE: MidiTick = QUARTER / 16;
const LONGEST_PALM_MUTE: MidiTick = QUARTER / 2;

/// What each technique adds to the velocity of a note.
const VELOCITY_CHANGES: [(NoteTechnique, i32); 5] = [
    (NoteTechnique::Accent, 16),
    (NoteTechnique::HeavyAccent, 28),
    (NoteTechnique::Ghost, -32),
    (NoteTechnique::Dead, -24),
    (NoteTechnique::PalmMute, -10),
];
const UNPICKED_VELOCITY_CHANGE: i32 = -16;
const SOFTEST_VELOCITY: i32 = 8;

/// The part of its written time for which a note sounds.
pub(super) fn sounding_span(note: Note, written: TickSpan) -> TickSpan {
    let full = written.length();
    let length = if note.is_dead() {
        full.min(LONGEST_DEAD_NOTE)
    } else if note.is_held() {
        full
    } else if note.has(NoteTechnique::Staccato) {
        full.div_ceil(2)
    } else if note.has(NoteTechnique::PalmMute) {
        let three_fifths = (full * 3).div_ceil(5);
        three_fifths.min(LONGEST_PALM_MUTE)
    } else {
        full
    };
    TickSpan::new(written.start, written.start + length)
}

/// `previous` is the note before it on its string.
pub(super) fn velocity(note: Note, previous: Option<Note>) -> Velocity {
    let mut velocity = velocity_of_dynamic(note.dynamic());
    for (technique, change) in VELOCITY_CHANGES {
        if note.has(technique) {
            velocity += change;
        }
    }
    if previous.is_some_and(leaves_next_unpicked) {
        velocity += UNPICKED_VELOCITY_CHANGE;
    }
    playable_velocity(velocity)
}

pub(super) fn changed_velocity(velocity: Velocity, change: i32) -> Velocity {
    playable_velocity(i32::from(velocity.0) + change)
}

fn playable_velocity(velocity: i32) -> Velocity {
    let hardest = i32::from(Velocity::HARDEST.0);
    Velocity(velocity.clamp(SOFTEST_VELOCITY, hardest) as u8)
}

pub(super) fn velocity_of_dynamic(dynamic: Dynamic) -> i32 {
    match dynamic {
        Dynamic::Ppp => 15,
        Dynamic::Pp => 31,
        Dynamic::P => 47,
        Dynamic::Mp => 63,
        Dynamic::Mf => 79,
        Dynamic::F => 95,
        Dynamic::Ff => 111,
        Dynamic::Fff => 127,
    }
}

fn leaves_next_unpicked(note: Note) -> bool {
    let slide = note.slide().map(|slide| slide.kind);
    note.slur().is_some() || slide == Some(SlideKind::Legato) || note.has(NoteTechnique::BendToNext)
}

/// Whether a note is trilled, tremolo picked or ornamented. No tie or glide can carry such a note.
pub(super) fn has_several_strokes(note: Note) -> bool {
    stroke_value(note).is_some() || note.ornament().is_some()
}

/// The length of each stroke, if a note is trilled or tremolo picked.
fn stroke_value(note: Note) -> Option<NoteValue> {
    match note.trill() {
        Some(trill) => Some(trill.speed),
        None => note.tremolo(),
    }
}

/// One tone, or for a trill or tremolo picking a row of them. There is always at least one.
pub(super) fn strokes(
    beat: Beat,
    note: Note,
    kind: TrackKind,
    span: TickSpan,
    velocity: Velocity,
) -> Vec<Tone> {
    let pitches = alternating_pitches(note, kind);
    let mut tones = Vec::new();
    let mut start = span.start;
    for (count, pitch) in (1..).zip(pitches.into_iter().cycle()) {
        let end = match stroke_value(note) {
            Some(value) => end_of_strokes(beat, value, count, span),
            None => span.end,
        };
        tones.push(Tone {
            span: TickSpan::new(start, end),
            pitch,
            velocity,
            damping: Damping::of_note(note, kind),
            bend: Vec::new(),
        });
        if end == span.end {
            break;
        }
        start = end;
    }
    tones
}

/// When so many strokes are over. They are in the tuplet of their beat.
fn end_of_strokes(beat: Beat, value: NoteValue, count: MidiTick, span: TickSpan) -> MidiTick {
    /// What rounding may leave of a note. It is no stroke of its own.
    const ROUNDING: MidiTick = 2;

    let stroke = Rhythm {
        tuplet: beat.rhythm().tuplet,
        ..Rhythm::plain(value)
    };
    // Each stroke takes at least a tick, however absurd the tuplet is.
    let end = span.start + midi_ticks(stroke.length() * count.into()).max(count);
    if end + ROUNDING >= span.end {
        return span.end;
    }
    end
}

/// The pitches that take turns in a note's strokes. They differ only in a trill.
fn alternating_pitches(note: Note, kind: TrackKind) -> [Pitch; 2] {
    // On drums another pitch would be another piece of the kit.
    if kind == TrackKind::Drums {
        return [note.pitch(); 2];
    }
    let main = note.sounding_pitch();
    [main, note.trill_pitch().unwrap_or(main)]
}

//! Takes out the guesses that only flicker for a pulse.
//!
//! A chord flickers if neither neighbour has it, and its pulse is not slow. The first case that
//! fits decides what it becomes:
//!
//! | The chord | Becomes |
//! |---|---|
//! | has the root of the next, and is on a downbeat or lacks the root of the last | the next |
//! | is on a downbeat | stays |
//! | has the root of the last | the last |
//! | is fingered, has time to be heard, and leads on to another root | stays |
//! | is anything else | the last |

use crate::analysis::harmony::symbol::ChordSymbol;
use crate::song::{Position, Song, Ticks};

/// A pulse of so many seconds is time enough for any chord.
const SLOW_PULSE: f64 = 1.1;
/// In a shorter pulse, a chord of its own is a note of a riff.
const QUICK_PULSE: f64 = 0.55;

/// What is guessed for one pulse, as it sounds.
#[derive(Debug, Clone, Copy)]
pub(super) struct PulseChord {
    pub(super) position: Position,
    pub(super) symbol: Option<ChordSymbol>,
    /// Whether a hand holds it. If not, it is the band's.
    pub(super) is_fingered: bool,
}

pub(super) fn calm(song: &Song, pulses: &mut [PulseChord]) {
    drop_walking_basses(pulses);
    for index in 0..pulses.len() {
        let last = pulses[..index].last().and_then(|last| last.symbol);
        let next = pulses.get(index + 1).and_then(|next| next.symbol);
        if let Some(symbol) = replacement(song, pulses[index], last, next) {
            pulses[index].symbol = Some(symbol);
        }
    }
}

/// Returns `None` if the chord stays.
fn replacement(
    song: &Song,
    pulse: PulseChord,
    last: Option<ChordSymbol>,
    next: Option<ChordSymbol>,
) -> Option<ChordSymbol> {
    let symbol = pulse.symbol?;
    let seconds = seconds_of_pulse(song, pulse.position);
    if last == Some(symbol) || next == Some(symbol) || seconds >= SLOW_PULSE {
        return None;
    }

    let last_root = last.map(|chord| chord.root);
    let next_root = next.map(|chord| chord.root);
    let has_last_root = last_root == Some(symbol.root);
    let is_downbeat = pulse.position.at == Ticks::ZERO;
    if next_root == Some(symbol.root) && (is_downbeat || !has_last_root) {
        return next;
    }
    if is_downbeat {
        return None;
    }
    if has_last_root {
        return last;
    }
    let is_passing_chord = pulse.is_fingered && seconds >= QUICK_PULSE && last_root != next_root;
    if is_passing_chord { None } else { last }
}

/// A bass that moves to another note of its chord is no change for the hand. But an inversion
/// ends where a measure starts on the root.
fn drop_walking_basses(pulses: &mut [PulseChord]) {
    for index in 1..pulses.len() {
        let pulse = pulses[index];
        let (Some(last), Some(symbol)) = (pulses[index - 1].symbol, pulse.symbol) else {
            continue;
        };
        let is_same_chord = symbol.root == last.root && symbol.tones() == last.tones();
        let starts_on_root = pulse.position.at == Ticks::ZERO && symbol.bass.is_none();
        if is_same_chord && !starts_on_root {
            pulses[index].symbol = Some(last);
        }
    }
}

fn seconds_of_pulse(song: &Song, position: Position) -> f64 {
    const SECONDS_PER_MINUTE: f64 = 60.0;

    let pulse = song.measure(position.measure).time_signature().pulse();
    let tempo = song.tempo_before(position.measure.next());
    pulse.quarters() * SECONDS_PER_MINUTE / f64::from(tempo.per_minute())
}

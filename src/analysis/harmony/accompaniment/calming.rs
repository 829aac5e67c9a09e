//! Takes out the guesses that only flicker for a pulse.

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
    /// Whether the player's own track holds it.
    pub(super) is_fingered: bool,
}

pub(super) fn calm(song: &Song, pulses: &mut [PulseChord]) {
    drop_walking_basses(pulses);
    for index in 0..pulses.len() {
        let pulse = pulses[index];
        let before = index.checked_sub(1).and_then(|last| pulses[last].symbol);
        let after = pulses.get(index + 1).and_then(|next| next.symbol);
        let Some(symbol) = pulse.symbol else {
            continue;
        };
        let seconds = seconds_of_pulse(song, pulse.position);
        if before == Some(symbol) || after == Some(symbol) || seconds >= SLOW_PULSE {
            continue;
        }

        let has_root_of = |other: Option<ChordSymbol>| other.is_some_and(|o| o.root == symbol.root);
        let goes_back = before.map(|chord| chord.root) == after.map(|chord| chord.root);
        let is_downbeat = pulse.position.at == Ticks::ZERO;
        let is_passing_chord = pulse.is_fingered && seconds >= QUICK_PULSE && !goes_back;

        if has_root_of(after) && (is_downbeat || !has_root_of(before)) {
            pulses[index].symbol = after;
        } else if !is_downbeat && (has_root_of(before) || !is_passing_chord) {
            pulses[index].symbol = before.or(pulse.symbol);
        }
    }
}

/// A bass that moves to another note of its chord is no change for the hand.
fn drop_walking_basses(pulses: &mut [PulseChord]) {
    for index in 1..pulses.len() {
        if let Some(before) = pulses[index - 1].symbol
            && let Some(symbol) = pulses[index].symbol
            && symbol.root == before.root
            && symbol.tones() == before.tones()
        {
            pulses[index].symbol = Some(before);
        }
    }
}

fn seconds_of_pulse(song: &Song, position: Position) -> f64 {
    const SECONDS_PER_MINUTE: f64 = 60.0;

    let pulse = song.measure(position.measure).time_signature().pulse();
    let tempo = song.tempo_before(position.measure.next());
    pulse.quarters() * SECONDS_PER_MINUTE / f64::from(tempo.per_minute())
}

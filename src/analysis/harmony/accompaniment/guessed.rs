//! A guess for each pulse. The first of these that has chords for a measure speaks for it:
//!
//! 1. The player's own track.
//! 2. Another guitar, if it holds only chords that the player has elsewhere. Its others are mostly
//!    parts of chords, whose names would be strange on a sheet.
//! 3. For a riff that is played alone, a measure in which the band joins it.
//! 4. The band.

use super::calming::{PulseChord, calm};
use super::habits::{fill_power_chords, follow_habits};
use super::holding::Hand;
use super::lone_riffs::fuller_measures;
use crate::analysis::harmony::band::BandChords;
use crate::analysis::harmony::slots::slot_length;
use crate::analysis::harmony::symbol::ChordSymbol;
use crate::song::{Measure, MeasureIndex, Position, Song, Ticks};
use std::collections::BTreeMap;

/// Whose chords are heard.
pub(crate) struct Hands<'a> {
    pub(crate) player: Option<Hand<'a>>,
    /// The other tracks with real strings.
    pub(crate) others: Vec<Hand<'a>>,
}

/// The guesses as they sound. `authors` are the chords that the author named, as they sound.
pub(super) fn guess_pulses(
    song: &Song,
    band: &BandChords,
    hands: &Hands,
    authors: &[ChordSymbol],
) -> Vec<PulseChord> {
    let guesser = Guesser::new(song, band, hands);
    let fuller = fuller_measures(song);
    let mut pulses = Vec::new();
    for measure in song.all_measures().iter() {
        let mut guesses = guesser.guess(measure);
        if let Some(&source) = fuller.get(&measure)
            && !guesses.iter().any(|pulse| pulse.is_fingered)
        {
            guesses = guesser.guess(source);
            for pulse in &mut guesses {
                pulse.position.measure = measure;
            }
        }
        pulses.extend(guesses);
    }

    fill_power_chords(&mut pulses, band);
    follow_habits(&mut pulses, authors);
    calm(song, &mut pulses);
    pulses
}

struct Guesser<'a> {
    song: &'a Song,
    band: &'a BandChords,
    others: &'a [Hand<'a>],
    /// The measures in which the player holds chords.
    of_player: BTreeMap<MeasureIndex, Vec<PulseChord>>,
    /// Each chord of those, once.
    players_chords: Vec<ChordSymbol>,
}

impl<'a> Guesser<'a> {
    fn new(song: &'a Song, band: &'a BandChords, hands: &'a Hands) -> Self {
        let mut of_player = BTreeMap::new();
        for measure in song.all_measures().iter() {
            if let Some(player) = hands.player
                && let Some(pulses) =
                    held_pulses(song, band, player, &heard_pulses(song, measure, band))
            {
                of_player.insert(measure, pulses);
            }
        }
        let mut players_chords = Vec::new();
        for symbol in of_player.values().flat_map(|pulses| fingered_in(pulses)) {
            if !players_chords.contains(&symbol) {
                players_chords.push(symbol);
            }
        }
        Self {
            song,
            band,
            others: &hands.others,
            of_player,
            players_chords,
        }
    }

    fn guess(&self, measure: MeasureIndex) -> Vec<PulseChord> {
        if let Some(pulses) = self.of_player.get(&measure) {
            return pulses.clone();
        }
        let heard = heard_pulses(self.song, measure, self.band);
        for &hand in self.others {
            if let Some(pulses) = held_pulses(self.song, self.band, hand, &heard)
                && fingered_in(&pulses).all(|symbol| self.players_chords.contains(&symbol))
            {
                return pulses;
            }
        }
        heard
    }
}

fn fingered_in(pulses: &[PulseChord]) -> impl Iterator<Item = ChordSymbol> {
    let fingered = pulses.iter().filter(|pulse| pulse.is_fingered);
    fingered.filter_map(|pulse| pulse.symbol)
}

/// Returns `None` unless the hand holds chords for half of a measure. `heard` fills the rest.
fn held_pulses(
    song: &Song,
    band: &BandChords,
    hand: Hand,
    heard: &[PulseChord],
) -> Option<Vec<PulseChord>> {
    let index = heard.first()?.position.measure;
    let reading = hand.read(index, song.measure(index).time_signature().pulse(), band);
    let mut pulses = heard.to_vec();
    for pulse in &mut pulses {
        if let Some(symbol) = reading.symbol_at(settled(song, pulse.position)) {
            pulse.symbol = Some(symbol);
            pulse.is_fingered = true;
        }
    }
    (2 * fingered_in(&pulses).count() >= pulses.len()).then_some(pulses)
}

/// The band's chords. One guess does for a silent measure.
fn heard_pulses(song: &Song, index: MeasureIndex, band: &BandChords) -> Vec<PulseChord> {
    let mut starts = pulse_starts(song.measure(index));
    if !song
        .tracks()
        .iter()
        .any(|track| track.bar(index).is_played())
    {
        starts.truncate(1);
    }

    let mut pulses = Vec::new();
    for at in starts {
        let position = Position { measure: index, at };
        pulses.push(PulseChord {
            position,
            symbol: band.symbol_at(settled(song, position)),
            is_fingered: false,
        });
    }
    pulses
}

/// A very long measure takes several pulses at a time, since its length costs a file nothing.
fn pulse_starts(measure: &Measure) -> Vec<Ticks> {
    let step = slot_length(measure.time_signature());
    let mut starts = Vec::new();
    let mut at = Ticks::ZERO;
    while at < measure.length() {
        starts.push(at);
        at += step;
    }
    starts
}

/// Where to listen for the chord of a pulse. A change on the offbeat anticipates the next pulse,
/// and one before that is only late.
fn settled(song: &Song, start: Position) -> Position {
    let pulse = song.measure(start.measure).time_signature().pulse();
    Position {
        at: start.at + pulse / 3,
        ..start
    }
}

#[cfg(test)]
mod tests {
    use super::pulse_starts;
    use crate::song::{Measure, TimeSignature};

    fn guesses_in(quarters: u8) -> usize {
        let measure = Measure {
            time: TimeSignature::new(quarters, 4).unwrap(),
            ..Measure::default()
        };
        pulse_starts(&measure).len()
    }

    #[test]
    fn a_measure_has_a_guess_for_each_pulse_up_to_a_limit() {
        assert_eq!([3, 16, 127].map(guesses_in), [3, 16, 16]);
    }
}

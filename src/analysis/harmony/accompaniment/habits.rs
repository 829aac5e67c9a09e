//! Makes the guesses agree with the chords that the song has elsewhere.

use super::calming::PulseChord;
use crate::analysis::commonest::commonest;
use crate::analysis::harmony::band::BandChords;
use crate::analysis::harmony::pitch_class::{Interval, PitchClass};
use crate::analysis::harmony::quality::Quality;
use crate::analysis::harmony::symbol::ChordSymbol;

/// A singer needs to know major from minor. So a power chord takes the third that the band plays
/// with it, unless the band seldom plays one on that root.
pub(super) fn fill_power_chords(pulses: &mut [PulseChord], band: &BandChords) {
    /// One in so many of the chords on a root must have a third.
    const SELDOM: usize = 3;

    for root in PitchClass::all() {
        let power_chord = ChordSymbol::new(root, Quality::POWER);
        let on_root = |symbol: &ChordSymbol| symbol.root == root;
        let heard = pulses
            .iter()
            .filter_map(|pulse| band.symbol_at(pulse.position));
        let heard: Vec<ChordSymbol> = heard.filter(on_root).collect();
        let triads = heard.iter().copied().filter_map(ChordSymbol::triad);
        if SELDOM * triads.clone().count() < heard.len() {
            continue;
        }
        let usual = commonest(triads);
        for pulse in pulses.iter_mut() {
            if pulse.symbol == Some(power_chord) {
                let here = band.symbol_at(pulse.position).filter(on_root);
                pulse.symbol = here.and_then(ChordSymbol::triad).or(usual).or(pulse.symbol);
            }
        }
    }
}

/// Gives the band's chords the names that the author or a guitar has on their roots.
pub(super) fn follow_habits(pulses: &mut [PulseChord], authors: &[ChordSymbol]) {
    let mut known = authors.to_vec();
    let fingered = pulses.iter().filter(|pulse| pulse.is_fingered);
    known.extend(fingered.filter_map(|pulse| pulse.symbol));
    let heard: Vec<ChordSymbol> = pulses.iter().filter_map(|pulse| pulse.symbol).collect();
    let habits: Vec<Habit> = PitchClass::all()
        .map(|root| Habit::on(root, &known, &heard))
        .collect();
    for pulse in pulses.iter_mut().filter(|pulse| !pulse.is_fingered) {
        if let Some(symbol) = pulse.symbol {
            pulse.symbol = Some(habits[symbol.root.index()].name_for(symbol));
        }
    }
}

/// The chords that a song mostly has on one root.
///
/// The band's exact chord takes in the melody. A sheet is easier with the few names that the
/// player knows from the rest of the song.
struct Habit {
    major: Option<ChordSymbol>,
    minor: Option<ChordSymbol>,
    any: Option<ChordSymbol>,
}

impl Habit {
    fn on(root: PitchClass, known: &[ChordSymbol], heard: &[ChordSymbol]) -> Self {
        /// A richer chord is only right where it is played.
        const MOST_TONES: usize = 4;

        let is_plain = |chord: &ChordSymbol| {
            chord.root == root && chord.bass.is_none() && chord.tones().len() <= MOST_TONES
        };
        let known = known.iter().copied().filter(is_plain);
        let fitting = |quality: Quality| {
            let triad = ChordSymbol::new(root, quality);
            let has_no_other_third = |chord: &ChordSymbol| match chord.triad() {
                Some(own) => own == triad,
                None => !quality.is_minor() && chord.quality != Quality::POWER,
            };
            commonest(known.clone().filter(has_no_other_third))
        };
        let heard = heard.iter().copied().filter(|chord| chord.root == root);
        Self {
            major: fitting(Quality::MAJOR),
            minor: fitting(Quality::MINOR),
            any: commonest(known.clone())
                .or_else(|| commonest(heard.filter_map(ChordSymbol::triad))),
        }
    }

    fn name_for(&self, heard: ChordSymbol) -> ChordSymbol {
        let Some(triad) = heard.triad() else {
            return self.any.unwrap_or(heard.without_bass());
        };
        if !heard.quality.has(Interval::Fifth) {
            return heard.without_bass();
        }
        let usual = if triad.quality.is_minor() {
            self.minor
        } else {
            self.major
        };
        usual.unwrap_or(triad)
    }
}

//! Tunings, and what players call them.

use super::fretboard::StringNumber;
use super::pitch::{Pitch, Spelling};
use super::semitones::WHOLE_TONE;
use std::ops::RangeInclusive;

pub(crate) const GUITAR_STRINGS: RangeInclusive<usize> = 6..=8;
pub(crate) const BANJO_STRINGS: usize = 5;
pub(crate) const STANDARD_GUITAR: [u8; 6] = [64, 59, 55, 50, 45, 40];
pub(crate) const STANDARD_BASS: [u8; 4] = [43, 38, 33, 28];

/// The standard tunings of guitars with 6 to 8 strings, and of basses with 4 to 6.
const STANDARD_TUNINGS: [&[u8]; 6] = [
    &STANDARD_GUITAR,
    &[64, 59, 55, 50, 45, 40, 35],
    &[64, 59, 55, 50, 45, 40, 35, 30],
    &STANDARD_BASS,
    &[43, 38, 33, 28, 23],
    &[48, 43, 38, 33, 28, 23],
];

/// Tunings that have a name of their own. Like those above, each is MIDI keys, string 1 first.
const NAMED_TUNINGS: [(&[u8], &str); 11] = [
    (&[62, 57, 55, 50, 45, 38], "DADGAD"),
    (&[62, 59, 55, 50, 45, 38], "double drop D"),
    (&[62, 57, 54, 50, 45, 38], "open D"),
    (&[62, 57, 53, 50, 45, 38], "open D minor"),
    (&[64, 59, 56, 52, 47, 40], "open E"),
    (&[62, 59, 55, 50, 43, 38], "open G"),
    (&[64, 61, 57, 52, 45, 40], "open A"),
    (&[64, 60, 55, 48, 43, 36], "open C"),
    (&[62, 59, 55, 50, 67], "banjo open G"),
    (&[69, 64, 60, 67], "ukulele"),
    (&[76, 69, 62, 55], "mandolin"),
];

/// No bass has an open string as high as this F3, and even a baritone guitar has.
const ABOVE_BASS_STRINGS: Pitch = Pitch::new(53);

/// A tuning that is lower than standard by more semitones than this is not named after it.
const MOST_LOWERED: u8 = 7;

/// The pitches of the open strings, string 1 first. An instrument without strings has none.
#[derive(Debug, Default, Clone, PartialEq, Eq)]
pub(crate) struct Tuning {
    midi_keys: Vec<u8>,
}

impl Tuning {
    pub(crate) fn new(pitches: impl IntoIterator<Item = Pitch>) -> Self {
        Self {
            midi_keys: pitches.into_iter().map(Pitch::midi_key).collect(),
        }
    }

    pub(crate) fn of_keys(midi_keys: &[u8]) -> Self {
        Self::new(midi_keys.iter().copied().map(Pitch::new))
    }

    /// The tunings that have a name of their own, such as `open G`.
    pub(crate) fn named() -> impl Iterator<Item = (Self, &'static str)> {
        let rows = NAMED_TUNINGS.into_iter();
        rows.map(|(midi_keys, name)| (Self::of_keys(midi_keys), name))
    }

    /// The pitches of the open strings, string 1 first.
    pub(crate) fn pitches(&self) -> impl DoubleEndedIterator<Item = Pitch> + ExactSizeIterator {
        self.midi_keys.iter().copied().map(Pitch::new)
    }

    pub(crate) fn transposed(&self, semitones: i32) -> Self {
        Self::new(self.pitches().map(|pitch| pitch.transposed(semitones)))
    }

    pub(crate) fn midi_keys(&self) -> &[u8] {
        &self.midi_keys
    }

    pub(crate) fn string_count(&self) -> usize {
        self.midi_keys.len()
    }

    pub(crate) fn strings(&self) -> impl DoubleEndedIterator<Item = StringNumber> + use<> {
        (0..self.string_count()).map(StringNumber::from_index)
    }

    /// Whether it has strings, and all are as low as those of a bass.
    pub(crate) fn is_in_bass_range(&self) -> bool {
        let highest = self.pitches().max();
        highest.is_some_and(|open| open < ABOVE_BASS_STRINGS)
    }

    /// The pitch of an open string, with no capo.
    pub(crate) fn pitch_of(&self, string: StringNumber) -> Pitch {
        let midi_key = self.midi_keys.get(string.index());
        Pitch::new(midi_key.copied().unwrap_or(0))
    }

    /// Players say Eb and Bb, but F# and C#. An Eb or a Bb makes all the strings flats.
    pub(crate) fn spelling(&self) -> Spelling {
        for string in self.strings() {
            let name = Spelling::Flats.name(self.pitch_of(string));
            if name == "Eb" || name == "Bb" {
                return Spelling::Flats;
            }
        }
        Spelling::Sharps
    }

    /// Its name and its notes, as in `drop D tuning (D A D G B E)`.
    pub(crate) fn describe(&self) -> String {
        let notes = self.notes_from_low_to_high();
        match self.name() {
            Some(name) => format!("{name} tuning ({notes})"),
            None => format!("tuning {notes}"),
        }
    }

    /// As in `drop D`, or `C G D G B E` for a tuning without a name.
    pub(crate) fn name_or_notes(&self) -> String {
        self.name().unwrap_or_else(|| self.notes_from_low_to_high())
    }

    fn notes_from_low_to_high(&self) -> String {
        let spelling = self.spelling();
        let mut names = Vec::new();
        for string in self.strings().rev() {
            names.push(spelling.name(self.pitch_of(string)));
        }
        names.join(" ")
    }

    fn name(&self) -> Option<String> {
        for (midi_keys, name) in NAMED_TUNINGS {
            if midi_keys == self.midi_keys {
                return Some(name.to_string());
            }
        }
        STANDARD_TUNINGS
            .iter()
            .find_map(|standard| self.name_relative_to(standard))
    }

    /// By how many semitones it is tuned down evenly from a standard tuning, or else 0.
    pub(crate) fn lowered_by(&self) -> u8 {
        STANDARD_TUNINGS
            .iter()
            .find_map(|standard| self.upper_strings_lowered_from(standard))
            .unwrap_or(0)
    }

    /// How far all the strings but the lowest are below `standard`, if that is the same for each.
    fn upper_strings_lowered_from(&self, standard: &[u8]) -> Option<u8> {
        if standard.len() != self.string_count() {
            return None;
        }
        let (_, upper_strings) = self.midi_keys.split_last()?;
        let semitones = standard.first()?.checked_sub(*upper_strings.first()?)?;
        let mut strings = standard.iter().zip(upper_strings);
        let is_even = strings.all(|(usual, actual)| usual.checked_sub(*actual) == Some(semitones));
        (is_even && semitones <= MOST_LOWERED).then_some(semitones)
    }

    /// Its name if it is `standard` tuned down evenly, perhaps with the lowest string dropped.
    fn name_relative_to(&self, standard: &[u8]) -> Option<String> {
        let others_lowered_by = self.upper_strings_lowered_from(standard)?;
        let lowest_lowered_by = standard.last()?.checked_sub(*self.midi_keys.last()?)?;

        let lowest_string = self.strings().next_back()?;
        let lowest_name = self.spelling().name(self.pitch_of(lowest_string));
        let dropped_by = lowest_lowered_by.checked_sub(others_lowered_by)?;
        match i32::from(dropped_by) {
            0 if others_lowered_by == 0 => Some("standard".to_string()),
            0 => Some(format!("{lowest_name} standard")),
            WHOLE_TONE => Some(format!("drop {lowest_name}")),
            _ => None,
        }
    }
}

#[cfg(test)]
mod tests {
    use super::Tuning;

    #[test]
    fn a_six_string_bass_is_in_the_bass_range_and_a_baritone_guitar_is_not() {
        let is_in_bass_range = |midi_keys: &[u8]| Tuning::of_keys(midi_keys).is_in_bass_range();

        assert!(is_in_bass_range(&[48, 43, 38, 33, 28, 23]));
        assert!(!is_in_bass_range(&[57, 52, 48, 43, 38, 33]));
        assert!(!is_in_bass_range(&[]));
    }

    #[test]
    fn tunings_are_named_and_spelled_as_players_do() {
        let cases: [(&[u8], &str); 5] = [
            (
                &[63, 58, 54, 49, 44, 39],
                "Eb standard tuning (Eb Ab Db Gb Bb Eb)",
            ),
            (&[61, 56, 52, 47, 42, 35], "drop B tuning (B F# B E G# C#)"),
            (&[43, 38, 33, 28], "standard tuning (E A D G)"),
            (&[62, 57, 54, 50, 45, 38], "open D tuning (D A D F# A D)"),
            (&[60, 50], "tuning D C"),
        ];
        for (midi_keys, expected) in cases {
            assert_eq!(Tuning::of_keys(midi_keys).describe(), expected);
        }
    }
}

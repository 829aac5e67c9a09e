//! Moves the chord names that an author wrote to another key.

use super::instrument::Family;
use super::pitch_class::{Chroma, PitchClass};
use super::quality::Quality;
use super::scale::Scale;
use super::symbol::{ChordSymbol, SpelledChord};
use crate::analysis::chord_text::starts_like_suffix;
use crate::song::{Note, Pitch, Song, Track, TrackSetup};

/// The key that a song's notes are in, whatever its signature says.
#[derive(Debug, Clone, Copy)]
pub(crate) struct HeardKey(pub(super) Scale);

impl HeardKey {
    pub(crate) fn of(song: &Song) -> Self {
        let mut heard = Chroma::default();
        for track in song.tracks() {
            if Family::of(track) == Family::Unpitched {
                continue;
            }
            for note in track.notes() {
                if !note.is_dead() {
                    heard[PitchClass::of(note.pitch())] += 1.0;
                }
            }
        }
        Self(Scale::fitting(&heard))
    }

    pub(crate) fn transposed(self, semitones: i32) -> Self {
        Self(self.0.transposed(semitones))
    }

    /// Flats count as negative sharps.
    pub(crate) fn sharps(self) -> i32 {
        self.0.sharps()
    }

    /// Moves each chord name in a text, and spells it for this key. Other words stay.
    pub(crate) fn rename(self, text: &str, semitones: i32) -> String {
        if semitones % i32::from(Pitch::SEMITONES_PER_OCTAVE) == 0 {
            return text.to_string();
        }
        let mut renamed = String::new();
        for word in text.split_inclusive([' ', '(', '[']) {
            match WrittenName::parse(word) {
                Some(name) => renamed += &name.moved(semitones, self.0),
                None => renamed += word,
            }
        }
        renamed
    }
}

/// By how many semitones a player's names for shapes lie above what they sound like.
///
/// Shapes are named from the capo, and as if a guitar that is tuned down evenly were not.
pub(crate) fn shape_names_above_sound(setup: &TrackSetup) -> i32 {
    i32::from(setup.tuning.lowered_by()) - i32::from(setup.capo.number())
}

/// By how many semitones a track's names lie above its sound. Most authors name the shapes.
pub(crate) fn written_names_above_sound(track: &Track) -> i32 {
    let of_shapes = shape_names_above_sound(track.setup());
    if of_shapes == 0 || count_of_fitting_names(track, 0) > count_of_fitting_names(track, of_shapes)
    {
        return 0;
    }
    of_shapes
}

/// How many names have the lowest note of their beat as their root, if that moves by some semitones.
fn count_of_fitting_names(track: &Track, semitones: i32) -> usize {
    let mut count = 0;
    for beat in track.beats() {
        if let Some(name) = WrittenName::parse(beat.chord_name())
            && let Some(lowest) = beat.notes().map(Note::pitch).min()
            && name.root == PitchClass::of(lowest).transposed(semitones)
        {
            count += 1;
        }
    }
    count
}

/// As in `F#` `m7` `/A`, and then whatever closes a bracket or ends the word.
pub(super) struct WrittenName<'a> {
    pub(super) root: PitchClass,
    pub(super) root_name: &'a str,
    pub(super) suffix: &'a str,
    pub(super) bass: Option<PitchClass>,
    rest: &'a str,
}

impl<'a> WrittenName<'a> {
    pub(super) fn parse(word: &'a str) -> Option<Self> {
        let (root, suffix) = split_note(word)?;
        if !starts_like_suffix(suffix) {
            return None;
        }
        let mut name = Self {
            root,
            root_name: word.strip_suffix(suffix)?,
            suffix,
            bass: None,
            rest: "",
        };
        if let Some((suffix, after_slash)) = suffix.rsplit_once(['/', '\\'])
            && let Some((bass, rest)) = split_note(after_slash)
        {
            name.suffix = suffix;
            name.bass = Some(bass);
            name.rest = rest;
        }
        Some(name)
    }

    /// Major or minor.
    pub(super) fn triad(&self) -> Quality {
        let is_minor = self.suffix.starts_with(['m', 'd']) && !self.suffix.starts_with("maj");
        if is_minor {
            Quality::MINOR
        } else {
            Quality::MAJOR
        }
    }

    fn moved(&self, semitones: i32, scale: Scale) -> String {
        let symbol = ChordSymbol {
            root: self.root.transposed(semitones),
            quality: self.triad(),
            bass: self.bass.map(|bass| bass.transposed(semitones)),
        };
        let chord = SpelledChord { symbol, scale };
        let mut name = format!("{}{}", chord.root_name(), self.suffix);
        if let Some(bass) = chord.bass_name() {
            name += &format!("/{bass}{}", self.rest);
        }
        name
    }
}

/// The note with which a text starts, and the rest. `H` is the German name of B.
fn split_note(text: &str) -> Option<(PitchClass, &str)> {
    let letter = match text.get(..1)? {
        "H" => "B",
        letter => letter,
    };
    let (natural, _) = PitchClass::split_from(letter)?;
    let rest = &text[1..];
    if let Some(rest) = rest.strip_prefix(['#', '♯']) {
        return Some((natural.transposed(1), rest));
    }
    if let Some(rest) = rest.strip_prefix(['b', '♭']) {
        return Some((natural.transposed(-1), rest));
    }
    Some((natural, rest))
}

#[cfg(test)]
mod tests {
    use super::{HeardKey, Scale};

    #[test]
    fn names_move_and_are_spelled_for_their_key_and_other_words_stay() {
        let in_d = HeardKey(Scale::default()).transposed(2);
        let in_b_flat = HeardKey(Scale::default()).transposed(-2);

        assert_eq!(in_d.rename("Em7 (C/E) Hm6/9", 2), "F#m7 (D/F#) C#m6/9");
        assert_eq!(in_b_flat.rename("Fmaj7 Csus4/G", -2), "Ebmaj7 Bbsus4/F");
        assert_eq!(
            in_d.rename("Bridge Am barre N.C.", 2),
            "Bridge Bm barre N.C."
        );
    }
}

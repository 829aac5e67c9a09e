//! The names of a track's chords after it is arranged.

use super::arrangement::Keep;
use super::instrument::Instrument;
use crate::analysis::{
    HeardKey, is_only_chord_names, names_in_text, shape_names_above_sound,
    written_names_above_sound,
};
use crate::song::{Track, TrackSetup};

/// How the music as a whole moves.
#[derive(Debug, Clone, Copy)]
pub(super) struct BandMove {
    pub(super) semitones: i32,
    pub(super) keep: Keep,
    /// The key before the move.
    pub(super) key: HeardKey,
}

pub(super) struct ChordRenaming {
    semitones: i32,
    /// The key in which the player thinks.
    key: HeardKey,
    /// Whether the author typed chord names as beat text.
    has_names_in_text: bool,
}

impl ChordRenaming {
    /// Over strings, the new names are those of the new shapes. Over a voice, they follow the sound.
    pub(super) fn new(track: &Track, setup: &TrackSetup, band: BandMove) -> Self {
        // Both are in semitones above the sound of the original.
        let mut old_names = 0;
        let mut new_names = band.semitones;
        if Instrument::of(track).is_fretted() {
            old_names = written_names_above_sound(track);
            new_names += shape_names_above_sound(setup);
        } else if band.keep == Keep::Frets {
            // They are there for a guitarist, whose shapes have not changed.
            new_names = 0;
        }
        Self {
            semitones: new_names - old_names,
            key: band.key.transposed(new_names),
            has_names_in_text: !names_in_text(track).is_empty(),
        }
    }

    pub(super) fn of_name(&self, name: &str) -> String {
        self.key.rename(name, self.semitones)
    }

    /// A text that is not just chord names stays as it is.
    pub(super) fn of_beat_text(&self, text: &str) -> String {
        if self.has_names_in_text && is_only_chord_names(text) {
            return self.of_name(text);
        }
        text.to_string()
    }
}

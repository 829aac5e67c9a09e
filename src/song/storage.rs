//! How a track's music lies in memory.
//!
//! All the beats of a track lie in one vector, and all its notes in another, in the order of the
//! page. A bar or a beat only records which stretch of the next vector belongs to it. So a song
//! takes a few large allocations, and not one for every beat.

use super::beat_techniques::{BeatDetails, BeatTechniques};
use super::chord::Chord;
use super::dynamic::Dynamic;
use super::fretboard::{Fret, Placement, StringNumber};
use super::index::VoiceIndex;
use super::note_techniques::{NoteDetails, NoteTechniques};
use super::pitch::Pitch;
use super::rhythm::{BeatKind, Rhythm};
use super::simile::Simile;
use super::time::Ticks;
use std::ops::Range;

#[derive(Debug, Default, Clone)]
pub(super) struct Storage {
    /// There is one for each measure of the song.
    pub(super) bars: Vec<BarRecord>,
    pub(super) beats: Vec<BeatRecord>,
    pub(super) notes: Vec<NoteRecord>,
    pub(super) chords: Vec<Chord>,
}

#[derive(Debug, Default, Clone, Copy)]
pub(super) struct BarRecord {
    /// The index of the first beat of each voice, and then the index after the bar's last beat.
    pub(super) voice_starts: [u32; VoiceIndex::COUNT + 1],
    pub(super) simile: Option<Simile>,
}

impl BarRecord {
    /// The indexes of the beats of one voice.
    pub(super) fn beats_of(&self, voice: VoiceIndex) -> Range<usize> {
        let start = self.voice_starts[voice.index()];
        let end = self.voice_starts[voice.index() + 1];
        start as usize..end as usize
    }

    /// The indexes of the beats of all voices.
    pub(super) fn beats(&self) -> Range<usize> {
        let [start, .., end] = self.voice_starts;
        start as usize..end as usize
    }
}

#[derive(Debug, Clone)]
pub(super) struct BeatRecord {
    /// It is counted from the start of the measure.
    pub(super) start: Ticks,
    pub(super) kind: BeatKind,
    pub(super) rhythm: Rhythm,
    pub(super) techniques: BeatTechniques,
    pub(super) details: Option<Box<BeatDetails>>,
    pub(super) first_note: u32,
    pub(super) note_count: u8,
}

impl BeatRecord {
    /// The indexes of its notes.
    pub(super) fn notes(&self) -> Range<usize> {
        let start = self.first_note as usize;
        start..start + usize::from(self.note_count)
    }

    /// The time that it takes of its measure.
    pub(super) fn length(&self) -> Ticks {
        match self.kind {
            BeatKind::Timed => self.rhythm.length(),
            _ => Ticks::ZERO,
        }
    }
}

#[derive(Debug, Clone)]
pub(super) struct NoteRecord {
    pub(super) pitch: Pitch,
    /// The note's string or, if it has no fret, the line on which it was typed.
    pub(super) line: StringNumber,
    pub(super) fret: Option<Fret>,
    pub(super) dynamic: Dynamic,
    /// Whether it prolongs an earlier note.
    pub(super) is_tied: bool,
    /// Whether the next beat prolongs it.
    pub(super) is_held: bool,
    /// Whether it is on the short string of a banjo.
    pub(super) is_on_short_string: bool,
    pub(super) techniques: NoteTechniques,
    pub(super) details: Option<Box<NoteDetails>>,
}

impl NoteRecord {
    pub(super) fn placement(&self) -> Placement {
        match self.fret {
            Some(fret) => Placement::Fretted {
                string: self.line,
                fret,
            },
            None => Placement::Unfretted {
                pitch: self.pitch,
                line: self.line,
            },
        }
    }
}

#[cfg(test)]
mod tests {
    use super::{BeatRecord, NoteRecord};

    /// Much of the time to open a long song is the system handing over memory.
    #[test]
    fn beats_and_notes_stay_small() {
        assert!(size_of::<BeatRecord>() <= 32);
        assert!(size_of::<NoteRecord>() <= 24);
    }
}

//! Builds one track, in the order of the page: beat by beat, voice by voice, bar by bar.

use super::drafts::{NewBeat, NewNote};
use super::note_editor::NoteEditor;
use crate::song::beat::BeatId;
use crate::song::chord::{Chord, ChordId};
use crate::song::fretboard::Placement;
use crate::song::index::{MeasureIndex, Position, VoiceIndex};
use crate::song::lyrics::Syllable;
use crate::song::measure::Simile;
use crate::song::mix::MixChange;
use crate::song::note::Note;
use crate::song::pitch::Pitch;
use crate::song::setup::TrackSetup;
use crate::song::storage::{BarRecord, BeatRecord, NoteRecord};
use crate::song::time::Ticks;
use crate::song::track::Track;

const MOST_NOTES_IN_BEAT: usize = u8::MAX as usize;

#[derive(Debug)]
pub(crate) struct TrackBuilder {
    track: Track,
    /// The bar that new beats go into.
    open_bar: BarRecord,
    /// The index of the voice that they go into.
    open_voice: usize,
    /// When the next beat of that voice starts.
    next_start: Ticks,
}

impl TrackBuilder {
    pub(crate) fn new(setup: TrackSetup) -> Self {
        Self {
            track: Track {
                setup,
                ..Track::default()
            },
            open_bar: BarRecord::default(),
            open_voice: 0,
            next_start: Ticks::ZERO,
        }
    }

    /// The track so far. Its bars are those that were ended.
    pub(crate) fn track(&self) -> &Track {
        &self.track
    }

    pub(crate) fn setup(&self) -> &TrackSetup {
        &self.track.setup
    }

    /// Where the next beat will start.
    pub(crate) fn position(&self) -> Position {
        Position {
            measure: MeasureIndex::new(self.track.storage.bars.len()),
            at: self.next_start,
        }
    }

    pub(crate) fn reserve_bars(&mut self, count: usize) {
        self.track.storage.bars.reserve(count);
    }

    /// Makes room for so many beats, and as many notes.
    pub(crate) fn reserve_beats(&mut self, count: usize) {
        self.track.storage.beats.reserve(count);
        self.track.storage.notes.reserve(count);
    }

    /// Adds a beat to the open voice. Its notes come from the top line down.
    pub(crate) fn add_beat(&mut self, beat: NewBeat, notes: impl IntoIterator<Item = NewNote>) {
        let first_note = self.track.storage.notes.len();
        for note in notes.into_iter().take(MOST_NOTES_IN_BEAT) {
            let record = self.note_record(note);
            self.track.storage.notes.push(record);
        }
        let note_count = self.track.storage.notes.len() - first_note;

        let record = BeatRecord {
            start: self.next_start,
            kind: beat.kind,
            rhythm: beat.rhythm,
            techniques: beat.techniques,
            details: unless_default(beat.details),
            first_note: first_note as u32,
            note_count: note_count as u8,
        };
        self.next_start += record.length();
        self.track.storage.beats.push(record);
    }

    /// The notes of the beat that was added last.
    pub(crate) fn last_notes(&self) -> impl Iterator<Item = Note<'_>> {
        let storage = &self.track.storage;
        let indexes = storage.beats.last().map_or(0..0, BeatRecord::notes);
        storage.notes[indexes].iter().map(Note::new)
    }

    /// Ends the open voice, so that further beats go into the next voice of the same bar.
    pub(crate) fn end_voice(&mut self) {
        let beat_count = self.track.storage.beats.len() as u32;
        self.open_voice = (self.open_voice + 1).min(VoiceIndex::COUNT);
        self.open_bar.voice_starts[self.open_voice..].fill(beat_count);
        self.next_start = Ticks::ZERO;
    }

    /// Ends the open bar, so that further beats go into the first voice of the next.
    pub(crate) fn end_bar(&mut self, simile: Option<Simile>) {
        self.end_voice();
        self.open_bar.simile = simile;
        self.track.storage.bars.push(self.open_bar);
        self.open_next_bar();
    }

    /// Keeps a chord, so that beats can show it.
    pub(crate) fn add_chord(&mut self, chord: Chord) -> ChordId {
        let chords = &mut self.track.storage.chords;
        chords.push(chord);
        ChordId(chords.len() - 1)
    }

    pub(crate) fn chord(&self, id: ChordId) -> &Chord {
        &self.track.storage.chords[id.0]
    }

    /// Syllables may come in any order.
    pub(crate) fn add_syllable(&mut self, syllable: Syllable) {
        self.track.syllables.push(syllable);
    }

    /// Changes the mix with which the track starts.
    pub(crate) fn change_opening_mix(&mut self, change: MixChange) {
        self.track.setup.mix.apply(change);
    }

    pub(crate) fn set_mix_change(&mut self, beat: BeatId, change: MixChange) {
        let record = &mut self.track.storage.beats[beat.index as usize];
        record.details.get_or_insert_default().mix_change = Some(change);
    }

    pub(crate) fn edit_notes(&mut self) -> NoteEditor<'_> {
        NoteEditor::new(&mut self.track.storage)
    }

    /// Visits the track's texts, each of which is one line.
    pub(super) fn edit_texts(&mut self, mut edit: impl FnMut(&mut String)) {
        edit(&mut self.track.setup.name);
        for chord in &mut self.track.storage.chords {
            edit(&mut chord.name);
        }
        for beat in &mut self.track.storage.beats {
            if let Some(details) = &mut beat.details {
                edit(&mut details.text);
            }
        }
        for syllable in &mut self.track.syllables {
            edit(&mut syllable.text);
        }
    }

    /// Forgets all that follows the first `bar_count` bars, and any bar that was not ended.
    pub(super) fn truncate(&mut self, bar_count: usize) {
        let storage = &mut self.track.storage;
        storage.bars.truncate(bar_count);
        let beat_count = storage.bars.last().map_or(0, |bar| bar.beats().end);
        storage.beats.truncate(beat_count);
        let note_count = storage.beats.last().map_or(0, |beat| beat.notes().end);
        storage.notes.truncate(note_count);
        self.open_next_bar();
    }

    pub(super) fn finish(mut self, measure_count: usize) -> Track {
        self.truncate(measure_count);
        while self.track.storage.bars.len() < measure_count {
            self.end_bar(None);
        }
        let syllables = &mut self.track.syllables;
        syllables.retain(|syllable| !syllable.text.is_empty());
        syllables.sort_by_key(|syllable| syllable.position);
        self.track
    }

    fn open_next_bar(&mut self) {
        let beat_count = self.track.storage.beats.len() as u32;
        self.open_bar.voice_starts.fill(beat_count);
        self.open_voice = 0;
        self.next_start = Ticks::ZERO;
    }

    /// The pitch that a note has on this track.
    pub(crate) fn pitch_of(&self, placement: Placement) -> Pitch {
        match placement {
            Placement::Fretted { string, fret } => self.setup().pitch_at(string, fret),
            Placement::Unfretted { pitch, .. } => pitch,
        }
    }

    fn note_record(&self, note: NewNote) -> NoteRecord {
        NoteRecord {
            pitch: self.pitch_of(note.placement),
            line: note.placement.line(),
            fret: note.placement.fret(),
            dynamic: note.dynamic,
            is_tied: note.is_tied,
            is_held: false,
            techniques: note.techniques,
            details: unless_default(note.details),
        }
    }
}

/// Drops details that say nothing.
fn unless_default<T: Default + PartialEq>(details: Option<Box<T>>) -> Option<Box<T>> {
    details.filter(|details| **details != T::default())
}

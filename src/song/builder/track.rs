//! Builds one track, in the order of the page: beat by beat, voice by voice, bar by bar.
//!
//! The beat, the voice and the bar that are being filled are called open, until they are ended.

use super::drafts::{NewBeat, NewNote};
use super::note_editor::NoteEditor;
use crate::song::adaptation::Adaptation;
use crate::song::beat::BeatId;
use crate::song::chord::{Chord, ChordId};
use crate::song::fretboard::Placement;
use crate::song::index::{MeasureIndex, Position, VoiceIndex};
use crate::song::lyrics::Syllable;
use crate::song::mix::MixChange;
use crate::song::note::Note;
use crate::song::pedal::PedalChange;
use crate::song::pitch::Pitch;
use crate::song::setup::TrackSetup;
use crate::song::simile::Simile;
use crate::song::storage::{BarRecord, BeatRecord, NoteRecord};
use crate::song::time::Ticks;
use crate::song::track::Track;
use std::array;

const MOST_NOTES_IN_BEAT: usize = u8::MAX as usize;

#[derive(Debug)]
pub(crate) struct TrackBuilder {
    track: Track,
    /// The index of the first beat of each voice of the open bar, up to the open voice.
    voice_starts: [u32; VoiceIndex::COUNT + 1],
    /// The index of the voice that new beats go into.
    open_voice: usize,
    /// When the next beat of that voice starts.
    next_start: Ticks,
    /// The index of the first note that belongs to no beat yet.
    first_open_note: usize,
}

impl TrackBuilder {
    pub(crate) fn new(setup: TrackSetup) -> Self {
        Self {
            track: Track {
                setup,
                ..Track::default()
            },
            voice_starts: Default::default(),
            open_voice: 0,
            next_start: Ticks::ZERO,
            first_open_note: 0,
        }
    }

    /// Starts from a whole track, as it is.
    pub(crate) fn copy_of(track: &Track) -> Self {
        let mut builder = Self::new(TrackSetup::default());
        builder.track = track.clone();
        builder.truncate(track.bars().len());
        builder
    }

    /// Starts with a track's words and pedal changes, on another instrument and with no bars.
    pub(crate) fn for_music_of(track: &Track, setup: TrackSetup) -> Self {
        let mut builder = Self::new(setup);
        builder.track.syllables = track.syllables.clone();
        builder.track.pedal_changes = track.pedal_changes.clone();
        builder.reserve_bars(track.bars().len());
        builder.reserve_beats(track.beat_count());
        builder
    }

    pub(crate) fn set_adaptation(&mut self, mut adaptation: Adaptation) {
        adaptation.compromises.sort_by_key(|one| one.position);
        self.track.adaptation = Some(adaptation);
    }

    /// The track so far. Its bars are those that were ended.
    pub(crate) fn track(&self) -> &Track {
        &self.track
    }

    pub(crate) fn setup(&self) -> &TrackSetup {
        &self.track.setup
    }

    /// The pitch that a note has on this track.
    pub(crate) fn pitch_of(&self, placement: Placement) -> Pitch {
        match placement {
            Placement::Fretted { string, fret } => self.setup().pitch_at(string, fret),
            Placement::Unfretted { pitch, .. } => pitch,
        }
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

    /// Adds a note to the open beat. The notes of a beat come from the top line down.
    // Inlining and destructuring keep the note in registers, which makes decoding much faster.
    #[inline(always)]
    pub(crate) fn add_note(&mut self, note: NewNote) {
        let NewNote {
            placement,
            dynamic,
            is_tied,
            techniques,
            details,
        } = note;
        let record = NoteRecord {
            pitch: self.pitch_of(placement),
            line: placement.line(),
            fret: placement.fret(),
            dynamic,
            is_tied,
            is_held: false,
            is_on_short_string: false,
            techniques,
            details: unless_default(details),
        };
        self.track.storage.notes.push(record);
    }

    /// Records that a tied note on the next beat prolongs the note that was added last.
    pub(crate) fn hold_last_note(&mut self) {
        if let Some(note) = self.track.storage.notes.last_mut() {
            note.is_held = true;
        }
    }

    /// Whether any note was added since the last beat was ended.
    pub(crate) fn has_open_notes(&self) -> bool {
        self.track.storage.notes.len() > self.first_open_note
    }

    pub(crate) fn discard_open_notes(&mut self) {
        self.track.storage.notes.truncate(self.first_open_note);
    }

    /// Ends the open beat, which gets the notes that were added since the beat before.
    #[inline(always)]
    pub(crate) fn end_beat(&mut self, beat: NewBeat) {
        let notes = &mut self.track.storage.notes;
        notes.truncate(self.first_open_note + MOST_NOTES_IN_BEAT);

        let record = BeatRecord {
            start: self.next_start,
            kind: beat.kind,
            rhythm: beat.rhythm,
            techniques: beat.techniques,
            details: unless_default(beat.details),
            first_note: self.first_open_note as u32,
            note_count: (notes.len() - self.first_open_note) as u8,
        };
        self.first_open_note = notes.len();
        self.next_start += record.length();
        self.track.storage.beats.push(record);
    }

    /// Adds a whole beat with its notes. It goes before the open beat, which keeps its own notes.
    pub(crate) fn add_beat(&mut self, beat: NewBeat, notes: impl IntoIterator<Item = NewNote>) {
        let storage = &mut self.track.storage;
        let open_notes: Vec<NoteRecord> = storage.notes.drain(self.first_open_note..).collect();
        for note in notes {
            self.add_note(note);
        }
        self.end_beat(beat);
        self.track.storage.notes.extend(open_notes);
    }

    /// The notes of the beat that was added last.
    pub(crate) fn last_notes(&self) -> impl Iterator<Item = Note<'_>> {
        let storage = &self.track.storage;
        let indexes = storage.beats.last().map_or(0..0, BeatRecord::notes);
        storage.notes[indexes].iter().map(Note::new)
    }

    /// Ends the open voice, so that further beats go into the next voice of the same bar.
    pub(crate) fn end_voice(&mut self) {
        self.open_voice = (self.open_voice + 1).min(VoiceIndex::COUNT);
        self.voice_starts[self.open_voice] = self.beat_count();
        self.next_start = Ticks::ZERO;
    }

    /// Ends the open bar, so that further beats go into the first voice of the next.
    pub(crate) fn end_bar(&mut self, simile: Option<Simile>) {
        // The voices after the open one are empty.
        let voice_starts = array::from_fn(|voice| {
            if voice <= self.open_voice {
                self.voice_starts[voice]
            } else {
                self.beat_count()
            }
        });
        self.track.storage.bars.push(BarRecord {
            voice_starts,
            simile,
        });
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

    /// Changes may come in any order.
    pub(crate) fn add_pedal_change(&mut self, change: PedalChange) {
        self.track.pedal_changes.push(change);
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
        self.first_open_note = note_count;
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
            .pedal_changes
            .sort_by_key(|change| change.position);

        if let Some(short_string) = self.setup().short_string() {
            for note in &mut self.track.storage.notes {
                note.is_on_short_string = note.line == short_string;
            }
        }
        self.track
    }

    fn beat_count(&self) -> u32 {
        self.track.storage.beats.len() as u32
    }

    fn open_next_bar(&mut self) {
        self.voice_starts[0] = self.beat_count();
        self.open_voice = 0;
        self.next_start = Ticks::ZERO;
    }
}

/// Drops details that say nothing.
fn unless_default<T: Default + PartialEq>(details: Option<Box<T>>) -> Option<Box<T>> {
    details.filter(|details| **details != T::default())
}

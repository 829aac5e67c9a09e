//! One instrument's music.

use super::adaptation::Adaptation;
use super::bar::Bar;
use super::beat::{Beat, BeatId};
use super::chord::Chord;
use super::index::{MeasureIndex, items_in_measure};
use super::lyrics::Syllable;
use super::mix::Mix;
use super::note::Note;
use super::pedal::{Pedal, PedalChange};
use super::setup::{TrackKind, TrackSetup};
use super::storage::Storage;

/// One instrument's music.
#[derive(Debug, Default, Clone)]
pub struct Track {
    pub(super) setup: TrackSetup,
    pub(super) storage: Storage,
    /// They are sorted by position.
    pub(super) syllables: Vec<Syllable>,
    /// They are sorted by position.
    pub(super) pedal_changes: Vec<PedalChange>,
    pub(super) adaptation: Option<Adaptation>,
}

impl Track {
    /// The name that the author gave it, which may be empty.
    pub fn name(&self) -> &str {
        &self.setup.name
    }

    /// What kind of instrument it is for.
    pub fn kind(&self) -> TrackKind {
        self.setup.kind
    }

    /// The MIDI keys of the open strings, string 1 first.
    ///
    /// It is empty for drums and for instruments without strings.
    pub fn tuning(&self) -> &[u8] {
        self.setup.tuning.midi_keys()
    }

    /// The capo's fret, or 0. Frets count from it.
    pub fn capo(&self) -> u8 {
        self.setup.capo.number()
    }

    /// Whether anything is played at all: a note, or a dead slap.
    pub fn has_notes(&self) -> bool {
        !self.storage.notes.is_empty() || self.beats().any(Beat::is_played)
    }

    /// Its bars as they are written: one for each measure of the song.
    pub fn bars(&self) -> impl DoubleEndedIterator<Item = Bar<'_>> + ExactSizeIterator + Clone {
        let indexes = 0..self.storage.bars.len();
        indexes.map(|index| self.bar(MeasureIndex::new(index)))
    }

    /// Its bar in a measure.
    ///
    /// # Panics
    /// If the song has no such measure.
    pub fn bar(&self, measure: MeasureIndex) -> Bar<'_> {
        Bar::new(&self.storage, measure)
    }

    /// The beat of this track that has an id.
    pub(crate) fn beat(&self, id: BeatId) -> Beat<'_> {
        Beat::with_id(&self.storage, id)
    }

    /// All its beats: bar by bar, and within a bar voice by voice.
    pub(crate) fn beats(&self) -> impl Iterator<Item = Beat<'_>> {
        self.bars().flat_map(Bar::beats)
    }

    /// The notes of all its beats.
    pub(crate) fn notes(&self) -> impl Iterator<Item = Note<'_>> {
        self.storage.notes.iter().map(Note::new)
    }

    pub(crate) fn beat_count(&self) -> usize {
        self.storage.beats.len()
    }

    pub(crate) fn setup(&self) -> &TrackSetup {
        &self.setup
    }

    /// It is `None` for a track that is as its author wrote it.
    pub(crate) fn adaptation(&self) -> Option<&Adaptation> {
        self.adaptation.as_ref()
    }

    /// The name of the instrument with which it starts.
    pub(crate) fn instrument(&self) -> &'static str {
        match self.kind() {
            TrackKind::Drums => "Drums",
            TrackKind::Strings | TrackKind::Pitched => self.setup.mix.program.name(),
        }
    }

    /// Its name, or its instrument if it has none.
    pub(crate) fn title(&self) -> &str {
        if self.name().is_empty() {
            self.instrument()
        } else {
            self.name()
        }
    }

    /// Whether it has notes, or at least words or chords to show over its rests.
    pub(crate) fn has_content(&self) -> bool {
        self.has_notes()
            || self.has_lyrics()
            || self
                .beats()
                .any(|beat| !beat.text().is_empty() || beat.chord().is_some())
    }

    /// Every chord that the author defined for it.
    pub(crate) fn chords(&self) -> &[Chord] {
        &self.storage.chords
    }

    pub(crate) fn has_lyrics(&self) -> bool {
        !self.syllables.is_empty()
    }

    /// They are sorted by position.
    pub(crate) fn syllables(&self) -> &[Syllable] {
        &self.syllables
    }

    pub(crate) fn syllables_in(&self, measure: MeasureIndex) -> &[Syllable] {
        items_in_measure(&self.syllables, measure, |syllable| syllable.position)
    }

    pub(crate) fn pedal_changes_in(&self, measure: MeasureIndex) -> &[PedalChange] {
        items_in_measure(&self.pedal_changes, measure, |change| change.position)
    }

    /// Where the pedal is at the start of a measure, when the page is read from the top.
    pub(crate) fn pedal_before(&self, measure: MeasureIndex) -> Pedal {
        let changes = &self.pedal_changes;
        let earlier = changes.partition_point(|change| change.position.measure < measure);
        changes[..earlier]
            .last()
            .map_or(Pedal::Up, |last| last.pedal)
    }

    /// The mix that holds at the start of a measure, when the page is read from the top.
    pub(crate) fn mix_before(&self, measure: MeasureIndex) -> Mix {
        let mut mix = self.setup.mix;
        for bar in self.bars().take(measure.index()) {
            for change in bar.beats().filter_map(Beat::mix_change) {
                mix.apply(change);
            }
        }
        mix
    }
}

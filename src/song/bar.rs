//! The views of one bar and of its voices.

use super::beat::Beat;
use super::index::{MeasureIndex, VoiceIndex};
use super::note::Note;
use super::simile::Simile;
use super::storage::{BarRecord, Storage};
use super::time::Ticks;
use std::fmt;
use std::ops::Range;

/// One track's share of a measure.
#[derive(Clone, Copy)]
pub struct Bar<'a> {
    storage: &'a Storage,
    record: &'a BarRecord,
    measure: MeasureIndex,
}

impl<'a> Bar<'a> {
    pub(super) fn new(storage: &'a Storage, measure: MeasureIndex) -> Self {
        Self {
            storage,
            record: &storage.bars[measure.index()],
            measure,
        }
    }

    /// The measure that it is in.
    pub fn measure(self) -> MeasureIndex {
        self.measure
    }

    /// Its voices that hold any beat, the upper voice first.
    pub fn voices(self) -> impl Iterator<Item = Voice<'a>> + use<'a> {
        VoiceIndex::ALL
            .into_iter()
            .map(move |index| self.voice(index))
            .filter(|voice| !voice.is_empty())
    }

    /// One of its voices, which may hold no beat.
    pub fn voice(self, index: VoiceIndex) -> Voice<'a> {
        Voice { bar: self, index }
    }

    /// The beats of all its voices, one voice after another.
    pub(crate) fn beats(self) -> impl DoubleEndedIterator<Item = Beat<'a>> + Clone + use<'a> {
        self.beats_at(self.record.beats())
    }

    /// The notes of all its beats.
    pub(crate) fn notes(self) -> impl Iterator<Item = Note<'a>> + use<'a> {
        self.beats().flat_map(Beat::notes)
    }

    pub(crate) fn simile(self) -> Option<Simile> {
        self.record.simile
    }

    pub(crate) fn is_played(self) -> bool {
        self.beats().any(Beat::is_played)
    }

    /// Whether it holds not even a rest.
    pub(crate) fn is_unwritten(self) -> bool {
        !self.beats().any(Beat::is_timed)
    }

    /// The length of its longest voice, which may differ from that of the measure.
    pub(crate) fn written_length(self) -> Ticks {
        self.voices().map(Voice::length).max().unwrap_or_default()
    }

    /// The beat that each voice is in at a moment, and the grace beats of one that starts then.
    pub(crate) fn beats_sounding_at(self, at: Ticks) -> impl Iterator<Item = Beat<'a>> + use<'a> {
        self.beats().filter(move |beat| {
            if beat.is_grace() {
                beat.start() == at
            } else {
                beat.start() <= at && at < beat.end()
            }
        })
    }

    fn beats_at(
        self,
        indexes: Range<usize>,
    ) -> impl DoubleEndedIterator<Item = Beat<'a>> + ExactSizeIterator + Clone + use<'a> {
        indexes.map(move |index| Beat::new(self.storage, self.measure, index))
    }
}

/// Shows this bar alone, and not the whole track that it borrows.
impl fmt::Debug for Bar<'_> {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.debug_struct("Bar")
            .field("measure", &self.measure)
            .field("beats", &self.beats().collect::<Vec<_>>())
            .finish()
    }
}

/// A line of music within a bar, with a rhythm of its own.
#[derive(Debug, Clone, Copy)]
pub struct Voice<'a> {
    bar: Bar<'a>,
    index: VoiceIndex,
}

impl<'a> Voice<'a> {
    /// Which of its bar's voices it is.
    pub fn index(self) -> VoiceIndex {
        self.index
    }

    /// Its beats, in the order of time.
    pub fn beats(
        self,
    ) -> impl DoubleEndedIterator<Item = Beat<'a>> + ExactSizeIterator + Clone + use<'a> {
        self.bar.beats_at(self.bar.record.beats_of(self.index))
    }

    pub(crate) fn is_empty(self) -> bool {
        self.beats().len() == 0
    }

    pub(crate) fn is_played(self) -> bool {
        self.beats().any(Beat::is_played)
    }

    /// The time that its beats take together.
    pub(crate) fn length(self) -> Ticks {
        self.beats().next_back().map_or(Ticks::ZERO, Beat::end)
    }
}

//! The view of one beat.

use super::beat_techniques::{BeatDetails, BeatTechnique, Fade, Hairpin, Stroke, Strum, Wah};
use super::chord::Chord;
use super::fretboard::{Fret, StringNumber};
use super::index::{MeasureIndex, Position, VoiceIndex};
use super::mix::MixChange;
use super::note::Note;
use super::note_techniques::BendPoint;
use super::rhythm::{BeatKind, Rhythm};
use super::storage::{BeatRecord, Storage};
use super::time::Ticks;
use std::fmt;
use std::ops::Range;

/// Names a beat of a track without borrowing it. The track turns it back into a [`Beat`].
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct BeatId {
    pub(super) measure: u32,
    /// It counts among all the beats of the track.
    pub(super) index: u32,
}

impl BeatId {
    /// Whether this beat is written right before another of its track, with none between them.
    pub(crate) fn is_just_before(self, other: Self) -> bool {
        self.index + 1 == other.index
    }
}

/// What one voice plays at one moment: a note, a chord or a rest.
#[derive(Clone, Copy)]
pub struct Beat<'a> {
    storage: &'a Storage,
    pub(super) record: &'a BeatRecord,
    id: BeatId,
}

impl<'a> Beat<'a> {
    pub(super) fn new(storage: &'a Storage, measure: MeasureIndex, index: usize) -> Self {
        let id = BeatId {
            measure: measure.index() as u32,
            index: index as u32,
        };
        Self::with_id(storage, id)
    }

    pub(super) fn with_id(storage: &'a Storage, id: BeatId) -> Self {
        Self {
            storage,
            record: &storage.beats[id.index as usize],
            id,
        }
    }

    /// Its notes, from the top line of the tab down.
    pub fn notes(
        self,
    ) -> impl DoubleEndedIterator<Item = Note<'a>> + ExactSizeIterator + Clone + use<'a> {
        self.storage.notes[self.record.notes()]
            .iter()
            .map(Note::new)
    }

    /// Whether it is an ordinary beat, a grace beat or a placeholder.
    pub fn kind(self) -> BeatKind {
        self.record.kind
    }

    /// Where it starts. A grace beat has the position of the beat that it leads to.
    pub fn position(self) -> Position {
        Position {
            measure: self.measure(),
            at: self.start(),
        }
    }

    /// Its length as it is written.
    pub fn rhythm(self) -> Rhythm {
        self.record.rhythm
    }

    /// The time that it takes of its measure. A grace beat or a placeholder takes none.
    pub fn length(self) -> Ticks {
        self.record.length()
    }

    /// Whether it takes time in which nothing is played.
    pub fn is_rest(self) -> bool {
        self.is_timed() && !self.is_played()
    }

    /// Whether it has a technique. Its notes have [their own](Note::has).
    pub fn has(self, technique: BeatTechnique) -> bool {
        self.record.techniques.set.contains(technique)
    }

    /// All the techniques that it [has](Self::has).
    pub fn techniques(self) -> impl Iterator<Item = BeatTechnique> + use<> {
        self.record.techniques.set.iter()
    }

    /// How its chord is strummed.
    pub fn strum(self) -> Option<Strum> {
        self.details()?.strum
    }

    /// Which way the pick moves.
    pub fn pick(self) -> Option<Stroke> {
        self.record.techniques.pick
    }

    /// How it fades in or out.
    pub fn fade(self) -> Option<Fade> {
        self.record.techniques.fade
    }

    /// The crescendo or decrescendo that it is a part of.
    pub fn hairpin(self) -> Option<Hairpin> {
        self.record.techniques.hairpin
    }

    /// Where the wah pedal is put.
    pub fn wah(self) -> Option<Wah> {
        self.record.techniques.wah
    }

    /// The curve of the whammy bar, in the order of time. It is empty if the bar is not used.
    pub fn whammy(self) -> &'a [BendPoint] {
        self.details().map_or(&[], |details| &details.whammy)
    }

    /// The fret at which a finger lies across the strings.
    pub fn barre(self) -> Option<Fret> {
        self.details()?.barre
    }

    /// What the author wrote above it. It is empty on most beats.
    pub fn text(self) -> &'a str {
        self.details().map_or("", |details| &details.text)
    }

    /// The name of the chord that the author wrote above it. It is empty on most beats.
    pub fn chord_name(self) -> &'a str {
        self.chord().map_or("", |chord| &chord.name)
    }

    pub(crate) fn id(self) -> BeatId {
        self.id
    }

    /// When it starts, counted from the start of its measure.
    pub(crate) fn start(self) -> Ticks {
        self.record.start
    }

    pub(crate) fn end(self) -> Ticks {
        self.start() + self.length()
    }

    pub(crate) fn is_timed(self) -> bool {
        self.kind() == BeatKind::Timed
    }

    pub(crate) fn is_grace(self) -> bool {
        self.kind().is_grace()
    }

    pub(crate) fn is_placeholder(self) -> bool {
        self.kind() == BeatKind::Placeholder
    }

    /// Whether it makes any sound: it has notes, or is a dead slap.
    pub(crate) fn is_played(self) -> bool {
        self.has_notes() || self.has(BeatTechnique::DeadSlap)
    }

    pub(crate) fn has_notes(self) -> bool {
        self.record.note_count > 0
    }

    /// Whether it has a text, a chord, a strum, a barre, a mix change or a use of the whammy bar.
    pub(crate) fn has_details(self) -> bool {
        self.record.details.is_some()
    }

    /// How many techniques it has, leaving out its [details](Self::has_details) and its notes.
    pub(crate) fn simple_technique_count(self) -> usize {
        self.record.techniques.count()
    }

    /// Its note on a [line](Note::line).
    pub(crate) fn note_on(self, line: StringNumber) -> Option<Note<'a>> {
        self.notes().find(|note| note.line() == line)
    }

    /// Whether it has the rhythm and the techniques of another. Their notes are not compared.
    pub(super) fn is_played_like(self, other: Self) -> bool {
        let is_plain = !self.has_details() && !other.has_details();
        self.kind() == other.kind()
            && self.rhythm() == other.rhythm()
            && self.record.techniques == other.record.techniques
            && (is_plain || self.has_same_strum_whammy_and_barre(other))
    }

    fn has_same_strum_whammy_and_barre(self, other: Self) -> bool {
        self.strum() == other.strum()
            && self.whammy() == other.whammy()
            && self.barre() == other.barre()
    }

    pub(crate) fn chord(self) -> Option<&'a Chord> {
        let id = self.details()?.chord?;
        self.storage.chords.get(id.0)
    }

    pub(crate) fn mix_change(self) -> Option<MixChange> {
        self.details()?.mix_change
    }

    /// The next beat of its voice, in this measure or the next. Placeholders are passed over.
    pub(crate) fn next(self) -> Option<Self> {
        let bar = self.storage.bars.get(self.measure().index())?;
        let index = self.id.index as usize;
        let voice = VoiceIndex::ALL
            .into_iter()
            .find(|&voice| bar.beats_of(voice).contains(&index))?;

        let rest_of_voice = index + 1..bar.beats_of(voice).end;
        if let Some(beat) = self.first_non_placeholder(self.measure(), rest_of_voice) {
            return Some(beat);
        }
        let next_measure = self.measure().next();
        let next_bar = self.storage.bars.get(next_measure.index())?;
        self.first_non_placeholder(next_measure, next_bar.beats_of(voice))
    }

    /// Whether the [next](Self::next) beat has a note on a line, for a slur or slide to lead to.
    pub(crate) fn next_has_note_on(self, line: StringNumber) -> bool {
        self.next().is_some_and(|next| next.note_on(line).is_some())
    }

    /// The grace beat that is written right before it on its track, if there is one.
    pub(crate) fn grace_before(self) -> Option<Self> {
        let index = (self.id.index as usize).checked_sub(1)?;
        if !self.storage.beats[index].kind.is_grace() {
            return None;
        }
        let bars = &self.storage.bars;
        let measure = bars.partition_point(|bar| bar.beats().end <= index);
        Some(Self::new(self.storage, MeasureIndex::new(measure), index))
    }

    fn first_non_placeholder(self, measure: MeasureIndex, indexes: Range<usize>) -> Option<Self> {
        indexes
            .map(|index| Self::new(self.storage, measure, index))
            .find(|beat| !beat.is_placeholder())
    }

    fn measure(self) -> MeasureIndex {
        MeasureIndex::new(self.id.measure as usize)
    }

    fn details(self) -> Option<&'a BeatDetails> {
        self.record.details.as_deref()
    }
}

/// Shows this beat alone, and not the whole track that it borrows.
impl fmt::Debug for Beat<'_> {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.debug_struct("Beat")
            .field("position", &self.position())
            .field("kind", &self.kind())
            .field("rhythm", &self.rhythm())
            .field("notes", &self.notes().collect::<Vec<_>>())
            .finish_non_exhaustive()
    }
}

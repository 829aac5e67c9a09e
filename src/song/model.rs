//! The song as a whole.

use super::chord::Chord;
use super::credits::Credits;
use super::index::{MeasureIndex, MeasureRange, Position, TrackIndex, items_in_measure};
use super::lyrics::Verse;
use super::measure::Measure;
use super::order;
use super::tempo::{Tempo, TempoChange};
use super::too_long::TooLong;
use super::track::Track;

/// A whole song.
#[derive(Debug, Default, Clone)]
pub struct Song {
    pub(super) credits: Credits,
    pub(super) notice: String,
    pub(super) tempo: Tempo,
    pub(super) tempo_label: String,
    /// They are sorted by position, and no two have the same.
    pub(super) tempo_changes: Vec<TempoChange>,
    pub(super) measures: Vec<Measure>,
    pub(super) tracks: Vec<Track>,
    pub(super) verses: Vec<Verse>,
    pub(super) chord_list: Vec<Chord>,
}

/// The name of a section, and the measure at which it starts.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) struct Marker<'a> {
    pub(crate) measure: MeasureIndex,
    pub(crate) name: &'a str,
}

impl Song {
    /// The title, empty if the file has none.
    pub fn title(&self) -> &str {
        &self.credits.title
    }

    /// The artist, empty if the file names none.
    pub fn artist(&self) -> &str {
        &self.credits.artist
    }

    /// The opening tempo, in quarter notes a minute.
    pub fn tempo(&self) -> f32 {
        self.tempo.per_minute()
    }

    /// The number of measures as written, which every track shares.
    pub fn measure_count(&self) -> usize {
        self.measures.len()
    }

    /// The measures as written.
    pub fn measures(&self) -> &[Measure] {
        &self.measures
    }

    /// One of the measures.
    ///
    /// # Panics
    /// If the song has no such measure.
    pub fn measure(&self, index: MeasureIndex) -> &Measure {
        &self.measures[index.index()]
    }

    /// The tracks. Each staff of a piano is a track of its own.
    pub fn tracks(&self) -> &[Track] {
        &self.tracks
    }

    /// One of the tracks.
    ///
    /// # Panics
    /// If the song has no such track.
    pub fn track(&self, index: TrackIndex) -> &Track {
        &self.tracks[index.index()]
    }

    pub(crate) fn all_measures(&self) -> MeasureRange {
        MeasureRange {
            start: MeasureIndex::FIRST,
            end: MeasureIndex::new(self.measures.len()),
        }
    }

    pub(crate) fn track_indexes(&self) -> impl DoubleEndedIterator<Item = TrackIndex> + use<> {
        (0..self.tracks.len()).map(TrackIndex::new)
    }

    pub(crate) fn credits(&self) -> &Credits {
        &self.credits
    }

    /// The author's remarks, which may have several lines.
    pub(crate) fn notice(&self) -> &str {
        &self.notice
    }

    pub(crate) fn verses(&self) -> &[Verse] {
        &self.verses
    }

    /// The first track that has words under its notes.
    pub(crate) fn singer(&self) -> Option<TrackIndex> {
        self.track_indexes()
            .find(|&index| self.track(index).has_lyrics())
    }

    /// The diagrams that the author saved with the song, whether or not a beat shows them.
    pub(crate) fn chord_list(&self) -> &[Chord] {
        &self.chord_list
    }

    pub(crate) fn markers(&self) -> impl DoubleEndedIterator<Item = Marker<'_>> {
        self.all_measures().iter().filter_map(|measure| {
            let name = self.measure(measure).marker()?;
            Some(Marker { measure, name })
        })
    }

    pub(crate) fn opening_tempo(&self) -> Tempo {
        self.tempo
    }

    /// A word for the opening tempo, such as "Moderate", or nothing.
    pub(crate) fn tempo_label(&self) -> &str {
        &self.tempo_label
    }

    pub(crate) fn tempo_changes(&self) -> &[TempoChange] {
        &self.tempo_changes
    }

    pub(crate) fn tempo_changes_in(&self, measure: MeasureIndex) -> &[TempoChange] {
        items_in_measure(&self.tempo_changes, measure, |change| change.position)
    }

    /// The first tempo change that is written after a position.
    pub(crate) fn tempo_change_after(&self, position: Position) -> Option<&TempoChange> {
        let changes = &self.tempo_changes;
        changes.get(changes.partition_point(|change| change.position <= position))
    }

    /// The tempo that holds at the start of a measure, when the page is read from the top.
    pub(crate) fn tempo_before(&self, measure: MeasureIndex) -> Tempo {
        let changes = &self.tempo_changes;
        let earlier = changes.partition_point(|change| change.position.measure < measure);
        match changes[..earlier].last() {
            Some(change) => change.tempo,
            None => self.tempo,
        }
    }

    /// The measures in the order in which they are heard.
    pub(crate) fn play_order(&self) -> Result<Vec<MeasureIndex>, TooLong> {
        order::play_order(&self.measures)
    }

    /// The play order of an excerpt.
    ///
    /// It is heard with its own repeats, but not again when the song comes back to it.
    pub(crate) fn play_order_of(
        &self,
        excerpt: MeasureRange,
    ) -> Result<Vec<MeasureIndex>, TooLong> {
        let order = self.play_order()?;
        if excerpt == self.all_measures() {
            return Ok(order);
        }
        // A visit is a run of the play order that stays inside the excerpt.
        for visit in order.split(|&measure| !excerpt.contains(measure)) {
            let enters_at_start = visit.first() == Some(&excerpt.start);
            if enters_at_start && visit.contains(&excerpt.last()) {
                return Ok(visit.to_vec());
            }
        }
        // The song never plays the excerpt through, so it is played as written.
        Ok(excerpt.iter().collect())
    }
}

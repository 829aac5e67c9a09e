//! Estimates how much there is to print once a song's repeats are written out.

use super::bar::Bar;
use super::index::{MeasureIndex, TrackIndex};
use super::model::Song;
use super::too_long::TooLong;

const UNROLLED_LIMIT: TooLong = TooLong {
    most: 2_000_000,
    of: "beats, notes and letters",
};

impl Song {
    /// Fails if some tracks would be too large to write out in a play order.
    pub(crate) fn check_unrolled_size(
        &self,
        tracks: &[TrackIndex],
        order: &[MeasureIndex],
    ) -> Result<(), TooLong> {
        let mut sizes = Vec::new();
        for measure in self.all_measures().iter() {
            let shared = self.shared_size(measure);
            let mut size = 0;
            for &track in tracks {
                size += shared + bar_size(self.track(track).bar(measure));
            }
            sizes.push(size);
        }
        let mut total: usize = 0;
        for measure in order {
            total = total.saturating_add(sizes[measure.index()]);
        }
        UNROLLED_LIMIT.check(total)
    }

    /// The letters and signs of a measure that may be printed with any track.
    fn shared_size(&self, measure: MeasureIndex) -> usize {
        let mut size = 1 + self.measure(measure).marker.len();
        for change in self.tempo_changes_in(measure) {
            size += 1 + change.label.len();
        }
        for track in &self.tracks {
            for syllable in track.syllables_in(measure) {
                size += syllable.text.len();
            }
        }
        size
    }
}

/// The number of beats, notes, techniques and letters in a bar.
fn bar_size(bar: Bar) -> usize {
    let mut size = 0;
    for beat in bar.beats() {
        size += 1 + beat.simple_technique_count() + beat.text().len() + beat.chord_name().len();
        for note in beat.notes() {
            size += 1 + note.technique_count();
        }
    }
    size
}

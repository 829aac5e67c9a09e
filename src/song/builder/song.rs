//! Builds a song from its heading, its measures and its tracks.

use super::track::TrackBuilder;
use crate::song::chord::Chord;
use crate::song::credits::Credits;
use crate::song::lyrics::Verse;
use crate::song::measure::Measure;
use crate::song::model::Song;
use crate::song::tempo::{Tempo, TempoChange};

/// Whether a text may have several lines.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum LineBreaks {
    Forbidden,
    Allowed,
}

/// The parts of a song. They may be filled in any order, and [`finish`](Self::finish) makes them
/// agree.
#[derive(Debug, Default)]
pub(crate) struct SongBuilder {
    pub(crate) credits: Credits,
    pub(crate) notice: String,
    pub(crate) tempo: Tempo,
    pub(crate) tempo_label: String,
    pub(crate) tempo_changes: Vec<TempoChange>,
    pub(crate) measures: Vec<Measure>,
    pub(crate) tracks: Vec<TrackBuilder>,
    pub(crate) verses: Vec<Verse>,
    pub(crate) chord_list: Vec<Chord>,
}

impl SongBuilder {
    /// Starts with all of a song but its tracks.
    pub(crate) fn for_tracks_of(song: &Song) -> Self {
        Self {
            credits: song.credits.clone(),
            notice: song.notice.clone(),
            tempo: song.tempo,
            tempo_label: song.tempo_label.clone(),
            tempo_changes: song.tempo_changes.clone(),
            measures: song.measures.clone(),
            tracks: Vec::new(),
            verses: song.verses.clone(),
            chord_list: song.chord_list.clone(),
        }
    }

    /// Visits every text of the song. A new field of text must be added here.
    pub(crate) fn edit_texts(&mut self, mut edit: impl FnMut(&mut String, LineBreaks)) {
        for credit in self.credits.texts_mut() {
            edit(credit, LineBreaks::Forbidden);
        }
        edit(&mut self.tempo_label, LineBreaks::Forbidden);
        for change in &mut self.tempo_changes {
            edit(&mut change.label, LineBreaks::Forbidden);
        }
        for measure in &mut self.measures {
            edit(&mut measure.marker, LineBreaks::Forbidden);
        }
        for chord in &mut self.chord_list {
            edit(&mut chord.name, LineBreaks::Forbidden);
        }
        for track in &mut self.tracks {
            track.edit_texts(|text| edit(text, LineBreaks::Forbidden));
        }
        edit(&mut self.notice, LineBreaks::Allowed);
        for verse in &mut self.verses {
            edit(&mut verse.text, LineBreaks::Allowed);
        }
    }

    /// Forgets the measures that not every track has finished.
    pub(crate) fn keep_whole_measures(&mut self) {
        let bar_counts = self.tracks.iter().map(|track| track.track().bars().len());
        let whole = bar_counts.min().unwrap_or(0);

        self.measures.truncate(whole);
        for track in &mut self.tracks {
            track.truncate(whole);
        }
        self.tempo_changes
            .retain(|change| change.position.measure.index() < whole);
    }

    pub(crate) fn finish(self) -> Song {
        let mut tracks = Vec::new();
        for track in self.tracks {
            tracks.push(track.finish(self.measures.len()));
        }
        Song {
            credits: self.credits,
            notice: self.notice,
            tempo: self.tempo,
            tempo_label: self.tempo_label,
            tempo_changes: one_per_position(self.tempo_changes),
            measures: self.measures,
            tracks,
            verses: self.verses,
            chord_list: self.chord_list,
        }
    }
}

/// Sorts tempo changes. Of several at one position, the one that was added last is kept.
fn one_per_position(mut changes: Vec<TempoChange>) -> Vec<TempoChange> {
    changes.sort_by_key(|change| change.position);
    let mut kept: Vec<TempoChange> = Vec::new();
    for change in changes {
        kept.pop_if(|earlier| earlier.position == change.position);
        kept.push(change);
    }
    kept
}

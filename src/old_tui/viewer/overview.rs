//! The whole song on one screen: tracks against measures.

use crate::old_song::{Song, Track};
use crate::old_tui::keys::Action;
use ratatui::layout::Rect;
use std::ops::Range;

/// Above the tracks: two rows of markers, and the measure numbers.
pub const HEAD_ROWS: u16 = 3;

pub struct Overview {
    /// For each track and measure, the beats with notes for each quarter note.
    busy: Vec<Vec<f32>>,
    pub track: usize,
    pub measure: usize,
}

/// How the overview is spread over an area.
pub struct Map {
    pub name_width: usize,
    /// The columns that the song takes.
    pub width: usize,
    pub tracks: Range<usize>,
    /// The rows that each track takes.
    pub pitch: usize,
    measures: usize,
}

impl Map {
    /// Never empty.
    pub fn measures_at(&self, x: usize) -> Range<usize> {
        let first = x * self.measures / self.width;
        first..((x + 1) * self.measures / self.width).max(first + 1)
    }

    /// Never empty.
    pub fn columns_of(&self, measure: usize) -> Range<usize> {
        let end = ((measure + 1) * self.width).div_ceil(self.measures);
        (measure * self.width).div_ceil(self.measures).min(end - 1)..end
    }
}

impl Overview {
    pub fn new(song: &Song, track: usize, measure: usize) -> Self {
        let of_track = |track: &Track| {
            let beats = |measure: usize| {
                track
                    .beats_in(measure)
                    .iter()
                    .filter(|beat| beat.note_count > 0)
                    .count() as f32
            };
            song.measures
                .iter()
                .enumerate()
                .map(|(index, measure)| beats(index) / measure.length().quarters() as f32)
                .collect()
        };
        Self {
            busy: song.tracks.iter().map(of_track).collect(),
            track,
            measure,
        }
    }

    /// From 0 for silence to 4 for sixteenths and faster.
    pub fn shade(&self, track: usize, measures: Range<usize>) -> usize {
        let mean = self.busy[track][measures.clone()].iter().sum::<f32>() / measures.len() as f32;
        [0.0, 1.01, 2.01, 3.01]
            .into_iter()
            .filter(|&least| mean > least)
            .count()
    }

    pub fn map(&self, area: Rect) -> Map {
        let (measures, name_width) = (self.busy[0].len(), usize::from(area.width / 5).min(24));
        let room = (usize::from(area.width) - name_width).max(1);
        let rows = usize::from(area.height.saturating_sub(HEAD_ROWS + 2)).max(1);
        let first = self
            .track
            .saturating_sub(rows / 2)
            .min(self.busy.len().saturating_sub(rows));
        let width = if measures <= room {
            measures * (room / measures).min(6)
        } else {
            room
        };
        Map {
            name_width,
            width,
            tracks: first..self.busy.len().min(first + rows),
            pitch: (rows / self.busy.len()).clamp(1, 2),
            measures,
        }
    }

    /// Returns whether the action means anything here.
    pub fn act(&mut self, action: Action, area: Rect) -> bool {
        let (map, tracks) = (self.map(area), self.busy.len());
        let per_column = map.measures.div_ceil(map.width);
        let (way, measures) = match action {
            Action::System(way) | Action::Track(way) => {
                self.track = way.steps(self.track, 1, tracks);
                return true;
            }
            Action::TrackNumber(track) => {
                self.track = track.min(tracks - 1);
                return true;
            }
            Action::Beat(way) => (way, 1),
            Action::Measure(way) => (way, per_column),
            Action::Page(way) => (way, 8 * per_column),
            Action::End(way) => (way, usize::MAX),
            _ => return false,
        };
        self.measure = way.steps(self.measure, measures, map.measures);
        true
    }
}

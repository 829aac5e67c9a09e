//! Moves of the cursor. It is a moment in the song, not a place on the page, so it survives any change of track or size.

use super::Viewer;
use crate::old_song::Ticks;
use crate::old_tui::keys::Way;

impl Viewer {
    pub(super) fn go_to(&mut self, measure: usize) {
        (self.cursor.measure, self.cursor.at) = (measure, Ticks::ZERO);
    }

    /// Where the beats of the current track start in a measure, in order. Folded silence has one stop to a measure.
    fn stops(&self, measure: usize) -> Vec<Ticks> {
        let layout = &self.page.layout;
        let folded = layout
            .moment_of(layout.column_at(measure, Ticks::ZERO))
            .0
            .len()
            > 1;
        let beats = self
            .current_track()
            .timed_beats(measure)
            .filter(|(_, beat)| beat.is_timed() && !folded);
        let mut stops: Vec<Ticks> = beats.map(|(at, _)| at).chain([Ticks::ZERO]).collect();
        stops.sort();
        stops.dedup();
        stops
    }

    /// The start of the beat that the cursor is in.
    pub fn beat_start(&self) -> Ticks {
        self.stops(self.cursor.measure)
            .into_iter()
            .rfind(|&stop| stop <= self.cursor.at)
            .unwrap_or_default()
    }

    pub fn column(&self) -> usize {
        self.page
            .layout
            .column_at(self.cursor.measure, self.beat_start())
    }

    pub(super) fn step_beat(&mut self, way: Way) {
        let (stops, here) = (self.stops(self.cursor.measure), self.beat_start());
        if let Some(next) = way.step(stops.partition_point(|&stop| stop < here), stops.len()) {
            self.cursor.at = stops[next];
        } else if let Some(measure) = way.step(self.cursor.measure, self.song().measures.len()) {
            self.go_to(measure);
            self.cursor.at = self
                .stops(measure)
                .pop()
                .filter(|_| way == Way::Back)
                .unwrap_or_default();
        }
    }

    pub(super) fn go_to_column(&mut self, column: usize) {
        let (measures, at) = self.page.layout.moment_of(column);
        (self.cursor.measure, self.cursor.at) = (measures.start, at);
    }

    /// To the start of a system, or of the first beat that this track begins in it.
    pub(super) fn go_to_system(&mut self, system: usize) {
        let columns = self.page.layout.columns_of(system);
        self.go_to_column(columns.start);
        self.cursor.at = self
            .stops(self.cursor.measure)
            .into_iter()
            .find(|&stop| stop >= self.cursor.at)
            .unwrap_or(self.cursor.at);
    }

    pub(super) fn step_system(&mut self, way: Way, steps: usize) {
        let (here, count) = (
            self.page.layout.system_of(self.column()),
            self.page.layout.system_count(),
        );
        let mut system = way.steps(here, steps, count);
        // A system may hold no more than the end of one long beat, where the cursor cannot stand.
        while system != here {
            self.go_to_system(system);
            match way.step(system, count) {
                Some(further) if self.page.layout.system_of(self.column()) == here => {
                    system = further
                }
                _ => break,
            }
        }
    }

    pub(super) fn turn_page(&mut self, way: Way) {
        let systems = self
            .page
            .whole_systems(self.areas().staff.height.into())
            .max(1);
        self.page.top = way.steps(self.page.top, systems, self.page.layout.system_count());
        self.step_system(way, systems);
    }

    pub(super) fn marker_from(&self, measure: usize, way: Way) -> Option<usize> {
        let mut markers = self.song().markers().map(|(at, _)| at);
        if way == Way::On {
            markers.find(|&at| at > measure)
        } else {
            markers.rfind(|&at| at < measure)
        }
    }

    pub(super) fn step_marker(&mut self, way: Way) {
        match self.marker_from(self.cursor.measure, way) {
            Some(measure) => self.go_to(measure),
            None if self.song().markers().next().is_none() => self.say("this song has no markers"),
            None => self.say(if way == Way::On {
                "no marker after this"
            } else {
                "no marker before this"
            }),
        }
    }
}

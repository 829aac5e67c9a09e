//! The cursor's moves by beat and by system. It stops where a beat of its track starts.

use super::systems::Systems;
use crate::song::{MeasureIndex, Position, TrackIndex};
use crate::tui::input::StepDirection;

/// Where the cursor can stand on one track.
pub(super) struct Stops<'a> {
    pub(super) systems: &'a Systems,
    pub(super) track: TrackIndex,
}

impl Stops<'_> {
    /// The start of the beat that a position is in.
    pub(super) fn beat_of(&self, position: Position) -> Position {
        let stops = self.in_measure(position.measure);
        let begun = stops.into_iter().rfind(|&stop| stop <= position);
        begun.unwrap_or(Position::start_of(position.measure))
    }

    pub(super) fn system_of(&self, position: Position) -> usize {
        self.systems.index_at(self.beat_of(position))
    }

    /// Returns `None` at either end of the song.
    pub(super) fn next_beat(&self, from: Position, direction: StepDirection) -> Option<Position> {
        let here = self.beat_of(from);
        let measure_count = self.systems.song().measure_count();

        let mut stops = self.in_measure(from.measure);
        if let Some(neighbour) = direction.next(from.measure.index(), measure_count) {
            stops.extend(self.in_measure(MeasureIndex::new(neighbour)));
        }
        let stops = stops.into_iter();
        match direction {
            StepDirection::Back => stops.filter(|&stop| stop < here).max(),
            StepDirection::Forward => stops.filter(|&stop| stop > here).min(),
        }
    }

    /// The first stop in a system. If the system starts within the last beat of a measure, it is
    /// the system's start.
    pub(super) fn start_of_system(&self, system: usize) -> Position {
        let layout = self.systems.layout();
        let start = layout.start_of(layout.columns_of(system).start);
        let mut stops = self.in_measure(start.measure).into_iter();
        stops.find(|&stop| stop >= start).unwrap_or(start)
    }

    /// The start of the system at a distance. If there is none this way, it is `from` itself.
    pub(super) fn advance_systems(
        &self,
        from: Position,
        direction: StepDirection,
        distance: usize,
    ) -> Position {
        let count = self.systems.count();
        let here = self.system_of(from);
        let mut system = direction.advance(here, distance, count);
        if system == here {
            return from;
        }

        // A system may hold no more than the end of one long beat, where the cursor cannot stand.
        while self.system_of(self.start_of_system(system)) == here
            && let Some(further) = direction.next(system, count)
        {
            system = further;
        }
        self.start_of_system(system)
    }

    /// They are in order, and the start of the measure is always one. Folded silence has no other.
    fn in_measure(&self, measure: MeasureIndex) -> Vec<Position> {
        let start = Position::start_of(measure);
        let layout = self.systems.layout();
        let is_folded = layout.measures_at(layout.column_at(start)).len() > 1;

        let mut stops = vec![start];
        if !is_folded {
            let beats = self.systems.song().track(self.track).bar(measure).beats();
            for beat in beats {
                if beat.is_timed() {
                    stops.push(beat.position());
                }
            }
            stops.sort();
            stops.dedup();
        }
        stops
    }
}

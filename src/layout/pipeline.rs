//! Runs the passes that make a layout.

use super::labels::{Labels, label_all, widen_for_labels};
use super::notation::{Legend, NoteText, TieLine};
use super::plan::{
    ColumnIndex, ColumnRange, DrumRows, Plan, Spacing, Staff, SystemStaff, Widths, choose_passages,
    choose_systems, fold_measures, legend_of_beats, measure_columns, place_beats, staves_for,
};
use super::request::{LayoutRequest, Returns};
use crate::song::{MeasureRange, Position, Song, TrackIndex, TrackKind};

/// Music that is placed in columns and broken into systems, but not yet drawn.
///
/// It borrows nothing, but only makes sense beside the song that it was made from.
#[derive(Debug)]
pub(crate) struct Layout {
    pub(super) plan: Plan,
    pub(super) labels: Labels,
    pub(super) widths: Widths,
    drum_rows: DrumRows,
    returns: Returns,
    /// The columns of each system.
    systems: Vec<ColumnRange>,
}

impl Layout {
    pub(crate) fn new(song: &Song, request: &LayoutRequest) -> Self {
        let staves = staves_for(song, request);
        let passages = choose_passages(song, request);
        let bars = fold_measures(song, &staves, request, &passages);
        let plan = place_beats(song, staves, &bars, request);
        let widths = measure_columns(song, &plan, request.medium);
        let labels = label_all(song, &plan, request);
        let widths = widen_for_labels(widths, &plan, &labels);
        let systems = choose_systems(&plan, &widths, request);
        let labels = labels.cut_to(&systems);
        Self {
            drum_rows: DrumRows::of(song, &plan, request.medium),
            plan,
            labels,
            widths,
            returns: request.returns,
            systems,
        }
    }

    /// The marks and signs that it uses.
    pub(crate) fn legend(&self, song: &Song) -> Legend {
        let mut legend = legend_of_beats(song, &self.plan);
        legend.merge(self.labels.legend);
        legend
    }

    pub(crate) fn system_count(&self) -> usize {
        self.systems.len()
    }

    pub(crate) fn columns_of(&self, system: usize) -> ColumnRange {
        self.systems[system]
    }

    /// Whether a system is a line of text, with no staff.
    pub(super) fn is_text(&self, system: usize) -> bool {
        self.systems
            .get(system)
            .is_some_and(|&columns| self.plan.is_text(columns))
    }

    /// Lines of text stand close together, as a list. On a compact page, so do a line and a staff.
    pub(super) fn has_gap_after(&self, system: usize) -> bool {
        let is_last = system + 1 == self.systems.len();
        let next_follows_closely = self.is_text(system + 1) || self.returns == Returns::Referenced;
        is_last || !self.is_text(system) || !next_follows_closely
    }

    pub(crate) fn system_of(&self, column: ColumnIndex) -> usize {
        self.systems.partition_point(|system| system.end <= column)
    }

    /// The column that sounds at a position, in a layout whose measures are in written order.
    pub(crate) fn column_at(&self, position: Position) -> ColumnIndex {
        let bars = &self.plan.bars;
        let earlier = bars.partition_point(|bar| bar.measures.end <= position.measure);
        match bars.get(earlier) {
            Some(bar) => self.plan.column_sounding_at(bar, position.at),
            None => ColumnIndex::new(self.plan.column_count().saturating_sub(1)),
        }
    }

    /// The measures of a column's bar: one, or a folded run of silent ones.
    pub(crate) fn measures_at(&self, column: ColumnIndex) -> MeasureRange {
        self.plan.bar_of(column).measures
    }

    /// Where in the song a column starts.
    pub(crate) fn start_of(&self, column: ColumnIndex) -> Position {
        Position {
            measure: self.measures_at(column).start,
            at: self.plan.column(column).at,
        }
    }

    pub(crate) fn starts_bar(&self, column: ColumnIndex) -> bool {
        self.plan.starts_bar(column)
    }

    /// How many characters the widest fret or name takes that a track strikes in a column.
    ///
    /// It is 1 for a rest, a tie or a drum.
    pub(crate) fn head_width(&self, song: &Song, track: TrackIndex, column: ColumnIndex) -> usize {
        let mut width = 1;
        if let Some(staff) = self.plan.staves.iter().find(|staff| staff.track == track)
            && song.track(track).kind() != TrackKind::Drums
        {
            let view = self.view_of(song, staff, self.system_of(column));
            view.visit_notes(column, staff.names.len(), |placed| {
                if placed.note.is_struck() {
                    let beat = view.beat(placed.cell);
                    let style = view.style_of(placed);
                    let text = NoteText::new(beat, placed.note, TieLine::Absent, style);
                    width = width.max(text.head.len());
                }
            });
        }
        width
    }

    /// Whether a staff of a score has neither notes nor words in a system. It is then left out.
    pub(super) fn is_idle(&self, song: &Song, staff: &Staff, system: usize) -> bool {
        if self.plan.staves.len() == 1 || self.plan.is_all_silent {
            return false;
        }
        let columns = self.systems[system];
        let track = song.track(staff.track);
        let mut bars = self.plan.bars_in(columns).iter();
        let mut labels = self.labels.starting_in(columns).iter();
        !bars.any(|bar| !bar.is_folded() && track.bar(bar.measures.start).is_played())
            && !labels.any(|label| label.staff == staff.index && !label.lane.is_shared())
    }

    pub(super) fn view_of<'a>(
        &'a self,
        song: &'a Song,
        staff: &'a Staff,
        system: usize,
    ) -> SystemStaff<'a> {
        SystemStaff {
            song,
            plan: &self.plan,
            drum_rows: &self.drum_rows,
            staff,
            track: song.track(staff.track),
            columns: self.systems[system],
        }
    }

    pub(super) fn spacing_of(&self, system: usize) -> Spacing {
        Spacing::new(&self.plan, &self.widths, self.systems[system])
    }
}

//! Where everything goes: staves, bars, columns, line breaks and spacing.

mod bar;
mod breaks;
mod column;
mod counts;
mod drum_rows;
mod fold;
mod frame;
mod hits;
mod legend_of_beats;
mod line_set;
mod measuring;
mod music;
mod passages;
mod placing;
mod scale;
mod spacing;
mod springs;
mod staves;
mod system_springs;
mod system_staff;
mod widths;

pub(crate) use column::{ColumnIndex, ColumnRange};
pub(crate) use spacing::{BarSpan, Spacing};

pub(super) use bar::{BarContent, BarLine, PageBar};
pub(super) use breaks::choose_systems;
pub(super) use column::{BeatCell, CellKind};
pub(super) use counts::{TimePoint, number_at, time_points, word_at};
pub(super) use drum_rows::DrumRows;
pub(super) use fold::fold_measures;
pub(super) use hits::{HitKind, PlacedHit, visit_hits};
pub(super) use legend_of_beats::legend_of_beats;
pub(super) use line_set::LineSet;
pub(super) use measuring::measure_columns;
pub(super) use music::Plan;
pub(super) use passages::choose_passages;
pub(super) use placing::place_beats;
pub(super) use staves::{Staff, StaffIndex, staves_for};
pub(super) use system_springs::{BarPiece, SystemSprings, ends_section};
pub(super) use system_staff::{PlacedNote, SystemStaff};
pub(super) use widths::{ColumnWidth, Join, Widths};

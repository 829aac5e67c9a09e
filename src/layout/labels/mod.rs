//! What stands above and below the staves.
//!
//! `structure` makes the labels that all staves share, and `staff` those of each staff.

mod chords;
mod dynamics;
mod hidden_notes;
mod label;
mod list;
mod mix;
mod placed;
mod reference;
mod staff;
mod structure;
mod techniques;
mod tempo;
mod throughout;
mod tuplets;
mod widen;

pub(super) use label::{Anchor, Label, LabelKind, Lane, LineEnd};
pub(super) use list::Labels;
pub(super) use widen::widen_for_labels;

use super::plan::Plan;
use super::request::LayoutRequest;
use crate::song::Song;
use list::LabelList;

pub(super) fn label_all(song: &Song, plan: &Plan, request: &LayoutRequest) -> Labels {
    let mut list = LabelList::default();
    structure::label_structure(song, plan, request, &mut list);
    for staff in &plan.staves {
        staff::label_staff(song, plan, staff, request, &mut list);
    }
    list.sorted()
}

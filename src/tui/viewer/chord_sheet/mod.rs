//! The chord sheet on screen, in place of the staff.
//!
//! `drawn` holds the whole sheet, and finds the cursor on it. `view` scrolls it and moves the cursor.

mod drawn;
mod view;

pub(super) use drawn::SheetPlace;
pub(super) use view::{ChordSheetView, Following, SheetSubject};

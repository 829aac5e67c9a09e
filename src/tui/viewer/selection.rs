//! The selected measures, and copying them as tab.

use super::cursor::Cursor;
use super::reply::Reply;
use crate::layout::{Extent, Glyphs, LayoutRequest, Page, Stacking};
use crate::print::page_text;
use crate::song::{MeasureIndex, MeasureRange, Song};
use crate::tui::input::SelectionAction;
use crate::tui::request::Request;

/// Copied tab is no wider than this, to fit wherever it is pasted.
const COPY_WIDTH: usize = 80;

/// What the staff shows, and so what a copy holds.
pub(super) struct ShownMusic<'a> {
    pub(super) song: &'a Song,
    pub(super) request: &'a LayoutRequest,
    pub(super) glyphs: Glyphs,
}

/// A selection reaches from its anchor to the cursor.
#[derive(Debug, Default)]
pub(super) struct Selection {
    anchor: Option<MeasureIndex>,
}

impl Selection {
    pub(super) fn is_active(&self) -> bool {
        self.anchor.is_some()
    }

    pub(super) fn measures(&self, cursor: Cursor) -> Option<MeasureRange> {
        let anchor = self.anchor?;
        let first = anchor.min(cursor.measure());
        let last = anchor.max(cursor.measure());
        Some(MeasureRange::inclusive(first, last))
    }

    pub(super) fn clear(&mut self) {
        self.anchor = None;
    }

    /// Ends the selection and returns its measures. Without one, it returns the cursor's measure.
    pub(super) fn take(&mut self, cursor: Cursor) -> MeasureRange {
        let selected = self.measures(cursor);
        self.clear();
        selected.unwrap_or(MeasureRange::single(cursor.measure()))
    }

    pub(super) fn act(
        &mut self,
        action: SelectionAction,
        cursor: Cursor,
        shown: ShownMusic,
        reply: &mut Reply,
    ) {
        match action {
            SelectionAction::StartOrDrop if self.is_active() => self.clear(),
            SelectionAction::StartOrDrop => self.anchor = Some(cursor.measure()),
            SelectionAction::Copy => {
                let measures = self.take(cursor);
                reply.request(Request::Copy(excerpt(shown, measures)));
                reply.say(format!("copied {}", describe_measures(measures)));
            }
        }
    }
}

fn excerpt(shown: ShownMusic, measures: MeasureRange) -> String {
    let page = Page {
        request: LayoutRequest {
            measures: measures.iter().collect(),
            width: COPY_WIDTH,
            ..shown.request.clone()
        },
        stacking: Stacking::Score,
        extent: Extent::Excerpt,
    };
    page_text(shown.song, &page, shown.glyphs)
}

/// As in `measure 5` or `measures 5-8`.
pub(super) fn describe_measures(measures: MeasureRange) -> String {
    let first = measures.start.number();
    let last = measures.last().number();
    if first == last {
        format!("measure {first}")
    } else {
        format!("measures {first}-{last}")
    }
}

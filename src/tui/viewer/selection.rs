//! The selected measures, and copying them as tab.

use super::cursor::Cursor;
use super::markers::section_start_from;
use super::reply::Reply;
use crate::analysis::{Section, section_of};
use crate::layout::{Extent, Glyphs, LayoutRequest, Page, Stacking};
use crate::print::page_text;
use crate::song::{MeasureIndex, MeasureRange, Song};
use crate::tui::input::{SelectionAction, StepDirection};
use crate::tui::request::{Clipping, Request};

/// Copied tab is no wider than this, to fit wherever it is pasted.
const COPY_WIDTH: usize = 80;

/// What the staff shows, and so what a copy holds.
pub(super) struct ShownMusic<'a> {
    pub(super) song: &'a Song,
    pub(super) request: &'a LayoutRequest,
    pub(super) glyphs: Glyphs,
}

#[derive(Debug, Default)]
pub(super) enum Selection {
    #[default]
    Nothing,
    /// It reaches from this measure to the cursor.
    ToCursor(MeasureIndex),
    /// It was made in one go, and stays as it is while the music plays or the page scrolls.
    Fixed(MeasureRange),
}

impl Selection {
    /// The two may be in either order.
    pub(super) fn between(one: MeasureIndex, other: MeasureIndex) -> Self {
        Self::Fixed(range_between(one, other))
    }

    pub(super) fn is_active(&self) -> bool {
        !matches!(self, Self::Nothing)
    }

    pub(super) fn measures(&self, cursor: Cursor) -> Option<MeasureRange> {
        match *self {
            Self::Nothing => None,
            Self::ToCursor(anchor) => Some(range_between(anchor, cursor.measure())),
            Self::Fixed(measures) => Some(measures),
        }
    }

    pub(super) fn clear(&mut self) {
        *self = Self::Nothing;
    }

    /// If the cursor is at an end of a fixed selection, that end moves with it from now on.
    pub(super) fn attach_to(&mut self, cursor: Cursor) {
        let Self::Fixed(measures) = *self else {
            return;
        };
        if cursor.measure() == measures.start {
            *self = Self::ToCursor(measures.last());
        } else if cursor.measure() == measures.last() {
            *self = Self::ToCursor(measures.start);
        }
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
        cursor: &mut Cursor,
        shown: ShownMusic,
        reply: &mut Reply,
    ) {
        match action {
            SelectionAction::StartOrDrop if self.is_active() => self.clear(),
            SelectionAction::StartOrDrop => *self = Self::ToCursor(cursor.measure()),
            SelectionAction::Section => {
                let sections = shown.request.analysis.sections(shown.song);
                let measures = section_around(cursor.measure(), sections, shown.song);
                *self = Self::Fixed(measures);
                cursor.go_to(measures.start);
            }
            SelectionAction::Copy => {
                let measures = self.take(*cursor);
                reply.request(Request::Copy(Clipping {
                    text: excerpt(shown, measures),
                    subject: describe_measures(measures),
                }));
            }
        }
    }
}

fn range_between(one: MeasureIndex, other: MeasureIndex) -> MeasureRange {
    MeasureRange::inclusive(one.min(other), one.max(other))
}

/// What comes before the first section counts as one too.
fn section_around(measure: MeasureIndex, sections: &[Section], song: &Song) -> MeasureRange {
    let mut measures = song.all_measures();
    if let Some(section) = section_of(measure, sections) {
        measures.start = section.measure;
    }
    if let Some(next) = section_start_from(measure, StepDirection::Forward, sections) {
        measures.end = next;
    }
    measures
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

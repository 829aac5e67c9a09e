//! The box over the staff, with its place, its border and its scrollbar.

use super::content::{PanelContent, content_of, hints_of, title_of};
use super::list::ChoiceTarget;
use super::mixer::{arrow_at, mixer_rows};
use super::row_motion::Taken;
use crate::layout::Glyphs;
use crate::song::{Position, TrackIndex};
use crate::tui::drawing::{
    Canvas, PANEL_MARGIN, draw_panel_border, draw_scrollbar, saturating_u16,
};
use crate::tui::input::{Motion, PanelKind, StepDirection};
use crate::tui::theme::Highlight;
use crate::tui::viewer::cursor::Cursor;
use crate::tui::viewer::practice::Control;
use crate::tui::viewer::scene::Scene;
use ratatui::layout::{Margin, Position as ScreenPoint, Rect, Size};

/// The hints on a border must fit.
const NARROWEST_CONTENT: usize = 38;
/// A narrower sliver of music beside a panel is only clutter, so the panel covers it.
const NARROWEST_MUSIC: u16 = 4;

/// What a click has hit.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum Clicked {
    Outside,
    Nothing,
    /// It is marked now.
    Choice,
    Arrow(Control, StepDirection),
}

pub(crate) struct Panel {
    kind: PanelKind,
    content: PanelContent,
    // What the content was made for. `refreshed` compares these with the scene.
    room: Rect,
    glyphs: Glyphs,
    track: TrackIndex,
    beat: Position,
}

impl Panel {
    /// The error says why there is nothing to show.
    pub(crate) fn open(kind: PanelKind, scene: &Scene) -> Result<Self, String> {
        Ok(Self {
            kind,
            content: content_of(kind, scene)?,
            room: scene.areas.body,
            glyphs: scene.glyphs,
            track: scene.cursor.track,
            beat: scene.beat,
        })
    }

    pub(crate) fn kind(&self) -> PanelKind {
        self.kind
    }

    /// The panel as it must be after a change of the window, the glyphs, the cursor or a badge.
    pub(crate) fn refreshed(mut self, scene: &Scene) -> Result<Self, String> {
        let looks_the_same = self.room == scene.areas.body && self.glyphs == scene.glyphs;
        let is_same_beat = self.track == scene.cursor.track && self.beat == scene.beat;
        match self.kind {
            PanelKind::Chords if looks_the_same && is_same_beat => Ok(self),
            PanelKind::Chords => Self::open(self.kind, scene),
            PanelKind::Help | PanelKind::Info if looks_the_same => Ok(self),
            PanelKind::Help | PanelKind::Info => self.reopened_at_same_row(scene),
            PanelKind::Tracks => {
                if let PanelContent::List(list) = &mut self.content {
                    list.refresh_tracks(scene);
                }
                self.room = scene.areas.body;
                Ok(self)
            }
            PanelKind::Mixer => {
                if let PanelContent::List(list) = &mut self.content {
                    list.replace_rows(mixer_rows(scene));
                }
                self.room = scene.areas.body;
                Ok(self)
            }
            PanelKind::Markers | PanelKind::Overview | PanelKind::Loops => {
                self.room = scene.areas.body;
                Ok(self)
            }
        }
    }

    /// The same panel for another arrangement of the song.
    pub(crate) fn rearranged(self, scene: &Scene) -> Result<Self, String> {
        match self.kind {
            PanelKind::Help | PanelKind::Info => self.reopened_at_same_row(scene),
            PanelKind::Chords
            | PanelKind::Tracks
            | PanelKind::Markers
            | PanelKind::Overview
            | PanelKind::Mixer
            | PanelKind::Loops => Self::open(self.kind, scene),
        }
    }

    pub(crate) fn take_motion(&mut self, motion: Motion) -> Taken {
        let size = self.largest_inside();
        match &mut self.content {
            PanelContent::Text(text) => text.take_motion(motion, size.height.into()),
            PanelContent::List(list) => list.take_motion(motion, size.height.into()),
            PanelContent::Overview(overview) => overview.take_motion(motion, size),
        }
    }

    /// The row that is marked, if this is a list.
    pub(crate) fn marked(&self) -> Option<ChoiceTarget> {
        match &self.content {
            PanelContent::List(list) => Some(list.marked()),
            PanelContent::Text(_) | PanelContent::Overview(_) => None,
        }
    }

    /// The setting that is marked, if this is the mixer.
    pub(crate) fn marked_control(&self) -> Option<Control> {
        match self.marked()? {
            ChoiceTarget::Control(control) => Some(control),
            _ => None,
        }
    }

    /// Closes the panel, and moves the cursor to the track or the place that is marked in it.
    pub(crate) fn choose(self, cursor: &mut Cursor) {
        match self.content {
            PanelContent::Text(_) => {}
            PanelContent::List(list) => match list.marked() {
                ChoiceTarget::Track(track) => cursor.track = track,
                ChoiceTarget::Measure(measure) => cursor.go_to(measure),
                ChoiceTarget::Loop(_) | ChoiceTarget::Control(_) => {}
            },
            PanelContent::Overview(overview) => overview.choose(cursor),
        }
    }

    pub(crate) fn click(&mut self, point: ScreenPoint) -> Clicked {
        let inside = self.inside();
        if !inside.contains(point) {
            return Clicked::Outside;
        }
        let largest = self.largest_inside();
        let x = usize::from(point.x - inside.x);
        let y = usize::from(point.y - inside.y);
        match &mut self.content {
            PanelContent::Text(_) => Clicked::Nothing,
            PanelContent::List(list) => {
                list.mark_at(y, inside.height.into());
                match (list.marked(), list.x_in_detail(x).and_then(arrow_at)) {
                    (ChoiceTarget::Control(control), Some(arrow)) => Clicked::Arrow(control, arrow),
                    (ChoiceTarget::Control(_), None) => Clicked::Nothing,
                    _ => Clicked::Choice,
                }
            }
            PanelContent::Overview(overview) => {
                overview.mark_at(x, y, largest);
                Clicked::Choice
            }
        }
    }

    pub(crate) fn draw(&self, canvas: &mut Canvas) {
        let mut whole = canvas.within(self.area());
        let hints = hints_of(self.kind, whole.keys());
        draw_panel_border(&mut whole, title_of(self.kind), hints);

        let mut inside = canvas.within(self.inside());
        match &self.content {
            PanelContent::Text(text) => {
                text.draw(&mut inside);
                self.draw_scrollbar(canvas, text.top(), text.row_count());
            }
            PanelContent::List(list) => {
                list.draw(&mut inside);
                self.draw_scrollbar(canvas, list.top(self.page_rows()), list.row_count());
            }
            PanelContent::Overview(overview) => overview.draw(&mut inside, self.largest_inside()),
        }
        canvas.within(self.area()).highlight_all(Highlight::Surface);
    }

    /// The box with its border. It takes no more room than it needs.
    fn area(&self) -> Rect {
        let (columns, rows) = match &self.content {
            PanelContent::Text(text) => (text.width(), text.row_count()),
            PanelContent::List(list) => (list.width(), list.row_count()),
            PanelContent::Overview(overview) => {
                let map = overview.map(self.largest_inside());
                (map.width(), map.height())
            }
        };
        let wanted_width = saturating_u16(columns.max(NARROWEST_CONTENT));
        let wanted_height = saturating_u16(rows);
        let mut width = wanted_width
            .saturating_add(2 * PANEL_MARGIN.horizontal)
            .min(self.room.width);
        if self.room.width - width < 2 * NARROWEST_MUSIC {
            width = self.room.width;
        }
        let height = wanted_height
            .saturating_add(2 * PANEL_MARGIN.vertical)
            .min(self.room.height);

        // A little above the middle looks centred.
        let x = self.room.x + (self.room.width - width) / 2;
        let spare_rows = self.room.height - height;
        let y = match self.kind {
            // The music is read along with the chords, and the cursor is mostly near the top.
            PanelKind::Chords => self.room.y + spare_rows,
            _ => self.room.y + spare_rows / 3,
        };
        Rect::new(x, y, width, height)
    }

    fn inside(&self) -> Rect {
        self.area().inner(PANEL_MARGIN)
    }

    fn largest_inside(&self) -> Size {
        self.room.inner(PANEL_MARGIN).as_size()
    }

    fn page_rows(&self) -> usize {
        self.inside().height.into()
    }

    fn reopened_at_same_row(self, scene: &Scene) -> Result<Self, String> {
        let mut reopened = Self::open(self.kind, scene)?;
        let page_rows = reopened.page_rows();
        if let PanelContent::Text(old) = self.content
            && let PanelContent::Text(new) = &mut reopened.content
        {
            new.scroll_to(old.top(), page_rows);
        }
        Ok(reopened)
    }

    /// It lies on the right border, between the corners.
    fn draw_scrollbar(&self, canvas: &mut Canvas, top: usize, row_count: usize) {
        let between_corners = self.area().inner(Margin::new(0, PANEL_MARGIN.vertical));
        let shown = top..top + self.page_rows();
        draw_scrollbar(&mut canvas.within(between_corners), shown, row_count);
    }
}

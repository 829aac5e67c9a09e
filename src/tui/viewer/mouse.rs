//! Hands each use of the mouse to the component that it points at.

use super::drag::Drag;
use super::header::Header;
use super::panels::Clicked;
use super::reply::Reply;
use super::selection::Selection;
use super::state::Viewer;
use super::strip::Strip;
use crate::tui::input::{Action, Gesture, Motion};
use crate::tui::request::Request;
use ratatui::layout::Position as ScreenPoint;

impl Viewer {
    pub(crate) fn use_mouse(&mut self, gesture: Gesture) -> Vec<Request> {
        match gesture {
            Gesture::Wheel(direction) if self.has_panel() || self.chord_sheet.is_some() => {
                self.act(Action::Move(Motion::System(direction)))
            }
            Gesture::Wheel(direction) => {
                self.apply(|viewer, _| viewer.staff.scroll(direction, &mut viewer.cursor))
            }
            Gesture::Click(point) => self.apply(|viewer, reply| viewer.press_button(point, reply)),
            Gesture::Drag(point) if self.drag.is_some() => {
                self.apply(|viewer, _| viewer.drag_to(point))
            }
            Gesture::Drag(point) if self.areas.scrollbar.contains(point) && !self.has_panel() => {
                self.use_mouse(Gesture::Click(point))
            }
            Gesture::Drag(_) => Vec::new(),
            Gesture::Release => {
                self.drag = None;
                Vec::new()
            }
        }
    }

    /// While the mouse is held at an edge, [`Self::scroll_at_edge`] is to be called at intervals.
    pub(crate) fn is_held_at_edge(&self) -> bool {
        self.drag.as_ref().is_some_and(|drag| drag.edge.is_some())
    }

    pub(crate) fn scroll_at_edge(&mut self) -> Vec<Request> {
        self.apply(|viewer, _| {
            if let Some(drag) = &mut viewer.drag
                && let Some(direction) = drag.edge
            {
                viewer.staff.move_past_edge(direction, &mut viewer.cursor);
                drag.select_up_to(viewer.cursor.position, &mut viewer.selection);
            }
        })
    }

    /// On the staff it may start a drag. Anywhere else, a click that moves the cursor is a jump.
    fn press_button(&mut self, point: ScreenPoint, reply: &mut Reply) {
        let is_on_staff = self.areas.staff.contains(point) && !self.has_panel();
        let position_before = self.cursor.position;
        self.drag = None;
        self.click(point, reply);

        if is_on_staff {
            if self.chord_sheet.is_none() {
                self.drag = Some(Drag::from(self.cursor.position));
            }
            if let Selection::Fixed(_) = self.selection {
                self.selection.clear();
            }
        } else if self.cursor.position != position_before {
            self.put_cursor_at_top();
        }
    }

    /// While the music plays it keeps the cursor, so the selection reaches only what is on screen.
    fn drag_to(&mut self, point: ScreenPoint) {
        let Some(drag) = &mut self.drag else {
            return;
        };
        if !self.playback.is_playing() {
            drag.move_to(point, &self.staff, self.areas.staff, &mut self.cursor);
            drag.select_up_to(self.cursor.position, &mut self.selection);
        } else if let Some(end) = self.staff.position_at(point, self.areas.staff) {
            drag.select_up_to(end, &mut self.selection);
        }
    }

    fn click(&mut self, point: ScreenPoint, reply: &mut Reply) {
        if self.areas.header.contains(point) {
            if let Some(track) = Header::new(&self.scene()).track_at(point.x.into()) {
                self.cursor.track = track;
            }
        } else if self.areas.strip.contains(point) {
            if let Some(measure) = Strip::new(&self.scene()).measure_at(point.x.into()) {
                self.cursor.go_to(measure);
            }
        } else if let Some(panel) = &mut self.panel {
            match panel.click(point) {
                Clicked::Outside => self.panel = None,
                Clicked::Nothing => {}
                Clicked::Choice => self.choose(reply),
                Clicked::Arrow(control, direction) => self.playback.turn(control, direction, reply),
            }
        } else if self.areas.arranging.contains(point) {
            let area = self.areas.arranging;
            let moves = self.arranging.click(point, area, self.cursor.track, reply);
            self.show_rearranged(moves, reply);
        } else if let Some(sheet) = &self.chord_sheet {
            sheet.click(point, self.areas, &mut self.cursor);
        } else {
            self.staff.click(point, self.areas, &mut self.cursor);
        }
    }
}

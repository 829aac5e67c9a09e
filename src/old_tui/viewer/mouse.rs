//! The wheel scrolls; a click picks a track, a beat, a row of a list or a place in the song.

use super::overview::HEAD_ROWS;
use super::{Content, Viewer, tabs};
use crate::old_tui::app::Effect;
use crate::old_tui::keys::{Action, Way};
use crossterm::event::{MouseButton, MouseEvent, MouseEventKind};
use ratatui::layout::Position;

impl Viewer {
    pub fn mouse(&mut self, mouse: MouseEvent, effects: &mut Vec<Effect>) {
        let at = Position::new(mouse.column, mouse.row);
        match mouse.kind {
            MouseEventKind::ScrollDown => self.change(effects, |viewer, _| viewer.wheel(Way::On)),
            MouseEventKind::ScrollUp => self.change(effects, |viewer, _| viewer.wheel(Way::Back)),
            MouseEventKind::Down(MouseButton::Left) => {
                self.change(effects, |viewer, _| viewer.click(at))
            }
            MouseEventKind::Drag(MouseButton::Left)
                if self.panel.is_none() && at.x >= self.areas().scrollbar.x =>
            {
                self.change(effects, |viewer, _| viewer.click(at));
            }
            _ => {}
        }
    }

    /// The page moves, and takes the cursor along only when that would leave it.
    fn wheel(&mut self, way: Way) {
        if self.act_in_panel(Action::System(way)) {
            return;
        }
        let (here, whole) = (
            self.page.layout.system_of(self.column()),
            self.page.whole_systems(self.areas().staff.height.into()),
        );
        let tracks = self.tracks_shown();
        // A stack that is taller than the screen is read staff by staff.
        if whole == 0
            && let Some(next) = way.step(
                tracks.partition_point(|&track| track < self.track),
                tracks.len(),
            )
        {
            self.track = tracks[next];
        } else if let Some(top) = way.step(self.page.top, self.page.layout.system_count()) {
            self.page.top = top;
            if here < top
                || here >= top + whole.max(1)
                || (way == Way::Back && here + 1 == top + whole)
            {
                self.step_system(way, 1);
            }
            if whole == 0 {
                self.track = tracks[if way == Way::On { 0 } else { tracks.len() - 1 }];
            }
        }
    }

    fn click(&mut self, at: Position) {
        let areas = self.areas();
        if areas.tabs.contains(at) {
            self.track = tabs(self)
                .into_iter()
                .find(|(.., columns)| columns.contains(&at.x.into()))
                .map_or(self.track, |(track, ..)| track);
        } else if self.panel.is_some() {
            self.click_panel(at);
        } else if areas.scrollbar.contains(at) {
            let last = self.page.layout.system_count() - 1;
            self.go_to_system(
                last * usize::from(at.y - areas.scrollbar.y)
                    / usize::from(areas.scrollbar.height - 1).max(1),
            );
        } else if areas.staff.contains(at) {
            self.click_staff(
                usize::from(at.x) + self.page.hidden_columns,
                (at.y - areas.staff.y) as isize,
            );
        }
    }

    fn click_staff(&mut self, x: usize, y: isize) {
        let Some((first, drawn)) = self.page.rows().take_while(|(first, _)| *first <= y).last()
        else {
            return;
        };
        let (row, spacing) = ((y - first) as usize, &drawn.geometry.spacing);
        let staff = drawn
            .geometry
            .staves
            .iter()
            .min_by_key(|(_, lines)| row.clamp(lines.start, lines.end).abs_diff(row));
        let bar = spacing
            .bars
            .iter()
            .rfind(|bar| bar.x.start <= x)
            .unwrap_or(&spacing.bars[0]);
        if let Some((&(track, _), column)) = staff.zip(
            bar.columns
                .clone()
                .min_by_key(|&column| spacing.x_of(column).abs_diff(x)),
        ) {
            self.track = track;
            self.go_to_column(column);
        }
    }

    fn click_panel(&mut self, at: Position) {
        let inside = self.panel_inside();
        if !inside.contains(at) {
            self.panel = None;
            return;
        }
        let (x, y) = (usize::from(at.x - inside.x), usize::from(at.y - inside.y));
        let list_top = match self.panel.as_ref().map(|panel| &panel.content) {
            Some(Content::List { rows, selected }) => self.list_top(rows.len(), *selected),
            _ => 0,
        };
        match self.panel.as_mut().map(|panel| &mut panel.content) {
            Some(Content::List { rows, selected }) => {
                *selected = (list_top + y).min(rows.len() - 1)
            }
            Some(Content::Overview(overview)) => {
                let map = overview.map(inside);
                overview.track = (map.tracks.start
                    + y.saturating_sub(HEAD_ROWS.into()) / map.pitch)
                    .min(map.tracks.end - 1);
                overview.measure = map
                    .measures_at(x.saturating_sub(map.name_width).min(map.width - 1))
                    .start;
            }
            _ => return,
        }
        self.act_in_panel(Action::Choose);
    }
}

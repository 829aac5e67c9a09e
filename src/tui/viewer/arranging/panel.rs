//! The panel of settings. It stands below the staff, so that each change can be seen at once.

use super::arranged_song::ArrangedSong;
use super::report::{notes_touched, outcome};
use super::setting::Setting;
use crate::layout::{MIN_WIDTH, Role, Sheet, text_width};
use crate::song::TrackIndex;
use crate::tui::drawing::{Canvas, PANEL_MARGIN, draw_panel_border, ellipsis, shortened};
use crate::tui::input::{Action, ArrangingAction, PanelKind, StepDirection};
use crate::tui::theme::{Highlight, ScreenElement};
use ratatui::layout::Constraint::{Fill, Length};
use ratatui::layout::{Layout as ScreenLayout, Position as ScreenPoint, Rect};

// The columns of a row, as in `Capo    < fret 2             >`.
const BACK_ARROW: u16 = 8;
const VALUE: u16 = BACK_ARROW + 2;
const VALUE_WIDTH: u16 = 18;
const FORWARD_ARROW: u16 = VALUE + VALUE_WIDTH + 1;
const REPORT: u16 = FORWARD_ARROW + 4;

#[derive(Debug, Default)]
pub(super) struct ArrangingPanel {
    /// An index into [`Setting::ALL`].
    marked: usize,
}

impl ArrangingPanel {
    pub(super) const ROWS: u16 = Setting::ALL.len() as u16 + 2 * PANEL_MARGIN.vertical;

    pub(super) fn marked(&self) -> Setting {
        Setting::ALL[self.marked]
    }

    pub(super) fn mark_next(&mut self, direction: StepDirection) {
        self.marked = direction.next_wrapping(self.marked, Setting::ALL.len());
    }

    /// Marks the row at a point. If the point is on one of its arrows, returns which.
    pub(super) fn click(&mut self, point: ScreenPoint, area: Rect) -> Option<StepDirection> {
        let inside = area.inner(PANEL_MARGIN);
        if !inside.contains(point) {
            return None;
        }
        self.marked = self.top(inside) + usize::from(point.y - inside.y);

        // An arrow is one cell, which is hard to hit.
        let x = point.x - inside.x;
        if x.abs_diff(BACK_ARROW) <= 1 {
            Some(StepDirection::Back)
        } else if x.abs_diff(FORWARD_ARROW) <= 1 {
            Some(StepDirection::Forward)
        } else {
            None
        }
    }

    pub(super) fn draw(&self, canvas: &mut Canvas, song: &ArrangedSong, track: TrackIndex) {
        let keys = &canvas.keys().viewer;
        let mut hints = vec![format!("{} choose and change", keys.arrows())];
        hints.extend(keys.hint(Action::Arranging(ArrangingAction::Original), "original"));
        draw_panel_border(canvas, "Arrange", hints);

        let inside = canvas.area().inner(PANEL_MARGIN);
        let [settings, report] = ScreenLayout::horizontal([Length(REPORT), Fill(1)]).areas(inside);
        self.draw_settings(&mut canvas.within(settings), song);
        if usize::from(report.width) >= MIN_WIDTH {
            draw_report(&mut canvas.within(report), song, track);
        }
        canvas.highlight_all(Highlight::Surface);
    }

    /// The first row on screen. A low window has no room for all.
    fn top(&self, inside: Rect) -> usize {
        (self.marked + 1).saturating_sub(inside.height.into())
    }

    fn draw_settings(&self, canvas: &mut Canvas, song: &ArrangedSong) {
        let glyphs = canvas.glyphs();
        let shown = Setting::ALL.into_iter().skip(self.top(canvas.area()));
        for (y, setting) in shown.enumerate() {
            let value = setting.value_in(&song.arrangement, &song.original.song);
            let value = shortened(&value, VALUE_WIDTH.into(), glyphs);
            let padding = " ".repeat(usize::from(VALUE_WIDTH).saturating_sub(text_width(&value)));
            let element = if setting == self.marked() {
                ScreenElement::Current
            } else {
                ScreenElement::Setup
            };

            canvas.put(0, y, setting.label(), Role::Plain);
            canvas.put(BACK_ARROW.into(), y, glyphs.pick("<", "‹"), Role::Faint);
            canvas.put(VALUE.into(), y, &(value + &padding), element);
            canvas.put(FORWARD_ARROW.into(), y, glyphs.pick(">", "›"), Role::Faint);
        }
    }
}

fn draw_report(canvas: &mut Canvas, song: &ArrangedSong, track: TrackIndex) {
    let mut sheet = Sheet::new(canvas.width());
    if let Some(touched) = notes_touched(song, track) {
        sheet.paragraph(&touched, Role::Title);
    }
    sheet.paragraph(&outcome(song, track), Role::Plain);
    canvas.put_sheet(0, &sheet);

    let rows = usize::from(canvas.area().height);
    if sheet.height() > rows {
        let keys = &canvas.keys().viewer;
        let hint = keys.hint(Action::Panel(PanelKind::Info), "shows the rest");
        let rest = format!("{} {}", ellipsis(canvas.glyphs()), hint.unwrap_or_default());
        let whole_row = format!("{rest:width$}", width = canvas.width());
        canvas.put(0, rows.saturating_sub(1), &whole_row, Role::Faint);
    }
}

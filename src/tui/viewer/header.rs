//! The top row: a tab for each track, and at the right how the song is arranged.

use super::arranging::short_form;
use super::scene::Scene;
use crate::layout::{Role, text_width};
use crate::song::TrackIndex;
use crate::tui::drawing::{Canvas, saturating_u16, shortened};
use crate::tui::theme::ScreenElement;
use ratatui::layout::Rect;
use ratatui::text::Line as ScreenLine;
use ratatui::widgets::Tabs;

/// The current track's name is cut to so many letters.
const LONGEST_NAME: usize = 24;
/// The other names are cut to the first of these lengths with which all tabs fit.
const NAME_LENGTHS: [usize; 6] = [LONGEST_NAME, 14, 10, 7, 5, 4];

/// The arrangement leaves the tabs so many columns.
const FEWEST_COLUMNS_FOR_TABS: usize = 16;

struct TrackTab {
    track: TrackIndex,
    text: String,
}

/// The tabs from the first that shows. The last ones may lie past the end of their room.
pub(super) struct Header {
    tabs: Vec<TrackTab>,
    /// The columns that the tabs have. The arrangement has the rest.
    tabs_width: usize,
    arrangement: String,
}

impl Header {
    /// Names are shortened before any tab is left out.
    pub(super) fn new(scene: &Scene) -> Self {
        let arrangement = match short_form(scene.song(), scene.cursor.track) {
            Some(words) => format!("  {words} "),
            None => String::new(),
        };
        let whole_width = usize::from(scene.areas.header.width);
        let most_for_arrangement = whole_width.saturating_sub(FEWEST_COLUMNS_FOR_TABS);
        let width = whole_width - text_width(&arrangement).min(most_for_arrangement);

        let mut tabs = Vec::new();
        for name_length in NAME_LENGTHS {
            tabs = all_tabs(scene, name_length);
            if width_of(&tabs) <= width {
                break;
            }
        }

        // The tab after the current one shows too, as a sign that there are more.
        let current = scene.cursor.track.index();
        let last_needed = (current + 1).min(tabs.len() - 1);
        let mut first = 0;
        while first < current && width_of(&tabs[first..=last_needed]) > width {
            first += 1;
        }
        Self {
            tabs: tabs.split_off(first),
            tabs_width: width,
            arrangement,
        }
    }

    pub(super) fn track_at(&self, x: usize) -> Option<TrackIndex> {
        if x >= self.tabs_width {
            return None;
        }
        let mut end = 0;
        for tab in &self.tabs {
            end += text_width(&tab.text);
            if x < end {
                return Some(tab.track);
            }
        }
        None
    }

    pub(super) fn draw(&self, canvas: &mut Canvas, scene: &Scene) {
        let mut titles = Vec::new();
        for tab in &self.tabs {
            let has_notes = scene.song().track(tab.track).has_notes();
            let role = if has_notes { Role::Plain } else { Role::Faint };
            titles.push(ScreenLine::styled(tab.text.as_str(), canvas.style(role)));
        }
        let current = self
            .tabs
            .iter()
            .position(|tab| tab.track == scene.cursor.track);

        // Each title has its own spaces, so that the highlight covers them.
        let tabs = Tabs::new(titles)
            .padding("", "")
            .divider("")
            .select(current)
            .highlight_style(canvas.style(ScreenElement::Current));
        let tabs_area = Rect {
            width: saturating_u16(self.tabs_width),
            ..canvas.area()
        };
        canvas.within(tabs_area).render(tabs);

        let room = canvas.width().saturating_sub(self.tabs_width);
        let arrangement = shortened(&self.arrangement, room, canvas.glyphs());
        canvas.put(self.tabs_width, 0, &arrangement, ScreenElement::Setup);
    }
}

fn all_tabs(scene: &Scene, name_length: usize) -> Vec<TrackTab> {
    let mut tabs = Vec::new();
    for track in scene.song().track_indexes() {
        let is_current = track == scene.cursor.track;
        let letters = if is_current {
            LONGEST_NAME
        } else {
            name_length
        };
        let full_name = scene.song().track(track).title();
        let name: String = full_name.chars().take(letters).collect();

        let title = format!("{} {name}", track.number());
        let text = format!(" {}{} ", title.trim_end(), scene.playback.badge_of(track));
        tabs.push(TrackTab { track, text });
    }
    tabs
}

fn width_of(tabs: &[TrackTab]) -> usize {
    tabs.iter().map(|tab| text_width(&tab.text)).sum()
}

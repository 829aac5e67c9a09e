//! The top row: a tab for each track.

use super::scene::Scene;
use crate::layout::{Role, text_width};
use crate::song::TrackIndex;
use crate::tui::drawing::Canvas;
use crate::tui::theme::ScreenElement;
use ratatui::text::Line as ScreenLine;
use ratatui::widgets::Tabs;

/// The current track's name is cut to so many letters.
const LONGEST_NAME: usize = 24;
/// The other names are cut to the first of these lengths with which all tabs fit.
const NAME_LENGTHS: [usize; 6] = [LONGEST_NAME, 14, 10, 7, 5, 4];

struct TrackTab {
    track: TrackIndex,
    text: String,
}

/// The tabs from the first that shows. The last ones may lie past the edge of the window.
pub(super) struct Header {
    tabs: Vec<TrackTab>,
}

impl Header {
    /// Names are shortened before any tab is left out.
    pub(super) fn new(scene: &Scene) -> Self {
        let width = usize::from(scene.areas.header.width);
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
        }
    }

    pub(super) fn track_at(&self, x: usize) -> Option<TrackIndex> {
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
        canvas.render(tabs);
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

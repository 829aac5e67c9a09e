//! A tab for each track. Those that do not fit are scrolled out, and counted at that end.

use super::scene::Scene;
use crate::layout::{Role, text_width};
use crate::song::TrackIndex;
use crate::tui::drawing::{Canvas, shortened};
use crate::tui::input::StepDirection;
use crate::tui::theme::ScreenElement;

/// The columns to which names are cut.
#[derive(Clone, Copy)]
struct NameWidths {
    current: usize,
    other: usize,
}

/// The first of these with which all tabs fit is used. With the last, they scroll.
#[rustfmt::skip]
const NAME_WIDTHS: [NameWidths; 3] = [
    NameWidths { current: 40, other: 40 },
    NameWidths { current: 32, other: 20 },
    NameWidths { current: 22, other: 14 },
];

/// A count of hidden tabs takes so many columns, as in `+12›`.
const COUNT_WIDTH: usize = 4;

enum TabLabel {
    Track {
        number: String,
        name: String,
        badge: &'static str,
        element: ScreenElement,
    },
    Hidden {
        count: usize,
        side: StepDirection,
    },
}

struct Tab {
    /// Where a click on it leads.
    track: TrackIndex,
    width: usize,
    label: TabLabel,
}

pub(super) struct TabRow {
    tabs: Vec<Tab>,
}

impl TabRow {
    pub(super) fn new(scene: &Scene, room: usize) -> Self {
        let mut tabs = Vec::new();
        for widths in NAME_WIDTHS {
            tabs = all_tabs(scene, widths);
            if width_of(&tabs) <= room {
                break;
            }
        }
        let count = tabs.len();
        let fits = |first: usize, end: usize| {
            let counts = usize::from(first > 0) + usize::from(end < count);
            width_of(&tabs[first..end]) + counts * COUNT_WIDTH <= room
        };

        // The tab after the current one is the first to be added, and then those before it.
        let mut first = scene.cursor.track.index();
        let mut end = first + 1;
        if end < count && fits(first, end + 1) {
            end += 1;
        }
        first = (0..first).find(|&start| fits(start, end)).unwrap_or(first);
        end = (end..=count)
            .rfind(|&stop| fits(first, stop))
            .unwrap_or(end);

        let has_room_for_counts = fits(first, end);
        let mut shown: Vec<Tab> = tabs.drain(first..end).collect();
        if !has_room_for_counts {
            shown[0].width = shown[0].width.min(room);
            return Self { tabs: shown };
        }
        if first > 0 {
            shown.insert(0, hidden_tabs(first, StepDirection::Back, first - 1));
        }
        if end < count {
            shown.push(hidden_tabs(count - end, StepDirection::Forward, end));
        }
        Self { tabs: shown }
    }

    /// `x` counts from the first tab.
    pub(super) fn track_at(&self, x: usize) -> Option<TrackIndex> {
        let mut end = 0;
        for tab in &self.tabs {
            end += tab.width;
            if x < end {
                return Some(tab.track);
            }
        }
        None
    }

    pub(super) fn draw(&self, canvas: &mut Canvas, mut x: usize) {
        for tab in &self.tabs {
            tab.draw(canvas, x);
            x += tab.width;
        }
    }
}

impl Tab {
    fn draw(&self, canvas: &mut Canvas, x: usize) {
        let glyphs = canvas.glyphs();
        match &self.label {
            TabLabel::Track {
                number,
                name,
                badge,
                element,
            } => {
                let room = self.width.saturating_sub(number.len() + badge.len() + 1);
                let text = format!("{number}{}{badge} ", shortened(name, room, glyphs));
                canvas.put(x, 0, &shortened(&text, self.width, glyphs), *element);
            }
            TabLabel::Hidden { count, side } => {
                let text = match side {
                    StepDirection::Back => format!("{}+{count}", glyphs.pick("<", "‹")),
                    StepDirection::Forward => format!("+{count}{}", glyphs.pick(">", "›")),
                };
                canvas.put(x, 0, &format!("{text:>COUNT_WIDTH$}"), Role::Faint);
            }
        }
    }
}

/// The room in which no tab is scrolled out.
pub(super) fn all_tabs_width(scene: &Scene) -> usize {
    width_of(&all_tabs(scene, NAME_WIDTHS[0]))
}

fn all_tabs(scene: &Scene, widths: NameWidths) -> Vec<Tab> {
    let mut tabs = Vec::new();
    for index in scene.song().track_indexes() {
        let track = scene.song().track(index);
        let mut name_width = text_width(track.title()).min(widths.current);
        let mut element = ScreenElement::Current;
        if index != scene.cursor.track {
            name_width = name_width.min(widths.other);
            element = if track.has_notes() {
                Role::Plain
            } else {
                Role::Faint
            }
            .into();
        }
        let number = format!(" {} ", index.number());
        let badge = scene.playback.badge_of(index);
        tabs.push(Tab {
            track: index,
            width: number.len() + name_width + badge.len() + 1,
            label: TabLabel::Track {
                number,
                name: track.title().to_string(),
                badge,
                element,
            },
        });
    }
    tabs
}

fn hidden_tabs(count: usize, side: StepDirection, nearest: usize) -> Tab {
    Tab {
        track: TrackIndex::new(nearest),
        width: COUNT_WIDTH,
        label: TabLabel::Hidden { count, side },
    }
}

fn width_of(tabs: &[Tab]) -> usize {
    tabs.iter().map(|tab| tab.width).sum()
}

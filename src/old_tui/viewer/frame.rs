//! Where the parts of the screen are, for drawing them and for the mouse.

use super::Viewer;
use crate::old_layout::text_width;
use crate::old_song::TrackKind;
use ratatui::layout::Rect;
use std::ops::Range;

/// The staff keeps at least so many rows beside the fretboard.
const FEWEST_STAFF_ROWS: u16 = 6;
const LONGEST_TAB: usize = 24;

/// Any of them is empty where the window is too small for it.
pub struct Areas {
    pub tabs: Rect,
    pub staff: Rect,
    pub scrollbar: Rect,
    pub fretboard: Rect,
    pub explanation: Rect,
    pub status: Rect,
    /// All between the tabs and the explanation: a panel's place.
    pub body: Rect,
}

impl Viewer {
    pub fn areas(&self) -> Areas {
        let (width, height) = (self.size.width, self.size.height);
        let (status, explanation, tabs) = (
            u16::from(height >= 2),
            u16::from(height >= 4),
            u16::from(height >= 6),
        );
        let body = Rect::new(0, tabs, width, height - status - explanation - tabs);
        let track = self.current_track();
        let neck = if track.kind == TrackKind::Strings {
            track.tuning.len() as u16 + 2
        } else {
            0
        };
        let neck = if self.settings.fretboard && body.height >= neck + FEWEST_STAFF_ROWS {
            neck
        } else {
            0
        };
        let scrollbar = u16::from(width > 20);
        let staff = Rect {
            width: width - scrollbar,
            height: body.height - neck,
            ..body
        };
        Areas {
            tabs: Rect::new(0, 0, width, tabs),
            staff,
            scrollbar: Rect {
                x: staff.width,
                width: scrollbar,
                ..staff
            },
            fretboard: Rect {
                y: staff.bottom(),
                height: neck,
                ..body
            },
            explanation: Rect::new(0, body.bottom(), width, explanation),
            status: Rect::new(0, height - status, width, status),
            body,
        }
    }
}

/// The tabs that fit, each with its track, its text and its columns. Names are shortened before any tab is left out.
pub fn tabs(viewer: &Viewer) -> Vec<(usize, String, Range<usize>)> {
    let (tracks, width) = (&viewer.song().tracks, usize::from(viewer.size.width));
    let tab = |index: usize, longest: usize| {
        let longest = if index == viewer.track {
            LONGEST_TAB
        } else {
            longest
        };
        let name: String = tracks[index].title().chars().take(longest).collect();
        let mark = viewer.playback.mark(index);
        format!(
            " {} ",
            format!("{} {}{mark}", index + 1, name.trim_end()).trim_end()
        )
    };
    let texts = |longest: usize| {
        (0..tracks.len())
            .map(|index| tab(index, longest))
            .collect::<Vec<_>>()
    };
    let fits = |texts: &[String]| texts.iter().map(|text| text_width(text)).sum::<usize>() <= width;
    let texts = [LONGEST_TAB, 14, 10, 7, 5]
        .into_iter()
        .map(texts)
        .find(|texts| fits(texts))
        .unwrap_or_else(|| texts(4));
    let last_needed = (viewer.track + 1).min(tracks.len() - 1);
    let first = (0..viewer.track)
        .find(|&first| fits(&texts[first..=last_needed]))
        .unwrap_or(viewer.track);
    let mut x = 0;
    let placed = texts
        .into_iter()
        .enumerate()
        .skip(first)
        .map(|(index, text)| {
            let start = x;
            x += text_width(&text);
            (index, text, start..x)
        });
    placed
        .take_while(|(.., columns)| columns.start < width)
        .collect()
}

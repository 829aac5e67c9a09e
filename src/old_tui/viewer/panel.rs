//! What opens over the staff: pages to read, lists to choose from, and the overview.

use super::Viewer;
use super::overview::Overview;
use crate::old_layout::legend::Legend;
use crate::old_layout::{Role, Sheet, diagram, prose, text_width};
use crate::old_play::Clock;
use crate::old_print::info;
use crate::old_tui::keys::{Action, BINDINGS, Group, PanelKind};
use ratatui::layout::{Margin, Rect};

pub struct Panel {
    pub kind: PanelKind,
    pub content: Content,
}

pub enum Content {
    Page {
        sheet: Sheet,
        top: usize,
    },
    /// Each row after the track or measure that it stands for.
    List {
        rows: Vec<(usize, String)>,
        selected: usize,
    },
    Overview(Overview),
}

impl Viewer {
    /// With its border. A list takes no more than it needs.
    pub fn panel_area(&self) -> Rect {
        let body = self.areas().body;
        let Some(Content::List { rows, .. }) = self.panel.as_ref().map(|panel| &panel.content)
        else {
            return body;
        };
        let widest = rows
            .iter()
            .map(|(_, row)| text_width(row))
            .max()
            .unwrap_or(0)
            .max(32);
        let (width, height) = (
            (widest + 4).min(body.width.into()) as u16,
            (rows.len() + 2).min(body.height.into()) as u16,
        );
        Rect::new(
            (body.width - width) / 2,
            body.y + (body.height - height) / 3,
            width,
            height,
        )
    }

    pub fn panel_inside(&self) -> Rect {
        self.panel_area().inner(Margin::new(2, 1))
    }

    /// The first row of a list on screen: the selected one stays near the middle.
    pub fn list_top(&self, count: usize, selected: usize) -> usize {
        let rows = usize::from(self.panel_inside().height);
        selected
            .saturating_sub(rows / 2)
            .min(count.saturating_sub(rows))
    }

    pub(super) fn toggle_panel(&mut self, kind: PanelKind) {
        if self.panel.take().is_none_or(|open| open.kind != kind) {
            self.panel = self
                .content(kind)
                .map(|content| Panel { kind, content })
                .map_err(|nothing| self.say(nothing))
                .ok();
        }
    }

    /// Sets a page anew for the size of the window and the place of the cursor.
    pub(super) fn refresh_panel(&mut self) {
        if let Some(Panel {
            kind,
            content: Content::Page { top: old, .. },
        }) = self.panel
        {
            self.panel = None;
            self.toggle_panel(kind);
            if let Some(Panel {
                content: Content::Page { sheet, top },
                ..
            }) = self.panel.as_mut().filter(|_| kind != PanelKind::Chords)
            {
                *top = old.min(sheet.height().saturating_sub(1));
            }
        }
    }

    fn content(&self, kind: PanelKind) -> Result<Content, &'static str> {
        let (song, inside) = (self.song(), self.panel_inside());
        let width = usize::from(inside.width).max(crate::old_layout::MIN_WIDTH);
        Ok(match kind {
            PanelKind::Help => Content::Page {
                sheet: self.help(width),
                top: 0,
            },
            PanelKind::Info => {
                let tracks: Vec<usize> = (0..song.tracks.len()).collect();
                Content::Page {
                    sheet: info::sheet(
                        song,
                        &tracks,
                        &self.opened.origin,
                        Clock::length_of(song),
                        width,
                    ),
                    top: 0,
                }
            }
            PanelKind::Chords => self
                .chords(width, inside.height.into())
                .ok_or("this track has no chord diagrams")?,
            PanelKind::Overview => {
                Content::Overview(Overview::new(song, self.track, self.cursor.measure))
            }
            PanelKind::Tracks => {
                let name =
                    |index: usize| prose::numbered_title(song, index) + self.playback.mark(index);
                let tab = (0..song.tracks.len())
                    .map(|index| text_width(&name(index)))
                    .max()
                    .unwrap_or(0)
                    + 2;
                let row = |(index, track): (usize, &crate::old_song::Track)| {
                    let about = if track.has_notes() {
                        prose::set_up(track)
                    } else {
                        "(empty)".into()
                    };
                    (
                        index,
                        format!(
                            "{}{}{about}",
                            name(index),
                            " ".repeat(tab - text_width(&name(index)))
                        ),
                    )
                };
                Content::List {
                    rows: song.tracks.iter().enumerate().map(row).collect(),
                    selected: self.track,
                }
            }
            PanelKind::Markers => {
                let rows: Vec<_> = song
                    .markers()
                    .map(|(measure, name)| (measure, format!("{:>4}  {name}", measure + 1)))
                    .collect();
                rows.first().ok_or("this song has no markers")?;
                Content::List {
                    selected: rows
                        .iter()
                        .rposition(|(measure, _)| *measure <= self.cursor.measure)
                        .unwrap_or(0),
                    rows,
                }
            }
        })
    }

    fn chords(&self, width: usize, rows: usize) -> Option<Content> {
        let (track, mut sheet) = (self.current_track(), Sheet::default());
        let shapes = diagram::shapes(track, 0..track.bars.len());
        shapes.first()?;
        let chord_of = |measure: usize| {
            let begun = track
                .timed_beats(measure)
                .filter(|(at, _)| measure < self.cursor.measure || *at <= self.cursor.at);
            begun
                .filter_map(|(at, beat)| Some((at, track.chord(beat)?)))
                .max_by_key(|(at, _)| *at)
        };
        let current = (0..=self.cursor.measure)
            .rev()
            .find_map(chord_of)
            .map(|(_, chord)| diagram::identity(chord));
        let marked = shapes
            .iter()
            .position(|shape| Some(diagram::identity(shape)) == current);
        let row = diagram::write(&shapes, marked, self.glyphs(), width, &mut sheet);
        Some(Content::Page {
            top: row.min(sheet.height().saturating_sub(rows)),
            sheet,
        })
    }

    /// The keys, in as many columns as fit, and then the legend.
    fn help(&self, width: usize) -> Sheet {
        const KEYS: usize = 15;
        const COLUMN: usize = 38;
        let mut lines: Vec<(String, &str)> = Vec::new();
        for group in Group::ALL
            .into_iter()
            .filter(|&group| group != Group::Library || self.from_library)
        {
            lines.push((group.title().into(), ""));
            lines.extend(
                BINDINGS
                    .iter()
                    .filter(|binding| binding.group == group)
                    .map(|binding| (binding.key_names().join(" "), binding.help)),
            );
        }
        let (mut sheet, rows) = (
            Sheet::default(),
            lines.len().div_ceil((width / COLUMN).clamp(1, 3)),
        );
        for row in 0..rows {
            for (keys, help) in lines.iter().skip(row).step_by(rows) {
                sheet.push(
                    &format!("{keys:KEYS$}"),
                    if help.is_empty() {
                        Role::Marker
                    } else {
                        Role::Technique
                    },
                );
                sheet.push(
                    &format!("{help:0$}", COLUMN - KEYS.max(keys.len())),
                    Role::Plain,
                );
            }
            sheet.end_row();
        }
        sheet.end_row();
        sheet.paragraph("Legend", Role::Marker, 0, width);
        Legend::full().write(self.glyphs(), width, &mut sheet);
        sheet
    }

    /// Returns whether the panel took the action. What it leaves, such as Space, goes to the song behind it.
    pub(super) fn act_in_panel(&mut self, action: Action) -> bool {
        let inside = self.panel_inside();
        let rows = usize::from(inside.height).max(1);
        let Some(mut panel) = self.panel.take() else {
            return false;
        };
        let vertical = match action {
            Action::System(way) => Some((way, 1)),
            Action::Page(way) => Some((way, rows)),
            Action::End(way) => Some((way, usize::MAX)),
            _ => None,
        };
        let mut taken = true;
        match (&mut panel.content, action, vertical) {
            (_, Action::Close, _) | (Content::Page { .. }, Action::Choose, _) => return true,
            (Content::List { rows, selected }, Action::Choose, _) => {
                let (index, _) = rows[*selected];
                if panel.kind == PanelKind::Tracks {
                    self.track = index
                } else {
                    self.go_to(index)
                }
                return true;
            }
            (Content::Overview(overview), Action::Choose, _) => {
                self.track = overview.track;
                self.go_to(overview.measure);
                return true;
            }
            (Content::Overview(overview), Action::Marker(way), _) => {
                overview.measure = self
                    .marker_from(overview.measure, way)
                    .unwrap_or(overview.measure)
            }
            (Content::Overview(overview), ..) => taken = overview.act(action, inside),
            (Content::Page { sheet, top }, _, Some((way, steps))) => {
                *top = way.steps(*top, steps, (sheet.height() + 1).saturating_sub(rows))
            }
            (Content::List { rows, selected }, _, Some((way, steps))) => {
                *selected = way.steps(*selected, steps, rows.len())
            }
            _ => taken = false,
        }
        self.panel = Some(panel);
        taken
    }
}

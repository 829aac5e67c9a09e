//! The lists from which the user chooses: tracks, sections, loops and the rows of the mixer.

use super::row_motion::{Taken, move_row, top_around};
use crate::layout::{Role, describe_setup, numbered_title, text_width};
use crate::play::LoopedPassage;
use crate::song::{MeasureIndex, TrackIndex};
use crate::tui::drawing::{Canvas, saturating_u16, shortened};
use crate::tui::input::Motion;
use crate::tui::theme::ScreenElement;
use crate::tui::viewer::practice::{Control, describe_passage};
use crate::tui::viewer::scene::Scene;
use ratatui::layout::Constraint::{Fill, Length};
use ratatui::text::Span;
use ratatui::widgets::{Row, Table, TableState};

const COLUMN_GAP: usize = 2;

#[derive(Debug, Clone, Copy)]
pub(crate) enum ChoiceTarget {
    Track(TrackIndex),
    Measure(MeasureIndex),
    Loop(LoopedPassage),
    Control(Control),
}

/// A row of two columns.
pub(super) struct Choice {
    pub(super) target: ChoiceTarget,
    pub(super) name: String,
    pub(super) detail: String,
}

/// It has at least one row.
pub(super) struct ChoiceList {
    choices: Vec<Choice>,
    marked: usize,
    name_role: Role,
    detail_role: Role,
}

impl ChoiceList {
    pub(super) fn of_tracks(scene: &Scene) -> Self {
        let song = scene.song();
        let mut choices = Vec::new();
        for index in song.track_indexes() {
            let track = song.track(index);
            choices.push(Choice {
                target: ChoiceTarget::Track(index),
                name: numbered_title(song, index) + scene.playback.badge_of(index),
                detail: if track.has_notes() {
                    describe_setup(track)
                } else {
                    "(empty)".to_string()
                },
            });
        }
        Self {
            choices,
            marked: scene.cursor.track.index(),
            name_role: Role::Title,
            detail_role: Role::Faint,
        }
    }

    /// Returns `None` if the song has no sections.
    pub(super) fn of_sections(scene: &Scene) -> Option<Self> {
        let mut choices = Vec::new();
        let mut marked = 0;
        for section in scene.opened.sections() {
            if section.measure <= scene.cursor.measure() {
                marked = choices.len();
            }
            choices.push(Choice {
                target: ChoiceTarget::Measure(section.measure),
                name: format!("{:>4}", section.measure.number()),
                detail: section.listed_name(),
            });
        }
        if choices.is_empty() {
            return None;
        }
        Some(Self {
            choices,
            marked,
            name_role: Role::Faint,
            detail_role: Role::Structure,
        })
    }

    /// Returns `None` if no loop has a name.
    pub(super) fn of_loops(scene: &Scene) -> Option<Self> {
        let mut choices = Vec::new();
        let mut marked = 0;
        for (name, passage) in scene.named_loops.in_song(scene.song()) {
            if scene.playback.looped() == Some(passage) {
                marked = choices.len();
            }
            choices.push(Choice {
                target: ChoiceTarget::Loop(passage),
                name,
                detail: describe_passage(passage, scene.song()),
            });
        }
        if choices.is_empty() {
            return None;
        }
        Some(Self {
            choices,
            marked,
            name_role: Role::Title,
            detail_role: Role::Faint,
        })
    }

    /// `marked` is the index of one of the rows.
    pub(super) fn of_settings(choices: Vec<Choice>, marked: usize) -> Self {
        Self {
            choices,
            marked,
            name_role: Role::Title,
            detail_role: Role::Plain,
        }
    }

    /// There must be as many as before. The same row stays marked.
    pub(super) fn replace_rows(&mut self, choices: Vec<Choice>) {
        self.choices = choices;
    }

    /// Shows the tracks as they are now, with the same row marked.
    pub(super) fn refresh_tracks(&mut self, scene: &Scene) {
        self.choices = Self::of_tracks(scene).choices;
    }

    pub(super) fn row_count(&self) -> usize {
        self.choices.len()
    }

    /// The width at which nothing is cut.
    pub(super) fn width(&self) -> usize {
        let details = self.choices.iter().map(|choice| text_width(&choice.detail));
        self.name_width() + COLUMN_GAP + details.max().unwrap_or(0)
    }

    /// The first row on screen.
    pub(super) fn top(&self, page_rows: usize) -> usize {
        top_around(self.marked, page_rows, self.row_count())
    }

    pub(super) fn take_motion(&mut self, motion: Motion, page_rows: usize) -> Taken {
        move_row(&mut self.marked, motion, page_rows, self.choices.len())
    }

    /// Marks the row that is so far below the first on screen.
    pub(super) fn mark_at(&mut self, y: usize, page_rows: usize) {
        self.marked = (self.top(page_rows) + y).min(self.row_count() - 1);
    }

    pub(super) fn marked(&self) -> ChoiceTarget {
        self.choices[self.marked].target
    }

    /// How far into the second column a place is, if it is in it.
    pub(super) fn x_in_detail(&self, x: usize) -> Option<usize> {
        x.checked_sub(self.name_width() + COLUMN_GAP)
    }

    pub(super) fn draw(&self, canvas: &mut Canvas) {
        let page_rows = canvas.area().height.into();
        let top = self.top(page_rows);
        let room = canvas.width().saturating_sub(COLUMN_GAP);
        let name_width = self.name_width().min(room);
        let detail_width = room - name_width;

        let mut rows = Vec::new();
        for choice in self.choices.iter().skip(top).take(page_rows) {
            let name = shortened(&choice.name, name_width, canvas.glyphs());
            let detail = shortened(&choice.detail, detail_width, canvas.glyphs());
            rows.push(Row::new([
                Span::styled(name, canvas.style(self.name_role)),
                Span::styled(detail, canvas.style(self.detail_role)),
            ]));
        }
        let table = Table::new(rows, [Length(saturating_u16(name_width)), Fill(1)])
            .column_spacing(saturating_u16(COLUMN_GAP))
            .style(canvas.style(Role::Plain))
            .row_highlight_style(canvas.style(ScreenElement::Current));
        let mut state = TableState::new().with_selected(self.marked - top);
        canvas.render_stateful(table, &mut state);
    }

    fn name_width(&self) -> usize {
        let names = self.choices.iter().map(|choice| text_width(&choice.name));
        names.max().unwrap_or(0)
    }
}

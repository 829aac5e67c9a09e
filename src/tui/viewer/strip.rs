//! The whole song in one row: its sections, the loop, the selection, the place and the time.

use super::scene::Scene;
use crate::analysis::{Section, Source};
use crate::layout::{Glyphs, Role, text_width};
use crate::print::minutes_and_seconds;
use crate::song::{MeasureIndex, MeasureRange};
use crate::tui::drawing::{Canvas, ROW_PADDING, StyledText, draw_row};
use crate::tui::theme::{Highlight, ScreenElement};
use std::ops::Range;

/// The strip starts at this column.
const MARGIN: usize = 1;
/// A name is left out if it would be cut to less than this.
const NARROWEST_NAME: usize = 3;

pub(super) struct Strip<'a> {
    scene: &'a Scene<'a>,
    /// Its columns, without the time. There is at least one.
    width: usize,
}

impl<'a> Strip<'a> {
    pub(super) fn new(scene: &'a Scene<'a>) -> Self {
        let beside = time_text(scene, Glyphs::Ascii).width() + ROW_PADDING;
        let width = usize::from(scene.areas.strip.width).saturating_sub(beside);
        Self {
            scene,
            width: width.max(1),
        }
    }

    /// Where a click leads. A section's tick stands for the section's first measure.
    pub(super) fn measure_at(&self, x: usize) -> Option<MeasureIndex> {
        let column = x.saturating_sub(MARGIN);
        if column >= self.width {
            return None;
        }
        let mut starts = self
            .scene
            .opened
            .sections()
            .iter()
            .map(|section| section.measure);
        if let Some(start) = starts.find(|&start| self.x_of(start) == x) {
            return Some(start);
        }
        // This undoes `x_of`: it is the last measure that starts in this column or before it.
        let last_begun = ((column + 1) * self.scene.song().measure_count() - 1) / self.width;
        Some(MeasureIndex::new(last_begun))
    }

    pub(super) fn draw(&self, canvas: &mut Canvas) {
        if canvas.area().is_empty() {
            return;
        }
        let glyphs = canvas.glyphs();
        let place = self.x_of_cursor();
        let looped = self
            .scene
            .playback
            .looped_measures()
            .map(|measures| self.span_of(measures));

        let to_come = glyphs.pick("-", "─");
        put_line(
            canvas,
            place..MARGIN + self.width,
            to_come,
            ScreenElement::Border,
        );
        put_line(
            canvas,
            MARGIN..place,
            glyphs.pick("=", "━"),
            ScreenElement::Place,
        );
        let names = self.draw_sections(canvas, looped.as_ref());

        if let Some(span) = looped {
            put_line(
                canvas,
                span.clone(),
                glyphs.pick("~", "═"),
                ScreenElement::Practice,
            );
            canvas.highlight(span, 0..1, Highlight::Loop);
        }
        if let Some(selection) = self.scene.selection {
            canvas.highlight(self.span_of(selection), 0..1, Highlight::Selection);
        }
        // A dot would spoil a name.
        if names.iter().any(|name| name.contains(&place)) {
            canvas.highlight(place..place + 1, 0..1, Highlight::Cursor);
        } else {
            canvas.put(place, 0, glyphs.pick("O", "●"), ScreenElement::Place);
        }
        draw_row(
            canvas,
            &StyledText::default(),
            &time_text(self.scene, glyphs),
        );
    }

    /// Returns where the names stand. A name makes way for the loop.
    fn draw_sections(
        &self,
        canvas: &mut Canvas,
        looped: Option<&Range<usize>>,
    ) -> Vec<Range<usize>> {
        let glyphs = canvas.glyphs();
        let sections = self.scene.opened.sections();
        let mut names = Vec::new();
        for (index, section) in sections.iter().enumerate() {
            let measures = MeasureRange {
                start: section.measure,
                end: match sections.get(index + 1) {
                    Some(next) => next.measure,
                    None => self.scene.song().all_measures().end,
                },
            };
            let span = self.span_of(measures);
            canvas.put(span.start, 0, glyphs.pick("|", "│"), Role::Structure);

            let mut room = span.start + 1..span.end;
            if let Some(looped) = looped
                && looped.start < room.end
                && room.start < looped.end
            {
                let before = room.start..looped.start;
                let after = looped.end..room.end;
                room = if before.len() >= after.len() {
                    before
                } else {
                    after
                };
            }
            let name = name_within(section, room.len());
            let is_current = measures.contains(self.scene.cursor.measure());
            let role = if is_current {
                Role::Marker
            } else {
                Role::Faint
            };
            canvas.put(room.start, 0, &name, role);
            names.push(room.start..room.start + text_width(&name));
        }
        names
    }

    fn x_of(&self, measure: MeasureIndex) -> usize {
        MARGIN + measure.index() * self.width / self.scene.song().measure_count()
    }

    /// It has at least one column.
    fn span_of(&self, measures: MeasureRange) -> Range<usize> {
        let start = self.x_of(measures.start);
        start..self.x_of(measures.end).max(start + 1)
    }

    /// In a short song, it moves within a measure too.
    fn x_of_cursor(&self) -> usize {
        let beat = self.scene.beat;
        let span = self.span_of(MeasureRange::single(beat.measure));
        let share =
            beat.at.quarters() / self.scene.song().measure(beat.measure).length().quarters();
        let offset = (share * span.len() as f64) as usize;
        span.start + offset.min(span.len() - 1)
    }
}

fn put_line(canvas: &mut Canvas, span: Range<usize>, glyph: &str, element: ScreenElement) {
    canvas.put(span.start, 0, &glyph.repeat(span.len()), element);
}

/// A guessed section has only its letter, as in `(B)`. A long name loses words, and then letters.
fn name_within(section: &Section, room: usize) -> String {
    if room < NARROWEST_NAME {
        return String::new();
    }
    let mut name = section.name.clone();
    if section.source == Source::Guess {
        name = format!("({})", name.rsplit(' ').next().unwrap_or_default());
    }
    // The bound keeps the loop below short.
    name = name.chars().take(room + 1).collect();
    while text_width(&name) > room {
        match name.rfind(' ') {
            Some(space) if space >= NARROWEST_NAME => name.truncate(space),
            _ => {
                name.pop();
            }
        }
    }
    name
}

/// As in `▶ 0:21 / 3:12`. It is equally wide all through a song, so that the strip stays still.
fn time_text(scene: &Scene, glyphs: Glyphs) -> StyledText {
    let Some(time) = scene.time() else {
        return StyledText::default();
    };
    let sign = if scene.playback.is_playing() {
        glyphs.pick(">", "▶")
    } else {
        " "
    };
    let total = minutes_and_seconds(time.total);
    let elapsed = minutes_and_seconds(time.elapsed);
    StyledText::new(sign, ScreenElement::Place)
        .then(
            format!(" {elapsed:>width$}", width = total.len()),
            Role::Plain,
        )
        .then(format!(" / {total}"), Role::Faint)
}

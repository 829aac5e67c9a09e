//! The whole song on one screen: tracks against measures, darker where they are busier.

use super::overview_map::{MARKER_ROWS, OverviewMap};
use super::row_motion::Taken;
use crate::analysis::{Section, section_of};
use crate::layout::{Glyphs, Role, numbered_title, text_width};
use crate::song::{MeasureIndex, MeasureRange, Song, Track, TrackIndex};
use crate::tui::drawing::{Canvas, shortened};
use crate::tui::input::{Motion, StepDirection};
use crate::tui::open_song::OpenSong;
use crate::tui::theme::ScreenElement;
use crate::tui::viewer::cursor::Cursor;
use crate::tui::viewer::markers::section_start_from;
use ratatui::layout::Size;
use std::sync::Arc;

const COLUMNS_PER_PAGE: usize = 8;
/// Measure numbers start at least so many columns apart.
const NUMBER_SPACING: usize = 6;

struct Shade {
    ascii: &'static str,
    unicode: &'static str,
    /// The shade is used where a quarter note holds more beats than this.
    above: f32,
}

impl Shade {
    fn glyph(&self, glyphs: Glyphs) -> &'static str {
        glyphs.pick(self.ascii, self.unicode)
    }
}

/// The limits lie just over whole numbers, so that a rounding error never darkens a steady rhythm.
#[rustfmt::skip]
const SHADES: [Shade; 4] = [
    Shade { ascii: "-", unicode: "░", above: 0.0 },
    Shade { ascii: "=", unicode: "▒", above: 1.01 },
    Shade { ascii: "*", unicode: "▓", above: 2.01 },
    Shade { ascii: "#", unicode: "█", above: 3.01 },
];

/// It has a cursor of its own, which becomes the viewer's only when it is chosen.
pub(super) struct Overview {
    song: Arc<Song>,
    sections: Vec<Section>,
    /// For each track and measure, how many beats with notes there are in a quarter note.
    activity: Vec<Vec<f32>>,
    track: TrackIndex,
    measure: MeasureIndex,
}

impl Overview {
    pub(super) fn new(opened: &OpenSong, cursor: Cursor) -> Self {
        let song = opened.song.clone();
        let tracks = song.tracks().iter();
        Self {
            activity: tracks.map(|track| activity_of(track, &song)).collect(),
            song,
            sections: opened.sections().to_vec(),
            track: cursor.track,
            measure: cursor.measure(),
        }
    }

    pub(super) fn take_motion(&mut self, motion: Motion, size: Size) -> Taken {
        let track_count = self.song.tracks().len();
        let per_column = self.map(size).measures_per_column();
        match motion {
            Motion::Beat(direction) => self.advance(direction, 1),
            Motion::Measure(direction) => self.advance(direction, per_column),
            Motion::Page(direction) => self.advance(direction, per_column * COLUMNS_PER_PAGE),
            Motion::End(direction) => self.advance(direction, self.song.measure_count()),
            Motion::Marker(direction) => {
                if let Some(measure) = section_start_from(self.measure, direction, &self.sections) {
                    self.measure = measure;
                }
            }
            Motion::System(direction) | Motion::Track(direction) => {
                self.track = TrackIndex::new(direction.advance(self.track.index(), 1, track_count));
            }
            Motion::ToTrack(track) => self.track = track.min(TrackIndex::new(track_count - 1)),
        }
        Taken::Yes
    }

    pub(super) fn mark_at(&mut self, x: usize, y: usize, size: Size) {
        let map = self.map(size);
        self.track = map.track_nearest(y);
        self.measure = map.measure_nearest(x);
    }

    pub(super) fn choose(&self, cursor: &mut Cursor) {
        cursor.track = self.track;
        cursor.go_to(self.measure);
    }

    pub(super) fn draw(&self, canvas: &mut Canvas, room: Size) {
        let map = self.map(room);
        self.draw_sections(canvas, &map);
        self.draw_numbers(canvas, &map);
        for track in map.tracks() {
            self.draw_track(canvas, &map, track);
        }
        let cursor = canvas.glyphs().pick("@", "◆");
        for x in map.xs_of(self.measure) {
            canvas.put(x, map.y_of(self.track), cursor, ScreenElement::Cursor);
        }
        self.draw_caption(canvas, map.y_of_caption());
    }

    pub(super) fn map(&self, size: Size) -> OverviewMap {
        OverviewMap::new(&self.song, self.track, size)
    }

    fn advance(&mut self, direction: StepDirection, measures: usize) {
        let index = direction.advance(self.measure.index(), measures, self.song.measure_count());
        self.measure = MeasureIndex::new(index);
    }

    /// Sections take turns on the rows, so each has the room up to the next one on its own row.
    fn draw_sections(&self, canvas: &mut Canvas, map: &OverviewMap) {
        let x_of = |section: &Section| map.xs_of(section.measure).start;
        let mut sections: Vec<&Section> = self.sections.iter().collect();
        sections.dedup_by_key(|section| x_of(section));

        let glyphs = canvas.glyphs();
        let tick = glyphs.pick("|", "▏");
        for (index, section) in sections.iter().enumerate() {
            let x = x_of(section);
            let end = sections
                .get(index + MARKER_ROWS)
                .map_or(canvas.width(), |next| x_of(next));
            let label = format!("{tick}{}", section.listed_name());
            let text = shortened(&label, end.saturating_sub(x), glyphs);
            canvas.put(x, index % MARKER_ROWS, &text, Role::Marker);
        }
    }

    /// Numbered measures are a power of two apart, as phrases tend to be.
    fn draw_numbers(&self, canvas: &mut Canvas, map: &OverviewMap) {
        let least_apart = (NUMBER_SPACING * self.song.measure_count()).div_ceil(map.column_count);
        let step = least_apart.next_power_of_two();
        for measure in self.song.all_measures().iter().step_by(step) {
            let x = map.xs_of(measure).start;
            let number = measure.number().to_string();
            if x + number.len() <= canvas.width() {
                canvas.put(x, MARKER_ROWS, &number, Role::Faint);
            }
        }
    }

    fn draw_track(&self, canvas: &mut Canvas, map: &OverviewMap, track: TrackIndex) {
        let glyphs = canvas.glyphs();
        let y = map.y_of(track);
        let name = shortened(
            &numbered_title(&self.song, track),
            map.name_width.saturating_sub(1),
            glyphs,
        );
        if track == self.track {
            canvas.put(0, y, &name, ScreenElement::Current);
        } else {
            canvas.put(0, y, &name, Role::Plain);
        }

        for column in 0..map.column_count {
            let x = map.name_width + column;
            match self.shade_of(track, map.measures_in(column)) {
                Some(shade) => canvas.put(x, y, shade.glyph(glyphs), ScreenElement::Activity),
                None => canvas.put(x, y, glyphs.pick(".", "·"), Role::Faint),
            }
        }
    }

    /// Returns `None` for silence.
    fn shade_of(&self, track: TrackIndex, measures: MeasureRange) -> Option<&'static Shade> {
        let of_track = &self.activity[track.index()];
        let total: f32 = measures
            .iter()
            .map(|measure| of_track[measure.index()])
            .sum();
        let mean = total / measures.len() as f32;
        SHADES.iter().rfind(|shade| mean > shade.above)
    }

    fn draw_caption(&self, canvas: &mut Canvas, y: usize) {
        const GAP: usize = 2;

        let title = self.song.track(self.track).title();
        let mut place = format!("{title}, measure {}", self.measure.number());
        if let Some(section) = section_of(self.measure, &self.sections) {
            place += &format!(" {}", section.title());
        }
        canvas.put(0, y, &place, Role::Title);

        let shades = SHADES.map(|shade| shade.glyph(canvas.glyphs()));
        let legend = shades.concat() + " calm to busy";
        let at_right_edge = canvas.width().saturating_sub(text_width(&legend));
        if at_right_edge >= text_width(&place) + GAP {
            canvas.put(at_right_edge, y, &legend, Role::Faint);
        }
    }
}

fn activity_of(track: &Track, song: &Song) -> Vec<f32> {
    let mut activity = Vec::new();
    for bar in track.bars() {
        let beats = bar.beats().filter(|beat| beat.is_played()).count();
        let quarters = song.measure(bar.measure()).length().quarters();
        activity.push(beats as f32 / quarters as f32);
    }
    activity
}

//! The stems and rests of one staff.
//!
//! A single voice has its stems under the staff and its rests on it. Of several voices the first
//! points up and the others down, and each stem starts at its own frets, to tell them apart.

use super::beams::{BeamedStem, Beams, DOT_PLACE};
use super::drawing::{Paint, Point};
use super::label_places::tuplet_bracket;
use super::spacing::{PaperBar, PaperSpacing};
use super::staff::{LINE_GAP, PaperStaff};
use super::strokes::Vertical;
use super::values::{BEAM_STEP, beam_count, draw_dots, draw_head, draw_rest};
use crate::layout::labels::{Label, Lane};
use crate::layout::plan::{BeatCell, ColumnIndex, SystemStaff, visit_hits};
use crate::song::{Beat, NoteValue, Rhythm, Ticks, TrackKind, VoiceIndex};
use std::collections::BTreeMap;

const SHORTEST_STEM: f32 = 13.5;
/// The room between a stem and what it starts from.
const CLEARANCE: f32 = 2.0;

/// `labels` are those of the staff. Each voice takes its own tuplets from them.
pub(super) fn engrave_rhythm(
    view: &SystemStaff,
    spacing: &PaperSpacing,
    labels: &[&Label],
    staff: &mut PaperStaff,
) {
    let voices = voices_to_show(view);
    for (rank, &voice) in voices.iter().enumerate() {
        let texture = if voices.len() == 1 {
            Texture::OneVoice
        } else {
            Texture::SeveralVoices
        };
        let side = match texture {
            Texture::SeveralVoices if rank == 0 => Vertical::Up,
            _ => Vertical::Down,
        };
        let mut row = StemRow {
            view,
            spacing,
            voice,
            texture,
            side,
            foot: staff.skyline(side).highest() + CLEARANCE,
            stem_length: stem_length(view, voice),
            staff,
            beamed: Vec::new(),
        };
        for bar in &spacing.bars {
            row.engrave_bar(bar);
        }
        for label in labels
            .iter()
            .filter(|label| label.lane == Lane::Tuplet(voice))
        {
            let bracket = tuplet_bracket(staff.area, label, spacing, side);
            staff.stack(side, bracket);
        }
    }
}

/// A voice that only rests says nothing, unless all do.
fn voices_to_show(view: &SystemStaff) -> Vec<VoiceIndex> {
    let mut voices = Vec::new();
    for voice in VoiceIndex::ALL {
        let mut cells = view.cells();
        if cells.any(|cell| cell.voice == voice && view.beat(cell).has_notes()) {
            voices.push(voice);
        }
    }
    if voices.is_empty() {
        voices.push(VoiceIndex::FIRST);
    }
    voices
}

/// All stems of a row are as long, and leave room for a dot beside the most beams.
fn stem_length(view: &SystemStaff, voice: VoiceIndex) -> f32 {
    const DOT_ROOM: f32 = 4.0;

    let mut most_beams = 0;
    for cell in view.cells().filter(|cell| cell.voice == voice) {
        let beat = view.beat(cell);
        if beat.is_timed() {
            most_beams = most_beams.max(beam_count(beat.rhythm().value));
        }
    }
    SHORTEST_STEM.max(most_beams as f32 * BEAM_STEP + DOT_ROOM)
}

/// Which of its measure's groups of beams a beat starts in.
///
/// Beams join the notes of a pulse. Where that is very short or long, they join those of a quarter.
fn beam_group_of(view: &SystemStaff, beat: Beat) -> u64 {
    let measure = view.song.measure(beat.position().measure);
    let pulse = measure.time.pulse();
    let is_usual_pulse = Ticks::QUARTER / 2 < pulse && pulse < Ticks::QUARTER * 2;
    let group_length = if is_usual_pulse {
        pulse
    } else {
        Ticks::QUARTER
    };
    (measure.missing() + beat.start() + Ticks::ROUNDING_ERROR).count_of(group_length)
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
enum Texture {
    OneVoice,
    SeveralVoices,
}

struct StemRow<'a, 'staff> {
    view: &'a SystemStaff<'a>,
    spacing: &'a PaperSpacing,
    staff: &'a mut PaperStaff<'staff>,
    voice: VoiceIndex,
    texture: Texture,
    side: Vertical,
    /// How far from the staff the row starts.
    foot: f32,
    stem_length: f32,
    /// The stems of the group that has yet to get its beams.
    beamed: Vec<BeamedStem>,
}

impl StemRow<'_, '_> {
    fn engrave_bar(&mut self, bar: &PaperBar) {
        let view = self.view;
        if view.plan.bar_of(bar.columns.start).is_folded() {
            return;
        }
        let is_whole_bar = view.plan.starts_bar(bar.columns.start) && bar.end.is_some();
        if is_whole_bar && !self.has_notes_in(bar, |_| true) {
            // A whole rest fills a measure of any length, for all voices.
            let middle = Point::new(bar.middle(), self.line_for_rests());
            draw_rest(
                &mut self.staff.drawing,
                middle,
                Rhythm::plain(NoteValue::Whole),
            );
            return;
        }
        if is_whole_bar && !self.has_notes_in(bar, |cell| cell.voice == self.voice) {
            return;
        }

        let mut group = None;
        for column in bar.columns.iter() {
            for cell in view.cells_of(column) {
                let beat = view.beat(cell);
                if cell.voice != self.voice || !beat.is_timed() {
                    continue;
                }
                let own_group = Some(beam_group_of(view, beat));
                if own_group != group {
                    self.end_group();
                    group = own_group;
                }
                self.engrave_beat(column, beat);
            }
        }
        self.end_group();
    }

    fn has_notes_in(&self, bar: &PaperBar, counts: impl Fn(BeatCell) -> bool) -> bool {
        let mut cells = bar
            .columns
            .iter()
            .flat_map(|column| self.view.cells_of(column));
        cells.any(|cell| counts(cell) && !self.view.beat(cell).is_rest())
    }

    fn engrave_beat(&mut self, column: ColumnIndex, beat: Beat) {
        let rhythm = beat.rhythm();
        let x = self.spacing.x_of(column);
        let beams = beam_count(rhythm.value);
        // A beam passes over a short rest, unless that stands in the row of the stems.
        let rest_is_in_the_way = beat.is_rest() && self.texture == Texture::SeveralVoices;
        if beams == 0 || rest_is_in_the_way {
            self.end_group();
        }
        if beat.is_rest() {
            if let Some(stem) = self.beamed.last_mut() {
                stem.is_before_rest = true;
            }
            self.engrave_rest(x, rhythm);
            return;
        }

        let stem_end = self.point(x, self.stem_length);
        if rhythm.value >= NoteValue::Half {
            let start = Point::new(x, self.stem_start(column));
            self.staff.drawing.line(Paint::THIN, start, stem_end);
        }
        self.reserve(x, self.stem_length);

        if rhythm.value <= NoteValue::Half {
            self.engrave_long_note(stem_end, rhythm);
        } else if beams == 0 {
            let first_dot = self.point(x + DOT_PLACE.x, DOT_PLACE.y);
            draw_dots(&mut self.staff.drawing, first_dot, rhythm.dots);
        } else {
            self.beamed.push(BeamedStem {
                x,
                beams,
                dots: rhythm.dots,
                is_before_rest: false,
            });
        }
    }

    fn engrave_long_note(&mut self, stem_end: Point, rhythm: Rhythm) {
        const HEAD_TO_DOT: f32 = 6.5;
        /// A head reaches this far beyond the end of its stem.
        const OVERHANG: f32 = 1.5;

        let head = self.head_of_long_note(stem_end, rhythm.value);
        draw_head(&mut self.staff.drawing, head, rhythm.value);
        draw_dots(
            &mut self.staff.drawing,
            head.moved(HEAD_TO_DOT, 0.0),
            rhythm.dots,
        );
        self.reserve(stem_end.x, self.stem_length + OVERHANG);
    }

    /// Keeps labels clear of a stem or a rest, with its head or flag.
    fn reserve(&mut self, x: f32, length: f32) {
        const TO_LEFT: f32 = 4.0;
        const TO_RIGHT: f32 = 5.0;

        let skyline = self.staff.skyline(self.side);
        skyline.raise(x - TO_LEFT..x + TO_RIGHT, self.foot + length);
    }

    /// Tab has no heads to tell a half from a quarter, so a long note gets one in the row.
    fn head_of_long_note(&self, stem_end: Point, value: NoteValue) -> Point {
        /// From the middle of a head to where its stem touches it.
        const TO_STEM: Point = Point::new(2.6, -0.8);

        match (value, self.side) {
            (NoteValue::Half, Vertical::Down) => stem_end.moved(-TO_STEM.x, TO_STEM.y),
            (NoteValue::Half, Vertical::Up) => stem_end.moved(TO_STEM.x, -TO_STEM.y),
            _ => self.point(stem_end.x, self.stem_length / 2.0),
        }
    }

    fn engrave_rest(&mut self, x: f32, rhythm: Rhythm) {
        let middle = match self.texture {
            Texture::OneVoice if rhythm.value <= NoteValue::Half => {
                Point::new(x, self.line_for_rests())
            }
            Texture::OneVoice => Point::new(x, self.staff.middle()),
            Texture::SeveralVoices => self.point(x, self.stem_length / 2.0),
        };
        draw_rest(&mut self.staff.drawing, middle, rhythm);
        // The room is kept in either case, so that tuplets and dynamics stay level.
        self.reserve(x, self.stem_length);
    }

    /// The line that whole and half rests touch.
    fn line_for_rests(&self) -> f32 {
        self.staff.y_of((self.staff.line_count() - 1) / 2)
    }

    fn stem_start(&self, column: ColumnIndex) -> f32 {
        let foot = self.staff.y_beyond(self.side, self.foot);
        if self.texture == Texture::OneVoice {
            return foot;
        }
        // The stem must not run through the frets of another voice.
        let mut voice_on_line = BTreeMap::new();
        let mut consider = |line: usize, voice: VoiceIndex| {
            voice_on_line.insert(line, voice);
        };
        if self.view.track.kind() == TrackKind::Drums {
            let shown = self.view.shown_lines();
            visit_hits(self.view, column, |hit| {
                consider(shown.count_above(hit.line), hit.voice)
            });
        } else {
            let line_count = self.staff.line_count();
            self.view.visit_notes(column, line_count, |placed| {
                consider(placed.line, placed.cell.voice)
            });
        }
        let outermost = match self.side {
            Vertical::Up => voice_on_line.pop_first(),
            Vertical::Down => voice_on_line.pop_last(),
        };
        match outermost {
            Some((line, voice)) if voice == self.voice => {
                self.staff.y_of(line) + self.side.by(LINE_GAP / 2.0)
            }
            _ => foot,
        }
    }

    /// A point of the row, at a distance from its foot.
    fn point(&self, x: f32, distance: f32) -> Point {
        Point::new(x, self.staff.y_beyond(self.side, self.foot + distance))
    }

    fn end_group(&mut self) {
        let beams = Beams {
            side: self.side,
            foot: self.foot,
            stem_length: self.stem_length,
        };
        beams.engrave(&self.beamed, self.staff);
        self.beamed.clear();
    }
}

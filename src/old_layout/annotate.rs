//! The labels of each staff: text, chord names, techniques, tuplets, dynamics, mix changes and lyrics.

use super::legend::Signs;
use super::marks::{self, Mark, Place, STRING_EFFECTS};
use super::note::write_path;
use super::plan::{Label, Lane, Layout, Shape};
use super::{Role, quiet};
use crate::old_song::*;
use std::fmt::Write;

/// A beat of the staff at hand, where it landed.
#[derive(Clone, Copy)]
pub struct Placed<'a> {
    pub beat: &'a Beat,
    pub column: usize,
    pub voice: u8,
    pub drawn: bool,
}

/// A mark that lasts, while it does.
struct Run {
    mark: &'static Mark,
    text: String,
    from: usize,
    to: usize,
    voice: u8,
}

pub struct Annotator<'a> {
    pub layout: &'a mut Layout,
    pub track: &'a Track,
    staff: usize,
    runs: Vec<Run>,
    /// Only kept for its memory.
    text: String,
}

pub fn label(song: &Song, layout: &mut Layout) {
    let mut placed = Vec::new();
    for staff in 0..layout.staves.len() {
        let track = &song.tracks[layout.staves[staff].track];
        let singer = layout.staves[staff]
            .singer
            .map(|singer| &song.tracks[singer]);
        let mut levels = quiet::Levels::new(
            track,
            layout.bars.first().map_or(0, |bar| bar.measures.start),
        );
        let mut this = Annotator {
            layout,
            track,
            staff,
            runs: Vec::new(),
            text: String::new(),
        };
        for bar in 0..this.layout.bars.len() {
            let (columns, measure) = (
                this.layout.bars[bar].columns.clone(),
                this.layout.bars[bar].measures.start,
            );
            placed.clear();
            for column in columns.clone() {
                let cells = this
                    .layout
                    .cells_of(column..column + 1)
                    .iter()
                    .filter(|cell| usize::from(cell.staff) == staff);
                placed.extend(cells.map(|cell| Placed {
                    beat: &track.beats[cell.beat as usize],
                    column,
                    voice: cell.voice,
                    drawn: cell.drawn,
                }));
            }
            this.bar(&placed);
            levels.label(&mut this, columns.start, &placed);
            for syllable in singer.map_or(&[][..], |singer| singer.syllables_in(measure)) {
                let label = Label::new(
                    this.layout.column_in(columns.clone(), syllable.at),
                    Lane::Lyric(syllable.row),
                    Role::Lyric,
                );
                this.add(label, &syllable.text);
            }
        }
        this.end_runs(|_| true);
    }
}

impl Annotator<'_> {
    pub fn add(&mut self, label: Label, text: &str) {
        self.layout.add_label(
            Label {
                staff: self.staff,
                ..label
            },
            |out| out.push_str(text),
        );
    }

    fn bar(&mut self, placed: &[Placed]) {
        let track = self.track;
        if !placed.iter().any(|one| one.drawn) {
            self.end_runs(|_| true);
        }
        for one in placed {
            if one.beat.detail.is_some() {
                self.add(
                    Label::new(one.column, Lane::Text, Role::Text),
                    &track.beat_detail(one.beat).text,
                );
                if let Some(chord) = track.chord(one.beat) {
                    let name = if chord.name.is_empty() && chord.has_shape() {
                        &chord.short_form()
                    } else {
                        &chord.name
                    };
                    self.add(Label::new(one.column, Lane::Chord, Role::Chord), name);
                }
            }
            if !self.runs.is_empty()
                || one
                    .beat
                    .effects
                    .intersects(Effects::FRETTED_HARMONICS | !STRING_EFFECTS)
            {
                self.marks(one);
            }
        }
        if placed.iter().any(|one| one.beat.rhythm.tuplet.is_some()) {
            (0..VOICES as u8).for_each(|voice| self.tuplets(placed, voice));
        }
        if track.kind == TrackKind::Strings {
            let chords = placed
                .chunk_by(|a, b| a.column == b.column)
                .filter(|together| together.len() > 1 || together[0].beat.note_count > 1);
            chords.for_each(|together| self.hidden_notes(together));
        }
    }

    fn marks(&mut self, one: &Placed) {
        let (track, beat) = (self.track, one.beat);
        // A drum's accent is its capital letter.
        let effects = beat.effects - Effects::ACCENT.when(track.kind == TrackKind::Drums);
        let mut text = std::mem::take(&mut self.text);
        let mut lasting = Effects::empty();
        for mark in marks::around_staff(effects) {
            text.clear();
            write_mark(&mut text, track, beat, mark);
            match mark.place {
                Place::Span => {
                    lasting |= mark.effects;
                    self.extend_run(mark, &text, one);
                }
                Place::Below => {
                    self.add(Label::new(one.column, Lane::Under, Role::Technique), &text)
                }
                _ => self.add(
                    Label::new(one.column, Lane::Technique, Role::Technique),
                    &text,
                ),
            }
        }
        self.text = text;
        // Grace notes and ties neither start nor end what lasts; nor does another voice.
        if one.drawn
            && (beat.is_rest()
                || (beat.is_timed() && track.notes(beat).iter().any(Note::is_struck)))
        {
            self.end_runs(|run| run.voice == one.voice && !lasting.intersects(run.mark.effects));
        }
    }

    fn extend_run(&mut self, mark: &'static Mark, text: &str, one: &Placed) {
        self.end_runs(|run| run.mark.effects == mark.effects && run.text != text);
        match self
            .runs
            .iter_mut()
            .find(|run| run.mark.effects == mark.effects)
        {
            Some(run) => (run.to, run.voice) = (one.column, one.voice),
            None => self.runs.push(Run {
                mark,
                text: text.into(),
                from: one.column,
                to: one.column,
                voice: one.voice,
            }),
        }
    }

    fn end_runs(&mut self, ends: impl Fn(&Run) -> bool) {
        while let Some(index) = self.runs.iter().position(&ends) {
            let run = self.runs.remove(index);
            let label = Label {
                to: run.to,
                shape: Shape::Line { open: false },
                ..Label::new(run.from, Lane::Technique, Role::Technique)
            };
            self.add(label, &run.text);
        }
    }

    /// Groups are not stored. One is complete when its beats add up to a plain length again.
    fn tuplets(&mut self, placed: &[Placed], voice: u8) {
        let beats: Vec<&Placed> = placed
            .iter()
            .filter(|one| one.voice == voice && one.drawn && one.beat.is_timed())
            .collect();
        for run in beats.chunk_by(|a, b| a.beat.rhythm.tuplet == b.beat.rhythm.tuplet) {
            let tuplet = run[0].beat.rhythm.tuplet;
            let (mut start, mut written, mut shortest) = (0, Ticks::ZERO, Ticks::WHOLE);
            for (index, one) in run.iter().enumerate().filter(|_| tuplet.is_some()) {
                let rhythm = Rhythm {
                    tuplet: Tuplet::NONE,
                    ..one.beat.rhythm
                };
                (written, shortest) = (
                    written + rhythm.length(),
                    shortest.min(rhythm.value.length()),
                );
                if (index > start && written.is_multiple_of(shortest * tuplet.count.into()))
                    || index + 1 == run.len()
                {
                    let label = Label {
                        to: one.column,
                        shape: Shape::Bracket,
                        ..Label::new(run[start].column, Lane::Tuplet(voice), Role::Rhythm)
                    };
                    let usual = Tuplet::of(tuplet.count) == tuplet;
                    self.add(
                        label,
                        &if usual {
                            tuplet.count.to_string()
                        } else {
                            format!("{}:{}", tuplet.count, tuplet.span)
                        },
                    );
                    self.layout.uses(Signs::TUPLET);
                    (start, written, shortest) = (index + 1, Ticks::ZERO, Ticks::WHOLE);
                }
            }
        }
    }

    /// A string shows one fret at a time. Another that is struck on it at once is written below.
    fn hidden_notes(&mut self, together: &[Placed]) {
        let track = self.track;
        let struck = || {
            together
                .iter()
                .filter(|one| one.drawn)
                .flat_map(|one| track.notes(one.beat))
                .filter(|note| note.is_struck())
        };
        let mut taken = 0u32;
        for note in struck() {
            let bit = 1 << (note.string % 32);
            if taken & bit != 0
                && struck()
                    .find(|first| first.string == note.string)
                    .is_some_and(|first| first.fret != note.fret)
            {
                self.add(
                    Label::new(together[0].column, Lane::Under, Role::LowerVoice),
                    &format!("+{}@{}", note.fret, note.string + 1),
                );
                self.layout.uses(Signs::HIDDEN_NOTE);
            }
            taken |= bit;
        }
    }
}

/// A mark's sign, and its depth, speed, fret or fingers.
fn write_mark(out: &mut String, track: &Track, beat: &Beat, mark: &Mark) {
    let details = || {
        track
            .notes(beat)
            .iter()
            .filter(|note| note.has(mark.effects))
            .map(|note| track.note_detail(note))
    };
    out.push_str(mark.sign);
    match mark.effects {
        Effects::WHAMMY => write_path(out, &track.beat_detail(beat).whammy),
        Effects::BARRE => out.push_str(&track.beat_detail(beat).barre.to_string()),
        Effects::TREMOLO_PICKING => out.extend(
            details()
                .find_map(|detail| detail.tremolo)
                .map(|value| value.denominator().to_string()),
        ),
        Effects::ARTIFICIAL_HARMONIC | Effects::TAPPED_HARMONIC => {
            if let Some(touch) = details()
                .find_map(|detail| detail.touch)
                .filter(|&touch| touch != Touch::OCTAVE)
            {
                write!(out, "+{}", f32::from(touch.0) / 10.0).ok();
            }
        }
        Effects::LEFT_FINGER => out.extend(
            details()
                .filter_map(|detail| detail.left_finger)
                .map(Finger::left_hand),
        ),
        Effects::RIGHT_FINGER => out.extend(
            details()
                .filter_map(|detail| detail.right_finger)
                .map(Finger::right_hand),
        ),
        _ => {}
    }
}

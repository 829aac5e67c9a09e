//! How slides move the pitch at the start and at the end of a note.

use super::articulation;
use super::beat_times::ScheduledBeat;
use crate::play::timeline::message::{BEND_RANGE, CENTS_PER_SEMITONE};
use crate::play::timeline::ticks::{MidiTick, QUARTER};
use crate::song::{Beat, BendPoint, Note, NoteTechnique, SlideKind};

/// How many beats are searched for the note that a slide leads to. Grace notes may come between.
const LOOK_AHEAD: usize = 16;
/// How far a slide in or out goes, as the file names no fret for it.
const IN_OR_OUT_CENTS: f32 = 400.0;
/// In ticks.
const LONGEST_SLIDE: f32 = QUARTER as f32 / 2.0;

/// The techniques that slide into a note, and the cents from the note at which each starts.
const SLIDES_IN: [(NoteTechnique, f32); 2] = [
    (NoteTechnique::SlideInFromAbove, IN_OR_OUT_CENTS),
    (NoteTechnique::SlideInFromBelow, -IN_OR_OUT_CENTS),
];

/// The techniques that slide out of a note, and the cents from the note at which each ends.
const SLIDES_OUT: [(NoteTechnique, f32); 2] = [
    (NoteTechnique::SlideOutUp, IN_OR_OUT_CENTS),
    (NoteTechnique::SlideOutDown, -IN_OR_OUT_CENTS),
];

pub(super) fn slides_in_or_out(note: Note) -> bool {
    let mut in_or_out = SLIDES_IN.iter().chain(&SLIDES_OUT);
    in_or_out.any(|&(technique, _)| note.has(technique))
}

/// The note that a slide leads to.
#[derive(Clone, Copy)]
pub(super) struct SlideTarget<'a> {
    beat: Beat<'a>,
    note: Note<'a>,
    pub(super) start: MidiTick,
}

impl<'a> SlideTarget<'a> {
    /// Looks on the note's string, up to the next timed beat that is heard.
    pub(super) fn find(from: Note, following: &[ScheduledBeat<'a>]) -> Option<Self> {
        // A grace note that is bent up to its main note sounds like a slide.
        if from.slide().is_none() && !from.has(NoteTechnique::BendToNext) {
            return None;
        }
        for &ScheduledBeat { beat, span, .. } in following.iter().take(LOOK_AHEAD) {
            if let Some(note) = beat.notes().find(|note| note.line() == from.line()) {
                let start = span.start;
                return (!note.is_dead()).then_some(Self { beat, note, start });
            }
            if beat.is_timed() {
                break;
            }
        }
        None
    }

    /// Whether it is reached without a new strike. `slid` is how many semitones the tone of `from`
    /// has slid already.
    pub(super) fn is_glided_to(self, from: Note, slid: i32) -> bool {
        let is_legato = match from.slide() {
            Some(slide) => slide.kind == SlideKind::Legato,
            None => true,
        };
        let semitones = self.note.pitch().semitones_above(from.pitch());
        // Only a strike makes a harmonic come or go.
        let heard = self.note.sounding_pitch();
        let moves_as_fretted = heard.semitones_above(from.sounding_pitch()) == semitones;
        let can_leave = !from.is_dead() && from.trill().is_none();
        let can_arrive = semitones != 0 && !articulation::has_several_strokes(self.note);

        is_legato
            && moves_as_fretted
            && can_leave
            && can_arrive
            && self.fits_pitch_wheel(slid + semitones)
    }

    /// Whether the wheel reaches it and all of its bend, if it is so far from the struck pitch.
    fn fits_pitch_wheel(self, semitones: i32) -> bool {
        let range = CENTS_PER_SEMITONE * f32::from(BEND_RANGE);
        let base = CENTS_PER_SEMITONE * semitones as f32;
        let fits = |point: &BendPoint| (base + f32::from(point.cents)).abs() <= range;
        base.abs() <= range && self.note.bend().iter().chain(self.beat.whammy()).all(fits)
    }

    /// The pitch at which it starts, with any pre-bend.
    fn cents_from(self, from: Note) -> f32 {
        let semitones = self.note.pitch().semitones_above(from.pitch());
        let mut cents = CENTS_PER_SEMITONE * semitones as f32;
        for curve in [self.note.bend(), self.beat.whammy()] {
            cents += curve.first().map_or(0.0, |point| f32::from(point.cents));
        }
        cents
    }
}

/// Where the slide at the end of a note goes, in cents.
enum SlideEnd {
    /// So far from wherever the note is bent to.
    Out(f32),
    /// To another note, so far from this one's fret.
    Target(f32),
}

/// The slides of one note. Pitches are in cents from the note, and times are in ticks.
pub(super) struct Slides {
    start_pitch: f32,
    end: SlideEnd,
    note_length: f32,
    /// How long the slide at the end takes. That at the start is twice as fast.
    slide_length: f32,
}

impl Slides {
    pub(super) fn new(
        beat: Beat,
        note: Note,
        note_length: f32,
        target: Option<SlideTarget>,
    ) -> Self {
        // A grace note is all slide. Any other note is first heard at its own pitch.
        let room = if beat.is_grace() {
            note_length
        } else {
            note_length / 2.0
        };
        let end = match target {
            Some(target) => SlideEnd::Target(target.cents_from(note)),
            None => SlideEnd::Out(cents_of_slides(note, SLIDES_OUT)),
        };
        Self {
            start_pitch: cents_of_slides(note, SLIDES_IN),
            end,
            note_length,
            slide_length: room.min(LONGEST_SLIDE),
        }
    }

    /// The pitch so many ticks into the note, where it would be `bent` without slides.
    pub(super) fn cents_at(&self, elapsed: f32, bent: f32) -> f32 {
        let remaining = self.note_length - elapsed;
        let share_of_start = (1.0 - 2.0 * elapsed / self.slide_length).max(0.0);
        let share_of_end = (1.0 - remaining / self.slide_length).max(0.0);
        let way_to_end = match self.end {
            SlideEnd::Out(cents) => cents,
            SlideEnd::Target(cents) => cents - bent,
        };
        bent + self.start_pitch * share_of_start + way_to_end * share_of_end
    }
}

fn cents_of_slides(note: Note, slides: [(NoteTechnique, f32); 2]) -> f32 {
    let mut sum = 0.0;
    for (technique, cents) in slides {
        if note.has(technique) {
            sum += cents;
        }
    }
    sum
}

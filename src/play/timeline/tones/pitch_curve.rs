//! How the pitch of a note moves: its bend, the whammy bar, slides and vibrato, added up.

use super::slides::{self, SlideTarget, Slides};
use super::tone::Tone;
use crate::play::timeline::interpolate::interpolate;
use crate::play::timeline::message::{CENTS_PER_SEMITONE, Cents};
use crate::play::timeline::ticks::{MidiTick, QUARTER, TickSpan};
use crate::song::{Beat, BeatTechnique, BendPoint, Note, NoteTechnique};
use std::f32::consts::TAU;

/// The pitch is set anew this often.
const STEP: MidiTick = QUARTER / 40;
/// In ticks.
const VIBRATO_PERIOD: f32 = QUARTER as f32 / 3.0;

// In cents.
const VIBRATO_DEPTH: f32 = 30.0;
const WIDE_VIBRATO_DEPTH: f32 = 70.0;
const QUARTER_TONE: f32 = 50.0;

/// How a note comes to sound. `slid` is how many semitones its fret is from the one last struck.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Arrival {
    Struck,
    Tied {
        slid: i32,
    },
    /// By a legato slide.
    Glided {
        slid: i32,
    },
}

impl Arrival {
    pub(super) fn slid(self) -> i32 {
        match self {
            Self::Struck => 0,
            Self::Tied { slid } | Self::Glided { slid } => slid,
        }
    }
}

/// The path of one written note.
pub(super) struct PitchCurve<'a> {
    span: TickSpan,
    bend: &'a [BendPoint],
    whammy: &'a [BendPoint],
    slides: Slides,
    /// In cents. It is zero without vibrato.
    vibrato_depth: f32,
    arrival: Arrival,
}

impl<'a> PitchCurve<'a> {
    /// Returns `None` for a note that keeps its pitch. `span` is its written time.
    pub(super) fn new(
        beat: Beat<'a>,
        note: Note<'a>,
        span: TickSpan,
        arrival: Arrival,
        target: Option<SlideTarget>,
    ) -> Option<Self> {
        let vibrato_depth = vibrato_depth(beat, note);
        let moves = !note.bend().is_empty()
            || !beat.whammy().is_empty()
            || slides::slides_in_or_out(note)
            || target.is_some()
            || matches!(arrival, Arrival::Glided { .. })
            || vibrato_depth > 0.0;
        if !moves {
            return None;
        }
        Some(Self {
            span,
            bend: note.bend(),
            whammy: beat.whammy(),
            slides: Slides::new(beat, note, nonzero_length(span), target),
            vibrato_depth,
            arrival,
        })
    }

    /// Bends a tone for as long as it sounds during this note.
    pub(super) fn apply_to(&self, tone: &mut Tone) {
        let held = self.held_cents(tone);
        let shared = self.span.overlap(tone.span);
        for tick in shared.steps(STEP) {
            // The last step takes the final pitch, so that a tie goes on in tune.
            let is_last_step = tick + STEP >= self.span.end && tick > shared.start;
            let cents = if is_last_step {
                self.cents_at(held, nonzero_length(self.span))
            } else {
                let elapsed = (tick - self.span.start) as f32;
                self.cents_at(held, elapsed) + self.vibrato_at(elapsed)
            };
            tone.bend_to(tick, cents.round() as Cents);
        }
    }

    /// About how many steps it takes to bend a tone.
    pub(super) fn step_count(&self, tone: &Tone) -> usize {
        (self.span.overlap(tone.span).length() / STEP) as usize
    }

    /// A tie with no curve of its own stays where the string was left, to the nearest quarter tone.
    fn held_cents(&self, tone: &Tone) -> f32 {
        let is_tied = matches!(self.arrival, Arrival::Tied { .. });
        if is_tied && self.bend.is_empty() && self.whammy.is_empty() {
            let left_at = f32::from(tone.last_bend()) - self.slid_cents();
            (left_at / QUARTER_TONE).round() * QUARTER_TONE
        } else {
            0.0
        }
    }

    fn slid_cents(&self) -> f32 {
        CENTS_PER_SEMITONE * self.arrival.slid() as f32
    }

    /// The pitch without vibrato, so many ticks into the note.
    fn cents_at(&self, held: f32, elapsed: f32) -> f32 {
        let percent = 100.0 * elapsed / nonzero_length(self.span);
        let bent = held + height_at(self.bend, percent) + height_at(self.whammy, percent);
        self.slid_cents() + self.slides.cents_at(elapsed, bent)
    }

    fn vibrato_at(&self, elapsed: f32) -> f32 {
        self.vibrato_depth * (TAU * elapsed / VIBRATO_PERIOD).sin()
    }
}

/// A length that is safe to divide by.
fn nonzero_length(span: TickSpan) -> f32 {
    span.length().max(1) as f32
}

/// A wide vibrato on any note of a beat shakes them all.
fn vibrato_depth(beat: Beat, note: Note) -> f32 {
    let is_wide = beat.has(BeatTechnique::WideVibrato)
        || beat
            .notes()
            .any(|other| other.has(NoteTechnique::WideVibrato));
    if is_wide {
        WIDE_VIBRATO_DEPTH
    } else if note.has(NoteTechnique::Vibrato) {
        VIBRATO_DEPTH
    } else {
        0.0
    }
}

/// The cents of a curve. It is level before its first point and after its last.
fn height_at(curve: &[BendPoint], percent: f32) -> f32 {
    let passed = curve.partition_point(|point| f32::from(point.percent) <= percent);
    let previous = curve[..passed].last();
    let next = curve.get(passed);
    match (previous, next) {
        (Some(previous), Some(next)) => {
            let done = percent - f32::from(previous.percent);
            let whole = f32::from(next.percent) - f32::from(previous.percent);
            interpolate(previous.cents.into(), next.cents.into(), done, whole)
        }
        (Some(only), None) | (None, Some(only)) => only.cents.into(),
        (None, None) => 0.0,
    }
}

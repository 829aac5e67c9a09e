//! How slides move the pitch at the start and at the end of a note.

use crate::play::timeline::message::CENTS_PER_SEMITONE;
use crate::play::timeline::ticks::QUARTER;
use crate::song::{Beat, Note, NoteTechnique};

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

pub(super) fn has_slides(note: Note) -> bool {
    let mut in_or_out = SLIDES_IN.iter().chain(&SLIDES_OUT);
    leads_to_next(note) || in_or_out.any(|&(technique, _)| note.has(technique))
}

/// The slides of one note. Pitches are in cents from the note, and times are in ticks.
pub(super) struct Slides {
    start_pitch: f32,
    end_pitch: f32,
    note_length: f32,
    /// How long the slide at the end takes. That at the start is twice as fast.
    slide_length: f32,
}

impl Slides {
    pub(super) fn new(beat: Beat, note: Note, note_length: f32) -> Self {
        // A grace note is all slide. Any other note is first heard at its own pitch.
        let room = if beat.is_grace() {
            note_length
        } else {
            note_length / 2.0
        };
        let end_pitch = match cents_to_next(beat, note) {
            Some(cents) => cents,
            None => cents_of_slides(note, SLIDES_OUT),
        };
        Self {
            start_pitch: cents_of_slides(note, SLIDES_IN),
            end_pitch,
            note_length,
            slide_length: room.min(LONGEST_SLIDE),
        }
    }

    pub(super) fn cents_at(&self, elapsed: f32) -> f32 {
        let remaining = self.note_length - elapsed;
        let share_of_start = (1.0 - 2.0 * elapsed / self.slide_length).max(0.0);
        let share_of_end = (1.0 - remaining / self.slide_length).max(0.0);
        self.start_pitch * share_of_start + self.end_pitch * share_of_end
    }
}

/// A grace note that is bent up to its main note sounds like a slide.
fn leads_to_next(note: Note) -> bool {
    note.slide().is_some() || note.has(NoteTechnique::BendToNext)
}

/// How far it is to the note that this one leads to, if the next beat has such a note.
fn cents_to_next(beat: Beat, note: Note) -> Option<f32> {
    if !leads_to_next(note) {
        return None;
    }
    let target = beat
        .next()?
        .notes()
        .find(|next| next.line() == note.line() && !next.is_dead())?;
    let semitones = target.pitch().semitones_above(note.pitch());
    Some(CENTS_PER_SEMITONE * semitones as f32)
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

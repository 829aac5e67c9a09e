//! Let ring: a tone sounds on until its string is struck again, or the ringing passage ends.

use super::tone::Tone;
use crate::play::timeline::ticks::MidiTick;
use crate::song::{Beat, Note, NoteTechnique};

/// The tones of one voice that are left to ring, as indexes among the tones of the track.
#[derive(Default)]
pub(super) struct Ringing {
    tones: Vec<usize>,
}

impl Ringing {
    /// The passage ends at a beat or a rest in which no note is tied or left to ring.
    pub(super) fn start_beat(&mut self, beat: Beat) {
        let goes_on = |note: Note| note.has(NoteTechnique::LetRing) || note.is_tied();
        if beat.is_timed() && !beat.notes().any(goes_on) {
            self.tones.clear();
        }
    }

    /// Keeps the tone of a note, if the note is left to ring.
    pub(super) fn add_note(&mut self, note: Note, tone: usize) {
        let rings = note.has(NoteTechnique::LetRing) && !note.is_dead();
        if rings && !self.tones.contains(&tone) {
            self.tones.push(tone);
        }
    }

    pub(super) fn damp(&mut self, tone: usize) {
        self.tones.retain(|&ringing| ringing != tone);
    }

    pub(super) fn hold_until(&self, tick: MidiTick, track_tones: &mut [Tone]) {
        for &tone in &self.tones {
            track_tones[tone].hold_until(tick);
        }
    }
}

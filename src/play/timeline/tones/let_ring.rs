//! Let ring: a tone sounds on until its string is struck again, or the ringing passage ends.

use super::string_or_key::StringOrKey;
use super::tone::Tone;
use crate::play::timeline::ticks::MidiTick;
use crate::song::{Beat, Note, NoteTechnique};
use std::collections::BTreeMap;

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
            self.end_passage();
        }
    }

    pub(super) fn end_passage(&mut self) {
        self.tones.clear();
    }

    /// Keeps the tone of a note, if the note is left to ring.
    pub(super) fn add_note(&mut self, note: Note, tone: usize) {
        if rings(note) && !self.tones.contains(&tone) {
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

fn rings(note: Note) -> bool {
    note.has(NoteTechnique::LetRing) && !note.is_dead()
}

/// What all voices do to each string. They are played one by one, but share the strings.
#[derive(Default)]
pub(super) struct SharedStrings {
    strings: BTreeMap<StringOrKey, StringUse>,
}

#[derive(Default)]
struct StringUse {
    strikes: Vec<MidiTick>,
    /// Indexes among the tones of the track.
    ringing_tones: Vec<usize>,
}

impl SharedStrings {
    pub(super) fn add_strike(&mut self, string: StringOrKey, tick: MidiTick) {
        self.strings.entry(string).or_default().strikes.push(tick);
    }

    pub(super) fn add_note(&mut self, string: StringOrKey, note: Note, tone: usize) {
        if rings(note) {
            let string_use = self.strings.entry(string).or_default();
            string_use.ringing_tones.push(tone);
        }
    }

    /// Stops each ringing tone where any voice next strikes its string.
    pub(super) fn damp(&mut self, track_tones: &mut [Tone]) {
        for string_use in self.strings.values_mut() {
            let strikes = &mut string_use.strikes;
            strikes.sort_unstable();
            for &index in &string_use.ringing_tones {
                let tone = &mut track_tones[index];
                let later = strikes.partition_point(|&strike| strike <= tone.span.start);
                if let Some(&strike) = strikes.get(later) {
                    tone.stop_by(strike);
                }
            }
        }
    }
}

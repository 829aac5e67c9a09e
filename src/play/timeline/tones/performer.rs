//! Plays one voice beat by beat, and remembers what sounds on each string.

use super::articulation;
use super::beat_times::ScheduledBeat;
use super::dead_slap;
use super::fade;
use super::let_ring::Ringing;
use super::pitch_curve::PitchCurve;
use super::tone::Tone;
use crate::play::timeline::message::TimedMessage;
use crate::play::timeline::ticks::{MidiTick, QUARTER, TickSpan};
use crate::song::{Beat, BeatTechnique, Note, Pitch, StringNumber, TrackKind, TrackSetup};
use std::collections::BTreeMap;
use std::ops::Range;

/// After a silence this long, a note has nothing to do with the one before: a tie is struck anew.
const LONGEST_GAP: MidiTick = 4 * QUARTER;
/// A note-on and a note-off.
const EVENTS_PER_TONE: usize = 2;

/// What all the voices of a track play.
#[derive(Default)]
pub(crate) struct Performance {
    pub(crate) tones: Vec<Tone>,
    pub(crate) fades: Vec<TimedMessage>,
    /// About how many events it will make. Each beat adds one, so the limit also bounds the rests.
    event_estimate: usize,
}

/// What sounds one note at a time: a string, or on an instrument without strings a key.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum StringOrKey {
    String(StringNumber),
    Key(Pitch),
}

#[derive(Clone, Copy)]
struct PlayedNote<'a> {
    note: Note<'a>,
    /// The index of its last tone.
    tone: usize,
    written_end: MidiTick,
}

pub(super) struct Performer<'a> {
    setup: &'a TrackSetup,
    performance: &'a mut Performance,
    last_played: BTreeMap<StringOrKey, PlayedNote<'a>>,
    ringing: Ringing,
}

impl<'a> Performer<'a> {
    pub(super) fn new(setup: &'a TrackSetup, performance: &'a mut Performance) -> Self {
        Self {
            setup,
            performance,
            last_played: BTreeMap::new(),
            ringing: Ringing::default(),
        }
    }

    /// About how many events the whole track has made so far.
    pub(super) fn event_estimate(&self) -> usize {
        self.performance.event_estimate
    }

    pub(super) fn play_beat(&mut self, scheduled: ScheduledBeat<'a>) {
        let ScheduledBeat { beat, span } = scheduled;
        self.performance.event_estimate += 1;
        if let Some(fade) = beat.fade() {
            let messages = fade::messages(fade, span);
            self.performance.event_estimate += messages.len();
            self.performance.fades.extend(messages);
        }

        if beat.has(BeatTechnique::DeadSlap) && !beat.has_notes() {
            let tones = dead_slap::tones(self.setup, span);
            self.performance.event_estimate += EVENTS_PER_TONE * tones.len();
            self.performance.tones.extend(tones);
        }

        self.ringing.start_beat(beat);
        for (index, note) in beat.notes().enumerate() {
            self.play_note(beat, note, scheduled.span_of_note(index));
        }
        self.ringing
            .hold_until(span.end, &mut self.performance.tones);
    }

    fn play_note(&mut self, beat: Beat<'a>, note: Note<'a>, written: TickSpan) {
        if note.is_dead() && note.is_tied() {
            return;
        }
        let sounding = articulation::sounding_span(note, written);
        let tones = match self.note_before(note, written.start) {
            Some(previous) if prolongs(note, previous.note) => self.prolong(previous, sounding.end),
            previous => self.strike(note, previous, sounding),
        };
        let last_tone = tones.end - 1;

        if self.setup.kind != TrackKind::Drums
            && let Some(curve) = PitchCurve::new(beat, note, written)
        {
            self.bend(tones, &curve);
        }
        self.ringing.add_note(note, last_tone);

        let played = PlayedNote {
            note,
            tone: last_tone,
            written_end: written.end,
        };
        self.last_played.insert(self.string_or_key_of(note), played);
    }

    fn string_or_key_of(&self, note: Note) -> StringOrKey {
        match self.setup.kind {
            TrackKind::Strings => StringOrKey::String(note.line()),
            TrackKind::Drums | TrackKind::Pitched => StringOrKey::Key(note.pitch()),
        }
    }

    /// The last note on the same string or key, unless that was long ago.
    fn note_before(&self, note: Note, now: MidiTick) -> Option<PlayedNote<'a>> {
        let last = self.last_played.get(&self.string_or_key_of(note)).copied();
        last.filter(|last| now < last.written_end + LONGEST_GAP)
    }

    /// Returns the index of the prolonged tone, as a range of one.
    fn prolong(&mut self, previous: PlayedNote, end: MidiTick) -> Range<usize> {
        self.performance.tones[previous.tone].span.end = end;
        previous.tone..previous.tone + 1
    }

    /// Returns the indexes of the new tones.
    fn strike(&mut self, note: Note, previous: Option<PlayedNote>, span: TickSpan) -> Range<usize> {
        if let Some(previous) = previous {
            self.performance.tones[previous.tone].stop_by(span.start);
            self.ringing.damp(previous.tone);
        }
        let velocity = articulation::velocity(note, previous.map(|previous| previous.note));
        let strokes = articulation::strokes(note, self.setup.kind, span, velocity);
        self.performance.event_estimate += EVENTS_PER_TONE * strokes.len();

        let first = self.performance.tones.len();
        self.performance.tones.extend(strokes);
        first..self.performance.tones.len()
    }

    fn bend(&mut self, tones: Range<usize>, curve: &PitchCurve) {
        for tone in &mut self.performance.tones[tones] {
            curve.apply_to(tone);
            self.performance.event_estimate += curve.step_count(tone);
        }
    }
}

/// A tied note is struck all the same if its pitch is new, or if it is trilled or tremolo picked.
fn prolongs(note: Note, previous: Note) -> bool {
    note.is_tied() && note.pitch() == previous.pitch() && articulation::stroke_value(note).is_none()
}

//! Plays one voice beat by beat, and remembers what sounds on each string.

use super::articulation;
use super::beat_times::ScheduledBeat;
use super::dead_slap;
use super::fade;
use super::figure;
use super::hairpin::Hairpins;
use super::let_ring::{Ringing, SharedStrings};
use super::pitch_curve::{Arrival, PitchCurve};
use super::slides::SlideTarget;
use super::string_or_key::StringOrKey;
use super::tone::Tone;
use crate::play::timeline::limit::EVENT_LIMIT;
use crate::play::timeline::message::TimedMessage;
use crate::play::timeline::ticks::{MidiTick, QUARTER, TickSpan};
use crate::song::{Beat, BeatTechnique, Key, Note, TooLong, TrackKind, TrackSetup};
use std::collections::BTreeMap;
use std::ops::Range;

/// After a silence this long, a note has nothing to do with the one before: a tie is struck anew.
const LONGEST_GAP: MidiTick = 4 * QUARTER;
/// A note-on and a note-off.
const EVENTS_PER_TONE: usize = 2;

/// What all the voices of a track play.
#[derive(Default)]
pub(crate) struct PlayedTrack {
    pub(crate) tones: Vec<Tone>,
    pub(crate) fades: Vec<TimedMessage>,
    /// About how many events it will make. Each beat adds one, so the limit also bounds the rests.
    event_estimate: usize,
    strings: SharedStrings,
}

impl PlayedTrack {
    /// It is called once all voices are played.
    pub(super) fn damp_ringing_tones(&mut self) {
        self.strings.damp(&mut self.tones);
    }
}

#[derive(Clone, Copy)]
struct PlayedNote<'a> {
    beat: Beat<'a>,
    note: Note<'a>,
    /// The index of its last tone.
    tone: usize,
    written_end: MidiTick,
    /// How many semitones legato slides have carried it from the pitch of that tone.
    slid: i32,
    /// Whether its tone goes on through the next note on its string.
    glides_on: bool,
}

pub(super) struct Performer<'a> {
    setup: &'a TrackSetup,
    performance: &'a mut PlayedTrack,
    /// The events of earlier tracks, which count towards the limit.
    earlier_events: usize,
    last_played: BTreeMap<StringOrKey, PlayedNote<'a>>,
    ringing: Ringing,
    hairpins: Hairpins,
    /// That of the beat that is being played.
    key: Key,
}

impl<'a> Performer<'a> {
    pub(super) fn new(
        setup: &'a TrackSetup,
        performance: &'a mut PlayedTrack,
        earlier_events: usize,
    ) -> Self {
        Self {
            setup,
            performance,
            earlier_events,
            last_played: BTreeMap::new(),
            ringing: Ringing::default(),
            hairpins: Hairpins::default(),
            key: Key::default(),
        }
    }

    /// Plays the first `count` beats. The others are those of the bar that is heard next.
    pub(super) fn play_bar(
        &mut self,
        beats: &[ScheduledBeat<'a>],
        count: usize,
    ) -> Result<(), TooLong> {
        // An empty bar is a rest, though the file has none there.
        if !beats[..count].iter().any(|each| each.beat.is_timed()) {
            self.ringing.end_passage();
        }
        for index in 0..count {
            self.play_beat(beats[index], &beats[index + 1..]);
            EVENT_LIMIT.check(self.earlier_events + self.performance.event_estimate)?;
        }
        Ok(())
    }

    pub(super) fn finish(mut self) {
        self.hairpins.close(None, &mut self.performance.tones);
    }

    fn play_beat(&mut self, scheduled: ScheduledBeat<'a>, following: &[ScheduledBeat<'a>]) {
        let ScheduledBeat { beat, span, key } = scheduled;
        self.key = key;
        self.hairpins
            .start_beat(beat, span, &mut self.performance.tones);
        self.performance.event_estimate += 1;
        if let Some(fade) = beat.fade() {
            let messages = fade::messages(fade, span);
            self.performance.event_estimate += messages.len();
            self.performance.fades.extend(messages);
        }

        if beat.has(BeatTechnique::DeadSlap) && !beat.has_notes() {
            self.play_dead_slap(span);
        }

        self.ringing.start_beat(beat);
        for (index, note) in beat.notes().enumerate() {
            self.play_note(beat, note, scheduled.span_of_note(index), following);
        }
        self.ringing
            .hold_until(span.end, &mut self.performance.tones);
    }

    fn play_dead_slap(&mut self, span: TickSpan) {
        let tones = dead_slap::tones(self.setup, span);
        self.performance.event_estimate += EVENTS_PER_TONE * tones.len();
        self.performance.tones.extend(tones);

        // The hand lands on all strings, so it also stops those that another voice lets ring.
        for string in self.setup.tuning.strings() {
            let string = StringOrKey::String(string);
            self.performance.strings.add_strike(string, span.start);
        }
    }

    fn play_note(
        &mut self,
        beat: Beat<'a>,
        note: Note<'a>,
        mut written: TickSpan,
        following: &[ScheduledBeat<'a>],
    ) {
        if note.is_dead() && note.is_tied() {
            return;
        }
        let kind = self.setup.kind;
        let string = StringOrKey::of(note, kind);
        let previous = self.note_before(string, written.start);
        let arrival = arrival(note, previous);

        let target = SlideTarget::find(note, following);
        let mut glides_on = false;
        if let Some(target) = target {
            // A grace note comes early, and the slide must have arrived by then.
            written.end = written.end.min(target.start).max(written.start + 1);
            glides_on = kind == TrackKind::Strings && target.is_glided_to(note, arrival.slid());
        }
        let sounding = if glides_on {
            written
        } else {
            articulation::sounding_span(note, written)
        };

        let tones = match previous {
            Some(previous) if arrival != Arrival::Struck => self.prolong(previous, note, sounding),
            _ => self.strike(beat, note, previous, sounding),
        };
        let last_tone = tones.end - 1;
        if kind != TrackKind::Drums
            && let Some(curve) = PitchCurve::new(beat, note, written, arrival, target)
        {
            self.bend(tones, &curve);
        }
        self.ringing.add_note(note, last_tone);
        self.performance.strings.add_note(string, note, last_tone);

        let played = PlayedNote {
            beat,
            note,
            tone: last_tone,
            written_end: written.end,
            slid: arrival.slid(),
            glides_on,
        };
        self.last_played.insert(string, played);
    }

    /// The last note on a string or key, unless that was long ago.
    fn note_before(&self, string: StringOrKey, now: MidiTick) -> Option<PlayedNote<'a>> {
        let last = self.last_played.get(&string).copied();
        last.filter(|last| now < last.written_end + LONGEST_GAP)
    }

    /// Returns the index of the prolonged tone, as a range of one.
    fn prolong(&mut self, previous: PlayedNote, note: Note, span: TickSpan) -> Range<usize> {
        let tone = &mut self.performance.tones[previous.tone];
        tone.span.end = span.end;
        // Grace notes are often soft, which must not swallow the note that they glide to.
        if previous.glides_on && previous.beat.is_grace() {
            tone.velocity = tone.velocity.max(articulation::velocity(note, None));
        }
        previous.tone..previous.tone + 1
    }

    /// Returns the indexes of the new tones.
    fn strike(
        &mut self,
        beat: Beat,
        note: Note,
        previous: Option<PlayedNote>,
        span: TickSpan,
    ) -> Range<usize> {
        let string = StringOrKey::of(note, self.setup.kind);
        if let Some(last) = self.last_played.get(&string) {
            self.performance.tones[last.tone].stop_by(span.start);
            self.ringing.damp(last.tone);
        }
        self.performance.strings.add_strike(string, span.start);

        let velocity = articulation::velocity(note, previous.map(|previous| previous.note));
        let kind = self.setup.kind;
        let mut strokes = articulation::strokes(beat, note, kind, span, velocity);
        if strokes.len() == 1 {
            strokes = figure::embellish(strokes.remove(0), beat, note, kind, self.key);
        }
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

fn arrival(note: Note, previous: Option<PlayedNote>) -> Arrival {
    match previous {
        Some(previous) if previous.glides_on => Arrival::Glided {
            slid: previous.slid + note.pitch().semitones_above(previous.note.pitch()),
        },
        Some(previous) if prolongs(note, previous.note) => Arrival::Tied {
            slid: previous.slid,
        },
        _ => Arrival::Struck,
    }
}

/// A tied note is struck all the same if its pitch is new, or if it has several strokes.
fn prolongs(note: Note, previous: Note) -> bool {
    note.is_tied() && note.pitch() == previous.pitch() && !articulation::has_several_strokes(note)
}

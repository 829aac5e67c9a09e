//! When the beats of a voice, and the notes of a beat, are played: swing, grace notes and strums.

use crate::play::timeline::played_measure::PlayedMeasure;
use crate::play::timeline::ticks::{MidiTick, QUARTER, TickSpan, midi_ticks};
use crate::song::{Beat, BeatKind, BeatTechnique, Key, Stroke, Voice};

const LONGEST_GRACE: MidiTick = QUARTER / 4;
/// Grace notes may take this long together, however short their main beat is.
const LEAST_ROOM_FOR_GRACES: MidiTick = QUARTER / 4;
/// How long a finger of a rasgueado takes to cross the strings.
const FLICK_SPREAD: MidiTick = QUARTER / 16;

/// A beat, and the time that it gets.
#[derive(Clone, Copy)]
pub(super) struct ScheduledBeat<'a> {
    pub(super) beat: Beat<'a>,
    pub(super) span: TickSpan,
    pub(super) key: Key,
}

impl ScheduledBeat<'_> {
    /// The time of one of its notes, counted from the top line. In a strum they start one by one.
    pub(super) fn span_of_note(self, index: usize) -> TickSpan {
        let (stroke, spread) = match self.beat.strum() {
            Some(strum) => (strum.stroke, midi_ticks(strum.spread)),
            None if self.beat.has(BeatTechnique::Rasgueado) => (Stroke::Down, FLICK_SPREAD),
            None => return self.span,
        };
        let last = self.beat.notes().len() - 1;
        let struck_before = match stroke {
            Stroke::Down => last - index,
            Stroke::Up => index,
        };
        // The whole chord sounds for at least half of the beat.
        let spread = spread.min(self.span.length() / 2);
        let delay = spread * struck_before as MidiTick / last.max(1) as MidiTick;
        TickSpan::new(self.span.start + delay, self.span.end)
    }
}

pub(super) fn schedule<'a>(voice: Voice<'a>, played: &PlayedMeasure) -> Vec<ScheduledBeat<'a>> {
    let beats: Vec<Beat> = voice.beats().collect();
    let mut scheduled = Vec::with_capacity(beats.len());
    for group in beats.split_inclusive(|beat| beat.is_timed()) {
        schedule_group(group, played, &mut scheduled);
    }
    scheduled
}

/// A group is a timed beat with the grace beats and placeholders before it. At the end of a bar,
/// the timed beat may be missing.
fn schedule_group<'a>(
    group: &[Beat<'a>],
    played: &PlayedMeasure,
    scheduled: &mut Vec<ScheduledBeat<'a>>,
) {
    let Some(&main) = group.last() else {
        return;
    };
    let written = written_span(main, played);
    let longest_grace = longest_grace(group, written);
    let grace_length = |beat: Beat| midi_ticks(beat.rhythm().length()).min(longest_grace);

    let mut start = written.start;
    for &beat in group {
        if beat.kind() == BeatKind::GraceBefore {
            start = start.saturating_sub(grace_length(beat));
        }
    }
    for &beat in group {
        let end = match beat.kind() {
            BeatKind::GraceBefore | BeatKind::GraceOnBeat => start + grace_length(beat),
            BeatKind::Timed => written.end.max(start + 1),
            BeatKind::Placeholder => start,
        };
        let span = TickSpan::new(start, end);
        scheduled.push(ScheduledBeat {
            beat,
            span,
            key: played.key,
        });
        start = end;
    }
}

/// The time that a beat would have without grace notes. Tuplets do not swing.
fn written_span(beat: Beat, played: &PlayedMeasure) -> TickSpan {
    let is_in_tuplet = beat.is_timed() && beat.rhythm().tuplet.is_some();
    if is_in_tuplet {
        TickSpan::new(
            played.straight_tick(beat.start()),
            played.straight_tick(beat.end()),
        )
    } else {
        TickSpan::new(
            played.swung_tick(beat.start()),
            played.swung_tick(beat.end()),
        )
    }
}

/// The grace beats of a group share half the length of their main beat.
fn longest_grace(group: &[Beat], main: TickSpan) -> MidiTick {
    let count = group.iter().filter(|beat| beat.is_grace()).count();
    let room = (main.length() / 2).max(LEAST_ROOM_FOR_GRACES);
    let share = room / count.max(1) as MidiTick;
    share.min(LONGEST_GRACE)
}

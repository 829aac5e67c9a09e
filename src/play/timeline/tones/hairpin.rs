//! Crescendo and decrescendo: each note under a hairpin is struck harder or softer than the last.

use super::articulation::{changed_velocity, velocity_of_dynamic};
use super::tone::Tone;
use crate::play::timeline::ticks::TickSpan;
use crate::song::{Beat, Hairpin};

/// A hairpin that leads to no fitting dynamic goes this far, which is two dynamics.
const USUAL_CHANGE: i32 = 32;

/// Beats in a row that have the same hairpin and the same dynamic.
struct HairpinRun {
    hairpin: Hairpin,
    /// The velocity of that dynamic.
    written: i32,
    span: TickSpan,
    /// The index of the first tone that it strikes.
    first_tone: usize,
}

/// Follows the hairpins of one voice.
#[derive(Default)]
pub(super) struct Hairpins {
    open: Option<HairpinRun>,
}

impl Hairpins {
    /// It is called before the beat adds its tones. Rests and grace notes end no hairpin.
    pub(super) fn start_beat(&mut self, beat: Beat, span: TickSpan, tones: &mut [Tone]) {
        if !beat.is_timed() {
            return;
        }
        let velocities = beat.notes().map(|note| velocity_of_dynamic(note.dynamic()));
        let Some(written) = velocities.max() else {
            return;
        };
        if let Some(run) = &mut self.open
            && beat.hairpin() == Some(run.hairpin)
            && written == run.written
        {
            run.span.end = span.end;
            return;
        }
        self.close(Some(written), tones);
        self.open = beat.hairpin().map(|hairpin| HairpinRun {
            hairpin,
            written,
            span,
            first_tone: tones.len(),
        });
    }

    /// `next` is the velocity of the dynamic that follows, if any does.
    pub(super) fn close(&mut self, next: Option<i32>, tones: &mut [Tone]) {
        let Some(run) = self.open.take() else {
            return;
        };
        let to_next = next.map_or(0, |next| next - run.written);
        let whole_change = match run.hairpin {
            Hairpin::Crescendo if to_next > 0 => to_next,
            Hairpin::Decrescendo if to_next < 0 => to_next,
            Hairpin::Crescendo => USUAL_CHANGE,
            Hairpin::Decrescendo => -USUAL_CHANGE,
        };
        let length = run.span.length().max(1);
        for tone in &mut tones[run.first_tone..] {
            let done = tone.span.start.saturating_sub(run.span.start);
            if done < length {
                let change = f64::from(whole_change) * f64::from(done) / f64::from(length);
                tone.velocity = changed_velocity(tone.velocity, change.round() as i32);
            }
        }
    }
}

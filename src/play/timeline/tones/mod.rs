//! Written notes to tones: when each starts and stops, how hard it is struck, and how it bends.

mod articulation;
mod beat_times;
mod dead_slap;
mod fade;
mod let_ring;
mod performer;
mod pitch_curve;
mod slides;
#[cfg(test)]
mod tests;
mod tone;

pub(super) use tone::Tone;

use super::clock::Clock;
use super::limit::EVENT_LIMIT;
use crate::song::{TooLong, Track, VoiceIndex};
use performer::{Performance, Performer};

/// Plays a track through. The events of earlier tracks count towards the limit.
pub(super) fn perform(
    track: &Track,
    clock: &Clock,
    earlier_events: usize,
) -> Result<Performance, TooLong> {
    let mut performance = Performance::default();
    for voice in VoiceIndex::ALL {
        let mut performer = Performer::new(track.setup(), &mut performance);
        for played in clock.measures() {
            let beats = track.bar(played.measure).voice(voice);
            for scheduled in beat_times::schedule(beats, played) {
                performer.play_beat(scheduled);
                EVENT_LIMIT.check(earlier_events + performer.event_estimate())?;
            }
        }
    }
    Ok(performance)
}

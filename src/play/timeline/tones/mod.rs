//! Written notes to tones: when each starts and stops, how hard it is struck, and how it bends.

mod articulation;
mod beat_times;
mod damping;
mod dead_slap;
mod fade;
mod figure;
mod hairpin;
mod let_ring;
mod performer;
mod pitch_curve;
mod slides;
mod string_or_key;
#[cfg(test)]
mod tests;
mod tone;

pub(crate) use damping::Damping;
pub(super) use tone::Tone;

use super::clock::Clock;
use crate::song::{TooLong, Track, VoiceIndex};
use performer::{Performer, PlayedTrack};

/// Plays a track through. The events of earlier tracks count towards the limit.
pub(super) fn perform(
    track: &Track,
    clock: &Clock,
    earlier_events: usize,
) -> Result<PlayedTrack, TooLong> {
    let mut performance = PlayedTrack::default();
    for voice in VoiceIndex::ALL {
        let mut performer = Performer::new(track.setup(), &mut performance, earlier_events);
        let mut beats = Vec::new();
        for played in clock.measures() {
            // Each bar waits for the next that is heard, because a slide may lead there.
            let waiting = beats.len();
            let bar = track.bar(played.measure).voice(voice);
            beats.extend(beat_times::schedule(bar, played));
            performer.play_bar(&beats, waiting)?;
            beats.drain(..waiting);
        }
        performer.play_bar(&beats, beats.len())?;
        performer.finish();
    }
    performance.damp_ringing_tones();
    Ok(performance)
}

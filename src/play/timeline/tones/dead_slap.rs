//! A slap on muted strings. It has no notes, so it is heard as dead notes on the lowest strings.

use super::articulation::LONGEST_DEAD_NOTE;
use super::damping::Damping;
use super::tone::Tone;
use crate::play::timeline::message::Velocity;
use crate::play::timeline::ticks::TickSpan;
use crate::song::{Fret, Pitch, TrackKind, TrackSetup};

const SLAPPED_STRINGS: usize = 3;
const VELOCITY: Velocity = Velocity(88);

const SIDE_STICK: Pitch = Pitch::new(37);
const LOW_E: Pitch = Pitch::new(40);

pub(super) fn tones(setup: &TrackSetup, written: TickSpan) -> Vec<Tone> {
    let end = written.end.min(written.start + LONGEST_DEAD_NOTE);
    let mut tones = Vec::new();
    for pitch in pitches(setup) {
        tones.push(Tone {
            span: TickSpan::new(written.start, end),
            pitch,
            velocity: VELOCITY,
            damping: Damping::Dead.on(setup.kind),
            bend: Vec::new(),
        });
    }
    tones
}

fn pitches(setup: &TrackSetup) -> Vec<Pitch> {
    match setup.kind {
        TrackKind::Drums => vec![SIDE_STICK],
        TrackKind::Pitched => vec![LOW_E],
        TrackKind::Strings => {
            let lowest = setup.tuning.strings().rev().take(SLAPPED_STRINGS);
            lowest
                .map(|string| setup.pitch_at(string, Fret::OPEN))
                .collect()
        }
    }
}

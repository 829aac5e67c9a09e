//! How hard a fingering is to play, however near it is to the author's.

use super::cost::{self, Cost};
use super::grip::Grip;
use super::hand::HandPosition;
use crate::song::{Compromise, CompromiseKind};

/// A grip that no one hand holds counts as much as two barres.
const OUT_OF_REACH: Cost = 2 * cost::BARRE;
/// For each note that is not the one that was written. Another shape of a chord is no loss.
const CHANGED_NOTE: Cost = 30;

pub(super) fn difficulty(grips: &[&Grip], compromises: &[Compromise]) -> u64 {
    let mut total = 0;
    let mut hand = HandPosition::ANYWHERE;
    for grip in grips {
        let holding = grip.frets.effort().unwrap_or(OUT_OF_REACH);
        let moving = cost::FINGER * Cost::from(hand.distance_to(grip.position));
        total += u64::from(holding + moving);
        hand = hand.moved_to(grip.position);
    }
    for compromise in compromises {
        if compromise.kind != CompromiseKind::Reshaped {
            total += u64::from(CHANGED_NOTE);
        }
    }
    total
}

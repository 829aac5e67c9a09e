//! All the grips that one moment may take.

use super::cost;
use super::grip::{Grip, GripKind};
use super::job::Freedom;
use super::neck::Neck;
use super::partial_strum::{HeldChord, from_held_chord};
use super::shapes::other_shapes;
use super::voicings::voicings;
use super::want::Want;

/// Of each kind of grip, only so many of the cheapest are tried.
const MOST_OF_A_KIND: usize = 8;

/// From the cheapest. There is at least one. `held` is the chord that the moment is part of.
pub(super) fn grips_for(
    neck: &Neck,
    wants: &[Want],
    freedom: Freedom,
    held: Option<HeldChord>,
) -> Vec<Grip> {
    let mut grips = cheapest(voicings(neck, wants, freedom));
    let is_as_written = grips[0].is_as_written();
    let from_shape = held.and_then(|chord| from_held_chord(neck, wants, &chord));

    if let Some(from_shape) = from_shape {
        if !is_as_written {
            for grip in &mut grips {
                grip.cost += cost::LEAVES_HELD_SHAPE * wants.len() as cost::Cost;
            }
        }
        grips.push(from_shape);
    } else if wants[0].is_strummed && !is_as_written {
        grips.extend(cheapest(other_shapes(neck, wants)));
    }
    grips.sort_by_key(|grip| grip.cost);
    grips
}

/// The author's strings are always among them, since a tie or a slide may need them.
fn cheapest(mut grips: Vec<Grip>) -> Vec<Grip> {
    grips.sort_by_key(|grip| grip.cost);
    let mut kept: Vec<Grip> = Vec::new();
    for grip in grips {
        let has_room = kept.len() < MOST_OF_A_KIND || grip.kind == GripKind::AtHome;
        if has_room && kept.iter().all(|other| other.stops != grip.stops) {
            kept.push(grip);
        }
    }
    kept
}

//! The brackets of tuplets.
//!
//! Files do not store the groups. One is complete when its beats add up to a plain length again.

use super::label::{Anchor, Lane};
use super::list::LabelList;
use super::placed::PlacedBeat;
use crate::layout::notation::Sign;
use crate::layout::role::Role;
use crate::song::{Ticks, Tuplet, VoiceIndex};

/// `beats` are those of one staff in one bar.
pub(super) fn label_tuplets(beats: &[PlacedBeat], list: &mut LabelList) {
    if beats.iter().all(|placed| tuplet_of(placed).is_none()) {
        return;
    }
    for voice in VoiceIndex::ALL {
        let mut in_voice = Vec::new();
        for placed in beats {
            if placed.cell.voice == voice && placed.cell.is_drawn() && placed.beat.is_timed() {
                in_voice.push(*placed);
            }
        }
        for run in in_voice.chunk_by(|one, next| tuplet_of(one) == tuplet_of(next)) {
            if let Some(tuplet) = tuplet_of(&run[0]) {
                label_run(run, tuplet, list);
            }
        }
    }
}

fn tuplet_of(placed: &PlacedBeat) -> Option<Tuplet> {
    placed.beat.rhythm().tuplet
}

/// Puts a bracket under each group of a run of beats that have the same tuplet.
fn label_run(run: &[PlacedBeat], tuplet: Tuplet, list: &mut LabelList) {
    let mut rest = run;
    while !rest.is_empty() {
        let (group, later) = rest.split_at(first_group_size(rest, tuplet));
        let first = group[0];
        let last = group[group.len() - 1];
        let label = first.label(
            Lane::Tuplet(first.cell.voice),
            Role::Rhythm,
            text_of(tuplet),
        );
        list.add_sign(
            Sign::Tuplet,
            label.anchored(Anchor::Bracket).reaching(last.column),
        );
        rest = later;
    }
}

/// A group has at least two beats, unless the run has no more.
fn first_group_size(run: &[PlacedBeat], tuplet: Tuplet) -> usize {
    let mut written = Ticks::ZERO;
    let mut shortest = Ticks::WHOLE;
    for (index, placed) in run.iter().enumerate() {
        let rhythm = placed.beat.rhythm();
        written += rhythm.dotted_length();
        shortest = shortest.min(rhythm.value.length());
        if index > 0 && written.is_multiple_of(shortest * tuplet.count().into()) {
            return index + 1;
        }
    }
    run.len()
}

/// As in `3`, or `4:3` where the number alone would mean another ratio.
fn text_of(tuplet: Tuplet) -> String {
    if Tuplet::usual(tuplet.count()) == Some(tuplet) {
        return tuplet.count().to_string();
    }
    format!("{}:{}", tuplet.count(), tuplet.in_time_of())
}

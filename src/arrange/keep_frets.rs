//! Lets the sound move, so that the frets can stay as they are written.

use super::arrangement::check_capo;
use super::error::ArrangeError;
use super::instrument::Instrument;
use super::plan::TrackPlan;
use crate::song::{CapoChange, Song, StringNumber, Track};
use std::cmp::Reverse;
use std::collections::BTreeMap;

/// Changes the plans so that a transposition needs no new frets. Returns how far the band moves.
pub(super) fn keep_frets(
    song: &Song,
    transpose: i32,
    plans: &mut [TrackPlan],
) -> Result<i32, ArrangeError> {
    let of_new_strings = interval_that_keeps_most_frets(song, plans);
    let semitones = of_new_strings + transpose;
    for (track, plan) in song.tracks().iter().zip(plans) {
        match Instrument::of(track) {
            Instrument::Drums | Instrument::Unfretted => {}
            Instrument::PretendStrings if !plan.is_asked_for() => {
                plan.setup.tuning = plan.setup.tuning.transposed(semitones);
            }
            // A bassist has no capo, and plays higher up the neck.
            Instrument::Bass if transpose > 0 => {}
            _ => move_capo_then_tuning(plan, transpose)?,
        }
    }
    Ok(semitones)
}

/// Each note votes for the interval by which its string has changed. Of equals, the smaller wins.
fn interval_that_keeps_most_frets(song: &Song, plans: &[TrackPlan]) -> i32 {
    let mut votes = BTreeMap::new();
    for (track, plan) in song.tracks().iter().zip(plans) {
        if plan.is_asked_for() && Instrument::of(track) != Instrument::Unfretted {
            add_votes(track, plan, &mut votes);
        }
    }
    let candidates = votes.into_iter();
    let best = candidates.max_by_key(|&(semitones, count)| (count, Reverse(semitones.abs())));
    best.map_or(0, |(semitones, _)| semitones)
}

/// A bass has the lower strings of a guitar. Other instruments share their upper ones.
fn add_votes(track: &Track, plan: &TrackPlan, votes: &mut BTreeMap<i32, usize>) {
    let string_count = plan.setup.tuning.string_count();
    let mut lost_on_top = 0;
    if Instrument::of(track) != Instrument::Bass
        && Instrument::with_strings(&plan.setup.tuning) == Instrument::Bass
    {
        lost_on_top = track.tuning().len().saturating_sub(string_count);
    }
    for note in track.notes() {
        if let Some(fret) = note.fret()
            && let Some(index) = note.line().index().checked_sub(lost_on_top)
            && index < string_count
        {
            let pitch = plan.setup.pitch_at(StringNumber::from_index(index), fret);
            *votes
                .entry(pitch.semitones_above(note.pitch()))
                .or_default() += 1;
        }
    }
}

/// Up is a capo. Down takes the capo back to the nut, and then lowers the strings.
fn move_capo_then_tuning(plan: &mut TrackPlan, semitones: i32) -> Result<(), ArrangeError> {
    let fret = i32::from(plan.setup.capo.number()) + semitones;
    if semitones > 0 {
        check_capo(fret)?;
    }
    let capo = plan.setup.capo.moved(semitones);
    if capo != plan.setup.capo {
        plan.setup.capo = capo;
        plan.capo = CapoChange::Moved;
    }
    plan.setup.tuning = plan.setup.tuning.transposed(fret.min(0));
    Ok(())
}

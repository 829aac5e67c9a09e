//! The tuning and the capo that each track is to have.

use super::arrangement::{Arrangement, CapoChoice};
use super::error::ArrangeError;
use super::instrument::Instrument;
use super::tuning::TuningScope;
use crate::song::{BANJO_STRINGS, CapoChange, Fret, Song, Track, TrackKind, TrackSetup, Tuning};

#[derive(Debug)]
pub(super) struct TrackPlan {
    /// With [`CapoChange::Easiest`], it still has the author's capo.
    pub(super) setup: TrackSetup,
    /// Whether it was given a tuning, which may be the one that it had.
    pub(super) has_new_tuning: bool,
    pub(super) capo: CapoChange,
}

impl TrackPlan {
    pub(super) fn unchanged(track: &Track) -> Self {
        Self {
            setup: track.setup().clone(),
            has_new_tuning: false,
            capo: CapoChange::None,
        }
    }

    /// Whether the tuning or the capo was chosen for this track.
    pub(super) fn is_asked_for(&self) -> bool {
        self.has_new_tuning || self.capo != CapoChange::None
    }

    pub(super) fn retune(&mut self, tuning: Tuning) {
        self.has_new_tuning = true;
        if tuning == self.setup.tuning {
            return;
        }
        if tuning.string_count() != self.setup.tuning.string_count() {
            self.setup.is_banjo = has_drone(&tuning);
            self.setup.is_twelve_string = false;
            self.setup.last_fret = None;
        }
        self.setup.kind = TrackKind::Strings;
        self.setup.partial_capo = None;
        self.setup.tuning = tuning;
    }

    pub(super) fn move_capo(&mut self, fret: Fret) {
        self.capo = CapoChange::Moved;
        if fret != self.setup.capo {
            self.setup.capo = fret;
            self.setup.partial_capo = None;
        }
    }
}

/// There is one for each track.
pub(super) fn plan_tracks(
    song: &Song,
    arrangement: &Arrangement,
) -> Result<Vec<TrackPlan>, ArrangeError> {
    let scope = if arrangement.tracks.is_empty() {
        TuningScope::WhereItFits
    } else {
        TuningScope::ChosenTrack
    };
    let mut plans = Vec::new();
    for index in song.track_indexes() {
        let track = song.track(index);
        let mut plan = TrackPlan::unchanged(track);
        if arrangement.may_touch(index) && track.kind() != TrackKind::Drums {
            plan_tuning(track, arrangement, scope, &mut plan);
            let takes_capo =
                scope == TuningScope::ChosenTrack || Instrument::of(track) == Instrument::Guitar;
            if let Some(capo) = arrangement.capo
                && takes_capo
            {
                plan_capo(capo, index.number(), &mut plan)?;
            }
        }
        plans.push(plan);
    }
    check_all_is_used(arrangement, &plans)?;
    Ok(plans)
}

fn plan_tuning(track: &Track, arrangement: &Arrangement, scope: TuningScope, plan: &mut TrackPlan) {
    let choice = arrangement.tuning.as_ref();
    let Some(tuning) = choice.and_then(|choice| choice.for_track(track, scope)) else {
        return;
    };
    // A capo belongs to its instrument, and on pretend strings it only transposed that.
    let instrument = Instrument::of(track);
    if !instrument.is_fretted() || Instrument::with_strings(&tuning) != instrument {
        plan.setup.capo = Fret::OPEN;
    }
    plan.retune(tuning);
}

fn plan_capo(capo: CapoChoice, track: usize, plan: &mut TrackPlan) -> Result<(), ArrangeError> {
    if plan.setup.tuning.string_count() == 0 {
        return Err(ArrangeError::NoStringsForCapo { track });
    }
    match capo {
        CapoChoice::At(fret) => plan.move_capo(fret),
        CapoChoice::Easiest => plan.capo = CapoChange::Easiest,
    }
    Ok(())
}

/// What is asked for is never ignored.
fn check_all_is_used(arrangement: &Arrangement, plans: &[TrackPlan]) -> Result<(), ArrangeError> {
    if let Some(tuning) = &arrangement.tuning
        && !plans.iter().any(|plan| plan.has_new_tuning)
    {
        let tuning = tuning.to_string();
        return Err(ArrangeError::TuningFitsNoTrack { tuning });
    }
    if arrangement.capo.is_some() && plans.iter().all(|plan| plan.capo == CapoChange::None) {
        return Err(ArrangeError::NoGuitarForCapo);
    }
    Ok(())
}

/// Whether it has five strings, of which the last is the highest, as on a banjo.
fn has_drone(tuning: &Tuning) -> bool {
    tuning.string_count() == BANJO_STRINGS && tuning.pitches().next_back() == tuning.pitches().max()
}

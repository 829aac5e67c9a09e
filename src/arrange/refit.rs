//! Finds the notes of one track on its new instrument.

use super::arrangement::Keep;
use super::draft::TrackDraft;
use super::fingering::{Diagrams, FingeredTrack, Freedom, Job, LONGEST_NECK, finger};
use super::instrument::Instrument;
use super::plan::TrackPlan;
use crate::analysis::HIGHEST_EASY_CAPO;
use crate::song::{CapoChange, Compromise, CompromiseKind, Fret, Note, Track, TrackSetup};

/// Each fret of a capo must make the part so many percent easier.
const PERCENT_PER_CAPO_FRET: u64 = 2;
/// Moving the author's capo must make the part so many percent easier.
const PERCENT_FOR_MOVING: u64 = 10;

pub(super) struct Refitted {
    pub(super) setup: TrackSetup,
    pub(super) draft: TrackDraft,
    /// There are none if every fret is as it was written.
    pub(super) diagrams: Option<Diagrams>,
}

impl Refitted {
    pub(super) fn by_fingering(job: Job) -> Self {
        Self::from_fingered(job.setup.clone(), finger(job))
    }

    fn from_fingered(setup: TrackSetup, fingered: FingeredTrack) -> Self {
        Self {
            setup,
            draft: fingered.draft,
            diagrams: Some(fingered.diagrams),
        }
    }

    fn with_same_frets(track: &Track, setup: TrackSetup, semitones: i32) -> Self {
        let mut draft = TrackDraft::with_same_frets(track, semitones);
        draft.compromises = notes_pushed_off_neck(track, &setup);
        Self {
            setup,
            draft,
            diagrams: None,
        }
    }
}

/// The track is not drums.
pub(super) fn refit(track: &Track, plan: &TrackPlan, semitones: i32, keep: Keep) -> Refitted {
    let instrument = Instrument::of(track);
    let mut job = Job {
        track,
        setup: &plan.setup,
        semitones,
        freedom: Freedom::Usual,
    };
    if !instrument.is_fretted() && plan.has_new_tuning {
        job.freedom = Freedom::Fresh;
    } else if keep == Keep::Frets && !plan.is_asked_for() {
        job.freedom = Freedom::SamePitches;
    }

    if plan.capo == CapoChange::Easiest {
        return with_easiest_capo(job);
    }
    if job.freedom != Freedom::Fresh && frets_still_hold(job) {
        return Refitted::with_same_frets(track, plan.setup.clone(), semitones);
    }
    if instrument == Instrument::PretendStrings && !plan.is_asked_for() {
        return with_every_pitch(job);
    }
    Refitted::by_fingering(job)
}

/// Frets count from the capo, so a higher one may push them past the end.
fn notes_pushed_off_neck(track: &Track, setup: &TrackSetup) -> Vec<Compromise> {
    let last_fret = setup.last_fret.unwrap_or(LONGEST_NECK);
    let is_on_neck = |fret: Fret, capo: Fret| fret.moved(capo.number().into()) <= last_fret;
    let mut compromises = Vec::new();
    for beat in track.beats() {
        for fret in beat
            .notes()
            .filter(|note| note.is_struck())
            .filter_map(Note::fret)
        {
            if is_on_neck(fret, track.setup().capo) && !is_on_neck(fret, setup.capo) {
                compromises.push(Compromise {
                    position: beat.position(),
                    kind: CompromiseKind::PastLastFret,
                });
            }
        }
    }
    compromises
}

/// Whether every string has moved as far as the music has.
fn frets_still_hold(job: Job) -> bool {
    let old = job.track.setup();
    let holds = |string, fret| {
        job.setup.pitch_at(string, fret) == old.pitch_at(string, fret).transposed(job.semitones)
    };
    let mut strings = old.tuning.strings();
    old.tuning.string_count() == job.setup.tuning.string_count()
        && strings.all(|string| holds(string, Fret::OPEN) && holds(string, Fret::new(1)))
}

/// A piano must not lose a note to the ends of a neck that it never had. Its strings move instead.
fn with_every_pitch(job: Job) -> Refitted {
    let refitted = Refitted::by_fingering(Job {
        freedom: Freedom::SamePitches,
        ..job
    });
    if refitted.draft.compromises.is_empty() {
        return refitted;
    }
    let mut setup = job.track.setup().clone();
    setup.tuning = setup.tuning.transposed(job.semitones);
    Refitted::with_same_frets(job.track, setup, job.semitones)
}

fn with_easiest_capo(job: Job) -> Refitted {
    let authors_capo = job.setup.capo;
    let weigh = |capo: Fret, fingered: &FingeredTrack| {
        let mut percent = 100 + PERCENT_PER_CAPO_FRET * u64::from(capo.number());
        if capo != authors_capo {
            percent += PERCENT_FOR_MOVING;
        }
        fingered.difficulty * percent
    };

    let mut best_setup = job.setup.clone();
    let mut best = finger(job);
    for capo in (0..=HIGHEST_EASY_CAPO).map(Fret::new) {
        if capo == authors_capo {
            continue;
        }
        let setup = TrackSetup {
            capo,
            partial_capo: None,
            ..job.setup.clone()
        };
        let fingered = finger(Job {
            setup: &setup,
            ..job
        });
        if weigh(capo, &fingered) < weigh(best_setup.capo, &best) {
            best = fingered;
            best_setup = setup;
        }
    }
    Refitted::from_fingered(best_setup, best)
}

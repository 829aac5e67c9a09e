//! The rows of the panel: what each is called, what it shows, and which values it goes through.

use crate::arrange::{Arrangement, CapoChoice, Keep, Staves, TuningChoice};
use crate::layout::interval_in_words;
use crate::song::{Fret, Song, TrackIndex};
use crate::tui::input::StepDirection;

const AS_WRITTEN: &str = "as written";

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(super) enum Setting {
    Key,
    Tuning,
    Capo,
    Keep,
    Tracks,
}

/// The values that are on offer beside the fixed ones.
pub(super) struct Offers<'a> {
    pub(super) typed_tuning: Option<&'a TuningChoice>,
    /// The cursor's track, in the original.
    pub(super) this_track: TrackIndex,
}

impl Setting {
    pub(super) const ALL: [Self; 5] = [
        Self::Key,
        Self::Tuning,
        Self::Capo,
        Self::Keep,
        Self::Tracks,
    ];

    pub(super) fn label(self) -> &'static str {
        match self {
            Self::Key => "Key",
            Self::Tuning => "Tuning",
            Self::Capo => "Capo",
            Self::Keep => "Keep",
            Self::Tracks => "Tracks",
        }
    }

    pub(super) fn value_in(self, arrangement: &Arrangement, original: &Song) -> String {
        match self {
            Self::Key => match arrangement.transpose {
                0 => AS_WRITTEN.to_string(),
                semitones => interval_in_words(semitones),
            },
            Self::Tuning => match &arrangement.tuning {
                None => AS_WRITTEN.to_string(),
                Some(tuning) => tuning.to_string(),
            },
            Self::Capo => match arrangement.capo {
                None => AS_WRITTEN.to_string(),
                Some(CapoChoice::At(Fret::OPEN)) => "none".to_string(),
                Some(CapoChoice::At(fret)) => format!("fret {fret}"),
                Some(CapoChoice::Easiest) => "auto".to_string(),
            },
            Self::Keep => match arrangement.keep {
                Keep::Sound => "the sound".to_string(),
                Keep::Frets => "the frets".to_string(),
            },
            Self::Tracks => tracks_in_words(&arrangement.tracks, original),
        }
    }

    /// The arrangement with each other value of this setting, the nearest in a direction first.
    ///
    /// The error says why the setting cannot change.
    pub(super) fn steps_from(
        self,
        current: &Arrangement,
        direction: StepDirection,
        offers: Offers,
    ) -> Result<Vec<Arrangement>, &'static str> {
        let mut steps = Vec::new();
        let mut step = current.clone();
        match self {
            Self::Key => {
                step.transpose += semitone(direction);
                steps.push(step);
            }
            Self::Tuning => {
                for tuning in others(tunings(offers.typed_tuning), &current.tuning, direction) {
                    step.tuning = tuning;
                    steps.push(step.clone());
                }
            }
            Self::Capo => {
                for capo in others(capos(), &current.capo, direction) {
                    step.capo = capo;
                    steps.push(step.clone());
                }
            }
            Self::Keep => {
                step.keep = match current.keep {
                    Keep::Sound => Keep::Frets,
                    Keep::Frets => Keep::Sound,
                };
                steps.push(step);
            }
            Self::Tracks if current.staves == Staves::Merged => {
                return Err("the merge has chosen the tracks");
            }
            Self::Tracks => {
                let choices = vec![Vec::new(), vec![offers.this_track]];
                for tracks in others(choices, &current.tracks, direction) {
                    step.tracks = tracks;
                    steps.push(step.clone());
                }
            }
        }
        Ok(steps)
    }
}

fn semitone(direction: StepDirection) -> i32 {
    match direction {
        StepDirection::Back => -1,
        StepDirection::Forward => 1,
    }
}

fn tunings(typed: Option<&TuningChoice>) -> Vec<Option<TuningChoice>> {
    let mut tunings = vec![None];
    tunings.extend(TuningChoice::known().map(Some));
    let typed = typed.cloned();
    if !tunings.contains(&typed) {
        tunings.push(typed);
    }
    tunings
}

fn capos() -> Vec<Option<CapoChoice>> {
    let mut capos = vec![None];
    for number in 0..=Arrangement::HIGHEST_CAPO.number() {
        capos.push(Some(CapoChoice::At(Fret::new(number))));
    }
    capos.push(Some(CapoChoice::Easiest));
    capos
}

/// The values in the order in which steps from the current one reach them, going round at the ends.
fn others<T: PartialEq>(mut values: Vec<T>, current: &T, direction: StepDirection) -> Vec<T> {
    if let Some(index) = values.iter().position(|value| value == current) {
        values.rotate_left(index);
        values.remove(0);
    }
    if direction == StepDirection::Back {
        values.reverse();
    }
    values
}

fn tracks_in_words(tracks: &[TrackIndex], original: &Song) -> String {
    match *tracks {
        [] => "all that it fits".to_string(),
        [track] => format!("only {} {}", track.number(), original.track(track).title()),
        _ => {
            let numbers = tracks.iter().map(|track| track.number().to_string());
            format!("only {}", numbers.collect::<Vec<_>>().join(", "))
        }
    }
}

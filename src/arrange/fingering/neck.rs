//! Which pitches an instrument has, and where.

use super::job::{Freedom, Job};
use crate::song::{Fret, Note, Pitch, StringNumber, TrackSetup};

/// Further strings are not used.
pub(super) const MOST_STRINGS: usize = 12;

/// Most guitars and basses end here. An author who writes higher frets has more.
const USUAL_LAST_FRET: i32 = 22;
pub(in crate::arrange) const LONGEST_NECK: Fret = Fret::new(24);
const UKULELE_LAST_FRET: i32 = 15;
/// An instrument with no string lower than this is as small as a ukulele.
const LOWEST_UKULELE_STRING: Pitch = Pitch::new(55);

#[derive(Debug, Default, Clone, Copy, PartialEq, Eq, Hash)]
pub(super) struct StringSet(u16);

impl StringSet {
    pub(super) const ALL: Self = Self(u16::MAX);

    pub(super) fn with(self, string: StringNumber) -> Self {
        Self(self.0 | 1 << string.index())
    }

    pub(super) fn contains(self, string: StringNumber) -> bool {
        self.with(string) == self
    }

    pub(super) fn shared_with(self, other: Self) -> Self {
        Self(self.0 & other.0)
    }

    pub(super) fn is_empty(self) -> bool {
        self.0 == 0
    }
}

#[derive(Debug)]
pub(super) struct Neck {
    strings: Vec<NeckString>,
}

#[derive(Debug)]
struct NeckString {
    open: Pitch,
    /// What the frets count from. It is the open string, unless a partial capo holds that.
    at_capo: Pitch,
    last_fret: i32,
}

impl Neck {
    pub(super) fn for_job(job: Job) -> Self {
        let setup = job.setup;
        let frets = last_fret(job) - i32::from(setup.capo.number());
        let mut strings = Vec::new();
        for string in setup.tuning.strings().take(MOST_STRINGS) {
            // The short string of a banjo is a drone.
            let is_drone = setup.short_string() == Some(string);
            strings.push(NeckString {
                open: setup.pitch_at(string, Fret::OPEN),
                at_capo: setup.tuning.pitch_of(string).raised(setup.capo.number()),
                last_fret: if is_drone { 0 } else { frets.max(0) },
            });
        }
        Self { strings }
    }

    pub(super) fn string_count(&self) -> usize {
        self.strings.len()
    }

    pub(super) fn strings(&self) -> impl DoubleEndedIterator<Item = StringNumber> + use<> {
        (0..self.string_count()).map(StringNumber::from_index)
    }

    pub(super) fn open_pitch(&self, string: StringNumber) -> Pitch {
        self.strings[string.index()].open
    }

    pub(super) fn pitch_at(&self, string: StringNumber, fret: Fret) -> Pitch {
        let string = &self.strings[string.index()];
        string.open.max(string.at_capo.raised(fret.number()))
    }

    pub(super) fn fret_for(&self, string: StringNumber, pitch: Pitch) -> Option<Fret> {
        let string = &self.strings[string.index()];
        if pitch == string.open {
            return Some(Fret::OPEN);
        }
        let fret = pitch.semitones_above(string.at_capo);
        let is_on_string = pitch > string.open && fret <= string.last_fret;
        is_on_string.then(|| Fret::new(fret as u8))
    }

    pub(super) fn has_pitch(&self, pitch: Pitch) -> bool {
        let mut strings = self.strings();
        strings.any(|string| self.fret_for(string, pitch).is_some())
    }

    /// Whether a string is tuned higher than the one above it, as on a ukulele.
    pub(super) fn is_reentrant(&self) -> bool {
        !self
            .strings
            .is_sorted_by(|upper, lower| upper.open >= lower.open)
    }
}

/// Counted from the nut.
fn last_fret(job: Job) -> i32 {
    let notes = job.track.notes();
    let highest_written = notes.filter_map(Note::fret).max().unwrap_or_default();
    let authors = i32::from(highest_written.number()) + i32::from(job.track.capo());

    let is_same_instrument = job.setup.tuning.string_count() == job.track.tuning().len();
    match job.freedom {
        Freedom::SamePitches => i32::from(LONGEST_NECK.number()).max(authors + job.semitones),
        Freedom::Usual | Freedom::MergedVoices if is_same_instrument => {
            usual_last_fret(job.setup).max(authors)
        }
        Freedom::Usual | Freedom::MergedVoices | Freedom::Fresh => usual_last_fret(job.setup),
    }
}

fn usual_last_fret(setup: &TrackSetup) -> i32 {
    let mut open_strings = setup.tuning.pitches();
    if open_strings.all(|open| open >= LOWEST_UKULELE_STRING) {
        UKULELE_LAST_FRET
    } else {
        USUAL_LAST_FRET
    }
}

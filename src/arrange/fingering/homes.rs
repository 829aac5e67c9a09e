//! Which string of the new instrument takes the place of each of the author's.

use super::job::{Freedom, Job};
use super::neck::Neck;
use super::want::Home;
use crate::song::{Note, StringNumber};

/// A string that is tuned more semitones from the author's does not feel like it.
const FARTHEST_STRING: u32 = 2;

/// For each of the author's strings.
pub(super) struct Homes(Vec<Option<StringNumber>>);

impl Homes {
    /// `semitones` is how far the whole part has moved, by octaves, to suit the instrument.
    pub(super) fn new(job: Job, neck: &Neck, semitones: i32) -> Self {
        if job.freedom == Freedom::Fresh {
            return Self(Vec::new());
        }
        let authors = &job.track.setup().tuning;
        if authors.string_count() == neck.string_count() && semitones == 0 {
            return Self(neck.strings().map(Some).collect());
        }

        let mut homes = Vec::new();
        for open in authors.pitches() {
            let distance = |string: &StringNumber| {
                let new = job.setup.tuning.pitch_of(*string);
                new.semitones_above(open.transposed(semitones))
                    .unsigned_abs()
            };
            let nearest = neck.strings().min_by_key(distance);
            homes.push(nearest.filter(|string| distance(string) <= FARTHEST_STRING));
        }
        Self(homes)
    }

    pub(super) fn of_string(&self, string: StringNumber) -> Option<StringNumber> {
        *self.0.get(string.index())?
    }

    pub(super) fn of_note(&self, note: Note) -> Option<Home> {
        Some(Home {
            string: self.of_string(note.string()?)?,
            fret: note.fret()?,
        })
    }
}

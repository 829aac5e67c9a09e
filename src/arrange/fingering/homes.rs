//! Which string of the new instrument takes the place of each of the author's.

use super::job::{Freedom, Job};
use super::neck::Neck;
use super::want::Home;
use crate::song::{Note, OCTAVE, StringNumber};

/// A string that is tuned more semitones from the author's does not feel like it.
const FARTHEST_STRING: u32 = 2;

/// For each of the author's strings.
pub(super) struct Homes(Vec<Option<StringNumber>>);

impl Homes {
    /// `octaves` is how far the whole part has moved to suit the instrument.
    pub(super) fn new(job: Job, neck: &Neck, octaves: i8) -> Self {
        if job.freedom == Freedom::Fresh {
            return Self(Vec::new());
        }
        if job.track.tuning().len() == neck.string_count() && octaves == 0 {
            return Self(neck.strings().map(Some).collect());
        }
        // The strings may have moved along with the music, as when a bass keeps a guitar's frets.
        let by_octaves = OCTAVE * i32::from(octaves);
        let with_music = Self::nearest(job, neck, by_octaves + job.semitones);
        let without = Self::nearest(job, neck, by_octaves);
        if with_music.count() > without.count() {
            with_music
        } else {
            without
        }
    }

    /// The strings that are nearest to the author's, if those move by some semitones.
    fn nearest(job: Job, neck: &Neck, semitones: i32) -> Self {
        let mut homes = Vec::new();
        for open in job.track.setup().tuning.pitches() {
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

    fn count(&self) -> usize {
        self.0.iter().flatten().count()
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

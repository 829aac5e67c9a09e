//! The shape that a chord diagram gets, which is the one that the tab plays for it.

use super::grips::grips_for;
use super::hand::Frets;
use super::homes::Homes;
use super::job::{Freedom, Job};
use super::neck::Neck;
use super::outcome::Outcome;
use super::part::authors_frets;
use super::shapes::FEWEST_STRINGS;
use super::want::{Home, Want};
use crate::song::{Barre, Chord, ChordString, Fret, StringNumber, TrackSetup};
use foldhash::fast::FixedState;
use std::cmp::Reverse;
use std::collections::HashMap;

pub(in crate::arrange) struct Diagrams {
    neck: Neck,
    homes: Homes,
    authors_setup: TrackSetup,
    semitones: i32,
    /// What each of the author's shapes became, where the tab first plays it or a diagram showed it.
    known: HashMap<Frets, Frets, FixedState>,
}

impl Diagrams {
    pub(super) fn new(
        job: Job,
        neck: Neck,
        homes: Homes,
        semitones: i32,
        outcome: &Outcome,
    ) -> Self {
        let mut known = HashMap::default();
        for (moment, grip) in outcome.part.moments.iter().zip(outcome.grips) {
            if moment.notes.len() > 1 {
                let written = authors_frets(outcome.part.notes_of(moment));
                known.entry(written).or_insert(grip.frets);
            }
        }
        Self {
            neck,
            homes,
            authors_setup: job.track.setup().clone(),
            semitones,
            known,
        }
    }

    /// The chord with its new shape, under the name that it had.
    pub(in crate::arrange) fn refit(&mut self, chord: &Chord) -> Chord {
        let mut written = Frets::default();
        for (string, held) in self.authors_setup.tuning.strings().zip(&chord.strings) {
            written.set(string, held.fret);
        }
        let mut refitted = Chord {
            name: chord.name.clone(),
            ..Chord::default()
        };
        if written == Frets::default() {
            return refitted;
        }

        let frets = match self.known.get(&written) {
            Some(&frets) => frets,
            None => self.best_shape(&written),
        };
        self.known.insert(written, frets);
        refitted.base_fret = frets.lowest_stopped();
        for string in self.neck.strings() {
            refitted.strings.push(ChordString {
                fret: frets.on(string),
                finger: None,
            });
        }
        if let Some(slid_by) = slid_by(&written, &frets, &self.neck) {
            keep_fingers(chord, &mut refitted, slid_by);
        }
        refitted
    }

    fn best_shape(&self, written: &Frets) -> Frets {
        let mut wants = Vec::new();
        for string in self.authors_setup.tuning.strings() {
            if let Some(fret) = written.on(string) {
                wants.push(self.want_for(string, fret));
            }
        }
        wants.sort_by_key(|want| Reverse(want.unmoved_pitch()));
        let is_strummed = wants.len() >= FEWEST_STRINGS;
        for want in &mut wants {
            want.is_strummed = is_strummed;
        }
        grips_for(&self.neck, &wants, Freedom::Usual, None)[0].frets
    }

    fn want_for(&self, string: StringNumber, fret: Fret) -> Want {
        let pitch = self.authors_setup.pitch_at(string, fret);
        let home = self.homes.of_string(string);
        Want {
            home: home.map(|string| Home { string, fret }),
            ..Want::of_pitch(&self.neck, pitch.transposed(self.semitones))
        }
    }
}

/// If the same fingers hold the new shape, by how many frets they moved.
fn slid_by(written: &Frets, frets: &Frets, neck: &Neck) -> Option<i32> {
    let number_of = |fret: Fret| i32::from(fret.number());
    let slid_by = number_of(frets.lowest_stopped()) - number_of(written.lowest_stopped());
    for string in neck.strings() {
        let expected = match written.on(string) {
            Some(fret) if !fret.is_open() => Some(fret.moved(slid_by)),
            unstopped => unstopped,
        };
        if frets.on(string) != expected {
            return None;
        }
    }
    Some(slid_by)
}

fn keep_fingers(written: &Chord, refitted: &mut Chord, slid_by: i32) {
    if slid_by == 0 {
        refitted.base_fret = written.base_fret;
    }
    for (string, authors) in refitted.strings.iter_mut().zip(&written.strings) {
        string.finger = authors.finger;
    }
    for barre in &written.barres {
        refitted.barres.push(Barre {
            fret: barre.fret.moved(slid_by),
            ..*barre
        });
    }
}

//! One way to play the notes of a moment.

use super::cost::{self, Cost};
use super::hand::{Frets, HandPosition};
use super::neck::Neck;
use super::want::Want;
use crate::song::{Fret, StringNumber};

/// One note on the neck.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(super) struct Stop {
    pub(super) string: StringNumber,
    pub(super) fret: Fret,
    /// The index, within the moment, of the note whose techniques it has.
    pub(super) note: usize,
    /// By how many octaves it was moved to fit its chord.
    pub(super) octaves: i8,
}

#[derive(Debug, Clone)]
pub(super) struct Grip {
    pub(super) stops: Vec<Stop>,
    /// What the fretting hand holds, which leaves out tapped notes.
    pub(super) frets: Frets,
    pub(super) position: HandPosition,
    pub(super) kind: GripKind,
    /// What speaks against it whatever comes before and after.
    pub(super) cost: Cost,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(super) enum GripKind {
    /// Every note is on the author's string.
    AtHome,
    OtherStrings,
    /// It has the chord's note names, but not its pitches.
    OtherShape,
}

impl Grip {
    pub(super) fn new(stops: &[Stop], wants: &[Want], kind: GripKind, cost: Cost) -> Self {
        let frets = held_frets(stops, wants);
        Self {
            stops: stops.to_vec(),
            frets,
            position: frets.position(),
            kind,
            cost,
        }
    }

    /// Whether it has the author's strings and frets, against which nothing speaks.
    pub(super) fn is_as_written(&self) -> bool {
        self.kind == GripKind::AtHome && self.cost == 0
    }
}

pub(super) fn held_frets(stops: &[Stop], wants: &[Want]) -> Frets {
    let mut frets = Frets::default();
    for stop in stops.iter().filter(|stop| !wants[stop.note].is_tapped) {
        frets.set(stop.string, Some(stop.fret));
    }
    frets
}

/// What the author's fretting hand held, on the strings that take the place of the author's.
pub(super) fn home_frets(wants: &[Want]) -> Frets {
    let mut frets = Frets::default();
    for want in wants.iter().filter(|want| !want.is_tapped) {
        if let Some(home) = want.home {
            frets.set(home.string, Some(home.fret));
        }
    }
    frets
}

/// The cost of every note that could have stayed as it is written, and did not.
pub(super) fn cost_of_needless_changes(neck: &Neck, wants: &[Want], stops: &[Stop]) -> Cost {
    let mut total = 0;
    for want in wants.iter().filter(|want| want.is_as_written(neck)) {
        let is_kept = |stop: &Stop| {
            want.home
                .is_some_and(|home| home.string == stop.string && home.fret == stop.fret)
        };
        if !stops.iter().any(is_kept) {
            total += cost::NEEDLESS_CHANGE;
        }
    }
    // A few strings of a strummed chord that happen to fit say little about the rest.
    if wants[0].is_strummed && !is_mostly_as_written(neck, wants) {
        return total / wants.len() as Cost;
    }
    total
}

/// Whether two notes in three could stay, as when one string is retuned.
pub(super) fn is_mostly_as_written(neck: &Neck, wants: &[Want]) -> bool {
    let as_written = wants.iter().filter(|want| want.is_as_written(neck));
    3 * as_written.count() >= 2 * wants.len()
}

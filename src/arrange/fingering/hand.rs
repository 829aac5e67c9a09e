//! The fretting hand: where it is, and what it can hold.

use super::cost::{self, Cost};
use super::neck::MOST_STRINGS;
use crate::song::{Fret, StringNumber};

const FINGERS: usize = 4;
/// From here up the frets are so narrow that the hand spans one more.
const NARROW_FRET: u8 = 9;

/// The frets at which the first finger may lie. A single note leaves four to choose from.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(super) struct HandPosition {
    lowest: u8,
    highest: u8,
}

impl HandPosition {
    pub(super) const ANYWHERE: Self = Self {
        lowest: 0,
        highest: u8::MAX,
    };

    /// How many frets the hand must move to be in another position too.
    pub(super) fn distance_to(self, other: Self) -> u8 {
        let up = other.lowest.saturating_sub(self.highest);
        let down = self.lowest.saturating_sub(other.highest);
        up.max(down)
    }

    /// Where it is after moving no farther than it must.
    pub(super) fn moved_to(self, other: Self) -> Self {
        Self {
            lowest: self.lowest.clamp(other.lowest, other.highest),
            highest: self.highest.clamp(other.lowest, other.highest),
        }
    }
}

/// The fret of each string that is played, string 1 first.
#[derive(Debug, Default, Clone, Copy, PartialEq, Eq, Hash)]
pub(super) struct Frets([Option<Fret>; MOST_STRINGS]);

/// The lowest and the highest fret that a finger holds.
#[derive(Clone, Copy)]
struct Span {
    lowest: u8,
    highest: u8,
}

pub(super) struct Margins {
    pub(super) above: usize,
    pub(super) below: usize,
}

impl Frets {
    pub(super) fn on(&self, string: StringNumber) -> Option<Fret> {
        *self.0.get(string.index())?
    }

    pub(super) fn set(&mut self, string: StringNumber, fret: Option<Fret>) {
        if let Some(slot) = self.0.get_mut(string.index()) {
            *slot = fret;
        }
    }

    pub(super) fn played(&self) -> impl Iterator<Item = Fret> {
        self.0.iter().flatten().copied()
    }

    pub(super) fn is_part_of(&self, other: &Self) -> bool {
        let mut strings = self.0.iter().zip(&other.0);
        strings.all(|(ours, theirs)| ours.is_none() || ours == theirs)
    }

    /// How many strings of a whole chord lie above and below these.
    pub(super) fn margins_in(&self, whole: &Self) -> Margins {
        let strings = self.0.iter().zip(&whole.0);
        let is_unplayed = |(ours, _): &(&Option<Fret>, &Option<Fret>)| ours.is_none();
        let above = strings.clone().take_while(is_unplayed);
        let below = strings.rev().take_while(is_unplayed);
        Margins {
            above: above.filter(|(_, theirs)| theirs.is_some()).count(),
            below: below.filter(|(_, theirs)| theirs.is_some()).count(),
        }
    }

    pub(super) fn has_open_string(&self) -> bool {
        self.played().any(Fret::is_open)
    }

    /// How many strings lie above the top one that is played.
    pub(super) fn strings_above(&self) -> usize {
        self.0.iter().position(Option::is_some).unwrap_or(0)
    }

    /// The strings between the outer ones that are not played.
    pub(super) fn skipped_strings(&self) -> usize {
        let top = self.strings_above();
        let bottom = self.0.iter().rposition(Option::is_some).unwrap_or(0);
        (bottom - top + 1).saturating_sub(self.played().count().max(1))
    }

    /// How many more strings it passes over than the author's shape did.
    pub(super) fn more_skipped_than(&self, authors: &Self) -> usize {
        let skipped = self.skipped_strings();
        skipped.saturating_sub(authors.skipped_strings())
    }

    pub(super) fn highest(&self) -> Fret {
        self.played().max().unwrap_or(Fret::OPEN)
    }

    pub(super) fn position(&self) -> HandPosition {
        let Some(span) = self.span() else {
            return HandPosition::ANYWHERE;
        };
        let with_last_finger = span.highest.saturating_sub(FINGERS as u8 - 1);
        HandPosition {
            lowest: with_last_finger.min(span.lowest),
            highest: span.lowest,
        }
    }

    pub(super) fn lowest_stopped(&self) -> Fret {
        self.span()
            .map_or(Fret::OPEN, |span| Fret::new(span.lowest))
    }

    pub(super) fn is_within_span(&self) -> bool {
        self.stretch().is_some()
    }

    /// How hard it is to hold, wherever on the neck it lies. `None` if no hand can hold it.
    pub(super) fn effort(&self) -> Option<Cost> {
        let stretch = self.stretch()?;
        let stopped = self.played().filter(|fret| !fret.is_open()).count();
        let fingers = cost::FINGER * stopped.min(FINGERS) as Cost;
        if stopped <= FINGERS {
            return Some(stretch + fingers);
        }
        Some(stretch + fingers + self.effort_of_barre()?)
    }

    fn span(&self) -> Option<Span> {
        let mut span: Option<Span> = None;
        for fret in self.played().filter(|fret| !fret.is_open()) {
            let fret = fret.number();
            span = Some(Span {
                lowest: span.map_or(fret, |span| span.lowest.min(fret)),
                highest: span.map_or(fret, |span| span.highest.max(fret)),
            });
        }
        span
    }

    fn stretch(&self) -> Option<Cost> {
        let Some(span) = self.span() else {
            return Some(0);
        };
        let frets = usize::from(span.highest - span.lowest);
        if span.lowest >= NARROW_FRET {
            return Some(cost::STRETCH.get(frets)? / 2);
        }
        (frets <= FINGERS).then(|| cost::STRETCH[frets])
    }

    /// The first finger lies across the lowest fret, and three others take what is above it.
    fn effort_of_barre(&self) -> Option<Cost> {
        let barre = Some(self.lowest_stopped());
        let bottom_of_barre = self.0.iter().rposition(|&fret| fret == barre)?;
        if self.0[..bottom_of_barre].contains(&Some(Fret::OPEN)) {
            return None;
        }

        let notes_above = self.0.iter().filter(|&&fret| fret > barre).count();
        if notes_above < FINGERS {
            return Some(cost::BARRE);
        }
        let runs = self.0.chunk_by(|one, next| one == next);
        let runs_above = runs.filter(|run| run[0] > barre).count();
        (runs_above < FINGERS).then_some(cost::BARRE + cost::FLAT_FINGER)
    }
}

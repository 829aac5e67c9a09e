//! Where the hand is and what each string last played, and the cost of going on from there.

use super::cost::{self, Cost};
use super::grip::{Grip, GripKind, Stop};
use super::hand::HandPosition;
use super::neck::MOST_STRINGS;
use super::part::{JoinKind, Moment, Part, PartNote};
use crate::song::{Fret, NoteTechnique};

#[derive(Debug, Clone, Copy)]
pub(super) struct Posture {
    pub(super) hand: HandPosition,
    strings: [Option<LastNote>; MOST_STRINGS],
}

#[derive(Debug, Clone, Copy)]
struct LastNote {
    /// Its index in the part.
    note: u32,
    fret: Fret,
}

impl Posture {
    pub(super) const AT_REST: Self = Self {
        hand: HandPosition::ANYWHERE,
        strings: [None; MOST_STRINGS],
    };

    pub(super) fn play(&mut self, moment: &Moment, grip: &Grip) {
        self.hand = self.hand.moved_to(grip.position);
        for stop in &grip.stops {
            self.strings[stop.string.index()] = Some(LastNote {
                note: (moment.notes.start + stop.note) as u32,
                fret: stop.fret,
            });
        }
    }

    /// It leaves out the cost of the grip itself.
    pub(super) fn cost_of_playing(&self, part: &Part, moment: &Moment, grip: &Grip) -> Cost {
        let mut total = self.cost_of_shift(moment, grip);
        for stop in &grip.stops {
            let note = &part.notes_of(moment)[stop.note];
            if note.follows.is_none() {
                total += self.cost_of_taking_string(part, moment, stop);
            } else if !self.joins(part, note, stop) {
                total += match grip.kind {
                    GripKind::OtherShape => cost::BROKEN_TIE_IN_STRUM,
                    GripKind::AtHome | GripKind::OtherStrings => cost::BROKEN_LINK,
                };
            }
        }
        total
    }

    /// Whether a note that is tied or slurred to an earlier one finds that on its string.
    pub(super) fn joins(&self, part: &Part, note: &PartNote, stop: &Stop) -> bool {
        let Some(join) = note.follows else {
            return true;
        };
        let Some(last) = self.strings[stop.string.index()] else {
            return false;
        };
        // After a change of shape, the string may have another note of the same chord.
        let last_note = &part.notes[last.note as usize];
        let fits = match join.kind {
            JoinKind::Tie => last.fret == stop.fret,
            JoinKind::Link => last_note.leads_on,
        };
        fits && last_note.moment == part.notes[join.from].moment
    }

    fn cost_of_shift(&self, moment: &Moment, grip: &Grip) -> Cost {
        const STRINGS_OF_A_CHORD: usize = 4;

        let mut frets = self.hand.distance_to(grip.position);
        // On the author's strings, the author's own move is taken as it is.
        if grip.kind == GripKind::AtHome {
            frets = frets.saturating_sub(moment.authors_shift);
        }
        if frets == 0 {
            return 0;
        }
        let shift = cost::SHIFT + cost::SHIFTED_FRET * Cost::from(frets);
        let is_easy = moment.follows_rest || grip.stops.len() >= STRINGS_OF_A_CHORD;
        if is_easy { shift / 2 } else { shift }
    }

    fn cost_of_taking_string(&self, part: &Part, moment: &Moment, stop: &Stop) -> Cost {
        let Some(last) = self.strings[stop.string.index()] else {
            return 0;
        };
        let last_note = &part.notes[last.note as usize];
        if last.fret == stop.fret || last_note.end.measure != moment.position.measure {
            return 0;
        }
        let now = part.notes[moment.notes.start].moment;
        if last_note.end > moment.position {
            cost::CUTS_OTHER_VOICE
        } else if last_note.string_taken_at <= now {
            0
        } else if last_note.note.has(NoteTechnique::LetRing) {
            cost::CUTS_LET_RING
        } else {
            cost::CUTS_RINGING_STRING
        }
    }
}

//! Finds the moments at which the author's hand holds a strummed chord, and the shape for each chord.
//!
//! A strummer hits the bass of a chord, then all of it, then its top strings, and the hand stays put.
//! So a chord has one new shape through the whole part, and its partial strums are played from that.

use super::grip::home_frets;
use super::grips::grips_for;
use super::hand::Frets;
use super::job::Freedom;
use super::neck::Neck;
use super::part::Part;
use super::partial_strum::HeldChord;
use super::want::Want;
use foldhash::fast::FixedState;
use std::cmp::Reverse;
use std::collections::HashMap;
use std::ops::Range;

/// A partial strum is at most so many moments from its full chord.
const FARTHEST_CHORD: usize = 16;

/// A moment that strums a chord.
struct StrummedChord {
    moment: usize,
    /// The moment at which its bass was struck by itself, if it was.
    bass: Option<usize>,
    /// It includes that bass.
    written: Frets,
}

struct HeldChordFinder<'a> {
    neck: &'a Neck,
    part: &'a Part<'a>,
    wants: &'a [Want],
    /// The new shape of each of the author's, unless that stays as it is.
    shapes: HashMap<Frets, Option<Frets>, FixedState>,
}

/// For each moment, the chord that is held then.
pub(super) fn held_chords(
    neck: &Neck,
    part: &Part,
    wants: &[Want],
    freedom: Freedom,
) -> Vec<Option<HeldChord>> {
    let mut held = vec![None; part.moments.len()];
    if freedom != Freedom::Usual {
        return held;
    }
    let mut finder = HeldChordFinder {
        neck,
        part,
        wants,
        shapes: HashMap::default(),
    };
    // Only its own bar counts, so that equal bars come out alike.
    for bar in &part.bars {
        let strums = finder.strums_in(bar.clone());
        if !strums.is_empty() {
            for moment in bar.clone() {
                held[moment] = finder.held_at(moment, &strums);
            }
        }
    }
    held
}

impl<'a> HeldChordFinder<'a> {
    fn wants_of(&self, moment: usize) -> &'a [Want] {
        &self.wants[self.part.moments[moment].notes.clone()]
    }

    fn strums_in(&self, bar: Range<usize>) -> Vec<StrummedChord> {
        let mut strums = Vec::new();
        for moment in bar.clone() {
            let wants = self.wants_of(moment);
            if !wants
                .iter()
                .all(|want| want.is_strummed && want.home.is_some())
            {
                continue;
            }
            let mut written = home_frets(wants);
            let mut bass = None;
            if moment > bar.start
                && let [before] = self.wants_of(moment - 1)
                && is_bass_of(before, wants)
                && let Some(home) = before.home
            {
                written.set(home.string, Some(home.fret));
                bass = Some(moment - 1);
            }
            strums.push(StrummedChord {
                moment,
                bass,
                written,
            });
        }
        strums
    }

    /// Of the strums that have all the notes of a moment, it is the fullest, and then the nearest.
    fn held_at(&mut self, moment: usize, strums: &[StrummedChord]) -> Option<HeldChord> {
        let wants = self.wants_of(moment);
        if wants
            .iter()
            .any(|want| want.home.is_none() || want.is_tapped)
        {
            return None;
        }
        let written = home_frets(wants);
        let first_near = strums.partition_point(|strum| strum.moment + FARTHEST_CHORD < moment);
        let end_of_near = strums.partition_point(|strum| strum.moment <= moment + FARTHEST_CHORD);
        let near = strums[first_near..end_of_near].iter();
        let strum = near
            .filter(|strum| written.is_part_of(&strum.written))
            .min_by_key(|strum| {
                let strings = strum.written.played().count();
                (Reverse(strings), strum.moment.abs_diff(moment))
            })?;

        if !self.shapes.contains_key(&strum.written) {
            self.shapes.insert(strum.written, self.new_shape(strum));
        }
        Some(HeldChord {
            written: strum.written,
            shape: self.shapes[&strum.written]?,
        })
    }

    /// Returns `None` for a chord that stays as it is written.
    fn new_shape(&self, strum: &StrummedChord) -> Option<Frets> {
        let mut wants = self.wants_of(strum.moment).to_vec();
        if let Some(bass) = strum.bass {
            wants.push(Want {
                is_strummed: true,
                ..self.wants_of(bass)[0]
            });
        }
        let best = &grips_for(self.neck, &wants, Freedom::Usual, None)[0];
        (!best.is_as_written()).then_some(best.frets)
    }
}

/// Whether a note is one of a chord's, on a string below it.
fn is_bass_of(note: &Want, chord: &[Want]) -> bool {
    let string_of = |want: &Want| want.home.map(|home| home.string);
    let is_below = |other: &Want| {
        string_of(note) > string_of(other) && note.unmoved_pitch() < other.unmoved_pitch()
    };
    let has_its_name = |other: &Want| other.pitch.class() == note.pitch.class();
    note.is_plain && chord.iter().all(is_below) && chord.iter().any(has_its_name)
}

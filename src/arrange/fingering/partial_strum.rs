//! Plays a moment from a chord shape that the hand already holds.

use super::cost::{self, Cost};
use super::grip::{Grip, GripKind, Stop, home_frets};
use super::hand::Frets;
use super::neck::Neck;
use super::shapes::{FARTHEST_TOP_NOTE, spread_over};
use super::want::Want;
use crate::analysis::{PitchClass, PitchClassSet};
use crate::song::{Fret, Pitch, StringNumber};

/// One string of the shape.
#[derive(Clone, Copy)]
struct HeldNote {
    string: StringNumber,
    fret: Fret,
    pitch: Pitch,
}

/// A chord that the hand holds through several moments.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub(super) struct HeldChord {
    /// The author's shape, on the strings that take the place of the author's.
    pub(super) written: Frets,
    pub(super) shape: Frets,
}

/// Returns `None` if no strings of the shape have the moment's note names, and only those.
pub(super) fn from_held_chord(neck: &Neck, wants: &[Want], chord: &HeldChord) -> Option<Grip> {
    let mut held = Vec::new();
    for string in neck.strings() {
        if let Some(fret) = chord.shape.on(string) {
            let pitch = neck.pitch_at(string, fret);
            held.push(HeldNote {
                string,
                fret,
                pitch,
            });
        }
    }

    let mut grips = Vec::new();
    if let Some(stops) = same_pitches(wants, &held) {
        grips.push(Grip::new(&stops, wants, GripKind::OtherStrings, 0));
    }
    // A single note is melody, and keeps its pitch.
    if wants.len() > 1 && wants.iter().all(|want| want.is_plain) {
        add_same_names(neck, wants, &held, &mut grips);
    }
    let struck = home_frets(wants);
    for grip in &mut grips {
        grip.position = chord.shape.position();
        if wants.len() > 1 {
            grip.cost += cost_of_other_stroke(chord, &struck, &grip.frets);
        }
    }
    grips.into_iter().min_by_key(|grip| grip.cost)
}

/// The pick should cross the same part of the chord: all of it, its bass, or its top.
fn cost_of_other_stroke(chord: &HeldChord, written: &Frets, new: &Frets) -> Cost {
    let before = written.margins_in(&chord.written);
    let now = new.margins_in(&chord.shape);
    let strings_off = before.above.abs_diff(now.above) + before.below.abs_diff(now.below);
    let skipped = new.more_skipped_than(written);
    cost::OTHER_STROKE * strings_off as Cost + cost::UNSTRUMMED_STRING * skipped as Cost
}

fn same_pitches(wants: &[Want], held: &[HeldNote]) -> Option<Vec<Stop>> {
    let mut stops: Vec<Stop> = Vec::new();
    for (note, want) in wants.iter().enumerate() {
        let fits = |one: &&HeldNote| {
            let is_free = stops.iter().all(|stop| stop.string != one.string);
            one.pitch == want.pitch && want.is_fretted_on(one.string) && is_free
        };
        let HeldNote { string, fret, .. } = *held.iter().find(fits)?;
        stops.push(Stop {
            string,
            fret,
            note,
            octaves: 0,
        });
    }
    Some(stops)
}

/// Tries each run of neighbouring strings, less those that have another note name.
fn add_same_names(neck: &Neck, wants: &[Want], held: &[HeldNote], grips: &mut Vec<Grip>) {
    let wanted: Vec<Pitch> = wants.iter().map(Want::unmoved_pitch).collect();
    let classes = PitchClassSet::of(&wanted);
    let mut fitting = held.to_vec();
    fitting.retain(|one| classes.contains(PitchClass::of(one.pitch)));

    let fewest = (wants.len() - 1).clamp(2, held.len().max(2));
    for count in fewest..=fitting.len() {
        for strings in fitting.windows(count) {
            let mut frets = Frets::default();
            let mut pitches = Vec::new();
            for one in strings {
                frets.set(one.string, Some(one.fret));
                pitches.push(one.pitch);
            }
            let top_note = pitches.iter().max().copied().unwrap_or_default();
            let is_near = top_note.semitones_above(wanted[0]).unsigned_abs() <= FARTHEST_TOP_NOTE;
            if (is_near || neck.is_reentrant()) && PitchClassSet::of(&pitches) == classes {
                let stops = spread_over(&frets, wants.len());
                grips.push(Grip::new(
                    &stops,
                    wants,
                    GripKind::OtherShape,
                    cost::OTHER_SHAPE,
                ));
            }
        }
    }
}

//! Finds the likeliest major or minor triad for each slot, by Viterbi's best-path search.
//!
//! A path earns points for triads that fit the notes, the bass and the key, and pays for each change.

use super::pitch_class::Interval::{
    Fifth, FlatFifth, FlatSecond, Fourth, MajorSeventh, MajorThird, MinorSeventh, MinorThird, Root,
    Second, SharpFifth, Sixth,
};
use super::pitch_class::{CLASS_COUNT, Interval, PitchClass, PitchClassSet};
use super::quality::Quality;
use super::scale::Scale;
use super::slots::{Accent, Slot};
use super::sonority::TRIAD_SIZE;
use super::symbol::ChordSymbol;
use crate::song::Pitch;

/// How well a note at each interval above the root fits a major chord, and a minor one.
const NOTE_FIT: [(Interval, f32, f32); CLASS_COUNT] = [
    (Root, 1.0, 1.0),
    (FlatSecond, -0.6, -0.6),
    (Second, -0.1, -0.1),
    (MinorThird, -0.35, 1.0),
    (MajorThird, 1.0, -0.35),
    (Fourth, -0.2, -0.2),
    (FlatFifth, -0.6, -0.6),
    (Fifth, 1.2, 1.2),
    (SharpFifth, -0.6, -0.6),
    (Sixth, -0.05, -0.05),
    (MinorSeventh, 0.2, 0.4),
    (MajorSeventh, 0.15, -0.6),
];

/// What a triad earns in each slot for its place in the key.
const KEY_FIT: [(Interval, Quality, f32); 7] = [
    (Root, Quality::MAJOR, 0.11),
    (Second, Quality::MINOR, 0.09),
    (MajorThird, Quality::MINOR, 0.09),
    // This is the dominant of the relative minor.
    (MajorThird, Quality::MAJOR, 0.05),
    (Fourth, Quality::MAJOR, 0.09),
    (Fifth, Quality::MAJOR, 0.09),
    (Sixth, Quality::MINOR, 0.11),
];

const ROOT_IN_BASS: f32 = 0.35;
const OTHER_TONE_IN_BASS: f32 = 0.07;
const ROOT_LOWEST_IN_CHORD: f32 = 0.45;
/// A bass note keeps this share of its say for one more pulse, if no other follows it.
const LINGERING_BASS: f32 = 0.3;

// What a triad earns if one player strikes all its notes together.
const STRUCK_EXACTLY: f32 = 0.25;
const STRUCK_WITH_ADDED_NOTES: f32 = 0.1;

/// Chords change most readily at a bar line.
fn cost_of_change(accent: Accent) -> f32 {
    match accent {
        Accent::Downbeat => 0.02,
        Accent::Halfway => 0.2,
        Accent::Weak => 0.45,
    }
}

const TRIAD_COUNT: usize = 2 * CLASS_COUNT;

/// Points for each triad, in the order of [`Templates::triads`].
type Points = [f32; TRIAD_COUNT];

/// What each triad earns for each kind of evidence. The tables have a row for each pitch class.
struct Templates {
    triads: [ChordSymbol; TRIAD_COUNT],
    tones: [PitchClassSet; TRIAD_COUNT],
    for_key: Points,
    for_note: [Points; CLASS_COUNT],
    for_bass: [Points; CLASS_COUNT],
}

impl Templates {
    fn new(scale: Scale) -> Self {
        let triads = std::array::from_fn(|index| {
            let root = PitchClass::default().transposed(index as i32);
            let quality = [Quality::MAJOR, Quality::MINOR][index / CLASS_COUNT];
            ChordSymbol::new(root, quality)
        });
        let mut templates = Self {
            triads,
            tones: triads.map(ChordSymbol::tones),
            for_key: Points::default(),
            for_note: Default::default(),
            for_bass: Default::default(),
        };

        for (index, triad) in triads.into_iter().enumerate() {
            for (interval, in_major, in_minor) in NOTE_FIT {
                let is_minor = index >= CLASS_COUNT;
                let fit = if is_minor { in_minor } else { in_major };
                templates.for_note[triad.root.up(interval).index()][index] = fit;
            }
            for tone in triad.tones().iter() {
                templates.for_bass[tone.index()][index] = OTHER_TONE_IN_BASS;
            }
            templates.for_bass[triad.root.index()][index] = ROOT_IN_BASS;
            for (degree, quality, fit) in KEY_FIT {
                if triad == ChordSymbol::new(scale.tonic.up(degree), quality) {
                    templates.for_key[index] = fit;
                }
            }
        }
        templates
    }

    fn points_for(&self, slot: &Slot, bass_before: Option<Pitch>) -> Points {
        // A rest says nothing, so the chord before it goes on.
        if slot.heard.total() == 0.0 {
            return Points::default();
        }
        let mut points = self.for_key;
        for class in PitchClass::all() {
            if slot.heard[class] == 0.0 {
                continue;
            }
            add_points(
                &mut points,
                &self.for_note[class.index()],
                slot.heard[class],
            );

            let as_root = ROOT_LOWEST_IN_CHORD * slot.chord_basses[class];
            points[class.index()] += as_root;
            points[class.index() + CLASS_COUNT] += as_root;
        }
        if let Some(bass) = slot.bass {
            add_points(&mut points, self.points_for_bass(bass), 1.0);
        } else if let Some(bass) = bass_before
            && slot.accent != Accent::Downbeat
        {
            add_points(&mut points, self.points_for_bass(bass), LINGERING_BASS);
        }
        if let Some(struck) = slot.chord {
            add_points(&mut points, &self.points_for_struck(struck), 1.0);
        }
        points
    }

    fn points_for_bass(&self, bass: Pitch) -> &Points {
        &self.for_bass[PitchClass::of(bass).index()]
    }

    fn points_for_struck(&self, struck: PitchClassSet) -> Points {
        let earned = if struck.len() == TRIAD_SIZE {
            STRUCK_EXACTLY
        } else {
            STRUCK_WITH_ADDED_NOTES
        };
        let mut points = Points::default();
        for (points, tones) in points.iter_mut().zip(self.tones) {
            if tones.is_subset_of(struck) {
                *points = earned;
            }
        }
        points
    }
}

fn add_points(points: &mut Points, added: &Points, factor: f32) {
    for (sum, added) in points.iter_mut().zip(added) {
        *sum += added * factor;
    }
}

/// How the best path to each triad entered one slot.
struct Backlink {
    /// The triad that led before the slot. A path that changes comes from it.
    leader: usize,
    changes: [bool; TRIAD_COUNT],
}

/// Returns one triad for each slot.
pub(super) fn likeliest_triads(slots: &[Slot], scale: Scale) -> Vec<ChordSymbol> {
    let templates = Templates::new(scale);
    let mut totals = Points::default();
    let mut backlinks = Vec::with_capacity(slots.len());
    let mut bass_before = None;
    for slot in slots {
        let leader = leader_of(&totals);
        let lead = totals[leader];
        let after_change = -cost_of_change(slot.accent);

        let mut changes = [false; TRIAD_COUNT];
        for (total, changes) in totals.iter_mut().zip(&mut changes) {
            // Totals count from the leader's, so that they keep their precision in a long song.
            let after_staying = *total - lead;
            // On a tie the change is made now, so it comes after a rest and not before it.
            *changes = after_change >= after_staying;
            *total = after_staying.max(after_change);
        }
        add_points(&mut totals, &templates.points_for(slot, bass_before), 1.0);
        bass_before = slot.bass;
        backlinks.push(Backlink { leader, changes });
    }

    let mut path = Vec::with_capacity(slots.len());
    let mut current = leader_of(&totals);
    for backlink in backlinks.iter().rev() {
        path.push(templates.triads[current]);
        if backlink.changes[current] {
            current = backlink.leader;
        }
    }
    path.reverse();
    path
}

fn leader_of(totals: &Points) -> usize {
    let mut leader = 0;
    let mut lead = totals[0];
    for (index, &total) in totals.iter().enumerate() {
        if total > lead {
            leader = index;
            lead = total;
        }
    }
    leader
}

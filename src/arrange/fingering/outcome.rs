//! Turns the chosen grips into notes, and records what they gave up.

use super::grip::{Grip, GripKind, Stop};
use super::neck::MOST_STRINGS;
use super::part::{JoinKind, Moment, Part, PartNote};
use super::posture::Posture;
use super::want::{Sounding, Want, trill_interval};
use crate::arrange::draft::{BeatDraft, NoteDraft, TrackDraft};
use crate::song::{
    Compromise, CompromiseKind, Fret, Harmonic, NewNote, Note, NoteTechnique, Placement, Touch,
    Track,
};
use std::ops::Range;

/// A part with a grip for each moment.
pub(super) struct Outcome<'a> {
    pub(super) part: &'a Part<'a>,
    pub(super) wants: &'a [Want],
    pub(super) grips: &'a [&'a Grip],
    /// By how many octaves the whole part has moved.
    pub(super) octaves: i8,
}

/// Where a note lies in a draft.
#[derive(Clone, Copy)]
struct DraftPlace {
    beat: usize,
    note: usize,
}

struct Writer<'a> {
    outcome: &'a Outcome<'a>,
    draft: TrackDraft,
    posture: Posture,
    last_on_string: [Option<DraftPlace>; MOST_STRINGS],
}

impl Outcome<'_> {
    pub(super) fn draft(&self, track: &Track) -> TrackDraft {
        let mut writer = Writer {
            outcome: self,
            draft: TrackDraft::default(),
            posture: Posture::AT_REST,
            last_on_string: [None; MOST_STRINGS],
        };
        let beats = &mut writer.draft.beats;
        beats.resize_with(track.beat_count(), BeatDraft::default);
        for bar in &self.part.bars {
            let slid_by = self.frets_slid_by(bar.clone());
            for moment in bar.clone() {
                writer.write_moment(&self.part.moments[moment], self.grips[moment], slid_by);
            }
        }
        writer.draft
    }

    /// If a bar is the author's fingering at another fret, or at the same, how many frets it moved.
    ///
    /// Only then do the author's fingers and barres still hold.
    fn frets_slid_by(&self, bar: Range<usize>) -> Option<i32> {
        let mut slid_by = None;
        for moment in bar {
            let grip = self.grips[moment];
            if grip.kind != GripKind::AtHome {
                return None;
            }
            for stop in &grip.stops {
                let written = self.part.notes_of(&self.part.moments[moment])[stop.note]
                    .note
                    .fret()?;
                let frets = i32::from(stop.fret.number()) - i32::from(written.number());
                if written.is_open() != stop.fret.is_open()
                    || *slid_by.get_or_insert(frets) != frets
                {
                    return None;
                }
            }
        }
        slid_by
    }
}

impl Writer<'_> {
    fn write_moment(&mut self, moment: &Moment, grip: &Grip, slid_by: Option<i32>) {
        let Outcome { part, wants, .. } = *self.outcome;
        let mut places = Vec::with_capacity(grip.stops.len());
        for stop in &grip.stops {
            let part_note = &part.notes_of(moment)[stop.note];
            let want = &wants[moment.notes.start + stop.note];
            let mut note = placed_note(part_note.note, want, stop);
            if slid_by.is_none() {
                drop_fingers(&mut note, part_note.note);
            }
            self.settle_join(moment, part_note, stop, &mut note);
            // A link comes back when the note that it leads to is found on this string.
            if part_note.leads_on {
                remove_link(&mut note);
            }

            let beat = &mut self.draft.beats[part_note.beat];
            places.push(DraftPlace {
                beat: part_note.beat,
                note: beat.notes.len(),
            });
            beat.notes.push(NoteDraft {
                note,
                is_held: false,
            });
            beat.barre = moved_barre(part_note, slid_by);
        }

        for (stop, place) in grip.stops.iter().zip(places) {
            self.last_on_string[stop.string.index()] = Some(place);
        }
        self.posture.play(moment, grip);
        self.record_compromises(moment, grip);
    }

    fn settle_join(
        &mut self,
        moment: &Moment,
        part_note: &PartNote,
        stop: &Stop,
        note: &mut NewNote,
    ) {
        let part = self.outcome.part;
        let Some(join) = part_note.follows else {
            return;
        };
        if !self.posture.joins(part, part_note, stop) {
            note.is_tied = false;
            self.record(moment, CompromiseKind::Unlinked);
            return;
        }
        let Some(place) = self.last_on_string[stop.string.index()] else {
            return;
        };

        let written = part.notes[join.from].note;
        let earlier = &mut self.draft.beats[place.beat].notes[place.note];
        match join.kind {
            JoinKind::Tie => earlier.is_held = written.is_held(),
            JoinKind::Link => restore_link(&mut earlier.note, written),
        }
    }

    fn record_compromises(&mut self, moment: &Moment, grip: &Grip) {
        let notes = self.outcome.part.notes_of(moment);
        let wants = &self.outcome.wants[moment.notes.clone()];
        if grip.kind == GripKind::OtherShape {
            if notes.iter().any(|one| one.note.is_struck()) {
                self.record(moment, CompromiseKind::Reshaped);
            }
            return;
        }
        for (index, want) in wants.iter().enumerate() {
            if notes[index].note.is_tied() {
                continue;
            }
            let Some(stop) = grip.stops.iter().find(|stop| stop.note == index) else {
                self.record(moment, kind_of_omission(want, wants, grip));
                continue;
            };
            match self.outcome.octaves + want.octaves + stop.octaves {
                0 => {}
                1.. => self.record(moment, CompromiseKind::Raised),
                ..0 => self.record(moment, CompromiseKind::Lowered),
            }
            if matches!(want.sounding, Sounding::MadeArtificial(_)) {
                self.record(moment, CompromiseKind::MadeArtificial);
            }
        }
    }

    fn record(&mut self, moment: &Moment, kind: CompromiseKind) {
        let position = moment.position;
        self.draft.compromises.push(Compromise { position, kind });
    }
}

fn kind_of_omission(want: &Want, wants: &[Want], grip: &Grip) -> CompromiseKind {
    let mut kept = grip.stops.iter().map(|stop| wants[stop.note]);
    if kept.any(|other| other.pitch.class() == want.pitch.class()) {
        CompromiseKind::DoubleLeftOut
    } else {
        CompromiseKind::LeftOut
    }
}

fn placed_note(written: Note, want: &Want, stop: &Stop) -> NewNote {
    let Stop { string, fret, .. } = *stop;
    let mut note = NewNote::like(written, Placement::Fretted { string, fret });
    let Some(details) = &mut note.details else {
        return note;
    };
    if let Some(trill) = &mut details.trill {
        trill.fret = fret.moved(trill_interval(written));
    }
    if written.string() != Some(string) {
        details.right_finger = None;
    }
    match want.sounding {
        Sounding::NaturalHarmonic(authors) if authors.fret != fret => details.touch = None,
        Sounding::MadeArtificial(touched) if details.harmonic.is_some() => {
            details.harmonic = Some(Harmonic::Artificial);
            details.touch = Some(Touch::above(touched));
        }
        _ => {}
    }
    note
}

/// A note that is where it was keeps its finger, whatever became of its neighbours.
fn drop_fingers(note: &mut NewNote, written: Note) {
    if note.placement != written.placement()
        && let Some(details) = &mut note.details
    {
        details.left_finger = None;
    }
}

fn moved_barre(part_note: &PartNote, slid_by: Option<i32>) -> Option<Fret> {
    let moved = part_note.barre?.moved(slid_by?);
    (!moved.is_open()).then_some(moved)
}

fn remove_link(note: &mut NewNote) {
    note.techniques.slur = None;
    note.techniques.slide = None;
    note.techniques.remove(NoteTechnique::BendToNext);
}

fn restore_link(note: &mut NewNote, written: Note) {
    note.techniques.slur = written.slur();
    note.techniques.slide = written.slide();
    if written.has(NoteTechnique::BendToNext) {
        note.techniques.add(NoteTechnique::BendToNext);
    }
}

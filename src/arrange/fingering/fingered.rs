//! Runs the steps that finger a track.

use super::choices::Choices;
use super::dead_notes::add_dead_notes;
use super::diagrams::Diagrams;
use super::difficulty::difficulty;
use super::grip::Grip;
use super::homes::Homes;
use super::job::Job;
use super::neck::Neck;
use super::octaves::{fit_on_neck, octaves_of_part};
use super::outcome::Outcome;
use super::part::{Part, PartNote, authors_frets};
use super::riffs::choose_grips;
use super::shapes::FEWEST_STRINGS;
use super::want::Want;
use crate::analysis::{PitchClassSet, TRIAD_SIZE};
use crate::arrange::draft::TrackDraft;
use crate::song::{OCTAVE, Pitch};

pub(in crate::arrange) struct FingeredTrack {
    pub(in crate::arrange) draft: TrackDraft,
    pub(in crate::arrange) diagrams: Diagrams,
    /// It only means something beside that of another fingering of the same track.
    pub(in crate::arrange) difficulty: u64,
}

pub(in crate::arrange) fn finger(job: Job) -> FingeredTrack {
    let neck = Neck::for_job(job);
    let part = Part::of(job.track);
    let octaves = octaves_of_part(job, &neck, &part);
    let semitones = job.semitones + OCTAVE * i32::from(octaves);
    let homes = Homes::new(job, &neck, octaves);

    let mut wants = fit_on_neck(&neck, &part, semitones, job.freedom);
    for moment in &part.moments {
        let notes = part.notes_of(moment);
        let wants = &mut wants[moment.notes.clone()];
        let is_strummed = job.freedom.may_reshape() && is_strum(&neck, notes, wants);
        describe_moment(notes, wants, &homes, is_strummed);
    }

    let choices = Choices::new(&neck, &part, &wants, job.freedom);
    let chosen = choose_grips(&part, &choices);
    let grips: Vec<&Grip> = chosen.into_iter().map(|id| choices.grip(id)).collect();
    let outcome = Outcome {
        part: &part,
        wants: &wants,
        grips: &grips,
        octaves,
    };

    let mut draft = outcome.draft(job.track);
    for (beat, beat_draft) in job.track.beats().zip(&mut draft.beats) {
        add_dead_notes(beat, beat_draft, &neck, &homes);
    }
    FingeredTrack {
        difficulty: difficulty(&grips, &draft.compromises),
        diagrams: Diagrams::new(job, neck, homes, semitones, &outcome),
        draft,
    }
}

/// Adds to the wants of a moment what they cannot tell from their own note.
fn describe_moment(notes: &[PartNote], wants: &mut [Want], homes: &Homes, is_strummed: bool) {
    for (index, part_note) in notes.iter().enumerate() {
        wants[index].home = homes.of_note(part_note.note);
        wants[index].is_strummed = is_strummed;
        if let Some(before) = index.checked_sub(1) {
            let is_written_alike = notes[before].note.placement() == part_note.note.placement();
            wants[index].is_twin = is_written_alike && wants[before].pitch == wants[index].pitch;
        }
    }
}

/// Whether some notes are a full chord of one voice, in which no note has a part of its own.
fn is_strum(neck: &Neck, notes: &[PartNote], wants: &[Want]) -> bool {
    let is_one_voice = notes.iter().all(|one| one.beat == notes[0].beat);
    if notes.len() < FEWEST_STRINGS || !is_one_voice || !wants.iter().all(|want| want.is_plain) {
        return false;
    }
    let written = authors_frets(notes);
    // Four strings with a gap may be plucked, and then the top one is the melody.
    let is_surely_strummed = notes.len() > FEWEST_STRINGS || notes[0].has_stroke;
    let most_skipped = usize::from(is_surely_strummed);

    // A power chord keeps its pitches, unless it is an open chord or has more of them than fit.
    let pitches: Vec<Pitch> = notes.iter().map(|one| one.note.pitch()).collect();
    let is_full_chord = PitchClassSet::of(&pitches).len() >= TRIAD_SIZE
        || (is_surely_strummed && written.has_open_string())
        || notes.len() > neck.string_count();
    is_full_chord && written.skipped_strings() <= most_skipped
}

//! Builds a track from the draft of its notes.

use super::chord_names::{BandMove, ChordRenaming};
use super::draft::BeatDraft;
use super::fingering::Diagrams;
use super::refit::Refitted;
use crate::song::{Adaptation, Beat, Chord, NewBeat, Track, TrackBuilder, VoiceIndex};

/// Gives chords their new names and shapes.
pub(super) struct ChordRefit {
    renaming: ChordRenaming,
    diagrams: Option<Diagrams>,
}

impl ChordRefit {
    pub(super) fn of(&mut self, chord: &Chord) -> Chord {
        let mut refitted = match &mut self.diagrams {
            Some(diagrams) => diagrams.refit(chord),
            None => chord.clone(),
        };
        refitted.name = self.renaming.of_name(&chord.name);
        refitted
    }
}

pub(super) struct Rebuilt {
    pub(super) track: TrackBuilder,
    pub(super) chords: ChordRefit,
}

/// `adaptation` says what was done, and is given the draft's compromises.
pub(super) fn rebuild(
    track: &Track,
    refitted: Refitted,
    band: BandMove,
    mut adaptation: Adaptation,
) -> Rebuilt {
    let mut chords = ChordRefit {
        renaming: ChordRenaming::new(track, &refitted.setup, band),
        diagrams: refitted.diagrams,
    };
    let mut builder = TrackBuilder::for_music_of(track, refitted.setup);
    // The chords keep their order, so the beats still name the right ones.
    for chord in track.chords() {
        builder.add_chord(chords.of(chord));
    }

    let mut drafts = refitted.draft.beats.into_iter();
    for bar in track.bars() {
        for voice in VoiceIndex::ALL {
            for (beat, draft) in bar.voice(voice).beats().zip(&mut drafts) {
                let new_beat = renamed_beat(beat, &draft, &chords.renaming);
                add_beat(new_beat, draft, &mut builder);
            }
            builder.end_voice();
        }
        builder.end_bar(bar.simile());
    }

    adaptation.compromises.extend(refitted.draft.compromises);
    builder.set_adaptation(adaptation);
    Rebuilt {
        track: builder,
        chords,
    }
}

pub(super) fn add_beat(beat: NewBeat, mut draft: BeatDraft, builder: &mut TrackBuilder) {
    draft.notes.sort_by_key(|one| one.note.placement.line());
    for one in draft.notes {
        builder.add_note(one.note);
        if one.is_held {
            builder.hold_last_note();
        }
    }
    builder.end_beat(beat);
}

fn renamed_beat(beat: Beat, draft: &BeatDraft, renaming: &ChordRenaming) -> NewBeat {
    let mut new_beat = NewBeat::like(beat);
    if let Some(details) = &mut new_beat.details {
        details.barre = draft.barre;
        details.text = renaming.of_beat_text(&details.text);
    }
    new_beat
}

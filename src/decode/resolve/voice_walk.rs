//! Walks through each voice of a track, and pairs its notes up for ties, slurs and slides.

use super::conventions::{Conventions, UnfrettedTie};
use super::links;
use super::note_pair::NotePair;
use super::ties;
use crate::song::{
    BeatOutline, Note, NoteEditor, NoteId, Pitch, TrackBuilder, TrackKind, VoiceIndex,
};

/// Notes are remembered in a slot for their string or their pitch. Pitches need the most slots.
const SLOT_COUNT: usize = Pitch::COUNT;

pub(super) fn resolve_notes(track: &mut TrackBuilder, conventions: Conventions) {
    let has_strings = track.setup().kind == TrackKind::Strings;
    for voice in VoiceIndex::ALL {
        let notes = track.edit_notes();
        if notes.beats(voice).next().is_none() {
            continue;
        }
        let walk = VoiceWalk {
            notes,
            conventions,
            has_strings,
            timed_beats: 0,
            tie_origins: [None; SLOT_COUNT],
            open_links: [None; SLOT_COUNT],
        };
        walk.run(voice);
    }
}

/// A note that the walk has passed.
#[derive(Clone, Copy)]
struct PassedNote {
    id: NoteId,
    /// How many timed beats were over at its end.
    timed_beats: usize,
}

struct VoiceWalk<'a> {
    notes: NoteEditor<'a>,
    conventions: Conventions,
    has_strings: bool,
    /// How many timed beats are over.
    timed_beats: usize,
    /// The latest note in each slot. Grace notes are left out, as ties reach past them.
    tie_origins: [Option<PassedNote>; SLOT_COUNT],
    /// The note in each slot whose slur or slide waits for the next note.
    open_links: [Option<PassedNote>; SLOT_COUNT],
}

impl VoiceWalk<'_> {
    fn run(mut self, voice: VoiceIndex) {
        for beat in self.notes.beats(voice) {
            for note in beat.notes() {
                self.visit(note, beat);
            }
            if beat.is_timed() {
                self.timed_beats += 1;
            }
        }
        for open in self.open_links.iter().flatten() {
            links::link_to_nothing(&mut self.notes, open.id, self.conventions.slide);
        }
    }

    fn visit(&mut self, id: NoteId, beat: BeatOutline) {
        let note = self.notes.note(id);
        let tie_slot = self.tie_slot(note);
        let link_slot = self.link_slot(note);

        if note.is_tied()
            && let Some(origin) = self.tie_origins[tie_slot]
        {
            let pair = self.pair(origin, id);
            ties::tie(&mut self.notes, pair, self.conventions.tie_fret);
        }
        // A link never leads to another note of its own chord.
        let is_from_earlier_beat = |open: &mut PassedNote| !beat.contains(open.id);
        if let Some(open) = self.open_links[link_slot].take_if(is_from_earlier_beat) {
            let pair = self.pair(open, id);
            links::link(&mut self.notes, pair, self.conventions.slide);
        }

        let mut passed = PassedNote {
            id,
            timed_beats: self.timed_beats,
        };
        if beat.is_timed() {
            passed.timed_beats += 1;
            self.tie_origins[tie_slot] = Some(passed);
        }
        if self.notes.note(id).has_link() {
            self.open_links[link_slot] = Some(passed);
        }
    }

    fn pair(&self, earlier: PassedNote, later: NoteId) -> NotePair {
        NotePair {
            earlier: earlier.id,
            later,
            is_adjacent: earlier.timed_beats == self.timed_beats,
        }
    }

    fn tie_slot(&self, note: Note) -> usize {
        if self.has_strings || self.conventions.unfretted_tie == UnfrettedTie::SameLine {
            note.line().index()
        } else {
            note.pitch().index()
        }
    }

    /// Without strings, a link leads to whichever note comes next.
    fn link_slot(&self, note: Note) -> usize {
        if self.has_strings {
            note.line().index()
        } else {
            0
        }
    }
}

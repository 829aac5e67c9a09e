//! A track as the fingering sees it: moments, each with the notes of all voices that start then.
//!
//! Dead notes have no pitch to find, and are not in it.

use super::hand::{Frets, HandPosition};
use crate::song::{
    Bar, Beat, Fret, Note, NoteTechnique, Pitch, Position, Ticks, Track, VoiceIndex,
};
use std::ops::Range;

#[derive(Debug, Default)]
pub(super) struct Part<'a> {
    pub(super) notes: Vec<PartNote<'a>>,
    pub(super) moments: Vec<Moment>,
    /// The moments of each bar that has any.
    pub(super) bars: Vec<Range<usize>>,
}

#[derive(Debug)]
pub(super) struct Moment {
    pub(super) position: Position,
    /// From the highest pitch down.
    pub(super) notes: Range<usize>,
    /// Whether all was silent just before it.
    pub(super) follows_rest: bool,
    /// By how many frets the author's hand moves to get here.
    pub(super) authors_shift: u8,
}

#[derive(Debug, Clone, Copy)]
pub(super) struct PartNote<'a> {
    pub(super) note: Note<'a>,
    /// The note itself or, if it is tied, the one that was struck.
    pub(super) struck: Note<'a>,
    /// The index of its beat among all the beats of the track.
    pub(super) beat: usize,
    /// The barre that the author wrote on that beat.
    pub(super) barre: Option<Fret>,
    /// Whether the author marked that beat as strummed.
    pub(super) has_stroke: bool,
    pub(super) moment: usize,
    pub(super) end: Position,
    /// The moment at which the author next uses its string.
    pub(super) string_taken_at: usize,
    pub(super) follows: Option<NoteJoin>,
    /// Whether a slur, a slide or a bend leads from it to a note of the part.
    pub(super) leads_on: bool,
}

/// Why a note must be on the string of an earlier one.
#[derive(Debug, Clone, Copy)]
pub(super) struct NoteJoin {
    pub(super) from: usize,
    pub(super) kind: JoinKind,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(super) enum JoinKind {
    Tie,
    Link,
}

impl<'a> Part<'a> {
    pub(super) fn of(track: &'a Track) -> Self {
        let mut reader = PartReader {
            part: Self::default(),
            voices: VoiceIndex::ALL.map(|_| VoiceMemory::new()),
            last_on_string: [None; SLOT_COUNT],
            hand: HandPosition::ANYWHERE,
            sounds_until: Position::default(),
        };
        let mut first_beat = 0;
        for bar in track.bars() {
            reader.read_bar(bar, first_beat);
            first_beat += bar.beats().count();
        }
        reader.part
    }

    pub(super) fn notes_of(&self, moment: &Moment) -> &[PartNote<'a>] {
        &self.notes[moment.notes.clone()]
    }
}

/// What the author's fretting hand holds for some notes.
pub(super) fn authors_frets(notes: &[PartNote]) -> Frets {
    let mut frets = Frets::default();
    for PartNote { note, .. } in notes {
        if !note.has(NoteTechnique::Tap) {
            frets.set(note.line(), note.fret());
        }
    }
    frets
}

/// A note is remembered in the slot of its string or, if it has none, of its pitch.
const SLOT_COUNT: usize = Pitch::COUNT;

#[derive(Clone, Copy)]
struct VoicedBeat<'a> {
    beat: Beat<'a>,
    voice: VoiceIndex,
    index: usize,
}

struct VoiceMemory {
    /// The last note in each slot. Grace notes are left out, as ties reach past them.
    tie_origins: [Option<usize>; SLOT_COUNT],
    /// The notes of its last beat.
    last_beat: Vec<usize>,
}

impl VoiceMemory {
    fn new() -> Self {
        Self {
            tie_origins: [None; SLOT_COUNT],
            last_beat: Vec::new(),
        }
    }
}

struct PartReader<'a> {
    part: Part<'a>,
    voices: [VoiceMemory; VoiceIndex::COUNT],
    last_on_string: [Option<usize>; SLOT_COUNT],
    hand: HandPosition,
    sounds_until: Position,
}

impl<'a> PartReader<'a> {
    fn read_bar(&mut self, bar: Bar<'a>, first_beat: usize) {
        let mut beats = Vec::new();
        for voice in bar.voices() {
            for beat in voice.beats() {
                beats.push(VoicedBeat {
                    beat,
                    voice: voice.index(),
                    index: first_beat + beats.len(),
                });
            }
        }
        beats.retain(|voiced| !voiced.beat.is_placeholder());
        // Grace beats go before the beats that they lead to, and each is a moment of its own.
        beats.sort_by_key(|voiced| (voiced.beat.start(), voiced.beat.is_timed()));
        let sound_together = |one: &VoicedBeat, next: &VoicedBeat| {
            one.beat.is_timed() && next.beat.is_timed() && one.beat.start() == next.beat.start()
        };

        let first_moment = self.part.moments.len();
        for together in beats.chunk_by(sound_together) {
            self.read_moment(together);
        }
        if self.part.moments.len() > first_moment {
            self.part.bars.push(first_moment..self.part.moments.len());
        }
    }

    fn read_moment(&mut self, beats: &[VoicedBeat<'a>]) {
        let first = self.part.notes.len();
        for voiced in beats {
            for note in voiced.beat.notes().filter(|note| !note.is_dead()) {
                let part_note = self.read_note(note, voiced);
                self.part.notes.push(part_note);
            }
        }
        self.part.notes[first..].sort_by_key(|one| std::cmp::Reverse(one.struck.sounding_pitch()));

        let notes = first..self.part.notes.len();
        for voiced in beats {
            self.remember(voiced, notes.clone());
        }
        if !notes.is_empty() {
            self.add_moment(beats[0].beat.position(), notes);
        }
    }

    fn read_note(&mut self, note: Note<'a>, voiced: &VoicedBeat) -> PartNote<'a> {
        let follows = self.join_of(note, voiced);
        let mut struck = note;
        if let Some(join) = follows {
            let earlier = &mut self.part.notes[join.from];
            match join.kind {
                JoinKind::Tie => struck = earlier.struck,
                JoinKind::Link => earlier.leads_on = true,
            }
        }
        PartNote {
            note,
            struck,
            beat: voiced.index,
            barre: voiced.beat.barre(),
            has_stroke: voiced.beat.strum().is_some() || voiced.beat.pick().is_some(),
            moment: self.part.moments.len(),
            end: Position {
                at: voiced.beat.end(),
                ..voiced.beat.position()
            },
            string_taken_at: usize::MAX,
            follows,
            leads_on: false,
        }
    }

    fn join_of(&self, note: Note, voiced: &VoicedBeat) -> Option<NoteJoin> {
        let memory = &self.voices[voiced.voice.index()];
        let notes = &self.part.notes;
        if note.is_tied()
            && let Some(from) = memory.tie_origins[slot_of(note)]
            && notes[from].note.pitch() == note.pitch()
        {
            let kind = JoinKind::Tie;
            return Some(NoteJoin { from, kind });
        }

        // Without strings, only a link between single notes tells where it leads.
        let is_single = memory.last_beat.len() == 1 && voiced.beat.notes().len() == 1;
        let leads_here = |earlier: Note| {
            earlier.has_link()
                && earlier.string() == note.string()
                && (note.string().is_some() || is_single)
        };
        let mut last_beat = memory.last_beat.iter().copied();
        let from = last_beat.find(|&earlier| leads_here(notes[earlier].note))?;
        let kind = JoinKind::Link;
        Some(NoteJoin { from, kind })
    }

    /// `notes` are those of the moment, of which some are the beat's.
    fn remember(&mut self, voiced: &VoicedBeat, notes: Range<usize>) {
        let memory = &mut self.voices[voiced.voice.index()];
        memory.last_beat.clear();
        for index in notes.filter(|&index| self.part.notes[index].beat == voiced.index) {
            memory.last_beat.push(index);
            if voiced.beat.is_timed() {
                memory.tie_origins[slot_of(self.part.notes[index].note)] = Some(index);
            }
        }
    }

    fn add_moment(&mut self, position: Position, notes: Range<usize>) {
        let follows_rest = if position.at == Ticks::ZERO {
            self.sounds_until.measure.next() < position.measure
        } else {
            self.sounds_until < position
        };
        for index in notes.clone() {
            let PartNote {
                note, end, moment, ..
            } = self.part.notes[index];
            self.sounds_until = self.sounds_until.max(end);
            if let Some(earlier) = self.last_on_string[slot_of(note)].replace(index) {
                self.part.notes[earlier].string_taken_at = moment;
            }
        }

        let needed = authors_frets(&self.part.notes[notes.clone()]).position();
        self.part.moments.push(Moment {
            position,
            notes,
            follows_rest,
            authors_shift: self.hand.distance_to(needed),
        });
        self.hand = self.hand.moved_to(needed);
    }
}

fn slot_of(note: Note) -> usize {
    match note.string() {
        Some(string) => string.index() % SLOT_COUNT,
        None => note.pitch().index(),
    }
}

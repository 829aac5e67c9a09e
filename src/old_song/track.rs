//! One instrument's part, in flat vectors.

use super::*;
use std::num::NonZeroU32;
use std::ops::Range;

pub const VOICES: usize = 4;

#[derive(Debug, Default, Clone, Copy, PartialEq, Eq, serde::Serialize)]
#[serde(rename_all = "lowercase")]
pub enum TrackKind {
    #[default]
    Strings,
    Drums,
    /// Notes without strings or frets.
    Pitched,
}

/// One instrument's part.
#[derive(Debug, Default, Clone)]
pub struct Track {
    pub(crate) name: String,
    pub(crate) kind: TrackKind,
    pub(crate) tuning: Vec<u8>,
    pub(crate) capo: u8,
    pub(crate) partial_capo: Option<PartialCapo>,
    /// Zero if unknown.
    pub(crate) frets: u8,
    pub(crate) twelve_string: bool,
    pub(crate) banjo: bool,
    pub(crate) mix: Mix,
    /// One for each measure.
    pub(crate) bars: Vec<Bar>,
    pub(crate) beats: Vec<Beat>,
    pub(crate) notes: Vec<Note>,
    pub(crate) beat_details: Vec<BeatDetail>,
    pub(crate) note_details: Vec<NoteDetail>,
    pub(crate) chords: Vec<Chord>,
    /// In the order of the page.
    pub(crate) syllables: Vec<Syllable>,
}

/// A second capo, `fret` frets above the first, on some strings only.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct PartialCapo {
    pub fret: u8,
    pub strings: Vec<u8>,
}

/// A track's share of a measure.
#[derive(Debug, Default, Clone, Copy)]
pub struct Bar {
    /// Voice `v` is the track's beats from `bounds[v]` up to `bounds[v + 1]`.
    bounds: [u32; VOICES + 1],
    pub simile: Option<Simile>,
}

/// The bar repeats the one before it, or the one two back.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Simile {
    OneBack = 1,
    TwoBack = 2,
}

impl Bar {
    /// Ends a voice at the track's beat count. Voices are ended in order; later ones are empty until then.
    pub fn end_voice(&mut self, voice: usize, beat_count: usize) {
        self.bounds[voice + 1..].fill(beat_count as u32);
    }

    pub fn starting_at(beat_count: usize) -> Self {
        Self {
            bounds: [beat_count as u32; VOICES + 1],
            simile: None,
        }
    }

    pub fn voice(&self, voice: usize) -> Range<usize> {
        self.bounds[voice] as usize..self.bounds[voice + 1] as usize
    }

    /// The beats of all voices.
    pub fn beats(&self) -> Range<usize> {
        self.bounds[0] as usize..self.bounds[VOICES] as usize
    }
}

impl Track {
    /// The name that the author gave it, which may be empty.
    pub fn name(&self) -> &str {
        &self.name
    }

    /// The MIDI keys of the open strings, top line first. Empty for drums and instruments without strings.
    pub fn tuning(&self) -> &[u8] {
        &self.tuning
    }

    /// The capo's fret, or 0. Frets count from it.
    pub fn capo(&self) -> u8 {
        self.capo
    }

    /// Whether anything is played at all.
    pub fn has_notes(&self) -> bool {
        !self.notes.is_empty()
    }

    pub(crate) fn instrument(&self) -> &'static str {
        if self.kind == TrackKind::Drums {
            "Drums"
        } else {
            instruments::name(self.mix.program)
        }
    }

    /// Its name, or failing that its instrument.
    pub(crate) fn title(&self) -> &str {
        if self.name.is_empty() {
            self.instrument()
        } else {
            &self.name
        }
    }

    /// The beats of all voices in a measure.
    pub(crate) fn beats_in(&self, measure: usize) -> &[Beat] {
        &self.beats[self.bars[measure].beats()]
    }

    /// Whether a measure holds not even a rest.
    pub(crate) fn is_unwritten(&self, measure: usize) -> bool {
        !self.beats_in(measure).iter().any(Beat::is_timed)
    }

    pub(crate) fn voice(&self, measure: usize, voice: usize) -> &[Beat] {
        &self.beats[self.bars[measure].voice(voice)]
    }

    /// A voice's beats, each after its start within the measure.
    pub(crate) fn timed_voice(
        &self,
        measure: usize,
        voice: usize,
    ) -> impl Iterator<Item = (Ticks, &Beat)> {
        self.voice(measure, voice)
            .iter()
            .scan(Ticks::ZERO, |next, beat| {
                let at = *next;
                *next += beat.length();
                Some((at, beat))
            })
    }

    /// The same for one voice after another.
    pub(crate) fn timed_beats(&self, measure: usize) -> impl Iterator<Item = (Ticks, &Beat)> {
        (0..VOICES).flat_map(move |voice| self.timed_voice(measure, voice))
    }

    /// The beat that each voice is in at a moment, and the grace beats before one that starts then.
    pub(crate) fn sounding_at(&self, measure: usize, moment: Ticks) -> impl Iterator<Item = &Beat> {
        let sounds = move |(at, beat): &(Ticks, &Beat)| {
            (*at..*at + beat.length()).contains(&moment) || (beat.is_grace() && *at == moment)
        };
        self.timed_beats(measure)
            .filter(sounds)
            .map(|(_, beat)| beat)
    }

    /// The beat after the one at an index, in its voice and over a bar line.
    pub(crate) fn following(&self, beat: usize) -> Option<&Beat> {
        let measure = self.bars.partition_point(|bar| bar.beats().end <= beat);
        let voice = (0..VOICES).find(|&voice| self.bars[measure].voice(voice).contains(&beat))?;
        let next_bar = self
            .bars
            .get(measure + 1)
            .map_or(0..0, |bar| bar.voice(voice));
        let later = (beat + 1..self.bars[measure].voice(voice).end).chain(next_bar);
        later
            .map(|index| &self.beats[index])
            .find(|beat| beat.kind != BeatKind::Placeholder)
    }

    /// The instrument and the mixer with which the page arrives at a measure.
    pub(crate) fn mix_before(&self, measure: usize) -> Mix {
        let mut mix = self.mix;
        let earlier = &self.beats[..self.bars.get(measure).map_or(0, |bar| bar.beats().start)];
        earlier
            .iter()
            .filter_map(|beat| self.beat_detail(beat).mix)
            .for_each(|change| mix.apply(change));
        mix
    }

    /// The length of the longest voice in a measure.
    pub(crate) fn filled(&self, measure: usize) -> Ticks {
        (0..VOICES)
            .map(|voice| self.voice(measure, voice).iter().map(Beat::length).sum())
            .max()
            .unwrap_or_default()
    }

    pub(crate) fn notes(&self, beat: &Beat) -> &[Note] {
        &self.notes[beat.note_range()]
    }

    pub(crate) fn beat_detail(&self, beat: &Beat) -> &BeatDetail {
        static NONE: BeatDetail = BeatDetail::NONE;
        beat.detail
            .map_or(&NONE, |id| &self.beat_details[id.get() as usize - 1])
    }

    pub(crate) fn note_detail(&self, note: &Note) -> &NoteDetail {
        static NONE: NoteDetail = NoteDetail::NONE;
        note.detail
            .map_or(&NONE, |id| &self.note_details[id.get() as usize - 1])
    }

    pub(crate) fn chord(&self, beat: &Beat) -> Option<&Chord> {
        self.chords.get(self.beat_detail(beat).chord? as usize)
    }

    pub(crate) fn syllables_in(&self, measure: usize) -> &[Syllable] {
        of_measure(&self.syllables, measure, |syllable| syllable.measure)
    }

    /// The MIDI key at a fret of a string.
    pub(crate) fn pitch_at(&self, string: u8, fret: u8) -> u8 {
        let open = self.tuning.get(usize::from(string)).copied().unwrap_or(0);
        let partial = self
            .partial_capo
            .as_ref()
            .filter(|capo| fret == 0 && capo.strings.contains(&string));
        open.saturating_add(self.capo)
            .saturating_add(partial.map_or(fret, |capo| capo.fret))
            .min(127)
    }

    /// The MIDI key that is heard, which a harmonic raises.
    pub(crate) fn sounding_pitch(&self, note: &Note) -> u8 {
        let touch = self.note_detail(note).touch;
        let (base, touch) = match note.effects & Effects::HARMONICS {
            Effects::NATURAL_HARMONIC if note.fret > 0 => (
                note.pitch.saturating_sub(note.fret),
                touch.unwrap_or(Touch::fret(note.fret)),
            ),
            none if none.is_empty() => return note.pitch,
            _ => (note.pitch, touch.unwrap_or(Touch::OCTAVE)),
        };
        base.saturating_add(touch.overtone()).min(127)
    }

    pub(crate) fn keep_beat_detail(&mut self, detail: BeatDetail) -> DetailId {
        keep(&mut self.beat_details, detail)
    }

    pub(crate) fn keep_note_detail(&mut self, detail: NoteDetail) -> DetailId {
        keep(&mut self.note_details, detail)
    }

    /// Returns what a beat's detail calls it by.
    pub(crate) fn keep_chord(&mut self, chord: Chord) -> u32 {
        self.chords.push(chord);
        self.chords.len() as u32 - 1
    }

    /// Adds a beat with its notes, of which it can hold 255.
    pub(crate) fn push_beat(&mut self, beat: Beat, notes: &[Note]) {
        let notes = &notes[..notes.len().min(u8::MAX.into())];
        self.beats.push(Beat {
            first_note: self.notes.len() as u32,
            note_count: notes.len() as u8,
            ..beat
        });
        self.notes.extend_from_slice(notes);
    }

    /// Forgets all that follows the first `measures` measures.
    pub(crate) fn truncate(&mut self, measures: usize) {
        self.bars.truncate(measures);
        self.beats
            .truncate(self.bars.last().map_or(0, |bar| bar.beats().end));
        self.notes
            .truncate(self.beats.last().map_or(0, |beat| beat.note_range().end));
    }
}

fn keep<T: Default + PartialEq>(details: &mut Vec<T>, detail: T) -> DetailId {
    if detail == T::default() {
        return None;
    }
    details.push(detail);
    NonZeroU32::new(details.len() as u32)
}

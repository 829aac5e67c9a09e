//! The view of one note.

use super::dynamic::Dynamic;
use super::fretboard::{Finger, Fret, Placement, StringNumber};
use super::harmonic::{Harmonic, Touch};
use super::note_techniques::{BendPoint, NoteDetails, NoteTechnique, Ornament, Slide, Slur, Trill};
use super::pitch::Pitch;
use super::rhythm::NoteValue;
use super::storage::NoteRecord;

/// One note of a beat.
#[derive(Debug, Clone, Copy)]
pub struct Note<'a> {
    pub(super) record: &'a NoteRecord,
}

impl<'a> Note<'a> {
    pub(super) fn new(record: &'a NoteRecord) -> Self {
        Self { record }
    }

    /// Its pitch before any bend or harmonic.
    pub fn pitch(self) -> Pitch {
        self.record.pitch
    }

    /// The pitch that is heard, which a harmonic raises. It leaves out any bend.
    pub fn sounding_pitch(self) -> Pitch {
        let Some(harmonic) = self.harmonic() else {
            return self.pitch();
        };
        match self.fret() {
            Some(fret) if harmonic == Harmonic::Natural && !fret.is_open() => {
                let touch = self.touch().unwrap_or(Touch::above(fret));
                self.open_pitch().raised(touch.semitones_up())
            }
            _ => {
                let touch = self.touch().unwrap_or(Touch::OCTAVE);
                self.pitch().raised(touch.semitones_up())
            }
        }
    }

    /// Its string, on an instrument that has strings.
    pub fn string(self) -> Option<StringNumber> {
        match self.placement() {
            Placement::Fretted { string, .. } => Some(string),
            Placement::Unfretted { .. } => None,
        }
    }

    /// Its fret, counted from the capo, on an instrument that has strings.
    pub fn fret(self) -> Option<Fret> {
        self.record.fret
    }

    /// How loud it is.
    pub fn dynamic(self) -> Dynamic {
        self.record.dynamic
    }

    /// Whether it prolongs an earlier note, and so is not struck.
    pub fn is_tied(self) -> bool {
        self.record.is_tied
    }

    /// Whether a tied note on the next beat prolongs it.
    pub fn is_held(self) -> bool {
        self.record.is_held
    }

    /// Whether it has a technique.
    pub fn has(self, technique: NoteTechnique) -> bool {
        self.record.techniques.has(technique)
    }

    /// All the techniques that it [has](Self::has).
    pub fn techniques(self) -> impl Iterator<Item = NoteTechnique> + use<> {
        self.record.techniques.set.iter()
    }

    /// The hammer-on or pull-off that leads to the next note on its string.
    pub fn slur(self) -> Option<Slur> {
        self.record.techniques.slur
    }

    /// The slide that leads to the next note on its string.
    pub fn slide(self) -> Option<Slide> {
        self.record.techniques.slide
    }

    /// The curve of its bend, in the order of time. It is empty if the note is not bent.
    pub fn bend(self) -> &'a [BendPoint] {
        self.details().map_or(&[], |details| &details.bend)
    }

    /// Its kind of harmonic, if it is one.
    pub fn harmonic(self) -> Option<Harmonic> {
        self.details()?.harmonic
    }

    /// Its trill.
    pub fn trill(self) -> Option<Trill> {
        self.details()?.trill
    }

    /// If it is tremolo picked, the length of each stroke.
    pub fn tremolo(self) -> Option<NoteValue> {
        self.details()?.tremolo
    }

    /// Its turn or mordent.
    pub fn ornament(self) -> Option<Ornament> {
        self.details()?.ornament
    }

    /// The finger that frets it.
    pub fn left_finger(self) -> Option<Finger> {
        self.details()?.left_finger
    }

    /// The finger that picks it.
    pub fn right_finger(self) -> Option<Finger> {
        self.details()?.right_finger
    }

    /// The fret that the finger is on, which is what the tab prints.
    pub(crate) fn fingered_fret(self) -> Option<Fret> {
        self.fret().map(|fret| self.on_neck(fret))
    }

    /// Where on the neck a fret of its string lies. It only differs on a banjo's short string.
    pub(crate) fn on_neck(self, fret: Fret) -> Fret {
        if !self.record.is_on_short_string || fret.is_open() {
            return fret;
        }
        Fret::new(
            fret.number()
                .saturating_add(Fret::SHORT_STRING_NUT.number()),
        )
    }

    pub(crate) fn is_struck(self) -> bool {
        !self.is_tied()
    }

    /// Whether it is the same as another, however loud each is.
    pub(super) fn is_played_like(self, other: Self) -> bool {
        self.pitch() == other.pitch()
            && self.string() == other.string()
            && self.is_tied() == other.is_tied()
            && self.record.techniques == other.record.techniques
            && self.details() == other.details()
    }

    pub(crate) fn is_dead(self) -> bool {
        self.has(NoteTechnique::Dead)
    }

    /// Whether a slur, a slide or a bend leads on to the next note on its string.
    pub(crate) fn has_link(self) -> bool {
        self.record.techniques.has_link()
    }

    pub(crate) fn placement(self) -> Placement {
        self.record.placement()
    }

    /// Its string, or the line on which a drum hit was typed. Other notes are all on line 1.
    pub(crate) fn line(self) -> StringNumber {
        self.record.line
    }

    /// Where the author says that the string is touched for its harmonic.
    pub(crate) fn touch(self) -> Option<Touch> {
        self.details()?.touch
    }

    /// The pitch of the other note of its trill.
    pub(crate) fn trill_pitch(self) -> Option<Pitch> {
        let trill = self.trill()?;
        Some(self.open_pitch().raised(trill.fret.number()))
    }

    /// Whether it has a bend, a harmonic, a trill, tremolo picking, an ornament or fingering.
    pub(crate) fn has_details(self) -> bool {
        self.record.details.is_some()
    }

    pub(crate) fn technique_count(self) -> usize {
        self.record.techniques.count() + self.details().map_or(0, NoteDetails::technique_count)
    }

    /// The pitch of its string at fret 0, or its own if it has no string.
    fn open_pitch(self) -> Pitch {
        let fret = self.fret().unwrap_or(Fret::OPEN);
        self.pitch().lowered(fret.number())
    }

    fn details(self) -> Option<&'a NoteDetails> {
        self.record.details.as_deref()
    }
}

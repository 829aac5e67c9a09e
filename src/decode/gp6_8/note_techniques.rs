//! The techniques of an entry of the table of notes.

use super::curve::curve_of_properties;
use super::xml::{Node, look_up};
use crate::decode::slides::add_stored_slides;
use crate::song::{
    Finger, Harmonic, NoteDetails, NoteTechnique, NoteTechniques, Ornament, Slur, Touch,
};

/// The properties that switch a technique on.
const SWITCHES: [(&str, NoteTechnique); 4] = [
    ("Muted", NoteTechnique::Dead),
    ("PalmMuted", NoteTechnique::PalmMute),
    ("Tapped", NoteTechnique::Tap),
    ("LeftHandTapped", NoteTechnique::LeftHandTap),
];

const ACCENT_BITS: [(u32, NoteTechnique); 5] = [
    (0x01, NoteTechnique::Staccato),
    (0x02, NoteTechnique::Staccato), // staccatissimo
    (0x04, NoteTechnique::HeavyAccent),
    (0x08, NoteTechnique::Accent),
    (0x10, NoteTechnique::Tenuto),
];

// The mask of slides has two more bits than in Guitar Pro 5.
const SCRAPE_DOWN: u8 = 0x40;
const SCRAPE_UP: u8 = 0x80;

const HARMONICS: [(&str, Harmonic); 6] = [
    ("natural", Harmonic::Natural),
    ("artificial", Harmonic::Artificial),
    ("pinch", Harmonic::Pinch),
    ("tap", Harmonic::Tapped),
    ("semi", Harmonic::Semi),
    ("feedback", Harmonic::Feedback),
];

const ORNAMENTS: [(&str, Ornament); 4] = [
    ("Turn", Ornament::Turn),
    ("InvertedTurn", Ornament::InvertedTurn),
    ("UpperMordent", Ornament::UpperMordent),
    ("LowerMordent", Ornament::LowerMordent),
];

/// Both hands go by the letters of the picking hand.
const FINGERS: [(&str, Finger); 5] = [
    ("P", Finger::Thumb),
    ("I", Finger::Index),
    ("M", Finger::Middle),
    ("A", Finger::Ring),
    ("C", Finger::Little),
];

#[derive(Default)]
pub(super) struct StoredTechniques {
    pub(super) techniques: NoteTechniques,
    /// They lack the trill, which depends on the staff, and the tremolo, which is on the beat.
    pub(super) details: NoteDetails,
}

impl StoredTechniques {
    pub(super) fn read(note: Node) -> Self {
        let mut stored = Self::default();
        for child in note.children() {
            stored.read_child(child);
        }
        for property in note.properties() {
            stored.read_property(property, note);
        }
        if stored.details.harmonic.is_none() {
            stored.details.touch = None;
        }
        stored
    }

    fn read_child(&mut self, child: Node) {
        match (child.name(), child.text()) {
            ("AntiAccent", "Normal") => self.techniques.add(NoteTechnique::Ghost),
            ("LetRing", "") => self.techniques.add(NoteTechnique::LetRing),
            ("Vibrato", "Slight") => self.techniques.add(NoteTechnique::Vibrato),
            ("Vibrato", "Wide") => {
                self.techniques.add(NoteTechnique::Vibrato);
                self.techniques.add(NoteTechnique::WideVibrato);
            }
            ("Accent", _) => self.add_accents(child.integer().unwrap_or(0)),
            ("Ornament", word) => self.details.ornament = look_up(&ORNAMENTS, word),
            ("LeftFingering", letter) => self.details.left_finger = look_up(&FINGERS, letter),
            ("RightFingering", letter) => self.details.right_finger = look_up(&FINGERS, letter),
            _ => {}
        }
    }

    fn read_property(&mut self, property: Node, note: Node) {
        let value = property.first_child();
        match property.attribute("name").as_ref() {
            "Slide" => self.add_slides(value.integer().unwrap_or(0)),
            "HarmonicType" => {
                self.details.harmonic = look_up(&HARMONICS, &value.text().to_lowercase());
            }
            "HarmonicFret" => {
                let frets = value.number().filter(|&frets| frets > 0.0);
                self.details.touch = frets.map(Touch::at);
            }
            "Bended" if property.is_enabled() && self.details.bend.is_empty() => {
                self.details.bend = curve_of_properties(note, "Bend");
            }
            "HopoOrigin" if property.is_enabled() => self.techniques.slur = Some(Slur::Unknown),
            other => {
                if let Some(technique) = look_up(&SWITCHES, other)
                    && property.is_enabled()
                {
                    self.techniques.add(technique);
                }
            }
        }
    }

    fn add_accents(&mut self, mask: u32) {
        for (bit, technique) in ACCENT_BITS {
            if mask & bit != 0 {
                self.techniques.add(technique);
            }
        }
    }

    fn add_slides(&mut self, stored_mask: u32) {
        // Only the lowest byte has a meaning.
        let mask = stored_mask as u8;
        add_stored_slides(&mut self.techniques, mask);
        if mask & SCRAPE_DOWN != 0 {
            self.techniques.add(NoteTechnique::ScrapeDown);
            self.techniques.add(NoteTechnique::SlideOutDown);
        }
        if mask & SCRAPE_UP != 0 {
            self.techniques.add(NoteTechnique::ScrapeUp);
            self.techniques.add(NoteTechnique::SlideOutUp);
        }
    }
}

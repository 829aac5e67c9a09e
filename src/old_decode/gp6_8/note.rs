//! The table of notes.

use super::percussion::Hit;
use super::staff::Staff;
use super::xml::{Node, lookup};
use crate::old_song::*;

/// A note as stored. Many beats, on any staff, may refer to it.
#[derive(Default)]
pub struct StoredNote {
    effects: Effects,
    detail: NoteDetail,
    /// From the bottom line.
    string: Option<usize>,
    fret: Option<i32>,
    midi: Option<u8>,
    hit: Hit,
    /// The other note's MIDI key, and the speed.
    trill: Option<(u8, NoteValue)>,
}

const SWITCHES: [(&str, Effects); 5] = [
    ("HopoOrigin", Effects::SLUR),
    ("Muted", Effects::DEAD),
    ("PalmMuted", Effects::PALM_MUTE),
    ("Tapped", Effects::TAP),
    ("LeftHandTapped", Effects::LEFT_HAND_TAP),
];

/// Children whose text is a word.
const WORDS: [(&str, &str, Effects); 8] = [
    ("AntiAccent", "Normal", Effects::GHOST),
    ("LetRing", "", Effects::LET_RING),
    ("Vibrato", "Slight", Effects::VIBRATO),
    (
        "Vibrato",
        "Wide",
        Effects::VIBRATO.union(Effects::WIDE_VIBRATO),
    ),
    ("Ornament", "Turn", Effects::TURN),
    ("Ornament", "InvertedTurn", Effects::INVERTED_TURN),
    ("Ornament", "UpperMordent", Effects::UPPER_MORDENT),
    ("Ornament", "LowerMordent", Effects::LOWER_MORDENT),
];

const HARMONICS: [(&str, Effects); 6] = [
    ("natural", Effects::NATURAL_HARMONIC),
    ("artificial", Effects::ARTIFICIAL_HARMONIC),
    ("pinch", Effects::PINCH_HARMONIC),
    ("tap", Effects::TAPPED_HARMONIC),
    ("semi", Effects::SEMI_HARMONIC),
    ("feedback", Effects::FEEDBACK),
];

/// From bit 0.
const SLIDE_BITS: [Effects; 8] = [
    Effects::SHIFT_SLIDE,
    Effects::SLIDE,
    Effects::SLIDE_OUT_DOWN,
    Effects::SLIDE_OUT_UP,
    Effects::SLIDE_IN_BELOW,
    Effects::SLIDE_IN_ABOVE,
    Effects::SCRAPE_DOWN.union(Effects::SLIDE_OUT_DOWN),
    Effects::SCRAPE_UP.union(Effects::SLIDE_OUT_UP),
];
const ACCENT_BITS: [Effects; 5] = [
    Effects::STACCATO,
    Effects::STACCATO,
    Effects::HEAVY_ACCENT,
    Effects::ACCENT,
    Effects::TENUTO,
];

fn bits(node: Node, meanings: &[Effects]) -> Effects {
    let stored = node.integer::<u32>().unwrap_or(0);
    meanings
        .iter()
        .enumerate()
        .map(|(bit, effect)| effect.when(stored >> bit & 1 == 1))
        .collect()
}

/// The effects of the children that say a word of the table.
pub fn worded(node: Node, words: &[(&str, &str, Effects)]) -> Effects {
    let meaning = |child: Node| {
        words
            .iter()
            .find(|(name, word, _)| child.name() == *name && child.text() == *word)
    };
    node.children()
        .filter_map(meaning)
        .map(|(.., effects)| *effects)
        .collect()
}

/// A bend or a whammy path, from fields named like `OriginValue`.
pub fn curve(field: impl Fn(&str) -> Option<f64>) -> Vec<BendPoint> {
    let height = |name| field(name).map(|value| value.round() as i32);
    let (origin, destination) = (
        height("OriginValue").unwrap_or(0),
        height("DestinationValue").unwrap_or(0),
    );
    // A middle on the way from one end to the other is a filler.
    let middle = height("MiddleValue")
        .filter(|&middle| middle <= origin.min(destination) || middle >= origin.max(destination));
    let fields = [
        ("OriginOffset", 0.0, Some(origin)),
        ("MiddleOffset1", 50.0, middle),
        ("MiddleOffset2", 50.0, middle),
        ("DestinationOffset", 100.0, Some(destination)),
    ];
    let mut latest = 0;
    let point = |(name, default, height): (&str, f64, Option<i32>)| {
        let height = height?;
        latest = latest.max(field(name).unwrap_or(default) as u8);
        Some(BendPoint::new(latest, height))
    };
    fields.into_iter().filter_map(point).collect()
}

impl StoredNote {
    pub fn read(node: Node) -> Self {
        let mut note = Self {
            effects: worded(node, &WORDS) | bits(node.at("Accent"), &ACCENT_BITS),
            ..Self::default()
        };
        note.effects |= Effects::TIE.when(node.at("Tie").attribute("destination") == "true");
        let (mut octave, mut step) = (None, 0);
        for (name, property) in node.properties() {
            let value = property.children().next().unwrap_or_default();
            match &*name {
                "String" => note.string = value.integer(),
                "Fret" => note.fret = value.integer(),
                "Midi" => note.midi = value.integer().filter(u8::is_ascii),
                "Octave" => octave = value.integer::<u8>(),
                "Tone" => step = property.at("Step").integer::<u8>().unwrap_or(0),
                "Element" => note.hit.element = value.integer(),
                "Variation" => note.hit.variation = value.integer().unwrap_or(0),
                "Slide" => note.effects |= bits(value, &SLIDE_BITS),
                "HarmonicType" => {
                    note.effects |=
                        lookup(&HARMONICS, &value.text().to_lowercase()).unwrap_or_default()
                }
                "HarmonicFret" => {
                    note.detail.touch = value
                        .number()
                        .filter(|&fret| fret > 0.0)
                        .map(|fret| Touch((fret * 10.0).round() as u16))
                }
                switch => {
                    note.effects |= lookup(&SWITCHES, switch)
                        .unwrap_or_default()
                        .when(property.is_enabled())
                }
            }
        }
        if node.property("Bended").is_enabled() {
            note.detail.bend =
                curve(|field| node.property(&format!("Bend{field}")).at("Float").number());
        }
        note.detail
            .touch
            .take_if(|_| !note.effects.intersects(Effects::HARMONICS));
        note.midi = note
            .midi
            .or(octave.map(|octave| octave.saturating_mul(12).saturating_add(step).min(127)));
        note.hit.articulation = node.at("InstrumentArticulation").integer();
        let finger = |name| {
            ["P", "I", "M", "A", "C"]
                .iter()
                .position(|letter| *letter == node.at(name).text())
        };
        note.detail.left_finger =
            finger("LeftFingering").and_then(|number| Finger::from_number(number as u8));
        note.detail.right_finger =
            finger("RightFingering").and_then(|number| Finger::from_number(number as u8));
        note.trill = node.at("Trill").integer().map(|key| {
            let halvings = (480.0 / node.extended(688_062_467).unwrap_or(120.0))
                .log2()
                .round() as i32;
            (key, NoteValue::quarter_halved(halvings.clamp(1, 4)))
        });
        note
    }

    /// The note as a staff plays it, unless it says too little to make a sound.
    pub fn on(
        &self,
        staff: &mut Staff,
        dynamic: Dynamic,
        tremolo: Option<NoteValue>,
    ) -> Option<Note> {
        let track = &mut staff.track;
        let mut note = Note {
            effects: self.effects | staff.throughout,
            dynamic,
            ..Note::default()
        };
        match track.kind {
            TrackKind::Drums => note.pitch = staff.kit.key(self.hit, self.midi)?,
            TrackKind::Pitched => note.pitch = self.midi?,
            TrackKind::Strings => {
                let fret;
                (note.string, fret) = self.place(track)?;
                note.fret = fret.clamp(0, 127) as u8;
                note.effects |= Effects::DEAD.when(fret < 0);
                note.pitch = track.pitch_at(note.string, note.fret);
            }
        }
        let open = note.pitch.saturating_sub(note.fret);
        let trill = self.trill.map(|(key, speed)| Trill {
            fret: key.saturating_sub(open).min(127),
            speed,
        });
        let detail = NoteDetail {
            trill,
            tremolo,
            ..self.detail.clone()
        };
        note.effects |= detail.effects();
        note.detail = track.keep_note_detail(detail);
        Some(note)
    }

    /// Its string and fret. A note that has only a pitch goes where its fret is lowest.
    fn place(&self, track: &Track) -> Option<(u8, i32)> {
        let stored = self
            .string
            .and_then(|low| (0..track.tuning.len() as u8).rev().nth(low))
            .zip(self.fret);
        stored.or_else(|| {
            let key = i32::from(self.midi?) - i32::from(track.capo);
            (0..)
                .zip(&track.tuning)
                .map(|(string, &open)| (string, key - i32::from(open)))
                .min_by_key(|&(_, fret)| (fret < 0, fret.abs()))
        })
    }
}

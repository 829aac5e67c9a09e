//! The tables of beats and rhythms.

use super::note::{curve, worded};
use super::xml::{Node, lookup, number};
use crate::old_song::*;
use std::collections::HashMap;

/// A beat as stored. Many voices, on any staff, may refer to it.
pub struct StoredBeat {
    pub beat: Beat,
    /// Its chord is still an id of the file.
    pub detail: BeatDetail,
    pub notes: Vec<u32>,
    pub dynamic: Dynamic,
    pub tremolo: Option<NoteValue>,
    /// One for each verse.
    pub syllables: Vec<String>,
}

/// Children whose text is a word.
const WORDS: [(&str, &str, Effects); 12] = [
    (
        "Arpeggio",
        "Down",
        Effects::STRUM_DOWN.union(Effects::ARPEGGIO),
    ),
    ("Arpeggio", "Up", Effects::STRUM_UP.union(Effects::ARPEGGIO)),
    ("Fadding", "FadeIn", Effects::FADE_IN),
    ("Fadding", "FadeOut", Effects::FADE_OUT),
    ("Fadding", "VolumeSwell", Effects::SWELL),
    ("Hairpin", "Crescendo", Effects::CRESCENDO),
    ("Hairpin", "Decrescendo", Effects::DECRESCENDO),
    ("Wah", "Open", Effects::WAH_OPEN),
    ("Wah", "Closed", Effects::WAH_CLOSED),
    ("Golpe", "Finger", Effects::GOLPE),
    ("Golpe", "Thumb", Effects::GOLPE),
    ("DeadSlapped", "", Effects::DEAD_SLAP),
];

pub fn rhythm(node: Node) -> Rhythm {
    const VALUES: [&str; 11] = [
        "Long",
        "DoubleWhole",
        "Whole",
        "Half",
        "Quarter",
        "Eighth",
        "16th",
        "32nd",
        "64th",
        "128th",
        "256th",
    ];
    let value = VALUES
        .iter()
        .position(|name| *name == node.at("NoteValue").text());
    let level = |name, half| {
        node.at(name)
            .integer_attribute::<u8>(half)
            .filter(|&count| count > 0)
            .unwrap_or(1)
    };
    let nested = |half| level("PrimaryTuplet", half).saturating_mul(level("SecondaryTuplet", half));
    Rhythm {
        value: value
            .map(|row| NoteValue::quarter_halved(row as i32 - 4))
            .unwrap_or_default(),
        dots: node
            .at("AugmentationDot")
            .integer_attribute::<u8>("count")
            .unwrap_or(0)
            .min(3),
        tuplet: Tuplet {
            count: nested("num"),
            span: nested("den"),
        },
    }
}

impl StoredBeat {
    pub fn read(node: Node, rhythms: &HashMap<u32, Rhythm>) -> Self {
        const GRACES: [(&str, BeatKind); 2] = [
            ("BeforeBeat", BeatKind::GraceBefore),
            ("OnBeat", BeatKind::GraceOnBeat),
        ];
        const TREMOLOS: [(&str, NoteValue); 3] = [
            ("1/2", NoteValue::Eighth),
            ("1/4", NoteValue::Sixteenth),
            ("1/8", NoteValue::ThirtySecond),
        ];

        let mut detail = BeatDetail {
            text: node.at("FreeText").text().into(),
            chord: node.at("Chord").integer(),
            whammy: whammy(node),
            ..BeatDetail::NONE
        };
        let mut effects = worded(node, &WORDS)
            | Effects::LEGATO.when(
                ["origin", "destination"]
                    .iter()
                    .any(|end| node.at("Legato").attribute(end) == "true"),
            )
            | Effects::WHAMMY.when(!detail.whammy.is_empty());
        for (name, property) in node.properties() {
            let value = property.children().next().unwrap_or_default();
            effects |= match (&*name, value.text()) {
                ("Brush", "Down") => Effects::STRUM_DOWN,
                ("Brush", "Up") => Effects::STRUM_UP,
                ("PickStroke", "Down") => Effects::PICK_DOWN,
                ("PickStroke", "Up") => Effects::PICK_UP,
                ("Slapped", _) => Effects::SLAP.when(property.is_enabled()),
                ("Popped", _) => Effects::POP.when(property.is_enabled()),
                ("VibratoWTremBar", _) => Effects::WIDE_VIBRATO,
                ("Rasgueado", _) => Effects::RASGUEADO,
                ("BarreFret", _) => {
                    detail.barre = value.integer().unwrap_or(0);
                    Effects::BARRE.when(detail.barre > 0)
                }
                _ => Effects::empty(),
            };
        }
        if effects.intersects(Effects::STRUMS) {
            let spread = node.extended(if effects.contains(Effects::ARPEGGIO) {
                687_931_393
            } else {
                687_935_489
            });
            detail.strum = Ticks::from_quarters(spread.unwrap_or(60.0) / 480.0);
        }
        let dynamic = node.at("Dynamic").text();
        Self {
            beat: Beat {
                effects,
                rhythm: node
                    .at("Rhythm")
                    .integer_attribute("ref")
                    .and_then(|id| rhythms.get(&id))
                    .copied()
                    .unwrap_or_default(),
                kind: lookup(&GRACES, node.at("GraceNotes").text()).unwrap_or_default(),
                ..Beat::default()
            },
            detail,
            notes: node.at("Notes").list().flatten().collect(),
            dynamic: Dynamic::ALL
                .into_iter()
                .find(|known| known.name().eq_ignore_ascii_case(dynamic))
                .unwrap_or_default(),
            tremolo: lookup(&TREMOLOS, node.at("Tremolo").text()),
            syllables: node
                .at("Lyrics")
                .all("Line")
                .take(VERSES)
                .map(|line| line.text().replace('+', " "))
                .collect(),
        }
    }
}

fn whammy(node: Node) -> Vec<BendPoint> {
    let element = node.at("Whammy");
    if element.exists() {
        curve(|field| number(&element.attribute(&(field[..1].to_lowercase() + &field[1..]))))
    } else if node.property("WhammyBar").is_enabled() {
        curve(|field| {
            node.property(&format!("WhammyBar{field}"))
                .at("Float")
                .number()
        })
    } else {
        Vec::new()
    }
}

//! An entry of the table of beats.

use super::curve::{curve_of_attributes, curve_of_properties};
use super::xml::{Node, look_up};
use crate::decode::units;
use crate::song::{
    BeatDetails, BeatKind, BeatTechnique, BeatTechniques, BendPoint, Dynamic, Fade, Hairpin,
    LyricLine, NewBeat, NoteValue, Rhythm, Stroke, Strum, Wah,
};
use std::collections::HashMap;

const GRACE_KINDS: [(&str, BeatKind); 2] = [
    ("BeforeBeat", BeatKind::GraceBefore),
    ("OnBeat", BeatKind::GraceOnBeat),
];

const TREMOLOS: [(&str, NoteValue); 3] = [
    ("1/2", NoteValue::Eighth),
    ("1/4", NoteValue::Sixteenth),
    ("1/8", NoteValue::ThirtySecond),
];

const STROKES: [(&str, Stroke); 2] = [("Down", Stroke::Down), ("Up", Stroke::Up)];

// The ids of the extended properties that say how many pulses a strum takes.
const ARPEGGIO_SPREAD: u32 = 687_931_393;
const BRUSH_SPREAD: u32 = 687_935_489;

/// A beat as it is stored. Many voices, on any staff, may refer to it.
pub(super) struct StoredBeat {
    /// It lacks the chord, which depends on the staff.
    pub(super) beat: NewBeat,
    pub(super) chord_id: Option<u32>,
    pub(super) note_ids: Vec<u32>,
    /// It holds for all its notes, and so does the tremolo.
    pub(super) dynamic: Dynamic,
    pub(super) tremolo: Option<NoteValue>,
    /// There is one for each line of lyrics, and it may be empty.
    pub(super) syllables: Vec<String>,
}

impl StoredBeat {
    pub(super) fn read(node: Node, rhythms: &HashMap<u32, Rhythm>) -> Self {
        let kind = look_up(&GRACE_KINDS, node.at("GraceNotes").text());
        let rhythm_id = node.at("Rhythm").integer_attribute("ref");
        let rhythm = rhythm_id.and_then(|id| rhythms.get(&id)).copied();

        let mut beat = NewBeat::new(kind.unwrap_or_default(), rhythm.unwrap_or_default());
        read_techniques(node, &mut beat.techniques);
        beat.set_details(read_details(node));
        Self {
            beat,
            chord_id: node.at("Chord").integer(),
            note_ids: node.at("Notes").integers().flatten().collect(),
            dynamic: read_dynamic(node.at("Dynamic")),
            tremolo: look_up(&TREMOLOS, node.at("Tremolo").text()),
            syllables: read_syllables(node.at("Lyrics")),
        }
    }
}

fn read_techniques(beat: Node, techniques: &mut BeatTechniques) {
    for child in beat.children() {
        match (child.name(), child.text()) {
            ("Fadding", "FadeIn") => techniques.fade = Some(Fade::In),
            ("Fadding", "FadeOut") => techniques.fade = Some(Fade::Out),
            ("Fadding", "VolumeSwell") => techniques.fade = Some(Fade::Swell),
            ("Hairpin", "Crescendo") => techniques.hairpin = Some(Hairpin::Crescendo),
            ("Hairpin", "Decrescendo") => techniques.hairpin = Some(Hairpin::Decrescendo),
            ("Wah", "Open") => techniques.wah = Some(Wah::Open),
            ("Wah", "Closed") => techniques.wah = Some(Wah::Closed),
            ("Golpe", "Finger" | "Thumb") => techniques.add(BeatTechnique::Golpe),
            ("DeadSlapped", "") => techniques.add(BeatTechnique::DeadSlap),
            _ => {}
        }
    }
    let legato = beat.at("Legato");
    if legato.has_true_attribute("origin") || legato.has_true_attribute("destination") {
        techniques.add(BeatTechnique::Legato);
    }
    for property in beat.properties() {
        match property.attribute("name").as_ref() {
            "PickStroke" => techniques.pick = look_up(&STROKES, property.first_child().text()),
            "Slapped" if property.is_enabled() => techniques.add(BeatTechnique::Slap),
            "Popped" if property.is_enabled() => techniques.add(BeatTechnique::Pop),
            "VibratoWTremBar" => techniques.add(BeatTechnique::WideVibrato),
            "Rasgueado" => techniques.add(BeatTechnique::Rasgueado),
            _ => {}
        }
    }
}

fn read_details(beat: Node) -> BeatDetails {
    let barre = beat.property("BarreFret").first_child().integer();
    BeatDetails {
        text: beat.at("FreeText").text().to_string(),
        whammy: read_whammy(beat),
        strum: read_strum(beat),
        barre: barre.and_then(units::optional_fret),
        ..BeatDetails::default()
    }
}

/// Guitar Pro 7 and 8 use an element. Guitar Pro 6 uses properties, which count only if enabled.
fn read_whammy(beat: Node) -> Vec<BendPoint> {
    let element = beat.at("Whammy");
    if element.exists() {
        curve_of_attributes(element)
    } else if beat.property("WhammyBar").is_enabled() {
        curve_of_properties(beat, "WhammyBar")
    } else {
        Vec::new()
    }
}

fn read_strum(beat: Node) -> Option<Strum> {
    const USUAL_PULSES: f64 = 60.0;

    let arpeggio = look_up(&STROKES, beat.at("Arpeggio").text());
    let brush = look_up(&STROKES, beat.property("Brush").first_child().text());
    let stroke = arpeggio.or(brush)?;

    let is_rolled = arpeggio.is_some();
    let spread_id = if is_rolled {
        ARPEGGIO_SPREAD
    } else {
        BRUSH_SPREAD
    };
    let pulses = beat.extended_property(spread_id).unwrap_or(USUAL_PULSES);
    Some(Strum {
        stroke,
        spread: units::ticks_of_quarters(pulses / f64::from(units::PULSES_PER_QUARTER)),
        is_rolled,
    })
}

fn read_dynamic(node: Node) -> Dynamic {
    Dynamic::ALL
        .into_iter()
        .find(|dynamic| dynamic.name().eq_ignore_ascii_case(node.text()))
        .unwrap_or_default()
}

/// A `+` stands for a space within a syllable.
fn read_syllables(lyrics: Node) -> Vec<String> {
    let lines = lyrics.children_named("Line").take(LyricLine::ALL.len());
    lines.map(|line| line.text().replace('+', " ")).collect()
}

//! The XML of one track, rhythm, beat or note, less the element that holds it.

use super::super::description::{Beat, Note, Track};
use super::super::values::{NoteValue, Slide, Xml};
use std::fmt::Display;

pub(super) fn element(name: &str, content: impl Display) -> String {
    format!("<{name}>{content}</{name}>")
}

/// An element whose text may hold any character.
pub(super) fn text_element(name: &str, text: &str) -> String {
    element(name, format!("<![CDATA[{text}]]>"))
}

/// An element that holds numbers with spaces between them.
pub(super) fn list_element(name: &str, numbers: &[impl ToString]) -> String {
    let words: Vec<String> = numbers.iter().map(ToString::to_string).collect();
    element(name, words.join(" "))
}

fn property(name: &str, child: String) -> String {
    format!(r#"<Property name="{name}">{child}</Property>"#)
}

pub(super) fn track(track: &Track) -> String {
    let kind = if track.is_drums() {
        "drumKit"
    } else {
        "steelGuitar"
    };
    let midi = element("MIDI", element("Program", track.program));

    let lowest_first: Vec<u8> = track.tuning.iter().rev().copied().collect();
    let mut properties = property("Tuning", list_element("Pitches", &lowest_first));
    properties += &property("CapoFret", element("Fret", track.capo));
    let staff = element("Staff", element("Properties", properties));

    let mut xml = text_element("Name", &track.name);
    xml += &element("InstrumentSet", element("Type", kind));
    xml += &element("Sounds", element("Sound", midi));
    xml += &element("Staves", staff);
    xml
}

pub(super) fn rhythm(beat: &Beat) -> String {
    let value = match beat.value {
        NoteValue::WHOLE => "Whole",
        NoteValue::HALF => "Half",
        NoteValue::QUARTER => "Quarter",
        NoteValue::EIGHTH => "Eighth",
        NoteValue::SIXTEENTH => "16th",
        NoteValue::THIRTY_SECOND => "32nd",
        NoteValue::SIXTY_FOURTH => "64th",
        other => panic!("{other:?} has no name"),
    };
    let dots = u8::from(beat.dotted);

    let mut xml = element("NoteValue", value);
    xml += &format!(r#"<AugmentationDot count="{dots}"/>"#);
    if let Some(notes) = beat.tuplet {
        // The group takes the time of the power of two below it: 3 of 2, 5 of 4.
        let in_time_of = 1 << notes.ilog2();
        xml += &format!(r#"<PrimaryTuplet num="{notes}" den="{in_time_of}"/>"#);
    }
    xml
}

pub(super) fn beat(beat: &Beat, rhythm_id: usize, note_ids: &[usize]) -> String {
    let mut xml = format!(r#"<Rhythm ref="{rhythm_id}"/>"#);
    xml += &text_element("FreeText", &beat.text);
    xml += &list_element("Notes", note_ids);
    xml += &extra_elements(&beat.xml);
    xml += &element("Properties", extra_properties(&beat.xml));
    xml
}

pub(super) fn note(note: &Note, track: &Track) -> String {
    let mut properties = pitch_properties(note, track);
    properties += &effect_properties(note);
    properties += &extra_properties(&note.xml);

    let mut xml = format!(r#"<Tie destination="{}"/>"#, note.tie);
    if note.vibrato {
        xml += &element("Vibrato", "Slight");
    }
    xml += &extra_elements(&note.xml);
    xml += &element("Properties", properties);
    xml
}

fn pitch_properties(note: &Note, track: &Track) -> String {
    if track.is_drums() {
        return property("Midi", element("Number", note.fret));
    }

    let from_lowest = track.tuning.len() - usize::from(note.string);
    let mut xml = property("String", element("String", from_lowest));
    xml += &property("Fret", element("Fret", note.fret));
    xml
}

fn effect_properties(note: &Note) -> String {
    let switches = [
        ("Muted", note.dead),
        ("HopoOrigin", note.hammer),
        ("PalmMuted", note.palm_mute),
        ("Bended", !note.bend.is_empty()),
    ];
    let mut xml = String::new();
    for (name, is_on) in switches {
        if is_on {
            xml += &property(name, element("Enable", ""));
        }
    }

    if let Some(height) = note.bend.last() {
        xml += &property("BendDestinationValue", element("Float", height));
    }
    match note.slide {
        None | Some(Slide::InFromBelow | Slide::InFromAbove) => {}
        Some(slide) => xml += &property("Slide", element("Flags", slide.flag())),
    }
    xml
}

fn extra_elements(extras: &Xml) -> String {
    let mut xml = String::new();
    for extra in &extras.elements {
        if extra.name == "Legato" {
            xml += r#"<Legato origin="true"/>"#;
        } else {
            xml += &element(&extra.name, &extra.text);
        }
    }
    xml
}

fn extra_properties(extras: &Xml) -> String {
    let mut xml = String::new();
    for extra in &extras.properties {
        xml += &property(&extra.name, element(&extra.child, &extra.text));
    }
    xml
}

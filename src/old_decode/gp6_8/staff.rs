//! Tracks and their staves. Each staff becomes a track of the song.

use super::measure::share_of;
use super::percussion::Kit;
use super::xml::{Node, lookup};
use crate::old_decode::error::Cause;
use crate::old_decode::limits;
use crate::old_song::*;
use std::collections::HashMap;
use std::rc::Rc;

/// A track being filled, and what its notes and beats refer to.
#[derive(Default)]
pub struct Staff {
    pub track: Track,
    pub kit: Rc<Kit>,
    /// The track's chords, by their ids in the file.
    pub chords: HashMap<u32, u32>,
    /// Effects that all its notes have.
    pub throughout: Effects,
    changes: Vec<Change>,
}

struct Change {
    measure: usize,
    position: Position,
    mix: MixChange,
}

enum Position {
    Share(f64),
    Quarters(f64),
}

pub fn read_all(root: Node, verses: &mut Vec<Verse>) -> Result<Vec<Staff>, Cause> {
    let tracks: Vec<Node> = root.at("Tracks").all("Track").collect();
    limits::TRACKS.check(tracks.len())?;
    let mut by_id: HashMap<Option<u32>, Node> = tracks
        .iter()
        .map(|track| (track.integer_attribute("id"), *track))
        .collect();
    let listed: Vec<Node> = root
        .at("MasterTrack/Tracks")
        .list()
        .filter_map(|id| by_id.remove(&id))
        .collect();
    let mut staves = Vec::new();
    for track in if listed.is_empty() { tracks } else { listed } {
        let mut owners: Vec<Node> = track.at("Staves").all("Staff").collect();
        if owners.is_empty() {
            let grand = track.at("Instrument").attribute("ref").ends_with("-gs")
                || track.at("GrandStaff").exists();
            owners = vec![track; 1 + usize::from(grand)];
        }
        limits::TRACKS.check(staves.len() + limits::STAVES.check(owners.len())?)?;
        let line = |(row, line): (u8, Node)| {
            let first_measure = line.at("Offset").integer().unwrap_or(0);
            Verse {
                row,
                track: Some(staves.len()),
                first_measure,
                text: line.at("Text").text().into(),
                sung: 0,
            }
        };
        verses.extend(
            (0..VERSES as u8)
                .zip(track.at("Lyrics").all("Line"))
                .map(line),
        );
        let (mix, changes) = mix(track);
        let (mut changes, kit) = (changes, Rc::new(Kit::of(track)));
        let name: String = track.at("Name").text().chars().take(1000).collect();
        for (index, &owner) in owners.iter().enumerate() {
            let mut staff = Staff {
                kit: kit.clone(),
                changes: std::mem::take(&mut changes),
                ..read(track, owner)?
            };
            staff.track.mix = mix;
            staff.track.name = if index == 0 {
                name.clone()
            } else {
                format!("{name} (staff {})", index + 1)
            };
            staves.push(staff);
        }
    }
    Ok(staves)
}

fn read(track: Node, staff: Node) -> Result<Staff, Cause> {
    let property = |name| staff.property(name).or(track.property(name));
    let mut tuning: Vec<u8> = property("Tuning")
        .at("Pitches")
        .list::<u8>()
        .map(|pitch| pitch.unwrap_or(0).min(127))
        .collect();
    limits::STRINGS.check(tuning.len())?;
    tuning.reverse();
    let instrument = track.at("InstrumentSet/Type").text();
    let fretted = ["Guitar", "Bass", "banjo", "ukulele", "mandolin"]
        .iter()
        .any(|end| instrument.ends_with(end));
    let kind =
        if instrument == "drumKit" || track.at("GeneralMidi").attribute("table") == "Percussion" {
            TrackKind::Drums
        } else if !tuning.is_empty() && (fretted || instrument.is_empty()) {
            TrackKind::Strings
        } else {
            // From Guitar Pro 7 on, a piano or a voice has a dummy tuning.
            TrackKind::Pitched
        };
    let mut result = Staff {
        throughout: Effects::LET_RING.when(track.at("LetRingThroughout").exists()),
        ..Staff::default()
    };
    result.track.kind = kind;
    if kind == TrackKind::Strings {
        let fret = |name| {
            property(name)
                .at("Fret")
                .integer::<u8>()
                .filter(u8::is_ascii)
                .unwrap_or(0)
        };
        let flags = property("PartialCapoStringFlags");
        let bits = flags.at("Flags").integer::<u32>().unwrap_or(0);
        let clamped = |low: usize| {
            flags.at("Bitset").text().as_bytes().get(low) == Some(&b'1') || bits >> low & 1 == 1
        };
        let strings: Vec<u8> = (0..tuning.len())
            .filter(|string| clamped(tuning.len() - 1 - string))
            .map(|string| string as u8)
            .collect();
        result.track.capo = fret("CapoFret");
        result.track.partial_capo = Some(PartialCapo {
            fret: fret("PartialCapoFret"),
            strings,
        });
        result
            .track
            .partial_capo
            .take_if(|capo| capo.fret == 0 || capo.strings.is_empty());
        result.track.frets = property("FretCount").at("Number").integer().unwrap_or(0);
        result.track.banjo = instrument == "banjo";
        result.track.tuning = tuning;
    }
    for item in ["ChordCollection", "DiagramCollection"]
        .into_iter()
        .flat_map(|name| staff.property(name).at("Items").children())
    {
        limits::CHORDS.check(result.track.chords.len() + 1)?;
        let index = result
            .track
            .keep_chord(chord(item, result.track.tuning.len()));
        result
            .chords
            .extend(item.integer_attribute::<u32>("id").map(|id| (id, index)));
    }
    Ok(result)
}

fn chord(item: Node, string_count: usize) -> Chord {
    const FINGERS: [(&str, Finger); 5] = [
        ("Thumb", Finger::Thumb),
        ("Index", Finger::Index),
        ("Middle", Finger::Middle),
        ("Ring", Finger::Ring),
        ("Pinky", Finger::Little),
    ];
    let diagram = item.at("Diagram");
    let base = diagram
        .integer_attribute::<u8>("baseFret")
        .unwrap_or(0)
        .min(100);
    let count = diagram
        .integer_attribute("stringCount")
        .unwrap_or(string_count)
        .min(limits::STRINGS.most);
    let string =
        |node: Node| count.checked_sub(node.integer_attribute::<usize>("string")?.checked_add(1)?);
    let mut strings = vec![ChordString::default(); count];
    for (index, node) in diagram
        .all("Fret")
        .filter_map(|node| Some((string(node)?, node)))
    {
        // An open string is open wherever the diagram starts.
        strings[index].fret = node
            .integer_attribute::<u8>("fret")
            .map(|fret| if fret == 0 { 0 } else { base + fret.min(27) });
    }
    for (index, node) in diagram
        .at("Fingering")
        .children()
        .filter_map(|node| Some((string(node)?, node)))
    {
        strings[index].finger =
            lookup(&FINGERS, &node.attribute("finger")).filter(|_| strings[index].fret > Some(0));
    }
    let barre = |(_, finger): (&str, Finger)| {
        let first = strings
            .iter()
            .position(|string| string.finger == Some(finger))?;
        let last = strings
            .iter()
            .rposition(|string| *string == strings[first])
            .filter(|&last| last > first)?;
        Some(Barre {
            fret: strings[first].fret?,
            first: first as u8,
            last: last as u8,
        })
    };
    let barres = FINGERS.into_iter().filter_map(barre).collect();
    Chord {
        name: item.attribute("name").into(),
        base_fret: base + 1,
        strings,
        barres,
    }
}

fn mix(track: Node) -> (Mix, Vec<Change>) {
    /// Each knob's place among the channel strip's parameters, and the name of its automation.
    const KNOBS: [(Knob, usize, &str); 2] = [
        (Knob::Pan, 11, "DSPParam_11"),
        (Knob::Volume, 12, "DSPParam_12"),
    ];
    let level = |share: f64| (share * 128.0).round().clamp(0.0, 127.0) as u8;
    let program = |node: Node| node.integer::<u8>().filter(u8::is_ascii);
    let strip = track.at("RSE/ChannelStrip");
    let mut mix = Mix::default();
    mix.program = program(
        track
            .at("Sounds/Sound/MIDI/Program")
            .or(track.at("GeneralMidi/Program")),
    )
    .unwrap_or(mix.program);
    for (knob, place, _) in KNOBS {
        let stored = strip
            .at("Parameters")
            .text()
            .split_ascii_whitespace()
            .nth(place)
            .and_then(super::xml::number);
        mix.levels[knob as usize] = stored.map_or(mix.levels[knob as usize], level);
    }
    let sound = |sound: Node| {
        (
            ["Path", "Name", "Role"]
                .map(|part| sound.at(part).text())
                .join(";"),
            program(sound.at("MIDI/Program")),
        )
    };
    let sounds: HashMap<String, Option<u8>> = track.at("Sounds").children().map(sound).collect();
    let change = |automation: Node| {
        let (kind, value, place) = (
            automation.at("Type").text(),
            automation.at("Value"),
            automation.at("Position").number()?,
        );
        let mut mix = MixChange::default();
        let position = if kind == "Sound" {
            mix.program = *sounds.get(value.text())?;
            Position::Quarters(place)
        } else {
            let (knob, ..) = KNOBS.into_iter().find(|(.., name)| *name == kind)?;
            mix.turns[knob as usize] = Some(Turn {
                level: level(value.number()?),
                ..Turn::default()
            });
            Position::Share(place)
        };
        Some(Change {
            measure: automation.at("Bar").integer()?,
            position,
            mix,
        })
    };
    (
        mix,
        track
            .at("Automations")
            .children()
            .chain(strip.at("Automations").children())
            .filter_map(change)
            .collect(),
    )
}

impl Staff {
    /// Hangs each mix change on the beat that sounds at its moment. One at the very start is the track's own mix.
    pub fn finish(self, lengths: &[Ticks]) -> Track {
        let mut track = self.track;
        let moment = |change: &Change| match change.position {
            Position::Share(share) => lengths
                .get(change.measure)
                .map(|&length| share_of(length, share)),
            Position::Quarters(quarters) => Some(Ticks::from_quarters(quarters)),
        };
        let mut changes: Vec<_> = self
            .changes
            .iter()
            .filter_map(|change| Some(((change.measure, moment(change)?), change.mix)))
            .collect();
        changes.sort_by_key(|(moment, _)| *moment);
        let mut changes = changes.into_iter().peekable();
        while let Some((_, change)) = changes.next_if(|(moment, _)| *moment == (0, Ticks::ZERO)) {
            track.mix.apply(change);
        }
        for measure in 0..track.bars.len() {
            let mut end = Ticks::ZERO;
            for index in track.bars[measure].voice(0) {
                end += track.beats[index].length();
                let mut mix = MixChange::default();
                while let Some((_, change)) =
                    changes.next_if(|(moment, _)| *moment < (measure, end))
                {
                    mix.program = change.program.or(mix.program);
                    change
                        .turns()
                        .for_each(|(knob, turn)| mix.turns[knob as usize] = Some(turn));
                }
                if let Some(mix) = mix.if_any() {
                    let detail = BeatDetail {
                        mix: Some(mix),
                        ..track.beat_detail(&track.beats[index]).clone()
                    };
                    track.beats[index].detail = track.keep_beat_detail(detail);
                }
            }
        }
        track
    }
}

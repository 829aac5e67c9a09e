//! Writes the XML of Guitar Pro 6 to 8, and its two containers.

use super::{Beat, Note, Song};
use std::io::{Cursor, Write};

/// A score that uses what the description of a song cannot say.
pub const SCORE: &str = include_str!("score.gpif");

const SECTOR: usize = 4096;

pub fn zip(name: &str, content: &[u8]) -> Vec<u8> {
    let mut zip = zip::ZipWriter::new(Cursor::new(Vec::new()));
    zip.start_file(name, zip::write::SimpleFileOptions::default())
        .unwrap();
    zip.write_all(content).unwrap();
    zip.finish().unwrap().into_inner()
}

pub fn gp(xml: &str) -> Vec<u8> {
    zip("Content/score.gpif", xml.as_bytes())
}

/// The file system, not compressed.
pub fn bcfs(xml: &[u8]) -> Vec<u8> {
    let entry = |kind: u8, name: &str, size: usize, first: usize| {
        let mut sector = [&[kind, 0, 0, 0], name.as_bytes()].concat();
        sector.resize(0x8C, 0);
        sector.extend(
            [size, 0]
                .into_iter()
                .chain(first..first + size.div_ceil(SECTOR))
                .flat_map(|number| (number as u32).to_le_bytes()),
        );
        sector
    };
    let mut image = b"BCFS".to_vec();
    for part in [
        &[0][..],
        &entry(1, "/", 4, 3),
        &entry(2, "score.gpif", xml.len(), 4),
        &[2],
        xml,
    ] {
        image.extend(part);
        image.resize((image.len() - 4).next_multiple_of(SECTOR) + 4, 0);
    }
    image
}

/// The file system, with runs of one byte as copies that overlap their own output.
pub fn gpx(xml: &str) -> Vec<u8> {
    let image = bcfs(xml.as_bytes());
    let high_first =
        |value: usize, count: usize| (0..count).rev().map(move |bit| value >> bit & 1 == 1);
    let low_first = |value: usize, count: usize| (0..count).map(move |bit| value >> bit & 1 == 1);
    let mut bits = Vec::new();
    for run in image
        .chunk_by(|a, b| a == b)
        .flat_map(|run| run.chunks(4000))
    {
        bits.extend(
            [false]
                .into_iter()
                .chain(low_first(1, 2))
                .chain(high_first(run[0].into(), 8)),
        );
        if run.len() > 1 {
            bits.extend(
                [true]
                    .into_iter()
                    .chain(high_first(12, 4))
                    .chain(low_first(1, 12))
                    .chain(low_first(run.len() - 1, 12)),
            );
        }
    }
    let bytes = bits.chunks(8).map(|byte| {
        (0..8).fold(0, |sum, bit| {
            sum << 1 | u8::from(byte.get(bit) == Some(&true))
        })
    });
    b"BCFZ"
        .iter()
        .copied()
        .chain((image.len() as u32).to_le_bytes())
        .chain(bytes)
        .collect()
}

pub fn property(name: &str, child: &str, value: impl std::fmt::Display) -> String {
    format!(r#"<Property name="{name}"><{child}>{value}</{child}></Property>"#)
}

/// A table of the document. An entry's id is its place.
#[derive(Default)]
struct Table(Vec<String>);

impl Table {
    fn add(&mut self, entry: String) -> String {
        self.0.push(entry);
        (self.0.len() - 1).to_string()
    }

    fn xml(&self, name: &str) -> String {
        let entries: String = self
            .0
            .iter()
            .enumerate()
            .map(|(id, entry)| format!(r#"<{name} id="{id}">{entry}</{name}>"#))
            .collect();
        format!("<{name}s>{entries}</{name}s>")
    }
}

impl Song {
    /// Notes, rhythm, texts, repeats and the commonest effects. A tie must be given its true fret.
    pub fn gpif(&self) -> String {
        let [
            mut tracks,
            mut bars,
            mut voices,
            mut beats,
            mut notes,
            mut rhythms,
        ] = std::array::from_fn(|_| Table::default());
        for track in &self.tracks {
            let pitches: Vec<String> = track.tuning.iter().rev().map(u8::to_string).collect();
            let kind = if pitches.is_empty() {
                "drumKit"
            } else {
                "steelGuitar"
            };
            let staff = property("Tuning", "Pitches", pitches.join(" "))
                + &property("CapoFret", "Fret", track.capo);
            tracks.add(format!(
                "<Name><![CDATA[{}]]></Name><InstrumentSet><Type>{kind}</Type></InstrumentSet>\
                 <Sounds><Sound><MIDI><Program>{}</Program></MIDI></Sound></Sounds>\
                 <Staves><Staff><Properties>{staff}</Properties></Staff></Staves>",
                track.name, track.program
            ));
        }
        let (mut master_bars, mut time) = (String::new(), (4, 4));
        for (index, measure) in self.headers().iter().enumerate() {
            let mut ids = Vec::new();
            for track in &self.tracks {
                let mut beat = |beat: &Beat| {
                    let ids: Vec<String> = beat
                        .notes
                        .iter()
                        .map(|one| notes.add(note(one, track.tuning.len())))
                        .collect();
                    let rhythm = rhythms.add(rhythm(beat));
                    beats.add(format!(
                        r#"<Rhythm ref="{rhythm}"/><FreeText><![CDATA[{}]]></FreeText><Notes>{}</Notes>{}<Properties>{}</Properties>"#, beat.text, ids.join(" "), beat.xml.children, beat.xml.properties))
                };
                let mut voice = |voice| {
                    voices.add(format!(
                        "<Beats>{}</Beats>",
                        track
                            .voice(index, voice)
                            .iter()
                            .map(&mut beat)
                            .collect::<Vec<_>>()
                            .join(" ")
                    ))
                };
                ids.push(bars.add(format!("<Voices>{} {} -1 -1</Voices>", voice(0), voice(1))));
            }
            time = measure.time.unwrap_or(time);
            master_bars += &format!(
                r#"<MasterBar><Time>{}/{}</Time><Repeat start="{}" end="{}" count="{}"/><AlternateEndings>{}</AlternateEndings><Section><Text>{}</Text></Section><Bars>{}</Bars></MasterBar>"#,
                time.0,
                time.1,
                measure.opens,
                measure.closes.is_some(),
                measure.closes.unwrap_or(0),
                measure
                    .ending
                    .iter()
                    .map(u8::to_string)
                    .collect::<Vec<_>>()
                    .join(" "),
                measure.marker,
                ids.join(" ")
            );
        }
        let tables = [
            (tracks, "Track"),
            (bars, "Bar"),
            (voices, "Voice"),
            (beats, "Beat"),
            (notes, "Note"),
            (rhythms, "Rhythm"),
        ];
        format!(
            "<?xml version=\"1.0\"?>\n<GPIF><Score><Title><![CDATA[{}]]></Title><Artist><![CDATA[{}]]></Artist></Score>\
             <MasterTrack><Automations><Automation><Type>Tempo</Type><Bar>0</Bar><Value>{} 2</Value></Automation></Automations></MasterTrack>\
             <MasterBars>{master_bars}</MasterBars>{}</GPIF>",
            self.title,
            self.artist,
            self.tempo,
            tables.map(|(table, name)| table.xml(name)).concat()
        )
    }
}

fn rhythm(beat: &Beat) -> String {
    let value =
        ["Whole", "Half", "Quarter", "Eighth", "16th", "32nd", "64th"][(beat.value + 2) as usize];
    let tuplet = beat
        .tuplet
        .map(|count| {
            format!(
                r#"<PrimaryTuplet num="{count}" den="{}"/>"#,
                1 << count.ilog2()
            )
        })
        .unwrap_or_default();
    format!(
        r#"<NoteValue>{value}</NoteValue><AugmentationDot count="{}"/>{tuplet}"#,
        u8::from(beat.dotted)
    )
}

fn note(note: &Note, strings: usize) -> String {
    let mut properties = match strings {
        0 => property("Midi", "Number", note.fret),
        _ => {
            property("String", "String", strings - usize::from(note.string))
                + &property("Fret", "Fret", note.fret)
        }
    };
    let switches = [
        ("Muted", note.dead),
        ("HopoOrigin", note.hammer),
        ("PalmMuted", note.palm_mute),
        ("Bended", !note.bend.is_empty()),
    ];
    properties.extend(
        switches
            .iter()
            .filter(|(_, on)| *on)
            .map(|(name, _)| property(name, "Enable", "")),
    );
    properties.extend(
        note.bend
            .last()
            .map(|height| property("BendDestinationValue", "Float", height)),
    );
    properties.extend(
        note.slide
            .filter(|code| *code > 0)
            .map(|code| property("Slide", "Flags", 1 << (code - 1))),
    );
    let vibrato = if note.vibrato {
        "<Vibrato>Slight</Vibrato>"
    } else {
        ""
    };
    format!(
        r#"<Tie destination="{}"/>{vibrato}{}<Properties>{properties}{}</Properties>"#,
        note.tie, note.xml.children, note.xml.properties
    )
}

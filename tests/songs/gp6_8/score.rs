//! The XML of a whole song: flat tables of bars, voices, beats and notes, which refer to each
//! other by id.

use super::super::description::{Beat, Measure, Song, Track};
use super::super::values::{Direction, TimeSignature};
use super::elements::{self, element, list_element, text_element};

impl Song {
    /// Writes notes, rhythm, texts, repeats and the commonest effects.
    ///
    /// This format stores the fret of a tie, so a tied note must be given its true fret.
    pub(crate) fn gpif(&self) -> String {
        let mut tables = Tables::default();
        for track in &self.tracks {
            tables.tracks.add(elements::track(track));
        }

        let mut master_bars = String::new();
        let mut time = TimeSignature::COMMON;
        for (index, measure) in self.all_measures().iter().enumerate() {
            let mut bar_ids = Vec::new();
            for track in &self.tracks {
                bar_ids.push(tables.add_bar(track, index));
            }
            time = measure.time.unwrap_or(time);
            master_bars += &master_bar(self, measure, time, &bar_ids);
        }

        let credits = text_element("Title", &self.title) + &text_element("Artist", &self.artist);
        let mut xml = element("Score", credits);
        xml += &master_track(self.tempo);
        xml += &element("MasterBars", master_bars);
        xml += &tables.xml();
        format!("<?xml version=\"1.0\"?>\n{}", element("GPIF", xml))
    }
}

fn master_track(tempo: i32) -> String {
    /// The note value that the tempo counts.
    const QUARTER_NOTES: i32 = 2;

    let mut xml = element("Type", "Tempo");
    xml += &element("Bar", 0);
    xml += &list_element("Value", &[tempo, QUARTER_NOTES]);
    let automation = element("Automation", xml);
    element("MasterTrack", element("Automations", automation))
}

fn master_bar(song: &Song, measure: &Measure, time: TimeSignature, bar_ids: &[usize]) -> String {
    let opens = measure.opens_repeat;
    let closes = measure.repeat_plays.is_some();
    let plays = measure.repeat_plays.unwrap_or(0);

    let mut xml = element("Time", format!("{}/{}", time.beats, time.unit));
    xml += &format!(r#"<Repeat start="{opens}" end="{closes}" count="{plays}"/>"#);
    xml += &list_element("AlternateEndings", &measure.ending);
    xml += &element("Section", element("Text", &measure.marker));
    xml += &list_element("Bars", bar_ids);
    if song.swing {
        xml += &element("TripletFeel", "Triplet8th");
    }
    let directions: String = measure.directions.iter().copied().map(direction).collect();
    xml += &element("Directions", directions);
    element("MasterBar", xml)
}

fn direction(direction: Direction) -> String {
    let name = format!("{direction:?}")
        .replace("Dal", "Da")
        .replace("To", "Da")
        .replace("DoubleSegno", "SegnoSegno");
    let kind = if name.starts_with("Da") {
        "Jump"
    } else {
        "Target"
    };
    element(kind, name)
}

/// Each method that adds an entry returns its id.
#[derive(Default)]
struct Tables {
    tracks: Table,
    bars: Table,
    voices: Table,
    beats: Table,
    notes: Table,
    rhythms: Table,
}

impl Tables {
    fn add_bar(&mut self, track: &Track, measure: usize) -> usize {
        let first = self.add_voice(track, track.beats(measure, 0));
        let second = self.add_voice(track, track.beats(measure, 1));

        // A bar has room for four voices, and -1 stands for none.
        let voice_ids = format!("{first} {second} -1 -1");
        self.bars.add(element("Voices", voice_ids))
    }

    fn add_voice(&mut self, track: &Track, beats: &[Beat]) -> usize {
        let mut beat_ids = Vec::new();
        for beat in beats {
            beat_ids.push(self.add_beat(track, beat));
        }
        self.voices.add(list_element("Beats", &beat_ids))
    }

    fn add_beat(&mut self, track: &Track, beat: &Beat) -> usize {
        let mut note_ids = Vec::new();
        for note in &beat.notes {
            note_ids.push(self.notes.add(elements::note(note, track)));
        }
        let rhythm_id = self.rhythms.add(elements::rhythm(beat));
        self.beats.add(elements::beat(beat, rhythm_id, &note_ids))
    }

    fn xml(&self) -> String {
        let mut xml = self.tracks.xml("Track");
        xml += &self.bars.xml("Bar");
        xml += &self.voices.xml("Voice");
        xml += &self.beats.xml("Beat");
        xml += &self.notes.xml("Note");
        xml += &self.rhythms.xml("Rhythm");
        xml
    }
}

/// The id of an entry is its index.
#[derive(Default)]
struct Table {
    entries: Vec<String>,
}

impl Table {
    fn add(&mut self, entry: String) -> usize {
        self.entries.push(entry);
        self.entries.len() - 1
    }

    /// `name` is that of an entry. The table's own name is its plural.
    fn xml(&self, name: &str) -> String {
        let mut xml = String::new();
        for (id, entry) in self.entries.iter().enumerate() {
            xml += &format!(r#"<{name} id="{id}">{entry}</{name}>"#);
        }
        element(&format!("{name}s"), xml)
    }
}

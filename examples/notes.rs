//! Lists the notes of a song, track by track.
//!
//! ```sh
//! cargo run --example notes -- samples/demo.gp4
//! ```

use gp4view::{Note, Track};
use std::error::Error;
use std::io::{self, Write};

fn main() -> Result<(), Box<dyn Error>> {
    let path = std::env::args_os().nth(1).ok_or("name a Guitar Pro file")?;
    let decoded = gp4view::decode(&std::fs::read(path)?)?;
    if let Some(damage) = &decoded.damage {
        eprintln!("only a part of the song was read: {damage}");
    }

    let mut out = io::stdout().lock();
    for track in decoded.song.tracks() {
        list_notes(&mut out, track)?;
    }
    Ok(())
}

fn list_notes(out: &mut impl Write, track: &Track) -> io::Result<()> {
    writeln!(out, "{}", track.name())?;
    for bar in track.bars() {
        let measure = bar.measure().number();
        for beat in bar.voices().flat_map(|voice| voice.beats()) {
            for note in beat.notes() {
                writeln!(out, "  measure {measure}: {}", describe(note))?;
            }
        }
    }
    Ok(())
}

fn describe(note: Note) -> String {
    let key = note.pitch().midi_key();
    match (note.string(), note.fret()) {
        (Some(string), Some(fret)) => format!("string {string}, fret {fret}, MIDI key {key}"),
        // Drums and pianos have no strings.
        _ => format!("MIDI key {key}"),
    }
}

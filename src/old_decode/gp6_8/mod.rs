//! Guitar Pro 6, 7 and 8: two containers around one XML document, whose music is flat tables joined by ids.

mod beat;
mod container;
mod measure;
mod music;
mod note;
mod percussion;
mod staff;
mod xml;

use super::error::Cause;
use super::format::Format;
use super::limits;
use crate::old_song::{Credits, Song, Ticks};
use std::fs::File;
use std::io::{Cursor, Read, Seek};
use xml::{Document, Node};

pub fn song(bytes: &[u8], format: Format) -> Result<Song, Cause> {
    let most = limits::EXPANDED_BYTES.most + 1;
    let xml = if format == Format::Gp7 {
        container::from_zip(Cursor::new(bytes), most)
    } else {
        container::from_gpx(bytes, most)
    }?;
    limits::EXPANDED_BYTES.check(xml.len())?;
    with_root(&xml, None, read)?
}

/// The credits from the start of the score alone, if they are there.
pub fn credits(mut file: &File, format: Format) -> Option<Credits> {
    const ENOUGH: usize = 48 << 10;
    file.rewind().ok()?;
    let xml = if format == Format::Gp7 {
        container::from_zip(std::io::BufReader::new(file), ENOUGH)
    } else {
        let mut start = Vec::new();
        file.take(ENOUGH as u64).read_to_end(&mut start).ok()?;
        container::from_gpx(&start, ENOUGH)
    };
    with_root(&xml.ok()?, Some("Score"), |root| {
        read_credits(root.at("Score"))
    })
    .ok()
}

fn with_root<T>(xml: &[u8], until: Option<&str>, read: impl FnOnce(Node) -> T) -> Result<T, Cause> {
    let xml = String::from_utf8_lossy(xml);
    let xml = xml.trim_start_matches('\u{feff}').trim_start();
    // The score of a locked file is ciphertext in a sound container.
    if !xml.starts_with("<?xml") && !xml.starts_with("<GPIF") {
        return Err(Cause::Locked);
    }
    let document = Document::parse(xml, until)?;
    if document.root().name() == "GPIF" {
        Ok(read(document.root()))
    } else {
        Err(Cause::Unknown)
    }
}

fn read_credits(score: Node) -> Credits {
    let text = |name| score.at(name).text();
    let author = |name| {
        Some(text(name))
            .filter(|own| !own.is_empty())
            .unwrap_or(text("WordsAndMusic"))
    };
    Credits {
        title: text("Title").into(),
        subtitle: text("SubTitle").into(),
        artist: text("Artist").into(),
        album: text("Album").into(),
        words: author("Words").into(),
        music: author("Music").into(),
        copyright: text("Copyright").into(),
        tabber: text("Tabber").into(),
        instructions: text("Instructions").into(),
    }
}

fn read(root: Node) -> Result<Song, Cause> {
    let score = root.at("Score");
    let mut song = Song {
        credits: read_credits(score),
        notice: score.at("Notices").text().into(),
        ..Song::default()
    };
    let master_bars: Vec<Node> = root.at("MasterBars").all("MasterBar").collect();
    limits::MEASURES.check(master_bars.len())?;
    song.measures = measure::read_all(&master_bars);
    let mut staves = staff::read_all(root, &mut song.verses)?;
    music::fill(root, &master_bars, &mut staves)?;
    let filled = |measure| {
        staves
            .iter()
            .map(|staff| staff.track.filled(measure))
            .max()
            .unwrap_or_default()
    };
    if let Some(first) = song
        .measures
        .first_mut()
        .filter(|_| root.at("MasterTrack/Anacrusis").exists())
    {
        first.pickup = Some(filled(0)).filter(|&length| length > Ticks::ZERO);
    }
    let lengths: Vec<Ticks> = song
        .measures
        .iter()
        .enumerate()
        .map(|(index, bar)| bar.length().max(filled(index)))
        .collect();
    measure::read_tempos(root.at("MasterTrack/Automations"), &lengths, &mut song);
    song.tracks = staves
        .into_iter()
        .map(|staff| staff.finish(&lengths))
        .collect();
    Ok(song)
}

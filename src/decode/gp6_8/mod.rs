//! Guitar Pro 6, 7 and 8.
//!
//! A container holds one XML document, the score, whose music is flat tables joined by ids.
//!
//! 1. `container` unpacks the score, and `xml` parses it.
//! 2. `score` reads the measures and the `staves`.
//! 3. `tables` reads each bar, voice, beat and note once, and `music` copies them onto the staves.
//! 4. `tempo`, `mix_automation` and `pedal` place their changes, once the lengths of the measures
//!    are known.

mod beat;
mod chord;
mod container;
mod curve;
mod fingering;
mod measure;
mod mix_automation;
mod mixer;
mod music;
mod note;
mod note_techniques;
mod pedal;
mod percussion;
mod rhythm;
mod score;
mod setup;
mod staves;
mod tables;
mod tempo;
mod xml;

use super::error::Cause;
use super::format::Container;
use super::limits;
use super::resolve::{Conventions, SlideMeaning, TieFret, UnfrettedTie, UnusedTracks};
use super::text::{CodePage, XmlText};
use crate::song::{Credits, SongBuilder};
use std::io::{self, Read, Seek};
use xml::{ParseUntil, XmlDocument};

pub(super) use container::{expanded_size_of_gpx, holds_score, open_zip, size_of_score};

pub(super) const CONVENTIONS: Conventions = Conventions {
    tie_fret: TieFret::Stored,
    unfretted_tie: UnfrettedTie::SamePitch,
    slide: SlideMeaning::ToNextNote,
    unused_tracks: UnusedTracks::Shown,
};

/// The credits are looked for in this many bytes at the start of a score.
const CREDITS_BYTES: usize = 48 << 10;
/// Most are found within far fewer, which are tried first. A `.gpx` has four sectors before them.
const USUAL_CREDITS_BYTES_OF_ZIP: usize = 2 << 10;
const USUAL_CREDITS_BYTES_OF_GPX: usize = 18 << 10;

/// A score starts with one of these, after any white space.
const XML_STARTS: [&str; 4] = ["<?", "<GPIF", "<!--", "<!DOCTYPE"];

/// Returns the encoding that the score was in.
pub(super) fn read_song(
    bytes: &[u8],
    container: Container,
    song: &mut SongBuilder,
) -> Result<CodePage, Cause> {
    // One byte more than the limit is enough to tell that a score passes it.
    let most = limits::EXPANDED_BYTES.most + 1;
    let xml = match container {
        Container::Zip => container::score_of_zip(io::Cursor::new(bytes), most)?,
        Container::Gpx => container::score_of_gpx(bytes, most)?,
    };
    limits::EXPANDED_BYTES.check(xml.len())?;

    let xml = XmlText::decode(&xml);
    let document = parse_score(&xml.text, ParseUntil::End)?;
    let parts = match container {
        Container::Zip => container::PartConfiguration::of_zip(bytes),
        // In Guitar Pro 6, any instrument that has a tuning shows tab.
        Container::Gpx => container::PartConfiguration::default(),
    };
    score::read(document.root(), &parts, song)?;
    Ok(xml.code_page)
}

/// Reads the credits from the start of the score alone. Returns `None` if they are not there.
pub(super) fn peek_credits(mut file: impl Read + Seek, container: Container) -> Option<Credits> {
    let usual = match container {
        Container::Zip => USUAL_CREDITS_BYTES_OF_ZIP,
        Container::Gpx => USUAL_CREDITS_BYTES_OF_GPX,
    };
    credits_within(usual, &mut file, container)
        .or_else(|| credits_within(CREDITS_BYTES, &mut file, container))
}

fn credits_within(
    most: usize,
    mut file: impl Read + Seek,
    container: Container,
) -> Option<Credits> {
    file.rewind().ok()?;
    let xml = match container {
        Container::Zip => container::score_of_zip(file, most).ok()?,
        Container::Gpx => {
            let mut start = Vec::with_capacity(most);
            let mut limited = file.take(most as u64);
            limited.read_to_end(&mut start).ok()?;
            container::score_of_gpx(&start, most).ok()?
        }
    };
    let xml = XmlText::decode(&xml);
    if xml.is_guessed {
        return None;
    }
    let document = parse_score(&xml.text, ParseUntil::EndOfChild("Score")).ok()?;
    Some(score::read_credits(document.root().at("Score")))
}

fn parse_score<'a>(xml: &'a str, until: ParseUntil) -> Result<XmlDocument<'a>, Cause> {
    const BYTE_ORDER_MARK: char = '\u{feff}';

    let xml = xml.trim_start_matches(BYTE_ORDER_MARK).trim_start();
    if xml.is_empty() {
        return Err(Cause::broken("its score is empty"));
    }
    // A locked file has an intact container, but its score is encrypted.
    if !XML_STARTS.iter().any(|start| xml.starts_with(start)) {
        return Err(Cause::Locked);
    }
    let document = XmlDocument::parse(xml, until)?;
    if document.root().name() != "GPIF" {
        return Err(Cause::Unrecognised);
    }
    Ok(document)
}

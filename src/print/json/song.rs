//! The keys of the song as a whole.

use super::chord::write_chord;
use super::harmony::write_chord_change;
use super::measure::write_measure;
use super::track::write_track;
use super::writer::{Decimal, JsonWriter};
use crate::analysis::{Analysis, Section, Source};
use crate::song::{Credits, MeasureIndex, Origin, Song, TrackIndex, Verse};
use std::io::{self, Write};

/// It goes up only if a key ever changes its meaning.
const SCHEMA: u8 = 1;

pub(super) fn write_song(
    json: &mut JsonWriter<impl Write>,
    song: &Song,
    analysis: &Analysis,
    origin: &Origin,
    play_order: &[MeasureIndex],
) -> io::Result<()> {
    let play_order: Vec<usize> = play_order.iter().map(|measure| measure.number()).collect();

    json.field("schema", SCHEMA)?;
    json.field("format", origin.format)?;
    json.field("encoding", origin.encoding)?;
    json.field("title", song.title())?;
    json.field("tempo", Decimal(song.tempo().into()))?;
    json.field("play_order", play_order)?;
    json.key("measures")?
        .objects(song.all_measures().iter(), |json, measure| {
            write_measure(json, song.measure(measure), song.tempo_changes_in(measure))
        })?;
    json.key("tracks")?.objects(song.tracks(), write_track)?;
    json.key("harmony")?
        .objects(analysis.harmony(song), write_chord_change)?;
    json.optional_field("damage", origin.damage.as_ref())?;
    write_optional_credits(json, song.credits())?;
    json.optional_text("notice", song.notice())?;
    json.optional_text("tempo_label", song.tempo_label())?;
    json.optional_objects("sections", analysis.sections(song), write_section)?;
    json.optional_objects("lyrics", song.verses(), write_verse)?;
    json.optional_objects("chord_list", song.chord_list(), write_chord)
}

fn write_optional_credits(json: &mut JsonWriter<impl Write>, credits: &Credits) -> io::Result<()> {
    json.optional_text("subtitle", &credits.subtitle)?;
    json.optional_text("artist", &credits.artist)?;
    json.optional_text("album", &credits.album)?;
    json.optional_text("words", &credits.words)?;
    json.optional_text("music", &credits.music)?;
    json.optional_text("copyright", &credits.copyright)?;
    json.optional_text("tabber", &credits.tabber)?;
    json.optional_text("instructions", &credits.instructions)
}

fn write_section(json: &mut JsonWriter<impl Write>, section: &Section) -> io::Result<()> {
    json.field("measure", section.measure.number())?;
    json.field("name", &section.name)?;
    json.optional_flag("guessed", section.source == Source::Guess)
}

fn write_verse(json: &mut JsonWriter<impl Write>, verse: &Verse) -> io::Result<()> {
    json.field("line", verse.line.number())?;
    json.field("measure", verse.first_measure.number())?;
    json.field("text", &verse.text)?;
    json.optional_field("track", verse.singer.map(TrackIndex::number))
}

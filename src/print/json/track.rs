//! The keys of a track and of its bars.

use super::beat::{write_annotation, write_beat};
use super::mix::{write_bank, write_levels};
use super::writer::{Decimal, JsonWriter};
use crate::song::{
    Bar, Beat, Fret, PartialCapo, Pedal, PedalChange, Simile, Syllable, Track, TrackKind, Voice,
    VoiceIndex,
};
use std::io::{self, Write};

pub(super) fn write_track(json: &mut JsonWriter<impl Write>, track: &Track) -> io::Result<()> {
    let setup = track.setup();

    json.field("name", track.name())?;
    json.field("kind", kind_name(track.kind()))?;
    json.field("tuning", track.tuning())?;
    json.field("capo", track.capo())?;
    json.field("instrument", track.instrument())?;
    json.field("program", setup.mix.program.number())?;
    write_bank(json, setup.mix.bank)?;
    json.key("mixer")?
        .object(|json| write_levels(json, setup.mix))?;
    json.key("measures")?
        .objects(track.bars(), |json, bar| write_bar(json, track, bar))?;
    json.optional_field("frets", setup.last_fret.map(Fret::number))?;
    json.optional_flag("twelve_string", setup.is_twelve_string)?;
    json.optional_flag("banjo", setup.is_banjo)?;
    json.optional_object(
        "partial_capo",
        setup.partial_capo.as_ref(),
        write_partial_capo,
    )
}

fn kind_name(kind: TrackKind) -> &'static str {
    match kind {
        TrackKind::Strings => "strings",
        TrackKind::Drums => "drums",
        TrackKind::Pitched => "pitched",
    }
}

fn write_partial_capo(json: &mut JsonWriter<impl Write>, capo: &PartialCapo) -> io::Result<()> {
    let strings: Vec<u8> = capo.strings.iter().map(|string| string.number()).collect();

    json.field("fret", capo.fret.number())?;
    json.field("strings", strings)
}

fn write_bar(json: &mut JsonWriter<impl Write>, track: &Track, bar: Bar) -> io::Result<()> {
    let placeholders = bar.beats().filter(|beat| beat.is_placeholder());

    json.key("voices")?
        .list(listed_voices(bar), |json, voice| {
            json.objects(listed_beats(voice), write_beat)
        })?;
    json.optional_field("simile", bar.simile().map(measures_back))?;
    json.optional_objects("annotations", placeholders, write_annotation)?;
    json.optional_objects(
        "syllables",
        track.syllables_in(bar.measure()),
        write_syllable,
    )?;
    json.optional_objects(
        "pedal",
        track.pedal_changes_in(bar.measure()),
        write_pedal_change,
    )
}

/// The voices up to the last that has a beat, and always the first.
fn listed_voices(bar: Bar<'_>) -> impl Iterator<Item = Voice<'_>> {
    let voices = VoiceIndex::ALL.map(|index| bar.voice(index));
    let last_used = voices
        .iter()
        .rposition(|&voice| listed_beats(voice).next().is_some());
    voices.into_iter().take(last_used.unwrap_or(0) + 1)
}

fn listed_beats(voice: Voice<'_>) -> impl Iterator<Item = Beat<'_>> {
    voice.beats().filter(|beat| !beat.is_placeholder())
}

fn measures_back(simile: Simile) -> u8 {
    match simile {
        Simile::OneBack => 1,
        Simile::TwoBack => 2,
    }
}

fn write_syllable(json: &mut JsonWriter<impl Write>, syllable: &Syllable) -> io::Result<()> {
    json.field("at", Decimal(syllable.position.at.quarters()))?;
    json.field("line", syllable.line.number())?;
    json.field("text", &syllable.text)
}

fn write_pedal_change(json: &mut JsonWriter<impl Write>, change: &PedalChange) -> io::Result<()> {
    json.field("at", Decimal(change.position.at.quarters()))?;
    json.field("down", change.pedal == Pedal::Down)
}

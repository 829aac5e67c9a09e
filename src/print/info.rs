//! What there is to know about a song besides its notes.

use crate::analysis::{Analysis, Section, Source};
use crate::layout::{
    Entry, INDENT, Role, Sheet, describe_adaptation, describe_setup, draw_text, numbered_title,
    readable_lyrics, titled_text,
};
use crate::song::{Knob, Level, Measure, Mix, Origin, Song, TooLong, TrackIndex, TrackKind, Verse};
use std::time::Duration;

/// What `--info` and the viewer's panel show.
pub(crate) struct Info<'a> {
    pub(crate) song: &'a Song,
    pub(crate) analysis: &'a Analysis,
    pub(crate) tracks: &'a [TrackIndex],
    pub(crate) origin: &'a Origin,
    /// How long the song plays.
    pub(crate) duration: Result<Duration, TooLong>,
}

/// To the nearest second, as in `3:07`.
pub(crate) fn minutes_and_seconds(time: Duration) -> String {
    let seconds = time.as_secs_f64().round() as u64;
    format!("{}:{:02}", seconds / 60, seconds % 60)
}

impl Info<'_> {
    pub(crate) fn sheet(&self, width: usize) -> Sheet {
        let song = self.song;
        let mut sheet = Sheet::new(width);
        add_credits(song, &mut sheet);
        add_fact("Tempo", &describe_tempo(song), &mut sheet);
        add_signatures(song.measures(), &mut sheet);
        add_fact("Length", &self.describe_length(), &mut sheet);
        add_origin(self.origin, &mut sheet);
        sheet.end_row();

        sheet.paragraph("Tracks", Role::Title);
        let main_track = self.analysis.main_track(song);
        for &track in self.tracks {
            add_track(song, track, main_track, &mut sheet);
        }
        sheet.end_row();

        add_sections(self.analysis.sections(song), &mut sheet);
        draw_text(
            &titled_text("Notice", song.notice(), Role::Plain),
            &mut sheet,
        );
        for verse in song.verses() {
            let lyrics = readable_lyrics(&verse.text);
            draw_text(
                &titled_text(&title_of(verse), &lyrics, Role::Lyric),
                &mut sheet,
            );
        }
        sheet
    }

    fn describe_length(&self) -> String {
        let time = match self.duration {
            Ok(duration) => minutes_and_seconds(duration),
            Err(too_long) => too_long.to_string(),
        };
        match self.song.measure_count() {
            1 => format!("1 measure, {time}"),
            count => format!("{count} measures, {time}"),
        }
    }
}

/// A fact that is unknown is left out.
fn add_fact(name: &str, text: &str, sheet: &mut Sheet) {
    const FACT_INDENT: usize = 14;

    if text.is_empty() {
        return;
    }
    sheet.entry(Entry {
        term: name,
        term_role: Role::Title,
        term_indent: 0,
        definition: text,
        definition_indent: FACT_INDENT,
    });
}

fn add_credits(song: &Song, sheet: &mut Sheet) {
    let credits = song.credits();
    add_fact("Title", &credits.title, sheet);
    add_fact("Subtitle", &credits.subtitle, sheet);
    add_fact("Artist", &credits.artist, sheet);
    add_fact("Album", &credits.album, sheet);
    add_fact("Words", &credits.words, sheet);
    add_fact("Music", &credits.music, sheet);
    add_fact("Copyright", &credits.copyright, sheet);
    add_fact("Tab", &credits.tabber, sheet);
    add_fact("Instructions", &credits.instructions, sheet);
}

/// As in `Moderate 120, ranging from 90 to 132`.
fn describe_tempo(song: &Song) -> String {
    let opening = song.opening_tempo();
    let mut slowest = opening;
    let mut fastest = opening;
    for change in song.tempo_changes() {
        if change.tempo < slowest {
            slowest = change.tempo;
        }
        if change.tempo > fastest {
            fastest = change.tempo;
        }
    }

    let mut text = format!("{} {opening}", song.tempo_label());
    if slowest < fastest {
        text += &format!(", ranging from {slowest} to {fastest}");
    }
    text.trim_start().to_string()
}

fn add_signatures(measures: &[Measure], sheet: &mut Sheet) {
    const CHANGES: &str = ", then changes";

    let Some(first) = measures.first() else {
        return;
    };
    let mut time = first.time.to_string();
    if measures.iter().any(|measure| measure.time != first.time) {
        time += CHANGES;
    }
    add_fact("Time", &time, sheet);

    let mut key = first.key.to_string();
    if measures.iter().any(|measure| measure.key != first.key) {
        key += CHANGES;
    }
    add_fact("Key", &key, sheet);

    if let Some(swing) = first.swing {
        add_fact("Feel", &swing.to_string(), sheet);
    }
}

fn add_origin(origin: &Origin, sheet: &mut Sheet) {
    let format = format!("{}, text in {}", origin.format, origin.encoding);
    add_fact("Format", &format, sheet);
    if let Some(damage) = &origin.damage {
        add_fact("Damage", damage, sheet);
    }
}

fn add_track(song: &Song, index: TrackIndex, main_track: Option<TrackIndex>, sheet: &mut Sheet) {
    /// The details stand under the track's name, past its number.
    const DETAIL_INDENT: usize = INDENT + "1. ".len();

    let track = song.track(index);
    let mut title = numbered_title(song, index);
    if !track.has_notes() {
        title += " (empty)";
    } else if main_track == Some(index) && song.tracks().len() > 1 {
        title += " (main)";
    }
    sheet.indented(&title, Role::Plain, INDENT);

    let mut instrument = describe_setup(track);
    if let Some(last_fret) = track.setup().last_fret
        && track.kind() == TrackKind::Strings
    {
        instrument += &format!(", {last_fret} frets");
    }
    sheet.indented(&instrument, Role::Plain, DETAIL_INDENT);
    if let Some(adaptation) = describe_adaptation(track) {
        sheet.indented(&adaptation, Role::Plain, DETAIL_INDENT);
    }
    sheet.indented(
        &describe_mix(&track.setup().mix),
        Role::Faint,
        DETAIL_INDENT,
    );
}

/// Volume and pan, and any effect that is turned on.
fn describe_mix(mix: &Mix) -> String {
    let mut knobs = Vec::new();
    for knob in Knob::ALL {
        let level = mix.level(knob);
        if level > Level::OFF || matches!(knob, Knob::Volume | Knob::Pan) {
            knobs.push(knob.describe(level));
        }
    }
    knobs.join(", ")
}

fn add_sections(sections: &[Section], sheet: &mut Sheet) {
    let Some(first) = sections.first() else {
        return;
    };
    let title = match first.source {
        Source::Author => "Markers",
        Source::Guess => "Guessed sections",
    };
    let mut lines = Vec::new();
    for section in sections {
        lines.push(format!(
            "{:<4} {}",
            section.measure.number(),
            section.listed_name()
        ));
    }
    draw_text(&titled_text(title, &lines.join("\n"), Role::Plain), sheet);
}

fn title_of(verse: &Verse) -> String {
    let Some(singer) = verse.singer else {
        return "Lyrics".to_string();
    };
    let measure = verse.first_measure.number();
    format!(
        "Lyrics of track {}, from measure {measure}",
        singer.number()
    )
}

//! What there is to know about a song besides its notes.

use crate::old_layout::prose::{self, INDENT};
use crate::old_layout::{Role, Sheet};
use crate::old_song::*;
use std::time::Duration;

/// To the nearest second, as in `3:07`.
pub fn clock(time: Duration) -> String {
    let seconds = time.as_secs_f64().round() as u64;
    format!("{}:{:02}", seconds / 60, seconds % 60)
}

pub fn sheet(
    song: &Song,
    tracks: &[usize],
    origin: &Origin,
    length: Result<Duration, TooLong>,
    width: usize,
) -> Sheet {
    let mut sheet = Sheet::default();
    let mut fact = |name: &str, text: &str| {
        if !text.is_empty() {
            sheet.entry((name, Role::Title), text, 0, 14, width);
        }
    };
    song.credits
        .named()
        .into_iter()
        .for_each(|(name, text)| fact(name, text));
    fact("Tempo", &tempo(song));
    if let Some(first) = song.measures.first() {
        let varies = |same: fn(&Measure, &Measure) -> bool| {
            if song.measures.iter().all(|other| same(first, other)) {
                ""
            } else {
                ", then changes"
            }
        };
        fact(
            "Time",
            &format!("{}{}", first.time, varies(|a, b| a.time == b.time)),
        );
        fact(
            "Key",
            &format!("{}{}", first.key, varies(|a, b| a.key == b.key)),
        );
        fact(
            "Feel",
            &first
                .swing
                .map(|swing| swing.to_string())
                .unwrap_or_default(),
        );
    }
    let length = length.map_or_else(|error| error.to_string(), clock);
    fact(
        "Length",
        &format!(
            "{} measure{}, {length}",
            song.measures.len(),
            if song.measures.len() == 1 { "" } else { "s" }
        ),
    );
    fact(
        "Format",
        &format!("{}, text in {}", origin.format, origin.encoding),
    );
    fact("Damage", origin.damage.as_deref().unwrap_or_default());
    sheet.end_row();

    sheet.paragraph("Tracks", Role::Title, 0, width);
    for (index, track) in tracks.iter().map(|&index| (index, &song.tracks[index])) {
        let empty = if track.has_notes() { "" } else { " (empty)" };
        sheet.paragraph(
            &(prose::numbered_title(song, index) + empty),
            Role::Plain,
            INDENT,
            width,
        );
        let frets = if track.frets > 0 && track.kind == TrackKind::Strings {
            format!(", {} frets", track.frets)
        } else {
            String::new()
        };
        sheet.paragraph(
            &(prose::set_up(track) + &frets),
            Role::Plain,
            INDENT + 3,
            width,
        );
        let knobs = Knob::ALL
            .into_iter()
            .zip(track.mix.levels)
            .filter(|&(knob, level)| level > 0 || matches!(knob, Knob::Volume | Knob::Pan));
        sheet.paragraph(
            &knobs
                .map(|(knob, level)| knob.describe(level))
                .collect::<Vec<_>>()
                .join(", "),
            Role::Faint,
            INDENT + 3,
            width,
        );
    }
    sheet.end_row();
    let markers: Vec<String> = song
        .markers()
        .map(|(measure, name)| format!("{:<4} {name}", measure + 1))
        .collect();
    prose::block(
        "Markers",
        &markers.join("\n"),
        Role::Plain,
        width,
        &mut sheet,
    );
    prose::block("Notice", &song.notice, Role::Plain, width, &mut sheet);
    for verse in &song.verses {
        let title = verse.track.map_or("Lyrics".into(), |track| {
            format!(
                "Lyrics of track {}, from measure {}",
                track + 1,
                verse.first_measure + 1
            )
        });
        prose::block(
            &title,
            &prose::readable(&verse.text),
            Role::Lyric,
            width,
            &mut sheet,
        );
    }
    sheet
}

fn tempo(song: &Song) -> String {
    let tempos = song.tempo_changes.iter().map(|change| change.tempo.0);
    let (slowest, fastest) = tempos.fold((song.tempo.0, song.tempo.0), |(low, high), tempo| {
        (low.min(tempo), high.max(tempo))
    });
    let range = if slowest < fastest {
        format!(", ranging from {} to {}", Tempo(slowest), Tempo(fastest))
    } else {
        String::new()
    };
    format!("{} {}", song.tempo_label, song.tempo)
        .trim_start()
        .to_string()
        + &range
}

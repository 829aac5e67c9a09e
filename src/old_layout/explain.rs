//! A beat in words, so that nobody needs a legend.

use super::marks::{self, Mark, Place};
use super::note::{HalfFrets, turns, write_path};
use crate::old_song::pitch::Spelling;
use crate::old_song::*;

/// What a track plays at a moment, in all its voices.
pub fn moment(song: &Song, track: &Track, measure: usize, at: Ticks) -> String {
    let spelling = Spelling::of_key(song.measures[measure].key);
    let beats: Vec<String> = track
        .sounding_at(measure, at)
        .map(|beat| describe(track, beat, spelling))
        .collect();
    if beats.is_empty() {
        "silence".into()
    } else {
        beats.join("  +  ")
    }
}

fn describe(track: &Track, beat: &Beat, spelling: Spelling) -> String {
    let notes = track.notes(beat);
    let mut parts: Vec<String> = track
        .chord(beat)
        .map(|chord| chord.name.clone())
        .into_iter()
        .collect();
    parts.push(pitches(track, notes, spelling));
    parts.push(length(beat));
    // The kind of a harmonic says all that its brackets do.
    let named = |mark: &&Mark| mark.effects != Effects::FRETTED_HARMONICS;
    for mark in marks::all().filter(named) {
        let on_string = !matches!(mark.place, Place::Above | Place::Span | Place::Below);
        let note = notes.iter().find(|note| mark.applies(note.effects));
        if note.is_some() || (!on_string && mark.applies(beat.effects)) {
            parts.push(technique(track, beat, note, mark) + &which(track, notes, mark));
        }
    }
    let loudest = notes
        .iter()
        .filter(|note| note.is_struck())
        .map(|note| note.dynamic)
        .max();
    parts.extend(
        loudest
            .filter(|&dynamic| dynamic != Dynamic::default())
            .map(|dynamic| dynamic.name().into()),
    );
    parts.retain(|part| !part.is_empty());
    parts.join(", ")
}

/// The notes that a mark is on, unless that is all of the beat's or the beat itself.
fn which(track: &Track, notes: &[Note], mark: &Mark) -> String {
    let name = |note: &Note| match track.kind {
        TrackKind::Strings => format!("string {}", note.string + 1),
        TrackKind::Drums => drums::name(note.pitch),
        TrackKind::Pitched => Spelling::Sharps.full_name(note.pitch),
    };
    let marked: Vec<String> = notes
        .iter()
        .filter(|note| mark.applies(note.effects))
        .map(name)
        .collect();
    if (1..notes.len()).contains(&marked.len()) {
        format!(" on {}", marked.join(" + ").replace("+ string ", ""))
    } else {
        String::new()
    }
}

fn pitches(track: &Track, notes: &[Note], spelling: Spelling) -> String {
    let list = |separator: &str, item: &dyn Fn(&Note) -> String| {
        notes.iter().map(item).collect::<Vec<_>>().join(separator)
    };
    let fret = |note: &Note| {
        if note.has(Effects::DEAD) {
            "x".into()
        } else {
            note.fret.to_string()
        }
    };
    let name = |note: &Note| {
        if note.has(Effects::DEAD) {
            "x"
        } else {
            spelling.name(track.sounding_pitch(note))
        }
        .to_string()
    };
    match (track.kind, notes) {
        (_, []) => String::new(),
        (TrackKind::Drums, _) => list(" + ", &|note| drums::name(note.pitch)),
        (TrackKind::Pitched, _) => list(" ", &|note| spelling.full_name(note.pitch)),
        (_, [note]) if note.has(Effects::DEAD) => format!("string {}", note.string + 1),
        (_, [note]) if note.fret == 0 => {
            format!("string {}, open ({})", note.string + 1, name(note))
        }
        (_, [note]) => format!(
            "string {}, fret {} ({})",
            note.string + 1,
            note.fret,
            name(note)
        ),
        _ => format!(
            "strings {}, frets {} ({})",
            list(" ", &|note| (note.string + 1).to_string()),
            list(" ", &fret),
            list(" ", &name)
        ),
    }
}

fn length(beat: &Beat) -> String {
    let Rhythm {
        value,
        dots,
        tuplet,
    } = beat.rhythm;
    if beat.is_grace() {
        return "grace note".into();
    }
    let dots = ["", "dotted ", "double-dotted ", "triple-dotted "][usize::from(dots)];
    let tuplet = match (tuplet.count, tuplet.span) {
        (3, 2) => " in a triplet".into(),
        (count, span) if count != span => format!(", {count} in the time of {span}"),
        _ => String::new(),
    };
    format!(
        "{dots}{} {}{tuplet}",
        value.name(),
        if beat.is_rest() { "rest" } else { "note" }
    )
}

fn technique(track: &Track, beat: &Beat, note: Option<&Note>, mark: &Mark) -> String {
    let detail = note.map(|note| track.note_detail(note));
    let argument = match (mark.effects, detail) {
        (Effects::BEND, Some(detail)) => return bend(&turns(&detail.bend)),
        (
            Effects::TRILL,
            Some(NoteDetail {
                trill: Some(trill), ..
            }),
        ) if track.kind == TrackKind::Strings => {
            format!(" with fret {}", trill.fret)
        }
        (
            Effects::TREMOLO_PICKING,
            Some(NoteDetail {
                tremolo: Some(value),
                ..
            }),
        ) => {
            format!(" in {} notes", value.name())
        }
        (
            Effects::LEFT_FINGER,
            Some(NoteDetail {
                left_finger: Some(finger),
                ..
            }),
        )
        | (
            Effects::RIGHT_FINGER,
            Some(NoteDetail {
                right_finger: Some(finger),
                ..
            }),
        ) => format!(" {}", finger.name()),
        (Effects::BARRE, _) => format!(" at fret {}", track.beat_detail(beat).barre),
        (Effects::WHAMMY, _) => {
            let mut path = String::from(" ");
            write_path(&mut path, &track.beat_detail(beat).whammy);
            path + " frets"
        }
        _ => String::new(),
    };
    format!("{}{argument}", mark.name)
}

fn bend(turns: &[HalfFrets]) -> String {
    let size = |height: HalfFrets| match height.0.abs() {
        1 => "a quarter tone".into(),
        2 => "a half tone".into(),
        4 => "a whole tone".into(),
        quarters => format!("{} tones", quarters as f32 / 4.0),
    };
    let start = turns
        .first()
        .filter(|start| start.0 != 0)
        .map(|&start| format!("pre-bend {}", size(start)));
    let moves = turns.windows(2).take(4).map(|pair| match pair[1] {
        HalfFrets(0) => "release".into(),
        to if to.0.abs() > pair[0].0.abs() => format!("bend {}", size(to)),
        to => format!("release to {}", size(to)),
    });
    start
        .into_iter()
        .chain(moves)
        .collect::<Vec<_>>()
        .join(" and ")
}

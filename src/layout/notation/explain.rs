//! A beat in words, so that nobody needs a legend.

use super::adaptation::compromises_at;
use super::explain_techniques::techniques_in_words;
use crate::song::{
    Beat, Dynamic, Fret, KnobTurn, MixChange, Note, Position, Spelling, Track, TrackKind, Tuplet,
    drum_name,
};

/// What a track plays at a moment, in all its voices.
pub(crate) fn explain(track: &Track, position: Position, spelling: Spelling) -> String {
    let mut beats = Vec::new();
    for beat in track.bar(position.measure).beats_sounding_at(position.at) {
        beats.push(beat_in_words(beat, track.kind(), spelling));
    }
    if beats.is_empty() {
        return "silence".to_string();
    }
    let mut text = beats.join("  +  ");
    let compromises = compromises_at(track, position);
    if !compromises.is_empty() {
        text += &format!("; arranged: {}", compromises.join(", "));
    }
    text
}

fn beat_in_words(beat: Beat, kind: TrackKind, spelling: Spelling) -> String {
    let mut phrases = vec![
        beat.chord_name().to_string(),
        notes_in_words(beat, kind, spelling),
        length_in_words(beat),
    ];
    phrases.extend(techniques_in_words(beat, kind, spelling));

    let struck = beat.notes().filter(|note| note.is_struck());
    if let Some(loudest) = struck.map(Note::dynamic).max()
        && loudest != Dynamic::default()
    {
        phrases.push(loudest.name().to_string());
    }
    if let Some(change) = beat.mix_change() {
        phrases.extend(mix_change_in_words(change, kind));
    }
    phrases.retain(|phrase| !phrase.is_empty());
    phrases.join(", ")
}

fn mix_change_in_words(change: MixChange, kind: TrackKind) -> Vec<String> {
    let mut phrases = Vec::new();
    if let Some(program) = change.program
        && kind != TrackKind::Drums
    {
        phrases.push(format!("change to {}", program.name()));
    }
    phrases.extend(change.turns().map(turn_in_words));
    phrases
}

/// As in `volume 50% over 4 beats`.
pub(crate) fn turn_in_words(turn: KnobTurn) -> String {
    let mut text = turn.knob.describe(turn.level);
    if turn.all_tracks {
        text.insert_str(0, "all tracks ");
    }
    if turn.over_quarters > 1 {
        text += &format!(" over {} beats", turn.over_quarters);
    }
    text
}

fn notes_in_words(beat: Beat, kind: TrackKind, spelling: Spelling) -> String {
    match kind {
        TrackKind::Drums => list(beat, " + ", |note| drum_name(note.pitch())),
        TrackKind::Pitched => list(beat, " ", |note| spelling.full_name(note.pitch())),
        TrackKind::Strings => frets_in_words(beat, spelling),
    }
}

/// As in `string 3, fret 7 (D)` or `strings 2 3, frets 5 7 (E D)`.
fn frets_in_words(beat: Beat, spelling: Spelling) -> String {
    let strings = list(beat, " ", |note| note.line().to_string());
    let frets = list(beat, " ", fret_or_cross);
    let names = list(beat, " ", |note| name_or_cross(note, spelling));

    let notes: Vec<Note> = beat.notes().collect();
    match notes[..] {
        [] => String::new(),
        [note] if note.is_dead() => format!("string {strings}"),
        [note] if note.fingered_fret() == Some(Fret::OPEN) => {
            format!("string {strings}, open ({names})")
        }
        [_] => format!("string {strings}, fret {frets} ({names})"),
        _ => format!("strings {strings}, frets {frets} ({names})"),
    }
}

fn fret_or_cross(note: Note) -> String {
    match note.fingered_fret() {
        Some(fret) if !note.is_dead() => fret.to_string(),
        _ => "x".to_string(),
    }
}

fn name_or_cross(note: Note, spelling: Spelling) -> String {
    if note.is_dead() {
        return "x".to_string();
    }
    spelling.name(note.sounding_pitch()).to_string()
}

fn list(beat: Beat, separator: &str, describe: impl Fn(Note) -> String) -> String {
    let items: Vec<String> = beat.notes().map(describe).collect();
    items.join(separator)
}

fn length_in_words(beat: Beat) -> String {
    if beat.is_grace() {
        return "grace note".to_string();
    }
    let rhythm = beat.rhythm();
    let dots = match rhythm.dots {
        0 => "",
        1 => "dotted ",
        2 => "double-dotted ",
        _ => "triple-dotted ",
    };
    let value = rhythm.value.name();
    let noun = if beat.is_rest() { "rest" } else { "note" };
    let tuplet = rhythm.tuplet.map(tuplet_in_words).unwrap_or_default();
    format!("{dots}{value} {noun}{tuplet}")
}

fn tuplet_in_words(tuplet: Tuplet) -> String {
    if Some(tuplet) == Tuplet::usual(3) {
        return " in a triplet".to_string();
    }
    format!(
        ", {} in the time of {}",
        tuplet.count(),
        tuplet.in_time_of()
    )
}

#[cfg(test)]
mod tests {
    use super::explain;
    use crate::song::{MeasureIndex, Position, Spelling};
    use crate::test_songs::Song;

    #[test]
    fn a_beat_tells_its_dynamic_and_its_mix_change() {
        let file = Song::guitar("3.0,dyn=3;program=30;volume=8;over=2").gp5();
        let song = crate::decode(&file).unwrap().song;
        let start = Position::start_of(MeasureIndex::FIRST);
        assert_eq!(
            explain(&song.tracks()[0], start, Spelling::Sharps),
            "string 3, open (G), quarter note, p, change to Distortion Guitar, \
             volume 50% over 2 beats"
        );
    }
}

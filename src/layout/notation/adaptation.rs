//! Says in words what arranging did to a track.

use crate::song::{CapoChange, Compromise, CompromiseKind, Fret, Position, Track};

/// What is said of one such compromise, and of several.
struct CompromiseWording {
    kind: CompromiseKind,
    one: &'static str,
    several: &'static str,
}

const fn wording(
    kind: CompromiseKind,
    one: &'static str,
    several: &'static str,
) -> CompromiseWording {
    CompromiseWording { kind, one, several }
}

#[rustfmt::skip]
const WORDINGS: [CompromiseWording; 8] = [
    wording(CompromiseKind::Raised, "note raised an octave", "notes raised an octave"),
    wording(CompromiseKind::Lowered, "note lowered an octave", "notes lowered an octave"),
    wording(CompromiseKind::Reshaped, "chord in another voicing", "chords in another voicing"),
    wording(CompromiseKind::DoubleLeftOut, "doubled note left out", "doubled notes left out"),
    wording(CompromiseKind::LeftOut, "note left out", "notes left out"),
    wording(CompromiseKind::PastLastFret, "note past the last fret", "notes past the last fret"),
    wording(CompromiseKind::MadeArtificial, "harmonic made artificial", "harmonics made artificial"),
    wording(CompromiseKind::Unlinked, "tied or slurred note struck", "tied or slurred notes struck"),
];

/// As in `a tone down, drop D`. It is `None` for a track that is as its author wrote it.
pub(crate) fn arrangement_in_words(track: &Track) -> Option<String> {
    let adaptation = track.adaptation()?;
    let setup = track.setup();
    let mut changes = Vec::new();
    if adaptation.merged_tracks > 0 {
        changes.push(format!("{} tracks merged", adaptation.merged_tracks + 1));
    }
    if adaptation.semitones != 0 {
        changes.push(interval_in_words(adaptation.semitones));
    }
    if adaptation.is_retuned {
        changes.push(
            setup
                .tuning
                .name_or_notes()
                .replace("standard", "standard tuning"),
        );
    }
    let capo = match setup.capo {
        Fret::OPEN => "no capo".to_string(),
        fret => format!("capo {fret}"),
    };
    match adaptation.capo {
        CapoChange::None => {}
        CapoChange::Moved => changes.push(capo),
        CapoChange::Easiest => changes.push(format!("{capo} is easiest")),
    }
    Some(changes.join(", "))
}

/// As in `Arranged: a tone down, drop D; 14 notes raised an octave`.
pub(crate) fn describe_adaptation(track: &Track) -> Option<String> {
    let mut text = format!("Arranged: {}", arrangement_in_words(track)?);
    let compromises = compromises_in_words(&track.adaptation()?.compromises);
    if !compromises.is_empty() {
        text += &format!("; {}", compromises.join(", "));
    }
    Some(text)
}

/// What arranging gave up at one moment.
pub(super) fn compromises_at(track: &Track, position: Position) -> Vec<String> {
    match track.adaptation() {
        Some(adaptation) => compromises_in_words(adaptation.compromises_at(position)),
        None => Vec::new(),
    }
}

fn compromises_in_words(compromises: &[Compromise]) -> Vec<String> {
    let mut phrases = Vec::new();
    for wording in WORDINGS {
        match compromises
            .iter()
            .filter(|one| one.kind == wording.kind)
            .count()
        {
            0 => {}
            1 => phrases.push(format!("1 {}", wording.one)),
            count => phrases.push(format!("{count} {}", wording.several)),
        }
    }
    phrases
}

/// As in `a tone down` or `5 semitones up`.
pub(crate) fn interval_in_words(semitones: i32) -> String {
    let direction = if semitones < 0 { "down" } else { "up" };
    match semitones.unsigned_abs() {
        1 => format!("a semitone {direction}"),
        2 => format!("a tone {direction}"),
        12 => format!("an octave {direction}"),
        24 => format!("two octaves {direction}"),
        count => format!("{count} semitones {direction}"),
    }
}

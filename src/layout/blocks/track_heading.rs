//! The heading of a track: its name, and what the lines of its staff stand for.

use super::paragraph::Paragraph;
use crate::analysis::has_pretend_strings;
use crate::layout::notation::{
    KitUse, Naming, describe_adaptation, drum_abbreviation, head_letter,
};
use crate::layout::request::LayoutRequest;
use crate::layout::role::Role;
use crate::song::{
    DrumPiece, Fret, KIT, MeasureIndex, PartialCapo, Pitch, Song, Track, TrackIndex, TrackKind,
    drum_name,
};

pub(crate) fn track_heading(
    song: &Song,
    index: TrackIndex,
    request: &LayoutRequest,
) -> Vec<Paragraph> {
    let track = song.track(index);
    let mut heading = vec![
        Paragraph::new(title_of(song, index), Role::Title),
        Paragraph::indented(describe_staff(track, request), Role::Plain),
    ];
    if let Some(adaptation) = describe_adaptation(track) {
        heading.push(Paragraph::indented(adaptation, Role::Plain));
    }
    heading
}

/// All that is said of a track that is left out.
pub(crate) fn empty_track_heading(song: &Song, index: TrackIndex) -> Vec<Paragraph> {
    vec![Paragraph::new(title_of(song, index), Role::Faint)]
}

fn title_of(song: &Song, index: TrackIndex) -> String {
    let track = song.track(index);
    let remark = if track.has_content() { "" } else { " (empty)" };
    format!("Track {}: {}{remark}", index.number(), track.title())
}

/// As in `2. Bass`.
pub(crate) fn numbered_title(song: &Song, index: TrackIndex) -> String {
    format!("{}. {}", index.number(), song.track(index).title())
}

/// What the lines of a track's staff stand for on a page.
pub(crate) fn describe_staff(track: &Track, request: &LayoutRequest) -> String {
    match track.kind() {
        TrackKind::Drums => describe_kit(track, &request.measures),
        TrackKind::Strings if Naming::of(track, request.options.heads) == Naming::StackedNames => {
            track.instrument().to_string()
        }
        TrackKind::Strings | TrackKind::Pitched => describe_setup(track),
    }
}

/// A track's instrument, tuning and capo.
pub(crate) fn describe_setup(track: &Track) -> String {
    let setup = track.setup();
    let mut facts = vec![track.instrument().to_string()];
    if setup.is_twelve_string {
        facts.push("12 strings".to_string());
    }
    if setup.is_banjo && !track.instrument().eq_ignore_ascii_case("banjo") {
        facts.push("banjo".to_string());
    }
    facts.extend(facts_of_strings(track));
    facts.join(", ")
}

/// A track's tuning and capo. It is empty for an instrument without strings.
pub(crate) fn describe_strings(track: &Track) -> String {
    facts_of_strings(track).join(", ")
}

fn facts_of_strings(track: &Track) -> Vec<String> {
    let setup = track.setup();
    let mut facts = Vec::new();
    if has_pretend_strings(track) {
        facts.push(setup.tuning.describe());
        // Such an instrument has no capo, but authors use one to transpose it.
        if !setup.capo.is_open() {
            facts.push(format!("sounds as fret + {}", setup.capo));
        }
    } else if setup.kind == TrackKind::Strings {
        facts.push(setup.tuning.describe());
        facts.push(match setup.capo {
            Fret::OPEN => "no capo".to_string(),
            fret => format!("capo {fret}"),
        });
    }
    if let Some(partial) = &setup.partial_capo {
        facts.push(describe_partial_capo(partial, setup.capo));
    }
    facts
}

fn describe_partial_capo(partial: &PartialCapo, first_capo: Fret) -> String {
    let fret = first_capo.number().saturating_add(partial.fret.number());
    let strings: Vec<String> = partial.strings.iter().map(ToString::to_string).collect();
    format!(
        "partial capo at fret {fret} on strings {}",
        strings.join(" ")
    )
}

/// As in `Drums: HH hi-hat (x), open hi-hat (o); SD snare`.
fn describe_kit(track: &Track, measures: &[MeasureIndex]) -> String {
    let kit_use = KitUse::of(track, measures);
    let keys: Vec<Pitch> = kit_use
        .keys()
        .into_iter()
        .map(|key| kit_use.named_as(key))
        .collect();
    if keys.is_empty() {
        return "Drums".to_string();
    }
    let mut lines = Vec::new();
    for on_line in keys.chunk_by(|&one, &next| drum_abbreviation(one) == drum_abbreviation(next)) {
        let pieces: Vec<String> = on_line.iter().copied().map(describe_piece).collect();
        lines.push(format!(
            "{} {}",
            drum_abbreviation(on_line[0]),
            pieces.join(", ")
        ));
    }
    format!("Drums: {}", lines.join("; "))
}

/// A piece that shares its line with another is told from it by its letter.
fn describe_piece(key: Pitch) -> String {
    match DrumPiece::of_key(key) {
        Some(piece) if shares_its_line(piece) => {
            format!("{} ({})", piece.name, head_letter(piece.head))
        }
        _ => drum_name(key),
    }
}

fn shares_its_line(piece: &DrumPiece) -> bool {
    let mut others = KIT.iter().filter(|other| other.key != piece.key);
    others.any(|other| other.abbreviation == piece.abbreviation)
}

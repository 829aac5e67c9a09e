//! The tempo, which is a list of automations on the master track.

use super::xml::{Node, parse_integer, parse_number};
use crate::decode::units;
use crate::song::{Glide, MeasureIndex, Position, SongBuilder, Tempo, TempoChange, Ticks};

/// `lengths` has the length of each measure.
pub(super) fn read_all(automations: Node, lengths: &[Ticks], song: &mut SongBuilder) {
    for automation in automations.children() {
        if automation.at("Type").text() == "Tempo" {
            song.tempo_changes.extend(read_change(automation, lengths));
        }
    }
    let changes = song.tempo_changes.iter();
    if let Some(first) = changes.min_by_key(|change| change.position) {
        song.tempo = first.tempo;
    }
}

fn read_change(automation: Node, lengths: &[Ticks]) -> Option<TempoChange> {
    let measure = MeasureIndex::new(automation.at("Bar").integer()?);
    let share = automation.at("Position").number().unwrap_or(0.0);
    let at = units::share_of(*lengths.get(measure.index())?, share);
    Some(TempoChange {
        position: Position { measure, at },
        tempo: read_tempo(automation.at("Value"))?,
        label: automation.at("Text").text().to_string(),
        glide: match automation.at("Linear").text() {
            "true" => Glide::ToNext,
            _ => Glide::None,
        },
    })
}

/// The value is a count of beats a minute, and then a code for the length of such a beat.
fn read_tempo(value: Node) -> Option<Tempo> {
    let mut words = value.text().split_ascii_whitespace();
    let beats_per_minute = parse_number(words.next()?)?;
    let quarters_per_beat = match words.next().and_then(parse_integer::<u8>) {
        Some(1) => 0.5, // eighth
        Some(3) => 1.5, // dotted quarter
        Some(4) => 2.0, // half
        Some(5) => 3.0, // dotted half
        _ => 1.0,       // quarter
    };
    Tempo::new((beats_per_minute * quarters_per_beat) as f32)
}

//! Changes of instrument, volume and pan. The file times them freely, and we put them on beats.

use super::mixer::{read_bank, read_program};
use super::xml::{Node, look_up};
use crate::decode::units;
use crate::song::{
    BeatId, Knob, KnobTurn, MeasureIndex, MixChange, Position, Ticks, Track, TrackBuilder,
    VoiceIndex,
};
use std::collections::HashMap;

/// The type of the automation that turns each knob.
const KNOB_AUTOMATIONS: [(&str, Knob); 2] =
    [("DSPParam_11", Knob::Pan), ("DSPParam_12", Knob::Volume)];

/// A mix change that has no beat yet.
pub(super) struct MixAutomation {
    measure: MeasureIndex,
    time: TimeInMeasure,
    change: MixChange,
}

#[derive(Clone, Copy)]
enum TimeInMeasure {
    /// A share of the measure's length, from 0 to 1.
    Share(f64),
    Quarters(f64),
}

struct TimedMixChange {
    position: Position,
    change: MixChange,
}

pub(super) fn read_automations(track: Node) -> Vec<MixAutomation> {
    let sounds = read_sounds(track);
    let mut automations = Vec::new();
    for path in ["Automations", "RSE/ChannelStrip/Automations"] {
        for automation in track.at(path).children() {
            automations.extend(read_automation(automation, &sounds));
        }
    }
    automations
}

/// The change to each of a track's sounds, by the name that an automation has for it.
fn read_sounds(track: Node) -> HashMap<String, MixChange> {
    let mut sounds = HashMap::new();
    for sound in track.at("Sounds").children() {
        let parts = ["Path", "Name", "Role"].map(|part| sound.at(part).text());
        let mut change = MixChange::default();
        change.program = read_program(sound.at("MIDI/Program"));
        if change.program.is_some() {
            change.bank = Some(read_bank(sound.at("MIDI")));
        }
        sounds.insert(parts.join(";"), change);
    }
    sounds
}

fn read_automation(automation: Node, sounds: &HashMap<String, MixChange>) -> Option<MixAutomation> {
    let measure = MeasureIndex::new(automation.at("Bar").integer()?);
    let position = automation.at("Position").number()?;
    let value = automation.at("Value");

    let mut change = MixChange::default();
    let time = match automation.at("Type").text() {
        "Sound" => {
            change = *sounds.get(value.text())?;
            TimeInMeasure::Quarters(position)
        }
        other => {
            let knob = look_up(&KNOB_AUTOMATIONS, other)?;
            let level = units::level_of_share(value.number()?);
            change.add_turn(KnobTurn::at_once(knob, level));
            TimeInMeasure::Share(position)
        }
    };
    Some(MixAutomation {
        measure,
        time,
        change,
    })
}

/// Puts each change on the beat of the first voice that sounds at its moment, or else on the next.
///
/// A change at the very start becomes a part of the opening mix. `lengths` has the length of each
/// measure.
pub(super) fn place_changes(
    automations: &[MixAutomation],
    lengths: &[Ticks],
    track: &mut TrackBuilder,
) {
    let mut changes = in_order_of_time(automations, lengths)
        .into_iter()
        .peekable();

    let start = Position::start_of(MeasureIndex::FIRST);
    while let Some(timed) = changes.next_if(|timed| timed.position == start) {
        track.change_opening_mix(timed.change);
    }
    if changes.peek().is_none() {
        return;
    }
    for beat in beats_of_first_voice(track.track()) {
        let mut combined = MixChange::default();
        while let Some(timed) = changes.next_if(|timed| timed.position < beat.end) {
            combined.add(timed.change);
        }
        if let Some(change) = combined.unless_empty() {
            track.set_mix_change(beat.id, change);
        }
    }
}

fn in_order_of_time(automations: &[MixAutomation], lengths: &[Ticks]) -> Vec<TimedMixChange> {
    let mut changes = Vec::new();
    for automation in automations {
        let measure = automation.measure;
        let Some(&length) = lengths.get(measure.index()) else {
            continue;
        };
        let at = match automation.time {
            TimeInMeasure::Share(share) => units::share_of(length, share),
            TimeInMeasure::Quarters(quarters) => units::ticks_of_quarters(quarters),
        };
        changes.push(TimedMixChange {
            position: Position { measure, at },
            change: automation.change,
        });
    }
    changes.sort_by_key(|timed| timed.position);
    changes
}

/// As much of a beat as is needed to put a change on it. It does not borrow the track.
struct BeatEnd {
    id: BeatId,
    end: Position,
}

fn beats_of_first_voice(track: &Track) -> Vec<BeatEnd> {
    let mut beats = Vec::new();
    for bar in track.bars() {
        for beat in bar.voice(VoiceIndex::FIRST).beats() {
            let end = Position {
                measure: bar.measure(),
                at: beat.end(),
            };
            beats.push(BeatEnd { id: beat.id(), end });
        }
    }
    beats
}

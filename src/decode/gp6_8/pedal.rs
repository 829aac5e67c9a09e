//! The sustain pedal, from Guitar Pro 7 on.

use super::xml::{Node, look_up};
use crate::decode::units;
use crate::song::{MeasureIndex, Pedal, PedalChange, Position, Ticks};

/// The second number of an automation's value. A 2 only says that the pedal stays down.
const PEDAL_CODES: [(&str, Pedal); 2] = [("1", Pedal::Down), ("3", Pedal::Up)];

/// A change of the pedal, before the length of its measure is known.
#[derive(Clone, Copy)]
pub(super) struct PedalAutomation {
    measure: MeasureIndex,
    /// A share of the measure's length, from 0 to 1.
    share: f64,
    pedal: Pedal,
}

pub(super) fn read_automations(track: Node) -> Vec<PedalAutomation> {
    let automations = track.at("Automations").children();
    automations.filter_map(read_automation).collect()
}

fn read_automation(automation: Node) -> Option<PedalAutomation> {
    if automation.at("Type").text() != "SustainPedal" {
        return None;
    }
    let code = automation.at("Value").text().split_whitespace().nth(1)?;
    Some(PedalAutomation {
        measure: MeasureIndex::new(automation.at("Bar").integer()?),
        share: automation.at("Position").number()?,
        pedal: look_up(&PEDAL_CODES, code)?,
    })
}

impl PedalAutomation {
    /// `lengths` has the length of each measure. Returns `None` if the song ends before it.
    pub(super) fn placed(self, lengths: &[Ticks]) -> Option<PedalChange> {
        let length = *lengths.get(self.measure.index())?;
        let position = Position {
            measure: self.measure,
            at: units::share_of(length, self.share),
        };
        Some(PedalChange {
            position,
            pedal: self.pedal,
        })
    }
}

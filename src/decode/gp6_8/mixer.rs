//! The instrument, volume and pan with which a track starts.

use super::xml::{Node, parse_number};
use crate::decode::units;
use crate::song::{Bank, Knob, Mix, Program};

/// Each knob's index among the parameters of the channel strip.
const KNOB_PARAMETERS: [(usize, Knob); 2] = [(11, Knob::Pan), (12, Knob::Volume)];

pub(super) fn read_opening_mix(track: Node) -> Mix {
    let mut mix = Mix::default();
    let gp7_program = track.at("Sounds/Sound/MIDI/Program");
    let gp6_program = track.at("GeneralMidi/Program");
    if let Some(program) = read_program(gp7_program.or(gp6_program)) {
        mix.program = program;
    }
    mix.bank = read_bank(track.at("Sounds/Sound/MIDI"));

    let parameters = track.at("RSE/ChannelStrip/Parameters").text();
    for (index, knob) in KNOB_PARAMETERS {
        let parameter = parameters.split_ascii_whitespace().nth(index);
        if let Some(share) = parameter.and_then(parse_number) {
            mix.set_level(knob, units::level_of_share(share));
        }
    }
    mix
}

pub(super) fn read_program(program: Node) -> Option<Program> {
    let number = units::within_midi_range(program.integer::<u8>()?)?;
    Some(Program::new(number))
}

pub(super) fn read_bank(midi: Node) -> Bank {
    let byte = |name| {
        midi.at(name)
            .integer::<u8>()
            .and_then(units::within_midi_range)
    };
    Bank {
        coarse: byte("MSB").unwrap_or(0),
        fine: byte("LSB").unwrap_or(0),
    }
}

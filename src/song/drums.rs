//! The pieces of a drum kit, by General MIDI key.

use super::pitch::Pitch;

/// How a hit is written.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum NoteHead {
    Cross,
    Round,
    /// The open or long sound of a piece whose other sound is a cross.
    Ring,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) struct DrumPiece {
    pub(crate) key: Pitch,
    /// Pieces with the same abbreviation share a line of the staff, and differ by their head.
    pub(crate) abbreviation: &'static str,
    pub(crate) name: &'static str,
    pub(crate) head: NoteHead,
}

impl DrumPiece {
    /// Returns `None` for a key to which General MIDI gives no sound.
    pub(crate) fn of_key(key: Pitch) -> Option<&'static Self> {
        KIT.iter().find(|piece| piece.key == key)
    }
}

/// The name of the piece that a key plays, or the key's number if it has none.
pub(crate) fn drum_name(key: Pitch) -> String {
    match DrumPiece::of_key(key) {
        Some(piece) => piece.name.to_string(),
        None => format!("MIDI key {}", key.midi_key()),
    }
}

const fn cross(midi_key: u8, abbreviation: &'static str, name: &'static str) -> DrumPiece {
    DrumPiece {
        key: Pitch::new(midi_key),
        abbreviation,
        name,
        head: NoteHead::Cross,
    }
}

const fn round(midi_key: u8, abbreviation: &'static str, name: &'static str) -> DrumPiece {
    DrumPiece {
        head: NoteHead::Round,
        ..cross(midi_key, abbreviation, name)
    }
}

const fn ring(midi_key: u8, abbreviation: &'static str, name: &'static str) -> DrumPiece {
    DrumPiece {
        head: NoteHead::Ring,
        ..cross(midi_key, abbreviation, name)
    }
}

/// From the top line of the staff to the bottom: cymbals, hand percussion, drums, feet.
pub(crate) static KIT: [DrumPiece; 61] = [
    cross(49, "CC", "crash cymbal"),
    cross(57, "C2", "crash cymbal 2"),
    cross(52, "Ch", "china cymbal"),
    cross(55, "Sp", "splash cymbal"),
    cross(51, "RC", "ride cymbal"),
    cross(59, "R2", "ride cymbal 2"),
    cross(53, "RB", "ride bell"),
    cross(42, "HH", "hi-hat"),
    ring(46, "HH", "open hi-hat"),
    cross(54, "Tb", "tambourine"),
    cross(56, "Cb", "cowbell"),
    cross(80, "Tri", "muted triangle"),
    ring(81, "Tri", "open triangle"),
    cross(82, "Sh", "shaker"),
    cross(69, "Cab", "cabasa"),
    cross(70, "Mar", "maracas"),
    cross(83, "JB", "jingle bell"),
    cross(84, "BT", "bell tree"),
    cross(85, "Cas", "castanets"),
    cross(75, "Clv", "claves"),
    cross(31, "Stk", "sticks"),
    cross(39, "Clp", "hand clap"),
    cross(58, "Vib", "vibraslap"),
    cross(67, "AgH", "high agogo"),
    cross(68, "AgL", "low agogo"),
    cross(76, "WbH", "high wood block"),
    cross(77, "WbL", "low wood block"),
    cross(71, "Wh", "short whistle"),
    ring(72, "Wh", "long whistle"),
    cross(73, "Gui", "short guiro"),
    ring(74, "Gui", "long guiro"),
    cross(78, "Cui", "muted cuica"),
    ring(79, "Cui", "open cuica"),
    cross(27, "HiQ", "high Q"),
    cross(28, "Slp", "slap"),
    cross(29, "Scr", "scratch push"),
    ring(30, "Scr", "scratch pull"),
    cross(32, "Sq", "square click"),
    cross(33, "Met", "metronome click"),
    ring(34, "Met", "metronome bell"),
    round(60, "BoH", "high bongo"),
    round(61, "BoL", "low bongo"),
    cross(62, "CoH", "muted high conga"),
    ring(63, "CoH", "open high conga"),
    round(64, "CoL", "low conga"),
    round(65, "TiH", "high timbale"),
    round(66, "TiL", "low timbale"),
    cross(86, "Sur", "muted surdo"),
    ring(87, "Sur", "open surdo"),
    round(50, "T1", "high tom"),
    round(48, "T2", "high-mid tom"),
    round(47, "T3", "low-mid tom"),
    round(45, "T4", "low tom"),
    cross(37, "SS", "side stick"),
    round(38, "SD", "snare"),
    round(40, "S2", "electric snare"),
    round(43, "F1", "high floor tom"),
    round(41, "F2", "low floor tom"),
    round(36, "BD", "bass drum"),
    round(35, "B2", "bass drum 2"),
    cross(44, "Hf", "hi-hat pedal"),
];

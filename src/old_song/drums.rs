//! The pieces of a drum kit, by General MIDI key.

/// How a hit is written.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Head {
    Cross,
    Round,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct Piece {
    pub key: u8,
    /// Pieces with one label share a row.
    pub label: &'static str,
    pub name: &'static str,
    pub head: Head,
}

const fn cymbal(key: u8, label: &'static str, name: &'static str) -> Piece {
    Piece {
        key,
        label,
        name,
        head: Head::Cross,
    }
}

const fn drum(key: u8, label: &'static str, name: &'static str) -> Piece {
    Piece {
        key,
        label,
        name,
        head: Head::Round,
    }
}

/// From the top row to the bottom: cymbals, hand percussion, drums, feet.
pub const KIT: [Piece; 61] = [
    cymbal(49, "CC", "crash cymbal"),
    cymbal(57, "C2", "crash cymbal 2"),
    cymbal(52, "Ch", "china cymbal"),
    cymbal(55, "Sp", "splash cymbal"),
    cymbal(51, "RC", "ride cymbal"),
    cymbal(59, "R2", "ride cymbal 2"),
    cymbal(53, "RB", "ride bell"),
    cymbal(42, "HH", "hi-hat"),
    drum(46, "HH", "open hi-hat"),
    cymbal(54, "Tb", "tambourine"),
    cymbal(56, "Cb", "cowbell"),
    cymbal(80, "Tri", "muted triangle"),
    drum(81, "Tri", "open triangle"),
    cymbal(82, "Sh", "shaker"),
    cymbal(69, "Cab", "cabasa"),
    cymbal(70, "Mar", "maracas"),
    cymbal(83, "JB", "jingle bell"),
    cymbal(84, "BT", "bell tree"),
    cymbal(85, "Cas", "castanets"),
    cymbal(75, "Clv", "claves"),
    cymbal(31, "Stk", "sticks"),
    cymbal(39, "Clp", "hand clap"),
    cymbal(58, "Vib", "vibraslap"),
    cymbal(67, "AgH", "high agogo"),
    cymbal(68, "AgL", "low agogo"),
    cymbal(76, "WbH", "high wood block"),
    cymbal(77, "WbL", "low wood block"),
    cymbal(71, "Wh", "short whistle"),
    drum(72, "Wh", "long whistle"),
    cymbal(73, "Gui", "short guiro"),
    drum(74, "Gui", "long guiro"),
    cymbal(78, "Cui", "muted cuica"),
    drum(79, "Cui", "open cuica"),
    cymbal(27, "HiQ", "high Q"),
    cymbal(28, "Slp", "slap"),
    cymbal(29, "Scr", "scratch push"),
    drum(30, "Scr", "scratch pull"),
    cymbal(32, "Sq", "square click"),
    cymbal(33, "Met", "metronome click"),
    drum(34, "Met", "metronome bell"),
    drum(60, "BoH", "high bongo"),
    drum(61, "BoL", "low bongo"),
    cymbal(62, "CoH", "muted high conga"),
    drum(63, "CoH", "open high conga"),
    drum(64, "CoL", "low conga"),
    drum(65, "TiH", "high timbale"),
    drum(66, "TiL", "low timbale"),
    cymbal(86, "Sur", "muted surdo"),
    drum(87, "Sur", "open surdo"),
    drum(50, "T1", "high tom"),
    drum(48, "T2", "high-mid tom"),
    drum(47, "T3", "low-mid tom"),
    drum(45, "T4", "low tom"),
    cymbal(37, "SS", "side stick"),
    drum(38, "SD", "snare"),
    drum(40, "S2", "electric snare"),
    drum(43, "F1", "high floor tom"),
    drum(41, "F2", "low floor tom"),
    drum(36, "BD", "bass drum"),
    drum(35, "B2", "bass drum 2"),
    cymbal(44, "Hf", "hi-hat pedal"),
];

pub fn piece(key: u8) -> Option<&'static Piece> {
    KIT.iter().find(|piece| piece.key == key)
}

/// The piece's name, or its key if it has none.
pub fn name(key: u8) -> String {
    piece(key).map_or_else(|| format!("MIDI key {key}"), |piece| piece.name.into())
}

//! The instruments of General MIDI.

/// One of the 128 instruments of General MIDI.
#[derive(Debug, Default, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(crate) struct Program(u8);

impl Program {
    pub(crate) const STEEL_GUITAR: Self = Self(25);
    /// On drums, a program chooses a kit. This is the only one in General MIDI.
    pub(crate) const STANDARD_KIT: Self = Self(0);

    const LAST: Self = Self(127);

    /// Programs count from 0. A number past 127 is taken as 127.
    pub(crate) fn new(number: u8) -> Self {
        Self(number).min(Self::LAST)
    }

    pub(crate) fn number(self) -> u8 {
        self.0
    }

    /// From the nylon guitar to guitar harmonics.
    pub(crate) fn is_guitar(self) -> bool {
        (24..=31).contains(&self.0)
    }

    /// The drum kit that it chooses on the drum channel.
    ///
    /// Many files have a leftover number there, and that means the standard kit.
    pub(crate) fn as_kit(self) -> Self {
        /// Room, power, electronic, TR-808, jazz, brushes, orchestra and sound effects.
        const OTHER_KITS: [u8; 8] = [8, 16, 24, 25, 32, 40, 48, 56];

        if OTHER_KITS.contains(&self.0) {
            self
        } else {
            Self::STANDARD_KIT
        }
    }

    pub(crate) fn name(self) -> &'static str {
        NAMES[usize::from(self.0)]
    }
}

/// A set of variations of the programs. Bank 0 is General MIDI itself.
#[derive(Debug, Default, Clone, Copy, PartialEq, Eq)]
pub(crate) struct Bank {
    /// MIDI's most significant byte, up to 127.
    pub(crate) coarse: u8,
    /// MIDI's least significant byte, up to 127.
    pub(crate) fine: u8,
}

#[rustfmt::skip]
const NAMES: [&str; 128] = [
    "Grand Piano", "Bright Piano", "Electric Grand", "Honky-tonk Piano",
    "Electric Piano 1", "Electric Piano 2", "Harpsichord", "Clavinet",
    "Celesta", "Glockenspiel", "Music Box", "Vibraphone",
    "Marimba", "Xylophone", "Tubular Bells", "Dulcimer",
    "Drawbar Organ", "Percussive Organ", "Rock Organ", "Church Organ",
    "Reed Organ", "Accordion", "Harmonica", "Bandoneon",
    "Nylon Guitar", "Steel Guitar", "Jazz Guitar", "Clean Guitar",
    "Muted Guitar", "Overdriven Guitar", "Distortion Guitar", "Guitar Harmonics",
    "Acoustic Bass", "Fingered Bass", "Picked Bass", "Fretless Bass",
    "Slap Bass 1", "Slap Bass 2", "Synth Bass 1", "Synth Bass 2",
    "Violin", "Viola", "Cello", "Contrabass",
    "Tremolo Strings", "Pizzicato Strings", "Harp", "Timpani",
    "Strings 1", "Strings 2", "Synth Strings 1", "Synth Strings 2",
    "Choir Aahs", "Voice Oohs", "Synth Voice", "Orchestra Hit",
    "Trumpet", "Trombone", "Tuba", "Muted Trumpet",
    "French Horn", "Brass Section", "Synth Brass 1", "Synth Brass 2",
    "Soprano Sax", "Alto Sax", "Tenor Sax", "Baritone Sax",
    "Oboe", "English Horn", "Bassoon", "Clarinet",
    "Piccolo", "Flute", "Recorder", "Pan Flute",
    "Blown Bottle", "Shakuhachi", "Whistle", "Ocarina",
    "Square Lead", "Sawtooth Lead", "Calliope Lead", "Chiff Lead",
    "Charang Lead", "Voice Lead", "Fifths Lead", "Bass and Lead",
    "New Age Pad", "Warm Pad", "Polysynth Pad", "Choir Pad",
    "Bowed Pad", "Metallic Pad", "Halo Pad", "Sweep Pad",
    "Rain", "Soundtrack", "Crystal", "Atmosphere",
    "Brightness", "Goblins", "Echoes", "Sci-fi",
    "Sitar", "Banjo", "Shamisen", "Koto",
    "Kalimba", "Bagpipe", "Fiddle", "Shanai",
    "Tinkle Bell", "Agogo", "Steel Drums", "Wood Block",
    "Taiko Drum", "Melodic Tom", "Synth Drum", "Reverse Cymbal",
    "Fret Noise", "Breath Noise", "Seashore", "Bird Tweet",
    "Telephone", "Helicopter", "Applause", "Gunshot",
];

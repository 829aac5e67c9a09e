//! How a note or a beat is played.

use super::NoteValue;

bitflags::bitflags! {
    /// A set of techniques. A beat's set also holds those of its notes. In lower case, the names are those of `--json`.
    #[derive(Debug, Default, Clone, Copy, PartialEq, Eq)]
    pub struct Effects: u64 {
        /// Not struck: it prolongs an earlier note.
        const TIE = 1 << 0;
        /// The next beat prolongs this note.
        const HELD = 1 << 1;
        const DEAD = 1 << 2;
        const GHOST = 1 << 3;
        const HAMMER_ON = 1 << 4;
        const PULL_OFF = 1 << 5;
        /// A hammer-on or pull-off whose direction is unknown.
        const SLUR = 1 << 6;
        const SLIDE = 1 << 7;
        const SHIFT_SLIDE = 1 << 8;
        /// The slide to the next note goes down.
        const FALLING = 1 << 9;
        const SLIDE_IN_BELOW = 1 << 10;
        const SLIDE_IN_ABOVE = 1 << 11;
        const SLIDE_OUT_UP = 1 << 12;
        const SLIDE_OUT_DOWN = 1 << 13;
        const BEND = 1 << 14;
        /// A grace note that is bent up to its main note.
        const BEND_TO_NEXT = 1 << 15;
        const VIBRATO = 1 << 16;
        const TRILL = 1 << 17;
        const NATURAL_HARMONIC = 1 << 18;
        const ARTIFICIAL_HARMONIC = 1 << 19;
        const PINCH_HARMONIC = 1 << 20;
        const TAPPED_HARMONIC = 1 << 21;
        const SEMI_HARMONIC = 1 << 22;
        const FEEDBACK = 1 << 23;
        const ACCENT = 1 << 24;
        const HEAVY_ACCENT = 1 << 25;
        const STACCATO = 1 << 26;
        const TENUTO = 1 << 27;
        const FERMATA = 1 << 28;
        const STRUM_DOWN = 1 << 29;
        const STRUM_UP = 1 << 30;
        /// The strum is rolled.
        const ARPEGGIO = 1 << 31;
        const PICK_DOWN = 1 << 32;
        const PICK_UP = 1 << 33;
        const RASGUEADO = 1 << 34;
        const TAP = 1 << 35;
        const LEFT_HAND_TAP = 1 << 36;
        const SLAP = 1 << 37;
        const POP = 1 << 38;
        const DEAD_SLAP = 1 << 39;
        const GOLPE = 1 << 40;
        const TREMOLO_PICKING = 1 << 41;
        const SCRAPE_DOWN = 1 << 42;
        const SCRAPE_UP = 1 << 43;
        const WHAMMY = 1 << 44;
        const WIDE_VIBRATO = 1 << 45;
        const TURN = 1 << 46;
        const INVERTED_TURN = 1 << 47;
        const UPPER_MORDENT = 1 << 48;
        const LOWER_MORDENT = 1 << 49;
        const FADE_IN = 1 << 50;
        const FADE_OUT = 1 << 51;
        const SWELL = 1 << 52;
        const WAH_OPEN = 1 << 53;
        const WAH_CLOSED = 1 << 54;
        const BARRE = 1 << 55;
        const PALM_MUTE = 1 << 56;
        const LET_RING = 1 << 57;
        const LEGATO = 1 << 58;
        const CRESCENDO = 1 << 59;
        const DECRESCENDO = 1 << 60;
        const LEFT_FINGER = 1 << 61;
        const RIGHT_FINGER = 1 << 62;
    }
}

impl Effects {
    pub const SLURS: Self = Self::HAMMER_ON.union(Self::PULL_OFF).union(Self::SLUR);
    pub const SLIDES: Self = Self::SLIDE.union(Self::SHIFT_SLIDE);
    /// What leads to the next note on the string.
    pub const LINKS: Self = Self::SLURS.union(Self::SLIDES).union(Self::BEND_TO_NEXT);
    /// The harmonics that are made above a fretted note.
    pub const FRETTED_HARMONICS: Self = Self::ARTIFICIAL_HARMONIC
        .union(Self::PINCH_HARMONIC)
        .union(Self::TAPPED_HARMONIC)
        .union(Self::SEMI_HARMONIC)
        .union(Self::FEEDBACK);
    pub const HARMONICS: Self = Self::FRETTED_HARMONICS.union(Self::NATURAL_HARMONIC);
    pub const ACCENTS: Self = Self::ACCENT.union(Self::HEAVY_ACCENT);
    pub const STRUMS: Self = Self::STRUM_DOWN.union(Self::STRUM_UP);

    /// These effects if the condition holds, else none.
    pub fn when(self, condition: bool) -> Self {
        if condition { self } else { Self::empty() }
    }
}

#[derive(Debug, Default, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Dynamic {
    Ppp,
    Pp,
    P,
    Mp,
    Mf,
    #[default]
    F,
    Ff,
    Fff,
}

impl Dynamic {
    pub const ALL: [Self; 8] = [
        Self::Ppp,
        Self::Pp,
        Self::P,
        Self::Mp,
        Self::Mf,
        Self::F,
        Self::Ff,
        Self::Fff,
    ];

    /// From 1 for ppp to 8 for fff, or the nearest of them.
    pub fn from_step(step: u8) -> Self {
        Self::ALL[usize::from(step.clamp(1, 8) - 1)]
    }

    pub fn name(self) -> &'static str {
        ["ppp", "pp", "p", "mp", "mf", "f", "ff", "fff"][self as usize]
    }
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, serde::Serialize)]
#[serde(rename_all = "lowercase")]
pub enum Finger {
    Thumb,
    Index,
    Middle,
    Ring,
    Little,
}

impl Finger {
    /// From 0 for the thumb.
    pub fn from_number(number: u8) -> Option<Self> {
        [
            Self::Thumb,
            Self::Index,
            Self::Middle,
            Self::Ring,
            Self::Little,
        ]
        .get(usize::from(number))
        .copied()
    }

    pub fn name(self) -> &'static str {
        ["thumb", "index", "middle", "ring", "little"][self as usize]
    }

    pub fn left_hand(self) -> char {
        ['T', '1', '2', '3', '4'][self as usize]
    }

    pub fn right_hand(self) -> char {
        ['p', 'i', 'm', 'a', 'c'][self as usize]
    }
}

/// A point of a bend, or of the whammy bar's path. A curve has its points in the order of time.
#[derive(Debug, Clone, Copy, PartialEq, Eq, serde::Serialize)]
pub struct BendPoint {
    /// Percent of the note's length.
    pub at: u8,
    /// Cents above the fretted note.
    pub cents: i16,
}

impl BendPoint {
    /// From Guitar Pro's unit of height, 100 to a whole tone.
    pub fn new(at: u8, height: i32) -> Self {
        Self {
            at: at.min(100),
            cents: (height.clamp(-1800, 1800) * 2) as i16,
        }
    }

    /// Out to a height in the middle of the note, and back.
    pub fn there_and_back(height: i32) -> Vec<Self> {
        vec![Self::new(0, 0), Self::new(50, height), Self::new(100, 0)]
    }
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct Trill {
    pub fret: u8,
    pub speed: NoteValue,
}

/// Where a string is touched for a harmonic, in tenths of a fret above the nut or the fretted note.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct Touch(pub u16);

impl Touch {
    pub const OCTAVE: Self = Self::fret(12);

    pub const fn fret(fret: u8) -> Self {
        Self(fret as u16 * 10)
    }

    /// Semitones from the untouched string to the harmonic of the nearest node.
    pub fn overtone(self) -> u8 {
        #[rustfmt::skip]
        const NODES: [(u16, u8); 17] = [
            (120, 12), (70, 19), (190, 19), (50, 24), (240, 24), (40, 28), (90, 28), (160, 28), (32, 31),
            (27, 34), (58, 34), (96, 34), (147, 34), (24, 36), (82, 36), (170, 36), (217, 36),
        ];
        NODES
            .iter()
            .min_by_key(|(node, _)| node.abs_diff(self.0))
            .map_or(12, |(_, overtone)| *overtone)
    }
}

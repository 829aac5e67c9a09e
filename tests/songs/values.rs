//! The small values that the description of a song is made of.

/// How often a quarter note is halved, which is how files store it. Any number can be written.
#[derive(Debug, Default, Clone, Copy, PartialEq, Eq)]
pub(crate) struct NoteValue(pub(crate) i8);

impl NoteValue {
    pub(crate) const WHOLE: Self = Self(-2);
    pub(crate) const HALF: Self = Self(-1);
    pub(crate) const QUARTER: Self = Self(0);
    pub(crate) const EIGHTH: Self = Self(1);
    pub(crate) const SIXTEENTH: Self = Self(2);
    pub(crate) const THIRTY_SECOND: Self = Self(3);
    pub(crate) const SIXTY_FOURTH: Self = Self(4);

    /// How many such notes make a whole note: 8 for an eighth.
    pub(crate) fn denominator(self) -> u32 {
        1 << (self.0 - Self::WHOLE.0)
    }
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) struct TimeSignature {
    pub(crate) beats: u8,
    pub(crate) unit: u8,
}

impl TimeSignature {
    pub(crate) const COMMON: Self = Self::new(4, 4);

    pub(crate) const fn new(beats: u8, unit: u8) -> Self {
        Self { beats, unit }
    }
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) struct Key {
    /// Negative for flats.
    pub(crate) sharps: i8,
    pub(crate) minor: bool,
}

/// A sign or a jump, which is written for Guitar Pro 5 and later.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum Direction {
    Coda,
    DoubleCoda,
    Segno,
    DoubleSegno,
    Fine,
    DaCapo,
    DaCapoAlCoda,
    DaCapoAlDoubleCoda,
    DaCapoAlFine,
    DalSegno,
    DalSegnoAlCoda,
    DalSegnoAlDoubleCoda,
    DalSegnoAlFine,
    DalDoubleSegno,
    DalDoubleSegnoAlCoda,
    DalDoubleSegnoAlDoubleCoda,
    DalDoubleSegnoAlFine,
    ToCoda,
    ToDoubleCoda,
}

impl Direction {
    /// In the order of Guitar Pro 5's table.
    pub(crate) const ALL: [Self; 19] = [
        Self::Coda,
        Self::DoubleCoda,
        Self::Segno,
        Self::DoubleSegno,
        Self::Fine,
        Self::DaCapo,
        Self::DaCapoAlCoda,
        Self::DaCapoAlDoubleCoda,
        Self::DaCapoAlFine,
        Self::DalSegno,
        Self::DalSegnoAlCoda,
        Self::DalSegnoAlDoubleCoda,
        Self::DalSegnoAlFine,
        Self::DalDoubleSegno,
        Self::DalDoubleSegnoAlCoda,
        Self::DalDoubleSegnoAlDoubleCoda,
        Self::DalDoubleSegnoAlFine,
        Self::ToCoda,
        Self::ToDoubleCoda,
    ];
}

#[derive(Debug, Clone)]
pub(crate) struct Verse {
    /// From 1.
    pub(crate) first_measure: i32,
    pub(crate) text: String,
}

/// A way to sound a string without picking it.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum Touch {
    Tap,
    Slap,
    Pop,
}

/// The way that a strum or a pick moves.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum Stroke {
    Down,
    Up,
}

/// For each hand, 0 is the thumb and -1 is no finger.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) struct Fingering {
    pub(crate) left: i8,
    pub(crate) right: i8,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) struct Grace {
    /// Negative for a dead note.
    pub(crate) fret: i8,
    pub(crate) transition: Transition,
}

impl Grace {
    pub(crate) const fn new(fret: i8, transition: Transition) -> Self {
        Self { fret, transition }
    }
}

/// How a grace note leads to its main note.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum Transition {
    Plain,
    Slide,
    Bend,
    Hammer,
}

/// The speed of tremolo picking.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum Tremolo {
    Eighths,
    Sixteenths,
    ThirtySeconds,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum Slide {
    /// To the next note, which is picked.
    Shift,
    /// To the next note, which is not picked.
    Legato,
    OutDown,
    OutUp,
    InFromBelow,
    InFromAbove,
}

impl Slide {
    /// Its bit in Guitar Pro 5 and later.
    pub(super) fn flag(self) -> u8 {
        match self {
            Self::Shift => 0x01,
            Self::Legato => 0x02,
            Self::OutDown => 0x04,
            Self::OutUp => 0x08,
            Self::InFromBelow => 0x10,
            Self::InFromAbove => 0x20,
        }
    }
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum Harmonic {
    /// The note is flagged as a harmonic, but of no kind.
    None,
    Natural,
    Tapped,
    Pinch,
    Semi,
    /// Guitar Pro 4's code is 10 more than the distance from the note to the node, in frets.
    Artificial {
        code: u8,
    },
}

#[derive(Debug, Default, Clone, Copy, PartialEq, Eq)]
pub(crate) struct Barre {
    pub(crate) fret: u8,
    /// From 1.
    pub(crate) first_string: u8,
    pub(crate) last_string: u8,
}

/// What only Guitar Pro 6 to 8 can say of a beat or a note.
#[derive(Debug, Default, Clone)]
pub(crate) struct Xml {
    pub(crate) elements: Vec<XmlElement>,
    pub(crate) properties: Vec<XmlProperty>,
}

/// `<NAME>TEXT</NAME>`
#[derive(Debug, Clone)]
pub(crate) struct XmlElement {
    pub(crate) name: String,
    pub(crate) text: String,
}

/// `<Property name="NAME"><CHILD>TEXT</CHILD></Property>`
#[derive(Debug, Clone)]
pub(crate) struct XmlProperty {
    pub(crate) name: String,
    pub(crate) child: String,
    pub(crate) text: String,
}

//! The marks that are written on a note's string, beside its fret.

use super::mark::Mark;
use crate::song::{Harmonic, Note, NoteTechnique, Slide, SlideKind, Slope, Slur};
use enumset::{EnumSet, EnumSetType};

/// The variants are in the order of writing.
#[derive(Debug, EnumSetType)]
pub(crate) enum StringMark {
    Tie,
    Dead,
    SlideInFromBelow,
    SlideInFromAbove,
    Ghost,
    NaturalHarmonic,
    /// Any harmonic that is made above a fretted note. Its kind stands above the staff.
    FrettedHarmonic,
    Bend,
    Trill,
    Vibrato,
    SlideOutUp,
    SlideOutDown,
    BendToNext,
    HammerOn,
    PullOff,
    Slur,
    ShiftSlideUp,
    ShiftSlideDown,
    SlideUp,
    SlideDown,
}

/// Where a mark stands, seen from the fret.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(super) enum Side {
    /// It may take the place of the fret.
    Instead,
    Before,
    /// The mark's symbol opens the brackets.
    Around {
        closing: &'static str,
    },
    After,
    /// It comes last, and touches the next note.
    Link,
}

impl StringMark {
    /// All the marks of a note.
    pub(crate) fn of_note(note: Note) -> EnumSet<Self> {
        let mut marks = EnumSet::empty();
        if note.is_tied() {
            marks.insert(Self::Tie);
        }
        for technique in note.techniques() {
            marks.extend(Self::of_technique(technique));
        }
        marks.extend(note.slur().map(Self::of_slur));
        marks.extend(note.slide().map(Self::of_slide));
        if !note.has_details() {
            return marks;
        }
        marks.extend(note.harmonic().map(Self::of_harmonic));
        if !note.bend().is_empty() {
            marks.insert(Self::Bend);
        }
        if note.trill().is_some() {
            marks.insert(Self::Trill);
        }
        marks
    }

    pub(crate) fn description(self) -> Mark {
        match self {
            Self::Tie => Mark::new("=", "tied")
                .like("5=== =5")
                .hint("held, not struck again, even where its fret is repeated after ="),
            Self::Dead => Mark::new("x", "dead note"),
            Self::SlideInFromBelow => Mark::new("/", "slide in from below").like("/5"),
            Self::SlideInFromAbove => Mark::new("\\", "slide in from above").like("\\5"),
            Self::Ghost => Mark::new("(", "ghost note").like("(5)"),
            Self::NaturalHarmonic => Mark::new("<", "natural harmonic").like("<12>"),
            Self::FrettedHarmonic => Mark::new("[", "harmonic")
                .like("[5]")
                .hint("of the kind written above it"),
            // Its letters depend on its curve, so `note_text` writes them.
            Self::Bend => Mark::new("", "bend")
                .like("7b9r7")
                .hint("b to the pitch of that fret (.5 is a quarter tone), r release, pb pre-bend")
                .also("r release, pb pre-bend"),
            Self::Trill => Mark::new("tr", "trill").like("5tr7").hint("with that fret"),
            Self::Vibrato => Mark::new("~~", "vibrato").like("5~~"),
            Self::SlideOutUp => Mark::new("/", "slide out upwards").like("5/"),
            Self::SlideOutDown => Mark::new("\\", "slide out downwards").like("5\\"),
            Self::BendToNext => Mark::new("b", "bent up to the next note").like("{5b}7"),
            Self::HammerOn => Mark::new("h", "hammer-on").like("5h7"),
            Self::PullOff => Mark::new("p", "pull-off").like("7p5"),
            Self::Slur => Mark::new("^", "slur")
                .like("5^5")
                .hint("hammer-on or pull-off"),
            Self::ShiftSlideUp => Mark::new("s/", "shift slide up")
                .like("5s/7")
                .hint("strike again"),
            Self::ShiftSlideDown => Mark::new("s\\", "shift slide down")
                .like("7s\\5")
                .hint("strike again"),
            Self::SlideUp => Mark::new("/", "slide up").like("5/7"),
            Self::SlideDown => Mark::new("\\", "slide down").like("7\\5"),
        }
    }

    pub(super) fn side(self) -> Side {
        match self {
            Self::Tie | Self::Dead => Side::Instead,
            Self::SlideInFromBelow | Self::SlideInFromAbove => Side::Before,
            Self::Ghost => Side::Around { closing: ")" },
            Self::NaturalHarmonic => Side::Around { closing: ">" },
            Self::FrettedHarmonic => Side::Around { closing: "]" },
            Self::Bend
            | Self::Trill
            | Self::Vibrato
            | Self::SlideOutUp
            | Self::SlideOutDown
            | Self::BendToNext => Side::After,
            Self::HammerOn
            | Self::PullOff
            | Self::Slur
            | Self::ShiftSlideUp
            | Self::ShiftSlideDown
            | Self::SlideUp
            | Self::SlideDown => Side::Link,
        }
    }

    fn of_technique(technique: NoteTechnique) -> Option<Self> {
        match technique {
            NoteTechnique::Dead => Some(Self::Dead),
            NoteTechnique::Ghost => Some(Self::Ghost),
            NoteTechnique::SlideInFromBelow => Some(Self::SlideInFromBelow),
            NoteTechnique::SlideInFromAbove => Some(Self::SlideInFromAbove),
            NoteTechnique::SlideOutUp => Some(Self::SlideOutUp),
            NoteTechnique::SlideOutDown => Some(Self::SlideOutDown),
            NoteTechnique::BendToNext => Some(Self::BendToNext),
            NoteTechnique::Vibrato => Some(Self::Vibrato),
            // These are written above the staff.
            NoteTechnique::WideVibrato
            | NoteTechnique::Accent
            | NoteTechnique::HeavyAccent
            | NoteTechnique::Staccato
            | NoteTechnique::Tenuto
            | NoteTechnique::Tap
            | NoteTechnique::LeftHandTap
            | NoteTechnique::ScrapeDown
            | NoteTechnique::ScrapeUp
            | NoteTechnique::PalmMute
            | NoteTechnique::LetRing => None,
        }
    }

    fn of_slur(slur: Slur) -> Self {
        match slur {
            Slur::HammerOn => Self::HammerOn,
            Slur::PullOff => Self::PullOff,
            Slur::Unknown => Self::Slur,
        }
    }

    fn of_slide(slide: Slide) -> Self {
        match (slide.kind, slide.slope) {
            (SlideKind::Legato, Slope::Rising) => Self::SlideUp,
            (SlideKind::Legato, Slope::Falling) => Self::SlideDown,
            (SlideKind::Shift, Slope::Rising) => Self::ShiftSlideUp,
            (SlideKind::Shift, Slope::Falling) => Self::ShiftSlideDown,
        }
    }

    fn of_harmonic(harmonic: Harmonic) -> Self {
        match harmonic {
            Harmonic::Natural => Self::NaturalHarmonic,
            _ => Self::FrettedHarmonic,
        }
    }
}

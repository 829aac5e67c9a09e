//! The marks that are written above or below a beat.

use super::mark::Mark;
use enumset::{EnumSet, EnumSetType};

/// Of a beat's marks, the first variant stands nearest to the staff.
#[derive(Debug, EnumSetType)]
pub(crate) enum StaffMark {
    Staccato,
    Tenuto,
    Accent,
    HeavyAccent,
    StrumDown,
    StrumUp,
    Arpeggio,
    PickDown,
    PickUp,
    Rasgueado,
    Tap,
    LeftHandTap,
    Slap,
    Pop,
    DeadSlap,
    Golpe,
    ArtificialHarmonic,
    PinchHarmonic,
    TappedHarmonic,
    SemiHarmonic,
    Feedback,
    ScrapeDown,
    ScrapeUp,
    Whammy,
    WideVibrato,
    Turn,
    InvertedTurn,
    UpperMordent,
    LowerMordent,
    FadeIn,
    FadeOut,
    Swell,
    WahOpen,
    WahClosed,
    Fermata,
    PalmMute,
    LetRing,
    TremoloPicking,
    Barre,
    Legato,
    Crescendo,
    Decrescendo,
    LeftFinger,
    RightFinger,
}

/// Where a mark stands, and how far it goes.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum Reach {
    AboveBeat,
    /// It stands above the staff, with a line over all the beats that it lasts for.
    Span,
    BelowBeat,
}

impl StaffMark {
    pub(crate) fn description(self) -> Mark {
        match self {
            Self::Staccato => Mark::new(".", "staccato"),
            Self::Tenuto => Mark::new("_", "tenuto"),
            Self::Accent => Mark::new(">", "accent"),
            Self::HeavyAccent => Mark::new(">>", "heavy accent"),
            Self::StrumDown => Mark::new("Dn", "strum down").hint("low string first"),
            Self::StrumUp => Mark::new("Up", "strum up").hint("high string first"),
            Self::Arpeggio => Mark::new("arp", "arpeggio").hint("roll the chord"),
            Self::PickDown => Mark::new("d", "pick down"),
            Self::PickUp => Mark::new("u", "pick up"),
            Self::Rasgueado => Mark::new("rasg", "rasgueado"),
            Self::Tap => Mark::new("T", "tap"),
            Self::LeftHandTap => Mark::new("LT", "left-hand tap"),
            Self::Slap => Mark::new("S", "slap"),
            Self::Pop => Mark::new("P", "pop"),
            Self::DeadSlap => Mark::new("Sx", "slap on muted strings"),
            Self::Golpe => Mark::new("golpe", "golpe").hint("tap on the body"),
            Self::ArtificialHarmonic => {
                Mark::new("AH", "artificial harmonic").hint("touched 12 frets up, or as in AH+7")
            }
            Self::PinchHarmonic => Mark::new("PH", "pinch harmonic"),
            Self::TappedHarmonic => {
                Mark::new("TH", "tapped harmonic").hint("tapped 12 frets up, or as in TH+7")
            }
            Self::SemiHarmonic => Mark::new("SH", "semi-harmonic"),
            Self::Feedback => Mark::new("fdbk", "feedback"),
            Self::ScrapeDown => Mark::new("scrape\\", "pick scrape down"),
            Self::ScrapeUp => Mark::new("scrape/", "pick scrape up"),
            Self::Whammy => Mark::new("bar", "whammy bar")
                .like("bar(0,-2,0)")
                .hint("its path, in frets from the note; a run says bar once"),
            Self::WideVibrato => Mark::new("~W~", "wide vibrato"),
            Self::Turn => Mark::new("turn", "turn"),
            Self::InvertedTurn => Mark::new("inv.turn", "inverted turn"),
            Self::UpperMordent => Mark::new("mord", "upper mordent"),
            Self::LowerMordent => Mark::new("low.mord", "lower mordent"),
            Self::FadeIn => Mark::new("fade<", "fade in"),
            Self::FadeOut => Mark::new("fade>", "fade out"),
            Self::Swell => Mark::new("fade<>", "volume swell"),
            Self::WahOpen => Mark::new("wah(o)", "wah open"),
            Self::WahClosed => Mark::new("wah(+)", "wah closed"),
            Self::Fermata => Mark::new("hold", "fermata"),
            Self::PalmMute => Mark::new("PM", "palm mute").like("PM---|"),
            Self::LetRing => Mark::new("let ring", "let ring")
                .like("let ring-|")
                .hint("the notes sound on; LR where room is short")
                .also("or LR"),
            Self::TremoloPicking => Mark::new("TP", "tremolo picking")
                .like("TP16")
                .hint("in notes of that value"),
            Self::Barre => Mark::new("barre", "barre")
                .like("barre5")
                .hint("at that fret"),
            Self::Legato => Mark::new("legato", "legato").like("legato-|"),
            Self::Crescendo => Mark::new("cresc.", "crescendo").like("cresc.-|"),
            Self::Decrescendo => Mark::new("dim.", "diminuendo").like("dim.-|"),
            Self::LeftFinger => Mark::new("L", "left hand")
                .like("L1")
                .hint("fingers 1 to 4, T thumb; top string first"),
            Self::RightFinger => Mark::new("R", "right hand")
                .like("Ri")
                .hint("fingers p i m a c; top string first"),
        }
    }

    pub(crate) fn reach(self) -> Reach {
        match self {
            Self::PalmMute
            | Self::LetRing
            | Self::TremoloPicking
            | Self::Whammy
            | Self::Barre
            | Self::Legato
            | Self::Crescendo
            | Self::Decrescendo => Reach::Span,
            Self::LeftFinger | Self::RightFinger => Reach::BelowBeat,
            _ => Reach::AboveBeat,
        }
    }

    /// Leaves out a mark that another of the set makes needless.
    pub(crate) fn worth_showing(marks: EnumSet<Self>) -> EnumSet<Self> {
        if marks.contains(Self::HeavyAccent) {
            return marks - Self::Accent;
        }
        marks
    }
}

/// What stands for a span's text where that would reach past the span's end.
pub(crate) fn shortened(span_text: &str) -> &str {
    if span_text == StaffMark::LetRing.description().symbol {
        return "LR";
    }
    span_text
}

//! What speaks for or against a section starting at a bar line, and how much.
//!
//! The weights are log odds. They were fitted to songs whose authors had marked the sections,
//! but for that of a segno or coda, which those songs lack.

use crate::song::MeasureIndex;

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(super) enum Cue {
    /// A track plays a bar that is unlike those before it.
    NewMusic,
    NewDrumPattern,
    Crash,
    /// The drummer plays toms in the bar before.
    Fill,
    RhythmChanges,
    PitchesChange,
    /// A track goes from single notes to chords, or back.
    TextureChanges,
    TrackEnters,
    TrackLeaves,
    /// A figure starts that is at once played again.
    RiffStarts,
    /// The next bars are played again a phrase later.
    PhraseComesAgain,
    /// The next bars only repeat those of a phrase earlier.
    PhraseGoesOn,
    /// The next bars are also heard elsewhere, after other music.
    KnownRunStarts,
    /// The last bars are also heard elsewhere, before other music.
    KnownRunEnds,
    /// A bar of one note or chord ends a phrase more often than it starts one.
    HeldNote,
    DoubleBar,
    /// The author draws double bars, but not here.
    NoDoubleBar,
    RepeatOpens,
    RepeatIsOver,
    InsideEnding,
    SegnoOrCoda,
    TimeChanges,
    KeyChanges,
    TempoChanges,
    /// Too little of the song is left for a section.
    SongIsEnding,
}

impl Cue {
    fn weight(self) -> f32 {
        match self {
            Self::NewMusic => 1.1,
            Self::NewDrumPattern => 0.5,
            Self::Crash => 0.2,
            Self::Fill => 0.1,
            Self::RhythmChanges => 1.8,
            Self::PitchesChange => 0.7,
            Self::TextureChanges => 1.0,
            Self::TrackEnters => 0.4,
            Self::TrackLeaves => 2.0,
            Self::RiffStarts => 1.3,
            Self::PhraseComesAgain => 0.9,
            Self::PhraseGoesOn => -1.4,
            Self::KnownRunStarts => 1.8,
            Self::KnownRunEnds => 1.4,
            Self::HeldNote => -1.5,
            Self::DoubleBar => 2.1,
            Self::NoDoubleBar => -1.1,
            Self::RepeatOpens => 1.5,
            Self::RepeatIsOver => 0.3,
            Self::InsideEnding => -0.3,
            Self::SegnoOrCoda => 2.0,
            Self::TimeChanges => 1.0,
            Self::KeyChanges => 0.7,
            Self::TempoChanges => 0.9,
            Self::SongIsEnding => -1.2,
        }
    }
}

/// For the bar line before each measure, the weighted sum of its cues.
pub(super) struct BarLineScores(Vec<f32>);

impl BarLineScores {
    pub(super) fn new(measure_count: usize) -> Self {
        Self(vec![0.0; measure_count])
    }

    /// The strength of a cue is from 0 to 1.
    pub(super) fn add(&mut self, measure: MeasureIndex, cue: Cue, strength: f32) {
        self.0[measure.index()] += cue.weight() * strength;
    }

    pub(super) fn before(&self, measure: MeasureIndex) -> f32 {
        self.0[measure.index()]
    }
}

//! What arranging did to a track, so that the page can own up to it.

use super::index::Position;

#[derive(Debug, Default, Clone, PartialEq, Eq)]
pub(crate) struct Adaptation {
    /// How far the sound has moved. Down is negative.
    pub(crate) semitones: i32,
    /// Whether a real instrument has another tuning than the author gave it.
    pub(crate) is_retuned: bool,
    pub(crate) capo: CapoChange,
    /// How many other tracks were merged into it.
    pub(crate) merged_tracks: usize,
    /// They are sorted by position.
    pub(crate) compromises: Vec<Compromise>,
}

#[derive(Debug, Default, Clone, Copy, PartialEq, Eq)]
pub(crate) enum CapoChange {
    #[default]
    None,
    Moved,
    /// It is where the shapes are easiest, which may be where it was.
    Easiest,
}

/// One note or chord that could not stay as it was.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) struct Compromise {
    pub(crate) position: Position,
    pub(crate) kind: CompromiseKind,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum CompromiseKind {
    /// A note is an octave or more higher.
    Raised,
    /// A note is an octave or more lower.
    Lowered,
    /// A note is gone, but its chord still has it in another octave.
    DoubleLeftOut,
    LeftOut,
    /// A chord has the same note names in another shape.
    Reshaped,
    /// A fret that was kept lies past the end of the neck, because the capo moved up.
    PastLastFret,
    /// A natural harmonic has no node on the new strings.
    MadeArtificial,
    /// A tie, a slur or a slide found no string for both its notes.
    Unlinked,
}

impl Adaptation {
    pub(crate) fn compromises_at(&self, position: Position) -> &[Compromise] {
        let all = &self.compromises;
        let start = all.partition_point(|one| one.position < position);
        let end = all.partition_point(|one| one.position <= position);
        &all[start..end]
    }
}

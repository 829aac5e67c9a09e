//! Where the families of formats mean different things by what they store.

#[derive(Debug, Clone, Copy)]
pub(in crate::decode) struct Conventions {
    pub(in crate::decode) tie_fret: TieFret,
    pub(in crate::decode) unfretted_tie: UnfrettedTie,
    pub(in crate::decode) slide: SlideMeaning,
    pub(in crate::decode) unused_tracks: UnusedTracks,
}

/// Where the fret of a tied note comes from.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(in crate::decode) enum TieFret {
    /// The file has the right one.
    Stored,
    /// It is that of the latest note on the string, whatever the file says.
    Inherited,
}

/// Which note a tie prolongs on a track without strings.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(in crate::decode) enum UnfrettedTie {
    /// The latest that was typed on the same line.
    SameLine,
    /// The latest of the same pitch.
    SamePitch,
}

/// What a slide in a file says.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(in crate::decode) enum SlideMeaning {
    /// It leads to the next note on the string.
    ToNextNote,
    /// It leads to the next note if another fret follows directly, and otherwise away.
    ToNextNoteOrAway,
}

/// What becomes of a track with nothing on it.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(in crate::decode) enum UnusedTracks {
    /// The author added the track, so it stays.
    Shown,
    /// The track is dropped, as every file stores a fixed set of tracks, used or not.
    Hidden,
}

//! What a reader may choose to see on a page.

#[derive(Debug, Default, Clone, Copy, PartialEq, Eq)]
pub(crate) struct PageOptions {
    pub(crate) heads: NoteHeads,
    pub(crate) counting: Counting,
    pub(crate) marks: MarkDetail,
}

impl PageOptions {
    pub(crate) fn toggle_heads(&mut self) {
        self.heads = match self.heads {
            NoteHeads::Frets => NoteHeads::Names,
            NoteHeads::Names => NoteHeads::Frets,
        };
    }

    pub(crate) fn toggle_counting(&mut self) {
        self.counting = match self.counting {
            Counting::Hidden => Counting::Shown,
            Counting::Shown => Counting::Hidden,
        };
    }

    pub(crate) fn toggle_marks(&mut self) {
        self.marks = match self.marks {
            MarkDetail::ForPlayers => MarkDetail::All,
            MarkDetail::All => MarkDetail::ForPlayers,
        };
    }
}

/// What stands on the strings.
#[derive(Debug, Default, Clone, Copy, PartialEq, Eq)]
pub(crate) enum NoteHeads {
    #[default]
    Frets,
    Names,
}

/// Whether a row counts the beats: `1 e & a`.
#[derive(Debug, Default, Clone, Copy, PartialEq, Eq)]
pub(crate) enum Counting {
    #[default]
    Hidden,
    Shown,
}

#[derive(Debug, Default, Clone, Copy, PartialEq, Eq)]
pub(crate) enum MarkDetail {
    /// What is for the machine is left out.
    #[default]
    ForPlayers,
    /// Mixer changes and every dynamic show too.
    All,
}

//! Whether we guess, and whether a thing is a guess.

#[derive(Debug, Default, Clone, Copy, PartialEq, Eq)]
pub(crate) enum Guessing {
    #[default]
    On,
    /// Only what the author wrote is given.
    Off,
}

/// Who says so.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub(crate) enum Source {
    Author,
    Guess,
}

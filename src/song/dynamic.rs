//! How loud a note is played.

/// How loud a note is played. Softer dynamics sort first.
#[derive(Debug, Default, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[non_exhaustive]
pub enum Dynamic {
    /// As soft as possible.
    Ppp,
    /// Very soft.
    Pp,
    /// Soft.
    P,
    /// Fairly soft.
    Mp,
    /// Fairly loud.
    Mf,
    /// Loud. A note has this dynamic unless its author chose another.
    #[default]
    F,
    /// Very loud.
    Ff,
    /// As loud as possible.
    Fff,
}

impl Dynamic {
    /// From the softest to the loudest.
    pub(crate) const ALL: [Self; 8] = [
        Self::Ppp,
        Self::Pp,
        Self::P,
        Self::Mp,
        Self::Mf,
        Self::F,
        Self::Ff,
        Self::Fff,
    ];

    pub(crate) fn name(self) -> &'static str {
        match self {
            Self::Ppp => "ppp",
            Self::Pp => "pp",
            Self::P => "p",
            Self::Mp => "mp",
            Self::Mf => "mf",
            Self::F => "f",
            Self::Ff => "ff",
            Self::Fff => "fff",
        }
    }
}

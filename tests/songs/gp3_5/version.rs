//! The versions of Guitar Pro 3 to 5 that can be written.

#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Version {
    V300,
    V406,
    V500,
    V510,
}

impl Version {
    pub(crate) const ALL: [Self; 4] = [Self::V300, Self::V406, Self::V500, Self::V510];

    /// What a file starts with.
    pub(super) fn name(self) -> &'static str {
        match self {
            Self::V300 => "FICHIER GUITAR PRO v3.00",
            Self::V406 => "FICHIER GUITAR PRO v4.06",
            Self::V500 => "FICHIER GUITAR PRO v5.00",
            Self::V510 => "FICHIER GUITAR PRO v5.10",
        }
    }

    pub(super) fn is_3(self) -> bool {
        self == Self::V300
    }

    pub(super) fn is_5(self) -> bool {
        self >= Self::V500
    }
}

//! The versions of Guitar Pro 1 and 2 that can be written.

#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum EarlyVersion {
    V100,
    V102,
    V103,
    V104,
    V221,
}

impl EarlyVersion {
    pub(super) fn from_number(number: u32) -> Self {
        match number {
            100 => Self::V100,
            102 => Self::V102,
            103 => Self::V103,
            104 => Self::V104,
            221 => Self::V221,
            _ => panic!("there is no version {number}"),
        }
    }

    /// What a file starts with.
    pub(super) fn name(self) -> &'static str {
        match self {
            Self::V100 => "FICHIER GUITARE PRO v1",
            Self::V102 => "FICHIER GUITARE PRO v1.02",
            Self::V103 => "FICHIER GUITARE PRO v1.03",
            Self::V104 => "FICHIER GUITARE PRO v1.04",
            Self::V221 => "FICHIER GUITAR PRO v2.21",
        }
    }

    pub(super) fn is_2(self) -> bool {
        self == Self::V221
    }
}

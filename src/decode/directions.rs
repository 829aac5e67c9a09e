//! The directions that Guitar Pro knows.

use crate::song::{Coda, Direction, Goal, Segno};

const AL_CODA: Option<Goal> = Some(Goal::Coda(Coda::Single));
const AL_DOUBLE_CODA: Option<Goal> = Some(Goal::Coda(Coda::Double));
const AL_FINE: Option<Goal> = Some(Goal::Fine);

/// Each has its name in Guitar Pro 6 to 8, and they are in the order of Guitar Pro 5's table.
#[rustfmt::skip]
pub(super) const DIRECTIONS: [(&str, Direction); 19] = [
    ("Coda",                     Direction::Coda(Coda::Single)),
    ("DoubleCoda",               Direction::Coda(Coda::Double)),
    ("Segno",                    Direction::Segno(Segno::Single)),
    ("SegnoSegno",               Direction::Segno(Segno::Double)),
    ("Fine",                     Direction::Fine),
    ("DaCapo",                   Direction::DaCapo(None)),
    ("DaCapoAlCoda",             Direction::DaCapo(AL_CODA)),
    ("DaCapoAlDoubleCoda",       Direction::DaCapo(AL_DOUBLE_CODA)),
    ("DaCapoAlFine",             Direction::DaCapo(AL_FINE)),
    ("DaSegno",                  Direction::DalSegno(Segno::Single, None)),
    ("DaSegnoAlCoda",            Direction::DalSegno(Segno::Single, AL_CODA)),
    ("DaSegnoAlDoubleCoda",      Direction::DalSegno(Segno::Single, AL_DOUBLE_CODA)),
    ("DaSegnoAlFine",            Direction::DalSegno(Segno::Single, AL_FINE)),
    ("DaSegnoSegno",             Direction::DalSegno(Segno::Double, None)),
    ("DaSegnoSegnoAlCoda",       Direction::DalSegno(Segno::Double, AL_CODA)),
    ("DaSegnoSegnoAlDoubleCoda", Direction::DalSegno(Segno::Double, AL_DOUBLE_CODA)),
    ("DaSegnoSegnoAlFine",       Direction::DalSegno(Segno::Double, AL_FINE)),
    ("DaCoda",                   Direction::ToCoda(Coda::Single)),
    ("DaDoubleCoda",             Direction::ToCoda(Coda::Double)),
];

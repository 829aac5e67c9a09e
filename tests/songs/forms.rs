//! Songs with a plain form and no markers.

use super::description::Song;

/// Eight measures of single notes.
pub(crate) const VERSE: &str = "\
    e:5.0 5.0 5.3 5.0 4.2 5.0 5.3 5.2 | 5.0 5.0 5.3 5.0 4.0 5.0 5.2 5.3 | \
    5.0 5.0 5.3 5.0 4.2 5.0 5.3 5.2 | 5.0 5.0 5.3 5.0 4.0 5.0 5.2 5.3 | \
    5.0 5.0 5.3 5.0 4.2 5.0 5.3 5.2 | 5.0 5.0 5.3 5.0 4.0 5.0 5.2 5.3 | \
    5.0 5.0 5.3 5.0 4.2 5.0 5.3 5.2 | 5.0 5.0 5.3 5.0 4.0 5.0 5.2 5.3";

/// Eight measures of chords.
pub(crate) const CHORUS: &str = "\
    h:1.3+2.3+3.4 1.3+2.3+3.4 | 1.5+2.7+3.7 1.5+2.7+3.7 | \
    1.8+2.8+3.9 1.8+2.8+3.9 | 1.10+2.10+3.11 1.10+2.10+3.11 | \
    1.3+2.3+3.4 1.3+2.3+3.4 | 1.5+2.7+3.7 1.5+2.7+3.7 | \
    1.8+2.8+3.9 1.8+2.8+3.9 | 1.10+2.10+3.11 1.10+2.10+3.11";

/// Verse, chorus, verse and chorus start in measures 1, 9, 17 and 25.
pub(crate) fn two_verses() -> Song {
    Song::guitar(&[VERSE, CHORUS, VERSE, CHORUS].join(" | "))
}

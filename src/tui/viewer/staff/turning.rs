//! How the screen follows the cursor.

use crate::song::MeasureIndex;

#[derive(Debug, Clone, PartialEq, Eq)]
pub(crate) enum PageTurning {
    /// It scrolls no further than it takes to show the cursor.
    WhenNeeded,
    /// It shows what will be heard next, so that a player can read ahead. These are the measures
    /// after the cursor's, in the order in which they sound.
    Ahead(Vec<MeasureIndex>),
}

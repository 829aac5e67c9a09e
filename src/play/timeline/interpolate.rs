//! Straight lines, for all that changes gradually: tempo, knobs and bends.

/// The value on the way from `from` to `to`, once `done` of the `whole` way is covered.
pub(super) fn interpolate(from: f32, to: f32, done: f32, whole: f32) -> f32 {
    from + (to - from) * done / whole
}

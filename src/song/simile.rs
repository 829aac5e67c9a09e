//! Simile marks, which stand for a bar that is played again.

/// A sign that says that a bar repeats an earlier one. The bar holds its notes all the same.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum Simile {
    OneBack,
    TwoBack,
}

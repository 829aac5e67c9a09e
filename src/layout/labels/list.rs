//! All the labels of a layout.

use super::label::{Anchor, Label, Lane, LineEnd};
use crate::layout::notation::{Legend, Sign};
use crate::layout::plan::ColumnRange;

/// Labels as they are gathered, in any order.
#[derive(Debug, Default)]
pub(super) struct LabelList {
    labels: Vec<Label>,
    pub(super) legend: Legend,
}

impl LabelList {
    /// A label without text is left out, and so is one that another voice has just brought.
    pub(super) fn add(&mut self, label: Label) {
        if !label.text.is_empty() && !self.is_double(&label) {
            self.labels.push(label);
        }
    }

    fn is_double(&self, label: &Label) -> bool {
        /// It is more than the marks of one beat, and bounds the work.
        const SEARCHED: usize = 16;

        // Below the staff, equal labels are the fingers or frets of different notes.
        if !matches!(label.lane, Lane::Text | Lane::Chord | Lane::Technique) {
            return false;
        }
        let mut latest = self.labels.iter().rev().take(SEARCHED);
        latest.any(|other| other.first == label.first && other == label)
    }

    /// Adds a label that the legend must explain.
    pub(super) fn add_sign(&mut self, sign: Sign, label: Label) {
        self.legend.signs.insert(sign);
        self.add(label);
    }

    pub(super) fn sorted(mut self) -> Labels {
        self.labels.sort_by_key(|label| label.first);
        Labels {
            sorted: self.labels,
            legend: self.legend,
        }
    }
}

#[derive(Debug)]
pub(crate) struct Labels {
    /// They are in the order of their first columns.
    pub(super) sorted: Vec<Label>,
    /// The marks and signs that they use.
    pub(crate) legend: Legend,
}

impl Labels {
    /// The labels of one system, which are cut to it.
    pub(crate) fn starting_in(&self, columns: ColumnRange) -> &[Label] {
        let labels = &self.sorted;
        let start = labels.partition_point(|label| label.first < columns.start);
        let end = labels.partition_point(|label| label.first < columns.end);
        &labels[start..end]
    }

    /// Cuts each label that reaches over a line break into one for each system.
    pub(crate) fn cut_to(mut self, systems: &[ColumnRange]) -> Self {
        let mut continuations = Vec::new();
        for label in &mut self.sorted {
            if label.first == label.last {
                continue;
            }
            let first = systems.partition_point(|system| system.end <= label.first);
            let last = systems.partition_point(|system| system.end <= label.last);
            for &system in &systems[first + 1..=last] {
                let mut continuation = label.clone();
                clip(&mut continuation, system);
                continuations.push(continuation);
            }
            clip(label, systems[first]);
        }

        if !continuations.is_empty() {
            self.sorted.append(&mut continuations);
            self.sorted.sort_by_key(|label| label.first);
        }
        self
    }
}

/// Keeps the part of a label that lies in a system.
fn clip(label: &mut Label, system: ColumnRange) {
    label.first = label.first.max(system.start);
    if system.contains(label.last) {
        return;
    }
    label.last = system.last();
    if let Anchor::Span(line_end) | Anchor::Ending(line_end) = &mut label.anchor {
        *line_end = LineEnd::Open;
    }
}

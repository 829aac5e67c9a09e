//! How far from a staff things reach, all along one side of it.

use std::ops::Range;

/// The width of a stretch that has one height.
const STEP: f32 = 2.0;

/// Heights count away from the staff's outer line.
#[derive(Debug, Clone)]
pub(super) struct Skyline {
    heights: Vec<f32>,
}

impl Skyline {
    pub(super) fn flat(width: f32, height: f32) -> Self {
        Self {
            heights: vec![height; (width / STEP) as usize + 1],
        }
    }

    pub(super) fn highest(&self) -> f32 {
        self.heights.iter().copied().fold(0.0, f32::max)
    }

    pub(super) fn highest_in(&self, x: Range<f32>) -> f32 {
        self.heights[self.steps_of(x)]
            .iter()
            .copied()
            .fold(0.0, f32::max)
    }

    pub(super) fn raise(&mut self, x: Range<f32>, to: f32) {
        let steps = self.steps_of(x);
        for height in &mut self.heights[steps] {
            *height = height.max(to);
        }
    }

    /// Whatever is stacked after this lies beyond all that is there.
    pub(super) fn level(&mut self) {
        let highest = self.highest();
        self.heights.fill(highest);
    }

    /// What lies beyond either end counts as being at that end.
    fn steps_of(&self, x: Range<f32>) -> Range<usize> {
        let step_at = |x: f32| ((x / STEP) as usize).min(self.heights.len() - 1);
        step_at(x.start)..step_at(x.end.max(x.start)) + 1
    }
}

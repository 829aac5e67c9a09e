//! The row above the status line: the current beat in words, or a message.
//!
//! At its right stands what is switched on for practice. The tuning and the capo follow, unless the
//! title's row has them.

use super::facts::tuning_and_capo;
use super::scene::Scene;
use crate::layout::{Role, explain};
use crate::tui::drawing::{Canvas, ROW_PADDING, StyledText, draw_row};
use crate::tui::theme::ScreenElement;

pub(super) fn draw(canvas: &mut Canvas, scene: &Scene) {
    let words = match scene.message {
        Some(message) => StyledText::new(message, ScreenElement::Message),
        None => StyledText::new(
            explain(scene.track(), scene.beat, scene.spelling()),
            Role::Plain,
        ),
    };
    let switches = StyledText::new(scene.playback.readout().switches, ScreenElement::Practice);

    let mut right = switches.clone();
    if scene.areas.title_row.is_empty() {
        let tuning = tuning_and_capo(scene, canvas.glyphs());
        let with_tuning = StyledText::spaced([switches, tuning]);
        // A message is only there for a moment, and must be read whole.
        let all_fits = words.width() + with_tuning.width() + ROW_PADDING <= canvas.width();
        if all_fits || scene.message.is_none() {
            right = with_tuning;
        }
    }
    draw_row(canvas, &words, &right);
}

//! The row above the status line: the current beat in words, or a message.
//!
//! What is switched on for practice stands at its right, since 80 columns of status line have no
//! room for that.

use super::scene::Scene;
use crate::layout::{Role, explain, text_width};
use crate::tui::drawing::{Canvas, shortened};
use crate::tui::theme::ScreenElement;

pub(super) fn draw(canvas: &mut Canvas, scene: &Scene) {
    let mut switches = scene.playback.readout().switches;
    if !switches.is_empty() {
        switches = format!("  {switches} ");
    }
    let room = canvas.width().saturating_sub(text_width(&switches));

    if let Some(message) = scene.message {
        canvas.put(
            0,
            0,
            &shortened(&format!(" {message}"), room),
            ScreenElement::Message,
        );
    } else {
        let words = explain(scene.song(), scene.track(), scene.beat);
        canvas.put(0, 0, &shortened(&format!(" {words}"), room), Role::Plain);
    }
    canvas.put(room, 0, &switches, ScreenElement::Switches);
}

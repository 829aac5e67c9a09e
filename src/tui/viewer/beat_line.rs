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
        let shown = shortened(&format!(" {message}"), room, canvas.glyphs());
        canvas.put(0, 0, &shown, ScreenElement::Message);
    } else {
        let words = explain(scene.song(), scene.track(), scene.beat);
        let shown = shortened(&format!(" {words}"), room, canvas.glyphs());
        canvas.put(0, 0, &shown, Role::Plain);
    }
    canvas.put(room, 0, &switches, ScreenElement::Practice);
}

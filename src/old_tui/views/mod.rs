//! Draws the state into a buffer. Nothing here changes it.

mod bars;
mod canvas;
mod fretboard;
mod library;
mod overview;
mod panel;
mod staff;

use super::app::App;
use canvas::Canvas;
use ratatui::buffer::Buffer;

pub fn draw(app: &App, buffer: &mut Buffer) {
    let canvas = &mut Canvas {
        buffer,
        coloured: app.coloured,
    };
    match (&app.viewer, &app.library) {
        (Some(viewer), _) => {
            let areas = viewer.areas();
            staff::draw(canvas, viewer, &areas);
            fretboard::draw(canvas, viewer, areas.fretboard);
            panel::draw(canvas, viewer);
            bars::draw(canvas, viewer, &areas);
        }
        (None, Some(library)) => library::draw(canvas, library, app.size),
        (None, None) => {}
    }
}

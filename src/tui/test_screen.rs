//! Drives the state without a terminal, and reads what it draws.

use super::app::App;
use super::open_song::OpenSong;
use super::request::Request;
use super::theme::Theme;
use super::viewer::{Opening, Viewer};
use crate::decode::decode;
use crate::layout::Glyphs;
use crossterm::event::{Event, KeyCode, KeyModifiers, MouseButton, MouseEvent, MouseEventKind};
use ratatui::buffer::Buffer;
use ratatui::layout::{Position as ScreenPoint, Size};

pub(super) const CLICK: MouseEventKind = MouseEventKind::Down(MouseButton::Left);
pub(super) const DRAG: MouseEventKind = MouseEventKind::Drag(MouseButton::Left);

pub(super) fn opened(file: &[u8]) -> OpenSong {
    OpenSong::new(decode(file).unwrap(), None).unwrap()
}

pub(super) fn viewing(file: &[u8], size: Size) -> App {
    viewing_with(Opening::default(), file, size)
}

pub(super) fn viewing_with(opening: Opening, file: &[u8], size: Size) -> App {
    let mut app = App::new(size, Theme::dark());
    app.viewer = Some(Viewer::new(opened(file), opening, size));
    app
}

pub(super) fn press(app: &mut App, key: KeyCode) -> Vec<Request> {
    app.handle(Event::Key(key.into()))
}

pub(super) fn type_text(app: &mut App, text: &str) -> Vec<Request> {
    let mut requests = Vec::new();
    for letter in text.chars() {
        requests.extend(press(app, KeyCode::Char(letter)));
    }
    requests
}

pub(super) fn use_mouse(app: &mut App, kind: MouseEventKind, point: ScreenPoint) -> Vec<Request> {
    app.handle(Event::Mouse(MouseEvent {
        kind,
        column: point.x,
        row: point.y,
        modifiers: KeyModifiers::NONE,
    }))
}

/// Clicks on the first place where a text shows.
#[track_caller]
pub(super) fn click_on(app: &mut App, text: &str) -> Vec<Request> {
    for (y, row) in rows(app).iter().enumerate() {
        if let Some((before, _)) = row.split_once(text) {
            let x = before.chars().count();
            return use_mouse(app, CLICK, ScreenPoint::new(x as u16, y as u16));
        }
    }
    panic!("no {text} in:\n{}", screen(app));
}

pub(super) fn frame(app: &App) -> Buffer {
    let mut buffer = Buffer::empty(app.size.into());
    app.draw(&mut buffer, Glyphs::Unicode);
    buffer
}

/// The text of each row, without the spaces at its end.
pub(super) fn rows(app: &App) -> Vec<String> {
    let mut rows = Vec::new();
    for cells in frame(app).content.chunks(app.size.width.into()) {
        let row: String = cells.iter().map(|cell| cell.symbol()).collect();
        rows.push(row.trim_end().to_string());
    }
    rows
}

pub(super) fn screen(app: &App) -> String {
    rows(app).join("\n")
}

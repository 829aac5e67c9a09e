//! The whole state: a library, a song, or a song that was opened from a library.

use super::drawing::Canvas;
use super::input::{Gesture, exit_for};
use super::library::Library;
use super::request::Request;
use super::theme::Theme;
use super::viewer::Viewer;
use crossterm::event::{Event, KeyCode, KeyEvent, KeyModifiers, MouseEvent};
use ratatui::buffer::Buffer;
use ratatui::layout::Size;

/// Some terminals, and pasted text, end a line with this in place of Enter.
const LINE_FEED: KeyEvent = KeyEvent::new(KeyCode::Char('j'), KeyModifiers::CONTROL);

pub(super) struct App {
    pub(super) size: Size,
    pub(super) theme: Theme,
    pub(super) library: Option<Library>,
    /// It stands in front of the library.
    pub(super) viewer: Option<Viewer>,
}

impl App {
    pub(super) fn new(size: Size, theme: Theme) -> Self {
        Self {
            size,
            theme,
            library: None,
            viewer: None,
        }
    }

    pub(super) fn handle(&mut self, event: Event) -> Vec<Request> {
        if let Some(size) = event.as_resize_event() {
            self.resize(size.into());
            return Vec::new();
        }
        if let Some(mouse) = event.as_mouse_event() {
            return self.use_mouse(mouse);
        }
        match event.as_key_event() {
            Some(key) if key == LINE_FEED => self.press(KeyCode::Enter.into()),
            Some(key) if !key.is_release() => self.press(key),
            Some(_) | None => Vec::new(),
        }
    }

    pub(super) fn resize(&mut self, size: Size) {
        self.size = size;
        if let Some(viewer) = &mut self.viewer {
            viewer.resize(size);
        }
        if let Some(library) = &mut self.library {
            library.resize(size);
        }
    }

    pub(super) fn draw(&self, buffer: &mut Buffer) {
        let mut canvas = Canvas::new(buffer, self.theme);
        if let Some(viewer) = &self.viewer {
            viewer.draw(&mut canvas);
        } else if let Some(library) = &self.library {
            library.draw(&mut canvas);
        }
    }

    fn press(&mut self, key: KeyEvent) -> Vec<Request> {
        if let Some(exit) = exit_for(key) {
            vec![Request::Leave(exit)]
        } else if let Some(viewer) = &mut self.viewer {
            viewer.press(key)
        } else if let Some(library) = &mut self.library {
            Vec::from_iter(library.press(key))
        } else {
            Vec::new()
        }
    }

    fn use_mouse(&mut self, mouse: MouseEvent) -> Vec<Request> {
        let Some(gesture) = Gesture::of(mouse) else {
            return Vec::new();
        };
        if let Some(viewer) = &mut self.viewer {
            viewer.use_mouse(gesture)
        } else if let Some(library) = &mut self.library {
            Vec::from_iter(library.use_mouse(gesture))
        } else {
            Vec::new()
        }
    }
}

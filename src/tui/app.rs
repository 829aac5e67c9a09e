//! The whole state: a library, a song, or a song that was opened from a library.

use super::drawing::Canvas;
use super::input::{Gesture, Keymap, pressed_key};
use super::library::{Library, LibraryNews};
use super::notice::draw_mistakes;
use super::request::Request;
use super::theme::Theme;
use super::viewer::Viewer;
use crate::layout::Glyphs;
use crate::store::Mistake;
use crossterm::event::{Event, KeyEvent, MouseEvent};
use ratatui::buffer::Buffer;
use ratatui::layout::Size;
use std::sync::Arc;

pub(super) struct App {
    pub(super) size: Size,
    pub(super) theme: Theme,
    pub(super) keys: Arc<Keymap>,
    /// Those of the settings. They show until the first key or click.
    pub(super) mistakes: Vec<Mistake>,
    pub(super) library: Option<Library>,
    /// It stands in front of the library.
    pub(super) viewer: Option<Viewer>,
}

impl App {
    pub(super) fn new(size: Size, theme: Theme) -> Self {
        Self {
            size,
            theme,
            keys: Arc::default(),
            mistakes: Vec::new(),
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
        if let Some(text) = event.as_paste_event() {
            self.paste(text);
            return Vec::new();
        }
        match event.as_key_event().and_then(pressed_key) {
            Some(key) => self.press(key),
            None => Vec::new(),
        }
    }

    /// The message shows on whichever screen is in front.
    pub(super) fn say(&mut self, message: &str) {
        if let Some(viewer) = &mut self.viewer {
            viewer.say(message);
        } else if let Some(library) = &mut self.library {
            library.say(message);
        }
    }

    pub(super) fn take_library_news(&mut self, news: LibraryNews) -> Option<Request> {
        let library = self.library.as_mut()?;
        let request = library.take_news(news);
        if let Some(viewer) = &mut self.viewer {
            viewer.standing.place = Some(library.place());
        }
        request
    }

    /// Whether events must wait, since an earlier one has not had its effect yet.
    pub(super) fn is_behind(&self) -> bool {
        let library = self.library.as_ref();
        library.is_some_and(Library::has_postponed_action)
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

    pub(super) fn draw(&self, buffer: &mut Buffer, glyphs: Glyphs) {
        let mut canvas = Canvas::new(buffer, &self.theme, glyphs, &self.keys);
        if let Some(viewer) = &self.viewer {
            viewer.draw(&mut canvas);
        } else if let Some(library) = &self.library {
            library.draw(&mut canvas);
        }
        draw_mistakes(&mut canvas, &self.mistakes);
        self.theme.apply_backdrop(buffer);
    }

    fn press(&mut self, key: KeyEvent) -> Vec<Request> {
        self.mistakes.clear();
        let is_for_library = self.viewer.is_none() && self.keys.library.action_for(key).is_some();
        if !is_for_library && let Some(exit) = self.keys.exit_for(key) {
            vec![Request::Leave(exit)]
        } else if let Some(viewer) = &mut self.viewer {
            viewer.press(key)
        } else if let Some(library) = &mut self.library {
            Vec::from_iter(library.press(key, &self.keys))
        } else {
            Vec::new()
        }
    }

    fn paste(&mut self, text: &str) {
        if let Some(viewer) = &mut self.viewer {
            viewer.paste(text);
        } else if let Some(library) = &mut self.library {
            library.paste(text);
        }
    }

    fn use_mouse(&mut self, mouse: MouseEvent) -> Vec<Request> {
        let Some(gesture) = Gesture::of(mouse) else {
            return Vec::new();
        };
        self.mistakes.clear();
        if let Some(viewer) = &mut self.viewer {
            viewer.use_mouse(gesture)
        } else if let Some(library) = &mut self.library {
            Vec::from_iter(library.use_mouse(gesture))
        } else {
            Vec::new()
        }
    }
}

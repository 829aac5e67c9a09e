//! The whole state: a library, a song, or a song opened from a library.

use super::keys::{self, Action};
use super::library::Library;
use super::viewer::Viewer;
use crate::old_play::{Place, Practice, Session};
use crossterm::event::{Event, KeyCode, KeyEvent, KeyEventKind, KeyModifiers};
use ratatui::layout::Size;
use serde::{Deserialize, Serialize};
use std::path::PathBuf;

/// How songs are shown. It is remembered, so its fields are a stored format.
#[derive(Debug, Default, Clone, Copy, PartialEq, Eq, Serialize, Deserialize)]
#[serde(default)]
pub struct Settings {
    pub unicode: bool,
    pub stacked: bool,
    pub fretboard: bool,
    pub left_handed: bool,
}

/// What the state asks of the world outside it.
#[derive(Debug)]
pub enum Effect {
    Quit,
    Suspend,
    Open(PathBuf),
    /// Leave the song for the library.
    Back,
    Preview(PathBuf),
    Copy(String),
    Play(Session),
    Stop,
    Seek(Place),
    Practice(Practice),
}

#[derive(Default)]
pub struct App {
    pub size: Size,
    pub coloured: bool,
    pub library: Option<Library>,
    /// In front of the library.
    pub viewer: Option<Viewer>,
}

impl App {
    pub fn handle(&mut self, event: Event) -> Vec<Effect> {
        let mut effects = Vec::new();
        // Some terminals, and pasted text, end a line with a line feed.
        let line_feed = Event::Key(KeyEvent::new(KeyCode::Char('j'), KeyModifiers::CONTROL));
        let event = if event == line_feed {
            Event::Key(KeyCode::Enter.into())
        } else {
            event
        };
        match (event, &mut self.viewer, &mut self.library) {
            (Event::Resize(width, height), viewer, library) => {
                self.size = Size::new(width, height);
                viewer
                    .iter_mut()
                    .for_each(|viewer| viewer.resize(self.size));
                library
                    .iter_mut()
                    .for_each(|library| library.resize(self.size));
            }
            (Event::Key(key), ..) if key.kind == KeyEventKind::Release => {}
            (Event::Key(key), viewer, library) => {
                match (keys::action(key, viewer.is_none()), viewer, library) {
                    (_, Some(viewer), _) if viewer.takes_as_text(key) => {
                        viewer.type_key(key, &mut effects)
                    }
                    (Some(Action::Quit), ..) => effects.push(Effect::Quit),
                    (Some(Action::Suspend), ..) => effects.push(Effect::Suspend),
                    (Some(action), Some(viewer), _) => viewer.act(action, &mut effects),
                    (Some(action), None, Some(library)) => library.act(action, &mut effects),
                    (None, None, Some(library)) => library.type_key(key, &mut effects),
                    _ => {}
                }
            }
            (Event::Mouse(mouse), Some(viewer), _) => viewer.mouse(mouse, &mut effects),
            (Event::Mouse(mouse), None, Some(library)) => library.mouse(mouse, &mut effects),
            _ => {}
        }
        effects
    }
}

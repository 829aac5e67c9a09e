//! What the tests of the viewer share.

use crossterm::event::{Event, KeyCode, KeyEvent, KeyModifiers};
use gp4view::internals::{App, Effect, Opened, Settings, Viewer, draw};
use ratatui::buffer::Buffer;
use ratatui::layout::{Rect, Size};

pub fn opened(bytes: &[u8]) -> Opened {
    Opened::new(gp4view::decode(bytes).unwrap(), None).unwrap()
}

pub fn view(bytes: &[u8], width: u16, height: u16) -> App {
    let (size, mut viewer) = (
        Size::new(width, height),
        Viewer::new(opened(bytes), Settings::default()),
    );
    viewer.start_at(None, 0, size);
    App {
        size,
        coloured: true,
        library: None,
        viewer: Some(viewer),
    }
}

/// Letters are themselves; `\n`, `\t` and `\x1b` are Enter, Tab and Esc; `↑ ↓ ⇞ ⇟ ⇤` are the arrows, pages and Shift-Tab.
pub fn press(app: &mut App, keys: &str) -> Vec<Effect> {
    let code = |key| match key {
        '\n' => KeyCode::Enter,
        '\t' => KeyCode::Tab,
        '\x1b' => KeyCode::Esc,
        '↑' => KeyCode::Up,
        '↓' => KeyCode::Down,
        '⇞' => KeyCode::PageUp,
        '⇟' => KeyCode::PageDown,
        '⇤' => KeyCode::BackTab,
        letter => KeyCode::Char(letter),
    };
    keys.chars()
        .flat_map(|key| app.handle(Event::Key(KeyEvent::new(code(key), KeyModifiers::NONE))))
        .collect()
}

pub fn frame(app: &App) -> Buffer {
    let mut buffer = Buffer::empty(Rect::new(0, 0, app.size.width, app.size.height));
    draw(app, &mut buffer);
    buffer
}

pub fn screen(app: &App) -> String {
    let buffer = frame(app);
    let row = |cells: &[ratatui::buffer::Cell]| {
        cells
            .iter()
            .map(|cell| cell.symbol())
            .collect::<String>()
            .trim_end()
            .to_string()
    };
    buffer
        .content
        .chunks(app.size.width.max(1).into())
        .map(row)
        .collect::<Vec<_>>()
        .join("\n")
}

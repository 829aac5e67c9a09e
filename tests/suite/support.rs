//! What several groups of tests need.

use crossterm::event::{Event, KeyCode, KeyEvent, KeyModifiers};
use gp4view::internals::{App, Effect, Opened, Page, Settings, Viewer, draw, to_json};
use ratatui::buffer::Buffer;
use ratatui::layout::{Rect, Size};
use serde_json::Value;
use std::io::Write;
use std::process::{Command, Output, Stdio};

pub const BINARY: &str = env!("CARGO_BIN_EXE_gp4view");

pub fn decoded(bytes: &[u8]) -> gp4view::Song {
    let decoded = gp4view::decode(bytes).unwrap();
    assert_eq!(decoded.damage, None);
    decoded.song
}

pub fn json(bytes: &[u8]) -> Value {
    serde_json::from_slice(&to_json(&gp4view::decode(bytes).unwrap()).unwrap()).unwrap()
}

/// The beats of the first voice of the first track, through all measures.
pub fn beats(bytes: &[u8]) -> Vec<Value> {
    let song = json(bytes);
    let measures = song["tracks"][0]["measures"].as_array().unwrap();
    measures
        .iter()
        .flat_map(|measure| measure["voices"][0].as_array().unwrap().clone())
        .collect()
}

pub fn refusal(bytes: &[u8]) -> String {
    gp4view::decode(bytes).unwrap_err().to_string()
}

/// The page from the first track's heading up to the legend.
pub fn page(bytes: &[u8], width: usize, change: impl FnOnce(&mut Page)) -> String {
    let song = decoded(bytes);
    let mut page = Page::whole(&song, width);
    change(&mut page);
    let text = page.text(&song);
    text[text.find("Track ").unwrap()..text.find("Legend\n").unwrap_or(text.len())]
        .trim_end()
        .into()
}

/// Runs the real binary with its output piped.
pub fn run(args: &[&str], stdin: &[u8]) -> (i32, String, String) {
    let mut child = Command::new(BINARY)
        .args(args)
        .stdin(Stdio::piped())
        .stdout(Stdio::piped())
        .stderr(Stdio::piped())
        .spawn()
        .unwrap();
    child.stdin.take().unwrap().write_all(stdin).ok();
    let Output {
        status,
        stdout,
        stderr,
    } = child.wait_with_output().unwrap();
    (
        status.code().unwrap(),
        String::from_utf8_lossy(&stdout).into(),
        String::from_utf8(stderr).unwrap(),
    )
}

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

/// The frequency in some mono sound, found by autocorrelation within a third of what is expected.
pub fn frequency(samples: &[f32], rate: f32, near: f32) -> f32 {
    let likeness = |lag: usize| {
        samples
            .iter()
            .zip(&samples[lag..])
            .take(samples.len() / 2)
            .map(|(a, b)| a * b)
            .sum::<f32>()
    };
    let peak = |from: f32, to: f32| {
        let lag = (from as usize..=to as usize + 1)
            .max_by(|&a, &b| likeness(a).total_cmp(&likeness(b)))
            .unwrap();
        let (before, at, after) = (likeness(lag - 1), likeness(lag), likeness(lag + 1));
        lag as f32 + 0.5 * (before - after) / (before - 2.0 * at + after)
    };
    // Several periods away, the same error is a smaller share.
    let period = peak(rate / near / 1.26, rate / near * 1.26);
    rate * 4.0 / peak(period * 3.8, period * 4.2)
}

pub fn hertz(key: u8) -> f32 {
    440.0 * 2f32.powf((f32::from(key) - 69.0) / 12.0)
}

pub fn cents(heard: f32, expected: f32) -> f32 {
    1200.0 * (heard / expected).log2()
}

/// 16-bit stereo as mono.
pub fn mono(pcm: &[u8]) -> Vec<f32> {
    let sample = |bytes: &[u8]| f32::from(i16::from_le_bytes([bytes[0], bytes[1]])) / 65536.0;
    pcm.chunks_exact(4)
        .map(|frame| sample(frame) + sample(&frame[2..]))
        .collect()
}

//! What the library tells of the selected song: its path, its size and its tracks.

use super::areas::PreviewSide;
use crate::decode::SongLocation;
use crate::layout::{Role, Sheet, describe_setup, numbered_title};
use crate::song::Song;
use crate::tui::drawing::{Canvas, border_lines};
use crate::tui::open_song::OpenSong;
use crate::tui::theme::ScreenElement;
use ratatui::layout::Rect;
use ratatui::widgets::{Block as ScreenBlock, Borders, Padding};
use std::path::Path;

/// A track takes a row for its name, and usually no more than two for its instrument.
const ROWS_PER_TRACK: usize = 3;
const SETUP_INDENT: usize = 3;

pub(super) struct Preview {
    pub(super) location: SongLocation,
    /// It is `None` until another thread has read the song.
    pub(super) song: Option<Result<OpenSong, String>>,
}

impl Preview {
    pub(super) fn of(location: &SongLocation) -> Self {
        Self {
            location: location.clone(),
            song: None,
        }
    }

    pub(super) fn draw(&self, canvas: &mut Canvas) {
        let location = self.location.to_string();
        let path = Path::new(&location);
        let path = path.strip_prefix(".").unwrap_or(path);

        let mut sheet = Sheet::new(canvas.width());
        sheet.paragraph(&path.to_string_lossy(), Role::Faint);
        match &self.song {
            None => {}
            Some(Err(why)) => sheet.paragraph(why, Role::Warning),
            Some(Ok(opened)) => {
                write_facts(opened, &mut sheet);
                write_tracks(&opened.song, canvas.area().height.into(), &mut sheet);
            }
        }
        canvas.put_sheet(0, &sheet);
    }
}

/// Draws the line between the list and the preview, and returns the area that is left.
pub(super) fn draw_divider(canvas: &mut Canvas, side: PreviewSide) -> Rect {
    let divider = match side {
        PreviewSide::Beside => ScreenBlock::new().borders(Borders::LEFT),
        PreviewSide::Below => ScreenBlock::new().borders(Borders::TOP),
    };
    let divider = divider
        .border_set(border_lines(canvas.glyphs()))
        .border_style(canvas.style(ScreenElement::Border))
        .padding(Padding::horizontal(1));
    let inside = divider.inner(canvas.area());
    canvas.render(divider);
    inside
}

fn write_facts(opened: &OpenSong, sheet: &mut Sheet) {
    let facts = format!(
        "{}, {}, tempo {}, {}",
        counted(opened.song.tracks().len(), "track"),
        counted(opened.song.measure_count(), "measure"),
        opened.song.opening_tempo(),
        opened.origin.format
    );
    sheet.paragraph(&facts, Role::Plain);
    if let Some(damage) = opened.damage() {
        sheet.paragraph(damage, Role::Warning);
    }
}

/// As in `1 track` or `5 tracks`.
fn counted(count: usize, noun: &str) -> String {
    let ending = if count == 1 { "" } else { "s" };
    format!("{count} {noun}{ending}")
}

/// Where rows are few, each track gets only one.
fn write_tracks(song: &Song, height: usize, sheet: &mut Sheet) {
    let is_roomy = sheet.height() + song.tracks().len() * ROWS_PER_TRACK <= height;

    for track in song.track_indexes().take(height) {
        let setup = describe_setup(song.track(track));
        sheet.push(&numbered_title(song, track), Role::Title);
        if is_roomy {
            sheet.end_row();
            sheet.indented(&setup, Role::Plain, SETUP_INDENT);
        } else {
            sheet.push(&format!("  {setup}"), Role::Plain);
            sheet.end_row();
        }
    }
}

//! What the library shows of the selected song: its size, its tracks and its first lines.

use crate::decode::SongLocation;
use crate::layout::{
    Glyphs, Layout, LayoutRequest, Role, Sheet, describe_setup, draw_system, numbered_title,
    text_width,
};
use crate::song::{Song, TrackIndex};
use crate::tui::drawing::{Canvas, shortened};
use crate::tui::open_song::OpenSong;
use ratatui::layout::Size;
use std::ops::Range;

/// No preview has room for more.
const MOST_MEASURES: usize = 48;
/// From this height on, a preview has the credits and a list of the tracks.
const ROOMY_HEIGHT: usize = 24;
/// That list takes up to one row in so many.
const ROWS_FOR_EACH_TRACK: usize = 4;

/// Which song to preview, and for what room.
#[derive(Debug, Clone, PartialEq, Eq)]
pub(crate) struct PreviewOrder {
    pub(super) location: SongLocation,
    pub(super) size: Size,
    /// What the staves are drawn with.
    pub(super) glyphs: Glyphs,
}

pub(crate) struct Preview {
    pub(super) order: PreviewOrder,
    words: Sheet,
    systems: Vec<ShownSystem>,
}

struct ShownSystem {
    sheet: Sheet,
    rows: Range<usize>,
    /// The row of the preview at which it starts.
    top: usize,
}

impl Preview {
    /// This lays out music, which is too slow for the thread that answers keys.
    pub(super) fn new(order: PreviewOrder, song: Result<OpenSong, String>) -> Self {
        let mut writer = PreviewWriter {
            sheet: Sheet::new(order.size.width.into()),
            height: order.size.height.into(),
            glyphs: order.glyphs,
            systems: Vec::new(),
        };
        match song {
            Ok(opened) => writer.write_song(&opened),
            Err(why) => writer.sheet.paragraph(&why, Role::Warning),
        }
        Self {
            order,
            words: writer.sheet,
            systems: writer.systems,
        }
    }

    pub(super) fn draw(&self, canvas: &mut Canvas) {
        canvas.put_sheet(0, &self.words);
        for system in &self.systems {
            for (y, row) in (system.top..).zip(system.rows.clone()) {
                canvas.put_row(y, &system.sheet, row);
            }
        }
    }
}

struct PreviewWriter {
    sheet: Sheet,
    height: usize,
    glyphs: Glyphs,
    systems: Vec<ShownSystem>,
}

impl PreviewWriter {
    fn write_song(&mut self, opened: &OpenSong) {
        let song = &opened.song;
        let main_track = opened.analysis.main_track(song).unwrap_or_default();
        if self.height >= ROOMY_HEIGHT {
            self.sheet.paragraph(song.title(), Role::Title);
            self.sheet.paragraph(song.artist(), Role::Plain);
            self.write_size(opened);
            self.sheet.end_row();
            self.write_tracks(song);
            self.sheet.end_row();
            self.write_line(&numbered_title(song, main_track), "");
            let setup = describe_setup(song.track(main_track));
            self.sheet.paragraph(&setup, Role::Faint);
            self.sheet.end_row();
        } else {
            self.write_size(opened);
            let setup = describe_setup(song.track(main_track));
            self.write_line(&numbered_title(song, main_track), &setup);
        }
        self.write_first_lines(opened, main_track);
    }

    fn write_size(&mut self, opened: &OpenSong) {
        let size = format!(
            "{}, {}, tempo {}, {}",
            counted(opened.song.tracks().len(), "track"),
            counted(opened.song.measure_count(), "measure"),
            opened.song.opening_tempo(),
            opened.origin.format
        );
        self.sheet.paragraph(&size, Role::Faint);
        if let Some(damage) = opened.damage() {
            self.sheet.paragraph(damage, Role::Warning);
        }
    }

    fn write_tracks(&mut self, song: &Song) {
        let most = self.height / ROWS_FOR_EACH_TRACK;
        for track in song.track_indexes().take(most) {
            self.write_line(&numbered_title(song, track), song.track(track).instrument());
        }
        if song.tracks().len() > most {
            let others = format!("and {} more", song.tracks().len() - most);
            self.sheet.paragraph(&others, Role::Faint);
        }
    }

    /// A name and a remark on it, cut to one row.
    fn write_line(&mut self, name: &str, remark: &str) {
        let name = shortened(name, self.sheet.width(), self.glyphs);
        let room = self.sheet.width().saturating_sub(text_width(&name));
        let remark = shortened(&format!("  {remark}"), room, self.glyphs);
        self.sheet.push(&name, Role::Plain);
        self.sheet.push(&remark, Role::Faint);
        self.sheet.end_row();
    }

    /// The music starts where the track comes in. Only the first system may be cut to fit.
    fn write_first_lines(&mut self, opened: &OpenSong, track: TrackIndex) {
        let song = &opened.song;
        let is_silent = |&measure: &_| song.track(track).bar(measure).notes().next().is_none();
        let played = song.all_measures().iter().skip_while(is_silent);
        let request = LayoutRequest {
            analysis: opened.analysis.clone(),
            tracks: vec![track],
            measures: played.take(MOST_MEASURES).collect(),
            ..LayoutRequest::whole(song, self.sheet.width())
        };
        if request.measures.is_empty() {
            return;
        }

        let layout = Layout::new(song, &request);
        let mut top = self.sheet.height();
        for index in 0..layout.system_count() {
            let mut sheet = Sheet::new(request.width);
            draw_system(song, &layout, index, self.glyphs, &mut sheet);
            let height = sheet.height();
            let room = self.height.saturating_sub(top);
            let rows = if height <= room {
                0..height
            } else if index == 0 {
                rows_around_staff(&sheet, room)
            } else {
                return;
            };
            self.systems.push(ShownSystem { sheet, rows, top });
            top += height + 1;
        }
    }
}

/// So many rows of a taller system. What is below the staff goes first, and then what is above it.
fn rows_around_staff(system: &Sheet, count: usize) -> Range<usize> {
    let is_staff_line = |&row: &usize| system.row(row).any(|run| run.role == Role::StaffLine);
    let last_line = (0..system.height()).rfind(is_staff_line).unwrap_or(0);
    let end = count.max(last_line + 1);
    end - count..end
}

/// As in `1 track` or `5 tracks`.
pub(super) fn counted(count: usize, noun: &str) -> String {
    let ending = if count == 1 { "" } else { "s" };
    format!("{count} {noun}{ending}")
}

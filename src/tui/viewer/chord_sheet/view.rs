//! The chord sheet as a component: how it follows the cursor, and how keys and the mouse move that.

use super::drawn::{DrawnSheet, SheetPlace};
use crate::analysis::{CapoWish, EasyTuning, has_shapes};
use crate::layout::{ChordSheet, ChordSheetRequest, DrawnLine, Returns};
use crate::song::{CapoChange, MeasureRange, Song, TooLong, TrackIndex, TrackSetup};
use crate::tui::drawing::{Canvas, ScrollOffset, draw_scrollbar};
use crate::tui::input::StepDirection;
use crate::tui::open_song::OpenSong;
use crate::tui::theme::{Highlight, ScreenElement};
use crate::tui::viewer::areas::ViewerAreas;
use crate::tui::viewer::cursor::Cursor;
use ratatui::layout::{Position as ScreenPoint, Rect};
use std::sync::Arc;

/// While the song plays, so many lines after the current one stay in view.
const LINES_AHEAD: usize = 2;
/// It lies within the indent of the lines.
const ARROW_COLUMN: usize = 2;

/// Who moves the cursor.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum Following {
    Reader,
    Playback,
}

/// What a sheet is made for. A change of any of it makes a new one.
#[derive(Clone, Copy)]
pub(crate) struct SheetSubject<'a> {
    pub(crate) opened: &'a OpenSong,
    pub(crate) track: TrackIndex,
    pub(crate) width: usize,
}

pub(crate) struct ChordSheetView {
    song: Arc<Song>,
    track: TrackIndex,
    drawn: DrawnSheet,
    /// The first row on screen.
    top: usize,
    height: usize,
}

impl ChordSheetView {
    /// A section that returns is written out, since the singer must see what is being played.
    pub(crate) fn new(subject: SheetSubject) -> Result<Self, TooLong> {
        let song = &subject.opened.song;
        // Over a voice, a bass or drums, the chords are still those of the guitar.
        let tracks = if has_shapes(song.track(subject.track)) {
            vec![subject.track]
        } else {
            song.track_indexes().collect()
        };
        let mut adaptations = tracks
            .iter()
            .filter_map(|&track| song.track(track).adaptation());
        let capo = if adaptations.any(|adaptation| adaptation.capo == CapoChange::Easiest) {
            CapoWish::Easiest(EasyTuning::OfTrack)
        } else {
            CapoWish::AsWritten
        };
        let request = ChordSheetRequest {
            analysis: &subject.opened.analysis,
            tracks: &tracks,
            measures: song.all_measures(),
            capo,
            returns: Returns::Printed,
        };
        Ok(Self {
            song: song.clone(),
            track: subject.track,
            drawn: DrawnSheet::new(ChordSheet::new(song, &request)?, subject.width),
            top: 0,
            height: 0,
        })
    }

    /// The same view, or a new one at the same row if its subject has changed.
    pub(crate) fn refreshed(self, subject: SheetSubject) -> Result<Self, TooLong> {
        let is_same = Arc::ptr_eq(&self.song, &subject.opened.song)
            && self.track == subject.track
            && self.drawn.sheet.width() == subject.width;
        if is_same {
            return Ok(self);
        }
        Ok(Self {
            top: self.top,
            ..Self::new(subject)?
        })
    }

    /// The tuning and the capo that its shapes are for.
    pub(crate) fn setup(&self) -> &TrackSetup {
        &self.drawn.model.setup
    }

    pub(crate) fn place_of(&self, cursor: Cursor) -> Option<SheetPlace> {
        self.drawn.place_of(cursor.playhead())
    }

    /// Scrolls to the cursor. While the song plays, the page turns before the singer needs it.
    pub(crate) fn follow(&mut self, cursor: Cursor, height: usize, following: Following) {
        self.height = height;
        if let Some(place) = self.place_of(cursor) {
            let lines = &self.drawn.lines;
            let line = &lines[place.line];
            let last = (place.line + LINES_AHEAD).min(lines.len() - 1);
            let is_ahead_hidden = lines[last].rows.end > self.top + height;
            let is_playing = following == Following::Playback;
            if is_playing && is_ahead_hidden {
                self.top = line.title_row;
            }
            // The heading comes with the first line, and the other words scroll by after the last.
            if is_playing || (1..lines.len() - 1).contains(&place.line) {
                self.top = self.top.min(line.title_row);
            } else if place.line + 1 < lines.len() {
                self.top = 0;
            }
            self.top = self.top.max(line.rows.end.saturating_sub(height));
        }
        self.top = self.top.min(self.last_top());
    }

    /// After a jump, all that follows the cursor is to be seen.
    pub(crate) fn put_at_top(&mut self, cursor: Cursor) {
        if let Some(place) = self.place_of(cursor) {
            self.top = self.drawn.lines[place.line].title_row;
        }
    }

    /// Past the last line, it scrolls on to the words that have no place.
    pub(crate) fn step_line(&mut self, direction: StepDirection, cursor: &mut Cursor) {
        let lines = &self.drawn.lines;
        let current = self.place_of(*cursor).map(|place| place.line);
        let next = current.and_then(|current| {
            let starts_apart = |line: &&DrawnLine| line.span.start != lines[current].span.start;
            match direction {
                StepDirection::Back => lines[..current].iter().rfind(starts_apart),
                StepDirection::Forward => lines[current..].iter().find(starts_apart),
            }
        });
        match next {
            Some(line) => cursor.set_playhead(self.drawn.playhead_at(line.span.start)),
            None => self.top = direction.advance(self.top, 1, self.last_top() + 1),
        }
    }

    pub(crate) fn turn_page(&mut self, direction: StepDirection, cursor: &mut Cursor) {
        let place = self.place_of(*cursor);
        let row = place.map_or(0, |place| self.drawn.lines[place.line].rows.start);
        self.top = direction.advance(self.top, self.height, self.last_top() + 1);
        self.go_to_row(
            direction.advance(row, self.height, self.drawn.sheet.height()),
            cursor,
        );
    }

    /// A click goes to the last chord of its line that is not past it.
    pub(crate) fn click(&self, point: ScreenPoint, areas: ViewerAreas, cursor: &mut Cursor) {
        if areas.scrollbar.contains(point) {
            let row = usize::from(point.y - areas.scrollbar.y);
            self.go_to_row(self.drawn.sheet.height() * row / self.height.max(1), cursor);
        } else if areas.staff.contains(point) {
            let row = self.top + usize::from(point.y - areas.staff.y);
            let x = usize::from(point.x - areas.staff.x);
            if let Some(line) = self.drawn.line_at_row(row) {
                let mut chords = line.chords.iter();
                let chord = chords.rfind(|chord| chord.row <= row && chord.x.start <= x);
                let time = chord.map_or(line.span.start, |chord| chord.time);
                cursor.set_playhead(self.drawn.playhead_at(time));
            }
        }
    }

    /// Each of `tints` is laid over the lines of some measures.
    pub(crate) fn draw(
        &self,
        canvas: &mut Canvas,
        areas: ViewerAreas,
        cursor: Cursor,
        tints: &[(Option<MeasureRange>, Highlight)],
    ) {
        let sheet = &self.drawn.sheet;
        let shown = self.top..sheet.height().min(self.top + self.height);
        draw_scrollbar(
            &mut canvas.within(areas.scrollbar),
            shown.clone(),
            sheet.height(),
        );

        let scroll = ScrollOffset {
            rows: self.top,
            columns: 0,
        };
        let area = Rect {
            height: self.whole_rows() as u16,
            ..areas.staff
        };
        let canvas = &mut canvas.scrolled(area, scroll);
        canvas.put_sheet(0, sheet);

        // The arrow shows the line where there is no colour, and within a loop's tint.
        let place = self.place_of(cursor);
        if let Some(place) = &place {
            let last_row = self.drawn.lines[place.line].rows.end.saturating_sub(1);
            let arrow = canvas.glyphs().pick(">", "›");
            canvas.put(ARROW_COLUMN, last_row, arrow, ScreenElement::Place);
        }

        let is_shown =
            |line: &&DrawnLine| line.rows.start < shown.end && shown.start < line.rows.end;
        for line in self.drawn.lines.iter().filter(is_shown) {
            for &(measures, tint) in tints {
                if measures.is_some_and(|measures| self.drawn.is_within(line, measures)) {
                    canvas.highlight(0..sheet.width(), line.rows.clone(), tint);
                }
            }
        }
        let Some(place) = place else {
            return;
        };
        let rows = self.drawn.lines[place.line].rows.clone();
        canvas.highlight(0..sheet.width(), rows, Highlight::CurrentMeasure);
        if let Some(chord) = place.chord {
            canvas.highlight(chord.x, chord.row..chord.row + 1, Highlight::Cursor);
        }
    }

    /// No line is cut at the bottom, unless it is taller than the window.
    fn whole_rows(&self) -> usize {
        let bottom = self.top + self.height;
        match self.drawn.line_at_row(bottom) {
            Some(line) if line.rows.contains(&bottom) && line.title_row > self.top => {
                self.height.min(line.title_row - self.top)
            }
            _ => self.height,
        }
    }

    fn go_to_row(&self, row: usize, cursor: &mut Cursor) {
        if let Some(line) = self.drawn.line_at_row(row) {
            cursor.set_playhead(self.drawn.playhead_at(line.span.start));
        }
    }

    fn last_top(&self) -> usize {
        self.drawn.sheet.height().saturating_sub(self.height)
    }
}

//! The part of the layout that is on screen. Only its systems are ever drawn, so a key costs the same in any song.

use super::Viewer;
use crate::old_layout::{
    Engraver, Geometry, Glyphs, Layout, MIN_WIDTH, Request, Role, Sheet, prose,
};
use crate::old_print::tab::has_content;
use crate::old_song::Song;

/// A system, with an empty row below it.
pub struct Drawn {
    pub system: usize,
    pub sheet: Sheet,
    pub geometry: Geometry,
}

#[derive(Default)]
pub struct Page {
    pub layout: Layout,
    /// The tracks and the width that it was made for.
    made_for: (Vec<usize>, usize),
    glyphs: Glyphs,
    /// The first system on screen, and how many of its rows are above the screen.
    pub top: usize,
    pub hidden_rows: usize,
    /// The columns left of the screen, in a window narrower than any layout.
    pub hidden_columns: usize,
    /// From `top` on. While the page settles, any that were drawn.
    pub drawn: Vec<Drawn>,
    engraver: Engraver,
}

impl Page {
    pub fn forget(&mut self) {
        self.made_for.0.clear();
    }

    /// How many systems are on screen from their first row to their last.
    pub fn whole_systems(&self, rows: usize) -> usize {
        self.rows()
            .filter(|(first, drawn)| first + drawn.sheet.height() as isize - 1 <= rows as isize)
            .count()
    }

    /// Each system on screen after the screen row of its first row.
    pub fn rows(&self) -> impl Iterator<Item = (isize, &Drawn)> {
        self.drawn
            .iter()
            .scan(-(self.hidden_rows as isize), |row, drawn| {
                let first = *row;
                *row += drawn.sheet.height() as isize;
                Some((first, drawn))
            })
    }

    fn draw(&mut self, song: &Song, system: usize) -> &Drawn {
        let index = self
            .drawn
            .iter()
            .position(|drawn| drawn.system == system)
            .unwrap_or_else(|| {
                let mut sheet = Sheet::default();
                if system == 0 {
                    heading(song, &self.made_for.0, self.made_for.1, &mut sheet);
                }
                self.engraver
                    .draw(song, &self.layout, system, self.glyphs, &mut sheet);
                sheet.end_row();
                self.drawn.push(Drawn {
                    system,
                    sheet,
                    geometry: self.engraver.geometry.clone(),
                });
                self.drawn.len() - 1
            });
        &self.drawn[index]
    }

    /// The earliest first system with which `last` is still whole on screen.
    fn top_showing(&mut self, song: &Song, last: usize, rows: usize) -> usize {
        let mut used = 0;
        let fits = |&system: &usize| {
            used += self.draw(song, system).sheet.height();
            used <= rows + 1
        };
        (0..=last).rev().take_while(fits).last().unwrap_or(last)
    }

    /// No further than it takes to show a system. To read ahead, the page turns as soon as the next is not there.
    fn scroll_to(&mut self, song: &Song, system: usize, rows: usize, read_ahead: bool) {
        let last = self.layout.system_count() - 1;
        if read_ahead && system < last && self.top < self.top_showing(song, system + 1, rows) {
            self.top = system;
        }
        self.top = self.top.clamp(self.top_showing(song, system, rows), system);
        // The last page is a full one. No system is lower than three rows.
        if last - self.top < rows / 3 {
            self.top = self.top.min(self.top_showing(song, last, rows));
        }
    }

    /// Of a system that is larger than the screen, shows the cursor's staff and a little around it.
    fn clip(&mut self, song: &Song, column: usize, track: usize, rows: usize, width: usize) {
        let Drawn {
            sheet, geometry, ..
        } = self.draw(song, self.layout.system_of(column));
        let lines = geometry.lines_of(track).unwrap_or(0..1);
        let (too_many, x) = (
            (sheet.height() - 1).saturating_sub(rows),
            geometry.spacing.x_of(column),
        );
        let least = (lines.end + 2).saturating_sub(rows).min(lines.start);
        self.hidden_rows = self
            .hidden_rows
            .min(lines.start.saturating_sub(4))
            .max(least)
            .min(too_many);
        self.hidden_columns = if width < MIN_WIDTH {
            (x + 2).saturating_sub(width).min(x)
        } else {
            0
        };
    }

    /// Draws the systems from the top of the screen to its bottom, and forgets the others.
    fn fill(&mut self, song: &Song, at_least_to: usize, rows: usize) {
        let (top, mut end, mut used) = (self.top, self.top, 0);
        while end < self.layout.system_count()
            && (used < rows + self.hidden_rows || end <= at_least_to)
        {
            used += self.draw(song, end).sheet.height();
            end += 1;
        }
        self.drawn
            .retain(|drawn| (top..end).contains(&drawn.system));
        self.drawn.sort_by_key(|drawn| drawn.system);
    }
}

fn heading(song: &Song, tracks: &[usize], width: usize, sheet: &mut Sheet) {
    let credits: Vec<&str> = [song.title(), song.artist()]
        .into_iter()
        .filter(|credit| !credit.is_empty())
        .collect();
    sheet.paragraph(&credits.join(" - "), Role::Title, 0, width);
    if let &[index] = tracks {
        let measures: Vec<usize> = (0..song.measures.len()).collect();
        sheet.paragraph(
            &prose::staff_key(&song.tracks[index], &measures),
            Role::Plain,
            0,
            width,
        );
    }
    sheet.end_row();
}

impl Viewer {
    pub(super) fn tracks_shown(&self) -> Vec<usize> {
        let tracks = &self.song().tracks;
        let stacked = |track: usize| {
            if self.chosen.len() > 1 {
                self.chosen.contains(&track)
            } else {
                has_content(&tracks[track])
            }
        };
        (0..tracks.len())
            .filter(|&track| track == self.track || (self.settings.stacked && stacked(track)))
            .collect()
    }

    /// Brings the page in line with the state, and draws what is on screen.
    pub(super) fn settle(&mut self) {
        let (area, song) = (self.areas().staff, self.opened.song.clone());
        let (rows, width) = (usize::from(area.height), usize::from(area.width));
        self.lay_out(width);
        let column = self.column();
        let system = self.page.layout.system_of(column);
        self.page
            .scroll_to(&song, system, rows, self.playback.playing);
        self.page.clip(&song, column, self.track, rows, width);
        self.page.fill(&song, system, rows);
    }

    /// Only if the tracks or the width have changed. The cursor then keeps its place on the screen, roughly.
    fn lay_out(&mut self, width: usize) {
        let wanted = (
            self.tracks_shown(),
            width.min(self.widest.unwrap_or(width)).max(MIN_WIDTH),
        );
        let (glyphs, cursor, page) = (self.glyphs(), self.cursor, &mut self.page);
        if wanted != page.made_for {
            let system =
                |layout: &Layout| layout.system_of(layout.column_at(cursor.measure, cursor.at));
            let above = system(&page.layout).saturating_sub(page.top);
            let (tracks, measures) = (
                wanted.0.clone(),
                (0..self.opened.song.measures.len()).collect(),
            );
            page.layout.set(
                &self.opened.song,
                &Request {
                    tracks,
                    measures,
                    unrolled: false,
                    borrow_lyrics: true,
                    width: wanted.1,
                },
            );
            (page.top, page.made_for) = (system(&page.layout).saturating_sub(above), wanted);
            page.drawn.clear();
        }
        if std::mem::replace(&mut page.glyphs, glyphs) != glyphs {
            page.drawn.clear();
        }
    }
}

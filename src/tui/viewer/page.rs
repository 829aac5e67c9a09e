//! The part of the layout that is on screen. Only its systems are ever drawn, so a key costs the same in any song.

use super::Viewer;
use crate::layout::{Engraver, Geometry, Glyphs, Layout, Request, Role, Sheet, prose};
use crate::print::tab::has_content;
use crate::song::{Song, TrackKind};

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
        self.rows().filter(|(first, drawn)| first + drawn.sheet.height() as isize - 1 <= rows as isize).count()
    }

    /// Each system on screen after the screen row of its first row.
    pub fn rows(&self) -> impl Iterator<Item = (isize, &Drawn)> {
        self.drawn.iter().scan(-(self.hidden_rows as isize), |row, drawn| {
            let first = *row;
            *row += drawn.sheet.height() as isize;
            Some((first, drawn))
        })
    }

    fn draw(&mut self, song: &Song, system: usize) -> &Drawn {
        let index = self.drawn.iter().position(|drawn| drawn.system == system).unwrap_or_else(|| {
            let mut sheet = Sheet::default();
            if system == 0 {
                heading(song, &self.made_for.0, self.made_for.1, &mut sheet);
            }
            self.engraver.draw(song, &self.layout, system, self.glyphs, &mut sheet);
            sheet.end_row();
            self.drawn.push(Drawn { system, sheet, geometry: self.engraver.geometry.clone() });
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
}

fn heading(song: &Song, tracks: &[usize], width: usize, sheet: &mut Sheet) {
    let credits: Vec<&str> = [song.title(), song.artist()].into_iter().filter(|credit| !credit.is_empty()).collect();
    sheet.paragraph(&credits.join(" - "), Role::Title, 0, width);
    if let &[index] = tracks {
        let (track, measures): (_, Vec<usize>) = (&song.tracks[index], (0..song.measures.len()).collect());
        let text =
            if track.kind == TrackKind::Drums { prose::drum_key(track, &measures) } else { prose::set_up(track) };
        sheet.paragraph(&text, Role::Plain, 0, width);
    }
    sheet.end_row();
}

impl Viewer {
    pub(super) fn tracks_shown(&self) -> Vec<usize> {
        let tracks = &self.song().tracks;
        let stacked = |track: usize| {
            if self.chosen.len() > 1 { self.chosen.contains(&track) } else { has_content(&tracks[track]) }
        };
        (0..tracks.len()).filter(|&track| track == self.track || (self.settings.stacked && stacked(track))).collect()
    }

    /// Lays the song out anew if it must, scrolls no more than it takes to show the cursor, and draws what is on screen.
    pub(super) fn settle(&mut self) {
        let (area, song) = (self.areas().staff, self.opened.song.clone());
        let (rows, width) = (usize::from(area.height), usize::from(area.width));
        let wanted = (self.tracks_shown(), width.min(self.widest.unwrap_or(width)).max(crate::layout::MIN_WIDTH));
        let fresh = wanted != self.page.made_for;
        // The cursor keeps its place on the screen, roughly, when the layout under it changes.
        let systems_above = (fresh && !self.page.drawn.is_empty()).then(|| {
            self.page
                .layout
                .system_of(self.page.layout.column_at(self.cursor.measure, self.cursor.at))
                .saturating_sub(self.page.top)
        });
        if fresh {
            let measures = (0..song.measures.len()).collect();
            self.page.layout = Layout::new(
                &song,
                &Request { tracks: wanted.0.clone(), measures, unrolled: false, borrow_lyrics: true, width: wanted.1 },
            );
            self.page.made_for = wanted;
        }
        let (column, glyphs) = (self.column(), self.glyphs());
        let page = &mut self.page;
        if std::mem::replace(&mut page.glyphs, glyphs) != glyphs || fresh {
            page.drawn.clear();
        }
        let (system, last) = (page.layout.system_of(column), page.layout.system_count() - 1);
        if fresh {
            page.top = system.saturating_sub(systems_above.unwrap_or(0));
        }
        // While the song plays, the page turns as soon as the next system is not there to be read ahead.
        if self.playback.playing && system < last && page.top < page.top_showing(&song, system + 1, rows) {
            page.top = system;
        }
        page.top = page.top.clamp(page.top_showing(&song, system, rows), system);
        // The last page is a full one.
        if last - page.top < rows / 3 {
            page.top = page.top.min(page.top_showing(&song, last, rows));
        }

        let Drawn { sheet, geometry, .. } = page.draw(&song, system);
        let lines =
            geometry.staves.iter().find(|(track, _)| *track == self.track).map_or(0..1, |(_, lines)| lines.clone());
        let (too_many, x) = ((sheet.height() - 1).saturating_sub(rows), geometry.spacing.x_of(column));
        // Of a system taller than the screen: the cursor's staff, and a little below and above it.
        let least = (lines.end + 2).saturating_sub(rows).min(lines.start);
        let hidden = page.hidden_rows.min(lines.start.saturating_sub(4)).max(least);
        (page.hidden_rows, page.hidden_columns) =
            (hidden.min(too_many), if width < page.made_for.1 { (x + 2).saturating_sub(width).min(x) } else { 0 });

        let (mut end, mut used) = (page.top, 0);
        while end <= last && (used < rows + page.hidden_rows || end <= system) {
            used += page.draw(&song, end).sheet.height();
            end += 1;
        }
        let top = page.top;
        page.drawn.retain(|drawn| (top..end).contains(&drawn.system));
        page.drawn.sort_by_key(|drawn| drawn.system);
    }
}

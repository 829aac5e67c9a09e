//! Prints a page of tab.

use super::text::{Colouring, write_sheet};
use crate::layout::{Block, Glyphs, Legend, Page, Sheet, draw_block};
use crate::song::{Song, TrackIndex};
use std::io::{self, Write};
use std::{panic, thread};

/// Text is written out whenever this much of it is drawn.
const FLUSH_BYTES: usize = 12 * 1024;

/// For fewer beats than this, starting a thread costs more than it saves.
const BEATS_WORTH_A_THREAD: usize = 5000;

pub(crate) struct PagePrinter<'a> {
    pub(crate) song: &'a Song,
    pub(crate) page: &'a Page,
    pub(crate) glyphs: Glyphs,
    pub(crate) colouring: Colouring,
}

/// A page as plain text.
pub(crate) fn page_text(song: &Song, page: &Page, glyphs: Glyphs) -> String {
    let printer = PagePrinter {
        song,
        page,
        glyphs,
        colouring: Colouring::Plain,
    };
    let mut bytes = Vec::new();
    // Writing to memory cannot fail, and what is written is UTF-8.
    printer.print(&mut bytes).ok();
    String::from_utf8(bytes).unwrap_or_default()
}

impl PagePrinter<'_> {
    pub(crate) fn print(&self, out: &mut impl Write) -> io::Result<()> {
        self.print_blocks([self.page.opening(self.song)], out)?;

        let chapters = self.page.tracks_by_chapter();
        let legend = if chapters.len() > 1 && self.beat_count() >= BEATS_WORTH_A_THREAD {
            self.print_on_two_threads(&chapters, out)?
        } else {
            self.print_chapters(&chapters, out)?
        };
        self.print_blocks(self.page.closing(self.song, legend), out)
    }

    fn beat_count(&self) -> usize {
        let tracks = self.page.request.tracks.iter();
        tracks
            .map(|&track| self.song.track(track).beat_count())
            .sum()
    }

    /// While the first half is printed, a second thread prints the other half into memory.
    fn print_on_two_threads(
        &self,
        chapters: &[&[TrackIndex]],
        out: &mut impl Write,
    ) -> io::Result<Legend> {
        let (first_half, second_half) = chapters.split_at(chapters.len().div_ceil(2));
        let mut second_text = Vec::new();
        let print_second_half = || self.print_chapters(second_half, &mut second_text);

        let legend = thread::scope(|scope| {
            let Ok(helper) = thread::Builder::new().spawn_scoped(scope, print_second_half) else {
                return self.print_chapters(chapters, out);
            };
            let mut legend = self.print_chapters(first_half, out)?;
            match helper.join() {
                Ok(second_legend) => legend.merge(second_legend?),
                Err(payload) => panic::resume_unwind(payload),
            }
            Ok(legend)
        })?;
        out.write_all(&second_text)?;
        Ok(legend)
    }

    /// Returns the marks and signs that they use.
    fn print_chapters(
        &self,
        chapters: &[&[TrackIndex]],
        out: &mut impl Write,
    ) -> io::Result<Legend> {
        let mut legend = Legend::default();
        for tracks in chapters {
            let chapter = self.page.chapter(self.song, tracks);
            self.print_blocks(chapter.blocks(), out)?;
            legend.merge(chapter.legend);
        }
        Ok(legend)
    }

    fn print_blocks<'b>(
        &self,
        blocks: impl IntoIterator<Item = Block<'b>>,
        out: &mut impl Write,
    ) -> io::Result<()> {
        let mut sheet = Sheet::new(self.page.request.width);
        for block in blocks {
            draw_block(self.song, &block, self.glyphs, &mut sheet);
            if sheet.text().len() > FLUSH_BYTES {
                write_sheet(out, &sheet, self.colouring)?;
                sheet.clear();
            }
        }
        write_sheet(out, &sheet, self.colouring)
    }
}

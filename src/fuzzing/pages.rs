//! A song's pages: tab and the chord sheet, as text and on paper.
//!
//! The input's length chooses the options, so that one input always takes the same path.

use crate::analysis::{Analysis, CapoWish, EasyTuning};
use crate::layout::{
    ChordSheet, ChordSheetRequest, Counting, Glyphs, Lyrics, MarkDetail, NoteHeads, Page,
    PageOptions, Returns, Sheet, Stacking, draw_chord_sheet, text_width,
};
use crate::print::{
    Book, PageSize, SongTitle, SystemFonts, add_chord_sheet, add_tab, page_text, write_chordpro,
};
use crate::song::{Song, TrackIndex};
use std::io;

pub(super) fn check_pages(song: &Song, analysis: &Analysis, input_length: usize) {
    const WIDTHS: [usize; 5] = [20, 21, 33, 80, 200];

    let width = WIDTHS[input_length % WIDTHS.len()];
    let page = page_for(song, width, input_length);
    let is_unicode = input_length.is_multiple_of(4);
    let glyphs = Glyphs::unicode_if(is_unicode);
    check_text(&page_text(song, &page, glyphs), width);

    let chords = chord_sheet_for(song, analysis, input_length);
    if let Some(chords) = &chords {
        let mut sheet = Sheet::new(width);
        draw_chord_sheet(chords, &mut sheet);
        check_text(sheet.text(), width);
        write_chordpro(&mut io::sink(), chords).expect("ChordPro is written");
    }

    // Paper takes longer than all the rest, so only some inputs go there.
    if input_length % 17 < 6 {
        let columns = input_length.is_multiple_of(2).then_some(width);
        let mut book = Book::new(PageSize::A4, columns, SystemFonts::of_files(&[]));
        let title = SongTitle::of(song, "song");
        add_tab(&mut book, song, &page, &title).expect("the tab is engraved");
        if let Some(chords) = &chords {
            add_chord_sheet(&mut book, chords, &title).expect("the chord sheet is engraved");
        }
        book.finish().expect("the PDF is written");
    }
}

fn check_text(text: &str, width: usize) {
    for line in text.split('\n') {
        assert!(text_width(line) <= width, "wider than {width}: {line:?}");
        assert!(!line.contains(char::is_control), "not printable: {line:?}");
    }
}

fn page_for(song: &Song, width: usize, input_length: usize) -> Page {
    let mut page = Page::whole(song, width);
    page.request.lyrics = Lyrics::Borrowed;
    if input_length.is_multiple_of(3) {
        page.stacking = Stacking::Score;
    }
    if input_length.is_multiple_of(7) {
        page.request.returns = Returns::Referenced;
    }
    if input_length.is_multiple_of(11) {
        page.request.options = PageOptions {
            heads: NoteHeads::Names,
            counting: Counting::Shown,
            marks: MarkDetail::All,
        };
    }
    page
}

/// A song that is too long with its repeats written out has none.
fn chord_sheet_for(song: &Song, analysis: &Analysis, input_length: usize) -> Option<ChordSheet> {
    let tracks: Vec<TrackIndex> = song.track_indexes().collect();
    let request = ChordSheetRequest {
        analysis,
        tracks: &tracks,
        measures: song.all_measures(),
        capo: if input_length.is_multiple_of(3) {
            CapoWish::Easiest(EasyTuning::Standard)
        } else {
            CapoWish::AsWritten
        },
        returns: if input_length.is_multiple_of(7) {
            Returns::Printed
        } else {
            Returns::Referenced
        },
    };
    ChordSheet::new(song, &request).ok()
}

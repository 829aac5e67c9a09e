//! `--print`, `--info` and `--json`.

use super::args::Args;
use super::failure::Failure;
use super::part::ChosenPart;
use super::select;
use crate::analysis::Analysis;
use crate::layout::{Extent, Lyrics, Page, Repeats, Returns, Role, Sheet, Stacking};
use crate::play::playing_length;
use crate::print::{self, Info, PagePrinter};
use crate::song::{MeasureRange, Origin, Song, TrackIndex};
use std::io::{self, Write};
use std::sync::Arc;

pub(super) fn write_text(
    args: &Args,
    part: &ChosenPart,
    origin: &Origin,
    out: &mut impl Write,
) -> Result<(), Failure> {
    let song = &part.song;
    let analysis = Arc::new(Analysis::new(args.guessing()));
    if args.json {
        print::write_json(out, song, &analysis, origin, &song.play_order()?)?;
        return Ok(());
    }

    let measures = select::measures(song, &analysis, args.measures.as_ref())?;
    if args.info {
        let info = Info {
            song,
            analysis: &analysis,
            tracks: &part.tracks,
            origin,
            duration: playing_length(song),
        };
        print::write_sheet(out, &info.sheet(args.page_width()), args.colouring())?;
    } else {
        let printer = PagePrinter {
            song,
            page: &page_of(args, song, analysis, part.tracks.clone(), measures)?,
            glyphs: args.glyphs(),
            colouring: args.colouring(),
        };
        printer.print(out)?;
    }
    Ok(())
}

/// Of several songs, each is headed by the name of its file.
pub(super) fn write_file_title(args: &Args, name: &str, out: &mut impl Write) -> io::Result<()> {
    let mut sheet = Sheet::new(args.page_width());
    sheet.paragraph(&format!("==> {name} <=="), Role::Title);
    print::write_sheet(out, &sheet, args.colouring())
}

fn page_of(
    args: &Args,
    song: &Song,
    analysis: Arc<Analysis>,
    tracks: Vec<TrackIndex>,
    measures: MeasureRange,
) -> Result<Page, Failure> {
    let mut page = Page::whole(song, args.page_width());
    page.request.analysis = analysis;
    page.request.options = args.page_options();
    page.request.tracks = tracks;
    if args.compact {
        page.request.returns = Returns::Referenced;
    }
    if !args.track.is_empty() {
        page.request.lyrics = Lyrics::Borrowed;
    }
    if args.score {
        page.stacking = Stacking::Score;
    }
    if args.measures.is_some() {
        page.extent = Extent::Excerpt;
        page.request.measures = measures.iter().collect();
    }
    if args.unroll {
        page.request.repeats = Repeats::WrittenOut;
        page.request.measures = song.play_order_of(measures)?;
        song.check_unrolled_size(&page.request.tracks, &page.request.measures)?;
    }
    Ok(page)
}

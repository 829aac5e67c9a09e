//! The page of tab or the chord sheet that the command line asks for.

use super::args::Args;
use super::failure::Failure;
use super::part::ChosenPart;
use super::select;
use crate::analysis::{Analysis, CapoWish, EasyTuning};
use crate::arrange::CapoChoice;
use crate::layout::{
    ChordSheet, ChordSheetRequest, Extent, Lyrics, Page, Repeats, Returns, Stacking,
};
use std::sync::Arc;

pub(super) fn page_of(args: &Args, part: &ChosenPart) -> Result<Page, Failure> {
    let song = &part.song;
    let analysis = Arc::new(Analysis::new(args.guessing()));
    let measures = select::measures(song, &analysis, args.measures.as_ref())?;

    let mut page = Page::whole(song, args.page_width());
    page.request.analysis = analysis;
    page.request.options = args.page_options();
    page.request.tracks = part.tracks.clone();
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

pub(super) fn chord_sheet_of(args: &Args, part: &ChosenPart) -> Result<ChordSheet, Failure> {
    let song = &part.song;
    let analysis = Analysis::new(args.guessing());
    let request = ChordSheetRequest {
        analysis: &analysis,
        tracks: &part.tracks,
        measures: select::measures(song, &analysis, args.measures.as_ref())?,
        capo: match args.capo {
            None => CapoWish::AsWritten,
            Some(CapoChoice::At(fret)) => CapoWish::At(fret),
            Some(CapoChoice::Easiest) if args.tuning.is_none() && args.track.is_empty() => {
                CapoWish::Easiest(EasyTuning::Standard)
            }
            Some(CapoChoice::Easiest) => CapoWish::Easiest(EasyTuning::OfTrack),
        },
        returns: Returns::Referenced,
    };
    Ok(ChordSheet::new(song, &request)?)
}

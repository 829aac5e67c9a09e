//! `--print`, `--chords`, `--info` and `--json`.

use super::args::Args;
use super::failure::Failure;
use super::pages::{chord_sheet_of, page_of};
use super::part::ChosenPart;
use super::select;
use crate::analysis::Analysis;
use crate::layout::{Role, Sheet, draw_chord_sheet};
use crate::play::playing_length;
use crate::print::{self, Info, PagePrinter};
use crate::song::Origin;
use std::io::{self, Write};

pub(super) fn write_text(
    args: &Args,
    part: &ChosenPart,
    origin: &Origin,
    out: &mut impl Write,
) -> Result<(), Failure> {
    if args.chords {
        return write_chord_sheet(args, part, out);
    }
    let song = &part.song;
    let analysis = Analysis::new(args.guessing());
    if args.json {
        print::write_json(out, song, &analysis, origin, &song.play_order()?)?;
        return Ok(());
    }

    if args.info {
        // Measures that the song lacks are an error here too.
        select::measures(song, &analysis, args.measures.as_ref())?;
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
            page: &page_of(args, part)?,
            glyphs: args.glyphs(),
            colouring: args.colouring(),
        };
        printer.print(out)?;
    }
    Ok(())
}

fn write_chord_sheet(args: &Args, part: &ChosenPart, out: &mut impl Write) -> Result<(), Failure> {
    let chords = chord_sheet_of(args, part)?;
    let mut sheet = Sheet::new(args.page_width());
    draw_chord_sheet(&chords, &mut sheet);
    Ok(print::write_sheet(out, &sheet, args.colouring())?)
}

/// Of several songs, each is headed by the name of its file.
pub(super) fn write_file_title(args: &Args, name: &str, out: &mut impl Write) -> io::Result<()> {
    let mut sheet = Sheet::new(args.page_width());
    sheet.paragraph(&format!("==> {name} <=="), Role::Title);
    print::write_sheet(out, &sheet, args.colouring())
}

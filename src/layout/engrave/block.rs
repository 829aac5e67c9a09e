//! Engraves any block of a page, and the title of a song.

use super::diagrams::engrave_diagrams;
use super::figure::{Figure, PageTurn};
use super::legend::engrave_legend;
use super::prose::{INDENT, Prose};
use super::system::engrave_system;
use super::text_line::engrave_text_line;
use super::text_style::TextStyle;
use super::type_area::TypeArea;
use crate::layout::blocks::{Block, Paragraph, bylines, credit_lines};
use crate::layout::page::Page;
use crate::layout::role::Role;
use crate::song::Song;

/// `title` is the song's, or what stands for it if it has none.
pub(crate) fn engrave_title(area: TypeArea, song: &Song, page: &Page, title: &str) -> Vec<Figure> {
    let mut prose = Prose::new(area);
    prose.centred(title, TextStyle::TITLE);
    for line in bylines(song, page.extent) {
        prose.centred(&line, TextStyle::BYLINE);
    }
    prose.separate(4.0, PageTurn::Awkward);
    prose.centred(
        &credit_lines(song, page.extent).join("  ·  "),
        TextStyle::SMALL_PRINT,
    );
    prose.separate(8.0, PageTurn::Awkward);
    engrave_paragraphs(&page.form(song), &mut prose);
    prose.finish()
}

pub(crate) fn engrave_block(area: TypeArea, song: &Song, block: &Block) -> Vec<Figure> {
    let mut prose = Prose::new(area);
    match block {
        Block::Text(paragraphs) => engrave_paragraphs(paragraphs, &mut prose),
        Block::Diagrams { chords, .. } if chords.is_empty() => {}
        Block::Diagrams { title: "", chords } => {
            prose.separate(8.0, PageTurn::Stranding);
            engrave_diagrams(chords, &mut prose);
        }
        Block::Diagrams { title, chords } => {
            prose.heading(title);
            engrave_diagrams(chords, &mut prose);
        }
        Block::System { layout, system } if layout.is_text(*system) => {
            engrave_text_line(song, layout, *system, &mut prose);
        }
        Block::System { layout, system } => {
            return vec![engrave_system(area, song, layout, *system)];
        }
        Block::Legend(legend) | Block::BriefLegend(legend) => engrave_legend(legend, &mut prose),
    }
    prose.finish()
}

fn engrave_paragraphs(paragraphs: &[Paragraph], prose: &mut Prose) {
    for paragraph in paragraphs {
        let indent = if paragraph.indent > 0 { INDENT } else { 0.0 };
        match paragraph.role {
            Role::Title => prose.heading(&paragraph.text),
            _ => prose.paragraph(&paragraph.text, TextStyle::PROSE, indent),
        }
    }
}

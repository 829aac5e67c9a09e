//! Chord diagrams, side by side across the page.

use super::chord_box::chord_box;
use crate::layout::blocks::INDENT;
use crate::layout::glyphs::Glyphs;
use crate::layout::role::Role;
use crate::layout::sheet::Sheet;
use crate::layout::text::{text_width, wrap};
use crate::song::Chord;

/// The spaces between two diagrams.
const GAP: usize = 3;
/// A longer name wraps.
const WIDEST_NAME: usize = 24;

/// The parts of a diagram, from the top. Each starts on the same row in all its neighbours.
#[derive(Debug, Clone, Copy)]
enum Tier {
    Name,
    Box,
    ShortForm,
}

struct Diagram {
    name: Vec<String>,
    chord_box: Vec<String>,
    short_form: Vec<String>,
    is_current: bool,
}

/// `current` is the index of a chord to point out. Returns the row at which its diagram starts.
pub(crate) fn draw_diagrams(
    chords: &[&Chord],
    current: Option<usize>,
    glyphs: Glyphs,
    sheet: &mut Sheet,
) -> Option<usize> {
    let room = sheet.width().saturating_sub(INDENT).max(1);
    let mut diagrams = Vec::new();
    for (index, chord) in chords.iter().enumerate() {
        let mut diagram = Diagram::new(chord, glyphs, room);
        if current == Some(index) {
            diagram.name = wrapped(&format!("> {}", chord.name), room);
            diagram.is_current = true;
        }
        diagrams.push(diagram);
    }

    let slot_width = slot_width(&diagrams);
    let per_row = slots_in(room, slot_width);
    let mut row_of_current = None;
    for neighbours in diagrams.chunks(per_row) {
        if neighbours.iter().any(|diagram| diagram.is_current) {
            row_of_current = Some(sheet.height());
        }
        for tier in Tier::ALL {
            draw_tier(neighbours, tier, slot_width, sheet);
        }
        sheet.end_row();
    }
    row_of_current
}

/// How many rows of diagrams some chords fill on a page.
pub(crate) fn diagram_row_count(chords: &[&Chord], page_width: usize) -> usize {
    let room = page_width.saturating_sub(INDENT).max(1);
    let mut diagrams = Vec::new();
    for chord in chords {
        // A diagram is as wide in either set of glyphs.
        diagrams.push(Diagram::new(chord, Glyphs::Ascii, room));
    }
    chords.len().div_ceil(slots_in(room, slot_width(&diagrams)))
}

/// One width for all keeps them in columns.
fn slot_width(diagrams: &[Diagram]) -> usize {
    diagrams.iter().map(Diagram::width).max().unwrap_or(0) + GAP
}

fn slots_in(room: usize, slot_width: usize) -> usize {
    ((room + GAP) / slot_width).max(1)
}

fn draw_tier(neighbours: &[Diagram], tier: Tier, slot_width: usize, sheet: &mut Sheet) {
    let heights = neighbours.iter().map(|diagram| diagram.rows(tier).len());
    for row in 0..heights.max().unwrap_or(0) {
        sheet.pad(INDENT);
        for diagram in neighbours {
            let text = diagram.rows(tier).get(row).map_or("", String::as_str);
            sheet.push(text, diagram.role(tier));
            sheet.pad(slot_width - text_width(text));
        }
        sheet.end_row();
    }
}

impl Tier {
    const ALL: [Self; 3] = [Self::Name, Self::Box, Self::ShortForm];
}

impl Diagram {
    fn new(chord: &Chord, glyphs: Glyphs, room: usize) -> Self {
        let mut rows = chord_box(chord, glyphs);
        // On a page too narrow for the box, the short form says it all.
        if rows.iter().any(|row| text_width(row) > room) {
            rows.clear();
        }
        Self {
            name: wrapped(&chord.name, room),
            chord_box: rows,
            short_form: wrapped(&chord.short_form(), room),
            is_current: false,
        }
    }

    fn rows(&self, tier: Tier) -> &[String] {
        match tier {
            Tier::Name => &self.name,
            Tier::Box => &self.chord_box,
            Tier::ShortForm => &self.short_form,
        }
    }

    fn role(&self, tier: Tier) -> Role {
        match tier {
            _ if self.is_current => Role::Marker,
            Tier::Name => Role::Chord,
            Tier::Box => Role::Plain,
            Tier::ShortForm => Role::Faint,
        }
    }

    fn width(&self) -> usize {
        let rows = Tier::ALL.into_iter().flat_map(|tier| self.rows(tier));
        rows.map(|row| text_width(row)).max().unwrap_or(0)
    }
}

fn wrapped(text: &str, room: usize) -> Vec<String> {
    let lines = wrap(text, room.min(WIDEST_NAME));
    lines.into_iter().map(String::from).collect()
}

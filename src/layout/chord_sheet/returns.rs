//! Says once what comes again: a line that is repeated, and a section that returns.

use super::model::{Cell, LineContent, SectionBody, SheetLine, SheetSection, StrumPattern};
use std::collections::HashMap;

/// Counts a sung line that is the same as the one before it.
pub(super) fn fold_sung_lines(sections: &mut [SheetSection]) {
    for section in sections {
        if let SectionBody::Lines(lines) = &mut section.body {
            fold(lines);
        }
    }
}

fn fold(lines: &mut Vec<SheetLine>) {
    lines.dedup_by(|next, line| {
        let is_sung = matches!(line.content, LineContent::Sung(_));
        let is_same = is_sung && Gist::of_line(line) == Gist::of_line(next);
        if is_same {
            line.times += next.times;
            line.span.end = next.span.end;
        }
        is_same
    });
}

/// A section that returns keeps its strum only if that differs from the one that it refers to.
pub(super) fn name_returns(sections: &mut [SheetSection]) {
    let mut printed = PrintedSections::default();
    for section in sections {
        let Some(name) = section.name.as_ref().map(|name| name.name.clone()) else {
            continue;
        };
        let own = PrintedSection {
            name,
            gist: Gist::of_lines(section.lines()),
            strum: section.strum.clone(),
        };
        // One row of bars is read sooner than it is looked up under another name.
        let is_one_row = own.gist.words.is_empty() && section.lines().len() == 1;

        let mut source = printed.latest_like(&own.name, &own.gist);
        if source.is_none() && !is_one_row {
            source = printed.any_like(&own.gist);
        }
        let Some(source) = source else {
            printed.add(own);
            continue;
        };
        let other_name = (source.name != own.name).then(|| source.name.clone());
        section.body = SectionBody::AsBefore { other_name };
        if source.strum == own.strum {
            section.strum = None;
        }
    }
}

struct PrintedSection {
    name: String,
    gist: Gist,
    strum: Option<StrumPattern>,
}

/// A section may only refer to the latest one that was printed under a name.
#[derive(Default)]
struct PrintedSections {
    latest_by_name: HashMap<String, PrintedSection>,
    name_by_gist: HashMap<Gist, String>,
}

impl PrintedSections {
    fn add(&mut self, section: PrintedSection) {
        let name = section.name.clone();
        self.name_by_gist.insert(section.gist.clone(), name.clone());
        self.latest_by_name.insert(name, section);
    }

    fn latest_like(&self, name: &str, gist: &Gist) -> Option<&PrintedSection> {
        let latest = self.latest_by_name.get(name)?;
        (latest.gist == *gist).then_some(latest)
    }

    fn any_like(&self, gist: &Gist) -> Option<&PrintedSection> {
        self.latest_like(self.name_by_gist.get(gist)?, gist)
    }
}

/// The chords and the words of some lines, whatever their breaks, capitals and punctuation.
#[derive(Debug, Default, Clone, PartialEq, Eq, Hash)]
struct Gist {
    chords: Vec<String>,
    words: String,
}

impl Gist {
    fn of_lines(lines: &[SheetLine]) -> Self {
        let mut gist = Self::default();
        for line in lines {
            let own = Self::of_line(line);
            gist.chords.extend(own.chords);
            gist.chords.extend(line.repeat_count());
            gist.words += &own.words;
        }
        gist
    }

    fn of_line(line: &SheetLine) -> Self {
        let mut gist = Self::default();
        match &line.content {
            LineContent::Sung(segments) => {
                gist.chords
                    .extend(line.chords().iter().map(|mark| mark.name.clone()));
                let letters = segments.iter().flat_map(|segment| segment.words.chars());
                let letters = letters.filter(|letter| letter.is_alphanumeric());
                gist.words.extend(letters.flat_map(char::to_lowercase));
            }
            LineContent::Grid(bars) => {
                let cells = bars.iter().flat_map(|bar| &bar.cells);
                gist.chords.extend(cells.map(Cell::text).map(String::from));
            }
        }
        gist
    }
}

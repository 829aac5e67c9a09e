//! Says once what comes again: a line that is repeated, and a section that returns.

use super::model::{Cell, LineContent, SectionBody, SheetLine, SheetSection};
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

/// A section may only refer to the latest one that was printed under a name.
pub(super) fn name_returns(sections: &mut [SheetSection]) {
    let mut latest_by_name: HashMap<String, Gist> = HashMap::new();
    let mut name_by_gist: HashMap<Gist, String> = HashMap::new();
    for section in sections {
        let Some(name) = section.name.as_ref().map(|name| name.name.clone()) else {
            continue;
        };
        let gist = Gist::of_lines(section.lines());
        let is_latest = |name: &&String| latest_by_name.get(*name) == Some(&gist);
        let source = [Some(&name), name_by_gist.get(&gist)]
            .into_iter()
            .flatten()
            .find(is_latest);

        // One row of bars is read sooner than it is looked up.
        let is_one_row = gist.words.is_empty() && section.lines().len() == 1;
        match source {
            Some(source) if *source == name || !is_one_row => {
                let other_name = Some(source.clone()).filter(|source| *source != name);
                section.body = SectionBody::AsBefore { other_name };
                section.strum = None;
            }
            _ => {
                name_by_gist.insert(gist.clone(), name.clone());
                latest_by_name.insert(name, gist);
            }
        }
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

//! Writes a chord sheet in ChordPro, as <https://www.chordpro.org/chordpro/> specifies it.
//!
//! The format has no escape that all its readers know. So a sign in a song's text that would mean
//! something there gives way to one that only looks like it.

use crate::layout::{
    BARS_PER_ROW, Cell, ChordMark, ChordSheet, GridBar, LineContent, Segment, SheetHeading,
    SheetLine, SheetSection,
};
use crate::song::Chord;
use std::io::{self, Write};

/// Brackets make a chord, braces a directive or a substitution, and angle brackets markup.
/// A backslash joins lines and starts an escape.
const LOOKALIKES: [(char, char); 9] = [
    ('[', '('),
    (']', ')'),
    ('{', '('),
    ('}', ')'),
    ('<', '‹'),
    ('>', '›'),
    ('\\', '/'),
    ('\n', ' '),
    ('\r', ' '),
];
/// The words with which a marker names a chorus, in lower case.
#[rustfmt::skip]
const CHORUS_WORDS: &[&str] = &[
    "chorus", "choruses", "refrain", "refrains", "refr", "refrão", "refrao", "refrein", "refren",
    "refrén", "refräng", "estribillo", "ritornello", "coro", "coros", "припев",
];
/// After one of these, the word names what is next to a chorus: `Pre-chorus`, `Bridge to chorus`.
const BESIDE_CHORUS_WORDS: &[&str] = &[
    "pre", "pré", "post", "pós", "before", "after", "to", "into", "пред",
];

/// It stands between two songs of one file.
pub(crate) fn write_new_song(out: &mut impl Write) -> io::Result<()> {
    writeln!(out, "\n{{new_song}}")
}

pub(crate) fn write_chordpro(out: &mut impl Write, sheet: &ChordSheet) -> io::Result<()> {
    write_heading(out, &sheet.heading)?;
    for chord in &sheet.shapes {
        if chord.has_shape() && is_plain_name(&chord.name) {
            directive(out, "define", &definition_of(chord))?;
        }
    }
    for section in &sheet.sections {
        writeln!(out)?;
        write_section(out, section)?;
    }

    if !sheet.other_words.is_empty() {
        writeln!(out)?;
        directive(out, "comment", ChordSheet::OTHER_WORDS)?;
    }
    for line in sheet
        .other_words
        .iter()
        .flat_map(|words| words.trim().lines())
    {
        write_words(out, &as_text(line))?;
    }
    Ok(())
}

fn write_heading(out: &mut impl Write, heading: &SheetHeading) -> io::Result<()> {
    let title = Some(heading.title.as_str()).filter(|title| !title.is_empty());
    directive(out, "title", title.unwrap_or("Untitled"))?;
    if !heading.artist.is_empty() {
        directive(out, "artist", &heading.artist)?;
    }
    if let Some(key) = &heading.key {
        directive(out, "key", key)?;
    }
    if !heading.capo.is_open() {
        directive(out, "capo", &heading.capo.to_string())?;
    }
    directive(
        out,
        "tempo",
        &heading.tempo.per_minute().round().to_string(),
    )?;
    directive(out, "time", &heading.time.to_string())?;
    for remark in heading.unusual_tuning().iter().chain(&heading.remarks) {
        directive(out, "comment", remark)?;
    }
    Ok(())
}

/// As in `Bm base-fret 2 frets x 1 3 3 2 1`. Fret 1 is the base fret.
fn definition_of(chord: &Chord) -> String {
    const FRETS_FROM_NUT: u8 = 4;

    let is_near_nut = chord
        .pressed_frets()
        .all(|fret| fret.number() <= FRETS_FROM_NUT);
    let base = match chord.pressed_frets().min() {
        Some(lowest) if !is_near_nut => lowest.number(),
        _ => 1,
    };

    let mut definition = format!("{} base-fret {base} frets", chord.name);
    for string in chord.strings.iter().rev() {
        definition += &match string.fret {
            None => " x".to_string(),
            Some(fret) if fret.is_open() => " 0".to_string(),
            Some(fret) => format!(" {}", fret.number() - base + 1),
        };
    }
    definition
}

fn write_section(out: &mut impl Write, section: &SheetSection) -> io::Result<()> {
    let name = section.name.as_ref().map(|name| name.listed_name());
    // In a label, `=` would start an attribute.
    let mut label = name.unwrap_or_default().replace('=', "-");
    if let Some(reference) = section.reference() {
        label = format!("{label}: {reference}");
    }
    let environment = if names_chorus(&label) {
        "chorus"
    } else {
        "verse"
    };

    let is_sung = |line: &SheetLine| matches!(line.content, LineContent::Sung(_));
    let starts_sung = section.lines().first().is_some_and(is_sung);
    if !starts_sung && !label.is_empty() {
        directive(out, "comment", &std::mem::take(&mut label))?;
    }
    if let Some(strum) = &section.strum {
        directive(out, "comment_italic", &strum.text())?;
    }
    // Environments do not nest, so a grid ends a verse.
    for run in section
        .lines()
        .chunk_by(|one, next| is_sung(one) == is_sung(next))
    {
        if is_sung(&run[0]) {
            directive(
                out,
                &format!("start_of_{environment}"),
                &std::mem::take(&mut label),
            )?;
            write_lines(out, run)?;
            directive(out, &format!("end_of_{environment}"), "")?;
        } else {
            directive(out, "start_of_grid", &shape_of_grid(run))?;
            write_lines(out, run)?;
            directive(out, "end_of_grid", "")?;
        }
    }
    Ok(())
}

fn names_chorus(label: &str) -> bool {
    let lowered = label.to_lowercase();
    let words = lowered.split(|letter: char| !letter.is_alphabetic());
    words
        .take_while(|word| !BESIDE_CHORUS_WORDS.contains(word))
        .any(|word| CHORUS_WORDS.contains(&word))
}

/// As in `0+16+2`: no left margin, the cells of the longest row, and a margin for a repeat count.
fn shape_of_grid(lines: &[SheetLine]) -> String {
    let mut most_cells = 0;
    for line in lines {
        if let LineContent::Grid(bars) = &line.content {
            for row in bars.chunks(BARS_PER_ROW) {
                most_cells = most_cells.max(row.iter().map(|bar| bar.cells.len()).sum());
            }
        }
    }
    format!("0+{most_cells}+2")
}

fn write_lines(out: &mut impl Write, lines: &[SheetLine]) -> io::Result<()> {
    for line in lines {
        match &line.content {
            LineContent::Sung(segments) => write_sung(out, segments, line.repeat_count())?,
            LineContent::Grid(bars) => write_grid(out, bars, line.repeat_count())?,
        }
    }
    Ok(())
}

fn write_sung(out: &mut impl Write, segments: &[Segment], count: Option<String>) -> io::Result<()> {
    let mut text = String::new();
    let mut is_within_word = false;
    for segment in segments {
        if let Some(mark) = &segment.chord {
            text += &bracketed(mark);
        }
        text += &as_text(&segment.words);
        if !segment.words.is_empty() {
            is_within_word = !segment.words.ends_with(' ');
        } else if !is_within_word {
            text.push(' ');
        }
    }
    if let Some(count) = count {
        text = format!("{} ({count})", text.trim_end());
    }
    write_words(out, &text)
}

/// A line that starts with `#` would be a remark, which readers leave out.
fn write_words(out: &mut impl Write, line: &str) -> io::Result<()> {
    match line.trim().strip_prefix('#') {
        Some(rest) => writeln!(out, "♯{rest}"),
        None => writeln!(out, "{}", line.trim()),
    }
}

/// What is no chord is an annotation, which readers show but do not transpose.
fn bracketed(mark: &ChordMark) -> String {
    if is_plain_name(&mark.name) {
        format!("[{}]", mark.name)
    } else {
        format!("[*{}]", as_text(&mark.name))
    }
}

fn write_grid(out: &mut impl Write, bars: &[GridBar], count: Option<String>) -> io::Result<()> {
    let rows: Vec<&[GridBar]> = bars.chunks(BARS_PER_ROW).collect();
    for (index, row) in rows.iter().enumerate() {
        let opening = if index == 0 && count.is_some() {
            "|:"
        } else {
            "|"
        };
        let closing = match &count {
            Some(count) if index + 1 == rows.len() => format!(":| {count}"),
            _ => "|".to_string(),
        };
        let texts: Vec<String> = row.iter().map(text_of_bar).collect();
        writeln!(out, "{opening} {} {closing}", texts.join(" | "))?;
    }
    Ok(())
}

/// In a grid, `|` and `:` make a bar line, and `~` parts two chords.
fn text_of_bar(bar: &GridBar) -> String {
    let text_of = |cell: &Cell| as_text(cell.text()).replace(['|', ':', '~'], "-");
    let cells: Vec<String> = bar.cells.iter().map(text_of).collect();
    cells.join(" ")
}

fn is_plain_name(name: &str) -> bool {
    let is_of_a_name = |letter: char| letter.is_alphanumeric() || "#+-/()°".contains(letter);
    name.chars().all(is_of_a_name)
}

fn directive(out: &mut impl Write, name: &str, value: &str) -> io::Result<()> {
    if value.is_empty() {
        return writeln!(out, "{{{name}}}");
    }
    writeln!(out, "{{{name}: {}}}", as_text(value))
}

fn as_text(text: &str) -> String {
    let harmless = |letter: char| {
        let lookalike = LOOKALIKES.iter().find(|(sign, _)| *sign == letter);
        lookalike.map_or(letter, |&(_, other)| other)
    };
    text.chars().map(harmless).collect()
}

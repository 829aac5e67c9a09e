//! What the line after `:` does: it takes a measure's number, a range to select, or a part of a
//! section's name.

use super::cursor::Cursor;
use super::selection::Selection;
use crate::analysis::{Section, sections_named};
use crate::song::{MeasureIndex, Song};
use crate::tui::case_folding::case_folded;
use crate::tui::open_song::OpenSong;

pub(super) fn go_to(
    typed: &str,
    opened: &OpenSong,
    cursor: &mut Cursor,
    selection: &mut Selection,
) -> Result<(), String> {
    let typed = typed.trim();
    if case_folded(typed).is_empty() {
        return Ok(());
    }
    let song = &opened.song;
    if let Ok(number) = typed.parse() {
        cursor.go_to(measure_numbered(number, song)?);
    } else if let Some(ends) = ends_of_range(typed, song) {
        let one = measure_numbered(ends[0], song)?;
        let other = measure_numbered(ends[1], song)?;
        *selection = Selection::between(one, other);
        cursor.go_to(one.min(other));
    } else {
        cursor.go_to(section_start(typed, opened.sections(), cursor.measure())?);
    }
    Ok(())
}

/// The numbers of `9-16`. As on the command line, `9-` reaches to the end.
fn ends_of_range(typed: &str, song: &Song) -> Option<[usize; 2]> {
    let (first, last) = typed.split_once('-')?;
    let last = match last.trim() {
        "" => song.measure_count(),
        number => number.parse().ok()?,
    };
    Some([first.trim().parse().ok()?, last])
}

fn measure_numbered(number: usize, song: &Song) -> Result<MeasureIndex, String> {
    let count = song.measure_count();
    match MeasureIndex::from_number(number) {
        Some(measure) if number <= count => Ok(measure),
        Some(_) | None => Err(format!(
            "there is no measure {number}: this song has {count}"
        )),
    }
}

/// Of several sections with the name, it is the next after `from`, or else the first.
fn section_start(
    name: &str,
    sections: &[Section],
    from: MeasureIndex,
) -> Result<MeasureIndex, String> {
    let found = sections_named(name, sections, case_folded).map_err(|error| error.to_string())?;
    let mut starts = found.iter().map(|&index| sections[index].measure);
    let first = sections[found[0]].measure;
    Ok(starts.find(|&start| start > from).unwrap_or(first))
}

//! What the line after `:` does: it takes a measure's number, or a part of a section's name.

use super::cursor::Cursor;
use super::reply::Reply;
use crate::analysis::{Section, sections_named};
use crate::song::{MeasureIndex, Song};
use crate::tui::case_folding::case_folded;
use crate::tui::open_song::OpenSong;

pub(super) fn go_to(typed: &str, opened: &OpenSong, cursor: &mut Cursor, reply: &mut Reply) {
    let typed = typed.trim();
    if case_folded(typed).is_empty() {
        return;
    }
    let found = match typed.parse() {
        Ok(number) => measure_numbered(number, &opened.song),
        Err(_) => section_start(typed, opened.sections(), cursor.measure()),
    };
    match found {
        Ok(measure) => cursor.go_to(measure),
        Err(why) => reply.say(why),
    }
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

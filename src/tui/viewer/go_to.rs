//! What the line after `:` does: it takes a measure's number, or a part of a marker's name.

use super::cursor::Cursor;
use super::reply::Reply;
use crate::song::{MeasureIndex, Song};
use crate::tui::case_folding::case_folded;

pub(super) fn go_to(typed: &str, song: &Song, cursor: &mut Cursor, reply: &mut Reply) {
    let typed = typed.trim();
    if case_folded(typed).is_empty() {
        return;
    }
    let found = match typed.parse() {
        Ok(number) => measure_numbered(number, song),
        Err(_) => measure_marked(typed, song),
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

fn measure_marked(name: &str, song: &Song) -> Result<MeasureIndex, String> {
    let wanted = case_folded(name);
    for marker in song.markers() {
        if case_folded(marker.name).contains(&wanted) {
            return Ok(marker.measure);
        }
    }
    Err(format!("no marker is named \"{name}\""))
}

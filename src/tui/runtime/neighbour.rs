//! Finds the next or the previous song of the list that can be opened.

use crate::decode::DecodeOptions;
use crate::tui::input::StepDirection;
use crate::tui::library::Library;
use crate::tui::open_song::OpenSong;

pub(super) struct Neighbour {
    pub(super) row: usize,
    pub(super) opened: OpenSong,
    /// It tells of the songs that were skipped on the way, if there are any.
    pub(super) remark: Option<String>,
}

/// The error is a sentence for the screen.
pub(super) fn find_neighbour(
    library: &Library,
    direction: StepDirection,
    decoding: &DecodeOptions,
) -> Result<Neighbour, String> {
    let mut skipped = Vec::new();
    for (row, location) in library.songs_beyond(direction) {
        match OpenSong::read(location, decoding) {
            Ok(opened) => {
                let remark = describe_skipped(&skipped);
                return Ok(Neighbour {
                    row,
                    opened,
                    remark,
                });
            }
            Err(why) => skipped.push(format!("{}: {why}", location.file_name())),
        }
    }

    let end = match direction {
        StepDirection::Back => "this is the first song",
        StepDirection::Forward => "this is the last song",
    };
    Err(match describe_skipped(&skipped) {
        Some(remark) => format!("{end} that opens; {remark}"),
        None => end.to_string(),
    })
}

fn describe_skipped(skipped: &[String]) -> Option<String> {
    match skipped {
        [] => None,
        [only] => Some(format!("skipped {only}")),
        [first, ..] => Some(format!("skipped {} songs, first {first}", skipped.len())),
    }
}

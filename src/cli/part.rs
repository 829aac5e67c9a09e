//! The song as the command line arranges it, and the tracks of it that were chosen.

use super::args::Args;
use super::failure::Failure;
use super::select::{self, SelectError};
use crate::analysis::has_shapes;
use crate::arrange::{Arrangement, CapoChoice, Keep, TrackMap, arrange};
use crate::song::{Song, TrackIndex};

pub(super) struct ChosenPart {
    pub(super) song: Song,
    /// They are in the order asked for. With no choice, it is all of them.
    pub(super) tracks: Vec<TrackIndex>,
}

impl ChosenPart {
    pub(super) fn of(args: &Args, original: Song) -> Result<Self, Failure> {
        let chosen = chosen_tracks(args, &original)?;
        let mut arrangement = arrangement_for(args, &original)?;
        if args.asks_for_chord_sheet() && is_capo_left_to_sheet(&original, &arrangement) {
            arrangement.capo = None;
        }
        if arrangement.is_original() {
            return Ok(Self {
                song: original,
                tracks: chosen,
            });
        }

        let song = arrange(&original, &arrangement)?;
        let tracks = TrackMap::new(&original, &arrangement).all_arranged(&chosen);
        Ok(Self { song, tracks })
    }
}

/// A chord sheet finds the easiest capo by itself, and needs no track to put a capo on.
fn is_capo_left_to_sheet(original: &Song, arrangement: &Arrangement) -> bool {
    match arrangement.capo {
        None => false,
        Some(CapoChoice::Easiest) => true,
        Some(CapoChoice::At(_)) => {
            arrangement.keep == Keep::Sound && !original.tracks().iter().any(has_shapes)
        }
    }
}

/// `--without` may only take all tracks away if `--click` leaves something to hear.
fn chosen_tracks(args: &Args, original: &Song) -> Result<Vec<TrackIndex>, SelectError> {
    let left_out = select::named_tracks(original, &args.without)?;
    let mut chosen = select::tracks(original, &args.track)?;
    chosen.retain(|track| !left_out.contains(track));
    if chosen.is_empty() && !left_out.is_empty() && !args.click {
        return Err(SelectError::NoTrackLeft);
    }
    Ok(chosen)
}

/// `--track` names the tracks of the original.
pub(super) fn arrangement_for(args: &Args, original: &Song) -> Result<Arrangement, Failure> {
    let mut arrangement = args.arrangement();
    if !args.track.is_empty() {
        arrangement.tracks = select::tracks(original, &args.track)?;
    }
    Ok(arrangement)
}

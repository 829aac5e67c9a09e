//! An arrangement as it is remembered. A merge is no part of that.

use super::arranged_song::without_idle_tracks;
use crate::arrange::{Arrangement, CapoChoice, Keep, Staves, UnknownTuning};
use crate::song::{Fret, TrackIndex};
use crate::store::{StoredArrangement, StoredCapo};

/// Returns `None` if there is nothing to remember.
pub(super) fn to_stored(arrangement: &Arrangement) -> Option<StoredArrangement> {
    let mut lasting = arrangement.clone();
    lasting.staves = Staves::Apart;
    if lasting.is_original() {
        return None;
    }
    let lasting = without_idle_tracks(lasting);
    Some(StoredArrangement {
        transpose: lasting.transpose,
        tuning: lasting.tuning.map(|tuning| tuning.to_string()),
        capo: lasting.capo.map(|capo| match capo {
            CapoChoice::At(fret) => StoredCapo::Fret(fret.number()),
            CapoChoice::Easiest => StoredCapo::Auto,
        }),
        keep_frets: lasting.keep == Keep::Frets,
        tracks: lasting.tracks.iter().map(|track| track.number()).collect(),
    })
}

pub(super) fn from_stored(stored: &StoredArrangement) -> Result<Arrangement, UnknownTuning> {
    let track_numbers = stored.tracks.iter().copied();
    Ok(Arrangement {
        transpose: stored.transpose,
        tuning: stored.tuning.as_deref().map(str::parse).transpose()?,
        capo: stored.capo.map(|capo| match capo {
            StoredCapo::Fret(number) => CapoChoice::At(Fret::new(number)),
            StoredCapo::Auto => CapoChoice::Easiest,
        }),
        keep: if stored.keep_frets {
            Keep::Frets
        } else {
            Keep::Sound
        },
        staves: Staves::Apart,
        tracks: track_numbers.filter_map(TrackIndex::from_number).collect(),
    })
}

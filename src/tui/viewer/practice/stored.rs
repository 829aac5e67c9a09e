//! A practice as it is remembered. It names the tracks of the song as that was written.

use crate::play::{LoopedPassage, Practice, Speed, Training, Volume};
use crate::song::{MeasureIndex, MeasureRange, Song, Ticks};
use crate::store::{StoredPassage, StoredPractice};
use crate::tui::viewer::arranging::ArrangedSong;

/// Returns `None` if there is nothing to remember.
pub(crate) fn to_stored(
    practice: &Practice,
    looped: Option<LoopedPassage>,
    song: &ArrangedSong,
) -> Option<StoredPractice> {
    if looped.is_none() && *practice == Practice::default() {
        return None;
    }
    let mut stored = StoredPractice {
        looped: looped.map(loop_to_stored),
        speed: Some(practice.speed.in_percent()),
        trainer: practice.trainer,
        trainer_step: Some(practice.training.step),
        trainer_passes: Some(practice.training.passes),
        trainer_target: Some(practice.training.target.in_percent()),
        metronome: practice.metronome,
        count_in: practice.count_in,
        count_in_each_pass: practice.count_in_each_pass,
        click_volume: Some(practice.click_volume.in_percent()),
        ..StoredPractice::default()
    };
    for original in song.original.song.track_indexes() {
        let shown = song.map.arranged(original);
        if practice.muted.contains(&shown) {
            stored.muted.push(original.number());
        }
        if practice.soloed.contains(&shown) {
            stored.soloed.push(original.number());
        }
        if let Some(volume) = practice.volumes.get(&shown) {
            stored
                .volumes
                .insert(original.number(), volume.in_percent());
        }
    }
    Some(stored)
}

/// Numbers are brought within their limits, and tracks that the song lacks are left out.
pub(crate) fn practice_from_stored(stored: &StoredPractice, song: &ArrangedSong) -> Practice {
    let usual = Training::default();
    let training = Training {
        step: stored.trainer_step.unwrap_or(usual.step),
        passes: stored.trainer_passes.unwrap_or(usual.passes),
        target: stored.trainer_target.map_or(usual.target, Speed::nearest),
    };
    let mut practice = Practice {
        speed: stored.speed.map_or(Speed::NORMAL, Speed::nearest),
        trainer: stored.trainer,
        training: training.within_limits(),
        metronome: stored.metronome,
        count_in: stored.count_in,
        count_in_each_pass: stored.count_in_each_pass,
        click_volume: stored.click_volume.map_or(Volume::NORMAL, Volume::nearest),
        ..Practice::default()
    };
    for shown in song.shown.song.track_indexes() {
        let number = song.original_of(shown).number();
        if stored.muted.contains(&number) {
            practice.muted.insert(shown);
        }
        if stored.soloed.contains(&number) {
            practice.soloed.insert(shown);
        }
        if let Some(&percent) = stored.volumes.get(&number) {
            practice.set_volume(shown, Volume::nearest(percent));
        }
    }
    practice
}

pub(super) fn loop_to_stored(passage: LoopedPassage) -> StoredPassage {
    StoredPassage {
        first: passage.measures.start.number(),
        last: passage.measures.last().number(),
        start: passage.start_at.quarters(),
        end: passage.end_at.map(Ticks::quarters),
    }
}

/// Returns `None` if the song, which may have changed since, has no such place.
pub(crate) fn loop_from_stored(stored: StoredPassage, song: &Song) -> Option<LoopedPassage> {
    let first = MeasureIndex::from_number(stored.first)?;
    let last = MeasureIndex::from_number(stored.last)?;
    let passage = LoopedPassage {
        measures: MeasureRange::inclusive(first, last),
        start_at: Ticks::from_quarters(stored.start),
        end_at: stored.end.map(Ticks::from_quarters),
    };
    passage.fits(song).then_some(passage)
}

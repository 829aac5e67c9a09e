//! Loops that start and end on any beat: how they are set, and what they are called.

use crate::play::LoopedPassage;
use crate::song::{MeasureRange, Position, Song, Ticks, TrackIndex};

/// The loop with its start moved to a beat. If it has no end after that, it runs to the song's end.
pub(crate) fn starting_at(
    beat: Position,
    looped: Option<LoopedPassage>,
    song: &Song,
) -> LoopedPassage {
    let mut passage = match looped {
        Some(looped) if beat < looped.end() => looped,
        _ => LoopedPassage::whole(song.all_measures()),
    };
    passage.measures.start = beat.measure;
    passage.start_at = beat.at;
    passage
}

/// The loop with a beat of a track as its last. If it has no start before that, the measure's is used.
pub(crate) fn ending_with(
    beat: Position,
    track: TrackIndex,
    looped: Option<LoopedPassage>,
    song: &Song,
) -> LoopedPassage {
    let start = match looped {
        Some(looped) if looped.start() <= beat => looped.start(),
        _ => Position::start_of(beat.measure),
    };
    let length = song.measure(beat.measure).length();
    let beats = song.track(track).bar(beat.measure).beats();
    let starts = beats
        .filter(|other| other.is_timed())
        .map(|other| other.start());
    LoopedPassage {
        measures: MeasureRange::inclusive(start.measure, beat.measure),
        start_at: start.at,
        end_at: starts.filter(|&at| beat.at < at && at < length).min(),
    }
}

/// As in `5-8`, or `5:3-8:2.5` from beat 3 of measure 5 up to the middle of beat 2 of measure 8.
pub(crate) fn passage_numbers(passage: LoopedPassage, song: &Song) -> String {
    let mut first = passage.measures.start.number().to_string();
    if passage.start_at > Ticks::ZERO {
        first += &format!(":{}", count_at(passage.start(), song));
    }
    let mut last = passage.measures.last().number().to_string();
    if passage.end_at.is_some() {
        last += &format!(":{}", count_at(passage.end(), song));
    }
    format!("{first}-{last}")
}

/// As in `measure 5`, `measures 5-8` or `measures 5:3-8`.
pub(crate) fn describe_passage(passage: LoopedPassage, song: &Song) -> String {
    let first = passage.measures.start;
    if passage == LoopedPassage::whole(MeasureRange::single(first)) {
        format!("measure {}", first.number())
    } else {
        format!("measures {}", passage_numbers(passage, song))
    }
}

/// The metronome's beats count from 1. Two decimals tell the usual note values apart.
fn count_at(position: Position, song: &Song) -> f64 {
    let pulse = song.measure(position.measure).time_signature().pulse();
    let count = position.at.quarters() / pulse.quarters() + 1.0;
    (count * 100.0).round() / 100.0
}

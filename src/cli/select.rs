//! Which tracks and measures of a song `--track` and `--measures` mean.

use super::choice::{MeasureChoice, TrackChoice};
use crate::analysis::{Analysis, Section, SectionLookupError, sections_named};
use crate::layout::numbered_title;
use crate::song::{MeasureIndex, MeasureRange, Song, Track, TrackIndex};
use crate::tui::case_folded;
use std::collections::HashSet;

#[derive(Debug, thiserror::Error)]
pub(super) enum SelectError {
    #[error("there is no track {asked}: this song has {count}")]
    Track { asked: usize, count: usize },
    #[error("no track is named \"{asked}\": {}", list_names(.names))]
    TrackName { asked: String, names: Vec<String> },
    #[error("there is no measure {asked}: this song has {count}")]
    Measure { asked: usize, count: usize },
    #[error("no marker is named \"{asked}\": {}", list_names(.names))]
    Marker { asked: String, names: Vec<String> },
    #[error(transparent)]
    SectionNumber(SectionLookupError),
    #[error("--without leaves no track to play")]
    NoTrackLeft,
}

fn list_names(names: &[String]) -> String {
    const MOST_LISTED: usize = 12;

    match names.len() {
        0 => "this song has none".to_string(),
        1..=MOST_LISTED => format!("this song has {}", names.join(", ")),
        _ => "--info lists them".to_string(),
    }
}

/// The tracks come in the order asked for. With no choice, it is all of them.
pub(super) fn tracks(song: &Song, choices: &[TrackChoice]) -> Result<Vec<TrackIndex>, SelectError> {
    if choices.is_empty() {
        return Ok(song.track_indexes().collect());
    }
    named_tracks(song, choices)
}

/// With no choice, it is none of them.
pub(super) fn named_tracks(
    song: &Song,
    choices: &[TrackChoice],
) -> Result<Vec<TrackIndex>, SelectError> {
    let mut chosen = Vec::new();
    for choice in choices {
        let found = match choice {
            TrackChoice::Numbered(track) => vec![existing_track(song, *track)?],
            TrackChoice::Named(asked) => tracks_named(song, asked)?,
        };
        for track in found {
            if !chosen.contains(&track) {
                chosen.push(track);
            }
        }
    }
    Ok(chosen)
}

/// With no choice, it is all of them.
pub(super) fn measures(
    song: &Song,
    analysis: &Analysis,
    choice: Option<&MeasureChoice>,
) -> Result<MeasureRange, SelectError> {
    match choice {
        None => Ok(song.all_measures()),
        Some(MeasureChoice::Marker(asked)) => section_named(song, analysis.sections(song), asked),
        Some(&MeasureChoice::Numbered { first, last }) => {
            let first = existing_measure(song, first)?;
            let last = existing_measure(song, last.unwrap_or(song.all_measures().last()))?;
            Ok(MeasureRange::inclusive(first, last))
        }
    }
}

fn existing_track(song: &Song, track: TrackIndex) -> Result<TrackIndex, SelectError> {
    let count = song.tracks().len();
    let asked = track.number();
    if asked > count {
        return Err(SelectError::Track { asked, count });
    }
    Ok(track)
}

fn existing_measure(song: &Song, measure: MeasureIndex) -> Result<MeasureIndex, SelectError> {
    let count = song.measure_count();
    let asked = measure.number();
    if asked > count {
        return Err(SelectError::Measure { asked, count });
    }
    Ok(measure)
}

/// If no track's name matches, the name of its instrument may.
fn tracks_named(song: &Song, asked: &str) -> Result<Vec<TrackIndex>, SelectError> {
    let titles = song.tracks().iter().map(Track::title);
    let mut found = indexes_matching(asked, titles);
    if found.is_empty() {
        found = indexes_matching(asked, song.tracks().iter().map(Track::instrument));
    }
    if found.is_empty() {
        return Err(SelectError::TrackName {
            asked: asked.to_string(),
            names: numbered_titles(song),
        });
    }
    Ok(found.into_iter().map(TrackIndex::new).collect())
}

fn numbered_titles(song: &Song) -> Vec<String> {
    let tracks = song.track_indexes();
    tracks.map(|track| numbered_title(song, track)).collect()
}

/// Of several sections with the name, it is the first.
fn section_named(
    song: &Song,
    sections: &[Section],
    asked: &str,
) -> Result<MeasureRange, SelectError> {
    let found = match sections_named(asked, sections, case_folded) {
        Ok(found) => found[0],
        Err(SectionLookupError::NoSuchName { name }) => {
            return Err(SelectError::Marker {
                asked: name,
                names: distinct_names(sections),
            });
        }
        Err(error) => return Err(SelectError::SectionNumber(error)),
    };
    let next = sections.get(found + 1);
    Ok(MeasureRange {
        start: sections[found].measure,
        end: next.map_or(song.all_measures().end, |next| next.measure),
    })
}

fn distinct_names(sections: &[Section]) -> Vec<String> {
    let mut seen = HashSet::new();
    let mut names = Vec::new();
    for section in sections {
        if seen.insert(&section.name) {
            names.push(section.listed_name());
        }
    }
    names
}

/// The indexes of the names that equal `asked`, or else of those that contain it. Case is ignored.
fn indexes_matching<'a>(asked: &str, names: impl Iterator<Item = &'a str>) -> Vec<usize> {
    let asked = asked.to_lowercase();
    let mut exact = Vec::new();
    let mut partial = Vec::new();
    for (index, name) in names.enumerate() {
        let name = name.to_lowercase();
        if name == asked {
            exact.push(index);
        } else if name.contains(&asked) {
            partial.push(index);
        }
    }
    if exact.is_empty() { partial } else { exact }
}

//! Which tracks and measures of a song `--track` and `--measures` mean.

use crate::old_song::{Song, printable};
use std::ops::Range;
use std::str::FromStr;

#[derive(Debug, Clone)]
pub enum TrackChoice {
    Number(usize),
    Name(String),
}

#[derive(Debug, Clone)]
pub enum MeasureChoice {
    /// From 1; `None` is the last.
    Numbers(usize, Option<usize>),
    Marker(String),
}

#[derive(Debug, thiserror::Error)]
pub enum SelectError {
    #[error("there is no track {asked}: this song has {count}")]
    Track { asked: usize, count: usize },
    #[error("no track is named \"{asked}\": {}", among(.names))]
    TrackName { asked: String, names: Vec<String> },
    #[error("there is no measure {asked}: this song has {count}")]
    Measure { asked: usize, count: usize },
    #[error("no marker is named \"{asked}\": {}", among(.names))]
    Marker { asked: String, names: Vec<String> },
}

fn among(names: &[String]) -> String {
    match names.len() {
        0 => "this song has none".into(),
        1..=12 => format!("this song has {}", names.join(", ")),
        _ => "--info lists them".into(),
    }
}

/// A number too large to hold is still a number, and no song has it.
fn number(text: &str) -> Option<usize> {
    let text = text.trim();
    (!text.is_empty() && text.bytes().all(|byte| byte.is_ascii_digit()))
        .then(|| text.parse().unwrap_or(usize::MAX))
}

impl FromStr for TrackChoice {
    type Err = &'static str;

    fn from_str(text: &str) -> Result<Self, Self::Err> {
        match number(text) {
            Some(0) => Err("tracks count from 1"),
            Some(number) => Ok(Self::Number(number)),
            None if text.contains(',') && text.split(',').all(|part| number(part).is_some()) => {
                Err("give --track once for each track")
            }
            None => Ok(Self::Name(printable(text))),
        }
    }
}

impl FromStr for MeasureChoice {
    type Err = &'static str;

    fn from_str(text: &str) -> Result<Self, Self::Err> {
        let (first, last) = text.split_once('-').unwrap_or((text, text));
        match (number(first), number(last)) {
            (Some(0), _) => Err("measures count from 1"),
            (Some(first), Some(last)) if last < first => Err("the range ends before it starts"),
            (Some(first), end) if end.is_some() || last.is_empty() => Ok(Self::Numbers(first, end)),
            _ => Ok(Self::Marker(printable(text))),
        }
    }
}

/// The indexes of the names that are `asked`, or failing that contain it, in any case.
fn matching<'a>(asked: &str, names: impl Iterator<Item = (usize, &'a str)>) -> Vec<usize> {
    let asked = asked.to_lowercase();
    let found: Vec<_> = names
        .map(|(index, name)| (index, name.to_lowercase()))
        .filter(|(_, name)| name.contains(&asked))
        .collect();
    let exact = found.iter().any(|(_, name)| *name == asked);
    found
        .into_iter()
        .filter(|(_, name)| !exact || *name == asked)
        .map(|(index, _)| index)
        .collect()
}

/// In the order asked for; all of them if none is.
pub fn tracks(song: &Song, choices: &[TrackChoice]) -> Result<Vec<usize>, SelectError> {
    let count = song.tracks.len();
    let mut chosen = Vec::new();
    for choice in choices {
        let found = match choice {
            &TrackChoice::Number(asked) if asked > count => {
                return Err(SelectError::Track { asked, count });
            }
            TrackChoice::Number(number) => vec![number - 1],
            TrackChoice::Name(asked) => {
                let by_name = matching(
                    asked,
                    song.tracks.iter().map(|track| track.title()).enumerate(),
                );
                let by_instrument = matching(
                    asked,
                    song.tracks
                        .iter()
                        .map(|track| track.instrument())
                        .enumerate(),
                );
                let names = || {
                    song.tracks
                        .iter()
                        .map(|track| track.title().into())
                        .collect()
                };
                let found = [by_name, by_instrument]
                    .into_iter()
                    .find(|found| !found.is_empty());
                found.ok_or_else(|| SelectError::TrackName {
                    asked: asked.clone(),
                    names: names(),
                })?
            }
        };
        let new: Vec<usize> = found
            .into_iter()
            .filter(|track| !chosen.contains(track))
            .collect();
        chosen.extend(new);
    }
    Ok(if choices.is_empty() {
        (0..count).collect()
    } else {
        chosen
    })
}

/// A marker's measures last until the next marker.
pub fn measures(song: &Song, choice: Option<&MeasureChoice>) -> Result<Range<usize>, SelectError> {
    let count = song.measures.len();
    match choice {
        None => Ok(0..count),
        Some(&MeasureChoice::Numbers(first, last)) => {
            match [first, last.unwrap_or(0)]
                .into_iter()
                .find(|&number| number > count)
            {
                Some(asked) => Err(SelectError::Measure { asked, count }),
                None => Ok(first - 1..last.unwrap_or(count)),
            }
        }
        Some(MeasureChoice::Marker(asked)) => {
            let names = || song.markers().map(|(_, name)| name.into()).collect();
            let start =
                *matching(asked, song.markers())
                    .first()
                    .ok_or_else(|| SelectError::Marker {
                        asked: asked.clone(),
                        names: names(),
                    })?;
            Ok(start
                ..song
                    .markers()
                    .map(|(measure, _)| measure)
                    .find(|&next| next > start)
                    .unwrap_or(count))
        }
    }
}

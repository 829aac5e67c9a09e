//! The values of options such as `--track` and `--measures`, before they meet a song.

use crate::arrange::{Arrangement, CapoChoice};
use crate::decode::printable;
use crate::song::{Fret, MeasureIndex, TrackIndex};
use crate::store::Paper;
use std::str::FromStr;

#[derive(Debug, Clone)]
pub(super) enum TrackChoice {
    Numbered(TrackIndex),
    Named(String),
}

#[derive(Debug, Clone)]
pub(super) enum MeasureChoice {
    Numbered {
        first: MeasureIndex,
        /// `None` stands for the last measure of the song.
        last: Option<MeasureIndex>,
    },
    Marker(String),
}

impl FromStr for TrackChoice {
    type Err = &'static str;

    fn from_str(text: &str) -> Result<Self, Self::Err> {
        if let Some(number) = parse_number(text) {
            let track = TrackIndex::from_number(number).ok_or("tracks count from 1")?;
            return Ok(Self::Numbered(track));
        }
        let is_list_of_numbers = text.split(',').all(|item| parse_number(item).is_some());
        if is_list_of_numbers {
            return Err("give the option once for each track");
        }
        Ok(Self::Named(printable(text)))
    }
}

impl FromStr for MeasureChoice {
    type Err = &'static str;

    fn from_str(text: &str) -> Result<Self, Self::Err> {
        // A single number N stands for the range N-N.
        let (before_dash, after_dash) = text.split_once('-').unwrap_or((text, text));
        let Some(first_number) = parse_number(before_dash) else {
            return Ok(Self::Marker(printable(text)));
        };
        let first = MeasureIndex::from_number(first_number).ok_or("measures count from 1")?;

        match parse_number(after_dash) {
            Some(number) if number < first_number => Err("the range ends before it starts"),
            Some(number) => Ok(Self::Numbered {
                first,
                last: MeasureIndex::from_number(number),
            }),
            None if after_dash.is_empty() => Ok(Self::Numbered { first, last: None }),
            None => Ok(Self::Marker(printable(text))),
        }
    }
}

pub(super) fn parse_interval(text: &str) -> Result<i32, String> {
    let widest = Arrangement::WIDEST_INTERVAL;
    match text.trim().parse() {
        Ok(semitones) if (-widest..=widest).contains(&semitones) => Ok(semitones),
        _ => Err(format!(
            "a neck has two octaves: give semitones from -{widest} to {widest}"
        )),
    }
}

pub(super) fn parse_capo(text: &str) -> Result<CapoChoice, String> {
    let highest = Arrangement::HIGHEST_CAPO;
    if text.trim().eq_ignore_ascii_case("auto") {
        return Ok(CapoChoice::Easiest);
    }
    match text.trim().parse().map(Fret::new) {
        Ok(fret) if fret <= highest => Ok(CapoChoice::At(fret)),
        _ => Err(format!(
            "a capo must leave some neck: give a fret from 0 to {highest}, or auto"
        )),
    }
}

pub(super) fn parse_paper(text: &str) -> Result<Paper, &'static str> {
    Paper::named(text).ok_or("give a4 or letter")
}

pub(super) fn parse_passes(text: &str) -> Result<u8, String> {
    const MOST_PASSES: u8 = 100;

    match text.trim().parse() {
        Ok(passes @ 1..=MOST_PASSES) => Ok(passes),
        _ => Err(format!("give a number from 1 to {MOST_PASSES}")),
    }
}

/// A number that overflows becomes `usize::MAX`, so that it is not taken for a name.
fn parse_number(text: &str) -> Option<usize> {
    let digits = text.trim();
    if digits.is_empty() || !digits.bytes().all(|byte| byte.is_ascii_digit()) {
        return None;
    }
    Some(digits.parse().unwrap_or(usize::MAX))
}

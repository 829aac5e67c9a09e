//! Names guessed sections `Part A`, `Part B`, with the same letter where the music returns.

use super::digest::TrackDigest;
use super::section::{PART_PREFIX, Section};
use crate::analysis::guessing::Source;
use crate::song::{MeasureIndex, MeasureRange, TrackKind};

const LETTER_COUNT: usize = 26;
/// A section is only compared with so many of the latest parts, which keeps the work linear.
const MOST_PARTS_COMPARED: usize = LETTER_COUNT;
/// Sections are compared by their openings, since the same music often ends differently.
const MOST_MEASURES_COMPARED: usize = 8;
/// Two sections with this likeness are the same music.
const LEAST_LIKENESS: f32 = 0.45;
/// A bar that only one of two sections has counts less: a later verse often adds an instrument.
const ADDED_BAR_WEIGHT: f32 = 0.5;
/// One beat may serve a whole song, so the drums say little about which part it is.
const DRUMS_WEIGHT: f32 = 0.25;

/// The last section lasts up to `end`.
pub(super) fn name_sections(
    starts: &[MeasureIndex],
    end: MeasureIndex,
    tracks: &[TrackDigest],
) -> Vec<Section> {
    // For each letter, the first section that has it.
    let mut parts: Vec<MeasureRange> = Vec::new();
    let mut sections = Vec::new();
    for (index, &start) in starts.iter().enumerate() {
        let measures = MeasureRange {
            start,
            end: starts.get(index + 1).copied().unwrap_or(end),
        };
        let part = closest_part(measures, &parts, tracks).unwrap_or(parts.len());
        if part == parts.len() {
            parts.push(measures);
        }
        sections.push(Section {
            measure: start,
            name: format!("{PART_PREFIX}{}", letters_of(part)),
            source: Source::Guess,
        });
    }
    sections
}

/// Returns `None` if the section is new music.
fn closest_part(
    section: MeasureRange,
    parts: &[MeasureRange],
    tracks: &[TrackDigest],
) -> Option<usize> {
    let mut closest = None;
    let mut to_beat = LEAST_LIKENESS;
    let too_old = parts.len().saturating_sub(MOST_PARTS_COMPARED);
    for (index, &part) in parts.iter().enumerate().skip(too_old) {
        let likeness = likeness_of(section, part, tracks);
        if likeness > to_beat {
            closest = Some(index);
            to_beat = likeness;
        }
    }
    closest
}

/// The weighted mean of the likeness of their bars, from 0 to 1.
fn likeness_of(one: MeasureRange, other: MeasureRange, tracks: &[TrackDigest]) -> f32 {
    let length = one.len().min(other.len()).min(MOST_MEASURES_COMPARED);
    let mut total = 0.0;
    let mut total_weight = 0.0;
    for track in tracks {
        let weight = if track.kind == TrackKind::Drums {
            DRUMS_WEIGHT
        } else {
            1.0
        };
        let bars = &track.bars[one.start.index()..][..length];
        let other_bars = &track.bars[other.start.index()..][..length];
        for (bar, other_bar) in bars.iter().zip(other_bars) {
            if bar.is_silent() != other_bar.is_silent() {
                total_weight += weight * ADDED_BAR_WEIGHT;
            } else if !bar.is_silent() {
                total += weight * bar.likeness(other_bar);
                total_weight += weight;
            }
        }
    }
    if total_weight == 0.0 {
        // Both are silent.
        return 1.0;
    }
    total / total_weight
}

/// `A` to `Z`, and then `AA`, `AB` and so on.
fn letters_of(part: usize) -> String {
    let mut letters = match part / LETTER_COUNT {
        0 => String::new(),
        rounds => letters_of(rounds - 1),
    };
    letters.push(char::from(b'A' + (part % LETTER_COUNT) as u8));
    letters
}

#[cfg(test)]
mod tests {
    use super::letters_of;

    #[test]
    fn letters_double_after_z() {
        let letters = [0, 25, 26, 27, 701, 702].map(letters_of);
        assert_eq!(letters, ["A", "Z", "AA", "AB", "ZZ", "AAA"]);
    }
}

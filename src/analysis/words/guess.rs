//! Decides whether a track's beat text is sung, and which of it.
//!
//! Sung words are many and varied, follow each other closely, and seldom speak of playing.

use super::beat_text::{TextKind, kind_of};
use super::typed::pieces_of;
use crate::analysis::musician::{Musician, musician_named};
use crate::song::{Beat, Track, TrackKind};
use std::collections::BTreeSet;

/// What a track must show to be taken for a singer's.
struct SingerEvidence {
    texts: usize,
    different_words: usize,
    /// The share of plain words among all texts but chord names.
    percent_plain: usize,
    /// The share of the texts that have another nearby.
    percent_in_runs: usize,
}

const ASKED_OF_A_VOICE: SingerEvidence = SingerEvidence {
    texts: 2,
    different_words: 4,
    percent_plain: 50,
    percent_in_runs: 0,
};

const ASKED_OF_AN_INSTRUMENT: SingerEvidence = SingerEvidence {
    texts: 6,
    different_words: 10,
    percent_plain: 75,
    percent_in_runs: 60,
};

/// Two texts are in one run if they are at most so many measures apart.
const RUN_GAP: usize = 2;
/// With so many sure chord names on a track, its `A` and `Am` are chords too.
const CHORDS_OF_A_CHART: usize = 3;

struct SortedText<'a> {
    beat: Beat<'a>,
    kind: TextKind,
}

/// The beats whose text is sung, by position. There are none if the track does not sing.
pub(super) fn sung_beats(track: &Track) -> Vec<Beat<'_>> {
    if track.kind() == TrackKind::Drums {
        return Vec::new();
    }
    let texts = texts_of(track);
    if texts.is_empty() {
        return Vec::new();
    }
    let asked = match musician_named(track.name()) {
        Some(Musician::Singer) => ASKED_OF_A_VOICE,
        _ => ASKED_OF_AN_INSTRUMENT,
    };
    if !meets(&texts, &asked) {
        return Vec::new();
    }

    let names_chords = count_of(TextKind::Chord, &texts) >= CHORDS_OF_A_CHART;
    let mut sung = Vec::new();
    for text in &texts {
        let is_sung = match text.kind {
            TextKind::Words | TextKind::Extender => true,
            // A lone `Solo` over a rest is a cue.
            TextKind::Doubtful => text.beat.has_notes() || text.beat.text().contains(' '),
            TextKind::ChordOrWord => !names_chords,
            TextKind::Chord | TextKind::Remark => false,
        };
        if is_sung {
            sung.push(text.beat);
        }
    }
    // Where two voices have a text at once, the second stays above the staff.
    sung.dedup_by_key(|beat| beat.position());
    sung
}

fn texts_of(track: &Track) -> Vec<SortedText<'_>> {
    let mut texts = Vec::new();
    for bar in track.bars() {
        for beat in bar.beats() {
            if beat.has_details() && !beat.text().is_empty() {
                let kind = kind_of(beat.text());
                texts.push(SortedText { beat, kind });
            }
        }
    }
    texts.sort_by_key(|text| text.beat.position());
    texts
}

fn count_of(kind: TextKind, texts: &[SortedText]) -> usize {
    texts.iter().filter(|text| text.kind == kind).count()
}

fn meets(texts: &[SortedText], asked: &SingerEvidence) -> bool {
    let mut plain = Vec::new();
    for text in texts {
        if text.kind == TextKind::Words {
            plain.push(text.beat);
        }
    }
    let others = count_of(TextKind::Doubtful, texts) + count_of(TextKind::Remark, texts);

    plain.len() >= asked.texts
        && 100 * plain.len() >= asked.percent_plain * (plain.len() + others)
        && 100 * count_in_runs(&plain) >= asked.percent_in_runs * plain.len()
        && has_different_words(&plain, asked.different_words)
}

fn count_in_runs(beats: &[Beat]) -> usize {
    let measure_of = |beat: &Beat| beat.position().measure.index();
    let runs = beats.chunk_by(|one, next| measure_of(next) - measure_of(one) <= RUN_GAP);
    runs.map(<[Beat]>::len).filter(|&length| length > 1).sum()
}

fn has_different_words(beats: &[Beat], wanted: usize) -> bool {
    let mut seen = BTreeSet::new();
    for beat in beats {
        for piece in pieces_of(beat.text()) {
            seen.insert(piece.to_lowercase());
        }
        if seen.len() >= wanted {
            return true;
        }
    }
    false
}

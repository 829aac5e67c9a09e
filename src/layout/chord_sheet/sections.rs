//! Cuts a performance into its sections, and gives each its lines and its strum.

use super::lines::LineSetter;
use super::model::{ChordMarkKind, LineContent, SectionBody, SheetLine, SheetSection};
use super::performance::Performance;
use super::phrasing::phrases;
use super::singing::{SungSyllable, sung_syllables};
use super::strumming::steady_strum;
use crate::analysis::{Analysis, Section, section_of};
use crate::song::{Song, Ticks, Track};
use std::ops::Range;

/// A run of bars that are played within one section.
struct Visit<'a> {
    section: Option<&'a Section>,
    bars: Range<usize>,
}

fn visits<'a>(sections: &'a [Section], performance: &Performance) -> Vec<Visit<'a>> {
    let mut visits: Vec<Visit> = Vec::new();
    for (index, bar) in performance.bars().iter().enumerate() {
        let section = section_of(bar.measure, sections);
        match visits.last_mut() {
            Some(visit) if visit.section == section => visit.bars.end += 1,
            _ => visits.push(Visit {
                section,
                bars: index..index + 1,
            }),
        }
    }
    visits
}

pub(super) fn set_sections(
    song: &Song,
    analysis: &Analysis,
    setter: &LineSetter,
    strummer: Option<&Track>,
) -> Vec<SheetSection> {
    let performance = setter.performance;
    let played = performance.bars();
    let visits = visits(analysis.sections(song), performance);
    let starts: Vec<Ticks> = visits
        .iter()
        .map(|visit| played[visit.bars.start].start)
        .collect();

    let syllables = sung_syllables(song, analysis.sung_words(song), performance);
    let phrases = phrases(&syllables, performance, &starts);
    let mut phrases_left = phrases.as_slice();

    let mut sections = Vec::new();
    for visit in visits {
        let bars = &played[visit.bars.clone()];
        let end = bars[bars.len() - 1].end;
        let count = phrases_left.partition_point(|phrase| middle_of(phrase, performance) < end);
        let (own, later) = phrases_left.split_at(count);
        phrases_left = later;

        let lines = setter.lines(visit.bars, own);
        sections.push(SheetSection {
            name: visit.section.cloned(),
            strum: strummer.and_then(|track| steady_strum(track, bars, analysis.guessing())),
            body: SectionBody::Lines(lines),
        });
    }
    drop_silent_ends(&mut sections);
    sections
}

/// A line belongs to the section that has its middle, so a pickup goes with what it leads to.
fn middle_of(phrase: &[SungSyllable], performance: &Performance) -> Ticks {
    let first = phrase[0].time;
    let last = &phrase[phrase.len() - 1];
    let held = (last.end - last.time).min(performance.bar_at(last.time).length());
    first + (last.time + held - first) / 2
}

/// Authors leave empty measures before the first section and after the last note.
fn drop_silent_ends(sections: &mut Vec<SheetSection>) {
    let is_silent = |line: &SheetLine| {
        let has_chords =
            line.has_mark(ChordMarkKind::Written) || line.has_mark(ChordMarkKind::Guessed);
        matches!(line.content, LineContent::Grid(_)) && !has_chords
    };
    while let Some(last) = sections.last_mut() {
        if let SectionBody::Lines(lines) = &mut last.body {
            while lines.pop_if(|line| is_silent(line)).is_some() {}
        }
        if !last.lines().is_empty() {
            break;
        }
        sections.pop();
    }
    sections.retain(|section| section.name.is_some() || !section.lines().iter().all(is_silent));
}

/// Without chords, a grid says nothing.
pub(super) fn keep_only_words(sections: &mut Vec<SheetSection>) {
    for section in sections.iter_mut() {
        section.strum = None;
        let SectionBody::Lines(lines) = &mut section.body else {
            continue;
        };
        lines.retain_mut(|line| match &mut line.content {
            LineContent::Grid(_) => false,
            LineContent::Sung(segments) => {
                for segment in segments {
                    segment.chord = None;
                }
                true
            }
        });
    }
    sections.retain(|section| !section.lines().is_empty());
}

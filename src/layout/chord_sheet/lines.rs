//! The lines of one section: chords over its words, and grids between them.

use super::chords::PlayedChords;
use super::grid::grid_lines;
use super::model::{ChordMark, LineContent, Segment, SheetLine};
use super::performance::{Performance, PlayedBar};
use super::singing::{Boundary, SungSyllable};
use crate::song::Ticks;
use std::ops::Range;

/// The chords of fewer bars without words stay with the line beside them.
const FEWEST_GRID_BARS: usize = 2;

pub(super) struct LineSetter<'a> {
    pub(super) performance: &'a Performance,
    pub(super) chords: &'a PlayedChords<'a>,
}

impl LineSetter<'_> {
    /// `bars` are indexes into the performance. A phrase may start before them and end after them.
    pub(super) fn lines(&self, bars: Range<usize>, phrases: &[&[SungSyllable]]) -> Vec<SheetLine> {
        let played = self.performance.bars();
        let mut lines = Vec::new();
        let mut next_bar = bars.start;
        let follows_soon = |one: &&[SungSyllable], next: &&[SungSyllable]| {
            self.first_bar(next) < self.end_bar(one) + FEWEST_GRID_BARS
        };
        for stanza in phrases.chunk_by(follows_soon) {
            let mut first = self.first_bar(stanza[0]).clamp(next_bar, bars.end);
            if first - next_bar < FEWEST_GRID_BARS {
                first = next_bar;
            }
            let mut end = self
                .end_bar(stanza[stanza.len() - 1])
                .clamp(first, bars.end);
            if bars.end - end < FEWEST_GRID_BARS {
                end = bars.end;
            }
            lines.extend(grid_lines(&played[next_bar..first], self.chords));
            self.add_stanza(stanza, self.start_of(first)..self.start_of(end), &mut lines);
            next_bar = end;
        }
        lines.extend(grid_lines(&played[next_bar..bars.end], self.chords));
        lines
    }

    fn start_of(&self, bar: usize) -> Ticks {
        let played = self.performance.bars();
        played[..bar]
            .last()
            .map_or(Ticks::ZERO, |before| before.end)
    }

    /// The first bar that is the phrase's own. A pickup leaves its bar to what came before.
    fn first_bar(&self, phrase: &[SungSyllable]) -> usize {
        let time = phrase[0].time;
        let index = self.performance.index_at(time);
        let bar = &self.performance.bars()[index];
        let is_pickup = time - bar.start >= bar.length() / 2 && self.end_bar(phrase) > index + 1;
        index + usize::from(is_pickup)
    }

    /// The bar after the one in which the last syllable is felt.
    fn end_bar(&self, phrase: &[SungSyllable]) -> usize {
        let last = &phrase[phrase.len() - 1];
        self.performance.index_at(self.reach_of(last)) + 1
    }

    /// A syllable that is sung just ahead of the beat takes the chord that comes on it.
    fn reach_of(&self, syllable: &SungSyllable) -> Ticks {
        syllable.time + self.performance.bar_at(syllable.time).pulse / 2
    }

    /// The phrases share the chords of `span`.
    fn add_stanza(
        &self,
        stanza: &[&[SungSyllable]],
        span: Range<Ticks>,
        lines: &mut Vec<SheetLine>,
    ) {
        let mut start = span.start;
        for (index, phrase) in stanza.iter().enumerate() {
            let last = &phrase[phrase.len() - 1];
            let after_last = self.reach_of(last) + Ticks::ROUNDING_ERROR;
            let end = match stanza.get(index + 1) {
                Some(next) => self
                    .start_of(self.first_bar(next))
                    .max(after_last)
                    .min(next[0].time),
                None => span.end.max(after_last),
            };
            let end = end.max(start);
            let marks = if index == 0 {
                self.chords.restated_within(start..end)
            } else {
                self.chords.within(start..end)
            };
            lines.push(SheetLine {
                content: LineContent::Sung(self.segments(phrase, marks)),
                times: 1,
                span: start.min(phrase[0].time)..end,
            });
            start = end;
        }
    }

    fn segments(&self, phrase: &[SungSyllable], marks: Vec<ChordMark>) -> Vec<Segment> {
        let mut segments: Vec<Segment> = Vec::new();
        let mut marks = marks.into_iter().peekable();
        let mut is_within_word = false;
        for (index, syllable) in phrase.iter().enumerate() {
            let bar = self.performance.bar_at(syllable.time);
            let next_time = phrase.get(index + 1).map(|next| next.time);
            let is_due = |mark: &ChordMark| {
                let is_nearer_next =
                    next_time.is_some_and(|next| is_nearer(mark.time, next, syllable.time));
                mark.time <= syllable.time
                    || (mark.time <= self.reach_of(syllable) && !is_nearer_next)
            };

            let mut is_over_syllable = false;
            while let Some(mark) = marks.next_if(is_due) {
                is_over_syllable = is_within_word || is_just_before(&mark, syllable, bar);
                segments.push(Segment {
                    chord: Some(mark),
                    words: String::new(),
                });
            }
            let is_after_lone_chord = segments.last().is_none_or(|last| last.words.is_empty());
            if is_after_lone_chord && !is_over_syllable {
                segments.push(Segment::default());
            }
            if let Some(segment) = segments.last_mut() {
                segment.words += &syllable.text;
                let ends_line = next_time.is_none();
                if syllable.boundary == Boundary::Space && !ends_line
                    || ends_line && marks.peek().is_some()
                {
                    segment.words.push(' ');
                }
            }
            is_within_word = syllable.boundary == Boundary::WithinWord;
        }
        segments.extend(marks.map(|mark| Segment {
            chord: Some(mark),
            words: String::new(),
        }));
        segments
    }
}

fn is_nearer(time: Ticks, later: Ticks, earlier: Ticks) -> bool {
    later - time <= (time - earlier) / 2
}

/// A chord that comes a pulse or more ahead of a word stands in the gap before it.
fn is_just_before(mark: &ChordMark, syllable: &SungSyllable, bar: &PlayedBar) -> bool {
    syllable.time - mark.time < bar.pulse
}

//! The lines of one section: chords over its words, and grids between them.

use super::chords::PlayedChords;
use super::grid::grid_lines;
use super::model::{ChordMark, LineContent, Segment, SheetLine};
use super::performance::Performance;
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
        let mut marks_left = marks.as_slice();
        for (index, syllable) in phrase.iter().enumerate() {
            let next = phrase.get(index + 1);
            let due_count = marks_left
                .iter()
                .take_while(|mark| self.is_due(mark, syllable, next))
                .count();
            let (due, later) = marks_left.split_at(due_count);
            marks_left = later;
            segments.extend(due.iter().map(lone_chord));

            let before = phrase[..index].last();
            let starts_bare_segment = match due.last() {
                Some(mark) => self.stands_in_gap(mark, before, syllable),
                None => segments.is_empty(),
            };
            if starts_bare_segment {
                segments.push(Segment::default());
            }

            let takes_space = match next {
                Some(_) => syllable.boundary == Boundary::Space,
                None => !marks_left.is_empty(),
            };
            if let Some(segment) = segments.last_mut() {
                segment.words += &syllable.text;
                if takes_space {
                    segment.words.push(' ');
                }
            }
        }
        segments.extend(marks_left.iter().map(lone_chord));
        segments
    }

    /// Whether a chord comes by the time of a syllable. One just after it counts too, unless it
    /// is much nearer to the next.
    fn is_due(
        &self,
        mark: &ChordMark,
        syllable: &SungSyllable,
        next: Option<&SungSyllable>,
    ) -> bool {
        if mark.time <= syllable.time {
            return true;
        }
        let delay = mark.time - syllable.time;
        let is_nearer_next = next.is_some_and(|next| next.time - mark.time <= delay / 2);
        mark.time <= self.reach_of(syllable) && !is_nearer_next
    }

    /// A chord that comes a pulse or more ahead of a word stands in the gap before it.
    fn stands_in_gap(
        &self,
        mark: &ChordMark,
        before: Option<&SungSyllable>,
        syllable: &SungSyllable,
    ) -> bool {
        let starts_word = before.is_none_or(|before| before.boundary != Boundary::WithinWord);
        let pulse = self.performance.bar_at(syllable.time).pulse;
        starts_word && syllable.time - mark.time >= pulse
    }
}

fn lone_chord(mark: &ChordMark) -> Segment {
    Segment {
        chord: Some(mark.clone()),
        words: String::new(),
    }
}

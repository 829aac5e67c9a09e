//! Cuts the words into lines where the singer breathes.
//!
//! Each gap between two words is scored by its cues. A best-path search then takes the gaps that
//! score most and leave lines of a good length.

use super::performance::Performance;
use super::singing::{Boundary, SungSyllable, Typing};
use crate::layout::text::text_width;
use crate::song::Ticks;

// What speaks for a break.
const PER_PULSE_OF_REST: f32 = 2.0;
const PER_PULSE_OF_WAIT: f32 = 1.2;
const LONGEST_CUE: f32 = 3.0;
const FULL_STOP: f32 = 4.0;
const COMMA: f32 = 2.0;
const CAPITAL: f32 = 5.0;
/// A name within a line follows at once.
const CAPITAL_AFTER_WAIT: f32 = 3.0;
/// `I` has a capital wherever it stands.
const CAPITAL_I: f32 = 1.0;
const BEFORE_OPENING_WORD: f32 = 1.5;
const TYPED_PHRASE: f32 = 3.0;
const NEAR_SECTION_START: f32 = 3.0;

// What speaks against one.
const ANY_BREAK: f32 = 5.5;
const WITHIN_TYPED_PHRASE: f32 = 4.0;
const WITHIN_WORD: f32 = 30.0;
const AFTER_LEADING_WORD: f32 = 4.0;
const BEFORE_TRAILING_WORD: f32 = 3.0;

/// English words that lean on the next.
#[rustfmt::skip]
const LEADING_WORDS: &[&str] = &[
    "a", "an", "and", "as", "but", "for", "he", "i", "i'd", "i'll", "i'm", "i've", "if", "in", "my",
    "of", "or", "our", "she", "the", "their", "they", "they'll", "they're", "to", "we", "we're",
    "when", "where", "with", "you're", "your",
];
/// English words that lean on the one before.
const TRAILING_WORDS: &[&str] = &["him", "me", "of", "them", "us"];
/// English words that often open a clause.
#[rustfmt::skip]
const OPENING_WORDS: &[&str] = &[
    "and", "as", "because", "but", "if", "so", "that", "then", "when", "where", "while",
];

// The widths of lines, in letters.
const SHORT_LINE: f32 = 28.0;
const LONG_LINE: f32 = 48.0;
const WIDEST_LINE: usize = 72;
const PER_SQUARED_LETTER: f32 = 0.022;

/// No line goes on over a wait of more measures than this.
const LONGEST_WAIT: u64 = 2;
/// What it costs to have more than a measure of a line on each side of a section's start.
const ACROSS_SECTIONS: f32 = 20.0;

struct Phrasing<'a> {
    performance: &'a Performance,
    /// They are sorted.
    section_starts: &'a [Ticks],
    /// Some authors type the words of each bar on its first note, wherever the lines end.
    is_typed_by_bar: bool,
}

/// The lines that some syllables are sung in. `section_starts` are sorted.
pub(super) fn phrases<'s>(
    syllables: &'s [SungSyllable],
    performance: &Performance,
    section_starts: &[Ticks],
) -> Vec<&'s [SungSyllable]> {
    const PERCENT_TYPED_BY_BAR: usize = 90;

    let is_in_one_bar = |one: &SungSyllable, next: &SungSyllable| {
        performance.index_at(one.time) == performance.index_at(next.time)
    };
    let bars = syllables.chunk_by(is_in_one_bar);
    let opened = bars
        .clone()
        .filter(|bar| bar[0].typing != Typing::WithinPhrase);
    let phrasing = Phrasing {
        performance,
        section_starts,
        is_typed_by_bar: 100 * opened.count() >= PERCENT_TYPED_BY_BAR * bars.count(),
    };
    phrasing.lines(syllables)
}

impl Phrasing<'_> {
    fn lines<'s>(&self, syllables: &'s [SungSyllable]) -> Vec<&'s [SungSyllable]> {
        let follows_soon = |one: &SungSyllable, next: &SungSyllable| {
            let measure = self.performance.bar_at(one.time).length();
            next.time - one.time <= measure * LONGEST_WAIT
        };
        let stanzas = syllables.chunk_by(follows_soon);
        stanzas.flat_map(|stanza| self.cut(stanza)).collect()
    }

    fn cut<'s>(&self, stanza: &'s [SungSyllable]) -> Vec<&'s [SungSyllable]> {
        // For each count of syllables: the least cost of setting them, and where their last line starts.
        let mut costs = vec![0.0];
        let mut starts = vec![0];
        for end in 1..=stanza.len() {
            let mut least = f32::INFINITY;
            let mut best_start = end - 1;
            let mut width = 0;
            for start in (0..end).rev() {
                let syllable = &stanza[start];
                width += text_width(&syllable.text).max(1)
                    + usize::from(syllable.boundary == Boundary::Space);
                let cost = costs[start] + self.cost_of_line(&stanza[start..end], width);
                if cost < least {
                    least = cost;
                    best_start = start;
                }
                if width > WIDEST_LINE {
                    break;
                }
            }
            if let Some(next) = stanza.get(end) {
                least += ANY_BREAK - self.cues_between(&stanza[end - 1], next);
            }
            costs.push(least);
            starts.push(best_start);
        }

        let mut lines = Vec::new();
        let mut end = stanza.len();
        while end > 0 {
            lines.push(&stanza[starts[end]..end]);
            end = starts[end];
        }
        lines.reverse();
        lines
    }

    fn cost_of_line(&self, line: &[SungSyllable], width: usize) -> f32 {
        let width = width as f32;
        let off = (SHORT_LINE - width).max(width - LONG_LINE).max(0.0);
        let mut cost = PER_SQUARED_LETTER * off * off;

        let first = line[0].time;
        let last = line[line.len() - 1].time;
        let measure = self.performance.bar_at(first).length();
        if self.has_section_start(first + measure, last - measure / 2) {
            cost += ACROSS_SECTIONS;
        }
        cost
    }

    fn has_section_start(&self, from: Ticks, to: Ticks) -> bool {
        let earlier = self.section_starts.partition_point(|&start| start < from);
        self.section_starts
            .get(earlier)
            .is_some_and(|&start| start <= to)
    }

    fn cues_between(&self, one: &SungSyllable, next: &SungSyllable) -> f32 {
        if one.boundary == Boundary::WithinWord {
            return -WITHIN_WORD;
        }
        let bar = self.performance.bar_at(one.time);
        let rest = (next.time - one.end).share_of(bar.pulse);
        let wait = (next.time - one.time).share_of(bar.pulse);
        // Even a short rest is a breath.
        let mut cues = PER_PULSE_OF_REST * rest.min(LONGEST_CUE).sqrt();
        cues += PER_PULSE_OF_WAIT * wait.min(2.0 * LONGEST_CUE);

        cues += cues_in_text(&one.text, &next.text);
        if wait >= 1.0 && has_telling_capital(&one.text, &next.text) {
            cues += CAPITAL_AFTER_WAIT;
        }
        cues += match next.typing {
            Typing::Alone => 0.0,
            _ if self.is_typed_by_bar => 0.0,
            Typing::StartsPhrase => TYPED_PHRASE,
            Typing::WithinPhrase => -WITHIN_TYPED_PHRASE,
        };
        if self.has_section_start(one.time, next.time + bar.length() / 2) {
            cues += NEAR_SECTION_START;
        }
        cues
    }
}

fn cues_in_text(before: &str, after: &str) -> f32 {
    let mut cues = 0.0;
    let ending = before.trim_end_matches(['"', '\'', ')', '”']);
    if ending.ends_with(['.', '!', '?', ';', ':', '。', '！', '？']) {
        cues += FULL_STOP;
    } else if ending.ends_with([',', '，', '、']) {
        cues += COMMA;
    }

    let last_word = before.rsplit(' ').next().unwrap_or_default();
    let first_word = after.split(' ').next().unwrap_or_default();
    let is_among = |words: &[&str], word| words.iter().any(|one| one.eq_ignore_ascii_case(word));
    if is_among(LEADING_WORDS, last_word) {
        cues -= AFTER_LEADING_WORD;
    }
    if is_among(TRAILING_WORDS, first_word) {
        cues -= BEFORE_TRAILING_WORD;
    }
    if is_among(OPENING_WORDS, first_word) {
        cues += BEFORE_OPENING_WORD;
    }

    if is_pronoun_i(after) {
        cues += CAPITAL_I;
    } else if has_telling_capital(before, after) {
        cues += CAPITAL;
    }
    cues
}

fn has_telling_capital(before: &str, after: &str) -> bool {
    let is_all_capitals = before.len() > 1 && !before.contains(char::is_lowercase);
    without_opening_signs(after).starts_with(char::is_uppercase)
        && !is_pronoun_i(after)
        && !is_all_capitals
}

fn is_pronoun_i(text: &str) -> bool {
    without_opening_signs(text)
        .split(['\'', '’', '´', '`', ' '])
        .next()
        == Some("I")
}

fn without_opening_signs(text: &str) -> &str {
    text.trim_start_matches(['"', '\'', '(', '“', '¿', '¡'])
}

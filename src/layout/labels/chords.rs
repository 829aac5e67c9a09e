//! Chord names over a staff: the author's, and guesses in round brackets.

use super::label::{Label, Lane};
use super::list::LabelList;
use super::placed::PlacedBeat;
use crate::analysis::{ChordChange, ChordName, Source};
use crate::layout::notation::Sign;
use crate::layout::plan::PageBar;
use crate::layout::role::Role;
use crate::song::{MeasureIndex, Position};
use compact_str::format_compact;

pub(super) struct ChordLabels<'a> {
    /// The chords of the staff's track, in written order.
    changes: &'a [ChordChange],
    /// The measure that comes next if the page skips nothing.
    next_measure: Option<MeasureIndex>,
}

impl<'a> ChordLabels<'a> {
    pub(super) fn new(changes: &'a [ChordChange]) -> Self {
        Self {
            changes,
            next_measure: None,
        }
    }

    pub(super) fn label_bar(&mut self, bar: &PageBar, beats: &[PlacedBeat], list: &mut LabelList) {
        let measure = bar.measures.start;
        let starts_afresh = bar.starts_section() || self.next_measure != Some(measure);
        self.next_measure = Some(bar.measures.end);

        let mut is_named_by_author = false;
        for placed in beats {
            if let Some(label) = author_label(placed) {
                is_named_by_author |= !label.text.is_empty();
                list.add(label);
            }
        }
        if is_named_by_author {
            return;
        }

        let changes = self.changes;
        let first = changes.partition_point(|change| change.position.measure < measure);
        let end = changes.partition_point(|change| change.position.measure <= measure);
        let in_bar = &changes[first..end];

        // The author may also have typed the names as beat text.
        if in_bar
            .iter()
            .any(|change| change.name.source() == Source::Author)
        {
            return;
        }

        // A reader who starts here is told the chord that still holds.
        if starts_afresh
            && let Some(holding) = changes[..first].last()
            && let Some(placed) = first_played(beats, Position::start_of(measure))
            && in_bar
                .iter()
                .all(|change| change.position > placed.beat.position())
        {
            label_guess(holding, placed, list);
        }
        for change in in_bar {
            if let Some(placed) = first_played(beats, change.position) {
                label_guess(change, placed, list);
            }
        }
    }
}

fn author_label(placed: &PlacedBeat) -> Option<Label> {
    let chord = placed.beat.chord()?;
    if chord.name.is_empty() && chord.has_shape() {
        return Some(placed.label(Lane::Chord, Role::Chord, chord.short_form()));
    }
    Some(placed.label(Lane::Chord, Role::Chord, &chord.name))
}

/// The first beat with notes from a position on.
fn first_played<'list, 'song>(
    beats: &'list [PlacedBeat<'song>],
    from: Position,
) -> Option<&'list PlacedBeat<'song>> {
    let earlier = beats.partition_point(|placed| placed.beat.start() < from.at);
    let mut later = beats[earlier..].iter();
    later.find(|placed| placed.beat.is_timed() && placed.beat.has_notes())
}

fn label_guess(change: &ChordChange, placed: &PlacedBeat, list: &mut LabelList) {
    if let ChordName::Guessed(chord) = &change.name {
        let label = placed.label(Lane::Chord, Role::Chord, format_compact!("({chord})"));
        list.add_sign(Sign::Guess, label);
    }
}

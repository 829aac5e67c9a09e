//! The labels of tempo.

use super::label::{Anchor, Label, LabelKind, Lane};
use super::list::LabelList;
use crate::layout::plan::{PageBar, Plan};
use crate::layout::role::Role;
use crate::song::{Glide, MeasureIndex, Position, Song, Tempo, TempoChange, Ticks};

const MOST_CHANGES_SHOWN: usize = 3;

/// It follows the page from its first bar to its last.
#[derive(Debug, Default)]
pub(super) struct TempoLabels {
    /// What the page said last.
    shown: Option<Tempo>,
}

impl TempoLabels {
    pub(super) fn label_bar(
        &mut self,
        song: &Song,
        plan: &Plan,
        bar: &PageBar,
        list: &mut LabelList,
    ) {
        let measure = bar.measures.start;
        let changes = song.tempo_changes_in(measure);

        // The page may come to this measure from anywhere, so it restates the tempo if need be.
        if changes
            .first()
            .is_none_or(|first| first.position.at > Ticks::ZERO)
        {
            let tempo_so_far = TempoChange {
                position: Position::start_of(measure),
                tempo: song.tempo_before(measure),
                ..TempoChange::default()
            };
            self.show(song, plan, bar, &tempo_so_far, list);
        }

        // A ritardando that is typed beat by beat shows only where it starts and ends.
        if changes.len() > MOST_CHANGES_SHOWN
            && let [first, .., last] = changes
        {
            self.show(song, plan, bar, first, list);
            self.show(song, plan, bar, last, list);
        } else {
            for change in changes {
                self.show(song, plan, bar, change, list);
            }
        }
    }

    fn show(
        &mut self,
        song: &Song,
        plan: &Plan,
        bar: &PageBar,
        change: &TempoChange,
        list: &mut LabelList,
    ) {
        let previous = self.shown.replace(change.tempo);
        if previous.is_some_and(|previous| change.restates(previous)) {
            return;
        }
        let text = text_of(song, change, previous);
        let at = change.position.at;
        let column = plan.column_from(bar, at);
        let anchor = match column {
            Some(column) if column == bar.columns.start => Anchor::AtBarStart,
            None if at >= song.measure(bar.measures.start).length() => Anchor::AtBarEnd,
            _ => Anchor::AtBeat,
        };
        let column = column.unwrap_or(bar.columns.last());
        let label = Label::new(column, Lane::Section, Role::Structure, text.trim());
        list.add(label.anchored(anchor).of_kind(LabelKind::Tempo));
    }
}

/// As in `Allegro q=132`, `rit. to q=60` or `q=100 accel.`
fn text_of(song: &Song, change: &TempoChange, previous: Option<Tempo>) -> String {
    let opens_song = previous.is_none() && change.position.measure == MeasureIndex::FIRST;
    let words = if opens_song && change.label.is_empty() {
        song.tempo_label()
    } else {
        &change.label
    };
    let tempo = change.tempo;
    match (change.glide, previous) {
        (Glide::Over { .. }, Some(previous)) => {
            format!("{words} {} to q={tempo}", trend(previous, tempo))
        }
        (Glide::ToNext, _) => {
            let next = song.tempo_change_after(change.position);
            let goal = next.map_or(tempo, |next| next.tempo);
            format!("{words} q={tempo} {}", trend(tempo, goal))
        }
        _ => format!("{words} q={tempo}"),
    }
}

fn trend(from: Tempo, to: Tempo) -> &'static str {
    if to > from {
        "accel."
    } else if to < from {
        "rit."
    } else {
        ""
    }
}

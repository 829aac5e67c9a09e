//! The labels that all staves share: markers, numbers, signatures, tempo, repeats, endings and directions.
//!
//! Each shows where it differs from the bar before it on the page, so an excerpt restates all that holds.

use super::Role;
use super::legend::Signs;
use super::note::write_number;
use super::plan::{Bar, BarLine, Label, Lane, Layout, Shape};
use crate::old_song::*;

pub fn label(song: &Song, layout: &mut Layout, unrolled: bool) {
    let unwritten = Measure::default();
    let (mut before, mut tempo) = (None, None);
    for index in 0..layout.bars.len() {
        let bar = layout.bars[index].clone();
        let (first, last) = (
            &song.measures[bar.measures.start],
            &song.measures[bar.measures.end - 1],
        );
        let at_start = |lane, role| Label {
            shape: Shape::AtBarStart,
            ..Label::new(bar.columns.start, lane, role)
        };
        let at_end = |lane| Label {
            shape: Shape::AtBarEnd,
            ..Label::new(bar.columns.end - 1, lane, Role::Structure)
        };

        if bar.starts_section {
            let label = Label {
                shape: Shape::AtMargin,
                ..at_start(Lane::Section, Role::Marker)
            };
            layout.add_label(label, |out| out.extend(["[", &first.marker, "]"]));
        }
        let runs_on = index > 0 && layout.bars[index - 1].measures.end == bar.measures.start;
        if !runs_on || !song.tempo_changes_in(bar.measures.start).is_empty() {
            label_tempo(song, layout, &bar, &mut tempo);
        }
        for change in changes(before.unwrap_or(&unwritten), first) {
            layout.add_label(at_start(Lane::Section, Role::Structure), |out| {
                out.push_str(&change)
            });
        }
        layout.add_label(at_start(Lane::Number, Role::Faint), |out| number(out, &bar));
        if before.is_none_or(|before: &Measure| before.time != first.time) {
            layout.add_label(at_start(Lane::Number, Role::Structure), |out| {
                out.push_str(&first.time.to_string())
            });
        }
        if bar.measures.len() > 1 {
            let count = format!("({} bars rest)", bar.measures.len());
            layout.add_label(at_start(Lane::Number, Role::Structure), |out| {
                out.push_str(&count)
            });
        }
        flag(song, layout, &bar);
        before = Some(last);
        if unrolled {
            continue;
        }
        for (_, name) in first
            .directions
            .iter()
            .filter(|(direction, _)| direction.is_sign())
        {
            layout.add_label(at_start(Lane::Section, Role::Marker), |out| {
                out.push_str(name)
            });
        }
        for (_, name) in last
            .directions
            .iter()
            .filter(|(direction, _)| !direction.is_sign())
        {
            layout.add_label(
                Label {
                    role: Role::Marker,
                    ..at_end(Lane::Section)
                },
                |out| out.push_str(name),
            );
        }
        if let Some(plays) = last.closes_repeat.filter(|&plays| plays != 2) {
            layout.add_label(at_end(Lane::Number), |out| {
                out.push_str(&format!("x{plays}"))
            });
        }
        if bar.end == BarLine::Repeat || bar.opens_repeat {
            layout.uses(Signs::REPEAT);
        }
    }
    if !unrolled {
        label_endings(song, layout);
    }
}

fn number(out: &mut String, bar: &Bar) {
    write_number(out, bar.measures.start + 1);
    if bar.measures.len() > 1 {
        out.push('-');
        write_number(out, bar.measures.end);
    }
}

fn changes(before: &Measure, now: &Measure) -> impl Iterator<Item = String> {
    let key = (before.key != now.key).then(|| format!("key of {}", now.key));
    let swing = (before.swing != now.swing).then(|| {
        now.swing
            .map_or("straight".into(), |swing| swing.to_string())
    });
    let time = (before.free_time != now.free_time).then(|| {
        if now.free_time {
            "free time"
        } else {
            "in time"
        }
        .into()
    });
    [key, swing, time].into_iter().flatten()
}

/// On a single staff, simile marks and flags for a wrong length go beside the number; on several, over their own.
fn flag(song: &Song, layout: &mut Layout, bar: &Bar) {
    let (index, measure) = (bar.measures.start, &song.measures[bar.measures.start]);
    let lane = if layout.staves.len() == 1 {
        Lane::Number
    } else {
        Lane::Text
    };
    for staff in 0..layout.staves.len() {
        let track = &song.tracks[layout.staves[staff].track];
        let mut add = |text: &str, role, sign| {
            let label = Label {
                staff,
                shape: Shape::AtBarStart,
                ..Label::new(bar.columns.start, lane, role)
            };
            layout.add_label(label, |out| out.push_str(text));
            layout.uses(sign);
        };
        match track.bars[index].simile {
            Some(Simile::OneBack) => add("%", Role::Structure, Signs::SIMILE),
            Some(Simile::TwoBack) => add("%%", Role::Structure, Signs::SIMILE),
            None => {}
        }
        if measure.pickup.is_some() {
            add(
                if staff == 0 { "pickup" } else { "" },
                Role::Structure,
                Signs::empty(),
            );
        } else if !measure.free_time && track.beats_in(index).iter().any(|beat| beat.note_count > 0)
        {
            // Tuplets beyond the exact ones are rounded.
            let (filled, slack) = (track.filled(index), Ticks(1000));
            if filled > measure.length() + slack {
                add("(+)", Role::Warning, Signs::OVERFULL);
            } else if filled + slack < measure.length() {
                add("(-)", Role::Warning, Signs::UNDERFULL);
            }
        }
    }
}

/// `shown` is the tempo that the page last gave.
fn label_tempo(song: &Song, layout: &mut Layout, bar: &Bar, shown: &mut Option<Tempo>) {
    let index = bar.measures.start;
    let changes = song.tempo_changes_in(index);
    let arrival = TempoChange {
        tempo: song.tempo_before(index),
        ..TempoChange::default()
    };
    let arrives = changes.first().is_none_or(|first| first.at > Ticks::ZERO);
    // A ritardando typed beat by beat shows where it starts and where it ends.
    let changes = match changes {
        [first, _, _, .., last] => vec![first, last],
        few => few.iter().collect(),
    };
    for change in arrives.then_some(&arrival).into_iter().chain(changes) {
        let words = if change.label.is_empty() && index == 0 && shown.is_none() {
            &song.tempo_label
        } else {
            &change.label
        };
        let previous = shown.replace(change.tempo);
        if previous.is_some_and(|previous| change.restates(previous)) {
            continue;
        }
        let next = || {
            song.tempo_changes.get(
                song.tempo_changes
                    .partition_point(|other| (other.measure, other.at) <= (index, change.at)),
            )
        };
        let trend = |from: Option<Tempo>, to: Option<Tempo>| match from.zip(to) {
            Some((from, to)) if from != to => {
                if to.0 > from.0 {
                    "accel."
                } else {
                    "rit."
                }
            }
            _ => "",
        };
        let text = match change.glide {
            Glide::Over(_) if previous.is_some() => {
                format!(
                    "{words} {} to q={}",
                    trend(previous, Some(change.tempo)),
                    change.tempo
                )
            }
            Glide::ToNext => {
                format!(
                    "{words} q={} {}",
                    change.tempo,
                    trend(Some(change.tempo), next().map(|next| next.tempo))
                )
            }
            _ => format!("{words} q={}", change.tempo),
        };
        let before =
            layout.columns[bar.columns.clone()].partition_point(|column| column.at < change.at);
        let label = Label::new(
            (bar.columns.start + before).min(bar.columns.end - 1),
            Lane::Section,
            Role::Structure,
        );
        let shape = match before {
            0 => Shape::AtBarStart,
            _ if before == bar.columns.len() && change.at >= song.measures[index].length() => {
                Shape::AtBarEnd
            }
            _ => Shape::AtBeat,
        };
        layout.add_label(Label { shape, ..label }, |out| out.push_str(text.trim()));
    }
}

fn label_endings(song: &Song, layout: &mut Layout) {
    let passes = |bar: &Bar| song.measures[bar.measures.start].ending;
    let bars = std::mem::take(&mut layout.bars);
    for ending in bars
        .chunk_by(|a, b| passes(a) == passes(b) && a.end != BarLine::Repeat)
        .filter(|run| !passes(&run[0]).is_empty())
    {
        let (first, last) = (&ending[0], &ending[ending.len() - 1]);
        let shape = Shape::Ending {
            open: last.end != BarLine::Repeat,
        };
        let label = Label {
            to: last.columns.end - 1,
            shape,
            ..Label::new(first.columns.start, Lane::Ending, Role::Structure)
        };
        layout.add_label(label, |out| out.push_str(&passes(first).to_string()));
        layout.uses(Signs::ENDING);
    }
    layout.bars = bars;
}

//! Dynamics and mix changes. Fan transcriptions are noisy here, so each shows only where it changes, and a measure
//! full of changes is summed up.

use super::Role;
use super::annotate::{Annotator, Placed};
use super::legend::Signs;
use super::plan::{Label, Lane};
use crate::old_song::*;

/// A measure with more changes than this is summed up.
const CALM: usize = 2;

/// What the page last said of a staff.
pub struct Levels {
    /// The softest and the loudest, which are the same outside a noisy measure.
    dynamics: (Dynamic, Dynamic),
    mix: Mix,
    /// What an excerpt has yet to restate.
    arrival: Option<MixChange>,
    /// The dynamic of each column that strikes a note.
    struck: Vec<(usize, Dynamic)>,
}

impl Levels {
    pub fn new(track: &Track, first_measure: usize) -> Self {
        let Mix { program, levels } = track.mix_before(first_measure);
        let arrival = MixChange {
            program: Some(program),
            turns: levels.map(|level| {
                Some(Turn {
                    level,
                    ..Turn::default()
                })
            }),
        };
        Self {
            dynamics: Default::default(),
            mix: track.mix,
            arrival: (first_measure > 0).then_some(arrival),
            struck: Vec::new(),
        }
    }

    /// Labels the bar that starts at a column.
    pub fn label(&mut self, staff: &mut Annotator, start: usize, placed: &[Placed]) {
        self.label_dynamics(staff, placed);
        if let Some(arrival) = self.arrival.take() {
            self.label_mix(staff, &[(start, arrival)]);
        }
        let changes = placed
            .iter()
            .filter_map(|one| Some((one.column, staff.track.beat_detail(one.beat).mix?)));
        self.label_mix(staff, &changes.collect::<Vec<_>>());
    }

    fn label_dynamics(&mut self, staff: &mut Annotator, placed: &[Placed]) {
        self.struck.clear();
        for one in placed.iter().filter(|one| one.beat.is_timed()) {
            // A ghost note's brackets already say that it is soft.
            let telling = staff
                .track
                .notes(one.beat)
                .iter()
                .filter(|note| !note.has(Effects::TIE | Effects::GHOST));
            let loudest = telling.map(|note| note.dynamic).max();
            match (self.struck.last_mut(), loudest) {
                (Some((column, other)), Some(loudest)) if *column == one.column => {
                    *other = loudest.max(*other)
                }
                (_, loudest) => self
                    .struck
                    .extend(loudest.map(|loudest| (one.column, loudest))),
            }
        }
        self.struck.dedup_by_key(|(_, dynamic)| *dynamic);
        let Some(&(start, first)) = self.struck.first() else {
            return;
        };
        let range = self
            .struck
            .iter()
            .fold((first, first), |(low, high), &(_, dynamic)| {
                (low.min(dynamic), high.max(dynamic))
            });
        let summing_up = self.dynamics.0 != self.dynamics.1;
        let within = summing_up && self.dynamics.0 <= range.0 && range.1 <= self.dynamics.1;
        let mut say = |column: usize, (low, high): (Dynamic, Dynamic)| {
            if std::mem::replace(&mut self.dynamics, (low, high)) != (low, high) {
                let text = if low == high {
                    low.name().into()
                } else {
                    format!("{}..{}", low.name(), high.name())
                };
                staff.add(Label::new(column, Lane::Under, Role::Dynamic), &text);
                staff.layout.uses(if low == high {
                    Signs::DYNAMIC
                } else {
                    Signs::DYNAMIC_RANGE
                });
            }
        };
        // A steady swell is music, not noise.
        let steady = self.struck.is_sorted_by(|a, b| a.1 < b.1)
            || self.struck.is_sorted_by(|a, b| a.1 > b.1);
        match self.struck.len() - 1 {
            1.. if within => {}
            changes if changes > CALM && !steady => say(start, range),
            _ => self
                .struck
                .iter()
                .for_each(|&(column, dynamic)| say(column, (dynamic, dynamic))),
        }
    }

    fn label_mix(&mut self, staff: &mut Annotator, changes: &[(usize, MixChange)]) {
        let track = staff.track;

        let mut now = self.mix;
        for (index, &(column, change)) in changes.iter().enumerate() {
            now.apply(change);
            if changes.len() > CALM
                && (1..changes.len() - 1).contains(&index)
                && now.program == self.mix.program
            {
                continue;
            }
            let instrument = (now.program != self.mix.program && track.kind != TrackKind::Drums)
                .then(|| instruments::name(now.program).into());
            let turned = Knob::ALL
                .into_iter()
                .zip(change.turns)
                .filter_map(|(knob, turn)| {
                    let (level, turn) = (now.levels[knob as usize], turn.unwrap_or_default());
                    let over = if turn.over > 1 {
                        format!(" over {} beats", turn.over)
                    } else {
                        String::new()
                    };
                    let whose = if turn.all_tracks { "all tracks " } else { "" };
                    (level != self.mix.levels[knob as usize] || turn.all_tracks)
                        .then(|| format!("{whose}{}{over}", knob.describe(level)))
                });
            let parts: Vec<String> = instrument.into_iter().chain(turned).collect();
            if !parts.is_empty() {
                staff.add(
                    Label::new(column, Lane::Text, Role::Faint),
                    &format!("<{}>", parts.join(", ")),
                );
                staff.layout.uses(Signs::MIX);
            }
            self.mix = now;
        }
    }
}

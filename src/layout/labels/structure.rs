//! The labels that all staves share: markers, numbers, signatures, repeats and directions.
//!
//! Each shows where it differs from the bar before it on the page. So an excerpt restates all
//! that holds at its start.

use super::label::{Anchor, Label, LabelKind, Lane, LineEnd};
use super::list::LabelList;
use super::tempo::TempoLabels;
use crate::analysis::{Passage, Section, Source};
use crate::layout::notation::{Sign, numbers_of};
use crate::layout::plan::{BarContent, BarLine, PageBar, Plan, Staff, StaffIndex};
use crate::layout::request::{LayoutRequest, Repeats};
use crate::layout::role::Role;
use crate::song::{Direction, Measure, Passes, Simile, Song, Ticks};
use compact_str::CompactString;

pub(super) fn label_structure(
    song: &Song,
    plan: &Plan,
    request: &LayoutRequest,
    list: &mut LabelList,
) {
    let repeats = request.repeats;
    let sections = request.analysis.sections(song);
    let mut tempo = TempoLabels::default();
    let mut bar_before: Option<&PageBar> = None;
    for bar in &plan.bars {
        let measure = song.measure(bar.measures.start);
        let before = bar_before.map(|before| song.measure(before.measures.last()));
        let follows_previous_bar =
            bar_before.is_some_and(|before| before.measures.end == bar.measures.start);

        if let Some(section) = bar.section {
            label_section(bar, &sections[section], list);
        }
        if !follows_previous_bar || !song.tempo_changes_in(bar.measures.start).is_empty() {
            tempo.label_bar(song, plan, bar, list);
        }
        label_key_and_feel(bar, measure, before.unwrap_or(&Measure::default()), list);
        label_number(bar, list);
        label_time(song, bar, bar_before, list);
        label_length_of_rest(bar, list);
        if !bar.is_folded() {
            for staff in &plan.staves {
                label_flags(song, plan, bar, staff, list);
            }
        }
        if repeats == Repeats::AsSigns {
            label_jumps_and_repeats(song, bar, list);
        }
        bar_before = Some(bar);
    }
    if repeats == Repeats::AsSigns {
        label_endings(song, plan, list);
    }
}

fn at_start(bar: &PageBar, lane: Lane, role: Role, text: impl Into<CompactString>) -> Label {
    Label::new(bar.columns.start, lane, role, text).anchored(Anchor::AtBarStart)
}

fn caption(bar: &PageBar, role: Role, text: impl Into<CompactString>) -> Label {
    at_start(bar, Lane::Number, role, text).anchored(Anchor::Caption)
}

fn at_end(bar: &PageBar, lane: Lane, role: Role, text: impl Into<CompactString>) -> Label {
    Label::new(bar.columns.last(), lane, role, text).anchored(Anchor::AtBarEnd)
}

fn label_section(bar: &PageBar, section: &Section, list: &mut LabelList) {
    if section.source == Source::Guess {
        list.legend.signs.insert(Sign::Guess);
    }
    let label = at_start(bar, Lane::Section, Role::Marker, section.title());
    list.add(label.anchored(Anchor::AtMargin).of_kind(LabelKind::Section));
}

fn label_key_and_feel(bar: &PageBar, measure: &Measure, before: &Measure, list: &mut LabelList) {
    let mut say = |text: &str| list.add(at_start(bar, Lane::Section, Role::Structure, text));
    if measure.key != before.key {
        say(&format!("key of {}", measure.key));
    }
    if measure.swing != before.swing {
        match measure.swing {
            Some(swing) => say(&swing.to_string()),
            None => say("straight"),
        }
    }
    if measure.free_time != before.free_time {
        say(if measure.free_time {
            "free time"
        } else {
            "in time"
        });
    }
}

fn label_number(bar: &PageBar, list: &mut LabelList) {
    let numbers = numbers_of(bar.measures);
    let number = |text| caption(bar, Role::Faint, text).of_kind(LabelKind::MeasureNumber);
    match bar.passage {
        Some(passage) if bar.content == BarContent::Reference => {
            let text = format!("{numbers} = {}", describe_source(passage));
            let label = caption(bar, Role::Structure, text).of_kind(LabelKind::Reference);
            list.add_sign(Sign::Reference, label);
        }
        Some(passage) => {
            let text = format!("(= {})", describe_source(passage));
            list.add(number(numbers));
            let label = caption(bar, Role::Faint, text).of_kind(LabelKind::Count);
            list.add_sign(Sign::Return, label);
        }
        None => list.add(number(numbers)),
    }
}

/// A reference may change metre on its way, so the page restates the metre after one that did.
fn label_time(song: &Song, bar: &PageBar, before: Option<&PageBar>, list: &mut LabelList) {
    let time = song.measure(bar.measures.start).time;
    let has_that_time = |before: &PageBar| {
        let mut measures = before.measures.iter();
        measures.all(|measure| song.measure(measure).time == time)
    };
    if !before.is_some_and(has_that_time) {
        let label = at_start(bar, Lane::Number, Role::Structure, time.to_string());
        list.add(label.of_kind(LabelKind::TimeSignature));
    }
}

fn label_length_of_rest(bar: &PageBar, list: &mut LabelList) {
    if bar.is_folded() && bar.content == BarContent::Silence {
        let count = format!("({} bars rest)", bar.measures.len());
        list.add(caption(bar, Role::Structure, count).of_kind(LabelKind::RestLength));
    }
}

/// As in `1-8`, or `9-10 x3` for a riff that is played three times.
fn describe_source(passage: Passage) -> CompactString {
    let mut text = numbers_of(passage.source);
    if passage.times() > 1 {
        text += &format!(" x{}", passage.times());
    }
    text
}

/// Simile marks, and flags for a pickup or a wrong length.
///
/// On a single staff they stand beside the measure's number. Of several, each has its own.
fn label_flags(song: &Song, plan: &Plan, bar: &PageBar, staff: &Staff, list: &mut LabelList) {
    let measure = song.measure(bar.measures.start);
    let written = song.track(staff.track).bar(bar.measures.start);
    let lane = match plan.staves.len() {
        1 => Lane::Number,
        _ => Lane::Text,
    };
    let flag = |role, text: &str| at_start(bar, lane, role, text).on_staff(staff.index);

    match written.simile() {
        Some(Simile::OneBack) => list.add_sign(Sign::Simile, flag(Role::Structure, "%")),
        Some(Simile::TwoBack) => list.add_sign(Sign::Simile, flag(Role::Structure, "%%")),
        None => {}
    }

    if measure.pickup.is_some() {
        if staff.index == StaffIndex::TOP {
            list.add(flag(Role::Structure, "pickup"));
        }
    } else if !measure.free_time && written.is_played() {
        let length = written.written_length();
        if length > measure.length() + Ticks::ROUNDING_ERROR {
            list.add_sign(Sign::Overfull, flag(Role::Warning, "(+)"));
        } else if length + Ticks::ROUNDING_ERROR < measure.length() {
            list.add_sign(Sign::Underfull, flag(Role::Warning, "(-)"));
        }
    }
}

/// Segnos, codas, the orders to jump to them, and how often a repeat is played.
fn label_jumps_and_repeats(song: &Song, bar: &PageBar, list: &mut LabelList) {
    /// A repeat that is played so often needs no count.
    const USUAL_PLAYS: u16 = 2;

    let last = song.measure(bar.measures.last());
    for sign in song.measure(bar.measures.start).signs() {
        let kind = match sign {
            Direction::Segno(_) => LabelKind::Segno,
            Direction::Coda(_) => LabelKind::Coda,
            _ => LabelKind::Words,
        };
        list.add(at_start(bar, Lane::Section, Role::Marker, sign.to_string()).of_kind(kind));
    }
    for jump in last.jumps() {
        list.add(at_end(bar, Lane::Section, Role::Marker, jump.to_string()));
    }
    if let Some(plays) = last.repeat_plays
        && plays != USUAL_PLAYS
    {
        let label = at_end(bar, Lane::Number, Role::Structure, format!("x{plays}"));
        list.add(label.of_kind(LabelKind::Count));
    }
    if bar.opens_repeat || bar.end == BarLine::Repeat {
        list.legend.signs.insert(Sign::Repeat);
    }
}

fn label_endings(song: &Song, plan: &Plan, list: &mut LabelList) {
    let passes_of = |bar: &PageBar| -> Passes { song.measure(bar.measures.start).ending };
    let goes_on = |bar: &PageBar, next: &PageBar| {
        passes_of(bar) == passes_of(next) && bar.end != BarLine::Repeat
    };

    for ending in plan.bars.chunk_by(goes_on) {
        let first = &ending[0];
        let last = &ending[ending.len() - 1];
        let passes = passes_of(first);
        if passes.is_empty() {
            continue;
        }
        let line_end = match last.end {
            BarLine::Repeat => LineEnd::Hooked,
            BarLine::Single | BarLine::Double => LineEnd::Open,
        };
        let label = at_start(first, Lane::Ending, Role::Structure, passes.to_string())
            .anchored(Anchor::Ending(line_end))
            .reaching(last.columns.last());
        list.add_sign(Sign::Ending, label);
    }
}

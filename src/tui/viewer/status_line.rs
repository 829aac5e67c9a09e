//! The bottom row: the place in the song, what is going on, and the keys that matter now.

use super::facts::{metre_and_tempo, real_tempo};
use super::hints::{Focus, hints};
use super::scene::Scene;
use super::selection::describe_measures;
use crate::analysis::section_of;
use crate::layout::{Glyphs, Role};
use crate::play::Speed;
use crate::tui::drawing::{Canvas, StyledText, TEXT_GAP, draw_row};
use crate::tui::input::{Action, PanelKind};
use crate::tui::theme::{Highlight, ScreenElement};

/// A narrow window leaves out the last kinds first.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Priority {
    Always,
    FirstHint,
    RealTempo,
    Pass,
    Metre,
    PlayState,
    SecondHint,
    Section,
    ThirdHint,
}

const HINT_PRIORITIES: [Priority; 3] = [
    Priority::FirstHint,
    Priority::SecondHint,
    Priority::ThirdHint,
];

struct Item {
    priority: Priority,
    text: StyledText,
}

pub(super) fn draw(canvas: &mut Canvas, scene: &Scene, focus: Focus) {
    let mut items = facts(scene, canvas.glyphs());
    for (priority, text) in HINT_PRIORITIES.into_iter().zip(hints(scene, focus)) {
        items.push(Item { priority, text });
    }
    keep_what_fits(&mut items, canvas.width());

    let (hints, facts): (Vec<Item>, Vec<Item>) = items
        .into_iter()
        .partition(|item| HINT_PRIORITIES.contains(&item.priority));
    let spaced = |items: Vec<Item>| StyledText::spaced(items.into_iter().map(|item| item.text));
    draw_row(canvas, &spaced(facts), &spaced(hints));
    canvas.highlight_all(Highlight::Surface);
}

/// The gap after the last item stands for the margins of the row.
fn keep_what_fits(items: &mut Vec<Item>, width: usize) {
    let mut by_priority: Vec<&Item> = items.iter().collect();
    by_priority.sort_by_key(|item| item.priority);

    let mut used = 0;
    let mut left_out = Vec::new();
    for item in by_priority {
        let needed = item.text.width() + TEXT_GAP.len();
        if item.priority == Priority::Always || used + needed <= width {
            used += needed;
        } else {
            left_out.push(item.priority);
        }
    }
    items.retain(|item| !left_out.contains(&item.priority));
}

fn facts(scene: &Scene, glyphs: Glyphs) -> Vec<Item> {
    let song = scene.song();
    let cursor = scene.cursor;
    let mut facts = Vec::new();
    let mut add = |priority, text| facts.push(Item { priority, text });

    add(
        Priority::Always,
        counter("Track", cursor.track.number(), song.tracks().len()),
    );
    add(
        Priority::Always,
        counter("Measure", cursor.measure().number(), song.measure_count()),
    );

    if let Some(place) = scene.standing.place {
        add(
            Priority::Always,
            StyledText::new(place.to_string(), Role::Plain),
        );
    }
    if scene.standing.is_favourite {
        add(
            Priority::Always,
            StyledText::new(glyphs.pick("*", "★"), ScreenElement::Favourite),
        );
    }

    let readout = scene.playback.readout();
    if let Some(play_state) = readout.play_state {
        add(
            Priority::PlayState,
            StyledText::new(play_state, ScreenElement::Place),
        );
    }
    let is_at_written_speed = scene.playback.practice().speed == Speed::NORMAL;
    if !is_at_written_speed {
        add(
            Priority::RealTempo,
            StyledText::new(real_tempo(scene), ScreenElement::Practice),
        );
    }
    if let Some(pass) = readout.pass {
        add(
            Priority::Pass,
            StyledText::new(format!("pass {pass}"), ScreenElement::Practice),
        );
    }
    if let Some(why) = readout.why_silent {
        add(Priority::Always, StyledText::new(why, Role::Warning));
    }
    if let Some(selection) = scene.selection {
        let text = format!("{} selected", describe_measures(selection));
        add(
            Priority::Always,
            StyledText::new(text, ScreenElement::Message),
        );
    }
    if scene.opened.damage().is_some() {
        add(
            Priority::Always,
            StyledText::new(damage_note(scene), Role::Warning),
        );
    }
    if let Some(section) = section_of(cursor.measure(), scene.opened.sections()) {
        add(
            Priority::Section,
            StyledText::new(section.title(), Role::Structure),
        );
    }
    // With a selection, the keys that act on it matter more. Two tempos in one row would confuse.
    if scene.areas.title_row.is_empty() && scene.selection.is_none() && is_at_written_speed {
        add(Priority::Metre, metre_and_tempo(scene, glyphs));
    }
    facts
}

/// As in `Track 2/5`.
fn counter(name: &str, number: usize, count: usize) -> StyledText {
    StyledText::new(format!("{name} {number}/{count}"), Role::Plain)
}

fn damage_note(scene: &Scene) -> String {
    match scene.keys.viewer.key_of(Action::Panel(PanelKind::Info)) {
        Some(key) => format!("damaged file ({key})"),
        None => "damaged file".to_string(),
    }
}

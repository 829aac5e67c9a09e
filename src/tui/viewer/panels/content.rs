//! Which content, title and hints each kind of panel has.

use super::chords::chord_diagrams;
use super::help::help_sheet;
use super::list::ChoiceList;
use super::mixer::mixer_rows;
use super::overview::Overview;
use super::text::ScrolledText;
use crate::layout::{MIN_WIDTH, Sheet};
use crate::play::playing_length;
use crate::print::Info;
use crate::song::TrackIndex;
use crate::tui::drawing::PANEL_MARGIN;
use crate::tui::input::{
    Action, Keymap, Motion, PanelKind, PlaybackAction, PromptKind, StepDirection,
};
use crate::tui::viewer::markers::NO_MARKERS;
use crate::tui::viewer::scene::Scene;

/// Longer rows are hard to read.
const WIDEST_TEXT: usize = 114;

pub(super) enum PanelContent {
    Text(ScrolledText),
    List(ChoiceList),
    Overview(Overview),
}

pub(super) fn content_of(kind: PanelKind, scene: &Scene) -> Result<PanelContent, String> {
    let inside = scene.areas.body.inner(PANEL_MARGIN);
    let width = usize::from(inside.width).clamp(MIN_WIDTH, WIDEST_TEXT);
    let content = match kind {
        PanelKind::Help => PanelContent::Text(ScrolledText::new(help_sheet(scene, width))),
        PanelKind::Info => PanelContent::Text(ScrolledText::new(info_sheet(scene, width))),
        PanelKind::Chords => {
            PanelContent::Text(chord_diagrams(scene, width, inside.height.into())?)
        }
        PanelKind::Tracks => PanelContent::List(ChoiceList::of_tracks(scene)),
        PanelKind::Markers => PanelContent::List(ChoiceList::of_sections(scene).ok_or(NO_MARKERS)?),
        PanelKind::Overview => PanelContent::Overview(Overview::new(scene.opened, scene.cursor)),
        PanelKind::Mixer => {
            let marked = scene.cursor.track.index();
            PanelContent::List(ChoiceList::of_settings(mixer_rows(scene), marked))
        }
        PanelKind::Loops => {
            PanelContent::List(ChoiceList::of_loops(scene).ok_or_else(|| no_named_loops(scene))?)
        }
    };
    Ok(content)
}

fn no_named_loops(scene: &Scene) -> String {
    let name = Action::Prompt(PromptKind::LoopName);
    scene
        .keys
        .viewer
        .with_hint("no loop has a name yet", name, "names the loop")
}

fn info_sheet(scene: &Scene, width: usize) -> Sheet {
    let song = scene.song();
    let tracks: Vec<TrackIndex> = song.track_indexes().collect();
    let info = Info {
        song,
        analysis: &scene.opened.analysis,
        tracks: &tracks,
        origin: &scene.opened.origin,
        duration: playing_length(song),
    };
    info.sheet(width)
}

pub(super) fn title_of(kind: PanelKind) -> &'static str {
    match kind {
        PanelKind::Help => "Help",
        PanelKind::Info => "Info",
        PanelKind::Chords => "Chords",
        PanelKind::Tracks => "Tracks",
        PanelKind::Markers => "Markers",
        PanelKind::Overview => "Overview",
        PanelKind::Mixer => "Mixer",
        PanelKind::Loops => "Loops",
    }
}

pub(super) fn hints_of(kind: PanelKind, keys: &Keymap) -> Vec<String> {
    use StepDirection::{Back, Forward};

    let keys = &keys.viewer;
    let pair = |one, other, words| {
        let other = keys.hint(Action::Move(other), words)?;
        keys.hint(Action::Move(one), &other)
    };
    let scroll = pair(Motion::System(Forward), Motion::System(Back), "scroll");
    let move_on = pair(Motion::Measure(Back), Motion::Measure(Forward), "move on");
    let goes_there = keys.hint(Action::Choose, "goes there");
    let hints = match kind {
        PanelKind::Help | PanelKind::Info => vec![scroll],
        PanelKind::Chords => vec![scroll, move_on],
        PanelKind::Tracks => vec![keys.hint(Action::Choose, "chooses")],
        PanelKind::Markers => vec![goes_there],
        PanelKind::Loops => vec![keys.hint(Action::Choose, "loops it")],
        PanelKind::Mixer => vec![
            pair(Motion::Measure(Back), Motion::Measure(Forward), "change"),
            keys.hint(Action::Playback(PlaybackAction::Mute), "mute"),
            keys.hint(Action::Playback(PlaybackAction::Solo), "solo"),
        ],
        PanelKind::Overview => vec![Some(format!("{} move", keys.arrows())), goes_there],
    };
    hints.into_iter().flatten().collect()
}

//! The two or three keys that matter now.

use super::opening::OpenedFrom;
use super::scene::Scene;
use crate::layout::Role;
use crate::tui::drawing::StyledText;
use crate::tui::input::{Action, PanelKind, PlaybackAction, SelectionAction};
use crate::tui::theme::ScreenElement;

const PLAY: Action = Action::Playback(PlaybackAction::PlayOrPause);
const LOOP: Action = Action::Playback(PlaybackAction::Loop);
const SLOWER: Action = Action::Playback(PlaybackAction::Slower);
const SELECT: Action = Action::Selection(SelectionAction::StartOrDrop);
const COPY: Action = Action::Selection(SelectionAction::Copy);
const HELP: Action = Action::Panel(PanelKind::Help);

/// What takes the keys. A panel's own are on its border.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(super) enum Focus {
    Music,
    Prompt,
}

/// The one that matters most comes first. An action without a key has no hint.
pub(super) fn hints(scene: &Scene, focus: Focus) -> Vec<StyledText> {
    if focus == Focus::Prompt {
        // These two cannot be rebound.
        return vec![hint("Enter", "go"), hint("Esc", "cancel")];
    }
    let mut hints = Vec::new();
    for (action, words) in actions_that_matter(scene) {
        if let Some(key) = scene.keys.viewer.key_of(action) {
            hints.push(hint(&key, words));
        }
    }
    hints
}

fn actions_that_matter(scene: &Scene) -> [(Action, &'static str); 3] {
    if scene.selection.is_some() {
        return [(LOOP, "loop"), (COPY, "copy"), (PLAY, "play")];
    }
    let is_playing = scene.playback.is_playing();
    let play = (PLAY, if is_playing { "pause" } else { "play" });
    let next_step = if scene.playback.looped().is_some() {
        (LOOP, "end loop")
    } else if is_playing {
        (SLOWER, "slower")
    } else if scene.from == OpenedFrom::Library {
        (Action::Close, "library")
    } else {
        (SELECT, "select")
    };
    [play, (HELP, "help"), next_step]
}

fn hint(key: &str, words: &str) -> StyledText {
    StyledText::new(key, ScreenElement::Key).then(format!(" {words}"), Role::Faint)
}

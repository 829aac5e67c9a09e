//! The keys that are in force: those of the table, as the user's settings have changed them.

use super::action::{Action, Exit, LibraryAction, Motion};
use super::bindings::{ALWAYS_QUITS, LIBRARY_KEYS, VIEWER_KEYS};
use super::bound_keys::BoundKeys;
use super::keystroke::Keystroke;
use super::step_direction::StepDirection;
use crate::store::{KeySetting, Mistake};
use crossterm::event::{KeyCode, KeyEvent};
use std::fmt;

const QUIT: Action = Action::Leave(Exit::Quit);

/// A key may have one action in the viewer, and another in the library.
pub(crate) struct Keymap {
    pub(crate) viewer: BoundKeys<Action>,
    pub(crate) library: BoundKeys<LibraryAction>,
}

impl Default for Keymap {
    fn default() -> Self {
        Self {
            viewer: BoundKeys::defaults_of(&VIEWER_KEYS),
            library: BoundKeys::defaults_of(&[LIBRARY_KEYS]),
        }
    }
}

impl fmt::Debug for Keymap {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.debug_struct("Keymap").finish_non_exhaustive()
    }
}

impl Keymap {
    /// An action whose setting has a mistake keeps its keys.
    pub(crate) fn new(settings: &[KeySetting], mistakes: &mut Vec<Mistake>) -> Self {
        let mut keymap = Self::default();
        for setting in settings {
            if let Err(problem) = keymap.apply(setting) {
                mistakes.push(Mistake::in_line(setting.line, problem));
            }
        }
        keymap
    }

    /// The shortcuts that quit or suspend work everywhere, even while a line is typed.
    pub(crate) fn exit_for(&self, key: KeyEvent) -> Option<Exit> {
        match self.viewer.action_for(key) {
            Some(Action::Leave(exit)) if Keystroke::of(key).is_shortcut() => Some(exit),
            _ => None,
        }
    }

    fn apply(&mut self, setting: &KeySetting) -> Result<(), String> {
        let name = setting.action.to_lowercase().replace('_', "-");
        if let Some(binding) = self.viewer.binding_named(&name) {
            let mut keystrokes = keystrokes_of(setting)?;
            if binding.action == QUIT {
                keystrokes.push(ALWAYS_QUITS);
            } else {
                check_none_always_quits(&keystrokes)?;
            }
            self.viewer.bind(binding, &keystrokes);
        } else if let Some(binding) = self.library.binding_named(&name) {
            let keystrokes = keystrokes_of(setting)?;
            check_none_always_quits(&keystrokes)?;
            check_none_types(&keystrokes)?;
            self.library.bind(binding, &keystrokes);
        } else {
            return Err(self.unknown_action(&name));
        }
        Ok(())
    }

    fn unknown_action(&self, name: &str) -> String {
        if ["theme", "soundfont", "paper"].contains(&name) {
            return format!("{name}: expected it above [keys]");
        }
        let of_viewer = self.viewer.bindings().map(|binding| binding.name);
        let of_library = self.library.bindings().map(|binding| binding.name);
        let names = of_viewer.chain(of_library);
        let nearest = names.min_by_key(|known| strsim::damerau_levenshtein(known, name));
        format!(
            "there is no action \"{name}\": expected a name from docs/keys.md, such as {}",
            nearest.unwrap_or_default()
        )
    }
}

impl BoundKeys<Action> {
    /// What a hint calls the four keys that move: `arrows`, unless one of those does something else.
    pub(crate) fn arrows(&self) -> String {
        let moves = [
            (KeyCode::Left, Motion::Measure(StepDirection::Back)),
            (KeyCode::Down, Motion::System(StepDirection::Forward)),
            (KeyCode::Up, Motion::System(StepDirection::Back)),
            (KeyCode::Right, Motion::Measure(StepDirection::Forward)),
        ];
        let mut are_arrows = true;
        let mut names = Vec::new();
        for (arrow, motion) in moves {
            are_arrows &= self.action_for(arrow.into()) == Some(Action::Move(motion));
            names.extend(self.key_of(Action::Move(motion)));
        }
        if are_arrows {
            "arrows".to_string()
        } else {
            names.join(" ")
        }
    }
}

fn keystrokes_of(setting: &KeySetting) -> Result<Vec<Keystroke>, String> {
    let mut keystrokes = Vec::new();
    for key in &setting.keys {
        keystrokes.push(key.parse().map_err(|why| format!("\"{key}\": {why}"))?);
    }
    Ok(keystrokes)
}

fn check_none_always_quits(keystrokes: &[Keystroke]) -> Result<(), String> {
    if keystrokes.contains(&ALWAYS_QUITS) {
        return Err(format!("{ALWAYS_QUITS} always quits: expected another key"));
    }
    Ok(())
}

fn check_none_types(keystrokes: &[Keystroke]) -> Result<(), String> {
    match keystrokes.iter().find(|keystroke| keystroke.types()) {
        Some(key) => Err(format!(
            "\"{key}\" types in the library's filter: expected a key such as F5 or Ctrl-X"
        )),
        None => Ok(()),
    }
}

#[cfg(test)]
mod tests {
    use super::{Keymap, QUIT};
    use crate::song::TrackIndex;
    use crate::store::KeySetting;
    use crate::tui::input::{Action, Exit, LibraryAction, Motion, PlaybackAction, StepDirection};
    use crossterm::event::KeyCode::{self, Char, Down, F, PageDown};
    use crossterm::event::{KeyEvent, KeyModifiers};

    const PLAY: Action = Action::Playback(PlaybackAction::PlayOrPause);

    fn keymap_and_mistakes(lines: &[(&str, &[&str])]) -> (Keymap, Vec<String>) {
        let mut settings = Vec::new();
        for (index, (action, keys)) in lines.iter().enumerate() {
            settings.push(KeySetting {
                line: index + 1,
                action: action.to_string(),
                keys: keys.iter().map(ToString::to_string).collect(),
            });
        }
        let mut mistakes = Vec::new();
        let keymap = Keymap::new(&settings, &mut mistakes);
        (keymap, mistakes.iter().map(ToString::to_string).collect())
    }

    fn keymap(lines: &[(&str, &[&str])]) -> Keymap {
        let (keymap, mistakes) = keymap_and_mistakes(lines);
        assert_eq!(mistakes, [""; 0]);
        keymap
    }

    fn action(keymap: &Keymap, code: KeyCode) -> Option<Action> {
        keymap.viewer.action_for(code.into())
    }

    #[test]
    fn a_binding_replaces_the_defaults_and_takes_the_key_on_its_own_screen() {
        let keymap = keymap(&[("play", &["f5", "PgDn"])]);
        assert_eq!(action(&keymap, F(5)), Some(PLAY));
        assert_eq!(action(&keymap, PageDown), Some(PLAY));
        assert_eq!(action(&keymap, Char(' ')), None);
        assert_eq!(keymap.viewer.hint(PLAY, "plays").unwrap(), "F5 plays");

        let next_page = Action::Move(Motion::Page(StepDirection::Forward));
        assert_eq!(keymap.viewer.key_of(next_page), None);
        let in_library = keymap.library.action_for(PageDown.into());
        assert_eq!(
            in_library,
            Some(LibraryAction::Page(StepDirection::Forward))
        );
    }

    #[test]
    fn a_track_keeps_its_digit_when_another_digit_is_taken() {
        let keymap = keymap(&[("play", &["1"])]);
        let second = Action::Move(Motion::ToTrack(TrackIndex::new(1)));
        assert_eq!(action(&keymap, Char('1')), Some(PLAY));
        assert_eq!(action(&keymap, Char('2')), Some(second));
    }

    #[test]
    fn an_empty_list_unbinds_but_ctrl_c_always_quits() {
        let keymap = keymap(&[("quit", &[])]);
        let ctrl_c = KeyEvent::new(Char('c'), KeyModifiers::CONTROL);
        assert_eq!(action(&keymap, Char('q')), None);
        assert_eq!(keymap.exit_for(ctrl_c), Some(Exit::Quit));
        assert_eq!(keymap.viewer.key_of(QUIT).unwrap(), "Ctrl-C");
    }

    #[test]
    fn a_modifier_counts_only_where_it_is_bound() {
        let shift_down = KeyEvent::new(Down, KeyModifiers::SHIFT);
        let defaults = Keymap::default();
        assert_eq!(
            defaults.viewer.action_for(shift_down),
            action(&defaults, Down)
        );

        let keymap = keymap(&[("play", &["Shift-Down"])]);
        assert_eq!(keymap.viewer.action_for(shift_down), Some(PLAY));
    }

    #[test]
    fn a_mistake_leaves_the_action_its_keys() {
        let (keymap, mistakes) = keymap_and_mistakes(&[
            ("paly", &["§"]),
            ("play", &["§", "Spcae"]),
            ("loop", &["Ctrl-C"]),
            ("library-open", &["o"]),
        ]);
        assert_eq!(
            mistakes,
            [
                r#"config.toml, line 1: there is no action "paly": expected a name from docs/keys.md, such as play"#,
                r#"config.toml, line 2: "Spcae": expected a key such as x, Space, F5, PgDn or Ctrl-X"#,
                r#"config.toml, line 3: Ctrl-C always quits: expected another key"#,
                r#"config.toml, line 4: "o" types in the library's filter: expected a key such as F5 or Ctrl-X"#,
            ]
        );
        assert_eq!(action(&keymap, Char(' ')), Some(PLAY));
        assert_eq!(action(&keymap, Char('§')), None);
    }
}

//! The keys that are in force on one screen: the viewer's, or the library's.

use super::key_group::{Binding, KeyAction, KeyGroup};
use super::keystroke::Keystroke;
use crossterm::event::KeyEvent;

/// The rows under one heading of the help.
pub(crate) struct HelpGroup {
    pub(crate) title: &'static str,
    pub(crate) rows: Vec<HelpRow>,
}

pub(crate) struct HelpRow {
    /// The action's name in the settings.
    pub(crate) name: &'static str,
    /// There is at least one.
    pub(crate) keys: Vec<String>,
    pub(crate) help: &'static str,
}

struct BoundKey<A> {
    keystroke: Keystroke,
    action: A,
    /// The name of its row in the table.
    name: &'static str,
}

pub(crate) struct BoundKeys<A: KeyAction> {
    table: &'static [KeyGroup<A>],
    /// No keystroke is here twice.
    keys: Vec<BoundKey<A>>,
}

impl<A: KeyAction> BoundKeys<A> {
    pub(super) fn defaults_of(table: &'static [KeyGroup<A>]) -> Self {
        let mut bound = Self {
            table,
            keys: Vec::new(),
        };
        for binding in bound.bindings() {
            bound.bind(binding, binding.default_keys);
        }
        bound
    }

    pub(crate) fn action_for(&self, key: KeyEvent) -> Option<A> {
        for keystroke in Keystroke::of(key).with_fallbacks() {
            if let Some(bound) = self.keys.iter().find(|bound| bound.keystroke == keystroke) {
                return Some(bound.action);
            }
        }
        None
    }

    /// The name of an action's first key, if it has any.
    pub(crate) fn key_of(&self, action: A) -> Option<String> {
        let bound = self.keys.iter().find(|bound| bound.action == action)?;
        Some(bound.keystroke.to_string())
    }

    /// As in `y copies`. There is none for an action without a key.
    pub(crate) fn hint(&self, action: A, words: &str) -> Option<String> {
        Some(format!("{} {words}", self.key_of(action)?))
    }

    /// The hints of those actions that have a key.
    pub(crate) fn hints(&self, actions: &[(A, &str)]) -> Vec<String> {
        let hints = actions
            .iter()
            .map(|&(action, words)| self.hint(action, words));
        hints.flatten().collect()
    }

    /// As in `looping measure 5: r ends the loop`, or just the message if the action has no key.
    pub(crate) fn with_hint(&self, message: &str, action: A, words: &str) -> String {
        match self.hint(action, words) {
            Some(hint) => format!("{message}: {hint}"),
            None => message.to_string(),
        }
    }

    /// An action without a key is left out, and so is a group of only such actions.
    pub(crate) fn help(&self) -> Vec<HelpGroup> {
        let mut groups = Vec::new();
        for group in self.table {
            let mut rows = Vec::new();
            for binding in group.bindings {
                let keys = self.key_names(binding);
                if !keys.is_empty() {
                    let help = binding.help;
                    rows.push(HelpRow {
                        name: binding.name,
                        keys,
                        help,
                    });
                }
            }
            if !rows.is_empty() {
                let title = group.title;
                groups.push(HelpGroup { title, rows });
            }
        }
        groups
    }

    pub(super) fn bindings(&self) -> impl Iterator<Item = &'static Binding<A>> + use<A> {
        self.table.iter().flat_map(|group| group.bindings)
    }

    pub(super) fn binding_named(&self, name: &str) -> Option<&'static Binding<A>> {
        self.bindings().find(|binding| binding.name == name)
    }

    /// The action loses the keys that it had, and other actions lose these.
    pub(super) fn bind(&mut self, binding: &Binding<A>, keystrokes: &[Keystroke]) {
        self.keys.retain(|bound| bound.name != binding.name);
        for (place, &keystroke) in keystrokes.iter().enumerate() {
            self.keys.retain(|bound| bound.keystroke != keystroke);
            self.keys.push(BoundKey {
                keystroke,
                action: binding.action.for_key_at(place),
                name: binding.name,
            });
        }
    }

    pub(super) fn key_names(&self, binding: &Binding<A>) -> Vec<String> {
        let mut names = Vec::new();
        for bound in &self.keys {
            if bound.name == binding.name {
                names.push(bound.keystroke.to_string());
            }
        }
        with_digits_as_range(names)
    }
}

/// Three or more digits in a row become one name, as in `1-9`.
fn with_digits_as_range(names: Vec<String>) -> Vec<String> {
    let are_digits_in_a_row = "123456789".contains(&names.concat());
    match names.as_slice() {
        [first, _, .., last] if are_digits_in_a_row => vec![format!("{first}-{last}")],
        _ => names,
    }
}

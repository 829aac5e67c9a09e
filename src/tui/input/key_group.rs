//! The rows and the groups of the table of bindings. `A` is the type of their actions.

use super::keystroke::Keystroke;

/// The bindings under one heading of the help.
pub(super) struct KeyGroup<A: 'static> {
    pub(super) title: &'static str,
    pub(super) bindings: &'static [Binding<A>],
}

pub(super) struct Binding<A> {
    /// What the settings call the action. It never changes.
    pub(super) name: &'static str,
    pub(super) default_keys: &'static [Keystroke],
    pub(super) action: A,
    pub(super) help: &'static str,
}

pub(super) const fn bind<A>(
    name: &'static str,
    default_keys: &'static [Keystroke],
    action: A,
    help: &'static str,
) -> Binding<A> {
    Binding {
        name,
        default_keys,
        action,
        help,
    }
}

pub(crate) trait KeyAction: Copy + PartialEq + 'static {
    /// What the key at a place in the action's list of keys does. For most, all keys do the same.
    fn for_key_at(self, _place: usize) -> Self {
        self
    }
}

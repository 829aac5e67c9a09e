//! The rows and the groups of the table of bindings. `A` is the type of their actions.

use super::keystroke::Keystroke;

/// The bindings under one heading of the help.
pub(crate) struct KeyGroup<A: 'static> {
    pub(crate) title: &'static str,
    pub(crate) bindings: &'static [Binding<A>],
}

impl<A: Copy> KeyGroup<A> {
    pub(super) fn action_for(&self, keystroke: Keystroke) -> Option<A> {
        let mut bindings = self.bindings.iter();
        let binding = bindings.find(|binding| binding.keys.contains(&keystroke))?;
        Some(binding.action)
    }
}

pub(crate) struct Binding<A> {
    pub(super) keys: &'static [Keystroke],
    action: A,
    pub(crate) help: &'static str,
}

impl<A> Binding<A> {
    pub(crate) fn key_names(&self) -> Vec<String> {
        self.keys.iter().map(Keystroke::to_string).collect()
    }
}

pub(super) const fn bind<A>(
    keys: &'static [Keystroke],
    action: A,
    help: &'static str,
) -> Binding<A> {
    Binding { keys, action, help }
}

//! The description of a technique's mark.

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) struct Mark {
    /// What is written. Some marks go on with a fret, a depth or a speed.
    pub(crate) symbol: &'static str,
    /// How the legend shows it.
    pub(crate) example: &'static str,
    pub(crate) name: &'static str,
    /// What the legend adds to the name, or nothing.
    pub(crate) hint: &'static str,
    /// The other letters that it is written with, which even a brief legend must explain.
    pub(crate) other_forms: &'static str,
}

impl Mark {
    pub(super) const fn new(symbol: &'static str, name: &'static str) -> Self {
        Self {
            symbol,
            example: symbol,
            name,
            hint: "",
            other_forms: "",
        }
    }

    pub(super) const fn like(self, example: &'static str) -> Self {
        Self { example, ..self }
    }

    pub(super) const fn hint(self, hint: &'static str) -> Self {
        Self { hint, ..self }
    }

    pub(super) const fn also(self, other_forms: &'static str) -> Self {
        Self {
            other_forms,
            ..self
        }
    }

    /// Its name and its other forms.
    pub(super) fn brief_meaning(self) -> String {
        if self.other_forms.is_empty() {
            return self.name.to_string();
        }
        format!("{}, {}", self.name, self.other_forms)
    }

    /// Its name and its hint.
    pub(crate) fn meaning(self) -> String {
        if self.hint.is_empty() {
            return self.name.to_string();
        }
        format!("{}: {}", self.name, self.hint)
    }
}

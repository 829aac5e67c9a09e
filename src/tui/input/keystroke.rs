//! A key as the bindings know it, and its name in the help and in the settings.

use crossterm::event::{KeyCode, KeyEvent, KeyModifiers};
use std::fmt;
use std::str::FromStr;

const CTRL: KeyModifiers = KeyModifiers::CONTROL;
const ALT: KeyModifiers = KeyModifiers::ALT;
const SHIFT: KeyModifiers = KeyModifiers::SHIFT;

const LAST_FUNCTION_KEY: u8 = 24;

/// Of several names for a key, the help shows the first.
const KEY_NAMES: [(&str, KeyCode); 20] = [
    ("Space", KeyCode::Char(' ')),
    ("Enter", KeyCode::Enter),
    ("Return", KeyCode::Enter),
    ("Esc", KeyCode::Esc),
    ("Escape", KeyCode::Esc),
    ("Tab", KeyCode::Tab),
    ("Backspace", KeyCode::Backspace),
    ("Delete", KeyCode::Delete),
    ("Del", KeyCode::Delete),
    ("Insert", KeyCode::Insert),
    ("Home", KeyCode::Home),
    ("End", KeyCode::End),
    ("PgUp", KeyCode::PageUp),
    ("PageUp", KeyCode::PageUp),
    ("PgDn", KeyCode::PageDown),
    ("PageDown", KeyCode::PageDown),
    ("Up", KeyCode::Up),
    ("Down", KeyCode::Down),
    ("Left", KeyCode::Left),
    ("Right", KeyCode::Right),
];

const MODIFIER_NAMES: [(&str, KeyModifiers); 3] = [("Ctrl", CTRL), ("Alt", ALT), ("Shift", SHIFT)];

/// With Ctrl, a terminal sends these as if another key were pressed.
const SENT_AS_OTHER_KEYS: [(char, &str); 4] =
    [('i', "Tab"), ('j', "Enter"), ('m', "Enter"), ('[', "Esc")];

/// Shift is never among the modifiers of a letter or a sign: a capital is a key of its own.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(super) struct Keystroke {
    code: KeyCode,
    modifiers: KeyModifiers,
}

pub(super) const fn key(letter: char) -> Keystroke {
    named(KeyCode::Char(letter))
}

pub(super) const fn named(code: KeyCode) -> Keystroke {
    Keystroke {
        code,
        modifiers: KeyModifiers::NONE,
    }
}

pub(super) const fn shift(code: KeyCode) -> Keystroke {
    Keystroke {
        code,
        modifiers: SHIFT,
    }
}

pub(super) const fn ctrl(letter: char) -> Keystroke {
    Keystroke {
        code: KeyCode::Char(letter),
        modifiers: CTRL,
    }
}

impl Keystroke {
    pub(super) fn of(key: KeyEvent) -> Self {
        let modifiers = key.modifiers & (CTRL | ALT | SHIFT);
        match key.code {
            KeyCode::BackTab => Self {
                code: KeyCode::Tab,
                modifiers: modifiers | SHIFT,
            },
            code @ KeyCode::Char(_) => Self {
                code,
                modifiers: modifiers - SHIFT,
            },
            code => Self { code, modifiers },
        }
    }

    /// The keystroke, and then those whose action it takes if it has none. So `Shift-Down` is `Down`.
    pub(super) fn with_fallbacks(self) -> Vec<Self> {
        if self.code.as_char().is_some() {
            return vec![self];
        }
        vec![self, self.without(CTRL), self.without(CTRL | SHIFT)]
    }

    /// Whether it would put a letter or a sign into a line of text.
    pub(super) fn types(self) -> bool {
        self.code.as_char().is_some() && self.modifiers.is_empty()
    }

    /// Whether it is an F-key, or has Ctrl or Alt.
    pub(super) fn is_shortcut(self) -> bool {
        matches!(self.code, KeyCode::F(_)) || self.modifiers.intersects(CTRL | ALT)
    }

    fn without(self, modifiers: KeyModifiers) -> Self {
        Self {
            code: self.code,
            modifiers: self.modifiers - modifiers,
        }
    }

    /// Alone, a letter's case counts. After a modifier it does not, and only Shift makes a capital.
    fn of_letter(written: char, modifiers: KeyModifiers) -> Result<Self, String> {
        let mut letter = written;
        if modifiers.contains(SHIFT) {
            if modifiers.contains(CTRL) || !written.is_alphabetic() {
                return Err(
                    "a terminal does not report this Shift: write what the key types".into(),
                );
            }
            letter = written.to_uppercase().next().unwrap_or(written);
        } else if !modifiers.is_empty() {
            letter = written.to_lowercase().next().unwrap_or(written);
        }

        for (control_letter, other_key) in SENT_AS_OTHER_KEYS {
            if modifiers.contains(CTRL) && letter == control_letter {
                return Err(format!("a terminal sends it as {other_key}"));
            }
        }
        Ok(Self {
            code: KeyCode::Char(letter),
            modifiers: modifiers - SHIFT,
        })
    }
}

impl FromStr for Keystroke {
    type Err = String;

    fn from_str(text: &str) -> Result<Self, String> {
        let mut modifiers = KeyModifiers::NONE;
        let mut rest = if text == " " { text } else { text.trim() };
        while let Some((name, after)) = rest.split_once(['-', '+'])
            && let Some(modifier) = look_up(name.trim(), &MODIFIER_NAMES)
        {
            modifiers |= modifier;
            rest = after.trim();
        }
        match code_named(rest) {
            Some(KeyCode::Char(letter)) => Self::of_letter(letter, modifiers),
            Some(code) => Ok(Self { code, modifiers }),
            None => Err("expected a key such as x, Space, F5, PgDn or Ctrl-X".into()),
        }
    }
}

fn code_named(name: &str) -> Option<KeyCode> {
    if let Ok(letter) = name.parse::<char>() {
        return (!letter.is_control()).then_some(KeyCode::Char(letter));
    }
    if let Some(number) = name.strip_prefix(['f', 'F'])
        && let Ok(number @ 1..=LAST_FUNCTION_KEY) = number.parse()
    {
        return Some(KeyCode::F(number));
    }
    look_up(name, &KEY_NAMES)
}

fn look_up<T: Copy>(name: &str, table: &[(&str, T)]) -> Option<T> {
    let mut rows = table.iter();
    let &(_, value) = rows.find(|(known, _)| known.eq_ignore_ascii_case(name))?;
    Some(value)
}

impl fmt::Display for Keystroke {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        for (name, modifier) in MODIFIER_NAMES {
            if self.modifiers.contains(modifier) {
                write!(f, "{name}-")?;
            }
        }
        if let Some((name, _)) = KEY_NAMES.iter().find(|(_, code)| *code == self.code) {
            return f.write_str(name);
        }
        match self.code {
            KeyCode::Char(letter) if self.modifiers.is_empty() => write!(f, "{letter}"),
            KeyCode::Char(letter) if letter.is_uppercase() => write!(f, "Shift-{letter}"),
            KeyCode::Char(letter) => write!(f, "{}", letter.to_ascii_uppercase()),
            code => write!(f, "{code}"),
        }
    }
}

#[cfg(test)]
mod tests {
    use super::Keystroke;

    #[test]
    fn a_name_is_read_in_any_case_and_shown_in_one() {
        let cases = [
            ("x", "x"),
            ("X", "X"),
            ("shift-x", "X"),
            ("F", "F"),
            ("f5", "F5"),
            ("SPACE", "Space"),
            (" ", "Space"),
            ("-", "-"),
            ("alt--", "Alt--"),
            ("Alt++", "Alt-+"),
            ("ctrl+x", "Ctrl-X"),
            ("CTRL-X", "Ctrl-X"),
            ("shift-alt-x", "Alt-Shift-X"),
            ("pagedown", "PgDn"),
            ("shift-tab", "Shift-Tab"),
            ("Shift + Ctrl + F12", "Ctrl-Shift-F12"),
            ("ö", "ö"),
        ];
        for (written, shown) in cases {
            let keystroke: Keystroke = written.parse().unwrap();
            assert_eq!(keystroke.to_string(), shown);
            assert_eq!(shown.parse(), Ok(keystroke));
        }
    }

    #[test]
    fn a_key_that_could_never_arrive_is_refused() {
        for written in [
            "",
            "Ctrl-",
            "F0",
            "F25",
            "xy",
            "Shift-1",
            "Ctrl-Shift-x",
            "Ctrl-I",
            "\x07",
        ] {
            assert!(written.parse::<Keystroke>().is_err(), "{written}");
        }
    }
}

//! The look of each role, on paper and on screen alike.
//!
//! Only the terminal's own colours are used, and none of black, white or yellow, each of which some theme hides.

use crate::old_layout::Role;

/// By its number among the terminal's sixteen.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Hue {
    Red = 1,
    Green = 2,
    Magenta = 5,
    Cyan = 6,
}

/// By its number in an escape sequence.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Weight {
    Bold = 1,
    Dim = 2,
    Italic = 3,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct Look {
    pub hue: Option<Hue>,
    pub weight: Option<Weight>,
}

pub fn look(role: Role) -> Look {
    use {Hue::*, Weight::*};
    let (hue, weight) = match role {
        Role::Plain | Role::BarLine | Role::Rhythm | Role::Lyric => (None, None),
        Role::Title | Role::Fret => (None, Some(Bold)),
        Role::Faint | Role::StaffLine => (None, Some(Dim)),
        Role::Text => (None, Some(Italic)),
        Role::LowerVoice => (Some(Green), None),
        Role::Chord => (Some(Green), Some(Bold)),
        Role::Technique => (Some(Cyan), None),
        Role::Dynamic => (Some(Cyan), Some(Italic)),
        Role::Structure => (Some(Magenta), None),
        Role::Marker => (Some(Magenta), Some(Bold)),
        Role::Warning => (Some(Red), None),
    };
    Look { hue, weight }
}

impl Look {
    pub fn paint(self, text: &str, out: &mut String) {
        let digit = |number: u8| char::from(b'0' + number);
        if self.hue.is_none() && self.weight.is_none() {
            return out.push_str(text);
        }
        out.push_str("\x1b[0");
        out.extend(
            self.weight
                .into_iter()
                .flat_map(|weight| [';', digit(weight as u8)]),
        );
        out.extend(
            self.hue
                .into_iter()
                .flat_map(|hue| [';', '3', digit(hue as u8)]),
        );
        out.extend(["m", text, "\x1b[0m"]);
    }
}

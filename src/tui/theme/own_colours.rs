//! The colours that the user's settings give to some inks.

use super::ink::{INKS, Ink};
use super::palette::Depth;
use super::rgb::Rgb;
use crate::store::{ColourSetting, Mistake};
use ratatui::style::Color;

/// The terminal's first eight colours. Their bright versions follow.
const NAMES: [&str; 8] = [
    "black", "red", "green", "yellow", "blue", "magenta", "cyan", "white",
];

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(super) enum ColourValue {
    True(Rgb),
    OfTerminal(Color),
}

impl ColourValue {
    pub(super) fn at_depth(self, depth: Depth) -> Color {
        match self {
            Self::True(colour) => depth.colour(colour),
            Self::OfTerminal(colour) => colour,
        }
    }
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(super) struct OwnColour {
    pub(super) ink: Ink,
    pub(super) colour: ColourValue,
}

pub(super) fn own_colours(
    settings: &[ColourSetting],
    mistakes: &mut Vec<Mistake>,
) -> Vec<OwnColour> {
    let mut colours = Vec::new();
    for setting in settings {
        match own_colour(setting) {
            Ok(colour) => colours.push(colour),
            Err(problem) => mistakes.push(Mistake::in_line(setting.line, problem)),
        }
    }
    colours
}

fn own_colour(setting: &ColourSetting) -> Result<OwnColour, String> {
    let role = &setting.role;
    let name = role.to_lowercase().replace('-', "_");
    let Some(row) = INKS.iter().find(|row| row.name == name) else {
        let known = INKS.map(|row| row.name).join(", ");
        return Err(format!(
            "there is no role \"{role}\": expected one of {known}"
        ));
    };
    let Some(colour) = parse(&setting.colour.trim().to_lowercase()) else {
        return Err(format!(
            "{role}: expected a colour such as \"#5fafd7\", \"74\" or \"blue\""
        ));
    };
    Ok(OwnColour {
        ink: row.ink,
        colour,
    })
}

fn parse(text: &str) -> Option<ColourValue> {
    if let Some(digits) = text.strip_prefix('#') {
        return parse_hex(digits).map(ColourValue::True);
    }
    if text == "default" {
        return Some(ColourValue::OfTerminal(Color::Reset));
    }
    let index = text.parse().ok().or_else(|| index_of_name(text))?;
    Some(ColourValue::OfTerminal(Color::Indexed(index)))
}

fn parse_hex(digits: &str) -> Option<Rgb> {
    if !digits.chars().all(|digit| digit.is_ascii_hexdigit()) {
        return None;
    }
    let six_digits: String = match digits.len() {
        3 => digits.chars().flat_map(|digit| [digit; 2]).collect(),
        6 => digits.to_string(),
        _ => return None,
    };
    u32::from_str_radix(&six_digits, 16).ok().map(Rgb::hex)
}

fn index_of_name(name: &str) -> Option<u8> {
    let (first, name) = match name.strip_prefix("bright") {
        Some(rest) => (NAMES.len(), rest.trim_start_matches([' ', '-', '_'])),
        None => (0, name),
    };
    let offset = NAMES.iter().position(|&known| known == name)?;
    u8::try_from(first + offset).ok()
}

#[cfg(test)]
mod tests {
    use super::{Color, Depth, INKS, parse};

    #[test]
    fn a_colour_is_written_in_one_of_four_ways() {
        let cases = [
            ("#5fafd7", Some(Color::Rgb(0x5f, 0xaf, 0xd7))),
            ("#5ad", Some(Color::Rgb(0x55, 0xaa, 0xdd))),
            ("74", Some(Color::Indexed(74))),
            ("bright red", Some(Color::Indexed(9))),
            ("default", Some(Color::Reset)),
            ("#+5afd7", None),
            ("256", None),
            ("teal", None),
        ];
        for (text, expected) in cases {
            assert_eq!(parse(text).map(|own| own.at_depth(Depth::True)), expected);
        }
    }

    #[test]
    fn the_docs_name_every_role() {
        let docs = include_str!("../../../docs/settings.md");
        for row in &INKS {
            assert!(docs.contains(&format!("`{}`", row.name)), "{}", row.name);
        }
    }
}

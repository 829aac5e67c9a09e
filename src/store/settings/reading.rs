//! Turns the text of the settings into values.

use super::mistake::Mistake;
use super::syntax::{line_at, without_slips};
use super::values::{ColourSetting, KeySetting, Paper, Settings, ThemeChoice};
use std::path::{Path, PathBuf};
use toml::de::{DeTable, DeValue};

const THEMES: [(&str, ThemeChoice); 4] = [
    ("auto", ThemeChoice::Auto),
    ("dark", ThemeChoice::Dark),
    ("light", ThemeChoice::Light),
    ("terminal", ThemeChoice::Terminal),
];

/// As after `--soundfont`, this word is no file. The player takes it for its built-in sound.
const BUILT_IN_SOUND: &str = "builtin";

/// What a path in the settings may start from.
#[derive(Clone, Copy)]
pub(super) struct Folders<'a> {
    pub(super) settings: &'a Path,
    pub(super) home: Option<&'a Path>,
}

/// One `name = value` of the file.
struct Assignment<'a> {
    line: usize,
    name: &'a str,
    value: &'a DeValue<'a>,
}

pub(super) fn read_settings(text: &str, folders: Folders) -> Settings {
    let mut settings = Settings::default();
    let text = without_slips(text, &mut settings.mistakes);
    if let Ok(table) = DeTable::parse(&text) {
        for assignment in assignments(table.get_ref(), &text) {
            if let Err(mistake) = take(&assignment, &text, folders, &mut settings) {
                settings.mistakes.push(mistake);
            }
        }
    }
    settings.mistakes.sort();
    settings
}

/// They are in the order of the file.
fn assignments<'a>(table: &'a DeTable<'a>, text: &str) -> Vec<Assignment<'a>> {
    let mut assignments = Vec::new();
    for (name, value) in table {
        assignments.push(Assignment {
            line: line_at(name.span().start, text),
            name: name.get_ref(),
            value: value.get_ref(),
        });
    }
    assignments.sort_by_key(|assignment| assignment.line);
    assignments
}

fn take(
    assignment: &Assignment,
    text: &str,
    folders: Folders,
    settings: &mut Settings,
) -> Result<(), Mistake> {
    match assignment.name.to_lowercase().as_str() {
        "theme" => settings.theme = assignment.one_of(&THEMES)?,
        "paper" => settings.paper = Some(assignment.one_of(&Paper::NAMES)?),
        "soundfont" => settings.soundfont = Some(assignment.soundfont(folders)?),
        "keys" => {
            for inner in assignments(assignment.table()?, text) {
                match inner.key_setting() {
                    Ok(keys) => settings.keys.push(keys),
                    Err(mistake) => settings.mistakes.push(mistake),
                }
            }
        }
        "colors" | "colours" => {
            for inner in assignments(assignment.table()?, text) {
                match inner.colour_setting() {
                    Ok(colour) => settings.colours.push(colour),
                    Err(mistake) => settings.mistakes.push(mistake),
                }
            }
        }
        _ => {
            let problem = format!(
                "there is no setting \"{}\": expected theme, soundfont, paper, [keys] or [colors]",
                assignment.name
            );
            return Err(Mistake::in_line(assignment.line, problem));
        }
    }
    Ok(())
}

impl<'a> Assignment<'a> {
    fn expected(&self, what: &str) -> Mistake {
        Mistake::in_line(self.line, format!("{}: expected {what}", self.name))
    }

    fn table(&self) -> Result<&'a DeTable<'a>, Mistake> {
        let table = self.value.as_table();
        table.ok_or_else(|| self.expected(&format!("the heading [{}]", self.name)))
    }

    fn one_of<T: Copy>(&self, choices: &[(&str, T)]) -> Result<T, Mistake> {
        let written = self.value.as_str().unwrap_or_default().trim();
        let mut names = Vec::new();
        for &(name, choice) in choices {
            if written.eq_ignore_ascii_case(name) {
                return Ok(choice);
            }
            names.push(format!("\"{name}\""));
        }
        Err(self.expected(&format!("one of {}", names.join(", "))))
    }

    fn soundfont(&self, folders: Folders) -> Result<PathBuf, Mistake> {
        if self.value.as_str() == Some(BUILT_IN_SOUND) {
            return Ok(PathBuf::from(BUILT_IN_SOUND));
        }
        self.path(folders)
    }

    fn path(&self, folders: Folders) -> Result<PathBuf, Mistake> {
        let path = match self.value.as_str() {
            Some("") | None => return Err(self.expected("a file's path in quotes")),
            Some(path) => Path::new(path),
        };
        match (path.strip_prefix("~"), folders.home) {
            (Ok(below_home), Some(home)) => Ok(home.join(below_home)),
            (Ok(_), None) => Err(self.expected("a full path, since there is no home folder")),
            (Err(_), _) => Ok(folders.settings.join(path)),
        }
    }

    fn key_setting(&self) -> Result<KeySetting, Mistake> {
        let values = match self.value.as_array() {
            Some(list) => list.iter().map(|item| item.get_ref()).collect(),
            None => vec![self.value],
        };
        let mut keys = Vec::new();
        for value in values {
            let Some(key) = value.as_str() else {
                return Err(self.expected("a key in quotes, or a list such as [\"Space\", \"F5\"]"));
            };
            keys.push(key.to_string());
        }
        Ok(KeySetting {
            line: self.line,
            action: self.name.to_string(),
            keys,
        })
    }

    fn colour_setting(&self) -> Result<ColourSetting, Mistake> {
        let Some(colour) = self.value.as_str() else {
            return Err(self.expected("a colour in quotes, such as \"#5fafd7\""));
        };
        Ok(ColourSetting {
            line: self.line,
            role: self.name.to_string(),
            colour: colour.to_string(),
        })
    }
}

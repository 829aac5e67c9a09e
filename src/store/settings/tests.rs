use super::values::{ColourSetting, KeySetting, Paper, Settings, ThemeChoice};
use std::fs;
use std::path::{Path, PathBuf};

const WHOLE: &str = r##"theme = "Light"
soundfont = "~/sf2/band.sf2"
paper = "letter"
[keys]
play = ["Space", "F5"]
loop = "x"
[colors]
chord = "#5fafd7"
"##;

fn read(bytes: impl AsRef<[u8]>) -> Settings {
    let folder = tempfile::tempdir().unwrap();
    fs::write(folder.path().join("config.toml"), bytes).unwrap();
    Settings::in_folder(folder.path(), Some(Path::new("/home/me")))
}

fn mistakes(settings: &Settings) -> Vec<String> {
    settings.mistakes.iter().map(ToString::to_string).collect()
}

fn key_setting(line: usize, action: &str, keys: &[&str]) -> KeySetting {
    KeySetting {
        line,
        action: action.into(),
        keys: keys.iter().map(ToString::to_string).collect(),
    }
}

#[test]
fn every_setting_is_read() {
    let expected = Settings {
        theme: ThemeChoice::Light,
        soundfont: Some(PathBuf::from("/home/me/sf2/band.sf2")),
        paper: Some(Paper::Letter),
        keys: vec![
            key_setting(5, "play", &["Space", "F5"]),
            key_setting(6, "loop", &["x"]),
        ],
        colours: vec![ColourSetting {
            line: 8,
            role: "chord".into(),
            colour: "#5fafd7".into(),
        }],
        mistakes: Vec::new(),
    };
    assert_eq!(read(WHOLE), expected);
}

#[test]
fn a_file_saved_on_windows_says_the_same() {
    let windows = format!("\u{feff}{}", WHOLE.replace('\n', "\r\n"));
    assert_eq!(read(&windows), read(WHOLE));

    let utf16: Vec<u8> = windows.encode_utf16().flat_map(u16::to_le_bytes).collect();
    assert_eq!(read(utf16), read(WHOLE));
}

#[test]
fn a_relative_path_starts_at_the_settings() {
    let folder = tempfile::tempdir().unwrap();
    fs::write(folder.path().join("config.toml"), "soundfont = 'a.sf2'").unwrap();
    let settings = Settings::in_folder(folder.path(), None);
    assert_eq!(settings.soundfont, Some(folder.path().join("a.sf2")));
}

#[test]
fn the_word_builtin_is_no_path() {
    let word = read("soundfont = 'builtin'").soundfont;
    assert_eq!(word, Some(PathBuf::from("builtin")));

    let file = read("soundfont = './builtin'").soundfont;
    assert!(file.unwrap().is_absolute());
}

#[test]
fn a_wrong_value_names_its_line_and_what_was_expected() {
    let settings = read("paper = 'a5'\ntheme = 'dark'\nfont = 1\n[keys]\nplay = 5\nloop = []");
    assert_eq!(
        mistakes(&settings),
        [
            r#"config.toml, line 1: paper: expected one of "a4", "letter""#,
            r#"config.toml, line 3: there is no setting "font": expected theme, soundfont, paper, [keys] or [colors]"#,
            r#"config.toml, line 5: play: expected a key in quotes, or a list such as ["Space", "F5"]"#,
        ]
    );
    assert_eq!(settings.theme, ThemeChoice::Dark);
    assert_eq!(settings.keys, [key_setting(6, "loop", &[])]);
}

#[test]
fn a_slip_of_syntax_costs_only_its_setting() {
    let slips = [
        "play = F5",
        "play = \"F5",
        "play = [\"F5\"",
        "play = [\n  \"F5\"\n  \"F6\",\n]",
        "play",
        "play = \"\"\"F5",
        "slower = 'b'",
    ];
    for slip in slips {
        let settings = read(format!("[keys]\nslower = 'a'\n{slip}\nloop = 'x'\n"));
        let actions: Vec<&str> = settings.keys.iter().map(|key| &*key.action).collect();
        assert_eq!(actions, ["slower", "loop"], "{slip}");

        let mistakes = mistakes(&settings);
        assert_eq!(mistakes.len(), 1, "{mistakes:?}");
        assert!(
            mistakes[0].starts_with("config.toml, line 3: "),
            "{mistakes:?}"
        );
    }
}

#[test]
fn what_is_not_a_file_of_settings_gives_the_defaults() {
    let huge = read("#".repeat(100_000));
    assert_eq!(
        mistakes(&huge),
        ["config.toml: cannot read it: it is over 64 KiB"]
    );

    let prose = read("this is a letter\n".repeat(100));
    assert_eq!(
        mistakes(&prose)[0],
        "config.toml: too many mistakes, so none of it is used"
    );

    let folder = tempfile::tempdir().unwrap();
    assert_eq!(
        Settings::in_folder(folder.path(), None),
        Settings::default()
    );

    fs::create_dir(folder.path().join("config.toml")).unwrap();
    let settings = Settings::in_folder(folder.path(), None);
    assert_eq!(
        mistakes(&settings),
        ["config.toml: cannot read it: it is no regular file"]
    );
}

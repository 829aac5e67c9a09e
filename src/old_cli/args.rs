//! The command line.

use super::select::{MeasureChoice, TrackChoice};
use crate::old_layout::{MAX_WIDTH, MIN_WIDTH};
use clap::{ArgGroup, Parser, ValueEnum, ValueHint};
use encoding_rs::Encoding;
use std::path::PathBuf;

const EXAMPLES: &str = "\
Examples:
  gp4view song.gp4                 read it (? shows the keys, Space plays)
  gp4view ~/tabs                   browse a folder
  gp4view -p -t bass song.gp5      print the bass part
  gp4view -p -m solo --score x.gp  print all parts of the solo, stacked";

#[derive(Debug, Parser)]
#[command(name = "gp4view", version, about, after_help = EXAMPLES, group(ArgGroup::new("mode")))]
pub struct Args {
    /// Songs, a folder to browse, or - for stdin [default: this folder]
    #[arg(value_name = "FILE", value_hint = ValueHint::AnyPath)]
    pub files: Vec<PathBuf>,
    /// Use the built-in sample song
    #[arg(long, conflicts_with = "files")]
    pub demo: bool,

    /// Print plain-text tab, as when piped
    #[arg(short, long, group = "mode")]
    pub print: bool,
    /// Print credits, tracks, tunings, mixer and length
    #[arg(long, group = "mode")]
    pub info: bool,
    /// Print the decoded song as JSON
    #[arg(long, group = "mode", conflicts_with_all = ["track", "measures"])]
    pub json: bool,
    /// Write a standard MIDI file
    #[arg(long, group = "mode", value_name = "OUT")]
    pub midi: Option<PathBuf>,
    /// Write the song as sound
    #[arg(long, group = "mode", value_name = "OUT")]
    pub wav: Option<PathBuf>,

    /// From 1, or part of a name; may be repeated
    #[arg(short, long, value_name = "N|NAME")]
    pub track: Vec<TrackChoice>,
    /// Such as 9-16, 9- or 9, or a marker's name
    #[arg(short, long, value_name = "A-B")]
    pub measures: Option<MeasureChoice>,
    /// Columns [default: the terminal's, or 80 in a pipe]
    #[arg(short, long, value_name = "N", value_parser = width)]
    pub width: Option<usize>,
    /// Stack the tracks, beat under beat
    #[arg(long)]
    pub score: bool,
    /// Print with the repeats written out
    #[arg(long)]
    pub unroll: bool,
    /// Draw staves with lines, and rhythm with beams
    #[arg(long)]
    pub unicode: bool,
    /// auto, always or never
    #[arg(
        long,
        value_name = "WHEN",
        default_value = "auto",
        hide_possible_values = true
    )]
    pub color: Colour,
    /// The code page of the text, such as cp1251 or gbk
    #[arg(long, value_name = "LABEL", value_parser = encoding)]
    pub encoding: Option<&'static Encoding>,
    /// The sf2 file to play with
    #[arg(long, value_name = "FILE")]
    pub soundfont: Option<PathBuf>,

    /// Print completions for bash, zsh, fish and others
    #[arg(
        long,
        group = "mode",
        value_name = "SHELL",
        hide_possible_values = true
    )]
    pub completions: Option<clap_complete::Shell>,
    /// Print the manual page
    #[arg(long, group = "mode")]
    pub man: bool,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, ValueEnum)]
pub enum Colour {
    Auto,
    Always,
    Never,
}

impl Colour {
    pub fn is_on(self, terminal: bool) -> bool {
        let variable = |name| std::env::var_os(name).unwrap_or_default();
        self == Self::Always
            || (self == Self::Auto
                && terminal
                && variable("NO_COLOR").is_empty()
                && variable("TERM") != "dumb")
    }
}

fn width(text: &str) -> Result<usize, String> {
    let columns = text
        .parse()
        .ok()
        .filter(|columns| (MIN_WIDTH..=MAX_WIDTH).contains(columns));
    columns.ok_or_else(|| format!("give a number from {MIN_WIDTH} to {MAX_WIDTH}"))
}

fn encoding(label: &str) -> Result<&'static Encoding, &'static str> {
    /// Windows' numbers, which the web's labels lack.
    const ALIASES: [(&str, &str); 5] = [
        ("cp874", "windows-874"),
        ("cp932", "sjis"),
        ("cp936", "gbk"),
        ("cp949", "euc-kr"),
        ("cp950", "big5"),
    ];
    let label = ALIASES
        .iter()
        .find(|(alias, _)| alias.eq_ignore_ascii_case(label))
        .map_or(label, |(_, label)| label);
    let known =
        Encoding::for_label(label.as_bytes()).filter(|encoding| encoding.is_ascii_compatible());
    known.ok_or("try cp1250 to cp1258, gbk, big5, euc-kr, shift-jis or utf-8")
}

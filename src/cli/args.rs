//! The command line.

use super::choice::{
    MeasureChoice, TrackChoice, parse_capo, parse_interval, parse_paper, parse_passes,
};
use super::stdout::{stdout_wants_colour, terminal_width};
use crate::analysis::Guessing;
use crate::arrange::{Arrangement, CapoChoice, Keep, Staves, TuningChoice};
use crate::decode::{CodePage, DecodeOptions};
use crate::layout::{Counting, Glyphs, MAX_WIDTH, MIN_WIDTH, MarkDetail, NoteHeads, PageOptions};
use crate::play::{Practice, Speed};
use crate::print::Colouring;
use crate::store::Paper;
use clap::{ArgGroup, Parser, ValueEnum, ValueHint};
use std::path::PathBuf;

const EXAMPLES: &str = "\
Examples:
  gp4view song.gp4                       read it (? shows the keys, Space plays)
  gp4view song.gp4 -m solo --speed 70    practise the solo slowly
  gp4view song.gp4 --tuning drop-d       fit it to your guitar
  gp4view song.gp4 --chords --capo auto  sing it from a campfire sheet
  gp4view ~/tabs --pdf songbook.pdf      print a songbook";

// The headings of the help.
const OUTPUT: &str = "Output";
const PAGE: &str = "Page";
const YOUR_GUITAR: &str = "Your guitar";
const BACKING: &str = "Backing track (--midi, --wav and the viewer)";
const OTHER: &str = "Other";

/// The outputs for which the options of a page make no sense.
const NOT_A_PAGE: [&str; 6] = ["info", "json", "midi", "wav", "completions", "man"];
/// The options that make no sense on a chord sheet.
const ONLY_FOR_TAB: [&str; 7] = [
    "score",
    "unroll",
    "compact",
    "notes",
    "beats",
    "all_marks",
    "unicode",
];
/// The options that make no sense in a PDF.
const NOT_FOR_PAPER: [&str; 3] = ["unicode", "color", "soundfont"];
/// The outputs that show no song.
const NOT_A_SONG: [&str; 2] = ["completions", "man"];

#[derive(Debug, Parser)]
#[command(name = "gp4view", version, about, after_help = EXAMPLES)]
#[command(group(ArgGroup::new("mode")), group(ArgGroup::new("new_strings").multiple(true)))]
pub(super) struct Args {
    /// Songs, zips, .m3u lists, a folder, or - for stdin [default: this folder]
    #[arg(value_name = "FILE", value_hint = ValueHint::AnyPath)]
    pub(super) files: Vec<PathBuf>,
    /// Use the built-in sample song
    #[arg(long, conflicts_with = "files")]
    pub(super) demo: bool,

    /// Print plain-text tab, as when piped
    #[arg(short, long, group = "mode")]
    #[arg(help_heading = OUTPUT)]
    pub(super) print: bool,
    /// Print credits, tracks, tunings, mixer and length
    #[arg(long, group = "mode")]
    #[arg(help_heading = OUTPUT)]
    pub(super) info: bool,
    /// Print the decoded song as JSON
    #[arg(long, group = "mode", conflicts_with = "measures")]
    #[arg(help_heading = OUTPUT)]
    pub(super) json: bool,
    /// Print the chord sheet as ChordPro
    #[arg(long, group = "mode", conflicts_with_all = ONLY_FOR_TAB, conflicts_with_all = ["width", "color"])]
    #[arg(help_heading = OUTPUT)]
    pub(super) chordpro: bool,
    /// Write an engraved PDF; of several songs, a songbook
    #[arg(long, group = "mode", value_name = "OUT", conflicts_with_all = NOT_FOR_PAPER)]
    #[arg(help_heading = OUTPUT)]
    pub(super) pdf: Option<PathBuf>,
    /// Write a standard MIDI file
    #[arg(long, group = "mode", value_name = "OUT")]
    #[arg(help_heading = OUTPUT)]
    pub(super) midi: Option<PathBuf>,
    /// Write the song as sound
    #[arg(long, group = "mode", value_name = "OUT")]
    #[arg(help_heading = OUTPUT)]
    pub(super) wav: Option<PathBuf>,

    /// From 1, or part of a name; may be repeated
    #[arg(short, long, value_name = "N|NAME")]
    pub(super) track: Vec<TrackChoice>,
    /// Such as 9-16, 9- or 9, or a section: chorus, chorus:2
    #[arg(short, long, value_name = "A-B")]
    pub(super) measures: Option<MeasureChoice>,
    /// Columns [default: the terminal's, or 80 in a pipe]
    #[arg(short, long, value_name = "N", value_parser = parse_width)]
    #[arg(help_heading = PAGE)]
    pub(super) width: Option<usize>,
    /// A chord sheet: chords over the words, in place of tab
    #[arg(long, conflicts_with_all = NOT_A_PAGE, conflicts_with_all = ONLY_FOR_TAB)]
    #[arg(help_heading = PAGE)]
    pub(super) chords: bool,
    /// Stack the tracks, beat under beat
    #[arg(long)]
    #[arg(help_heading = PAGE)]
    pub(super) score: bool,
    /// Print with the repeats written out
    #[arg(long)]
    #[arg(help_heading = PAGE)]
    pub(super) unroll: bool,
    /// Print each passage once; one that returns is a reference
    #[arg(long, conflicts_with_all = NOT_A_PAGE, conflicts_with = "unroll")]
    #[arg(help_heading = PAGE)]
    pub(super) compact: bool,
    /// Note names in place of frets
    #[arg(long, conflicts_with_all = NOT_A_PAGE)]
    #[arg(help_heading = PAGE)]
    pub(super) notes: bool,
    /// A row that counts the beats: 1 e & a
    #[arg(long, conflicts_with_all = NOT_A_PAGE)]
    #[arg(help_heading = PAGE)]
    pub(super) beats: bool,
    /// Also mixer changes, and every dynamic
    #[arg(long, conflicts_with_all = NOT_A_PAGE)]
    #[arg(help_heading = PAGE)]
    pub(super) all_marks: bool,
    /// a4 or letter, for --pdf [default: a4]
    #[arg(long, value_name = "SIZE", value_parser = parse_paper)]
    #[arg(help_heading = PAGE)]
    pub(super) paper: Option<Paper>,
    /// Draw staves with lines, and rhythm with beams
    #[arg(long)]
    #[arg(help_heading = PAGE)]
    pub(super) unicode: bool,
    /// auto, always or never
    #[arg(
        long,
        value_name = "WHEN",
        default_value = "auto",
        hide_possible_values = true
    )]
    #[arg(help_heading = PAGE)]
    pub(super) color: ColourChoice,
    /// Move the song by semitones; -2 is a tone down
    #[arg(long, value_name = "N", allow_negative_numbers = true, value_parser = parse_interval)]
    #[arg(help_heading = YOUR_GUITAR, group = "new_strings", conflicts_with_all = NOT_A_SONG)]
    pub(super) transpose: Option<i32>,
    /// standard, drop-d, eb, open-g...; or low to high: DADGAD
    #[arg(long, value_name = "NAME|NOTES")]
    #[arg(help_heading = YOUR_GUITAR, group = "new_strings", conflicts_with_all = NOT_A_SONG)]
    pub(super) tuning: Option<TuningChoice>,
    /// A fret, 0 for none, or auto for the easiest shapes
    #[arg(long, value_name = "N|auto", allow_negative_numbers = true, value_parser = parse_capo)]
    #[arg(help_heading = YOUR_GUITAR, group = "new_strings", conflicts_with_all = NOT_A_SONG)]
    pub(super) capo: Option<CapoChoice>,
    /// With those three, let the sound move and not the frets
    #[arg(long, requires = "new_strings")]
    #[arg(help_heading = YOUR_GUITAR)]
    pub(super) keep_frets: bool,
    /// Put the chosen tracks on one staff
    #[arg(long, conflicts_with_all = NOT_A_SONG)]
    #[arg(help_heading = YOUR_GUITAR)]
    pub(super) merge: bool,
    /// From 25 to 200, at the same pitch
    #[arg(long, value_name = "PERCENT", allow_negative_numbers = true)]
    #[arg(help_heading = BACKING, conflicts_with_all = NOT_A_SONG)]
    pub(super) speed: Option<Speed>,
    /// Leave a track out; may be repeated
    #[arg(long, value_name = "N|NAME", conflicts_with = "merge")]
    #[arg(help_heading = BACKING, conflicts_with_all = NOT_A_SONG)]
    pub(super) without: Vec<TrackChoice>,
    /// A click on each beat
    #[arg(long)]
    #[arg(help_heading = BACKING, conflicts_with_all = NOT_A_SONG)]
    pub(super) click: bool,
    /// A measure of clicks first
    #[arg(long)]
    #[arg(help_heading = BACKING, conflicts_with_all = NOT_A_SONG)]
    pub(super) count_in: bool,
    /// Play it N times; the viewer loops --measures
    #[arg(long, value_name = "N", allow_negative_numbers = true, value_parser = parse_passes)]
    #[arg(help_heading = BACKING, conflicts_with_all = NOT_A_SONG)]
    pub(super) repeat: Option<u8>,
    /// No guessed chords, sections or words
    #[arg(long, conflicts_with_all = NOT_A_SONG)]
    #[arg(help_heading = OTHER)]
    pub(super) no_guess: bool,
    /// The code page of the text, such as cp1251 or gbk
    #[arg(long, value_name = "LABEL")]
    #[arg(help_heading = OTHER)]
    pub(super) encoding: Option<CodePage>,
    /// The sf2 file to play with, or builtin
    #[arg(long, value_name = "FILE")]
    #[arg(help_heading = OTHER)]
    pub(super) soundfont: Option<PathBuf>,

    /// Print completions for bash, zsh, fish and others
    #[arg(
        long,
        group = "mode",
        value_name = "SHELL",
        hide_possible_values = true
    )]
    #[arg(help_heading = OTHER)]
    pub(super) completions: Option<clap_complete::Shell>,
    /// Print the manual page
    #[arg(long, group = "mode")]
    #[arg(help_heading = OTHER)]
    pub(super) man: bool,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, ValueEnum)]
pub(super) enum ColourChoice {
    Auto,
    Always,
    Never,
}

impl Args {
    /// Whether a terminal gets something other than the viewer.
    pub(super) fn asks_for_output(&self) -> bool {
        self.print
            || self.info
            || self.json
            || self.chordpro
            || self.unroll
            || self.compact
            || self.pdf.is_some()
            || self.asks_for_sound()
    }

    pub(super) fn asks_for_chord_sheet(&self) -> bool {
        self.chords || self.chordpro
    }

    pub(super) fn asks_for_sound(&self) -> bool {
        self.midi.is_some() || self.wav.is_some()
    }

    /// What is wrong with the options together, where the parser cannot tell.
    pub(super) fn problem(&self) -> Option<String> {
        if self.paper.is_some() && self.pdf.is_none() {
            return Some("--paper goes with --pdf".to_string());
        }
        let arranges_tracks = self.tuning.is_some() || self.capo.is_some() || self.merge;
        if self.json && !self.track.is_empty() && !arranges_tracks {
            let problem = "--json has all tracks: --track goes with it only to choose for \
                           --tuning, --capo or --merge";
            return Some(problem.to_string());
        }
        let problem = self.arrangement().check().err()?;
        Some(problem.to_string())
    }

    /// The first of the options that are given and that only sound can follow.
    pub(super) fn backing_option(&self) -> Option<&'static str> {
        let options = [
            ("--speed", self.speed.is_some()),
            ("--without", !self.without.is_empty()),
            ("--click", self.click),
            ("--count-in", self.count_in),
            ("--repeat", self.repeat.is_some()),
        ];
        let (name, _) = options.into_iter().find(|&(_, is_given)| is_given)?;
        Some(name)
    }

    /// How an export is played.
    pub(super) fn practice(&self) -> Practice {
        Practice {
            speed: self.speed.unwrap_or_default(),
            metronome: self.click,
            count_in: self.count_in,
            ..Practice::default()
        }
    }

    /// It names no tracks, since those depend on the song.
    pub(super) fn arrangement(&self) -> Arrangement {
        Arrangement {
            transpose: self.transpose.unwrap_or(0),
            tuning: self.tuning.clone(),
            capo: self.capo,
            keep: if self.keep_frets {
                Keep::Frets
            } else {
                Keep::Sound
            },
            staves: if self.merge {
                Staves::Merged
            } else {
                Staves::Apart
            },
            tracks: Vec::new(),
        }
    }

    pub(super) fn decode_options(&self) -> DecodeOptions {
        match self.encoding {
            Some(code_page) => DecodeOptions::default().with_code_page(code_page),
            None => DecodeOptions::default(),
        }
    }

    pub(super) fn guessing(&self) -> Guessing {
        if self.no_guess {
            Guessing::Off
        } else {
            Guessing::On
        }
    }

    pub(super) fn page_options(&self) -> PageOptions {
        let mut options = PageOptions::default();
        if self.notes {
            options.heads = NoteHeads::Names;
        }
        if self.beats {
            options.counting = Counting::Shown;
        }
        if self.all_marks {
            options.marks = MarkDetail::All;
        }
        options
    }

    pub(super) fn glyphs(&self) -> Glyphs {
        Glyphs::unicode_if(self.unicode)
    }

    pub(super) fn colouring(&self) -> Colouring {
        match self.color {
            ColourChoice::Always => Colouring::Coloured,
            ColourChoice::Auto if stdout_wants_colour() => Colouring::Coloured,
            ColourChoice::Auto | ColourChoice::Never => Colouring::Plain,
        }
    }

    /// The width of printed text.
    pub(super) fn page_width(&self) -> usize {
        const PIPE_WIDTH: usize = 80;

        let width = self.width.or_else(terminal_width).unwrap_or(PIPE_WIDTH);
        width.max(MIN_WIDTH)
    }
}

fn parse_width(text: &str) -> Result<usize, String> {
    match text.parse() {
        Ok(columns @ MIN_WIDTH..=MAX_WIDTH) => Ok(columns),
        _ => Err(format!("give a number from {MIN_WIDTH} to {MAX_WIDTH}")),
    }
}

//! The command: reads the arguments, does what they ask for each song, and reports.

mod args;
mod export;
mod select;
mod view;

use crate::old_decode::{self as decode, Decoded, OpenError};
use crate::old_layout::{Glyphs, MIN_WIDTH};
use crate::old_play::Clock;
use crate::old_print::{self as print, tab::Page};
use crate::old_song::{TooLong, play_order, printable};
use args::Args;
use clap::{CommandFactory, Parser, error::ErrorKind};
use std::fmt::Display;
use std::io::{self, BufWriter, IsTerminal, Write};
use std::path::{Path, PathBuf};
use std::process::ExitCode;

const DEMO: &[u8] = include_bytes!("../../samples/demo.gp4");
const PIPE_WIDTH: usize = 80;

/// From the best to the worst: of several files, the worst decides.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Status {
    Fine,
    Damaged,
    Failed,
    BadUsage,
}

#[derive(Debug, thiserror::Error)]
enum Failure {
    #[error(transparent)]
    Open(#[from] OpenError),
    #[error(transparent)]
    Select(#[from] select::SelectError),
    #[error(transparent)]
    TooLong(#[from] TooLong),
    #[error("cannot write the output: {0}")]
    Output(#[from] io::Error),
    /// About another file than the song.
    #[error("{1}")]
    Other(PathBuf, String),
}

#[derive(Debug, Clone, Copy)]
enum Source<'a> {
    Demo,
    Stdin,
    File(&'a Path),
}

impl Source<'_> {
    fn open(self, args: &Args) -> Result<Decoded, OpenError> {
        match self {
            Self::Demo => decode::read(DEMO, args.encoding),
            Self::Stdin => decode::read(io::stdin().lock(), args.encoding),
            Self::File(path) => decode::open(path, args.encoding),
        }
    }

    fn name(self) -> String {
        match self {
            Self::Demo => "demo".into(),
            Self::Stdin => "stdin".into(),
            Self::File(path) => printable(&path.to_string_lossy()),
        }
    }
}

/// Runs the `gp4view` command with the arguments of this process.
pub fn run() -> ExitCode {
    let status = match Args::try_parse() {
        Ok(args) => dispatch(&args),
        Err(help)
            if matches!(
                help.kind(),
                ErrorKind::DisplayHelp | ErrorKind::DisplayVersion
            ) =>
        {
            conclude(
                "stdout",
                write!(io::stdout(), "{help}")
                    .map(|()| Status::Fine)
                    .map_err(Failure::from),
            )
        }
        Err(error) => {
            let lines: Vec<String> = error.to_string().lines().map(printable).collect();
            usage(lines.join("\n").trim_start_matches("error: "))
        }
    };
    ExitCode::from(match status {
        Status::Fine => 0,
        Status::Failed => 1,
        Status::BadUsage => 2,
        Status::Damaged => 3,
    })
}

fn usage(problem: &str) -> Status {
    writeln!(io::stderr(), "gp4view: {problem}").ok();
    Status::BadUsage
}

fn complain(name: &str, problem: impl Display) {
    writeln!(
        io::stderr(),
        "gp4view: {}",
        printable(&format!("{name}: {problem}"))
    )
    .ok();
}

/// A reader that has seen enough and closed the pipe is no failure.
fn conclude(name: &str, outcome: Result<Status, Failure>) -> Status {
    match outcome {
        Ok(status) => return status,
        Err(Failure::Output(error)) if error.kind() == io::ErrorKind::BrokenPipe => {
            return Status::Fine;
        }
        Err(Failure::Other(path, problem)) => complain(&path.to_string_lossy(), problem),
        Err(failure) => complain(name, failure),
    }
    Status::Failed
}

fn dispatch(args: &Args) -> Status {
    if args.man || args.completions.is_some() {
        return conclude(
            "stdout",
            describe_command(args)
                .map(|()| Status::Fine)
                .map_err(Failure::from),
        );
    }
    let named = args.files.iter().map(|path| {
        if path == Path::new("-") {
            Source::Stdin
        } else {
            Source::File(path)
        }
    });
    let sources: Vec<Source> = if args.demo {
        vec![Source::Demo]
    } else {
        named.collect()
    };
    let exports = args.midi.is_some() || args.wav.is_some();
    let terminal = io::stdout().is_terminal();
    if terminal && !(args.print || args.info || args.json || args.unroll || exports) {
        return view::run(args, &sources);
    }
    match sources.len() {
        0 if exports => {
            return usage(
                "name the file to write and then the song, as in --midi out.mid song.gp4",
            );
        }
        0 => return usage("name a song, or - to read one from stdin; --help says more"),
        2.. if exports => return usage("--midi and --wav take one song at a time"),
        _ => {}
    }
    let (mut worst, mut out) = (Status::Fine, BufWriter::new(io::stdout().lock()));
    for &source in &sources {
        let outcome = source
            .open(args)
            .map_err(Failure::from)
            .and_then(|decoded| {
                if sources.len() > 1 && !args.json {
                    let width = page_width(args, terminal);
                    let mut title = crate::old_layout::Sheet::default();
                    title.paragraph(
                        &format!("==> {} <==", source.name()),
                        crate::old_layout::Role::Title,
                        0,
                        width,
                    );
                    print::write_sheet(&mut out, &title, args.color.is_on(terminal))?;
                }
                if exports {
                    export::run(args, &decoded.song)?
                } else {
                    write_text(args, &decoded, terminal, &mut out)?
                }
                out.flush()?;
                Ok(warn_of_damage(source, &decoded))
            });
        let stuck = matches!(outcome, Err(Failure::Output(_)));
        worst = worst.max(conclude(&source.name(), outcome));
        if stuck {
            break;
        }
    }
    worst
}

fn warn_of_damage(source: Source, decoded: &Decoded) -> Status {
    let Some(damage) = &decoded.damage else {
        return Status::Fine;
    };
    complain(
        &source.name(),
        format!(
            "{damage}; the song is shown up to measure {}",
            decoded.song.measures.len()
        ),
    );
    Status::Damaged
}

fn describe_command(args: &Args) -> io::Result<()> {
    let mut text = Vec::new();
    match args.completions {
        Some(shell) => clap_complete::generate(shell, &mut Args::command(), "gp4view", &mut text),
        None => clap_mangen::Man::new(Args::command()).render(&mut text)?,
    }
    io::stdout().write_all(&text)
}

fn page_width(args: &Args, terminal: bool) -> usize {
    let of_terminal = || {
        crossterm::terminal::size()
            .ok()
            .map(|(columns, _)| usize::from(columns))
            .filter(|&columns| columns > 0)
    };
    args.width
        .or_else(|| terminal.then(of_terminal)?)
        .unwrap_or(PIPE_WIDTH)
        .max(MIN_WIDTH)
}

fn write_text(
    args: &Args,
    decoded: &Decoded,
    terminal: bool,
    out: &mut impl Write,
) -> Result<(), Failure> {
    let song = &decoded.song;
    if args.json {
        return Ok(print::json::write(
            out,
            song,
            &decoded.origin(),
            &play_order(&song.measures)?,
        )?);
    }
    let (width, coloured) = (page_width(args, terminal), args.color.is_on(terminal));
    let (tracks, range) = (
        select::tracks(song, &args.track)?,
        select::measures(song, args.measures.as_ref())?,
    );
    if args.info {
        return Ok(print::write_sheet(
            out,
            &print::info::sheet(
                song,
                &tracks,
                &decoded.origin(),
                Clock::length_of(song),
                width,
            ),
            coloured,
        )?);
    }
    let mut page = Page {
        score: args.score,
        excerpt: args.measures.is_some(),
        glyphs: Glyphs::unicode_if(args.unicode),
        coloured,
        ..Page::whole(song, width)
    };
    page.request.tracks = tracks;
    page.request.measures = if args.unroll {
        song.play_order(range)?
    } else {
        range.collect()
    };
    if args.unroll {
        song.check_unrolled(&page.request.tracks, &page.request.measures)?;
    }
    page.request.unrolled = args.unroll;
    page.request.borrow_lyrics = !args.track.is_empty();
    Ok(page.write(song, out)?)
}

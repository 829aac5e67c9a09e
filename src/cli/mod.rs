//! The command: reads the arguments, does what they ask for each song, and reports.
//!
//! `args` go either to `view`, which starts the viewer, or to `batch`, which writes `text` or an
//! `export` for the `songs` of each `source`. A `choice` of tracks or measures is looked up by
//! `select`, and `part` arranges them. Every `failure` ends in `report`.

mod args;
mod batch;
mod choice;
mod export;
mod failure;
mod folders;
mod manual;
mod pages;
mod part;
mod progress;
mod report;
mod select;
mod songs;
mod source;
mod stdout;
mod text;
mod view;

use crate::decode::printable;
use args::Args;
use clap::Parser;
use clap::error::ErrorKind;
use report::{Status, refuse_usage, status_of_output};
use source::SongSource;
use std::io::{self, Write};
use std::process::ExitCode;
use stdout::{stdout_is_screen, switch_console_to_colour};

/// Runs the `gp4view` command with the arguments of this process.
pub fn run() -> ExitCode {
    let status = match Args::try_parse() {
        Ok(args) => dispatch(&args),
        Err(error) => report_parser_outcome(&error),
    };
    status.exit_code()
}

fn dispatch(args: &Args) -> Status {
    if let Some(shell) = args.completions {
        return status_of_output(manual::print_completions(shell));
    }
    if args.man {
        return status_of_output(manual::print_manual_page());
    }

    if let Some(problem) = args.problem() {
        return refuse_usage(&problem);
    }

    switch_console_to_colour();
    let sources = SongSource::all_named_by(args);
    if stdout_is_screen() && !args.asks_for_output() {
        view::run(args, &sources)
    } else {
        batch::run(args, sources)
    }
}

/// Clap returns the help and the version as errors too.
fn report_parser_outcome(error: &clap::Error) -> Status {
    if let ErrorKind::DisplayHelp | ErrorKind::DisplayVersion = error.kind() {
        return status_of_output(write!(io::stdout(), "{error}"));
    }
    // The message quotes the arguments, which may hold anything.
    let lines: Vec<String> = error.to_string().lines().map(printable).collect();
    refuse_usage(lines.join("\n").trim_start_matches("error: "))
}

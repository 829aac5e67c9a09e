//! `--man` and `--completions`.
//!
//! Both are made in memory first, because their crates panic if they cannot write.

use super::args::Args;
use clap::CommandFactory;
use clap_complete::Shell;
use std::io::{self, Write};

pub(super) fn print_manual_page() -> io::Result<()> {
    let mut text = Vec::new();
    clap_mangen::Man::new(Args::command()).render(&mut text)?;
    io::stdout().write_all(&text)
}

pub(super) fn print_completions(shell: Shell) -> io::Result<()> {
    let mut text = Vec::new();
    clap_complete::generate(shell, &mut Args::command(), "gp4view", &mut text);
    io::stdout().write_all(&text)
}

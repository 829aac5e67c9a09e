//! Starts the viewer on a song, or the library on several.

use super::args::Args;
use super::report::Status;
use super::source::Source;

pub(super) fn run(_args: &Args, _sources: &[Source]) -> Status {
    // The old viewer serves until the new one is here.
    if crate::old_cli::run() == std::process::ExitCode::SUCCESS {
        Status::Fine
    } else {
        Status::Failed
    }
}

//! Messages on stderr, and the exit status.

use super::failure::Failure;
use crate::decode::printable;
use crate::song::{Origin, Song};
use crate::store::{Mistake, Settings};
use std::fmt::Display;
use std::io::{self, Write};
use std::process::ExitCode;

/// From the best to the worst. Of several files, the worst decides.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Status {
    Fine,
    Damaged,
    Failed,
    BadUsage,
}

impl Status {
    pub(super) fn exit_code(self) -> ExitCode {
        ExitCode::from(match self {
            Self::Fine => 0,
            Self::Failed => 1,
            Self::BadUsage => 2,
            Self::Damaged => 3,
        })
    }
}

pub(super) fn refuse_usage(problem: &str) -> Status {
    say(problem);
    Status::BadUsage
}

/// Reports a failure about `subject`, which is usually a song's name.
pub(super) fn report_failure(subject: &str, failure: &Failure) -> Status {
    match failure {
        // A reader that has seen enough and closed the pipe is no failure.
        Failure::Output(error) if error.kind() == io::ErrorKind::BrokenPipe => return Status::Fine,
        Failure::InFile { path, problem } => complain(&path.to_string_lossy(), problem),
        _ => complain(subject, failure),
    }
    Status::Failed
}

/// The status after writing something that is not a song, such as the help.
pub(super) fn status_of_output(outcome: io::Result<()>) -> Status {
    match outcome {
        Ok(()) => Status::Fine,
        Err(error) => report_failure("stdout", &Failure::Output(error)),
    }
}

pub(super) fn warn_of_damage(subject: &str, song: &Song, origin: &Origin) -> Status {
    let Some(damage) = &origin.damage else {
        return Status::Fine;
    };
    let last = song.measure_count();
    complain(
        subject,
        format!("{damage}; the song is shown up to measure {last}"),
    );
    Status::Damaged
}

/// Reads the user's settings, and warns of the mistakes in them.
pub(super) fn checked_settings() -> Settings {
    let settings = Settings::of_user();
    warn_of_mistakes(&settings.mistakes);
    settings
}

/// A mistake in the settings does not change the exit status.
pub(super) fn warn_of_mistakes(mistakes: &[Mistake]) {
    for mistake in mistakes {
        say(&printable(&mistake.to_string()));
    }
}

pub(super) fn complain(subject: &str, problem: impl Display) {
    say(&printable(&format!("{subject}: {problem}")));
}

fn say(message: &str) {
    // If stderr is gone too, there is nobody left to tell.
    writeln!(io::stderr(), "gp4view: {message}").ok();
}

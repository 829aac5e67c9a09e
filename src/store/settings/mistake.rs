//! Something in the settings that cannot be used.

use std::fmt;

pub(super) const FILE_NAME: &str = "config.toml";

/// Mistakes sort in the order of the file.
#[derive(Debug, Clone, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct Mistake {
    /// It counts from 1. There is none if the whole file is at fault.
    line: Option<usize>,
    /// It may quote the file, so it must be made printable before it is shown.
    problem: String,
}

impl Mistake {
    pub(crate) fn in_line(line: usize, problem: impl Into<String>) -> Self {
        Self {
            line: Some(line),
            problem: problem.into(),
        }
    }

    pub(super) fn of_file(problem: impl Into<String>) -> Self {
        Self {
            line: None,
            problem: problem.into(),
        }
    }
}

impl fmt::Display for Mistake {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        match self.line {
            Some(line) => write!(f, "{FILE_NAME}, line {line}: {}", self.problem),
            None => write!(f, "{FILE_NAME}: {}", self.problem),
        }
    }
}

//! Where a song came from. A decoder fills this in, and `--info` and `--json` show it.

#[derive(Debug, Clone)]
pub(crate) struct Origin {
    /// The name of the file's format, as in `gp4`.
    pub(crate) format: &'static str,
    /// The name of the code page of its text.
    pub(crate) encoding: &'static str,
    /// Where and why reading stopped, if it did before the end.
    pub(crate) damage: Option<String>,
}

//! The error for a song that grows too large once its repeats are written out.

/// A few nested repeats can multiply a small file, so whatever unrolls a song has a limit.
#[derive(Debug, Clone, Copy, PartialEq, Eq, thiserror::Error)]
#[error("with its repeats, the song comes to more than {most} {of}, which is the limit")]
pub(crate) struct TooLong {
    pub(crate) most: usize,
    /// What is counted, in the plural.
    pub(crate) of: &'static str,
}

impl TooLong {
    /// Fails with this error if `count` is past its limit.
    pub(crate) fn check(self, count: usize) -> Result<(), Self> {
        if count > self.most {
            return Err(self);
        }
        Ok(())
    }
}

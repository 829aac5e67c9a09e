//! What the name of a file suggests. Only its content can tell what it really is.

const SONG_EXTENSIONS: [&str; 8] = ["gp", "gp3", "gp4", "gp5", "gp7", "gp8", "gpx", "gtp"];

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum NameHint {
    Song,
    Zip,
    /// On other systems' disks and in zips, macOS keeps the metadata of `a.gp5` in `._a.gp5`.
    MacMetadata,
    Other,
}

impl NameHint {
    /// The name may have folders before it, as in a zip, and may be in any code page.
    pub(crate) fn of(name: &[u8]) -> Self {
        let file_name = after_last(b"/\\", name).unwrap_or(name);
        if file_name.starts_with(b"._") {
            return Self::MacMetadata;
        }

        let extension = after_last(b".", file_name).unwrap_or_default();
        let is = |known: &str| extension.eq_ignore_ascii_case(known.as_bytes());
        if SONG_EXTENSIONS.into_iter().any(is) {
            Self::Song
        } else if is("zip") {
            Self::Zip
        } else {
            Self::Other
        }
    }
}

fn after_last<'a>(separators: &[u8], name: &'a [u8]) -> Option<&'a [u8]> {
    let last = name.iter().rposition(|byte| separators.contains(byte))?;
    Some(&name[last + 1..])
}

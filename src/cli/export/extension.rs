//! Tells when the name of an export promises another format.

use crate::cli::report::complain;
use std::path::Path;

/// Extensions that name a format. Any other, as in `take.2` or `song.tmp`, promises nothing.
const KNOWN_EXTENSIONS: [&str; 48] = [
    "aac", "ac3", "aif", "aifc", "aiff", "alac", "ape", "au", "caf", "flac", "m4a", "mka", "mp2",
    "mp3", "mp4", "oga", "ogg", "opus", "wav", "wave", "webm", "wma", "wv", "kar", "mid", "midi",
    "smf", "sf2", "sf3", "gp", "gp3", "gp4", "gp5", "gpx", "gtp", "mscz", "musicxml", "mxl", "ptb",
    "tg", "html", "json", "pdf", "png", "svg", "txt", "xml", "zip",
];

pub(super) struct ExportFormat {
    name: &'static str,
    extensions: &'static [&'static str],
}

pub(super) const MIDI: ExportFormat = ExportFormat {
    name: "MIDI",
    extensions: &["mid", "midi", "smf", "kar"],
};

pub(super) const WAV: ExportFormat = ExportFormat {
    name: "WAV",
    extensions: &["wav", "wave"],
};

pub(super) const PDF: ExportFormat = ExportFormat {
    name: "PDF",
    extensions: &["pdf"],
};

impl ExportFormat {
    pub(super) fn warn_if_misnamed(&self, path: &Path) {
        if let Some(extension) = self.wrong_extension_of(path) {
            let format = self.name;
            let warning =
                format!("warning: it is written as {format}, though its name ends in .{extension}");
            complain(&path.to_string_lossy(), warning);
        }
    }

    /// Returns `None` unless the extension names another format.
    pub(super) fn wrong_extension_of(&self, path: &Path) -> Option<String> {
        let extension = path.extension()?.to_string_lossy().to_lowercase();
        let is_known = KNOWN_EXTENSIONS.contains(&extension.as_str());
        let is_ours = self.extensions.contains(&extension.as_str());
        (is_known && !is_ours).then_some(extension)
    }
}

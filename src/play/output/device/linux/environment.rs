//! What the search for a sound output may look at. A test gives its own.

use std::collections::HashMap;
use std::env;
use std::ffi::{OsStr, OsString};
use std::fs::File;
use std::io::Read;
use std::path::{Path, PathBuf};

pub(super) struct Environment {
    pub(super) variables: HashMap<OsString, OsString>,
    /// The folder that holds `etc` and `var`.
    pub(super) root: PathBuf,
}

impl Environment {
    pub(super) fn of_process() -> Self {
        Self {
            variables: env::vars_os().collect(),
            root: "/".into(),
        }
    }

    /// An empty variable counts as unset.
    pub(super) fn path(&self, variable: &str) -> Option<PathBuf> {
        let value = self.variables.get(OsStr::new(variable))?;
        (!value.is_empty()).then(|| value.into())
    }

    pub(super) fn text(&self, variable: &str) -> Option<String> {
        Some(self.path(variable)?.to_string_lossy().into_owned())
    }

    pub(super) fn in_home(&self, name: &str) -> Option<PathBuf> {
        Some(self.path("HOME")?.join(name))
    }

    /// The user's folder for PulseAudio's settings.
    pub(super) fn pulse_folder(&self) -> Option<PathBuf> {
        match self.path("XDG_CONFIG_HOME") {
            Some(folder) => Some(folder.join("pulse")),
            None => self.in_home(".config/pulse"),
        }
    }

    /// A machine that has no id goes by its host name.
    pub(super) fn machine_id(&self) -> Option<String> {
        const FILES: [&str; 3] = [
            "etc/machine-id",
            "var/lib/dbus/machine-id",
            "proc/sys/kernel/hostname",
        ];

        for file in FILES {
            let bytes = read_small_file(&self.root.join(file)).unwrap_or_default();
            let id = String::from_utf8_lossy(bytes.trim_ascii());
            if !id.is_empty() {
                return Some(id.into_owned());
            }
        }
        None
    }
}

/// Returns `None` for a pipe or a device too, which might never end.
pub(super) fn read_small_file(path: &Path) -> Option<Vec<u8>> {
    const MOST_BYTES: u64 = 64 * 1024;

    if !path.is_file() {
        return None;
    }
    let mut bytes = Vec::new();
    let file = File::open(path).ok()?;
    file.take(MOST_BYTES).read_to_end(&mut bytes).ok()?;
    Some(bytes)
}

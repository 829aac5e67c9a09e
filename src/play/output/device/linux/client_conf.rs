//! PulseAudio's `client.conf`, as `man pulse-client.conf` describes it.

use super::environment::{Environment, read_small_file};
use std::fs;
use std::path::{Path, PathBuf};

const NAME: &str = "client.conf";
/// Files may include each other in a circle.
const MOST_INCLUDES: usize = 32;

#[derive(Default)]
pub(super) struct ClientConf {
    pub(super) default_server: Option<String>,
    pub(super) default_sink: Option<String>,
    pub(super) cookie_file: Option<String>,
    includes_followed: usize,
}

impl ClientConf {
    pub(super) fn read(environment: &Environment) -> Self {
        let mut conf = Self::default();
        for file in files(environment) {
            conf.take_file(&file);
        }
        conf
    }

    fn take_file(&mut self, file: &Path) {
        let bytes = read_small_file(file).unwrap_or_default();
        for line in String::from_utf8_lossy(&bytes).lines() {
            let before_comment = line.split(['#', ';']).next().unwrap_or_default().trim();
            if let Some(name) = before_comment.strip_prefix(".include ") {
                self.include(&file.with_file_name(name.trim()));
            } else if let Some((key, value)) = before_comment.split_once('=') {
                self.set(key.trim(), value.trim());
            }
        }
    }

    fn include(&mut self, file: &Path) {
        if self.includes_followed < MOST_INCLUDES {
            self.includes_followed += 1;
            self.take_file(file);
        }
    }

    /// An empty value takes back an earlier one.
    fn set(&mut self, key: &str, value: &str) {
        let setting = match key {
            "default-server" => &mut self.default_server,
            "default-sink" => &mut self.default_sink,
            "cookie-file" => &mut self.cookie_file,
            _ => return,
        };
        *setting = (!value.is_empty()).then(|| value.into());
    }
}

/// In the order of reading, so a later file wins. The user's main file hides the system's.
fn files(environment: &Environment) -> Vec<PathBuf> {
    if let Some(chosen) = environment.path("PULSE_CLIENTCONFIG") {
        return with_drop_ins(chosen);
    }
    let user_files = user_files(environment);
    if let Some(found) = user_files.iter().find(|file| file.is_file()) {
        return with_drop_ins(found.clone());
    }

    let mut files = with_drop_ins(environment.root.join("etc/pulse").join(NAME));
    for missing in user_files.iter().rev() {
        files.extend(drop_ins(missing));
    }
    files
}

/// Where the user's main file may be, the preferred place first.
fn user_files(environment: &Environment) -> Vec<PathBuf> {
    if let Some(folder) = environment.path("PULSE_CONFIG_PATH") {
        return vec![folder.join(NAME)];
    }
    let folders = [
        environment.in_home(".pulse"),
        environment.pulse_folder(),
        environment.in_home(".config/pulse"),
    ];
    let known = folders.into_iter().flatten();
    known.map(|folder| folder.join(NAME)).collect()
}

fn with_drop_ins(main: PathBuf) -> Vec<PathBuf> {
    let mut files = drop_ins(&main);
    files.insert(0, main);
    files
}

/// The `.conf` files of the folder `client.conf.d`, in alphabetical order.
fn drop_ins(main: &Path) -> Vec<PathBuf> {
    let mut folder = main.as_os_str().to_owned();
    folder.push(".d");
    let Ok(entries) = fs::read_dir(folder) else {
        return Vec::new();
    };
    let mut files = Vec::new();
    for entry in entries.flatten() {
        let file = entry.path();
        if file.extension().unwrap_or_default() == "conf" {
            files.push(file);
        }
    }
    files.sort();
    files
}

//! The file `state.json`, which holds what the viewer remembers.
//!
//! When it cannot be read or written, the viewer goes on without it.

use super::links::{LinkEnd, follow_links};
use super::lock::UpdateLock;
use super::memory::Memory;
use super::whole_file::{Readers, check_writable, write_whole};
use serde_json::{Value, json};
use std::fs::{self, File};
use std::io::{self, Read};
use std::path::{Path, PathBuf};

const VERSION: u32 = 2;
const MOST_BYTES: u64 = 16 * 1024 * 1024;

#[derive(Debug)]
pub(crate) struct MemoryFile {
    pub(super) path: PathBuf,
}

impl MemoryFile {
    /// Returns `None` if the user has no home folder.
    pub(crate) fn of_user() -> Option<Self> {
        let folder = dirs::state_dir().or_else(dirs::data_local_dir)?;
        let path = folder.join("gp4view").join("state.json");
        Some(Self { path })
    }

    pub(crate) fn path(&self) -> &Path {
        &self.path
    }

    /// A file that is missing or corrupt remembers nothing.
    pub(crate) fn read(&self) -> Memory {
        Memory::from_json(&read_json(&self.path))
    }

    /// Changes the file as it is now, since another viewer may have written it in the meantime.
    ///
    /// A file that is read-only, or that a later release has written, is left alone, which is an
    /// error. One that cannot be read is set aside.
    pub(crate) fn update(&self, change: impl FnOnce(&mut Memory)) -> io::Result<()> {
        if let Some(folder) = self.path.parent() {
            fs::create_dir_all(folder)?;
        }
        let target = self.writable_target()?;
        let _lock = UpdateLock::acquire(&target)?;

        let json = read_json(&target);
        if is_of_later_version(&json) {
            return Err(io::Error::other("a later release of gp4view wrote it"));
        }
        if !has_our_outline(&json) {
            set_aside(&target)?;
        }

        let mut memory = Memory::from_json(&json);
        memory.version = VERSION;
        change(&mut memory);

        let bytes = serde_json::to_vec_pretty(&memory)?;
        // The file is private, since it tells which songs the user has opened.
        write_whole(&target, Readers::OwnerOnly, |out| out.write_all(&bytes))
    }

    /// The file at the end of any links, which stay as they are.
    fn writable_target(&self) -> io::Result<PathBuf> {
        match follow_links(&self.path)? {
            LinkEnd::Name(target) if !is_special(&target) => {
                check_writable(&target)?;
                Ok(target)
            }
            _ => Err(io::Error::other("it is no regular file")),
        }
    }
}

/// Whether it is a folder, a device or a pipe.
fn is_special(path: &Path) -> bool {
    path.metadata().is_ok_and(|found| !found.is_file())
}

/// A missing or empty file gives an empty object, and one that cannot be read gives null.
fn read_json(path: &Path) -> Value {
    // Opening a pipe could wait for ever.
    if is_special(path) {
        return Value::Null;
    }
    match read_bytes(path) {
        Ok(bytes) if bytes.is_empty() => json!({}),
        // A bad byte in one path spoils only that entry.
        Ok(bytes) => serde_json::from_str(&String::from_utf8_lossy(&bytes)).unwrap_or(Value::Null),
        Err(error) if error.kind() == io::ErrorKind::NotFound => json!({}),
        Err(_) => Value::Null,
    }
}

fn read_bytes(path: &Path) -> io::Result<Vec<u8>> {
    let mut bytes = Vec::new();
    File::open(path)?.take(MOST_BYTES).read_to_end(&mut bytes)?;
    Ok(bytes)
}

/// A later release may have stored more than this one would write back.
fn is_of_later_version(json: &Value) -> bool {
    let version = json["version"].as_f64();
    version.is_some_and(|version| version > f64::from(VERSION))
}

/// Whether each of the three parts is of the right kind, where it is present.
fn has_our_outline(json: &Value) -> bool {
    json.is_object()
        && json.get("version").is_none_or(Value::is_u64)
        && json.get("settings").is_none_or(Value::is_object)
        && json.get("songs").is_none_or(Value::is_array)
}

/// Renames the file to `state.json.unreadable-1`, or to the first such name that is free.
fn set_aside(target: &Path) -> io::Result<()> {
    let mut number = 1_u64;
    loop {
        let mut name = target.as_os_str().to_owned();
        name.push(format!(".unreadable-{number}"));
        if fs::symlink_metadata(&name).is_err() {
            return fs::rename(target, name);
        }
        number += 1;
    }
}

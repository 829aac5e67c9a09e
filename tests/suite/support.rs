//! Ways to run the program and to decode a song, for all groups of tests.

use serde_json::Value;
use std::fs;
use std::io::Write;
use std::process::{Command, Output, Stdio};

pub(crate) const BINARY: &str = env!("CARGO_BIN_EXE_gp4view");

// The program's exit statuses.
pub(crate) const SUCCESS: i32 = 0;
pub(crate) const FAILURE: i32 = 1;
pub(crate) const BAD_USAGE: i32 = 2;
pub(crate) const DAMAGED: i32 = 3;

/// The unit of time in what `--midi` writes.
pub(crate) const TICKS_PER_QUARTER: u32 = 960;

/// What one run of the program gave.
#[derive(Debug)]
pub(crate) struct Outcome {
    pub(crate) status: i32,
    pub(crate) stdout: String,
    pub(crate) stderr: String,
}

impl Outcome {
    pub(crate) fn of(output: Output) -> Self {
        Self {
            status: output.status.code().unwrap(),
            stdout: String::from_utf8_lossy(&output.stdout).into(),
            stderr: String::from_utf8(output.stderr).unwrap(),
        }
    }

    /// Asserts that the run succeeded without a complaint, and returns its output.
    #[track_caller]
    pub(crate) fn success(self) -> String {
        assert_eq!(self.stderr, "");
        assert_eq!(self.status, SUCCESS);
        self.stdout
    }

    /// Asserts that the run failed with this one line, and printed nothing else.
    #[track_caller]
    pub(crate) fn assert_failure(&self, message: &str) {
        assert_eq!(self.stderr, format!("gp4view: {message}\n"));
        assert_eq!(self.stdout, "");
        assert_eq!(self.status, FAILURE);
    }
}

/// Runs the program with its input and output piped.
pub(crate) fn run(args: &[&str], stdin: &[u8]) -> Outcome {
    let mut child = Command::new(BINARY)
        .args(args)
        .stdin(Stdio::piped())
        .stdout(Stdio::piped())
        .stderr(Stdio::piped())
        .spawn()
        .unwrap();

    // The program may end without reading its input, so a failure to write is no fault.
    child.stdin.take().unwrap().write_all(stdin).ok();

    Outcome::of(child.wait_with_output().unwrap())
}

/// Runs the program on a song file that it reads from stdin.
pub(crate) fn run_on(file: &[u8], flags: &[&str]) -> Outcome {
    run(&[flags, &["-"]].concat(), file)
}

/// What the program prints, from the heading of the first track up to the legend.
pub(crate) fn page(file: &[u8], width: usize, flags: &[&str]) -> String {
    let width = width.to_string();
    let flags = [&["--width", &width], flags].concat();
    let text = run_on(file, &flags).success();

    let start = text.find("Track ").unwrap();
    let end = text.find("Legend\n").unwrap_or(text.len());
    text[start..end].trim_end().into()
}

/// What `--json` gives for a file, which may be damaged.
pub(crate) fn json(file: &[u8]) -> Value {
    let outcome = run_on(file, &["--json"]);
    assert!(matches!(outcome.status, SUCCESS | DAMAGED), "{outcome:?}");
    serde_json::from_str(&outcome.stdout).unwrap()
}

/// What `--json` gives for a whole file, with more options.
pub(crate) fn json_with(file: &[u8], flags: &[&str]) -> Value {
    let text = run_on(file, &[&["--json"], flags].concat()).success();
    serde_json::from_str(&text).unwrap()
}

/// The title of each song in the output of `--json`.
pub(crate) fn titles_in(json_lines: &str) -> Vec<Value> {
    let mut titles = Vec::new();
    for line in json_lines.lines() {
        let song: Value = serde_json::from_str(line).unwrap();
        titles.push(song["title"].clone());
    }
    titles
}

/// The file that an option such as `--midi` writes for a song.
pub(crate) fn exported(file: &[u8], option: &str, flags: &[&str]) -> Vec<u8> {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("out");
    run_on(file, &[&[option, path.to_str().unwrap()], flags].concat()).success();
    fs::read(path).unwrap()
}

/// The items of a JSON array.
#[track_caller]
pub(crate) fn items(array: &Value) -> &[Value] {
    array.as_array().unwrap()
}

/// What each object of a JSON array has under a key.
pub(crate) fn values_under(objects: &[Value], key: &str) -> Value {
    objects.iter().map(|object| object[key].clone()).collect()
}

/// The beats of the first voice of the first track, through all measures, as JSON.
pub(crate) fn beats(file: &[u8]) -> Vec<Value> {
    let song = json(file);
    let mut beats = Vec::new();
    for measure in items(&song["tracks"][0]["measures"]) {
        beats.extend_from_slice(items(&measure["voices"][0]));
    }
    beats
}

/// The first note of each of those beats. A rest gives null.
pub(crate) fn first_notes(file: &[u8]) -> Vec<Value> {
    let mut notes = Vec::new();
    for beat in beats(file) {
        notes.push(beat["notes"][0].clone());
    }
    notes
}

/// The song in a file that must be whole.
pub(crate) fn decoded(file: &[u8]) -> gp4view::Song {
    let decoded = gp4view::decode(file).unwrap();
    assert_eq!(decoded.damage, None);
    decoded.song
}

/// The error for a file that must be refused.
#[track_caller]
pub(crate) fn refusal(file: &[u8]) -> String {
    gp4view::decode(file).unwrap_err().to_string()
}

/// The signal is a number, or a name such as `TERM`.
#[cfg(unix)]
pub(crate) fn send_signal(signal: impl std::fmt::Display, process_id: u32) {
    let line = format!("kill -{signal} {process_id}");
    let status = Command::new("/bin/sh").args(["-c", &line]).status();
    assert!(status.unwrap().success());
}

//! What several groups of tests need.

use gp4view::internals::{Page, to_json};
use serde_json::Value;
use std::io::Write;
use std::process::{Command, Output, Stdio};

pub const BINARY: &str = env!("CARGO_BIN_EXE_gp4view");

pub fn decoded(bytes: &[u8]) -> gp4view::Song {
    let decoded = gp4view::decode(bytes).unwrap();
    assert_eq!(decoded.damage, None);
    decoded.song
}

pub fn json(bytes: &[u8]) -> Value {
    serde_json::from_slice(&to_json(&gp4view::decode(bytes).unwrap()).unwrap()).unwrap()
}

/// The beats of the first voice of the first track, through all measures.
pub fn beats(bytes: &[u8]) -> Vec<Value> {
    let song = json(bytes);
    let measures = song["tracks"][0]["measures"].as_array().unwrap();
    measures
        .iter()
        .flat_map(|measure| measure["voices"][0].as_array().unwrap().clone())
        .collect()
}

pub fn refusal(bytes: &[u8]) -> String {
    gp4view::decode(bytes).unwrap_err().to_string()
}

/// The page from the first track's heading up to the legend.
pub fn page(bytes: &[u8], width: usize, change: impl FnOnce(&mut Page)) -> String {
    let song = decoded(bytes);
    let mut page = Page::whole(&song, width);
    change(&mut page);
    let text = page.text(&song);
    text[text.find("Track ").unwrap()..text.find("Legend\n").unwrap_or(text.len())]
        .trim_end()
        .into()
}

/// Runs the real binary with its output piped.
pub fn run(args: &[&str], stdin: &[u8]) -> (i32, String, String) {
    let mut child = Command::new(BINARY)
        .args(args)
        .stdin(Stdio::piped())
        .stdout(Stdio::piped())
        .stderr(Stdio::piped())
        .spawn()
        .unwrap();
    child.stdin.take().unwrap().write_all(stdin).ok();
    let Output {
        status,
        stdout,
        stderr,
    } = child.wait_with_output().unwrap();
    (
        status.code().unwrap(),
        String::from_utf8_lossy(&stdout).into(),
        String::from_utf8(stderr).unwrap(),
    )
}

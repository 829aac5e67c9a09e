//! Keeps the demo file, and the tab that the docs show, true.
//!
//! `GP4VIEW_UPDATE=1 cargo test docs` rewrites them.

use crate::doc_parts::{assert_current, assert_parts};
use crate::songs::{demo, notation};
use crate::support::page;

const WIDTH: usize = 80;

/// The paragraphs of a page, without the first, which is the heading of its track.
fn paragraphs(file: &[u8], flags: &[&str]) -> Vec<String> {
    let page = page(file, WIDTH, flags);
    page.split("\n\n").skip(1).map(String::from).collect()
}

fn code_block(paragraphs: &[String]) -> String {
    format!("```text\n{}\n```\n", paragraphs.join("\n\n"))
}

#[test]
fn the_demo_file_is_what_its_source_says() {
    assert_current("samples/demo.gp4", &demo::song().gp4());
}

/// The README shows the first system of the chorus and of the solo, under the chords of those.
#[test]
fn the_readme_shows_what_is_printed() {
    let file = demo::song().gp4();
    let chord_boxes = paragraphs(&file, &["-t", "lead", "-m", "10-12"]).remove(0);

    let mut sample = vec![chord_boxes];
    for paragraph in paragraphs(&file, &["-t", "lead", "-m", "10-15"]) {
        if paragraph.starts_with("[Chorus]") || paragraph.starts_with("[Solo]") {
            sample.push(paragraph);
        }
    }

    assert_parts("README.md", &[("sample", code_block(&sample))]);
}

#[test]
fn the_notation_shows_its_examples_as_they_are_printed() {
    let mut parts = Vec::new();
    for example in notation::examples() {
        // An excerpt of all measures is the music without the notice and the loose lyrics.
        let printed = paragraphs(&example.file, &["--score", "-m", "1-"]);
        parts.push((example.name, code_block(&printed)));
    }

    let in_unicode = paragraphs(&notation::rhythm().gp4(), &["--unicode"]);
    parts.push(("unicode", code_block(&in_unicode)));

    assert_parts("docs/notation.md", &parts);
}
